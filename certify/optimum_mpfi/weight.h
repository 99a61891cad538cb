/* The weight w(u) = lambda + slope*u, where slope = (1 - lambda)/arc. */
#ifndef SL_OPTIMUM_MPFI_WEIGHT_H
#define SL_OPTIMUM_MPFI_WEIGHT_H

#include "certify/engine_mpfi/interval.h"
#include "certify/optimum/problem.h"

typedef struct {
    mpfi_t arc, lambda, slope;
    mpfr_prec_t prec;
} sl_iv_weight;

/* Each constant has `prec` significant bits, however small the arc is. */
void sl_iv_weight_init(sl_iv_weight *weight, const sl_problem *problem, mpfr_prec_t prec);
void sl_iv_weight_clear(sl_iv_weight *weight);
void sl_iv_weight_at(mpfi_ptr w, const sl_iv_weight *weight, mpfi_srcptr u);

/* sin psi = b/w(u), within [0, 1]. `sine` may not alias an input. */
void sl_iv_sine_of_heading(mpfi_ptr sine, const sl_iv_weight *weight, mpfi_srcptr b, mpfi_srcptr u);

/* 2*slope*atanh(sin theta) + w(u)*sec theta, for theta in [0, pi/2): what it costs to go straight
 * to (1, tan theta) while a measure u stays unseen. */
void sl_iv_first_segment_cost(mpfi_ptr cost, const sl_iv_weight *weight, mpfi_srcptr theta,
                              mpfi_srcptr secant, mpfi_srcptr u);

#endif
