/* Expressions that are linear in one of their parts. */
#ifndef PROVER_LINEAR_H
#define PROVER_LINEAR_H

#include "src/prover/prover.h"

/* The rational w with f = w*part + terms in which the part does not occur; or invalid. */
sl_expr sl_weight_in(sl_expr f, sl_expr part);

/* About f, from a theorem on f with the bound of sl_bound in place of the part. The part's
 * weight must make that the smaller. */
sl_theorem sl_from_bound(sl_prover *prover, sl_expr f, sl_expr part, sl_side side,
                         sl_theorem at_bound, sl_domain domain);

#endif
