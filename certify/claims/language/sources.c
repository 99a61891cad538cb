#include "certify/claims/language/sources.h"

#include <errno.h>
#include <string.h>

#include "certify/claims/expressions/pool.h"
#include "certify/claims/limits.h"
#include "certify/core/limits.h"
#include "certify/core/memory.h"

/* The last four are the problem's parameters, which a certificate states exactly. */
static const char *const functions[] = {"length",   "worst",  "average",   "paper_bound",
                                        "optimum",  "theta",  "clearance", "arc",
                                        "segments", "lambda", "epsilon"};
enum { OPTIMUM = 4, THETA, CLEARANCE, ARC, SEGMENTS, LAMBDA, EPSILON, FUNCTION_COUNT };
enum { FIRST_DIGITS = 22 };

static void discard(sl_certificate *certificate)
{
    if (certificate != NULL)
        sl_certificate_clear(certificate);
    sl_free(certificate);
}

void sl_sources_clear(sl_sources *sources)
{
    for (size_t i = 0; i < sources->count; i++) {
        sl_free(sources->items[i].name);
        discard(sources->items[i].certificate);
    }
    sl_free(sources->items);
    sl_free(sources->folder);
}

static bool is_named(const char *known, const char *name, size_t length)
{
    return strncmp(known, name, length) == 0 && known[length] == '\0';
}

int sl_quantity_function(const char *name, size_t length)
{
    int i = FUNCTION_COUNT - 1;
    while (i >= 0 && !is_named(functions[i], name, length))
        i--;
    return i;
}

sl_expr sl_sources_mention(sl_sources *sources, sl_pool *pool, int function, const char *name,
                           size_t length)
{
    size_t i = 0;
    while (i < sources->count && !is_named(sources->items[i].name, name, length))
        i++;
    pool->work += i / 16;
    if (i == SL_MAX_CERTIFICATES)
        return sl_pool_fail(pool, "the file is past the limit of 1000 certificates");
    if (i == sources->count) {
        sources->items = sl_reserve(sources->items, &sources->capacity, i + 1, sizeof(sl_source));
        sources->items[sources->count++] = (sl_source){.name = sl_copy_text(name, length)};
    }
    return sl_intern(pool, SL_QUANTITY, (int)i * FUNCTION_COUNT + function, NULL, NULL, NULL);
}

size_t sl_source_of(sl_expr quantity)
{
    return (size_t)(quantity->index / FUNCTION_COUNT);
}

const char *sl_function_of(sl_expr quantity)
{
    return functions[quantity->index % FUNCTION_COUNT];
}

static bool read_and_check(sl_certificate *certificate, const char *folder, const char *name,
                           long digits, sl_error *error)
{
    char *path = sl_allocate(strlen(folder) + strlen(name) + 1, 1);
    stpcpy(stpcpy(path, name[0] == '/' ? "" : folder), name);
    FILE *stream = fopen(path, "rb");
    if (stream == NULL)
        sl_error_set(error, 0, "cannot open: %s", strerror(errno));
    sl_free(path);
    if (stream == NULL)
        return false;
    const bool ok = sl_certificate_read(certificate, stream, error);
    fclose(stream);
    return ok && sl_certificate_check(certificate, &(sl_check_options){.digits = digits}, error);
}

static bool load(sl_source *source, const char *folder, sl_error *error)
{
    if (source->certificate != NULL)
        return true;
    sl_certificate *certificate = sl_allocate(1, sizeof(sl_certificate));
    sl_certificate_init(certificate);
    sl_error cause = {0};
    if (read_and_check(certificate, folder, source->name, FIRST_DIGITS, &cause)) {
        source->certificate = certificate;
        source->digits = FIRST_DIGITS;
        return true;
    }
    discard(certificate);
    if (cause.line > 0)
        return sl_fail(error, 0, "%.100s:%ld: %.250s", source->name, cause.line, cause.message);
    return sl_fail(error, 0, "%.100s: %.250s", source->name, cause.message);
}

static const sl_enclosure *enclosure_of(const sl_certificate *certificate, int function)
{
    const char *key = function == OPTIMUM ? "value" : functions[function];
    return certificate->verdict == SL_PROVED ? sl_certificate_quantity(certificate, key) : NULL;
}

static sl_expr stated_by_path(sl_pool *pool, const sl_path *path, int function)
{
    if (function == SEGMENTS)
        return sl_ratio(pool, (slong)path->count, 1);
    if (function == THETA && path->kind == SL_KIND_EPS)
        return sl_exact_angle(pool, path->theta.offset, path->theta.pis);
    return function == ARC ? sl_exact_angle(pool, path->arc.offset, path->arc.pis) : NULL;
}

static sl_expr stated_by_problem(sl_pool *pool, const sl_problem *problem, int function)
{
    const bool is_nlp = problem->kind == SL_PROBLEM_NLP;
    if (function == SEGMENTS)
        return sl_ratio(pool, is_nlp ? (slong)problem->k : 0, 1);
    if (function == LAMBDA || (function == EPSILON && is_nlp))
        return sl_exact_angle(pool, function == LAMBDA ? problem->lambda : problem->epsilon, NULL);
    return function == ARC ? sl_exact_angle(pool, problem->arc.offset, problem->arc.pis) : NULL;
}

sl_expr sl_sources_resolve(sl_sources *sources, sl_expr quantity, sl_error *error)
{
    sl_source *source = &sources->items[sl_source_of(quantity)];
    const int function = quantity->index % FUNCTION_COUNT;
    if (!load(source, sources->folder, error))
        return NULL;
    const sl_certificate *certificate = source->certificate;
    if (certificate->verdict != SL_PROVED)
        return quantity;
    sl_expr stated =
        certificate->kind == SL_KIND_OPTIMUM
            ? stated_by_problem(quantity->pool, &certificate->optimum.problem, function)
            : stated_by_path(quantity->pool, &certificate->path, function);
    if (stated != NULL || enclosure_of(certificate, function) != NULL)
        return stated != NULL ? stated : quantity;
    sl_error_set(error, 0, "%.100s: this certificate of kind %s has no %s", source->name,
                 sl_kind_name(certificate->kind), functions[function]);
    return NULL;
}

bool sl_source_is_confirmed(const sl_source *source)
{
    const sl_certificate *certificate = source->certificate;
    return certificate->kind != SL_KIND_OPTIMUM ||
           certificate->optimum_result.engines == SL_ENGINES_BOTH;
}

void sl_sources_evaluate(arb_t value, void *context, int index, slong prec)
{
    sl_source *source = &((sl_sources *)context)->items[index / FUNCTION_COUNT];
    sl_certificate *certificate = source->certificate;
    const long digits = FLINT_MIN(prec * 3 / 10 - 16, SL_MAX_DIGITS);
    arb_indeterminate(value);
    if (certificate == NULL)
        return;
    /* A certificate of kind optimum fixes its own accuracy. A check that fails is undecided. */
    if (digits > source->digits && certificate->kind != SL_KIND_OPTIMUM) {
        sl_error ignored;
        source->digits = digits;
        sl_certificate_check(certificate, &(sl_check_options){.digits = digits}, &ignored);
    }
    const sl_enclosure *x = enclosure_of(certificate, index % FUNCTION_COUNT);
    if (x != NULL)
        sl_ball_set_enclosure(value, x, prec);
}
