/* Approximate power series for solutions of b' = sqrt(w^2 - b^2). Nothing here is trusted, and
 * only the midpoints of balls are meant. */
#ifndef OPTIMUM_SERIES_H
#define OPTIMUM_SERIES_H

#include "certify/optimum/problem.h"

#include <arb_poly.h>

/* `count` Taylor coefficients at u of the solution through (u, b). At w = b = 0 it is the one
 * that is analytic there. Fails if b >= w otherwise. */
bool series_through(arb_poly_t series, const sl_weight *weight, const arb_t u, const arb_t b,
                    slong count);

/* Near lambda = 1 every solution falls quickly onto one slow solution just below w, which
 * long steps can follow. It is w * S((slope/w)^2) for an asymptotic series S. */

/* Sets S, or fails if its terms never get below 2^-bits. */
bool slow_expansion(arb_poly_t expansion, const sl_weight *weight, slong bits);

/* `count` Taylor coefficients at u of the slow solution. */
void slow_series(arb_poly_t series, const arb_poly_t expansion, const sl_weight *weight,
                 const arb_t u, slong count);

#endif
