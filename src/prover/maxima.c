/* Goals with a max in them. */
#include "src/prover/strategies.h"

#include "certify/core/memory.h"
#include "src/prover/defined.h"
#include "src/prover/derived.h"
#include "src/prover/linear.h"
#include "src/prover/parts.h"
#include "src/prover/sample.h"

/* maximum - operand = 0 */
typedef struct {
    sl_expr maximum, operand;
    sl_theorem equal;
} resolution;

static resolution resolve(sl_prover *prover, sl_expr m, sl_domain domain)
{
    sl_expr gap = sl_sub(m->a, m->b);
    const int sign = sl_likely_sign(prover, gap, domain);
    sl_theorem order = sign >= 0 ? sl_prove_weak(prover, gap, domain) : NULL;
    if (order == NULL && sign <= 0)
        order = sl_prove(prover, (sl_condition){gap, SL_NONPOSITIVE}, domain);
    const bool is_first = sl_shows(order, domain, (sl_condition){gap, SL_NONNEGATIVE});
    return (resolution){m, is_first ? m->a : m->b, sl_rule_larger(domain, m, order)};
}

static resolution resolve_in(sl_prover *prover, sl_expr e, sl_domain domain)
{
    sl_exprs maxima = {0};
    sl_collect(&maxima, e, SL_BIT(SL_MAX));
    resolution found = {0};
    for (size_t i = 0; i < maxima.count && found.equal == NULL; i++)
        found = resolve(prover, maxima.items[i], domain);
    sl_free(maxima.items);
    return found;
}

/* Proves the goal with that end written without the max, which leaves the same points. */
static sl_attempt with_end(sl_prover *prover, const sl_goal *goal, int variable, sl_side side,
                           resolution r)
{
    const sl_ranges *ranges = sl_ranges_of(goal->domain);
    sl_domain before = sl_domain_prefix(goal->domain, variable);
    sl_range range = ranges->range[variable];
    const sl_equation end =
        sl_replaced(prover, range.end[side], r.maximum, r.operand, r.equal, before);
    /* old end - new end, or its negative: what the range loses by the change, which is 0 */
    sl_theorem loss = side == SL_HIGH ? end.equal : sl_negated(end.equal);
    sl_theorem inward =
        sl_rearranged(prover, sl_within_end(&range, side, end.form).f, loss, before, SL_BY_SUMS);
    range.end[side] = end.form;
    sl_theorem width = sl_sum(before, sl_rule_in_order(goal->domain, variable), sl_negated(loss));
    sl_domain same =
        sl_domain_narrow(goal->domain, variable, side, end.form, range.open[side], inward,
                         sl_rearranged(prover, sl_in_order(&range).f, width, before, SL_BY_SUMS));

    sl_attempt result = sl_prove_sign(prover, goal->f, goal->strict, same);
    if (result.theorem == NULL || sl_applies(result.theorem, goal->domain))
        return result;
    sl_located itself = {.point = sl_same_variables(prover->pool, ranges->count)};
    for (int i = 0; i < ranges->count; i++)
        for (sl_side each = SL_LOW; each <= SL_HIGH; each++)
            itself.within[i][each] = sl_rule_in_range(goal->domain, i, each);
    sl_theorem room = sl_sum(goal->domain, itself.within[variable][side], sl_negated(loss));
    itself.within[variable][side] =
        sl_rearranged(prover, sl_within_end(&range, side, itself.point.at[variable]).f, room,
                      goal->domain, SL_BY_SUMS);
    return sl_found(sl_rule_substitute(goal->domain, sl_restricted(result.theorem, same), &itself));
}

static bool resolve_end(sl_attempt *result, sl_prover *prover, const sl_goal *goal, int variable,
                        sl_side side)
{
    const sl_range *range = &sl_ranges_of(goal->domain)->range[variable];
    if (sl_is_fixed(range) || (range->end[side]->ops & SL_BIT(SL_MAX)) == 0)
        return false;
    const resolution r =
        resolve_in(prover, range->end[side], sl_domain_prefix(goal->domain, variable));
    if (r.equal != NULL)
        *result = with_end(prover, goal, variable, side, r);
    return r.equal != NULL;
}

