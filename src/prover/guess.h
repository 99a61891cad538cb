/* Guesses. Nothing here needs to be right: the kernel checks what they take from it. */
#ifndef PROVER_GUESS_H
#define PROVER_GUESS_H

#include "src/prover/parts.h"
#include "src/prover/prover.h"

/* Appends simple numbers in the ball: q, q*pi, sqrt(q), log(q) and the like, for rational q. */
void sl_guess_numbers(sl_exprs *list, sl_pool *pool, const arb_t ball, slong prec);

/* The first of those, for a narrow ball; or invalid. */
sl_expr sl_guess_number(sl_pool *pool, const arb_t ball, slong prec);

/* Appends the parts of e that use only the variables in `allowed`, and their negatives. */
void sl_guess_parts(sl_exprs *list, sl_expr e, uint64_t allowed);

/* Where in the variable's range f seems to have a kink, a zero or a zero slope; or NULL. */
sl_expr sl_guess_cut(const sl_prover *prover, const sl_goal *goal, int variable);

/* The same for a zero of f that moves with the earlier variables. */
sl_expr sl_guess_tight_cut(const sl_prover *prover, const sl_goal *goal, int variable);

/* The same for a kink alone: a tie of a max, or where a root or asin meets the end of its domain.
 */
sl_expr sl_guess_kink(const sl_prover *prover, sl_expr f, int variable, const sl_ranges *ranges);

/* log|e|, without a max. */
sl_expr sl_log_abs(sl_expr e);

/* Antiderivatives, which are invalid if none is found. */

/* antiderivative.c: from a short table, unchecked. */
sl_expr sl_guess_antiderivative(sl_expr e, int variable);

/* ansatz.c: fitted to values in a constant range, if e has no other variable. */
sl_expr sl_fit_antiderivative(sl_expr e, int variable, const sl_range *range);

/* primitive.c: by any means, on ranges in which the variable meets no kink of e. */
sl_expr sl_guess_primitive(sl_prover *prover, sl_expr e, int variable, const sl_ranges *ranges);

#endif
