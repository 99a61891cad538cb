/* Rules about the only zero of a function in a range. */
#include "certify/claims/rules/kernel.h"

/* Whether the slope has one strict sign: wherever f is zero, or everywhere between the ends. */
static bool crosses_once(sl_inference *step, sl_theorem slope, sl_expr e)
{
    const int n = step->on->ranges.count;
    if (n == SL_MAX_RANGES || step->on->ranges.given_count == SL_MAX_CONDITIONS)
        return false;
    sl_expr f = sl_body_of(e, sl_next_variable(step->on)), rate = sl_derivative(f, n);
    struct sl_proper_domain zeros = sl_part_of(step->on);
    zeros.ranges.range[zeros.ranges.count++] = sl_range_of(e);
    zeros.ranges.given[zeros.ranges.given_count++] = (sl_condition){f, SL_ZERO};
    sl_signs signs = sl_signs_on(step, slope, &zeros, rate);
    if (signs == SL_NOT_SHOWN)
        signs = sl_signs_over(step, slope, (sl_range){{e->b, e->c}, {true, true}}, rate);
    return signs == SL_POSITIVE || signs == SL_NEGATIVE;
}

sl_theorem sl_rule_root(sl_domain d, sl_expr e, sl_theorem continuous, sl_theorem change,
                        sl_theorem slope)
{
    sl_inference step = {.on = d};
    if (e->op != SL_ZERO_OF ||
        !sl_has_defined(&step, continuous, sl_make(SL_MINIMUM, e->index, e->a, e->b, e->c)))
        return NULL;
    sl_expr at_low = sl_body_of(e, e->b), ends = sl_mul(at_low, sl_body_of(e, e->c));
    if (!sl_has(&step, change, (sl_condition){ends, SL_NONPOSITIVE}) ||
        !crosses_once(&step, slope, e))
        return NULL;
    return sl_conclude(&step, e, SL_ANY_SIGN);
}

sl_theorem sl_rule_root_solves(sl_domain d, sl_theorem defined)
{
    sl_inference step = {.on = d};
    sl_expr e = sl_subject_of(&step, defined, SL_BIT(SL_ZERO_OF));
    return e != NULL ? sl_conclude(&step, sl_body_of(e, e), SL_ZERO) : NULL;
}

sl_theorem sl_rule_root_in_range(sl_domain d, sl_theorem defined, sl_side side)
{
    sl_inference step = {.on = d};
    sl_expr e = sl_subject_of(&step, defined, SL_BIT(SL_ZERO_OF) | SL_BIT(SL_ARGMIN));
    if (e == NULL || !sl_is_side(side))
        return NULL;
    const sl_range range = sl_range_of(e);
    return sl_conclude(&step, sl_within_end(&range, side, e).f, SL_NONNEGATIVE);
}

sl_theorem sl_rule_root_is(sl_domain d, sl_theorem defined, sl_expr x, const sl_theorem within[2],
                           sl_theorem zero)
{
    sl_inference step = {.on = d};
    sl_expr e = sl_subject_of(&step, defined, SL_BIT(SL_ZERO_OF));
    if (e == NULL || !sl_is_in_range(&step, sl_range_of(e), x, within) ||
        !sl_has(&step, zero, (sl_condition){sl_body_of(e, x), SL_ZERO}))
        return NULL;
    return sl_conclude(&step, sl_sub(e, x), SL_ZERO);
}
