#include "certify/optimum/nlp.h"

enum { GUARD_BITS = 56 };

void sl_nlp_init(sl_nlp *nlp, const sl_problem *problem)
{
    /* V is flat at its minimum, so theta needs twice the digits. The ends of theta's range are
     * about epsilon from a pole and from delta = 0. */
    const slong epsilon_bits = (slong)mpz_sizeinbase(mpq_denref(problem->epsilon), 2) -
                               (slong)mpz_sizeinbase(mpq_numref(problem->epsilon), 2);
    const slong prec = 2 * sl_bits_for_digits(problem->digits) + epsilon_bits + GUARD_BITS;
    sl_weight_init(&nlp->weight, problem, prec);
    nlp->k = problem->k;

    arb_t epsilon, half_arc;
    arb_init(epsilon);
    arb_init(half_arc);
    arb_init(nlp->theta_limit);
    sl_ball_set_rational(epsilon, problem->epsilon, prec);
    arb_const_pi(nlp->theta_limit, prec);
    arb_mul_2exp_si(nlp->theta_limit, nlp->theta_limit, -1);
    arb_sub(nlp->theta_limit, nlp->theta_limit, epsilon, prec);
    arb_mul_2exp_si(half_arc, nlp->weight.arc, -1);
    arb_mul(epsilon, epsilon, half_arc, prec);
    arb_sub(half_arc, half_arc, epsilon, prec);
    arb_min(nlp->theta_limit, nlp->theta_limit, half_arc, prec);
    arb_clear(epsilon);
    arb_clear(half_arc);
}

void sl_nlp_clear(sl_nlp *nlp)
{
    sl_weight_clear(&nlp->weight);
    arb_clear(nlp->theta_limit);
}

/* The slope in beta is in [0, 1], so the step is taken from the midpoint and the radius is
 * carried over. */
void sl_nlp_refract(arb_t beta, arb_t scratch, const arb_t w, const arb_t sine, const arb_t cosine,
                    slong prec)
{
    mag_t radius;
    mag_init(radius);
    mag_swap(radius, arb_radref(beta));
    arb_mul(scratch, w, cosine, prec);
    if (arb_ge(beta, scratch)) {
        arb_set(beta, w);
    } else {
        arb_min(beta, beta, scratch, prec);
        arb_sqr(scratch, w, prec);
        arb_submul(scratch, beta, beta, prec);
        arb_sqrtpos(scratch, scratch, prec);
        arb_mul(beta, beta, cosine, prec);
        arb_addmul(beta, scratch, sine, prec);
    }
    arb_add_error_mag(beta, radius);
    mag_clear(radius);
}

/* Runs the recurrence from the last segment back to the first. */
static void set_beta_and_sum(sl_node *node, const sl_nlp *nlp)
{
    const slong prec = nlp->weight.prec;
    arb_t cosine, rise, w, scratch;
    arb_init(cosine);
    arb_init(rise);
    arb_init(w);
    arb_init(scratch);
    arb_sin_cos(node->sine, cosine, node->delta, prec);
    arb_mul(rise, nlp->weight.slope, node->delta, prec);
    arb_zero(node->beta);
    arb_zero(node->sum);
    for (ulong n = 1; n <= nlp->k; n++) {
        arb_mul_ui(w, rise, n, prec);
        arb_add(w, w, nlp->weight.lambda, prec);
        sl_nlp_refract(node->beta, scratch, w, node->sine, cosine, prec);
        arb_add(node->sum, node->sum, node->beta, prec);
    }
    arb_mul_2exp_si(node->sum, node->sum, 1);
    arb_sub(node->sum, node->sum, node->beta, prec);
    arb_clear(cosine);
    arb_clear(rise);
    arb_clear(w);
    arb_clear(scratch);
}

static void for_each_ball(sl_node *node, void (*apply)(arb_ptr))
{
    sl_balls_apply(apply, (arb_ptr[]){node->theta, node->tangent, node->delta, node->sine,
                                      node->tau, node->beta, node->sum, node->value, NULL});
}

