/* Proofs in steps: that a goal follows from claims already proved. */
#ifndef PROVER_STEPS_H
#define PROVER_STEPS_H

#include "src/prover/prover.h"

/* The goal, if it follows from the facts by sums, cases and monotonicity. */
sl_theorem sl_follows(sl_prover *prover, const sl_goal *goal, const sl_theorem *facts,
                      int fact_count);

#endif
