/* Decimal sizes and roundings of the midpoints of balls. */
#ifndef OPTIMUM_DECIMAL_H
#define OPTIMUM_DECIMAL_H

#include "certify/core/ball.h"

/* About log10 |x|, for an x that a double may not hold. Hugely negative at 0. */
double size_of(const arb_t x);

/* The zeros that follow the point in x, but at most `most`. */
long zeros_of(const arb_t x, long most);

/* value = whole * 10^exponent */
void set_decimal(mpq_t value, const mpz_t whole, long exponent);

/* The integer nearest x * power_of_ten. */
void scale_to_integer(mpz_t whole, const arb_t x, const fmpz_t power_of_ten);

#endif
