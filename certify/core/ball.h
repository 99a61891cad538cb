/* Exact numbers into Arb balls, and balls out as enclosures. Include this before any other FLINT
 * header: FLINT 3 declares its GMP and MPFR conversions only if those headers came first. */
#ifndef SL_CORE_BALL_H
#define SL_CORE_BALL_H

#include "certify/core/angle.h"
#include "certify/core/enclosure.h"

#include <mpfr.h>

#include <flint/fmpq.h>
#include <flint/fmpz.h>

#include <arb.h>

void sl_ball_set_rational(arb_t ball, const mpq_t value, slong prec);
void sl_ball_set_angle(arb_t ball, const sl_angle *angle, slong prec);

/* Exact wherever the angle is a multiple of pi and the result is 0, 1/2 or 1 in size. */
void sl_ball_sin_cos(arb_t sine, arb_t cosine, const sl_angle *angle, slong prec);

/* Indeterminate if x is unknown. */
void sl_ball_set_enclosure(arb_t ball, const sl_enclosure *x, slong prec);

/* Leaves x unknown if the ball is not finite, or is too large to write down. */
void sl_enclosure_set_ball(sl_enclosure *x, const arb_t ball);

/* Calls arb_init or arb_clear on each ball of a list that NULL ends. */
static inline void sl_balls_apply(void (*action)(arb_ptr), const arb_ptr *balls)
{
    for (; *balls != NULL; balls++)
        action(*balls);
}

/* Bits that hold `digits` decimals. */
slong sl_bits_for_digits(long digits);

#endif
