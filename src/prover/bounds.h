/* Facts about single functions, derived from the kernel's rules. Each takes that the function is
 * defined, and takes and fails with NULL. */
#ifndef PROVER_BOUNDS_H
#define PROVER_BOUNDS_H

#include "src/prover/prover.h"

/* For e = sin u or cos u: e + 1 >= 0 on the low side, and 1 - e >= 0 on the high side. For
 * e = atan u the same with pi/2, and strictly. For e = max(a, b): e - a >= 0, and e - b >= 0. */
sl_theorem sl_bound(sl_prover *prover, sl_domain domain, sl_theorem defined, sl_side side);

/* A root, asin or atan has the sign of its argument u, and a log that of u - 1. */
sl_theorem sl_increasing(sl_prover *prover, sl_domain domain, sl_theorem defined,
                         sl_theorem argument);

#endif
