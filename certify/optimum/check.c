#include "certify/optimum/check.h"

#include <string.h>

#include "certify/core/memory.h"
#include "certify/optimum/nlp.h"
#include "certify/optimum/ordered.h"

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

static void enclose(sl_optimum_result *result, const sl_optimum *optimum,
                    const sl_check_options *options)
{
    arb_ptr balls = _arb_vec_init(SL_OPTIMUM_QUANTITY_COUNT);
    _arb_vec_indeterminate(balls, SL_OPTIMUM_QUANTITY_COUNT);
    bool ok = true;
    if (optimum->problem.kind == SL_PROBLEM_NLP)
        sl_nlp_enclose(balls + SL_OPTIMUM_VALUE, balls + SL_OPTIMUM_THETA, optimum,
                       options->monitor);
    else
        ok = sl_ordered_enclose(balls, optimum, options->digits, options->monitor,
                                &result->obstacle);
    for (size_t i = 0; ok && i < SL_OPTIMUM_QUANTITY_COUNT; i++)
        sl_enclosure_set_ball(&result->quantity[i], balls + i);
    _arb_vec_clear(balls, SL_OPTIMUM_QUANTITY_COUNT);
}

bool sl_optimum_check(sl_optimum_result *result, const sl_optimum *optimum,
                      const sl_check_options *options, sl_error *error)
{
    if (options->engines == SL_ENGINES_MPFI)
        return sl_fail(error, 0, "kind optimum is checked by the Arb engine alone");
    enclose(result, optimum, options);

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
    return true;
}

const sl_enclosure *sl_optimum_quantity(const sl_optimum_result *result, const char *name)
{
    for (sl_optimum_key key = 0; key < SL_OPTIMUM_QUANTITY_COUNT; key++)
        if (strcmp(name, sl_optimum_key_name(key)) == 0 && result->quantity[key].known)
            return &result->quantity[key];
    return NULL;
}
