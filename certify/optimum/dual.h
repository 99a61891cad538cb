/* The solution b of b' = sqrt(w^2 - b^2), b(0) = 0, enclosed by a certificate's pieces.
 * docs/method-lower-bounds.md has the proofs. */
#ifndef SL_OPTIMUM_DUAL_H
#define SL_OPTIMUM_DUAL_H

#include "certify/core/monitor.h"
#include "certify/optimum/reader.h"

#include <arb_poly.h>

typedef struct {
    arb_poly_t q;
    arb_t start, width;
} sl_dual_piece;

typedef struct {
    sl_dual_piece *pieces;
    size_t count;
    arb_t end;      /* the sum of the widths */
    arb_t last;     /* q at the end */
    arb_t integral; /* of q, from 0 to the end */
    mag_t error;    /* bounds |b - q| from 0 to the end */
} sl_dual;

void sl_dual_init(sl_dual *dual);
void sl_dual_clear(sl_dual *dual);

/* Fills a freshly initialised dual. Fails if a piece is not shown to be non-negative and
 * non-decreasing, as the bound on the error needs. */
bool sl_dual_enclose(sl_dual *dual, const sl_optimum *optimum, const sl_weight *weight,
                     const sl_monitor *monitor, sl_error *error);

/* Contains b(u) for every u from 0 to the arc that the ball holds, also past the last piece. */
void sl_dual_at(arb_t b, const sl_dual *dual, const arb_t u, slong prec);

/* Contains psi(u) = asin(b(u)/w(u)), given a ball that contains b(u). */
void sl_heading(arb_t psi, const sl_weight *weight, const arb_t b, const arb_t u, slong prec);

/* lo <= p(s) <= hi for every s in [0, 1]. The ends may be infinite, but are never NaN. */
void sl_polynomial_range(arf_t lo, arf_t hi, const arb_poly_t p, slong prec);

#endif
