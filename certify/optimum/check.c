#include "certify/optimum/check.h"

#include <string.h>

#include "certify/core/memory.h"
#include "certify/optimum/nlp.h"
#include "certify/optimum/ordered.h"
#include "certify/optimum_mpfi/engine.h"

void sl_optimum_result_init(sl_optimum_result *result)
{
    *result = (sl_optimum_result){.verdict = SL_UNDECIDED};
    for (size_t i = 0; i < SL_OPTIMUM_QUANTITY_COUNT; i++)
        sl_enclosure_init(&result->quantity[i]);
}

void sl_optimum_result_clear(sl_optimum_result *result)
{
    for (size_t i = 0; i < SL_OPTIMUM_QUANTITY_COUNT; i++)
        sl_enclosure_clear(&result->quantity[i]);
    sl_free(result->claim_verdicts);
}

static bool arb_engine(sl_enclosure *quantities, const sl_optimum *optimum,
                       const sl_check_options *options, sl_error *obstacle)
{
    arb_ptr balls = _arb_vec_init(SL_OPTIMUM_QUANTITY_COUNT);
    _arb_vec_indeterminate(balls, SL_OPTIMUM_QUANTITY_COUNT);
    bool ok = true;
    if (optimum->problem.kind == SL_PROBLEM_NLP)
        sl_nlp_enclose(balls + SL_OPTIMUM_VALUE, balls + SL_OPTIMUM_THETA, optimum,
                       options->monitor);
    else
        ok = sl_ordered_enclose(balls, optimum, options->digits, options->monitor, obstacle);
    for (size_t i = 0; ok && i < SL_OPTIMUM_QUANTITY_COUNT; i++)
        sl_enclosure_set_ball(&quantities[i], balls + i);
    _arb_vec_clear(balls, SL_OPTIMUM_QUANTITY_COUNT);
    return ok;
}

/* Widens each enclosure to the hull of both, which is right if either engine is. */
static bool confirm(sl_optimum_result *result, const sl_optimum *optimum, sl_optimum_engine *engine,
                    const sl_check_options *options, sl_error *error)
{
    sl_optimum_result other;
    sl_optimum_result_init(&other);
    engine(other.quantity, optimum, options, &result->obstacle);
    const char *disagreement = NULL;
    for (sl_optimum_key key = 0; key < SL_OPTIMUM_QUANTITY_COUNT; key++) {
        const sl_enclosure *x = &result->quantity[key], *y = &other.quantity[key];
        if (x->known && y->known && !sl_enclosure_overlaps(x, y))
            disagreement = sl_optimum_key_name(key);
        sl_enclosure_join(&result->quantity[key], y);
    }
    sl_optimum_result_clear(&other);
    if (disagreement == NULL)
        return true;
    for (size_t i = 0; i < SL_OPTIMUM_QUANTITY_COUNT; i++)
        result->quantity[i].known = false;
    return sl_fail(error, 0,
                   "THE TWO ENGINES DISAGREE on %s. This is a bug in shoreline or in a "
                   "library; nothing is proved. Please report it with this certificate",
                   disagreement);
}

static void conclude(sl_optimum_result *result, const sl_optimum *optimum,
                     const sl_check_options *options)
{
    /* One digit more leaves room for rounding outward in print. */
    result->digits = options->digits_required ? options->digits : optimum->problem.digits;
    result->is_accurate =
        sl_enclosure_within(&result->quantity[SL_OPTIMUM_VALUE], result->digits + 1) &&
        sl_enclosure_within(&result->quantity[SL_OPTIMUM_THETA], result->digits + 1);
    result->verdict = result->is_accurate ? SL_PROVED : SL_UNDECIDED;

    result->claim_verdicts = sl_allocate(optimum->claims.count, sizeof *result->claim_verdicts);
    for (size_t i = 0; i < optimum->claims.count; i++) {
        const sl_bound_claim *claim = &optimum->claims.items[i];
        result->claim_verdicts[i] =
            sl_enclosure_decide(&result->quantity[claim->quantity], claim->relation, claim->bound);
        result->verdict = sl_verdict_and(result->verdict, result->claim_verdicts[i]);
    }
}

bool sl_optimum_check_with(sl_optimum_result *result, const sl_optimum *optimum,
                           sl_optimum_engine *first, sl_optimum_engine *second,
                           const sl_check_options *options, sl_error *error)
{
    const bool enclosed = first(result->quantity, optimum, options, &result->obstacle);
    if (enclosed && second != NULL && !confirm(result, optimum, second, options, error))
        return false;
    conclude(result, optimum, options);
    return true;
}

bool sl_optimum_check(sl_optimum_result *result, const sl_optimum *optimum,
                      const sl_check_options *options, sl_error *error)
{
    result->engines = options->engines;
    if (optimum->problem.kind == SL_PROBLEM_NLP) {
        if (options->engines == SL_ENGINES_MPFI)
            return sl_fail(error, 0, "problem nlp is checked by the Arb engine alone");
        result->engines = SL_ENGINES_ARB;
    }
    sl_optimum_engine *first =
        result->engines == SL_ENGINES_MPFI ? sl_iv_optimum_engine : arb_engine;
    sl_optimum_engine *second = result->engines == SL_ENGINES_BOTH ? sl_iv_optimum_engine : NULL;
    return sl_optimum_check_with(result, optimum, first, second, options, error);
}

const sl_enclosure *sl_optimum_quantity(const sl_optimum_result *result, const char *name)
{
    for (sl_optimum_key key = 0; key < SL_OPTIMUM_QUANTITY_COUNT; key++)
        if (strcmp(name, sl_optimum_key_name(key)) == 0 && result->quantity[key].known)
            return &result->quantity[key];
    return NULL;
}
