/* The two goals that sl_rule_monotone needs, and the way back from their theorems. */
#ifndef PROVER_MONOTONE_H
#define PROVER_MONOTONE_H

#include "src/prover/domains.h"

typedef struct {
    sl_goal slope, face;
    /* private */
    int variable;
    sl_side side;
    /* The faces where the range has no inside are taken off, one after another. */
    int end_count;
    sl_empty_end ends[2 * SL_MAX_RANGES];
    sl_domain domains[2 * SL_MAX_RANGES + 1];
} sl_descent;

/* `side` is where f is least. False if the rule does not apply. */
bool sl_plan_descent(sl_descent *plan, sl_prover *prover, const sl_goal *goal, int variable,
                     sl_side side);

sl_theorem sl_finish_descent(const sl_descent *plan, sl_prover *prover, const sl_goal *goal,
                             sl_theorem face, sl_theorem slope);

#endif
