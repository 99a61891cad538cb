/* The three ways to refute a claim. */
#include "certify/claims/verdicts/court.h"

#include "certify/claims/expressions/rewrite.h"

/* Whether the witness is a point of the claim's domain at which f has none but these signs. */
static bool bears_out(const sl_witness *witness, const sl_case *now, sl_expr f, sl_signs signs,
                      bool *confirmed)
{
    sl_domain constants = sl_no_variables(now->kernel);
    const sl_tuple *point = &witness->at.point;
    if (!sl_lies_in(&witness->at, constants, &now->domain->ranges, confirmed) ||
        !sl_shows(witness->value, constants,
                  (sl_condition){sl_substitute_all(f, point->at, point->count), signs}))
        return false;
    *confirmed &= witness->value->confirmed;
    return true;
}

static const sl_comparison *comparison_of(const sl_case *now, int index)
{
    return sl_case_is_ready(now) && index >= 0 && index < now->claim->comparison_count
               ? &now->comparisons[index]
               : NULL;
}

bool sl_judge_counterexample(sl_judge *judge, int comparison, const sl_witness *witness)
{
    const sl_comparison *c = comparison_of(&judge->now, comparison);
    sl_condition goals[2];
    const int count = c != NULL ? sl_goals_of(goals, c, SL_EITHER_READING) : 0;
    bool confirmed = true;
    for (int i = 0; i < count; i++)
        if (bears_out(witness, &judge->now, goals[i].f, ~goals[i].signs, &confirmed))
            return sl_pronounce(judge, SL_REFUTED, confirmed);
    return false;
}

/* Whether e has no value unless the operation has one. A flaw in the first operand of a guard or
 * a binder does not count: a derivative or an integral may exist all the same. Nor does one in a
 * branch. */
static bool needs(sl_expr e, sl_expr operation, sl_map *seen)
{
    if (e == NULL || e == operation || sl_map_get(seen, e) != NULL)
        return e == operation;
    sl_map_put(seen, e, e);
    if (e->op == SL_IF)
        return needs(e->c, operation, seen);
    return (e->op != SL_GUARD && !sl_is_binder(e) && needs(e->a, operation, seen)) ||
           needs(e->b, operation, seen) || needs(e->c, operation, seen);
}

static bool is_factor(sl_expr factor, sl_expr of)
{
    if (of == factor)
        return true;
    if (of->op == SL_MUL)
        return is_factor(factor, of->a) || is_factor(factor, of->b);
    return of->op == SL_POWER && of->index > 0 && is_factor(factor, of->a);
}

/* Whether the comparison has no value where the culprit fails the operation's requirement. */
static bool depends_on(const sl_comparison *c, sl_expr operation, sl_expr culprit)
{
    if (c == NULL)
        return false;
    sl_map seen = {0};
    const bool is_needed = needs(c->left, operation, &seen) || needs(c->right, operation, &seen);
    sl_map_clear(&seen, NULL);
    return is_needed && (operation->op == SL_DIV ? is_factor(culprit, operation->b)
                                                 : culprit == sl_requirement(operation).f);
}

bool sl_judge_undefined(sl_judge *judge, int comparison, sl_expr operation, sl_expr culprit,
                        const sl_witness *witness)
{
    const sl_case *now = &judge->now;
    bool confirmed = true;
    return depends_on(comparison_of(now, comparison), operation, culprit) &&
           bears_out(witness, now, culprit, ~sl_requirement(operation).signs, &confirmed) &&
           sl_pronounce(judge, SL_REFUTED, confirmed);
}

/* The domain is connected, and the factor is continuous on it, so it has a zero. */
bool sl_judge_pole(sl_judge *judge, int comparison, sl_expr division, sl_theorem factor,
                   const sl_witness witnesses[2])
{
    const sl_case *now = &judge->now;
    if (division->op != SL_DIV || !sl_applies(factor, now->domain))
        return false;
    sl_expr f = factor->statement.f;
    bool confirmed = factor->confirmed;
    return depends_on(comparison_of(now, comparison), division, f) &&
           !sl_may_jump(f, f->variables) &&
           bears_out(&witnesses[0], now, f, SL_POSITIVE, &confirmed) &&
           bears_out(&witnesses[1], now, f, SL_NEGATIVE, &confirmed) &&
           sl_pronounce(judge, SL_REFUTED, confirmed);
}
