#include "src/solve/rounding.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "certify/core/ball.h"

enum { ACCURATE_BITS = 80, LEAST_ARC_EXPONENT = -25, LEAST_DIGITS = 12, NUMBER_ROOM = 48 };

/* ACCURATE_BITS significant bits of p + q*pi, however far p and q*pi cancel. The angle must not be
 * zero, or the loop would not end. */
static void set_accurately(arb_t ball, const sl_angle *angle)
{
    slong prec = ACCURATE_BITS;
    do {
        prec *= 2;
        sl_ball_set_angle(ball, angle, prec);
    } while (arb_rel_accuracy_bits(ball) < ACCURATE_BITS);
}

/* ball *= 10^shift */
static void shift_decimals(arb_t ball, long shift)
{
    arb_t power;
    arb_init(power);
    arb_ui_pow_ui(power, 10, (ulong)shift, ACCURATE_BITS);
    arb_mul(ball, ball, power, ACCURATE_BITS);
    arb_clear(power);
}

/* The shift is 0, or lifts a smaller arc to about 10^LEAST_ARC_EXPONENT. */
scaled_arc scale_arc(const sl_angle *arc)
{
    arb_t ball;
    arb_init(ball);
    set_accurately(ball, arc);
    const double exponent = (double)arf_abs_bound_lt_2exp_si(arb_midref(ball)) * log10(2);
    const long shift = (long)fmax(LEAST_ARC_EXPONENT - exponent, 0);
    shift_decimals(ball, shift);
    const double value = arf_get_d(arb_midref(ball), ARF_RND_NEAR);
    arb_clear(ball);
    return (scaled_arc){arc, value, shift};
}

/* Significant digits for theta and t. A segment is about 1/k long, so an error e in its ends adds
 * about k*e^2 to its length, and (k*e)^2 to the path's. That should stay below the 1/k^2 by which a
 * path of k steps misses the best curve, which needs e below 1/k^2. */
static int digits_for(size_t k)
{
    int digits = LEAST_DIGITS;
    for (; k >= 10000 && digits < DBL_DIG; k /= 10)
        digits++;
    return digits;
}

/* The text of value / 10^shift. */
static void format_number(char *text, double value, int digits, long shift)
{
    if (shift == 0) {
        snprintf(text, NUMBER_ROOM, "%.*g", digits, value);
        return;
    }
    snprintf(text, NUMBER_ROOM, "%.*e", digits - 1, value);
    char *exponent = strchr(text, 'e') + 1;
    snprintf(exponent, NUMBER_ROOM - (size_t)(exponent - text), "%ld",
             strtol(exponent, NULL, 10) - shift);
}

/* part = whole * numerator/denominator, exactly. */
static void set_share(sl_angle *part, const sl_angle *whole, ulong numerator, ulong denominator)
{
    mpq_t share;
    mpq_init(share);
    mpq_set_ui(share, numerator, denominator);
    mpq_canonicalize(share);
    mpq_mul(part->offset, whole->offset, share);
    mpq_mul(part->pis, whole->pis, share);
    mpq_clear(share);
}

/* Rounding could carry theta past a limit that it has reached, so two limits are written exactly:
 * arc/2 for the straight segment, and (1 - epsilon)*arc/2 for the paper's objective, where
 * epsilon = 1/SOLVER_INVERSE_EPSILON. */
static void round_theta(sl_angle *theta, const solver_path *path, const solver_problem *problem,
                        const scaled_arc *arc)
{
    const ulong parts = SOLVER_INVERSE_EPSILON;
    const double paper_limit = problem->arc / 2 * (double)(parts - 1) / (double)parts;
    if (path->k == 0) {
        set_share(theta, arc->exact, 1, 2);
    } else if (fabs(path->theta - paper_limit) < 1e-11 * paper_limit) {
        set_share(theta, arc->exact, parts - 1, 2 * parts);
    } else {
        char text[NUMBER_ROOM];
        sl_error unused;
        format_number(text, path->theta, digits_for(path->k), arc->shift);
        sl_angle_parse(theta, text, &unused);
    }
}

/* The vertices lie on tangents that are d = (arc - 2*theta)/k apart, and each sees back to the
 * tangent before it only if its t is at least
 *
 *     tau = tan(d/2) = tan((arc/2 - theta)/k).
 *
 * Returns tau * 10^shift for the theta that is written, rounded up to `digits` significant digits.
 * A double keeps up to DBL_DIG digits and printing is monotone, so any t that is no less than the
 * result is printed as no less than tau. */
static double round_threshold(const scaled_arc *arc, const sl_angle *theta, size_t k, int digits)
{
    sl_angle rest;
    sl_angle_init(&rest);
    set_share(&rest, arc->exact, 1, 2);
    mpq_sub(rest.offset, rest.offset, theta->offset);
    mpq_sub(rest.pis, rest.pis, theta->pis);
    arb_t tau;
    arb_init(tau);
    set_accurately(tau, &rest);
    arb_div_ui(tau, tau, k, ACCURATE_BITS);
    arb_tan(tau, tau, ACCURATE_BITS);
    shift_decimals(tau, arc->shift);

    char text[NUMBER_ROOM];
    mpfr_t low, high;
    mpfr_inits2(ACCURATE_BITS, low, high, NULL);
    arb_get_interval_mpfr(low, high, tau);
    mpfr_snprintf(text, sizeof text, "%.*RUe", digits - 1, high);
    mpfr_clears(low, high, NULL);
    arb_clear(tau);
    sl_angle_clear(&rest);
    return strtod(text, NULL);
}

/* Theta comes first, because the threshold to which each t is raised depends on it. */
void round_path(path_draft *draft, const char *comment, const solver_path *path,
                const solver_problem *problem, const scaled_arc *arc)
{
    sl_angle theta;
    sl_angle_init(&theta);
    round_theta(&theta, path, problem, arc);
    draft_begin(draft, comment, arc->exact, &theta, path->k);
    const int digits = digits_for(path->k);
    const double threshold = path->k > 0 ? round_threshold(arc, &theta, path->k, digits) : 0;
    for (size_t j = 0; j < path->k; j++) {
        char text[NUMBER_ROOM];
        format_number(text, fmax(path->t[j], threshold), digits, arc->shift);
        text_append(&draft->text, text, strlen(text));
        text_append(&draft->text, "\n", 1);
        sl_monitor_step(problem->monitor, "rounding", j, path->k);
    }
    text_appendf(&draft->text, "end\n");
    sl_angle_clear(&theta);
}
