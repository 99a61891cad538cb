#include "src/optimum/decimal.h"

#include <math.h>
#include <stdlib.h>

double size_of(const arb_t x)
{
    if (arf_is_zero(arb_midref(x)))
        return -1e9;
    mag_t size;
    mag_init(size);
    arf_get_mag(size, arb_midref(x));
    const double bits =
        fmpz_get_d(MAG_EXPREF(size)) + log2(ldexp((double)MAG_MAN(size), -MAG_BITS));
    mag_clear(size);
    return bits * log10(2.0);
}

long zeros_of(const arb_t x, long most)
{
    return lround(fmin(fmax(-size_of(x), 0), (double)most));
}

void set_decimal(mpq_t value, const mpz_t whole, long exponent)
{
    mpq_set_z(value, whole);
    mpz_ui_pow_ui(mpq_denref(value), 10, (unsigned long)labs(exponent));
    if (exponent > 0) {
        mpz_mul(mpq_numref(value), whole, mpq_denref(value));
        mpz_set_ui(mpq_denref(value), 1);
    }
    mpq_canonicalize(value);
}

void scale_to_integer(mpz_t whole, const arb_t x, const fmpz_t power_of_ten)
{
    arf_t scaled;
    fmpz_t nearest;
    arf_init(scaled);
    fmpz_init(nearest);
    arf_mul_fmpz(scaled, arb_midref(x), power_of_ten, ARF_PREC_EXACT, ARF_RND_DOWN);
    arf_get_fmpz(nearest, scaled, ARF_RND_NEAR);
    fmpz_get_mpz(whole, nearest);
    arf_clear(scaled);
    fmpz_clear(nearest);
}
