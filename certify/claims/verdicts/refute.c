/* The three ways to refute a claim. */
#include "certify/claims/verdicts/court.h"

#include "certify/claims/expressions/rewrite.h"

/* Whether the witness is a point of the claim's domain at which f has none but these signs. */
static bool bears_out(const sl_witness *witness, const sl_case *now, sl_expr f, sl_signs signs,
                      bool *confirmed)
{
    sl_domain constants = sl_no_variables(now->kernel);
    const sl_tuple *point = &witness->at.point;
    if (!sl_case_is_ready(now) ||
        !sl_lies_in(&witness->at, constants, &now->domain->ranges, confirmed) ||
        !sl_shows(witness->value, constants,
                  (sl_condition){sl_substitute_all(f, point->at, point->count), signs}))
        return false;
    *confirmed &= witness->value->confirmed;
    return true;
}

bool sl_judge_counterexample(sl_judge *judge, const sl_witness *witness)
{
    const sl_case *now = &judge->now;
    bool confirmed = true;
    for (int i = 0; i < now->assertion.count; i++) {
        sl_condition goals[2];
        const int count = sl_goals_of(goals, &now->assertion.comparisons[i], SL_EITHER_READING);
        for (int j = 0; j < count; j++)
            if (bears_out(witness, now, goals[j].f, ~goals[j].signs, &confirmed))
                return sl_pronounce(judge, SL_REFUTED, confirmed);
    }
    return false;
}

static bool is_factor(sl_expr factor, sl_expr of)
{
    if (of == factor)
        return true;
    if (of->op == SL_MUL)
        return is_factor(factor, of->a) || is_factor(factor, of->b);
    return of->op == SL_POWER && of->index > 0 && is_factor(factor, of->a);
}

/* Whether some comparison has no value where the culprit fails the operation's requirement. A flaw
 * in a branch does not count. Nor does one in the first operand of a guard or a binder: a
 * derivative or an integral may exist all the same. */
static bool depends_on(const sl_assertion *assertion, sl_expr operation, sl_expr culprit)
{
    const uint64_t closed = SL_BINDERS | SL_BIT(SL_GUARD);
    sl_map needed = {0};
    for (int i = 0; i < assertion->count; i++) {
        sl_enter_parts(&needed, assertion->comparisons[i].left, SL_PARTIAL_OPS, closed);
        sl_enter_parts(&needed, assertion->comparisons[i].right, SL_PARTIAL_OPS, closed);
    }
    const bool is_needed = sl_map_get(&needed, operation) != NULL;
    sl_map_clear(&needed, NULL);
    return is_needed && (operation->op == SL_DIV ? is_factor(culprit, operation->b)
                                                 : culprit == sl_requirement(operation).f);
}

bool sl_judge_undefined(sl_judge *judge, sl_expr operation, sl_expr culprit,
                        const sl_witness *witness)
{
    const sl_case *now = &judge->now;
    bool confirmed = true;
    return depends_on(&now->assertion, operation, culprit) &&
           bears_out(witness, now, culprit, ~sl_requirement(operation).signs, &confirmed) &&
           sl_pronounce(judge, SL_REFUTED, confirmed);
}

/* The domain is connected, and the factor is continuous on it, so it has a zero. */
bool sl_judge_pole(sl_judge *judge, sl_expr division, sl_theorem factor,
                   const sl_witness witnesses[2])
{
    const sl_case *now = &judge->now;
    if (division->op != SL_DIV || !sl_applies(factor, now->domain))
        return false;
    sl_expr f = factor->statement.f;
    bool confirmed = factor->confirmed;
    return depends_on(&now->assertion, division, f) && f->jumps == 0 &&
           bears_out(&witnesses[0], now, f, SL_POSITIVE, &confirmed) &&
           bears_out(&witnesses[1], now, f, SL_NEGATIVE, &confirmed) &&
           sl_pronounce(judge, SL_REFUTED, confirmed);
}
