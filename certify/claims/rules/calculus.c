/* Rules about derivatives, integrals and minima. */
#include "certify/claims/rules/kernel.h"

#include "certify/claims/expressions/rewrite.h"

sl_expr sl_slope_from(const sl_ranges *ranges, sl_expr f, int variable, sl_side side)
{
    sl_expr slope = sl_derivative(sl_apply_fixed(ranges, f), variable);
    return side == SL_LOW ? slope : sl_neg(slope);
}

sl_theorem sl_rule_monotone(sl_domain d, sl_theorem defined, int variable, sl_side side,
                            sl_theorem face, sl_theorem slope)
{
    if (!sl_applies(defined, d) || !sl_has_end(d, variable, side) ||
        sl_ranges_depend(&d->ranges, variable))
        return NULL;
    sl_expr f = defined->statement.f;
    if (sl_may_jump(sl_apply_fixed(&d->ranges, f), variable))
        return NULL;
    struct sl_proper_domain inner = sl_part_of(d);
    inner.ranges.range[variable].open[SL_LOW] = inner.ranges.range[variable].open[SL_HIGH] = true;
    const sl_signs on_face = sl_signs_shown(face, sl_domain_face(d, variable, side), f);
    const sl_signs rate =
        sl_signs_shown(slope, &inner, sl_slope_from(&d->ranges, f, variable, side));
    if (!sl_is_nonnegative(on_face | rate))
        return NULL;
    const bool strict =
        on_face == SL_POSITIVE || (rate == SL_POSITIVE && d->ranges.range[variable].open[side]);
    return sl_conclude(d, f, sl_above_zero(strict),
                       defined->confirmed && face->confirmed && slope->confirmed);
}

sl_signs sl_signs_over(sl_theorem theorem, sl_domain d, sl_range range, sl_expr f)
{
    if (d->ranges.count == SL_MAX_RANGES)
        return SL_NOT_SHOWN;
    struct sl_proper_domain longer = sl_part_of(d);
    longer.ranges.range[longer.ranges.count++] = range;
    return sl_signs_shown(theorem, &longer, f);
}

static sl_range unit_range(sl_pool *pool, bool open)
{
    return (sl_range){{sl_ratio(pool, 0, 1), sl_ratio(pool, 1, 1)}, {open, open}};
}

sl_expr sl_next_variable(sl_domain d)
{
    return sl_variable(d->kernel->pool, d->ranges.count);
}

static sl_expr body_at(sl_expr binder, sl_expr x)
{
    return sl_substitute(binder->a, binder->index, x);
}

/* Whether the theorem shows that the body is defined; and bounded by a number, if it may jump. */
static bool shows_body(sl_theorem theorem, sl_domain d, sl_expr e, sl_expr bound)
{
    sl_expr body = sl_body_at(e, sl_next_variable(d));
    const sl_range unit = unit_range(e->pool, false);
    if (!sl_may_jump(e->a, e->index))
        return sl_signs_over(theorem, d, unit, body) != SL_NOT_SHOWN;
    return e->op == SL_INTEGRAL && bound != NULL && sl_is_rational(bound) &&
           sl_is_nonnegative(sl_signs_over(theorem, d, unit, sl_sub(bound, sl_abs(body))));
}

sl_theorem sl_rule_binder(sl_domain d, sl_expr e, const sl_theorem ends[2], sl_theorem required,
                          sl_expr bound, sl_theorem body)
{
    if ((e->op != SL_INTEGRAL && e->op != SL_MINIMUM && e->op != SL_ARGMIN) ||
        sl_signs_shown(ends[SL_LOW], d, e->b) == SL_NOT_SHOWN ||
        sl_signs_shown(ends[SL_HIGH], d, e->c) == SL_NOT_SHOWN)
        return NULL;
    const sl_condition requirement = sl_requirement(e);
    if ((requirement.f != NULL && !sl_shows(required, d, requirement)) ||
        !shows_body(body, d, e, bound))
        return NULL;
    return sl_conclude(d, e, SL_ANY_SIGN,
                       ends[SL_LOW]->confirmed && ends[SL_HIGH]->confirmed && body->confirmed &&
                           (requirement.f == NULL || required->confirmed));
}

sl_expr sl_defined_binder(sl_theorem defined, sl_domain d, uint64_t ops)
{
    return sl_applies(defined, d) && (SL_BIT(defined->statement.f->op) & ops) != 0
               ? defined->statement.f
               : NULL;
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
    sl_expr e = sl_defined_binder(defined, d, SL_BIT(SL_INTEGRAL));
    if (e == NULL || (primitive->variables & ~SL_BIT(e->index)) >= SL_BIT(d->ranges.count))
        return NULL;
    const int n = d->ranges.count;
    const sl_signs signs =
        sl_signs_over(gap, d, unit_range(e->pool, true), sl_primitive_gap(e, primitive, n));
    if (signs == SL_NOT_SHOWN || sl_may_jump(primitive, e->index) ||
        (signs != SL_ZERO && sl_may_jump(e->a, e->index)) ||
        sl_signs_over(continuous, d, unit_range(e->pool, false),
                      sl_primitive_at(e, primitive, n)) == SL_NOT_SHOWN)
        return NULL;
    sl_expr at_end = sl_substitute(primitive, e->index, e->c);
    sl_expr change = sl_sub(at_end, sl_substitute(primitive, e->index, e->b));
    return sl_conclude(d, sl_sub(e, change), signs,
                       defined->confirmed && continuous->confirmed && gap->confirmed);
}

