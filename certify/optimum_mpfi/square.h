/* The exact square of a polynomial with whole coefficients. It uses GMP alone, since FLINT's
 * polynomials belong to the other engine. */
#ifndef SL_OPTIMUM_MPFI_SQUARE_H
#define SL_OPTIMUM_MPFI_SQUARE_H

#include <stddef.h>

#include <gmp.h>

/* A list of zeros, and its release. */
mpz_ptr sl_integers_new(size_t count);
void sl_integers_free(mpz_ptr integers, size_t count);

/* Sets the 2*count - 1 coefficients of `square`. The count is at least 1. */
void sl_integers_square(mpz_ptr square, mpz_srcptr coefficients, size_t count);

#endif
