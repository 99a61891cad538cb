/* The optimum where it needs no pieces: an arc up to 2*pi/3, or lambda = 1. */
#ifndef SL_OPTIMUM_MPFI_CLOSED_FORM_H
#define SL_OPTIMUM_MPFI_CLOSED_FORM_H

#include "certify/optimum_mpfi/weight.h"

typedef struct {
    mpfi_t value, theta, clearance;
} sl_iv_optimum;

/* Returns false, and sets nothing, for any other problem. */
bool sl_iv_closed_form(sl_iv_optimum *best, const sl_problem *problem, const sl_iv_weight *weight);

#endif
