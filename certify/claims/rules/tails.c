/* Rules about the neighbourhood of an open end: limits, and integrals that are improper there. */
#include "certify/claims/rules/kernel.h"

#include "certify/claims/expressions/rewrite.h"

sl_expr sl_tail_distance(const sl_tail *tail, sl_expr x)
{
    if (!sl_is_infinite(tail->range.end[tail->side]))
        return sl_within_end(&tail->range, tail->side, x).f;
    return tail->side == SL_LOW ? sl_neg(x) : x;
}

sl_expr sl_tail_weight(const sl_tail *tail, sl_expr x)
{
    sl_expr exponent = sl_mul(tail->power, sl_apply(SL_LOG, sl_tail_distance(tail, x)));
    return sl_apply(SL_EXP,
                    sl_is_infinite(tail->range.end[tail->side]) ? exponent : sl_neg(exponent));
}

/* Whether the theorem shows bound - (g*weight)^2 >= 0 on the tail, whose variable is the next. */
static bool vanishes(sl_theorem theorem, sl_domain d, const sl_tail *tail, sl_expr g)
{
    if (theorem == NULL || d == NULL || !sl_is_side(tail->side) || !sl_is_rational(tail->bound) ||
        !sl_is_rational(tail->power) || fmpq_sgn(tail->power->offset) <= 0 ||
        tail->range.open[sl_other_side(tail->side)])
        return false;
    sl_expr scaled = sl_mul(g, sl_tail_weight(tail, sl_next_variable(d)));
    sl_expr slack = sl_sub(tail->bound, sl_power(scaled, 2));
    return sl_is_nonnegative(sl_signs_over(theorem, d, tail->range, slack));
}

sl_theorem sl_rule_limit(sl_domain d, sl_expr limit, const sl_tail *tail, sl_expr g,
                         sl_theorem vanishing, sl_theorem above)
{
    if (!vanishes(vanishing, d, tail, g) ||
        !sl_is_nonnegative(sl_signs_over(above, d, tail->range, sl_add(limit, g))))
        return NULL;
    return sl_conclude(d, limit, SL_NONNEGATIVE, vanishing->confirmed && above->confirmed);
}

static bool is_over(sl_expr e, const sl_tail *tail)
{
    return e->op == SL_IMPROPER && e->b == tail->range.end[SL_LOW] &&
           e->c == tail->range.end[SL_HIGH];
}

sl_theorem sl_rule_converges(sl_domain d, sl_expr e, const sl_tail *tail, sl_theorem vanishing)
{
    if (d == NULL || !sl_is_side(tail->side) || !is_over(e, tail))
        return NULL;
    sl_expr x = sl_next_variable(d), f = sl_substitute(e->a, e->index, x);
    if (!vanishes(vanishing, d, tail, sl_mul(f, sl_tail_distance(tail, x))))
        return NULL;
    sl_expr weight = sl_tail_weight(tail, tail->range.end[sl_other_side(tail->side)]);
    sl_expr scaled = sl_mul(sl_mul(tail->power, weight), e);
    return sl_conclude(d, sl_sub(tail->bound, sl_power(scaled, 2)), SL_NONNEGATIVE,
                       vanishing->confirmed);
}

sl_theorem sl_rule_tail_value(sl_domain d, sl_theorem defined, const sl_tail *tail,
                              sl_expr primitive, sl_theorem vanishing, sl_theorem gap)
{
    if (!sl_applies(defined, d) || !is_over(defined->statement.f, tail) ||
        !vanishes(vanishing, d, tail, primitive))
        return NULL;
    const int n = d->ranges.count;
    sl_expr e = defined->statement.f, f = sl_substitute(e->a, e->index, sl_next_variable(d));
    sl_range inside = tail->range;
    inside.open[SL_LOW] = inside.open[SL_HIGH] = true;
    if (sl_may_jump(primitive, n) ||
        sl_signs_over(gap, d, inside, sl_sub(f, sl_derivative(primitive, n))) != SL_ZERO)
        return NULL;
    sl_expr at_end = sl_substitute(primitive, n, tail->range.end[sl_other_side(tail->side)]);
    return sl_conclude(d, tail->side == SL_LOW ? sl_sub(e, at_end) : sl_add(e, at_end), SL_ZERO,
                       defined->confirmed && vanishing->confirmed && gap->confirmed);
}