void sl_node_init(sl_node *node)
{
    for_each_ball(node, arb_init);
}

void sl_node_clear(sl_node *node)
{
    for_each_ball(node, arb_clear);
}

void sl_node_evaluate(sl_node *node, const sl_nlp *nlp, const mpq_t fraction)
{
    const slong prec = nlp->weight.prec;
    sl_ball_set_rational(node->theta, fraction, prec);
    arb_mul(node->theta, node->theta, nlp->theta_limit, prec);
    arb_tan(node->tangent, node->theta, prec);
    arb_set(node->delta, nlp->weight.arc);
    arb_submul_ui(node->delta, node->theta, 2, prec);
    arb_div_ui(node->delta, node->delta, nlp->k, prec);
    arb_mul_2exp_si(node->tau, node->delta, -1);
    arb_tan(node->tau, node->tau, prec);
    set_beta_and_sum(node, nlp);

    arb_t u;
    arb_init(u);
    arb_mul_ui(u, node->delta, nlp->k + 1, prec);
    sl_first_segment_cost(node->value, &nlp->weight, node->theta, u);
    arb_addmul(node->value, node->beta, node->tangent, prec);
    arb_addmul(node->value, node->sum, node->tau, prec);
    arb_clear(u);
}

/* Fills the theta of each node and the bound of each cell, and gives the least V at a node. */
static void survey(arb_t least, arb_ptr thetas, arb_ptr bounds, const sl_nlp *nlp,
                   const sl_numbers *fractions, const sl_monitor *monitor)
{
    sl_node left, right;
    mpq_t fraction;
    mpq_init(fraction);
    sl_node_init(&left);
    sl_node_init(&right);
    sl_node_evaluate(&left, nlp, fraction);
    arb_set(least, left.value);
    arb_set(thetas, left.theta);
    for (size_t i = 0; i <= fractions->count; i++) {
        sl_monitor_step(monitor, "checking nodes", i, fractions->count);
        if (i < fractions->count)
            sl_numbers_get(fraction, fractions, i);
        else
            mpq_set_ui(fraction, 1, 1);
        sl_node_evaluate(&right, nlp, fraction);
        arb_min(least, least, right.value, nlp->weight.prec);
        arb_set(thetas + i + 1, right.theta);
        sl_nlp_bound_between(bounds + i, nlp, &left, &right);
        const sl_node spare = left;
        left = right;
        right = spare;
    }
    sl_node_clear(&right);
    sl_node_clear(&left);
    mpq_clear(fraction);
}

/* A cell whose bound is above the value at some node holds no minimiser. */
void sl_nlp_sift_cells(arb_t value, arb_t theta, const arb_t least, arb_srcptr thetas,
                       arb_srcptr bounds, slong cells, slong prec)
{
    slong first = 0, last = cells - 1;
    while (first < last && arb_gt(bounds + first, least))
        first++;
    while (first < last && arb_gt(bounds + last, least))
        last--;
    arb_union(theta, thetas + first, thetas + last + 1, prec);
    arb_set(value, least);
    for (slong i = first; i <= last; i++)
        if (!arb_gt(bounds + i, least))
            arb_union(value, value, bounds + i, prec);
}

void sl_nlp_enclose(arb_t value, arb_t theta, const sl_optimum *optimum, const sl_monitor *monitor)
{
    const slong cells = (slong)optimum->numbers.count + 1;
    arb_ptr thetas = _arb_vec_init(cells + 1), bounds = _arb_vec_init(cells);
    arb_t least;
    sl_nlp nlp;
    arb_init(least);
    sl_nlp_init(&nlp, &optimum->problem);
    survey(least, thetas, bounds, &nlp, &optimum->numbers, monitor);
    sl_nlp_sift_cells(value, theta, least, thetas, bounds, cells, nlp.weight.prec);
    sl_nlp_clear(&nlp);
    arb_clear(least);
    _arb_vec_clear(thetas, cells + 1);
    _arb_vec_clear(bounds, cells);
}
