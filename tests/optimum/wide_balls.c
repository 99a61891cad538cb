/* Single steps of the checker on wide balls and at low precision, where taking the wrong end of a
 * ball or dropping an error shows. */
#include <math.h>

#include "certify/core/memory.h"
#include "certify/optimum/clearance.h"
#include "certify/optimum/nlp.h"
#include "tests/optimum/problems.h"

#define COUNT(items) (sizeof(items) / sizeof *(items))

enum { PREC = 128 };

static void set_ball(arb_t x, double middle, double radius)
{
    arb_set_d(x, middle);
    mag_set_d(arb_radref(x), radius);
}

static double middle(const arb_t x)
{
    return arf_get_d(arb_midref(x), ARF_RND_NEAR);
}

/* Allows for the rounding of a value that was computed in doubles. */
static bool holds(const arb_t x, double value)
{
    return arb_is_finite(x) && fabs(middle(x) - value) <= mag_get_d(arb_radref(x)) + 1e-13;
}

/* Initialises and checks the ordered problem on the arc 3 with one piece. */
static bool one_piece(sl_certificate *certificate, const char *lambda, const char *piece)
{
    char *text = text_format("shoreline-certificate 1\nkind optimum\nproblem ordered\narc 3\n"
                             "lambda %s\ndigits 0\npieces 1\n%s\nend\n",
                             lambda, piece);
    const bool ok = certify_text(certificate, text, 0, SL_ENGINES_ARB);
    sl_free(text);
    return ok;
}

static void test_cotangent(void)
{
    arb_t psi, below, above;
    sl_balls_apply(arb_init, (arb_ptr[]){psi, below, above, NULL});
    set_ball(psi, 1, 0.5);
    sl_cotangent_range(below, above, psi);
    tap_check(fabs(middle(below) - 1 / tan(1.5)) < 1e-6 &&
                  fabs(middle(above) - 1 / tan(0.5)) < 1e-6,
              "the cotangent's range is taken at the ends");
    set_ball(psi, -0.5, 1.5);
    sl_cotangent_range(below, above, psi);
    tap_check(!arb_is_finite(above), "cot(-2) is no bound above");
    set_ball(psi, 2.5, 1.5);
    sl_cotangent_range(below, above, psi);
    tap_check(!arb_is_finite(below), "cot(4) is no bound below");
    sl_balls_apply(arb_clear, (arb_ptr[]){psi, below, above, NULL});
}

static void test_turning(void)
{
    arb_t t, a;
    sl_balls_apply(arb_init, (arb_ptr[]){t, a, NULL});
    set_ball(t, 1, 0.25);
    set_ball(a, 2, 0.25);
    const bool certain = sl_clearance_has_turned(t, a);
    set_ball(a, 1.25, 0.25);
    tap_check(certain && !sl_clearance_has_turned(t, a),
              "the walk stops only once t <= a is certain");
    sl_balls_apply(arb_clear, (arb_ptr[]){t, a, NULL});
}

/* Any ball about the best theta, and any larger error of the dual, must keep the clearance. */
static void test_clearance(const char *arc, const char *lambda)
{
    static const double rows[][3] = {/* theta's shift and radius, and the dual's error */
                                     {0, 1e-9, 0.003},
                                     {0, 1e-9, 0.1},
                                     {0, 1e-9, 9},
                                     {0.05, 0.06, 0},
                                     {-0.5, 0.6, 0}};
    optimum_proof proof;
    sl_weight weight;
    sl_dual dual;
    sl_error error;
    arb_t truth, theta, clearance;
    sl_balls_apply(arb_init, (arb_ptr[]){truth, theta, clearance, NULL});
    sl_dual_init(&dual);
    bool ok = prove(&proof, arc, lambda, 0, 10);
    sl_weight_init(&weight, &proof.certificate.optimum.problem, PREC);
    ok = ok && sl_dual_enclose(&dual, &proof.certificate.optimum, &weight, NULL, &error);
    sl_ball_set_enclosure(truth, found(&proof, SL_OPTIMUM_CLEARANCE), PREC);
    for (size_t i = 0; ok && i < COUNT(rows); i++) {
        set_ball(theta, mpq_get_d(found(&proof, SL_OPTIMUM_THETA)->lo) + rows[i][0], rows[i][1]);
        mag_set_d(dual.error, rows[i][2] + 1e-9);
        sl_clearance_enclose(clearance, theta, &dual, &weight);
        ok = arb_is_finite(clearance) && arb_overlaps(clearance, truth);
    }
    tap_check(ok, "rough input keeps the clearance on arc %s at lambda %s", arc, lambda);
    set_ball(theta, 1, 1);
    sl_clearance_enclose(clearance, theta, &dual, &weight);
    tap_check(!arb_is_finite(clearance), "a theta that may be pi/2 gives none");
    optimum_proof_clear(&proof);
    sl_weight_clear(&weight);
    sl_dual_clear(&dual);
    sl_balls_apply(arb_clear, (arb_ptr[]){truth, theta, clearance, NULL});
}

