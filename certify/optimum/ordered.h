/* The best ordered path. docs/method-lower-bounds.md has the proofs. */
#ifndef SL_OPTIMUM_ORDERED_H
#define SL_OPTIMUM_ORDERED_H

#include "certify/optimum/dual.h"

/* Sets one ball for each sl_optimum_key. A closed form is evaluated to at least `digits`. Fails,
 * saying why, if the pieces prove nothing. */
bool sl_ordered_enclose(arb_ptr quantities, const sl_optimum *optimum, long digits,
                        const sl_monitor *monitor, sl_error *error);

/* g = 3*theta + psi(u) - pi for theta = (arc - u)/2, given a ball that contains b(u). It is zero
 * at the best theta. */
void sl_ordered_imbalance(arb_t g, const sl_weight *weight, const arb_t b, const arb_t u);

#endif
