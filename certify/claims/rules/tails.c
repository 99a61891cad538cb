/* Rules about the neighbourhood of an open end: limits, and integrals that are improper there. */
#include "certify/claims/rules/kernel.h"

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

/* Whether the premise shows bound - (g*weight)^2 >= 0 on the tail, whose variable is the next. */
static bool vanishes(sl_inference *step, sl_theorem premise, const sl_tail *tail, sl_expr g)
{
    if (premise == NULL || step->on == NULL || !sl_is_side(tail->side) ||
        !sl_is_rational(tail->bound) || !sl_is_rational(tail->power) ||
        fmpq_sgn(tail->power->offset) <= 0 || tail->range.open[sl_other_side(tail->side)])
        return false;
    sl_expr scaled = sl_mul(g, sl_tail_weight(tail, sl_next_variable(step->on)));
    sl_expr slack = sl_sub(tail->bound, sl_power(scaled, 2));
    return sl_is_nonnegative(sl_signs_over(step, premise, tail->range, slack));
}

sl_theorem sl_rule_limit(sl_domain d, sl_expr limit, const sl_tail *tail, sl_expr g,
                         sl_theorem vanishing, sl_theorem above)
{
    sl_inference step = {.on = d};
    if (!vanishes(&step, vanishing, tail, g) ||
        !sl_is_nonnegative(sl_signs_over(&step, above, tail->range, sl_add(limit, g))))
        return NULL;
    return sl_conclude(&step, limit, SL_NONNEGATIVE);
}

static bool is_over(sl_expr e, const sl_tail *tail)
{
    return e != NULL && e->op == SL_IMPROPER && e->b == tail->range.end[SL_LOW] &&
           e->c == tail->range.end[SL_HIGH];
}

sl_theorem sl_rule_converges(sl_domain d, sl_expr e, const sl_tail *tail, sl_theorem vanishing)
{
    if (d == NULL || !sl_is_side(tail->side) || !is_over(e, tail))
        return NULL;
    sl_inference step = {.on = d};
    sl_expr x = sl_next_variable(d), f = sl_body_of(e, x);
    if (!vanishes(&step, vanishing, tail, sl_mul(f, sl_tail_distance(tail, x))))
        return NULL;
    sl_expr weight = sl_tail_weight(tail, tail->range.end[sl_other_side(tail->side)]);
    sl_expr scaled = sl_mul(sl_mul(tail->power, weight), e);
    return sl_conclude(&step, sl_sub(tail->bound, sl_power(scaled, 2)), SL_NONNEGATIVE);
}

sl_theorem sl_rule_tail_value(sl_domain d, sl_theorem defined, const sl_tail *tail,
                              sl_expr primitive, sl_theorem vanishing, sl_theorem gap)
{
    sl_inference step = {.on = d};
    sl_expr e = sl_subject_of(&step, defined, SL_ANY_OP);
    if (!is_over(e, tail) || !vanishes(&step, vanishing, tail, primitive))
        return NULL;
    const int n = d->ranges.count;
    sl_expr f = sl_body_of(e, sl_next_variable(d));
    if (sl_may_jump(primitive, n) ||
        sl_signs_over(&step, gap, sl_range_of(e), sl_sub(f, sl_derivative(primitive, n))) !=
            SL_ZERO)
        return NULL;
    sl_expr at_end = sl_substitute(primitive, n, tail->range.end[sl_other_side(tail->side)]);
    return sl_conclude(&step, tail->side == SL_LOW ? sl_sub(e, at_end) : sl_add(e, at_end),
                       SL_ZERO);
}
