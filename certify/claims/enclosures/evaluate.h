/* Expressions in ball arithmetic. */
#ifndef SL_CLAIMS_EVALUATE_H
#define SL_CLAIMS_EVALUATE_H

#include "certify/claims/enclosures/advice.h"

void sl_assign(sl_pool *pool, int variable, const arb_t ball);

/* Encloses e at each point of the variables' balls where e is defined. A finite result shows that
 * no divisor in e vanishes there, except under the second operand of a guard, a branch that is
 * not taken, or the body of a zero or an argmin; it does not show that e is defined. */
void sl_evaluate(arb_t value, sl_expr e, slong prec);

/* ---- Private to this folder. */

/* A variable is complex if its ball is not real; it must still meet the real line. A finite result
 * encloses a function that is holomorphic in those variables on all of their balls, and that equals
 * e at their real points. */
void sl_assign_complex(sl_pool *pool, int variable, const acb_t ball);
void sl_evaluate_complex(acb_t value, sl_expr e, slong prec);

static inline bool sl_is_complex(sl_expr e)
{
    return (e->variables & e->pool->complex_variables) != 0;
}

void sl_operate(acb_t value, sl_expr e, const acb_t a, const acb_t b, slong prec);

/* For the binders. The evaluator restores their variable afterwards. */
void sl_integrate(acb_t value, sl_expr integral, slong bits, slong prec);
void sl_continue_zero(acb_t value, sl_expr zero, slong prec);
void sl_cover(arb_t value, sl_expr e, slong prec); /* a real minimum, argmin or zero */

#endif
