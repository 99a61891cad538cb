/* Where the pieces end, at u = U, put theta = (arc - U)/2, sin psi = b(U)/w(U), and
 *
 *     J = (the first segment's cost) + b(U)*tan theta + (the integral of b over [0, U]),
 *     g = 3*theta + psi - pi.
 *
 * The best theta is within |g| of theta, and the minimum within g^2*(4 + tan^2 theta) below J. */
#include "certify/optimum_mpfi/engine.h"

#include "certify/optimum_mpfi/clearance.h"
#include "certify/optimum_mpfi/closed_form.h"

enum { GUARD_BITS = 192 };

static void set_imbalance(mpfi_ptr g, const sl_iv_dual *dual, const sl_iv_weight *weight,
                          mpfi_srcptr theta)
{
    mpfi_t psi, term;
    sl_iv_inits(weight->prec, psi, term, NULL);
    sl_iv_sine_of_heading(psi, weight, dual->at_end, dual->end);
    mpfi_asin(psi, psi);
    sl_iv_clamp(psi, dual->end); /* psi(0) = 0 and psi' <= 1 */
    mpfi_mul_ui(g, theta, 3);
    mpfi_add(g, g, psi);
    mpfi_const_pi(term);
    mpfi_sub(g, g, term);
    sl_iv_clears(psi, term, NULL);
}

static void set_trial_cost(mpfi_ptr cost, const sl_iv_dual *dual, const sl_iv_weight *weight,
                           mpfi_srcptr theta)
{
    mpfi_t term;
    mpfi_init2(term, weight->prec);
    sl_iv_secant(term, theta);
    sl_iv_first_segment_cost(cost, weight, theta, term, dual->end);
    mpfi_tan(term, theta);
    mpfi_mul(term, term, dual->at_end);
    mpfi_add(cost, cost, term);
    mpfi_add(cost, cost, dual->integral);
    mpfi_clear(term);
}

/* Takes the value and theta from those of the trial to those of the minimum. */
static void widen_to_minimum(sl_iv_optimum *best, mpfi_srcptr g)
{
    mpfi_t excess, term;
    sl_iv_inits(mpfi_get_prec(g), excess, term, NULL);
    mpfi_tan(term, best->theta);
    mpfi_sqr(term, term);
    mpfi_add_ui(term, term, 4);
    mpfi_sqr(excess, g);
    mpfi_mul(excess, excess, term);
    mpfi_interv_si(term, 0, 1);
    mpfi_mul(excess, excess, term);
    mpfi_sub(best->value, best->value, excess);

    mpfi_interv_si(term, -1, 1);
    mpfi_mul(term, term, g);
    mpfi_add(best->theta, best->theta, term);
    mpfi_const_pi(term);
    mpfi_div_ui(term, term, 3);
    sl_iv_clamp(best->theta, term); /* g >= 0 at pi/3 */
    sl_iv_clears(excess, term, NULL);
}

static bool set_trial_theta(mpfi_ptr theta, const sl_iv_dual *dual, const sl_iv_weight *weight,
                            sl_error *error)
{
    mpfi_t pi;
    mpfi_init2(pi, weight->prec);
    mpfi_const_pi(pi);
    mpfi_sub(theta, weight->arc, dual->end);
    const bool in_range = sl_iv_is_positive(theta) && sl_iv_less(theta, pi);
    mpfi_div_2ui(theta, theta, 1);
    mpfi_clear(pi);
    return in_range || sl_fail(error, 0, "the widths give no theta between 0 and pi/2");
}

static bool replay_pieces(sl_iv_optimum *best, const sl_optimum *optimum,
                          const sl_iv_weight *weight, const sl_monitor *monitor, sl_error *error)
{
    sl_iv_dual dual;
    const bool ok = sl_iv_dual_init(&dual, optimum, weight, monitor, error) &&
                    set_trial_theta(best->theta, &dual, weight, error);
    if (ok) {
        mpfi_t g;
        mpfi_init2(g, weight->prec);
        set_imbalance(g, &dual, weight, best->theta);
        set_trial_cost(best->value, &dual, weight, best->theta);
        widen_to_minimum(best, g);
        sl_iv_clearance(best->clearance, &dual, weight, best->theta);
        mpfi_clear(g);
    }
    sl_iv_dual_clear(&dual);
    return ok;
}

static long larger(long a, long b)
{
    return a > b ? a : b;
}

/* Enough for all that the pieces can give. A closed form has no such limit, and so also gets the
 * digits of the caller and of the claims. */
static mpfr_prec_t working_precision(const sl_optimum *optimum, long digits)
{
    long most = larger(optimum->problem.digits, (long)optimum->numbers.most_digits);
    if (sl_problem_has_closed_form(&optimum->problem)) {
        most = larger(most, digits);
        for (size_t i = 0; i < optimum->claims.count; i++)
            most =
                larger(most, (long)mpz_sizeinbase(mpq_denref(optimum->claims.items[i].bound), 10));
    }
    return most * 10 / 3 + GUARD_BITS;
}

bool sl_iv_optimum_engine(sl_enclosure *quantities, const sl_optimum *optimum,
                          const sl_check_options *options, sl_error *obstacle)
{
    sl_iv_weight weight;
    sl_iv_weight_init(&weight, &optimum->problem, working_precision(optimum, options->digits));
    sl_iv_optimum best;
    sl_iv_inits(weight.prec, best.value, best.theta, best.clearance, NULL);
    const bool ok = sl_iv_closed_form(&best, &optimum->problem, &weight) ||
                    replay_pieces(&best, optimum, &weight, options->monitor, obstacle);
    if (ok) {
        sl_iv_export(&quantities[SL_OPTIMUM_VALUE], best.value);
        sl_iv_export(&quantities[SL_OPTIMUM_THETA], best.theta);
        sl_iv_export(&quantities[SL_OPTIMUM_CLEARANCE], best.clearance);
    }
    sl_iv_clears(best.value, best.theta, best.clearance, NULL);
    sl_iv_weight_clear(&weight);
    return ok;
}
