/* The best ordered path: reference values, hard corners, and a simulation of the path itself. */
#include <math.h>
#include <string.h>

#include "certify/core/memory.h"
#include "certify/optimum/dual.h"
#include "src/optimum/ordered.h"
#include "tests/optimum/problems.h"

#define COUNT(items) (sizeof(items) / sizeof *(items))

static void test_references(void)
{
    static const char *const rows[][4] = {
        {"2*pi", "0", "0.590904891856688028757867095833", "3.549259669192324883353079975055"},
        {"pi", "0", "0.805145539165795903015097537606", "1.793984504473257576673895898880"},
        {"3*pi/2", "0", "0.630070029549643805373602446935", "2.700757663905410513232164251262"},
        {"2*pi", "1/2", "0.552835184767263610640507941688", "5.031846695149612932525066549900"},
        {"2*pi/3", "1", "1.047197551196597746154214461093", "2"},
        {"5*pi/6", "1", "0.523598775598298873077107230547", "2.732050807568877293527446341506"},
        {"3*pi/4", "1", "0.785398163397448309615660845820", "2.414213562373095048801688724210"},
        {"1e-40", "1/3", "0", "1"}};
    for (size_t i = 0; i < COUNT(rows); i++) {
        optimum_proof proof;
        tap_check(prove(&proof, rows[i][0], rows[i][1], 0, 30) &&
                      enclosure_near(found(&proof, SL_OPTIMUM_THETA), rows[i][2], "2e-30") &&
                      enclosure_near(found(&proof, SL_OPTIMUM_VALUE), rows[i][3], "2e-30"),
                  "30 digits on arc %s at lambda %s", rows[i][0], rows[i][1]);
        optimum_proof_clear(&proof);
    }
}

/* Both runs must reach their digits, and agree. */
static bool is_consistent(const char *arc, const char *lambda, long digits)
{
    optimum_proof coarse, fine;
    bool ok = prove(&coarse, arc, lambda, 0, 1);
    ok = prove(&fine, arc, lambda, 0, digits) && ok;
    for (sl_optimum_key key = 0; key < SL_OPTIMUM_QUANTITY_COUNT; key++)
        ok = ok && sl_enclosure_overlaps(found(&coarse, key), found(&fine, key));
    optimum_proof_clear(&coarse);
    optimum_proof_clear(&fine);
    return ok;
}

static void test_corners(void)
{
    static const char *const arcs[] = {"1e-300", "2*pi/3",       "2*pi/3+1e-60", "2*pi/3+1e-17",
                                       "2.1",    "5*pi/6+1e-15", "2*pi"};
    static const char *const lambdas[] = {"0",   "1e-300", "1e-25",    "1e-6",
                                          "0.9", "0.99",   "0.999999", "1"};
    for (size_t i = 0; i < COUNT(arcs); i++) {
        bool ok = true;
        for (size_t j = 0; j < COUNT(lambdas); j++)
            ok = is_consistent(arcs[i], lambdas[j], 30) && ok;
        tap_check(ok, "30 digits on arc %s for tiny and for large lambda", arcs[i]);
    }
}

/* The value is continuous in lambda, so the search must meet Theorem 1's closed forms. */
static void test_limit_at_one(void)
{
    static const char *const arcs[] = {"2.2", "2.5", "5*pi/6", "2*pi"};
    for (size_t i = 0; i < COUNT(arcs); i++) {
        optimum_proof near, at;
        bool ok = prove(&near, arcs[i], "0.9999999999999999999999999999999999999999", 0, 12);
        ok = prove(&at, arcs[i], "1", 0, 12) && ok;
        for (sl_optimum_key key = 0; key < SL_OPTIMUM_QUANTITY_COUNT; key++)
            ok = ok && is_close(found(&near, key), mpq_get_d(found(&at, key)->lo), 1e-12);
        tap_check(ok, "just below lambda = 1, arc %s gives the closed form", arcs[i]);
        optimum_proof_clear(&near);
        optimum_proof_clear(&at);
    }
}

enum { STEPS = 20000 };

/* Walks the path that the proof describes, in Cartesian coordinates, and adds up its cost. It uses
 * neither the formula J nor the checker's bounds. Returns the cost. */
static double simulate(double *clearance, double arc, double lambda, double theta)
{
    static double heading[STEPS]; /* psi in the middle of each step, from the path's end */
    const double step = (arc - 2 * theta) / STEPS, slope = (1 - lambda) / arc;
    double b = 0;
    for (int i = 0; i < STEPS; i++) {
        const double start = lambda + slope * step * i, w = start + slope * step / 2;
        const double half = b + step / 2 * sqrt(start * start - b * b);
        heading[i] = asin(half / w);
        b += step * sqrt(w * w - half * half);
    }
    double x = 1, y = tan(theta), time = hypot(x, y), total = 2 * atanh(sin(theta));
    *clearance = time - 1;
    for (int i = 1; i <= STEPS; i++) {
        const double phi = 2 * theta + step * i, direction = phi - step / 2 + heading[STEPS - i];
        const double length = (1 - x * cos(phi) - y * sin(phi)) / cos(direction - phi);
        x += length * cos(direction);
        y += length * sin(direction);
        total += step * (time + length / 2);
        time += length;
        *clearance = fmin(*clearance, hypot(x, y) - 1);
    }
    return lambda * time + (1 - lambda) * total / arc;
}

