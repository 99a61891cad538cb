/* Refutations. The prover only suggests where a goal fails; this file proves that it does. */
#ifndef SL_CLAIMS_WITNESS_H
#define SL_CLAIMS_WITNESS_H

#include "certify/claims/prover.h"

/* Whether the goal's f is defined at a point of its domain, and fails there. The point is the
 * prover's suspect, or a simpler one. */
bool sl_find_witness(sl_point *witness, const sl_prover *prover, const sl_goal *goal);

/* For a divisor that is defined on the domain, after its sign was refuted. Returns 1 with a point
 * where it is zero, 2 with points where its signs differ, or 0. */
int sl_find_zero(sl_point points[2], const sl_prover *prover, sl_expr divisor,
                 const sl_domain *domain);

#endif
