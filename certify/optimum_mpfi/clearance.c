/* The path's distance from the disk is sqrt(1 + t^2) - 1, where t is the length of its tangent.
 * As the unseen measure u falls from arc - 2*theta to 0, t starts at tan theta and changes at the
 * rate 1 - t/a. Here a = sqrt(w^2 - b^2)/b, and a never falls. */
#include "certify/optimum_mpfi/clearance.h"

enum { STEPS = 2048 };

/* a = sqrt(1/sin^2 psi - 1). Its upper end is infinite unless psi is certainly positive. */
static void set_level(mpfi_ptr a, const sl_iv_dual *dual, const sl_iv_weight *weight, mpfi_srcptr u)
{
    mpfi_t b, from_one;
    sl_iv_inits(SL_IV_SKETCH_BITS, b, from_one, NULL);
    sl_iv_dual_at(b, dual, u);
    sl_iv_sine_of_heading(a, weight, b, u);
    mpfi_sqr(a, a);
    mpfi_inv(a, a);
    mpfi_set_ui(from_one, 1);
    mpfr_set_inf(&from_one->right, 1);
    mpfi_intersect(a, a, from_one);
    mpfi_sub_ui(a, a, 1);
    mpfi_sqrt(a, a);
    sl_iv_clears(b, from_one, NULL);
}

/* Sets `after` to a + (t - a)*exp(-step/a), where t ends if a is constant, or to its limit. */
static void relax(mpfi_ptr after, mpfr_srcptr t, mpfr_srcptr a, mpfi_srcptr step)
{
    if (mpfr_zero_p(a)) {
        mpfi_set_ui(after, 0);
    } else if (mpfr_inf_p(a)) {
        mpfi_add_fr(after, step, t);
    } else {
        mpfi_t decay;
        mpfi_init2(decay, SL_IV_SKETCH_BITS);
        mpfi_div_fr(decay, step, a);
        mpfi_neg(decay, decay);
        mpfi_exp(decay, decay);
        mpfi_set_fr(after, t);
        mpfi_sub_fr(after, after, a);
        mpfi_mul(after, after, decay);
        mpfi_add_fr(after, after, a);
        mpfi_clear(decay);
    }
}

/* `least` holds tan theta at first. The rate rises with a, so over a step t stays between the
 * solutions for the least a at its start and the greatest at its end. Each of those is monotone.
 * Once t <= a, t never falls again. */
static void find_least_tangent(mpfi_ptr least, const sl_iv_dual *dual, const sl_iv_weight *weight,
                               mpfi_srcptr theta)
{
    mpfi_t t, a, step, u, low, high;
    sl_iv_inits(SL_IV_SKETCH_BITS, t, a, step, u, low, high, NULL);
    mpfi_set(t, least);
    mpfi_mul_2ui(u, theta, 1);
    mpfi_sub(u, weight->arc, u);
    mpfi_abs(u, u);
    mpfi_div_ui(step, u, STEPS);
    set_level(a, dual, weight, u);
    for (unsigned long left = STEPS; left > 0 && !sl_iv_at_most(t, a); left--) {
        relax(low, &t->left, &a->left, step);
        mpfi_mul_ui(u, step, left - 1);
        set_level(a, dual, weight, u);
        relax(high, &t->right, &a->right, step);
        sl_iv_hull(t, low, high);
        sl_iv_min(least, least, t);
    }
    sl_iv_clears(t, a, step, u, low, high, NULL);
}

void sl_iv_clearance(mpfi_ptr clearance, const sl_iv_dual *dual, const sl_iv_weight *weight,
                     mpfi_srcptr theta)
{
    mpfi_t quarter;
    mpfi_init2(quarter, weight->prec);
    mpfi_const_pi(quarter);
    mpfi_div_2ui(quarter, quarter, 2);
    mpfi_tan(clearance, theta);
    /* At the start a = tan(3*theta - pi/2), which exceeds t if theta > pi/4. */
    if (!sl_iv_less(quarter, theta))
        find_least_tangent(clearance, dual, weight, theta);
    mpfi_sqr(clearance, clearance);
    mpfi_add_ui(clearance, clearance, 1);
    mpfi_sqrt(clearance, clearance);
    mpfi_sub_ui(clearance, clearance, 1);
    mpfi_clear(quarter);
}