static void test_attainment(void)
{
    bool ok = true;
    for (int i = 0; i < 25; i++) {
        const long arc = 2100 + test_random_below(4180),
                   lambda = i < 5 ? 0 : test_random_below(900);
        char arc_text[32], lambda_text[32];
        snprintf(arc_text, sizeof arc_text, "%ld/1000", arc);
        snprintf(lambda_text, sizeof lambda_text, "%ld/1000", lambda);
        optimum_proof proof;
        double clearance;
        ok = prove(&proof, arc_text, lambda_text, 0, 12) && ok;
        const double cost = simulate(&clearance, (double)arc / 1000, (double)lambda / 1000,
                                     mpq_get_d(found(&proof, SL_OPTIMUM_THETA)->lo));
        ok = ok && is_close(found(&proof, SL_OPTIMUM_VALUE), cost, 1e-6) &&
             is_close(found(&proof, SL_OPTIMUM_CLEARANCE), clearance, 1e-6) &&
             sl_enclosure_within(found(&proof, SL_OPTIMUM_CLEARANCE), 3);
        optimum_proof_clear(&proof);
    }
    tap_check(ok, "a simulated path has the certified cost and clearance");
}

static void test_polynomial_range(void)
{
    arb_poly_t p;
    arb_t s;
    arf_t lo, hi;
    arb_poly_init(p);
    arb_init(s);
    arf_init(lo);
    arf_init(hi);
    bool ok = true;
    for (int i = 0; i < 2000; i++) {
        arb_poly_set_coeff_si(p, test_random_below(8), test_random_below(201) - 100);
        sl_polynomial_range(lo, hi, p, 128);
        arb_set_d(s, (double)test_random_below(17) / 16);
        arb_poly_evaluate_horner(s, p, s, 128);
        ok = ok && arb_is_exact(s) && arf_cmp(lo, arb_midref(s)) <= 0 &&
             arf_cmp(arb_midref(s), hi) <= 0;
    }
    tap_check(ok, "partial sums bound a polynomial on [0, 1]");
    arb_indeterminate(s);
    arb_poly_set_coeff_arb(p, 3, s);
    sl_polynomial_range(lo, hi, p, 128);
    tap_check(arf_is_neg_inf(lo) && arf_is_pos_inf(hi), "a NaN coefficient bounds nothing");
    arb_poly_clear(p);
    arb_clear(s);
    arf_clear(lo);
    arf_clear(hi);
}

static void test_dual_at(void)
{
    static const char crude[] =
        "shoreline-certificate 1\nkind optimum\nproblem ordered\narc 2*pi\n"
        "lambda 0\ndigits 0\npieces 1\nwidth 1\ncoefficients 3\n0\n0\n0.07\nend\n";
    optimum_proof fine;
    sl_certificate coarse;
    sl_weight weight;
    sl_dual truth, dual;
    sl_error error;
    arb_t u, b, true_b;
    arb_init(u);
    arb_init(b);
    arb_init(true_b);
    sl_dual_init(&truth);
    sl_dual_init(&dual);
    bool ok = prove(&fine, "2*pi", "0", 0, 10);
    ok = certify_text(&coarse, crude, 0, SL_ENGINES_ARB) && ok;
    sl_weight_init(&weight, &coarse.optimum.problem, 128);
    ok = ok && sl_dual_enclose(&truth, &fine.certificate.optimum, &weight, NULL, &error) &&
         sl_dual_enclose(&dual, &coarse.optimum, &weight, NULL, &error);
    for (int eighths = 1; ok && eighths <= 40; eighths++) {
        arb_set_d(u, eighths / 8.0);
        sl_dual_at(true_b, &truth, u, 128);
        sl_dual_at(b, &dual, u, 128);
        ok = arb_is_finite(b) && arb_contains(b, true_b);
    }
    tap_check(ok, "a crude piece encloses b, on the piece and past it");
    optimum_proof_clear(&fine);
    sl_certificate_clear(&coarse);
    sl_weight_clear(&weight);
    sl_dual_clear(&truth);
    sl_dual_clear(&dual);
    arb_clear(u);
    arb_clear(b);
    arb_clear(true_b);
}

static void test_entry_point(void)
{
    sl_problem problem;
    sl_enclosure value;
    sl_error error;
    char *text;
    make_problem(&problem, "2*pi", "0.99", 0, 0);
    sl_enclosure_init(&value);
    tap_check(least_cost(&value, &text, &problem.arc, problem.lambda,
                         &(sl_check_options){.digits = 12}, &error) == STATUS_PROVED &&
                  enclosure_near(&value, "6.370401160073", "1e-12") &&
                  strstr(text, "\nlambda 0.99\n") != NULL,
              "least_cost gives the value and its certificate");
    sl_free(text);
    tap_check(least_cost(&value, &text, &problem.arc, problem.lambda,
                         &(sl_check_options){.digits = 1001}, &error) == STATUS_UNDECIDED &&
                  text == NULL,
              "least_cost fails past its limit");
    sl_enclosure_clear(&value);
    sl_problem_clear(&problem);
}

int main(void)
{
    test_references();
    test_corners();
    test_limit_at_one();
    test_attainment();
    test_polynomial_range();
    test_dual_at();
    test_entry_point();
    return tap_done();
}
