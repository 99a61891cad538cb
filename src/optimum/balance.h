/* Where on a piece theta is best: the zero of the imbalance g = 3*theta + psi - pi. The results
 * are approximate. */
#ifndef OPTIMUM_BALANCE_H
#define OPTIMUM_BALANCE_H

#include "certify/optimum/dual.h"

/* g and b at the fraction s of the piece. g falls as s rises. */
void look_ahead(arb_t g, arb_t b, const sl_dual_piece *piece, const sl_weight *weight,
                const arb_t s);

/* The s in [0, 1] at which |g| < 10^-digits, or else the end of the piece nearer to it. */
void find_balance(arb_t s, const sl_dual_piece *piece, const sl_weight *weight, long digits);

#endif
