/* Rules about minima and infima. */
#include "certify/claims/rules/kernel.h"

sl_theorem sl_rule_above_minimum(sl_domain d, sl_theorem defined, sl_expr x,
                                 const sl_theorem within[2])
{
    sl_inference step = {.on = d};
    sl_expr e =
        sl_subject_of(&step, defined, SL_BIT(SL_MINIMUM) | SL_BIT(SL_ARGMIN) | SL_BIT(SL_INFIMUM));
    if (e == NULL || !sl_is_in_range(&step, sl_range_of(e), x, within))
        return NULL;
    sl_expr least = e->op == SL_ARGMIN ? sl_body_of(e, e) : e;
    return sl_conclude(&step, sl_sub(sl_body_of(e, x), least), SL_NONNEGATIVE);
}

/* The signs of f(n) - bound. If the bound uses n, sl_conclude refuses what is made of it. */
static sl_signs signs_above(sl_inference *step, sl_theorem premise, sl_expr e, sl_range range,
                            sl_expr bound)
{
    sl_expr excess = sl_sub(sl_body_of(e, sl_next_variable(step->on)), bound);
    return sl_signs_over(step, premise, range, excess);
}

sl_theorem sl_rule_below_minimum(sl_domain d, sl_theorem defined, sl_expr bound, sl_theorem above)
{
    sl_inference step = {.on = d};
    sl_expr e = sl_subject_of(&step, defined, SL_BIT(SL_MINIMUM));
    if (e == NULL)
        return NULL;
    return sl_conclude(&step, sl_sub(e, bound),
                       signs_above(&step, above, e, sl_range_of(e), bound));
}

sl_theorem sl_rule_below_infimum(sl_domain d, sl_expr e, sl_expr bound, sl_theorem required,
                                 sl_theorem above)
{
    sl_inference step = {.on = d};
    if (e->op != SL_INFIMUM || !sl_has(&step, required, sl_requirement(e)) ||
        !sl_is_nonnegative(signs_above(&step, above, e, sl_range_of(e), bound)))
        return NULL;
    return sl_conclude(&step, sl_sub(e, bound), SL_NONNEGATIVE);
}

sl_theorem sl_rule_argmin(sl_domain d, sl_theorem defined, sl_expr x, const sl_theorem within[2],
                          sl_theorem before, sl_theorem after)
{
    sl_inference step = {.on = d};
    sl_expr e = sl_subject_of(&step, defined, SL_BIT(SL_ARGMIN));
    if (e == NULL || !sl_is_in_range(&step, sl_range_of(e), x, within))
        return NULL;
    sl_expr least = sl_body_of(e, x);
    const sl_range up_to_x = {{e->b, x}, {false, true}};
    if (!sl_is_nonnegative(signs_above(&step, after, e, sl_closed_range(x, e->c), least)) ||
        (x != e->b && signs_above(&step, before, e, up_to_x, least) != SL_POSITIVE))
        return NULL;
    return sl_conclude(&step, sl_sub(e, x), SL_ZERO);
}