static void test_polynomial_range(void)
{
    arb_poly_t p;
    arb_t x;
    arf_t lo, hi;
    arb_poly_init(p);
    arb_init(x);
    arf_init(lo);
    arf_init(hi);
    set_ball(x, 5, 1);
    arb_poly_set_coeff_arb(p, 0, x);
    sl_polynomial_range(lo, hi, p, PREC);
    tap_check(arf_cmp_si(lo, 4) <= 0 && arf_cmp_si(hi, 6) >= 0, "a range holds a wide coefficient");
    arb_poly_clear(p);
    arb_clear(x);
    arf_clear(lo);
    arf_clear(hi);
}

/* With w = 1, the right side of Lemma 5 is known in closed form. */
static void test_residual_bound(const char *name, const char *piece, double least)
{
    sl_certificate certificate;
    sl_error error;
    bool ok = one_piece(&certificate, "0", piece);
    mpq_set_ui(certificate.optimum.problem.lambda, 1, 1);
    for (slong prec = 6; ok && prec < 40; prec++) {
        sl_weight weight;
        sl_dual dual;
        sl_weight_init(&weight, &certificate.optimum.problem, prec);
        sl_dual_init(&dual);
        ok = sl_dual_enclose(&dual, &certificate.optimum, &weight, NULL, &error) &&
             mag_get_d(dual.error) >= least;
        sl_dual_clear(&dual);
        sl_weight_clear(&weight);
    }
    tap_check(ok, "the dual's error covers %s", name);
    sl_certificate_clear(&certificate);
}

/* For q = 0 on [0, 2] and w near 1, Lemma 5 leaves b anywhere up to 2. Then theta is 1/2. */
static void test_trial_cost(void)
{
    sl_certificate certificate;
    const bool ok = one_piece(&certificate, "0.999999", "width 2\ncoefficients 1\n0");
    tap_check(ok && is_close(&certificate.optimum_result.quantity[SL_OPTIMUM_VALUE],
                             1 / cos(0.5) + 2 * tan(0.5) + 2 * 2, 1e-4),
              "the value pays for the dual's error at the end and in the integral");
    sl_certificate_clear(&certificate);
}

static void test_heading(void)
{
    sl_problem problem;
    sl_weight weight;
    arb_t psi, b, u;
    sl_balls_apply(arb_init, (arb_ptr[]){psi, b, u, NULL});
    make_problem(&problem, "3", "0", 0, 0);
    sl_weight_init(&weight, &problem, PREC);
    arb_indeterminate(b);
    arb_one(u);
    sl_heading(psi, &weight, b, u, PREC);
    tap_check(holds(psi, 0) && holds(psi, 1) && !holds(psi, 1.1),
              "an unknown b leaves psi in [0, u]");
    sl_weight_clear(&weight);
    sl_problem_clear(&problem);
    sl_balls_apply(arb_clear, (arb_ptr[]){psi, b, u, NULL});
}

/* An exact ball, or one that holds the value near an end. */
static void blur(arb_t x, double value)
{
    const double radius = test_random_below(2) ? 0 : value * test_random_between(0, 0.3);
    set_ball(x, value + (test_random_below(2) ? 0.999 : -0.999) * radius, radius);
}

