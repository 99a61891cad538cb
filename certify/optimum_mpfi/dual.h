/* Encloses b, the solution of b' = sqrt(w^2 - b^2) with b(0) = 0, from a certificate's pieces. */
#ifndef SL_OPTIMUM_MPFI_DUAL_H
#define SL_OPTIMUM_MPFI_DUAL_H

#include "certify/core/monitor.h"
#include "certify/optimum/reader.h"
#include "certify/optimum_mpfi/weight.h"

enum { SL_IV_SKETCH_BITS = 120 };

/* A piece with few bits and few terms, which is cheap to evaluate. Its polynomial in
 * s = (u - start)/width contains b(u) for s in [0, 1]. */
typedef struct {
    mpfi_t start, width;
    mpfi_ptr coefficients;
    size_t count;
} sl_iv_sketch;

typedef struct {
    mpfi_t end;      /* U, the sum of the widths */
    mpfi_t at_end;   /* b(U) */
    mpfi_t integral; /* of b over [0, U] */
    sl_iv_sketch *sketches;
    size_t sketch_count;
} sl_iv_dual;

/* Fails, naming the line, if a piece is not shown to be positive and rising. Clear it anyway. */
bool sl_iv_dual_init(sl_iv_dual *dual, const sl_optimum *optimum, const sl_iv_weight *weight,
                     const sl_monitor *monitor, sl_error *error);
void sl_iv_dual_clear(sl_iv_dual *dual);

/* Contains b at each member of u that is in [0, arc], within the pieces or beyond them. */
void sl_iv_dual_at(mpfi_ptr b, const sl_iv_dual *dual, mpfi_srcptr u);

#endif
