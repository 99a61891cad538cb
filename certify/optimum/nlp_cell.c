/* The lower bound on V between two nodes. V lies above its chord less a parabola, whose size
 * comes from two sources: the bend of beta and sum, and the bend of all else. */
#include "certify/optimum/nlp.h"

/* The ranges over the cell of the monotone fields that the bends need. */
static void span_cell(sl_node *span, const sl_node *left, const sl_node *right, slong prec)
{
    arb_union(span->tangent, left->tangent, right->tangent, prec);
    arb_union(span->delta, left->delta, right->delta, prec);
    arb_union(span->tau, left->tau, right->tau, prec);
    arb_union(span->beta, left->beta, right->beta, prec);
    arb_union(span->sum, left->sum, right->sum, prec);
}

/* Bounds L'' for every competitor r by gamma * (gamma + sin delta)/sin delta. The step delta is
 * largest at the left node and least at the right. */
static void bound_length_bend(arb_t bend, const sl_nlp *nlp, const sl_node *left,
                              const sl_node *right)
{
    const slong prec = nlp->weight.prec;
    arb_t gamma, x;
    arb_init(gamma);
    arb_init(x);
    arb_one(gamma);
    arb_mul_ui(x, left->delta, nlp->k, prec);
    if (arb_lt(x, gamma)) {
        arb_tan(x, x, prec);
        arb_mul(x, x, left->sine, prec);
        arb_div(x, x, right->sine, prec);
        arb_min(gamma, gamma, x, prec);
    }
    arb_div(bend, gamma, right->sine, prec);
    arb_add_ui(bend, bend, 1, prec);
    arb_mul(bend, bend, gamma, prec);
    arb_clear(gamma);
    arb_clear(x);
}

/* Adds (2/k)^2 * B * (tan theta + k tau), where B = k * ((k + 1) slope + (mean weight) L''). */
static void add_recurrence_bend(arb_t bend, const sl_nlp *nlp, const sl_node *left,
                                const sl_node *right)
{
    const slong prec = nlp->weight.prec;
    arb_t b, x;
    arb_init(b);
    arb_init(x);
    arb_mul_ui(x, left->delta, nlp->k + 1, prec);
    arb_mul_2exp_si(x, x, -1);
    sl_weight_at(x, &nlp->weight, x, prec);
    bound_length_bend(b, nlp, left, right);
    arb_mul(b, b, x, prec);
    arb_addmul_ui(b, nlp->weight.slope, nlp->k + 1, prec);
    arb_mul_2exp_si(b, b, 2);
    arb_div_ui(b, b, nlp->k, prec);
    arb_mul_ui(x, left->tau, nlp->k, prec);
    arb_add(x, x, right->tangent, prec);
    arb_addmul(bend, b, x, prec);
    arb_clear(b);
    arb_clear(x);
}

/* Adds the second derivative of the first segment's cost:
 * sec theta * (w * (1 + 2 tan^2 theta) - slope * (2 + 4/k) * tan theta). */
static void add_first_segment_bend(arb_t bend, const sl_nlp *nlp, const sl_node *span)
{
    const slong prec = nlp->weight.prec;
    arb_t square, x, y;
    arb_init(square);
    arb_init(x);
    arb_init(y);
    arb_sqr(square, span->tangent, prec);
    arb_mul_ui(y, span->delta, nlp->k + 1, prec);
    sl_weight_at(y, &nlp->weight, y, prec);
    arb_mul_2exp_si(x, square, 1);
    arb_add_ui(x, x, 1, prec);
    arb_mul(x, x, y, prec);
    arb_mul_ui(y, nlp->weight.slope, 2 * nlp->k + 4, prec);
    arb_div_ui(y, y, nlp->k, prec);
    arb_submul(x, y, span->tangent, prec);
    arb_add_ui(y, square, 1, prec);
    arb_sqrtpos(y, y, prec);
    arb_addmul(bend, x, y, prec);
    arb_clear(square);
    arb_clear(x);
    arb_clear(y);
}

