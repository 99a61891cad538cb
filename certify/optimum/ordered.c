#include "certify/optimum/ordered.h"

#include "certify/optimum/clearance.h"

enum { GUARD_BITS = 64 };

/* Arcs up to 2*pi/3: the path is its first segment. */
static void straight_segment(arb_t value, arb_t theta, const sl_weight *weight)
{
    arb_t zero;
    arb_init(zero);
    arb_mul_2exp_si(theta, weight->arc, -1);
    sl_first_segment_cost(value, weight, theta, zero);
    arb_clear(zero);
}

/* lambda = 1, arcs up to 5*pi/6: theta = pi - c, and the value is 1 - 2 cos c. */
static void two_segments(arb_t value, arb_t theta, const sl_weight *weight)
{
    arb_const_pi(theta, weight->prec);
    arb_sub(theta, theta, weight->arc, weight->prec);
    arb_cos(value, weight->arc, weight->prec);
    arb_mul_si(value, value, -2, weight->prec);
    arb_add_ui(value, value, 1, weight->prec);
}

/* lambda = 1, arcs from 5*pi/6: theta = pi/6, and the value is 1 + sqrt 3 + c - 5*pi/6. */
static void along_the_circle(arb_t value, arb_t theta, const sl_weight *weight)
{
    arb_const_pi(theta, weight->prec);
    arb_div_ui(theta, theta, 6, weight->prec);
    arb_sqrt_ui(value, 3, weight->prec);
    arb_add_ui(value, value, 1, weight->prec);
    arb_add(value, value, weight->arc, weight->prec);
    arb_submul_ui(value, theta, 5, weight->prec);
}

static void closed_form(arb_ptr quantities, const sl_angle *arc, const sl_weight *weight)
{
    arb_ptr value = quantities + SL_OPTIMUM_VALUE, theta = quantities + SL_OPTIMUM_THETA;
    arb_ptr clearance = quantities + SL_OPTIMUM_CLEARANCE;
    if (sl_angle_compare_pi(arc, 5, 6) >= 0) {
        along_the_circle(value, theta, weight);
        arb_zero(clearance);
        return;
    }
    if (sl_angle_compare_pi(arc, 2, 3) <= 0)
        straight_segment(value, theta, weight);
    else
        two_segments(value, theta, weight);
    if (sl_angle_compare_pi(arc, 3, 4) <= 0) {
        arb_sec(clearance, theta, weight->prec);
    } else {
        arb_sin(clearance, weight->arc, weight->prec);
        arb_mul_2exp_si(clearance, clearance, 1);
    }
    arb_sub_ui(clearance, clearance, 1, weight->prec);
}

void sl_ordered_imbalance(arb_t g, const sl_weight *weight, const arb_t b, const arb_t u)
{
    const slong prec = weight->prec;
    arb_t x;
    arb_init(x);
    sl_heading(g, weight, b, u, prec);
    arb_sub(x, weight->arc, u, prec);
    arb_mul_2exp_si(x, x, -1);
    arb_addmul_ui(g, x, 3, prec);
    arb_const_pi(x, prec);
    arb_sub(g, g, x, prec);
    arb_clear(x);
}

/* Sets theta = (c - U)/2 for the U where the pieces end, and says if 0 < theta < pi/2. */
static bool set_trial_theta(arb_t theta, const sl_dual *dual, const sl_weight *weight)
{
    arb_t right_angle;
    arb_init(right_angle);
    arb_const_pi(right_angle, weight->prec);
    arb_mul_2exp_si(right_angle, right_angle, -1);
    arb_sub(theta, weight->arc, dual->end, weight->prec);
    arb_mul_2exp_si(theta, theta, -1);
    const bool ok = arb_is_positive(theta) && arb_lt(theta, right_angle);
    arb_clear(right_angle);
    return ok;
}

/* J(theta) at the trial theta, where b is b(U). */
static void trial_cost(arb_t cost, const arb_t theta, const arb_t b, const sl_dual *dual,
                       const sl_weight *weight)
{
    arb_t x;
    arb_init(x);
    sl_first_segment_cost(cost, weight, theta, dual->end);
    arb_tan(x, theta, weight->prec);
    arb_addmul(cost, b, x, weight->prec);
    arb_add(cost, cost, dual->integral, weight->prec);
    arb_zero(x);
    arb_add_error_mag(x, dual->error);
    arb_addmul(cost, x, dual->end, weight->prec);
    arb_clear(x);
}

/* Widens the trial theta and its cost to hold the best ones. The best theta is within |g|, and
 * its cost is lower by at most g^2 * max(4, sec^2 theta), which is below g^2 * (4 + tan^2 theta).
 */
static void widen_to_minimum(arb_t value, arb_t theta, const arb_t g, slong prec)
{
    arb_t lowest;
    arb_init(lowest);
    arb_tan(lowest, theta, prec);
    arb_sqr(lowest, lowest, prec);
    arb_add_ui(lowest, lowest, 4, prec);
    arb_mul(lowest, lowest, g, prec);
    arb_mul(lowest, lowest, g, prec);
    arb_sub(lowest, value, lowest, prec);
    arb_union(value, value, lowest, prec);
    arb_add_error(theta, g);
    arb_clear(lowest);
}

static bool from_dual(arb_ptr quantities, const sl_dual *dual, const sl_weight *weight,
                      sl_error *error)
{
    arb_ptr value = quantities + SL_OPTIMUM_VALUE, theta = quantities + SL_OPTIMUM_THETA;
    if (!set_trial_theta(theta, dual, weight))
        return sl_fail(error, 0,
                       "the widths must add up to arc - 2*theta for a theta in (0, pi/2)");
    arb_t b, g;
    arb_init(b);
    arb_init(g);
    arb_set(b, dual->last);
    arb_add_error_mag(b, dual->error);
    trial_cost(value, theta, b, dual, weight);
    sl_ordered_imbalance(g, weight, b, dual->end);
    widen_to_minimum(value, theta, g, weight->prec);
    sl_clearance_enclose(quantities + SL_OPTIMUM_CLEARANCE, theta, dual, weight);
    arb_clear(b);
    arb_clear(g);
    return true;
}

bool sl_ordered_enclose(arb_ptr quantities, const sl_optimum *optimum, long digits,
                        const sl_monitor *monitor, sl_error *error)
{
    const sl_problem *problem = &optimum->problem;
    const bool is_closed = sl_problem_has_closed_form(problem);
    const long useful = is_closed ? digits : (long)optimum->numbers.most_digits;
    sl_weight weight;
    sl_dual dual;
    sl_weight_init(&weight, problem,
                   sl_bits_for_digits(FLINT_MAX(useful, problem->digits)) + GUARD_BITS);
    sl_dual_init(&dual);
    if (is_closed)
        closed_form(quantities, &problem->arc, &weight);
    const bool ok = is_closed || (sl_dual_enclose(&dual, optimum, &weight, monitor, error) &&
                                  from_dual(quantities, &dual, &weight, error));
    sl_dual_clear(&dual);
    sl_weight_clear(&weight);
    return ok;
}
