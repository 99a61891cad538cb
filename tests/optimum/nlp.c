/* The NLP's lower bounds, against the program as the paper prints it. */
#include <math.h>

#include "certify/optimum/nlp.h"
#include "tests/optimum/problems.h"

enum { MOST_K = 40 };

typedef struct {
    char arc[32], lambda[32];
    size_t k;
} instance;

static instance random_instance(size_t most_k)
{
    instance x = {.k = 5 + (size_t)test_random_below((long)most_k - 4)};
    const long lambda = test_random_below(1400) - 200;
    snprintf(x.arc, sizeof x.arc, "%ld/1000",
             1 + test_random_below(test_random_below(2) ? 6283 : 2600));
    snprintf(x.lambda, sizeof x.lambda, "%ld/1000", FLINT_MIN(FLINT_MAX(lambda, 0), 1000));
    return x;
}

static double middle(const arb_t x)
{
    return arf_get_d(arb_midref(x), ARF_RND_NEAR);
}

/* The paper's objective, from Cartesian coordinates. t[0] is tan theta. */
static double objective(const sl_nlp *nlp, double theta, const double *t)
{
    const double c = middle(nlp->weight.arc), lambda = middle(nlp->weight.lambda);
    const double k = (double)nlp->k, step = (c - 2 * theta) / k;
    double x = 1, y = t[0], length = hypot(x, y), mean = length;
    for (size_t j = 1; j <= nlp->k; j++) {
        const double phi = 2 * theta + (double)j * step;
        const double dx = cos(phi) + t[j] * sin(phi) - x, dy = sin(phi) - t[j] * cos(phi) - y;
        length += hypot(dx, dy);
        mean += (k - (double)j + 1) / (k + 1) * hypot(dx, dy);
        x += dx;
        y += dy;
    }
    const double average =
        log((1 + sin(theta)) / (1 - sin(theta))) / c + (1 + 1 / k) * (1 - 2 * theta / c) * mean;
    return lambda * length + (1 - lambda) * average;
}

/* Coordinate descent, which knows nothing of the recurrence. The program is convex in t. */
static double descend(const sl_nlp *nlp, double theta)
{
    const double threshold = tan((middle(nlp->weight.arc) - 2 * theta) / (double)nlp->k / 2);
    double t[MOST_K + 1] = {tan(theta)};
    for (size_t j = 1; j <= nlp->k; j++)
        t[j] = threshold + t[0];
    double best = objective(nlp, theta, t), stride = 0.5;
    while (stride > 1e-8) {
        const double before = best;
        for (size_t move = 0; move < 2 * nlp->k; move++) {
            double *entry = &t[1 + move / 2];
            const double old = *entry;
            *entry = fmax(threshold, old + (move % 2 ? stride : -stride));
            const double cost = objective(nlp, theta, t);
            *entry = cost < best ? *entry : old;
            best = fmin(best, cost);
        }
        stride /= best < before ? 1 : 2;
    }
    return best;
}

static void evaluate(sl_node *node, const sl_nlp *nlp, double fraction)
{
    mpq_t exact;
    mpq_init(exact);
    mpq_set_d(exact, fraction);
    sl_node_init(node);
    sl_node_evaluate(node, nlp, exact);
    mpq_clear(exact);
}

static void set_up(sl_nlp *nlp, const instance *x)
{
    sl_problem problem;
    make_problem(&problem, x->arc, x->lambda, x->k, 10);
    sl_nlp_init(nlp, &problem);
    sl_problem_clear(&problem);
}

static void test_duality(void)
{
    double worst = 0;
    for (int i = 0; i < 40; i++) {
        const instance x = random_instance(8);
        sl_nlp nlp;
        sl_node node;
        set_up(&nlp, &x);
        evaluate(&node, &nlp, test_random_between(0, 0.8));
        const double gap = fabs(descend(&nlp, middle(node.theta)) - middle(node.value));
        worst = gap <= worst ? worst : gap;
        sl_node_clear(&node);
        sl_nlp_clear(&nlp);
    }
    tap_check(worst < 1e-8, "the recurrence gives the minimum over t (off by %.1e)", worst);
}