/* Adds the second derivative of y * tan(a), where y and a are linear in theta, and a has the
 * slope 1/divisor: 2 * (1 + tan^2 a) * (y' + y * tan a/divisor)/divisor. */
static void add_product_bend(arb_t bend, const arb_t y, const arb_t y_slope, const arb_t tangent,
                             slong divisor, slong prec)
{
    arb_t x, secant_squared;
    arb_init(x);
    arb_init(secant_squared);
    arb_sqr(secant_squared, tangent, prec);
    arb_add_ui(secant_squared, secant_squared, 1, prec);
    arb_mul(x, y, tangent, prec);
    arb_div_si(x, x, divisor, prec);
    arb_add(x, x, y_slope, prec);
    arb_div_si(x, x, divisor, prec);
    arb_mul_2exp_si(x, x, 1);
    arb_addmul(bend, x, secant_squared, prec);
    arb_clear(x);
    arb_clear(secant_squared);
}

void sl_nlp_bound_sag(arb_t sag, const sl_nlp *nlp, const sl_node *left, const sl_node *right)
{
    const slong prec = nlp->weight.prec;
    sl_node span;
    arb_t width, slope;
    sl_node_init(&span);
    arb_init(width);
    arb_init(slope);
    span_cell(&span, left, right, prec);
    arb_sub(width, right->theta, left->theta, prec);

    arb_zero(sag);
    add_recurrence_bend(sag, nlp, left, right);
    add_first_segment_bend(sag, nlp, &span);
    arb_sub(slope, right->beta, left->beta, prec);
    arb_div(slope, slope, width, prec);
    add_product_bend(sag, span.beta, slope, span.tangent, 1, prec);
    arb_sub(slope, right->sum, left->sum, prec);
    arb_div(slope, slope, width, prec);
    add_product_bend(sag, span.sum, slope, span.tau, -(slong)nlp->k, prec);

    arb_mul(sag, sag, width, prec);
    arb_mul(sag, sag, width, prec);
    arb_mul_2exp_si(sag, sag, -1);
    sl_node_clear(&span);
    arb_clear(width);
    arb_clear(slope);
}

/* How far chord - sag * s * (1 - s) falls below the chord's lower end: (sag - rise)^2/(4 sag) if
 * the sag exceeds the chord's rise. That grows with the sag and shrinks with the rise. */
static void bound_dip(arb_t dip, const arb_t sag, const arb_t rise, slong prec)
{
    arb_t most_sag, least_rise;
    arb_init(most_sag);
    arb_init(least_rise);
    arb_get_ubound_arf(arb_midref(most_sag), sag, prec);
    arb_get_abs_lbound_arf(arb_midref(least_rise), rise, prec);
    if (!arb_is_finite(sag) || !arb_is_finite(rise)) {
        arb_indeterminate(dip);
    } else if (arb_le(most_sag, least_rise)) {
        arb_zero(dip);
    } else {
        arb_sub(dip, most_sag, least_rise, prec);
        arb_sqr(dip, dip, prec);
        arb_div(dip, dip, most_sag, prec);
        arb_mul_2exp_si(dip, dip, -2);
    }
    arb_clear(most_sag);
    arb_clear(least_rise);
}

void sl_nlp_bound_between(arb_t bound, const sl_nlp *nlp, const sl_node *left, const sl_node *right)
{
    const slong prec = nlp->weight.prec;
    arb_t sag, rise, lowest;
    arb_init(sag);
    arb_init(rise);
    arb_init(lowest);
    sl_nlp_bound_sag(sag, nlp, left, right);
    arb_sub(rise, right->value, left->value, prec);
    bound_dip(bound, sag, rise, prec);
    arb_min(lowest, left->value, right->value, prec);
    arb_sub(lowest, lowest, bound, prec);
    arb_neg_inf(bound);
    if (arb_is_finite(lowest))
        arb_get_lbound_arf(arb_midref(bound), lowest, prec);
    arb_clear(sag);
    arb_clear(rise);
    arb_clear(lowest);
}