/* The theorem's subject, if that is a part of the integral e that can stand for it. */
static sl_expr part_of_integral(sl_theorem defined, sl_domain d, sl_expr e, sl_expr from,
                                sl_expr to)
{
    sl_expr part = sl_defined_binder(defined, d, SL_BIT(SL_INTEGRAL) | SL_BIT(e->op));
    return part != NULL && part == sl_make(part->op, e->index, e->a, from, to) ? part : NULL;
}

sl_theorem sl_rule_split(sl_domain d, sl_expr e, sl_expr cut, const sl_theorem parts[2],
                         sl_theorem at_cut)
{
    if (e->op != SL_INTEGRAL && e->op != SL_IMPROPER)
        return NULL;
    sl_expr first = part_of_integral(parts[SL_LOW], d, e, e->b, cut);
    sl_expr second = part_of_integral(parts[SL_HIGH], d, e, cut, e->c);
    if (first == NULL || second == NULL ||
        sl_signs_shown(at_cut, d, body_at(e, cut)) == SL_NOT_SHOWN)
        return NULL;
    return sl_conclude(d, sl_sub(e, sl_add(first, second)), SL_ZERO,
                       parts[SL_LOW]->confirmed && parts[SL_HIGH]->confirmed && at_cut->confirmed);
}

bool sl_is_in_range(sl_domain d, sl_expr binder, sl_expr x, const sl_theorem within[2])
{
    const sl_range range = sl_range_of(binder);
    return sl_shows(within[SL_LOW], d, sl_within_end(&range, SL_LOW, x)) &&
           sl_shows(within[SL_HIGH], d, sl_within_end(&range, SL_HIGH, x));
}

sl_theorem sl_rule_above_minimum(sl_domain d, sl_theorem defined, sl_expr x,
                                 const sl_theorem within[2])
{
    sl_expr e =
        sl_defined_binder(defined, d, SL_BIT(SL_MINIMUM) | SL_BIT(SL_ARGMIN) | SL_BIT(SL_INFIMUM));
    if (e == NULL || !sl_is_in_range(d, e, x, within))
        return NULL;
    sl_expr least = e->op == SL_ARGMIN ? body_at(e, e) : e;
    return sl_conclude(d, sl_sub(body_at(e, x), least), SL_NONNEGATIVE,
                       defined->confirmed && within[SL_LOW]->confirmed &&
                           within[SL_HIGH]->confirmed);
}

sl_theorem sl_rule_below_minimum(sl_domain d, sl_theorem defined, sl_expr bound, sl_theorem above)
{
    sl_expr e = sl_defined_binder(defined, d, SL_BIT(SL_MINIMUM));
    if (e == NULL || above == NULL)
        return NULL;
    /* The minimum is one of the values. If the bound uses variable n, sl_conclude refuses it. */
    sl_expr excess = sl_sub(body_at(e, sl_next_variable(d)), bound);
    return sl_conclude(d, sl_sub(e, bound),
                       sl_signs_over(above, d, sl_closed_range(e->b, e->c), excess),
                       defined->confirmed && above->confirmed);
}

sl_theorem sl_rule_below_infimum(sl_domain d, sl_expr e, sl_expr bound, sl_theorem required,
                                 sl_theorem above)
{
    if (e->op != SL_INFIMUM || !sl_shows(required, d, sl_requirement(e)))
        return NULL;
    sl_expr excess = sl_sub(body_at(e, sl_next_variable(d)), bound);
    if (!sl_is_nonnegative(sl_signs_over(above, d, sl_range_of(e), excess)))
        return NULL;
    return sl_conclude(d, sl_sub(e, bound), SL_NONNEGATIVE,
                       required->confirmed && above->confirmed);
}

sl_theorem sl_rule_argmin(sl_domain d, sl_theorem defined, sl_expr x, const sl_theorem within[2],
                          sl_theorem before, sl_theorem after)
{
    sl_expr e = sl_defined_binder(defined, d, SL_BIT(SL_ARGMIN));
    if (e == NULL || !sl_is_in_range(d, e, x, within))
        return NULL;
    sl_expr excess = sl_sub(body_at(e, sl_next_variable(d)), body_at(e, x));
    const sl_range up_to_x = {{e->b, x}, {false, true}};
    if (!sl_is_nonnegative(sl_signs_over(after, d, sl_closed_range(x, e->c), excess)) ||
        (x != e->b && sl_signs_over(before, d, up_to_x, excess) != SL_POSITIVE))
        return NULL;
    return sl_conclude(d, sl_sub(e, x), SL_ZERO,
                       defined->confirmed && within[SL_LOW]->confirmed &&
                           within[SL_HIGH]->confirmed && after->confirmed &&
                           (x == e->b || before->confirmed));
}
