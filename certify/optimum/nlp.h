/* The global minimum of the paper's nonlinear program. V(theta), its minimum over t, is evaluated
 * at nodes and bounded below between them. docs/method-lower-bounds.md has the proofs. */
#ifndef SL_OPTIMUM_NLP_H
#define SL_OPTIMUM_NLP_H

#include "certify/core/monitor.h"
#include "certify/optimum/reader.h"

typedef struct {
    sl_weight weight;
    ulong k;
    arb_t theta_limit; /* min((1 - epsilon) c/2, pi/2 - epsilon) */
} sl_nlp;

/* V = (cost of the first segment) + beta * tan theta + sum * tau. Each field but `value` is
 * monotone in theta. */
typedef struct {
    arb_t theta, tangent, delta, sine, tau; /* tan theta; sin delta; tan(delta/2) */
    arb_t beta, sum;
    arb_t value;
} sl_node;

void sl_nlp_init(sl_nlp *nlp, const sl_problem *problem);
void sl_nlp_clear(sl_nlp *nlp);

void sl_node_init(sl_node *node);
void sl_node_clear(sl_node *node);

/* The node at theta = fraction * theta_limit, for a fraction in [0, 1]. Takes k steps. */
void sl_node_evaluate(sl_node *node, const sl_nlp *nlp, const mpq_t fraction);

/* An exact number, perhaps minus infinity, that is at most V between two nodes. */
void sl_nlp_bound_between(arb_t bound, const sl_nlp *nlp, const sl_node *left,
                          const sl_node *right);

/* Encloses the minimum, and every theta at which it is taken. */
void sl_nlp_enclose(arb_t value, arb_t theta, const sl_optimum *optimum, const sl_monitor *monitor);

/* Steps of the above, declared here so that tests can give them wide balls. */

/* beta <- m cos delta + sqrt(w^2 - m^2) sin delta, where m = min(beta, w cos delta). */
void sl_nlp_refract(arb_t beta, arb_t scratch, const arb_t w, const arb_t sine, const arb_t cosine,
                    slong prec);

/* V >= chord - sag * s * (1 - s), where s runs from 0 to 1 across the cell. */
void sl_nlp_bound_sag(arb_t sag, const sl_nlp *nlp, const sl_node *left, const sl_node *right);

/* Cell i runs from thetas[i] to thetas[i + 1] and has bounds[i]. `least` is a value of V. */
void sl_nlp_sift_cells(arb_t value, arb_t theta, const arb_t least, arb_srcptr thetas,
                       arb_srcptr bounds, slong cells, slong prec);

#endif
