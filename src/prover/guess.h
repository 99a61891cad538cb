/* Guesses. Nothing here needs to be right: the kernel checks what they take from it. */
#ifndef PROVER_GUESS_H
#define PROVER_GUESS_H

#include "certify/claims/expressions/rewrite.h"
#include "src/prover/prover.h"

/* Appends simple numbers in the ball: q, q*pi, sqrt(q), log(q) and the like, for rational q. */
void sl_guess_numbers(sl_exprs *list, sl_pool *pool, const arb_t ball, slong prec);

/* Appends the parts of e that use only the variables in `allowed`, and their negatives. */
void sl_guess_parts(sl_exprs *list, sl_expr e, uint64_t allowed);

/* Where in the variable's range f seems to have a kink, a zero or a zero slope; or NULL. */
sl_expr sl_guess_cut(const sl_prover *prover, const sl_goal *goal, int variable);

/* Constants in two constant ranges at which both slopes seem to vanish. */
bool sl_guess_critical_point(sl_expr at[2], const sl_prover *prover, const sl_expr slopes[2],
                             const int axes[2], const sl_ranges *ranges);

/* e as a product, with parts of e in its factors; invalid if it does not seem to be one. */
sl_expr sl_guess_factors(sl_expr e);

/* An antiderivative from a short table; invalid if there is none. */
sl_expr sl_guess_antiderivative(sl_expr e, int variable);

#endif
