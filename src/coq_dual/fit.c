#include "src/coq_dual/fit.h"

#include "src/optimum/series.h"

enum { NODES = 30, SERIES_TERMS = 40, PREC = 512 };

/* q is b less this many parts in 10^9. The fit errs by about 2, and Coq accepts from 0 to 40. */
enum { SHORTFALL = 25, BILLION = 1000000000 };

/* Chebyshev's nodes on [0, 2], rising. */
static void set_nodes(arb_ptr y)
{
    for (slong k = 0; k < NODES; k++) {
        arb_set_si(y + k, 2 * (NODES - k) - 1);
        arb_div_si(y + k, y + k, 2 * (slong)NODES, PREC);
        arb_cos_pi(y + k, y + k, PREC);
        arb_add_ui(y + k, y + k, 1, PREC);
    }
}

/* Follows b from node to node, and records b'(u)/u at each u = middle * y. */
static void sample_slopes(arb_ptr slopes, arb_srcptr y)
{
    sl_weight weight = {.prec = PREC};
    arb_poly_t series;
    arb_t u, b, step;
    arb_init(weight.arc);
    arb_init(weight.lambda);
    arb_init(weight.slope);
    arb_poly_init(series);
    arb_init(u);
    arb_init(b);
    arb_init(step);
    arb_one(weight.slope);
    for (slong k = 0; k < NODES && series_through(series, &weight, u, b, SERIES_TERMS); k++) {
        arb_neg(step, u);
        arb_mul_ui(u, y + k, DUAL_MIDDLE_HUNDREDTHS, PREC);
        arb_div_ui(u, u, 100, PREC);
        arb_add(step, step, u, PREC);
        arb_poly_evaluate2(b, slopes + k, series, step, PREC);
        arb_div(slopes + k, slopes + k, u, PREC);
    }
    sl_weight_clear(&weight);
    arb_poly_clear(series);
    arb_clear(u);
    arb_clear(b);
    arb_clear(step);
}

/* From q'/u to Q/u^3, both in powers of y, lowered by the shortfall. */
static void integrate_twice(arb_poly_t g)
{
    for (slong k = 0; k < arb_poly_length(g); k++) {
        arb_ptr term = g->coeffs + k;
        arb_div_si(term, term, (k + 2) * (k + 3), PREC);
        arb_mul_ui(term, term, BILLION - SHORTFALL, PREC);
        arb_div_ui(term, term, BILLION, PREC);
    }
}

void fit_dual(arb_poly_t g)
{
    arb_ptr y = _arb_vec_init(NODES), slopes = _arb_vec_init(NODES);
    arb_t one;
    arb_init(one);
    arb_one(one);
    set_nodes(y);
    sample_slopes(slopes, y);
    arb_poly_interpolate_newton(g, y, slopes, NODES, PREC);
    integrate_twice(g);
    arb_poly_taylor_shift(g, g, one, PREC);
    arb_clear(one);
    _arb_vec_clear(y, NODES);
    _arb_vec_clear(slopes, NODES);
}