bool sl_resolve_max(sl_attempt *result, sl_prover *prover, const sl_goal *goal)
{
    for (int i = 0; i < sl_ranges_of(goal->domain)->count; i++)
        if (resolve_end(result, prover, goal, i, SL_LOW) ||
            resolve_end(result, prover, goal, i, SL_HIGH))
            return true;
    const resolution r = resolve_in(prover, goal->f, goal->domain);
    if (r.equal == NULL)
        return false;
    sl_expr f = sl_replace(goal->f, r.maximum, r.operand);
    *result = sl_prove_sign(prover, f, goal->strict, goal->domain);
    result->theorem =
        sl_rule_rewrite(goal->domain, goal->f, r.maximum, r.operand, r.equal, result->theorem);
    return true;
}

static bool grows_with(sl_expr f, sl_expr m)
{
    sl_expr weight = sl_weight_in(f, m);
    return sl_is_rational(weight) && fmpq_sgn(weight->offset) >= 0;
}

static sl_theorem prove_branch(sl_prover *prover, const sl_goal *goal, sl_expr m, sl_expr operand)
{
    sl_expr f = sl_replace(goal->f, m, operand);
    sl_theorem defined = sl_prove_defined(prover, f, goal->domain, NULL).theorem;
    return sl_prove_sign_of(prover, defined, goal->strict, goal->domain).theorem;
}

/* f is one of its two branches at each point. If it grows with the max, it is at least both. */
sl_attempt sl_by_branches(sl_prover *prover, const sl_goal *goal)
{
    sl_exprs maxima = {0};
    sl_collect(&maxima, goal->f, SL_BIT(SL_MAX));
    sl_expr m = NULL;
    bool either = true;
    for (size_t i = maxima.count; i-- > 0 && either;) {
        either = grows_with(goal->f, maxima.items[i]);
        if (m == NULL || !either)
            m = maxima.items[i];
    }
    sl_free(maxima.items);
    if (m == NULL)
        return (sl_attempt){0};
    sl_theorem branches[2] = {prove_branch(prover, goal, m, m->a), NULL};
    if (either && branches[0] != NULL)
        return sl_found(sl_from_bound(prover, goal->f, m, SL_LOW, branches[0], goal->domain));
    if (either || branches[0] != NULL)
        branches[1] = prove_branch(prover, goal, m, m->b);
    return sl_found(either ? sl_from_bound(prover, goal->f, m, SL_HIGH, branches[1], goal->domain)
                           : sl_from_branches(prover, goal->f, m, branches, goal->domain));
}

sl_expr sl_lowering_max(sl_expr f)
{
    sl_exprs maxima = {0};
    sl_collect(&maxima, f, SL_BIT(SL_MAX));
    sl_expr m = maxima.count > 0 ? maxima.items[maxima.count - 1] : NULL;
    sl_free(maxima.items);
    if (m == NULL || m->variables == 0)
        return NULL;
    sl_expr weight = sl_weight_in(f, m);
    return sl_is_rational(weight) && fmpq_sgn(weight->offset) < 0 ? m : NULL;
}

sl_attempt sl_by_both_branches(sl_prover *prover, const sl_goal *goal)
{
    sl_expr m = sl_lowering_max(goal->f);
    sl_theorem branches[2] = {NULL, NULL};
    for (int i = 0; i < 2 && m != NULL; i++) {
        const sl_goal branch = {sl_replace(goal->f, m, i == 0 ? m->a : m->b), goal->strict,
                                goal->domain};
        const sl_attempt attempt = sl_prove_instead(prover, &branch);
        if ((branches[i] = attempt.theorem) == NULL)
            return attempt;
    }
    return sl_found(sl_from_branches(prover, goal->f, m, branches, goal->domain));
}
