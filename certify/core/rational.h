/* Exact reading of written numbers: 0.25, -1e-3, 2/3, 1.5/7. No double and no locale is involved.
 */
#ifndef SL_CORE_RATIONAL_H
#define SL_CORE_RATIONAL_H

#include <stdio.h>

#include <gmp.h>

#include "certify/core/error.h"

/* Errors from this file carry line 0; the caller knows the line. */

/* Reads the unsigned decimal at `*cursor`, and moves the cursor past it. */
bool sl_decimal_scan(mpq_t value, const char **cursor, sl_error *error);

/* Reads all of `text` as a signed decimal, or a quotient of two decimals. */
bool sl_rational_parse(mpq_t value, const char *text, sl_error *error);

/* Whether sl_rational_parse would succeed, without computing the value. If so, `*digits` bounds
 * the decimal digits of its numerator and denominator. */
bool sl_rational_check(size_t *digits, const char *text, sl_error *error);

/* As sl_rational_parse, with a positive denominator but not in lowest terms, which is faster. */
bool sl_fraction_parse(mpz_t numerator, mpz_t denominator, const char *text, sl_error *error);

/* Reads all of `text` as a whole number from 0 to `most`, in plain digits. */
bool sl_count_parse(size_t *count, const char *text, size_t most, sl_error *error);

/* The exact text of `value`: a decimal if it has one, else p/q. Release it with sl_free. */
char *sl_rational_text(const mpq_t value);

/* The text of scaled / 10^decimals, with that many decimals. Release it with sl_free. */
char *sl_scaled_text(const mpz_t scaled, size_t decimals);

#endif
