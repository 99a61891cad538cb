/* How far one polynomial piece q can drift from the solution of b' = sqrt(w^2 - b^2). */
#ifndef SL_OPTIMUM_MPFI_RESIDUAL_H
#define SL_OPTIMUM_MPFI_RESIDUAL_H

#include "certify/optimum_mpfi/weight.h"

/* q = (the sum of coefficients[i] * s^i) / 2^scale, at u = start + width*s for s in [0, 1]. */
typedef struct {
    mpz_ptr coefficients;
    size_t count; /* at least 2 */
    mp_bitcnt_t scale;
    mpfi_t start, width;
} sl_iv_piece;

/* Sets `drift` to an interval whose upper end bounds how much |b - q| grows across the piece.
 * Fails unless it shows that q >= 0 and q' >= 0 there. */
bool sl_iv_bound_drift(mpfi_ptr drift, const sl_iv_piece *piece, const sl_iv_weight *weight);

#endif
