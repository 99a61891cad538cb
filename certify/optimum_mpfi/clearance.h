/* How close the best path comes to the disk after its first segment, for lambda < 1. */
#ifndef SL_OPTIMUM_MPFI_CLEARANCE_H
#define SL_OPTIMUM_MPFI_CLEARANCE_H

#include "certify/optimum_mpfi/dual.h"

/* `theta` contains the best theta, and lies in [0, pi/2). */
void sl_iv_clearance(mpfi_ptr clearance, const sl_iv_dual *dual, const sl_iv_weight *weight,
                     mpfi_srcptr theta);

#endif
