/* Expressions in ball arithmetic. */
#ifndef SL_CLAIMS_EVALUATE_H
#define SL_CLAIMS_EVALUATE_H

#include "certify/claims/expressions/expr.h"

void sl_assign(sl_pool *pool, int variable, const arb_t ball);

/* Encloses e at each point of the variables' balls where e is defined. A finite result shows that
 * no divisor in e vanishes there, except under the second operand of a guard or a branch that is
 * not taken; it does not show that e is defined. */
void sl_evaluate(arb_t value, sl_expr e, slong prec);

/* The same for the binders; sl_evaluate restores their variable afterwards. */
void sl_integrate(arb_t value, sl_expr integral, slong prec);
void sl_minimise(arb_t value, sl_expr e, slong prec);
void sl_find_zeros(arb_t value, sl_expr e, slong prec);

/* The lower half of x for side -1, and the upper for 1. The two may not be one ball. */
void sl_half_of(arb_t half, const arb_t x, int side);

#endif
