/* Rules about the only zero of a function in a range. */
#include "certify/claims/rules/kernel.h"

#include "certify/claims/expressions/rewrite.h"

/* Whether the slope has one strict sign: wherever f is zero, or everywhere between the ends. */
static bool crosses_once(sl_theorem slope, sl_domain d, sl_expr e)
{
    const int n = d->ranges.count;
    if (n == SL_MAX_RANGES || d->ranges.given_count == SL_MAX_CONDITIONS)
        return false;
    sl_expr f = sl_substitute(e->a, e->index, sl_next_variable(d)), rate = sl_derivative(f, n);
    struct sl_proper_domain zeros = sl_part_of(d);
    zeros.ranges.range[zeros.ranges.count++] = sl_closed_range(e->b, e->c);
    zeros.ranges.given[zeros.ranges.given_count++] = (sl_condition){f, SL_ZERO};
    sl_signs signs = sl_signs_shown(slope, &zeros, rate);
    if (signs == SL_NOT_SHOWN)
        signs = sl_signs_over(slope, d, (sl_range){{e->b, e->c}, {true, true}}, rate);
    return signs == SL_POSITIVE || signs == SL_NEGATIVE;
}

sl_theorem sl_rule_root(sl_domain d, sl_expr e, sl_theorem continuous, sl_theorem change,
                        sl_theorem slope)
{
    if (e->op != SL_ZERO_OF ||
        sl_signs_shown(continuous, d, sl_make(SL_MINIMUM, e->index, e->a, e->b, e->c)) ==
            SL_NOT_SHOWN)
        return NULL;
    sl_expr at_low = sl_substitute(e->a, e->index, e->b);
    sl_expr ends = sl_mul(at_low, sl_substitute(e->a, e->index, e->c));
    if (!sl_shows(change, d, (sl_condition){ends, SL_NONPOSITIVE}) || !crosses_once(slope, d, e))
        return NULL;
    return sl_conclude(d, e, SL_ANY_SIGN,
                       continuous->confirmed && change->confirmed && slope->confirmed);
}

sl_theorem sl_rule_root_solves(sl_domain d, sl_theorem defined)
{
    sl_expr e = sl_defined_binder(defined, d, SL_BIT(SL_ZERO_OF));
    return e != NULL ? sl_conclude(d, sl_substitute(e->a, e->index, e), SL_ZERO, defined->confirmed)
                     : NULL;
}

sl_theorem sl_rule_root_in_range(sl_domain d, sl_theorem defined, sl_side side)
{
    sl_expr e = sl_defined_binder(defined, d, SL_BIT(SL_ZERO_OF) | SL_BIT(SL_ARGMIN));
    if (e == NULL || !sl_is_side(side))
        return NULL;
    const sl_range range = sl_range_of(e);
    return sl_conclude(d, sl_within_end(&range, side, e).f, SL_NONNEGATIVE, defined->confirmed);
}

sl_theorem sl_rule_root_is(sl_domain d, sl_theorem defined, sl_expr x, const sl_theorem within[2],
                           sl_theorem zero)
{
    sl_expr e = sl_defined_binder(defined, d, SL_BIT(SL_ZERO_OF));
    if (e == NULL || !sl_is_in_range(d, e, x, within) ||
        !sl_shows(zero, d, (sl_condition){sl_substitute(e->a, e->index, x), SL_ZERO}))
        return NULL;
    return sl_conclude(d, sl_sub(e, x), SL_ZERO,
                       defined->confirmed && zero->confirmed && within[SL_LOW]->confirmed &&
                           within[SL_HIGH]->confirmed);
}
