/* What this engine adds to MPFI's arithmetic. Every test is true only if it holds for all members
 * of its intervals, and so is false on NaN. Outputs have one precision and may alias inputs. */
#ifndef SL_ENGINE_MPFI_INTERVAL_H
#define SL_ENGINE_MPFI_INTERVAL_H

#include "certify/core/angle.h"
#include "certify/core/enclosure.h"

#include <stdint.h> /* before mpfr.h, for its intmax_t functions */

#include <mpfi.h>

/* Both lists end with NULL. New intervals are zero. */
void sl_iv_inits(mpfr_prec_t prec, mpfi_ptr first, ...) __attribute__((sentinel));
void sl_iv_clears(mpfi_ptr first, ...) __attribute__((sentinel));

static inline bool sl_iv_is_finite(mpfi_srcptr x)
{
    return mpfr_number_p(&x->left) && mpfr_number_p(&x->right);
}

static inline bool sl_iv_is_positive(mpfi_srcptr x)
{
    return sl_iv_is_finite(x) && mpfr_sgn(&x->left) > 0;
}

static inline bool sl_iv_less(mpfi_srcptr x, mpfi_srcptr y)
{
    return mpfr_less_p(&x->right, &y->left);
}

static inline bool sl_iv_at_most(mpfi_srcptr x, mpfi_srcptr y)
{
    return mpfr_lessequal_p(&x->right, &y->left);
}

/* These four give NaN unless x and y are finite; the intersection also if it is empty. */
void sl_iv_min(mpfi_ptr out, mpfi_srcptr x, mpfi_srcptr y);
void sl_iv_max(mpfi_ptr out, mpfi_srcptr x, mpfi_srcptr y);
void sl_iv_hull(mpfi_ptr out, mpfi_srcptr x, mpfi_srcptr y);
void sl_iv_intersect(mpfi_ptr out, mpfi_srcptr x, mpfi_srcptr y);

/* Narrows x, whose true value is known to be in [0, most], to that range. */
void sl_iv_clamp(mpfi_ptr x, mpfi_srcptr most);

/* x/y, or NaN unless y is positive. */
void sl_iv_divide(mpfi_ptr out, mpfi_srcptr x, mpfi_srcptr y);

/* NaN unless the cosine is certainly positive. mpfi_sec leaks memory in MPFI 1.5.3. */
void sl_iv_secant(mpfi_ptr out, mpfi_srcptr angle);

void sl_iv_set_angle(mpfi_ptr out, const sl_angle *angle);

/* Leaves `out` as it is unless x is finite. */
void sl_iv_export(sl_enclosure *out, mpfi_srcptr x);

#endif
