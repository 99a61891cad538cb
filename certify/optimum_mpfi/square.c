/* Kronecker's substitution: the square of p(2^bits) is one multiplication, and its digits in the
 * base 2^bits are the coefficients of p^2, provided that each is below 2^(bits - 1) in size. */
#include "certify/optimum_mpfi/square.h"

#include "certify/core/memory.h"

mpz_ptr sl_integers_new(size_t count)
{
    mpz_ptr integers = sl_allocate(count, sizeof *integers);
    for (size_t i = 0; i < count; i++)
        mpz_init(integers + i);
    return integers;
}

void sl_integers_free(mpz_ptr integers, size_t count)
{
    for (size_t i = 0; i < count; i++)
        mpz_clear(integers + i);
    sl_free(integers);
}

static void pack(mpz_t packed, mpz_srcptr digits, size_t count, mp_bitcnt_t bits)
{
    if (count == 1) {
        mpz_set(packed, digits);
        return;
    }
    const size_t half = count / 2;
    mpz_t high;
    mpz_init(high);
    pack(packed, digits, half, bits);
    pack(high, digits + half, count - half, bits);
    mpz_mul_2exp(high, high, half * bits);
    mpz_add(packed, packed, high);
    mpz_clear(high);
}

/* Digits have signs, so the low half is the remainder that is least in size. */
static void unpack(mpz_ptr digits, const mpz_t packed, size_t count, mp_bitcnt_t bits)
{
    if (count == 1) {
        mpz_set(digits, packed);
        return;
    }
    const size_t half = count / 2;
    mpz_t low, high;
    mpz_inits(low, high, NULL);
    if (mpz_tstbit(packed, half * bits - 1)) {
        mpz_cdiv_r_2exp(low, packed, half * bits);
        mpz_cdiv_q_2exp(high, packed, half * bits);
    } else {
        mpz_fdiv_r_2exp(low, packed, half * bits);
        mpz_fdiv_q_2exp(high, packed, half * bits);
    }
    unpack(digits, low, half, bits);
    unpack(digits + half, high, count - half, bits);
    mpz_clears(low, high, NULL);
}

void sl_integers_square(mpz_ptr square, mpz_srcptr coefficients, size_t count)
{
    /* No coefficient of the square exceeds the square of the sum of the sizes. */
    mpz_t packed, size;
    mpz_inits(packed, size, NULL);
    for (size_t i = 0; i < count; i++) {
        mpz_abs(size, coefficients + i);
        mpz_add(packed, packed, size);
    }
    const mp_bitcnt_t bits = 2 * mpz_sizeinbase(packed, 2) + 2;
    pack(packed, coefficients, count, bits);
    mpz_mul(packed, packed, packed);
    unpack(square, packed, 2 * count - 1, bits);
    mpz_clears(packed, size, NULL);
}