/* At a low precision, the rounding errors of many steps add up to something that shows. */
static void test_rounding(void)
{
    bool ok = true;
    for (int i = 0; i < 20; i++) {
        const instance x = random_instance(1000);
        const double fraction = test_random_between(0, 1);
        sl_nlp nlp;
        sl_node fine, coarse;
        set_up(&nlp, &x);
        evaluate(&fine, &nlp, fraction);
        nlp.weight.prec = 40;
        evaluate(&coarse, &nlp, fraction);
        ok = ok && arb_contains(coarse.beta, fine.beta) && arb_contains(coarse.value, fine.value) &&
             mag_cmp_2exp_si(arb_radref(coarse.beta), -18) < 0;
        sl_node_clear(&fine);
        sl_node_clear(&coarse);
        sl_nlp_clear(&nlp);
    }
    tap_check(ok, "the recurrence keeps its rounding errors, and they do not blow up");
}

/* Whether the bound on the cell is below V at points across it. */
static bool bounds_cell(const sl_nlp *nlp, double from, double to)
{
    sl_node left, right, inner;
    arb_t bound;
    arb_init(bound);
    evaluate(&left, nlp, from);
    evaluate(&right, nlp, to);
    sl_nlp_bound_between(bound, nlp, &left, &right);
    bool ok = arb_is_finite(bound);
    for (int i = 1; i < 8; i++) {
        evaluate(&inner, nlp, from + (to - from) * i / 8);
        ok = ok && arb_le(bound, inner.value);
        sl_node_clear(&inner);
    }
    sl_node_clear(&left);
    sl_node_clear(&right);
    arb_clear(bound);
    return ok;
}

/* Cells about the minimum are those in which too small a sag would show. */
static void test_cells(void)
{
    bool cells_ok = true, minimum_ok = true;
    for (int i = 0; i < 60; i++) {
        const instance x = random_instance(MOST_K);
        optimum_proof proof;
        sl_nlp nlp;
        set_up(&nlp, &x);
        minimum_ok = prove(&proof, x.arc, x.lambda, x.k, 8) && minimum_ok;
        const double best =
            mpq_get_d(found(&proof, SL_OPTIMUM_THETA)->lo) / middle(nlp.theta_limit);
        for (int halvings = 0; halvings < 14; halvings++) {
            const double reach = ldexp(test_random_between(0.9, 1), -halvings);
            cells_ok = bounds_cell(&nlp, fmax(best - reach, 0), fmin(best + reach, 1)) && cells_ok;
        }
        for (int j = 0; j <= 50; j++) {
            sl_node node;
            evaluate(&node, &nlp, j / 50.0);
            minimum_ok = minimum_ok && mpq_get_d(found(&proof, SL_OPTIMUM_VALUE)->lo) <=
                                           middle(node.value) + 1e-14;
            sl_node_clear(&node);
        }
        optimum_proof_clear(&proof);
        sl_nlp_clear(&nlp);
    }
    tap_check(cells_ok, "the bound on a cell is below V inside it");
    tap_check(minimum_ok, "no theta on a grid beats the certified minimum");
}

/* The paper's objective charges every point at least its time in an ordered visit. */
static void test_against_ordered(void)
{
    static const char *const rows[][2] = {{"1e-300", "1"}, {"1e-30", "0"}, {"2*pi/3", "1/2"},
                                          {"2.1", "1"},    {"2.39", "0"},  {"pi", "0.999"},
                                          {"2*pi", "0"},   {"2*pi", "1"}};
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
        optimum_proof nlp, ordered;
        bool ok = prove(&nlp, rows[i][0], rows[i][1], 100, 12);
        ok = prove(&ordered, rows[i][0], rows[i][1], 0, 12) && ok;
        const double excess = mpq_get_d(found(&nlp, SL_OPTIMUM_VALUE)->hi) -
                              mpq_get_d(found(&ordered, SL_OPTIMUM_VALUE)->lo);
        tap_check(ok && excess >= 0 && excess < 0.04,
                  "on arc %s at lambda %s the NLP is a little above the best ordered path",
                  rows[i][0], rows[i][1]);
        optimum_proof_clear(&nlp);
        optimum_proof_clear(&ordered);
    }
}

int main(void)
{
    test_duality();
    test_rounding();
    test_cells();
    test_against_ordered();
    return tap_done();
}
