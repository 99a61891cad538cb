#include "certify/core/ball.h"

#include "certify/core/limits.h"

/* An enclosure's ends are below 2^LARGEST_EXPONENT in size. */
enum { LARGEST_EXPONENT = 2 * SL_MAX_PRECISION };

void sl_ball_set_rational(arb_t ball, const mpq_t value, slong prec)
{
    fmpq_t exact;
    fmpq_init(exact);
    fmpq_set_mpq(exact, value);
    arb_set_fmpq(ball, exact, prec);
    fmpq_clear(exact);
}

void sl_ball_set_angle(arb_t ball, const sl_angle *angle, slong prec)
{
    arb_t pi, pis;
    arb_init(pi);
    arb_init(pis);
    arb_const_pi(pi, prec);
    sl_ball_set_rational(pis, angle->pis, prec);
    sl_ball_set_rational(ball, angle->offset, prec);
    arb_addmul(ball, pis, pi, prec);
    arb_clear(pi);
    arb_clear(pis);
}

void sl_ball_sin_cos(arb_t sine, arb_t cosine, const sl_angle *angle, slong prec)
{
    if (mpq_sgn(angle->offset) == 0) {
        fmpq_t pis;
        fmpq_init(pis);
        fmpq_set_mpq(pis, angle->pis);
        arb_sin_cos_pi_fmpq(sine, cosine, pis, prec);
        fmpq_clear(pis);
    } else {
        arb_t radians;
        arb_init(radians);
        sl_ball_set_angle(radians, angle, prec);
        arb_sin_cos(sine, cosine, radians, prec);
        arb_clear(radians);
    }
}

void sl_ball_set_enclosure(arb_t ball, const sl_enclosure *x, slong prec)
{
    arb_t hi;
    arb_init(hi);
    sl_ball_set_rational(ball, x->lo, prec);
    sl_ball_set_rational(hi, x->hi, prec);
    arb_union(ball, ball, hi, prec);
    if (!x->known)
        arb_indeterminate(ball);
    arb_clear(hi);
}

/* Rounds outward to a multiple of 2^-LARGEST_EXPONENT, so that exp(-10^30) has small ends too. */
static void set_end(mpq_t end, arf_t bound, arf_rnd_t direction)
{
    fmpq_t exact;
    fmpq_init(exact);
    arf_mul_2exp_si(bound, bound, LARGEST_EXPONENT);
    if (direction == ARF_RND_FLOOR)
        arf_floor(bound, bound);
    else
        arf_ceil(bound, bound);
    arf_mul_2exp_si(bound, bound, -LARGEST_EXPONENT);
    arf_get_fmpq(exact, bound);
    fmpq_get_mpq(end, exact);
    fmpq_clear(exact);
}

void sl_enclosure_set_ball(sl_enclosure *x, const arb_t ball)
{
    x->known = arb_is_finite(ball) && arf_cmpabs_2exp_si(arb_midref(ball), LARGEST_EXPONENT) < 0 &&
               mag_cmp_2exp_si(arb_radref(ball), LARGEST_EXPONENT) < 0;
    if (!x->known)
        return;
    /* Keeps every bit that the radius leaves meaningful. */
    const slong accuracy = FLINT_MIN(arb_rel_accuracy_bits(ball), LARGEST_EXPONENT);
    const slong prec = FLINT_MAX(arb_bits(ball), arb_is_exact(ball) ? 0 : accuracy) + 64;
    arf_t bound;
    arf_init(bound);
    arb_get_lbound_arf(bound, ball, prec);
    set_end(x->lo, bound, ARF_RND_FLOOR);
    arb_get_ubound_arf(bound, ball, prec);
    set_end(x->hi, bound, ARF_RND_CEIL);
    arf_clear(bound);
}

slong sl_bits_for_digits(long digits)
{
    return digits * 3322 / 1000 + 1;
}
