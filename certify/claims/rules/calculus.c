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
    if (!sl_applies(defined, d) || !sl_has_variable(d, variable) ||
        sl_ranges_depend(&d->ranges, variable))
        return NULL;
    sl_expr f = defined->statement.f;
    struct sl_proper_domain inner = sl_part_of(d);
    inner.ranges.range[variable].open[SL_LOW] = inner.ranges.range[variable].open[SL_HIGH] = true;
    const sl_signs on_face = sl_signs_shown(face, sl_domain_face(d, variable, side), f);
    const sl_signs rate =
        sl_signs_shown(slope, &inner, sl_slope_from(&d->ranges, f, variable, side));
    if (((on_face | rate) & ~(sl_signs)SL_NONNEGATIVE) != 0)
        return NULL;
    const bool strict =
        on_face == SL_POSITIVE || (rate == SL_POSITIVE && d->ranges.range[variable].open[side]);
    return sl_conclude(d, f, sl_above_zero(strict),
                       defined->confirmed && face->confirmed && slope->confirmed);
}

/* The signs that the theorem gives f, on d with one more variable in this range. */
static sl_signs signs_over(sl_theorem theorem, sl_domain d, sl_range range, sl_expr f)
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

static sl_expr next_variable(sl_domain d)
{
    return sl_variable(d->kernel->pool, d->ranges.count);
}

static sl_expr body_at(sl_expr binder, sl_expr x)
{
    return sl_substitute(binder->a, binder->index, x);
}

sl_theorem sl_rule_binder(sl_domain d, sl_expr e, const sl_theorem ends[2], sl_theorem required,
                          sl_theorem body)
{
    if (!sl_is_binder(e) || sl_signs_shown(ends[SL_LOW], d, e->b) == SL_NOT_SHOWN ||
        sl_signs_shown(ends[SL_HIGH], d, e->c) == SL_NOT_SHOWN)
        return NULL;
    const sl_condition requirement = sl_requirement(e);
    if ((requirement.f != NULL && !sl_shows(required, d, requirement)) ||
        signs_over(body, d, unit_range(e->pool, false), sl_body_at(e, next_variable(d))) ==
            SL_NOT_SHOWN)
        return NULL;
    return sl_conclude(d, e, SL_ANY_SIGN,
                       ends[SL_LOW]->confirmed && ends[SL_HIGH]->confirmed && body->confirmed &&
                           (requirement.f == NULL || required->confirmed));
}

/* The binder that the theorem shows to be defined on d, if its operation is among `ops`. */
static sl_expr defined_binder(sl_theorem defined, sl_domain d, uint64_t ops)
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
    sl_expr e = defined_binder(defined, d, SL_BIT(SL_INTEGRAL));
    if (e == NULL || (primitive->variables & ~SL_BIT(e->index)) >= SL_BIT(d->ranges.count))
        return NULL;
    const int n = d->ranges.count;
    const sl_signs signs =
        signs_over(gap, d, unit_range(e->pool, true), sl_primitive_gap(e, primitive, n));
    if (signs == SL_NOT_SHOWN || signs_over(continuous, d, unit_range(e->pool, false),
                                            sl_primitive_at(e, primitive, n)) == SL_NOT_SHOWN)
        return NULL;
    sl_expr at_end = sl_substitute(primitive, e->index, e->c);
    sl_expr change = sl_sub(at_end, sl_substitute(primitive, e->index, e->b));
    return sl_conclude(d, sl_sub(e, change), signs,
                       defined->confirmed && continuous->confirmed && gap->confirmed);
}

static bool is_in_range(sl_domain d, sl_expr binder, sl_expr x, const sl_theorem within[2])
{
    const sl_range range = sl_closed_range(binder->b, binder->c);
    return sl_shows(within[SL_LOW], d, sl_within_end(&range, SL_LOW, x)) &&
           sl_shows(within[SL_HIGH], d, sl_within_end(&range, SL_HIGH, x));
}

sl_theorem sl_rule_above_minimum(sl_domain d, sl_theorem defined, sl_expr x,
                                 const sl_theorem within[2])
{
    sl_expr e = defined_binder(defined, d, SL_BIT(SL_MINIMUM) | SL_BIT(SL_ARGMIN));
    if (e == NULL || !is_in_range(d, e, x, within))
        return NULL;
    sl_expr least = e->op == SL_MINIMUM ? e : body_at(e, e);
    return sl_conclude(d, sl_sub(body_at(e, x), least), SL_NONNEGATIVE,
                       defined->confirmed && within[SL_LOW]->confirmed &&
                           within[SL_HIGH]->confirmed);
}

sl_theorem sl_rule_below_minimum(sl_domain d, sl_theorem defined, sl_expr bound, sl_theorem above)
{
    sl_expr e = defined_binder(defined, d, SL_BIT(SL_MINIMUM));
    if (e == NULL || above == NULL)
        return NULL;
    /* The minimum is one of the values. If the bound uses variable n, sl_conclude refuses it. */
    sl_expr excess = sl_sub(body_at(e, next_variable(d)), bound);
    return sl_conclude(d, sl_sub(e, bound),
                       signs_over(above, d, sl_closed_range(e->b, e->c), excess),
                       defined->confirmed && above->confirmed);
}

sl_theorem sl_rule_argmin(sl_domain d, sl_theorem defined, sl_expr x, const sl_theorem within[2],
                          sl_theorem before, sl_theorem after)
{
    sl_expr e = defined_binder(defined, d, SL_BIT(SL_ARGMIN));
    if (e == NULL || !is_in_range(d, e, x, within))
        return NULL;
    sl_expr excess = sl_sub(body_at(e, next_variable(d)), body_at(e, x));
    const sl_range up_to_x = {{e->b, x}, {false, true}};
    if ((signs_over(after, d, sl_closed_range(x, e->c), excess) & ~(sl_signs)SL_NONNEGATIVE) != 0 ||
        (x != e->b && signs_over(before, d, up_to_x, excess) != SL_POSITIVE))
        return NULL;
    return sl_conclude(d, sl_sub(e, x), SL_ZERO,
                       defined->confirmed && within[SL_LOW]->confirmed &&
                           within[SL_HIGH]->confirmed && after->confirmed &&
                           (x == e->b || before->confirmed));
}
