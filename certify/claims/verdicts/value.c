/* The values of constants. */
#include "certify/claims/verdicts/court.h"

#include "certify/core/limits.h"

/* The enclosure holds what both engines found, so it is true if either is right. MPFI's is left
 * out, and confirms nothing, if it is more than a thousand times wider. */
static bool enclose_form(sl_enclosure *value, sl_kernel *kernel, sl_expr form, slong prec)
{
    sl_second_engine second = {.is_on = true};
    sl_bounds bounds;
    arb_t ball, other;
    sl_bounds_init(&bounds);
    arb_init(ball);
    arb_init(other);
    sl_enclose_twice(&bounds, &second, form, prec);
    arb_set_interval_arf(ball, bounds.low[SL_BY_ARB], bounds.high[SL_BY_ARB], prec);
    arb_set_interval_arf(other, bounds.low[SL_BY_MPFI], bounds.high[SL_BY_MPFI], prec);
    mag_t most;
    mag_init(most);
    mag_mul_ui(most, arb_radref(ball), 1000);
    const bool confirmed = arb_is_finite(other) && mag_cmp(arb_radref(other), most) <= 0;
    if (confirmed)
        arb_union(ball, ball, other, prec);
    sl_enclosure_set_ball(value, ball);
    kernel->engines_disagreed |= second.disagreed;
    mag_clear(most);
    arb_clear(ball);
    arb_clear(other);
    sl_bounds_clear(&bounds);
    sl_second_engine_clear(&second);
    return confirmed;
}

bool sl_judge_enclose(sl_enclosure *value, sl_judge *judge, sl_expr e, sl_expr form,
                      sl_theorem equal, slong prec)
{
    sl_kernel *kernel = judge->now.kernel;
    value->known = false;
    if (form->variables != 0 || prec < 2 || prec > SL_MAX_PRECISION ||
        (form != e &&
         !sl_shows(equal, sl_no_variables(kernel), (sl_condition){sl_sub(e, form), SL_ZERO})))
        return false;
    const bool is_confirmed_equal = form == e || equal->confirmed;
    if (!sl_is_rational(form))
        return enclose_form(value, kernel, form, prec) && is_confirmed_equal;
    fmpq_get_mpq(value->lo, form->offset);
    mpq_set(value->hi, value->lo);
    value->known = true;
    return is_confirmed_equal;
}

void sl_judge_value(sl_enclosure *value, sl_judge *judge, sl_expr form, sl_theorem equal,
                    slong prec, long digits)
{
    const sl_case *now = &judge->now;
    value->known = false;
    if (now->verdict != SL_PROVED)
        return;
    const bool confirmed =
        sl_judge_enclose(value, judge, now->assertion.comparisons->left, form, equal, prec);
    sl_pronounce(judge, sl_enclosure_within(value, digits) ? SL_PROVED : SL_UNDECIDED,
                 confirmed && now->confirmed);
}
