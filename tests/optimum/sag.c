/* Lemma 8, term by term. V itself bends far less than the lemma allows, so sampling V would not
 * notice a missing term. */
#include <math.h>

#include "certify/optimum/nlp.h"
#include "tests/optimum/problems.h"

enum { CELLS = 300, MOST_K = 24 };

typedef struct {
    sl_nlp nlp;
    sl_node left, right;
    double arc, lambda, slope, k;
    double from, to;  /* theta at the nodes */
    double r[MOST_K]; /* a competitor */
} cell;

static double middle(const arb_t x)
{
    return arf_get_d(arb_midref(x), ARF_RND_NEAR);
}

static double set_node(sl_node *node, const sl_nlp *nlp, double fraction)
{
    mpq_t exact;
    mpq_init(exact);
    mpq_set_d(exact, fraction);
    sl_node_init(node);
    sl_node_evaluate(node, nlp, exact);
    mpq_clear(exact);
    return middle(node->theta);
}

static void cell_init_random(cell *c)
{
    static const char *const arcs[] = {"0.5", "1.5", "2.39", "4", "2*pi"};
    static const char *const lambdas[] = {"0", "0.3", "0.9", "1"};
    const char *arc = arcs[test_random_below(5)];
    const char *lambda = lambdas[test_random_below(4)];
    sl_problem problem;
    make_problem(&problem, arc, lambda, 5 + (size_t)test_random_below(MOST_K - 4), 10);
    sl_nlp_init(&c->nlp, &problem);
    sl_problem_clear(&problem);
    c->arc = middle(c->nlp.weight.arc);
    c->lambda = middle(c->nlp.weight.lambda);
    c->slope = middle(c->nlp.weight.slope);
    c->k = (double)c->nlp.k;
    const double start = test_random_between(0, 0.8);
    c->from = set_node(&c->left, &c->nlp, start);
    c->to = set_node(&c->right, &c->nlp, start + ldexp(0.1, -(int)test_random_below(14)));
}

static void cell_clear(cell *c)
{
    sl_node_clear(&c->left);
    sl_node_clear(&c->right);
    sl_nlp_clear(&c->nlp);
}

static double step_at(const cell *c, double theta)
{
    return (c->arc - 2 * theta) / c->k;
}

static double weight_at(const cell *c, double u)
{
    return c->lambda + c->slope * u;
}

static double second_difference(double (*f)(const cell *, double), const cell *c, double x,
                                double h)
{
    return (f(c, x - h) - 2 * f(c, x) + f(c, x + h)) / (h * h);
}

static double lemma_c(const cell *c)
{
    const double step = step_at(c, c->from), least_sine = sin(step_at(c, c->to));
    const double gamma = c->k * step < 1 ? fmin(1, tan(c->k * step) * sin(step) / least_sine) : 1;
    const double length_bend = gamma * (gamma + least_sine) / least_sine;
    return c->k * ((c->k + 1) * c->slope + weight_at(c, (c->k + 1) * step / 2) * length_bend);
}

static double lemma_m(const cell *c, double theta)
{
    const double s = (theta - c->from) / (c->to - c->from), step = step_at(c, theta);
    const double beta = middle(c->left.beta) + s * (middle(c->right.beta) - middle(c->left.beta));
    const double sum = middle(c->left.sum) + s * (middle(c->right.sum) - middle(c->left.sum));
    return 2 * c->slope * atanh(sin(theta)) + weight_at(c, (c->k + 1) * step) / cos(theta) +
           beta * tan(theta) + sum * tan(step / 2);
}

/* The r that is best at this step, from Lemma 7. */
static void choose_competitor(cell *c, double step)
{
    double beta = 0;
    for (size_t n = 1; n <= c->nlp.k; n++) {
        const double w = weight_at(c, (double)n * step), a = asin(fmin(beta / w, cos(step)));
        c->r[n - 1] = cos(step) - tan(a) * sin(step);
        beta = w * sin(a + step);
    }
}

static double lemma_f(const cell *c, double step)
{
    double f = 0;
    for (size_t n = 1; n <= c->nlp.k; n++) {
        const double r = c->r[n - 1];
        f = weight_at(c, (double)n * step) * hypot(cos(step) - r, sin(step)) + r * f;
    }
    return f;
}

/* The K that the checker uses. */
static double checked_bend(const cell *c)
{
    arb_t sag;
    arb_init(sag);
    sl_nlp_bound_sag(sag, &c->nlp, &c->left, &c->right);
    const double most = middle(sag) + mag_get_d(arb_radref(sag));
    arb_clear(sag);
    return 2 * most / pow(c->to - c->from, 2);
}

int main(void)
{
    int short_k = 0, short_c = 0, needs_length_term = 0;
    for (int i = 0; i < CELLS; i++) {
        cell c;
        cell_init_random(&c);
        const double bend = checked_bend(&c), bound = lemma_c(&c);
        choose_competitor(&c, step_at(&c, test_random_between(c.from, c.to)));
        for (int quarters = 0; quarters <= 4; quarters++) {
            const double theta = c.from + (c.to - c.from) * quarters / 4, step = step_at(&c, theta);
            const double needed = second_difference(lemma_m, &c, theta, 1e-4) +
                                  4 * bound / (c.k * c.k) * (tan(theta) + c.k * tan(step / 2));
            short_k += !(bend >= needed - 1e-5 * (1 + fabs(needed)));
            const double f_bend = second_difference(lemma_f, &c, step, step / 1000);
            short_c += !(f_bend <= bound);
            needs_length_term += f_bend > c.k * (c.k + 1) * c.slope + 0.1;
        }
        cell_clear(&c);
    }
    tap_check(short_c == 0, "C bounds the bend of a competitor's cost");
    tap_check(needs_length_term > CELLS, "which it would not without its term for L''");
    tap_check(short_k == 0, "the checker's K is as large as the lemma asks");
    return tap_done();
}
