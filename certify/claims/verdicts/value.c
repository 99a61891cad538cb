/* The values of constants. */
#include "certify/claims/verdicts/court.h"

#include "certify/claims/enclosures/second.h"
#include "certify/core/limits.h"

/* The enclosure holds what both engines found, so it is true if either is right. MPFI's is left
 * out, and confirms nothing, if it is more than a thousand times wider. */
static bool enclose_form(sl_enclosure *value, sl_kernel *kernel, sl_expr form, slong prec)
{
    sl_second_engine second = {0};
    arb_ptr ball = _arb_vec_init(2), hull = ball + 1;
    sl_evaluate(ball, form, prec);
    mpfi_srcptr other = sl_second_opinion(&second, form, ball, prec);
    arb_indeterminate(hull);
    if (other != NULL) {
        arb_set_interval_mpfr(hull, &other->left, &other->right, prec);
        arb_union(hull, hull, ball, prec);
    }
    mag_t most;
    mag_init(most);
    mag_mul_ui(most, arb_radref(ball), 1000);
    const bool confirmed = arb_is_finite(hull) && mag_cmp(arb_radref(hull), most) <= 0;
    mag_clear(most);
    sl_enclosure_set_ball(value, confirmed ? hull : ball);
    kernel->engines_disagreed |= second.disagreed;
    _arb_vec_clear(ball, 2);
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