static void test_refraction(void)
{
    arb_t beta, scratch, w, sine, cosine;
    sl_balls_apply(arb_init, (arb_ptr[]){beta, scratch, w, sine, cosine, NULL});
    bool ok = true;
    for (int i = 0; i < 5000; i++) {
        const double before = test_random_between(0, 1), step = test_random_between(0.01, 1.25);
        blur(beta, before);
        blur(w, 1);
        blur(sine, sin(step));
        blur(cosine, cos(step));
        sl_nlp_refract(beta, scratch, w, sine, cosine, PREC);
        ok = ok && holds(beta, sin(fmin(asin(before) + step, M_PI / 2)));
    }
    tap_check(ok, "a step of the recurrence holds the true one");
    sl_balls_apply(arb_clear, (arb_ptr[]){beta, scratch, w, sine, cosine, NULL});
}

/* Equal values at the nodes make the whole sag count. */
static void test_cell_bound(void)
{
    sl_problem problem;
    sl_nlp nlp;
    sl_node left, right;
    mpq_t fraction;
    arb_t sharp, bound;
    make_problem(&problem, "3", "0", 5, 10);
    sl_nlp_init(&nlp, &problem);
    sl_node_init(&left);
    sl_node_init(&right);
    mpq_init(fraction);
    sl_balls_apply(arb_init, (arb_ptr[]){sharp, bound, NULL});
    sl_node_evaluate(&left, &nlp, fraction);
    mpq_set_ui(fraction, 1, 10);
    sl_node_evaluate(&right, &nlp, fraction);
    arb_set(right.value, left.value);
    sl_nlp_bound_between(sharp, &nlp, &left, &right);
    mag_one(arb_radref(right.beta));
    sl_nlp_bound_between(bound, &nlp, &left, &right);
    tap_check(arb_lt(bound, sharp), "a wider sag lowers a cell's bound");
    mag_one(arb_radref(right.value));
    sl_nlp_bound_between(bound, &nlp, &left, &right);
    tap_check(arb_le(bound, right.value), "the bound is below all of a wide value");
    arb_indeterminate(right.beta);
    sl_nlp_bound_between(bound, &nlp, &left, &right);
    tap_check(arf_is_neg_inf(arb_midref(bound)), "an unknown sag bounds nothing");
    sl_balls_apply(arb_clear, (arb_ptr[]){sharp, bound, NULL});
    mpq_clear(fraction);
    sl_node_clear(&left);
    sl_node_clear(&right);
    sl_nlp_clear(&nlp);
    sl_problem_clear(&problem);
}

/* Cell i is [i, i + 1]. The second and the fourth can just hold a minimiser. */
static void test_sifting(double radius)
{
    enum { CELLS = 5 };
    static const double floors[CELLS] = {9, 5, 2, 5, 9};
    arb_ptr thetas = _arb_vec_init(CELLS + 1), bounds = _arb_vec_init(CELLS);
    arb_t least, value, theta;
    sl_balls_apply(arb_init, (arb_ptr[]){least, value, theta, NULL});
    for (slong i = 0; i < CELLS; i++) {
        arb_set_si(thetas + i + 1, i + 1);
        arb_set_d(bounds + i, floors[i]);
    }
    set_ball(least, 5, radius);
    sl_nlp_sift_cells(value, theta, least, thetas, bounds, CELLS, PREC);
    tap_check(holds(theta, 1) && holds(theta, 4) && !holds(theta, 0.9) && !holds(theta, 4.1) &&
                  holds(value, 2) && holds(value, 5 + radius),
              "a cell that ties with a value of radius %g is kept", radius);
    sl_balls_apply(arb_clear, (arb_ptr[]){least, value, theta, NULL});
    _arb_vec_clear(thetas, CELLS + 1);
    _arb_vec_clear(bounds, CELLS);
}

int main(void)
{
    test_cotangent();
    test_turning();
    test_clearance("2*pi", "0");
    test_clearance("4", "0.9");
    test_polynomial_range();
    test_residual_bound("a rounded width", "width 1/3\ncoefficients 1\n0", 1.0 / 3);
    test_residual_bound("a rounded jump", "width 1e-20\ncoefficients 1\n1/3", 1.0 / 3);
    test_residual_bound("a residual near 0", "width 1\ncoefficients 1\n0.999", 0.999 + 0.0447);
    test_residual_bound("a residual that starts at 0", "width 1\ncoefficients 2\n0\n1", 1.0 / 3);
    test_trial_cost();
    test_heading();
    test_refraction();
    test_cell_bound();
    test_sifting(0);
    test_sifting(1);
    return tap_done();
}
