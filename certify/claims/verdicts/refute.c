/* The three ways to refute a claim. */
#include "certify/claims/verdicts/court.h"

/* Whether the witness is a point of the claim's domain at which f has none but these signs. */
static bool bears_out(sl_inference *step, const sl_witness *witness, const sl_case *now, sl_expr f,
                      sl_signs signs)
{
    const sl_tuple *point = &witness->at.point;
    step->on = sl_no_variables(now->kernel);
    return sl_case_is_ready(now) && sl_lies_in(step, &witness->at, &now->domain->ranges) &&
           sl_has(step, witness->value,
                  (sl_condition){sl_substitute_all(f, point->at, point->count), signs});
}

bool sl_judge_counterexample(sl_judge *judge, const sl_witness *witness)
{
    const sl_case *now = &judge->now;
    sl_inference step = {0};
    for (int i = 0; i < now->assertion.count; i++) {
        sl_condition goals[2];
        const int count = sl_goals_of(goals, &now->assertion.comparisons[i], SL_EITHER_READING);
        for (int j = 0; j < count; j++)
            if (bears_out(&step, witness, now, goals[j].f, ~goals[j].signs))
                return sl_pronounce(judge, SL_REFUTED, &step);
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
        sl_enter_parts(&needed, assertion->comparisons[i].left, closed);
        sl_enter_parts(&needed, assertion->comparisons[i].right, closed);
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
    sl_inference step = {0};
    return depends_on(&now->assertion, operation, culprit) &&
           bears_out(&step, witness, now, culprit, ~sl_requirement(operation).signs) &&
           sl_pronounce(judge, SL_REFUTED, &step);
}

/* The domain is connected, and the factor is continuous on it, so it has a zero. */
bool sl_judge_pole(sl_judge *judge, sl_expr division, sl_theorem factor,
                   const sl_witness witnesses[2])
{
    const sl_case *now = &judge->now;
    sl_inference step = {.on = now->domain};
    sl_expr f = sl_subject_of(&step, factor, SL_ANY_OP);
    return f != NULL && f->jumps == 0 && division->op == SL_DIV &&
           depends_on(&now->assertion, division, f) &&
           bears_out(&step, &witnesses[0], now, f, SL_POSITIVE) &&
           bears_out(&step, &witnesses[1], now, f, SL_NEGATIVE) &&
           sl_pronounce(judge, SL_REFUTED, &step);
}
