/* A long list of exact rationals. They are kept as checked text, so memory stays near the file's
 * size, and each engine converts them for itself. Reading is safe from several threads. */
#ifndef SL_READER_NUMBERS_H
#define SL_READER_NUMBERS_H

#include "certify/core/rational.h"

/* All zeros is the empty list. */
typedef struct {
    size_t count;
    size_t most_digits; /* bounds the decimal digits of any numerator or denominator */
    /* private */
    char *text;
    size_t *starts;
    size_t text_size, text_capacity, starts_capacity;
} sl_numbers;

void sl_numbers_clear(sl_numbers *numbers);

/* Errors carry line 0. */
bool sl_numbers_append(sl_numbers *numbers, const char *text, sl_error *error);

/* Number `index`, from 0. */
void sl_numbers_get(mpq_t value, const sl_numbers *numbers, size_t index);

/* The same with a positive denominator but not in lowest terms, which is faster. */
void sl_numbers_get_fraction(mpz_t numerator, mpz_t denominator, const sl_numbers *numbers,
                             size_t index);

/* The same as it was written. */
const char *sl_numbers_text(const sl_numbers *numbers, size_t index);

#endif
