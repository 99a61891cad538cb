#include "certify/claims/language/sources.h"

#include "certify/claims/expressions/pool.h"
#include "certify/claims/limits.h"
#include "certify/core/limits.h"
#include "certify/core/memory.h"

const char *const sl_quantity_names[] = {"length",   "worst",  "average",   "paper_bound",
                                         "optimum",  "theta",  "clearance", "arc",
                                         "segments", "lambda", "epsilon"};
enum { OPTIMUM = 4, THETA, CLEARANCE, ARC, SEGMENTS, LAMBDA, EPSILON };
enum { FIRST_DIGITS = 22 };

void sl_sources_clear(sl_sources *sources)
{
    for (size_t i = 0; i < sources->count; i++) {
        sl_certificate_clear(sources->items[i].certificate);
        sl_free(sources->items[i].certificate);
    }
    sl_free(sources->items);
}

int sl_quantity_function(sl_token name)
{
    int i = SL_QUANTITY_FUNCTIONS - 1;
    while (i >= 0 && !sl_token_is(name, sl_quantity_names[i]))
        i--;
    return i;
}

sl_expr sl_sources_mention(sl_sources *sources, sl_pool *pool, int function, sl_token name)
{
    size_t i = 0;
    while (i < sources->count && !sl_same_text(sources->items[i].name, name))
        i++;
    pool->work += i / 16;
    if (i == SL_MAX_CERTIFICATES)
        return sl_pool_fail(pool, "the file is past the limit of 1000 certificates");
    if (i == sources->count) {
        sources->items = sl_reserve(sources->items, &sources->capacity, i + 1, sizeof(sl_source));
        sources->items[sources->count++] =
            (sl_source){name, sl_allocate(1, sizeof(sl_certificate)), 0};
        sl_certificate_init(sources->items[i].certificate);
    }
    const int index = (int)i * SL_QUANTITY_FUNCTIONS + function;
    return sl_intern(pool, SL_QUANTITY, index, NULL, NULL, NULL);
}

bool sl_source_read(sl_source *source, FILE *stream, sl_error *error)
{
    if (source->digits > 0)
        return true;
    sl_certificate_clear(source->certificate);
    sl_certificate_init(source->certificate);
    if (sl_certificate_read(source->certificate, stream, error) &&
        sl_certificate_check(source->certificate, &(sl_check_options){.digits = FIRST_DIGITS},
                             error))
        source->digits = FIRST_DIGITS;
    return source->digits > 0;
}

static const sl_enclosure *enclosure_of(const sl_source *source, int function)
{
    const char *key = function == OPTIMUM ? "value" : sl_quantity_names[function];
    return source->certificate->verdict == SL_PROVED
               ? sl_certificate_quantity(source->certificate, key)
               : NULL;
}

static sl_expr stated_by_path(sl_pool *pool, const sl_path *path, int function)
{
    if (function == SEGMENTS)
        return sl_ratio(pool, (slong)path->count, 1);
    if (function == THETA && path->kind == SL_KIND_EPS)
        return sl_exact_angle(pool, path->theta.offset, path->theta.pis);
    return function == ARC ? sl_exact_angle(pool, path->arc.offset, path->arc.pis) : pool->invalid;
}

static sl_expr stated_by_problem(sl_pool *pool, const sl_problem *problem, int function)
{
    const bool is_nlp = problem->kind == SL_PROBLEM_NLP;
    if (function == SEGMENTS)
        return sl_ratio(pool, is_nlp ? (slong)problem->k : 0, 1);
    if (function == LAMBDA || (function == EPSILON && is_nlp))
        return sl_exact_angle(pool, function == LAMBDA ? problem->lambda : problem->epsilon, NULL);
    return function == ARC ? sl_exact_angle(pool, problem->arc.offset, problem->arc.pis)
                           : pool->invalid;
}

sl_expr sl_resolve_quantity(const sl_sources *sources, sl_expr quantity)
{
    const sl_source *source = &sources->items[quantity->index / SL_QUANTITY_FUNCTIONS];
    const sl_certificate *certificate = source->certificate;
    const int function = quantity->index % SL_QUANTITY_FUNCTIONS;
    if (certificate->verdict != SL_PROVED)
        return quantity->pool->invalid;
    sl_expr stated =
        certificate->kind == SL_KIND_OPTIMUM
            ? stated_by_problem(quantity->pool, &certificate->optimum.problem, function)
            : stated_by_path(quantity->pool, &certificate->path, function);
    return stated->op == SL_INVALID && enclosure_of(source, function) != NULL ? quantity : stated;
}

void sl_sources_evaluate(arb_t value, void *context, int index, slong prec)
{
    sl_source *source = &((sl_sources *)context)->items[index / SL_QUANTITY_FUNCTIONS];
    const long digits = FLINT_MIN(prec * 3 / 10 - 16, SL_MAX_DIGITS);
    /* A certificate of kind optimum fixes its own accuracy. A check that fails is undecided. */
    if (source->digits > 0 && digits > source->digits &&
        source->certificate->kind != SL_KIND_OPTIMUM) {
        source->digits = digits;
        sl_certificate_check(source->certificate, &(sl_check_options){.digits = digits},
                             &(sl_error){0});
    }
    const sl_enclosure *x = enclosure_of(source, index % SL_QUANTITY_FUNCTIONS);
    if (x != NULL)
        sl_ball_set_enclosure(value, x, prec);
    else
        arb_indeterminate(value);
}
