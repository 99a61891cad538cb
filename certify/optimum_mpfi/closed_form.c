#include "certify/optimum_mpfi/closed_form.h"

/* theta = arc/2 and clearance = sec theta - 1. */
static void one_segment(sl_iv_optimum *best, const sl_angle *arc, const sl_iv_weight *weight)
{
    mpfi_t secant, zero;
    sl_iv_inits(weight->prec, secant, zero, NULL);
    mpfi_div_2ui(best->theta, weight->arc, 1);
    /* The one rational secant, kept exact so that `value <= 2` can be decided. */
    if (sl_angle_compare_pi(arc, 2, 3) == 0)
        mpfi_set_ui(secant, 2);
    else
        sl_iv_secant(secant, best->theta);
    sl_iv_first_segment_cost(best->value, weight, best->theta, secant, zero);
    mpfi_sub_ui(best->clearance, secant, 1);
    sl_iv_clears(secant, zero, NULL);
}

/* theta = pi - arc and value = 1 + 2*cos theta. The clearance is sec theta - 1 up to an arc of
 * 3*pi/4, and then 2*sin theta - 1. */
static void two_segments(sl_iv_optimum *best, const sl_angle *arc)
{
    sl_angle theta;
    sl_angle_init(&theta);
    mpq_neg(theta.offset, arc->offset);
    mpq_set_ui(theta.pis, 1, 1);
    mpq_sub(theta.pis, theta.pis, arc->pis);
    sl_iv_set_angle(best->theta, &theta);
    sl_angle_clear(&theta);

    mpfi_cos(best->value, best->theta);
    mpfi_mul_2ui(best->value, best->value, 1);
    mpfi_add_ui(best->value, best->value, 1);
    if (sl_angle_compare_pi(arc, 3, 4) <= 0) {
        sl_iv_secant(best->clearance, best->theta);
    } else {
        mpfi_sin(best->clearance, best->theta);
        mpfi_mul_2ui(best->clearance, best->clearance, 1);
    }
    mpfi_sub_ui(best->clearance, best->clearance, 1);
}

/* theta = pi/6, value = 1 + sqrt(3) + arc - 5*theta, and the path touches the disk. */
static void along_the_rim(sl_iv_optimum *best, const sl_iv_weight *weight)
{
    mpfi_t rim;
    mpfi_init2(rim, weight->prec);
    mpfi_const_pi(best->theta);
    mpfi_div_ui(best->theta, best->theta, 6);
    mpfi_mul_ui(rim, best->theta, 5);
    mpfi_sub(rim, weight->arc, rim);
    mpfi_set_ui(best->value, 3);
    mpfi_sqrt(best->value, best->value);
    mpfi_add_ui(best->value, best->value, 1);
    mpfi_add(best->value, best->value, rim);
    mpfi_set_ui(best->clearance, 0);
    mpfi_clear(rim);
}

bool sl_iv_closed_form(sl_iv_optimum *best, const sl_problem *problem, const sl_iv_weight *weight)
{
    if (sl_angle_compare_pi(&problem->arc, 2, 3) <= 0)
        one_segment(best, &problem->arc, weight);
    else if (mpq_cmp_ui(problem->lambda, 1, 1) != 0)
        return false;
    else if (sl_angle_compare_pi(&problem->arc, 5, 6) < 0)
        two_segments(best, &problem->arc);
    else
        along_the_rim(best, weight);
    return true;
}
