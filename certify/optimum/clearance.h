/* How near the best ordered path comes to the disk. docs/method-lower-bounds.md has the proof. */
#ifndef SL_OPTIMUM_CLEARANCE_H
#define SL_OPTIMUM_CLEARANCE_H

#include "certify/optimum/dual.h"

/* The least distance from the disk, from the first vertex on, for lambda < 1 and a ball that
 * contains the best theta. The method is of first order, and gives about four decimals. */
void sl_clearance_enclose(arb_t clearance, const arb_t theta, const sl_dual *dual,
                          const sl_weight *weight);

/* below <= cot x <= above for every x in (0, pi) that psi holds. Either may be indeterminate. */
void sl_cotangent_range(arb_t below, arb_t above, const arb_t psi);

/* Whether t <= a is certain, given bounds on each. From then on, t never falls again. */
bool sl_clearance_has_turned(const arb_t t_above, const arb_t a_below);

#endif
