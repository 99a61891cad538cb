/* Proofs in steps: that a goal follows from claims already proved. */
#ifndef SL_CLAIMS_STEPS_H
#define SL_CLAIMS_STEPS_H

#include "certify/claims/prover.h"

/* Whether the goal, whose f must be defined, follows from the facts by sums, cases and
 * monotonicity. Each fact must be true, and defined on its domain, which need not be proper. */
bool sl_follows(sl_prover *prover, const sl_goal *goal, const sl_goal *facts, int fact_count);

#endif
