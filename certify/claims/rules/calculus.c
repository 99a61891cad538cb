/* Rules about derivatives and integrals. */
#include "certify/claims/rules/kernel.h"

sl_expr sl_slope_from(const sl_ranges *ranges, sl_expr f, int variable, sl_side side)
{
    sl_expr slope = sl_derivative(sl_apply_fixed(ranges, f), variable);
    return side == SL_LOW ? slope : sl_neg(slope);
}

sl_theorem sl_rule_monotone(sl_domain d, sl_theorem defined, int variable, sl_side side,
                            sl_theorem face, sl_theorem slope)
{
    sl_inference step = {.on = d};
    sl_expr f = sl_subject_of(&step, defined, SL_ANY_OP);
    if (f == NULL || !sl_has_end(d, variable, side) || sl_ranges_depend(&d->ranges, variable) ||
        sl_may_jump(sl_apply_fixed(&d->ranges, f), variable))
        return NULL;
    struct sl_proper_domain inner = sl_part_of(d);
    inner.ranges.range[variable].open[SL_LOW] = inner.ranges.range[variable].open[SL_HIGH] = true;
    const sl_signs on_face = sl_signs_on(&step, face, sl_domain_face(d, variable, side), f);
    const sl_signs rate =
        sl_signs_on(&step, slope, &inner, sl_slope_from(&d->ranges, f, variable, side));
    const bool strict =
        on_face == SL_POSITIVE || (rate == SL_POSITIVE && d->ranges.range[variable].open[side]);
    return sl_is_nonnegative(on_face | rate) ? sl_conclude(&step, f, sl_above_zero(strict)) : NULL;
}

static sl_range unit_range(sl_pool *pool, bool open)
{
    return (sl_range){{sl_ratio(pool, 0, 1), sl_ratio(pool, 1, 1)}, {open, open}};
}

/* Whether the premise shows that the body is defined; and bounded by a number, if it may jump. */
static bool has_body(sl_inference *step, sl_theorem premise, sl_expr e, sl_expr bound)
{
    sl_expr body = sl_body_at(e, sl_next_variable(step->on));
    const sl_range unit = unit_range(e->pool, false);
    if (!sl_may_jump(e->a, e->index))
        return sl_signs_over(step, premise, unit, body) != SL_NOT_SHOWN;
    return e->op == SL_INTEGRAL && bound != NULL && sl_is_rational(bound) &&
           sl_is_nonnegative(sl_signs_over(step, premise, unit, sl_sub(bound, sl_abs(body))));
}

sl_theorem sl_rule_binder(sl_domain d, sl_expr e, const sl_theorem ends[2], sl_theorem required,
                          sl_expr bound, sl_theorem body)
{
    sl_inference step = {.on = d};
    if ((e->op != SL_INTEGRAL && e->op != SL_MINIMUM && e->op != SL_ARGMIN) ||
        !sl_has_defined(&step, ends[SL_LOW], e->b) || !sl_has_defined(&step, ends[SL_HIGH], e->c) ||
        (e->op != SL_INTEGRAL && !sl_has(&step, required, sl_requirement(e))) ||
        !has_body(&step, body, e, bound))
        return NULL;
    return sl_conclude(&step, e, SL_ANY_SIGN);
}

sl_expr sl_primitive_at(sl_expr integral, sl_expr primitive, int n)
{
    sl_expr x = sl_between(integral->b, integral->c, sl_variable(integral->pool, n));
    return sl_substitute(primitive, integral->index, x);
}

sl_expr sl_primitive_gap(sl_expr integral, sl_expr primitive, int n)
{
    sl_expr gap = sl_sub(integral->a, sl_derivative(primitive, integral->index));
    return sl_mul(sl_sub(integral->c, integral->b), sl_primitive_at(integral, gap, n));
}

sl_theorem sl_rule_integral(sl_domain d, sl_theorem defined, sl_expr primitive,
                            sl_theorem continuous, sl_theorem gap)
{
    sl_inference step = {.on = d};
    sl_expr e = sl_subject_of(&step, defined, SL_BIT(SL_INTEGRAL));
    if (e == NULL || (primitive->variables & ~SL_BIT(e->index)) >= SL_BIT(d->ranges.count))
        return NULL;
    const int n = d->ranges.count;
    const sl_signs signs =
        sl_signs_over(&step, gap, unit_range(e->pool, true), sl_primitive_gap(e, primitive, n));
    if (sl_may_jump(primitive, e->index) || (signs != SL_ZERO && sl_may_jump(e->a, e->index)) ||
        sl_signs_over(&step, continuous, unit_range(e->pool, false),
                      sl_primitive_at(e, primitive, n)) == SL_NOT_SHOWN)
        return NULL;
    sl_expr at_end = sl_substitute(primitive, e->index, e->c);
    sl_expr change = sl_sub(at_end, sl_substitute(primitive, e->index, e->b));
    return sl_conclude(&step, sl_sub(e, change), signs);
}

/* The premise's subject, if that is a part of the integral e that can stand for it. */
static sl_expr part_of_integral(sl_inference *step, sl_theorem premise, sl_expr e, sl_expr from,
                                sl_expr to)
{
    sl_expr part = sl_subject_of(step, premise, SL_BIT(SL_INTEGRAL) | SL_BIT(e->op));
    return part != NULL && part == sl_make(part->op, e->index, e->a, from, to) ? part : NULL;
}

sl_theorem sl_rule_split(sl_domain d, sl_expr e, sl_expr cut, const sl_theorem parts[2],
                         sl_theorem at_cut)
{
    if (e->op != SL_INTEGRAL && e->op != SL_IMPROPER)
        return NULL;
    sl_inference step = {.on = d};
    sl_expr first = part_of_integral(&step, parts[SL_LOW], e, e->b, cut);
    sl_expr second = part_of_integral(&step, parts[SL_HIGH], e, cut, e->c);
    if (first == NULL || second == NULL || !sl_has_defined(&step, at_cut, sl_body_of(e, cut)))
        return NULL;
    return sl_conclude(&step, sl_sub(e, sl_add(first, second)), SL_ZERO);
}
