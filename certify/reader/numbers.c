#include "certify/reader/numbers.h"

#include <string.h>

#include "certify/core/memory.h"

void sl_numbers_clear(sl_numbers *numbers)
{
    sl_free(numbers->text);
    sl_free(numbers->starts);
}

bool sl_numbers_append(sl_numbers *numbers, const char *text, sl_error *error)
{
    size_t digits;
    if (!sl_rational_check(&digits, text, error))
        return false;
    if (digits > numbers->most_digits)
        numbers->most_digits = digits;
    const size_t size = strlen(text) + 1;
    numbers->text =
        sl_reserve(numbers->text, &numbers->text_capacity, numbers->text_size + size, 1);
    numbers->starts =
        sl_reserve(numbers->starts, &numbers->starts_capacity, numbers->count + 1, sizeof(size_t));
    numbers->starts[numbers->count++] = numbers->text_size;
    memcpy(numbers->text + numbers->text_size, text, size);
    numbers->text_size += size;
    return true;
}

const char *sl_numbers_text(const sl_numbers *numbers, size_t index)
{
    return numbers->text + numbers->starts[index];
}

void sl_numbers_get_fraction(mpz_t numerator, mpz_t denominator, const sl_numbers *numbers,
                             size_t index)
{
    sl_error unused; /* the text passed the same scanner when it was appended */
    sl_fraction_parse(numerator, denominator, sl_numbers_text(numbers, index), &unused);
}

void sl_numbers_get(mpq_t value, const sl_numbers *numbers, size_t index)
{
    sl_numbers_get_fraction(mpq_numref(value), mpq_denref(value), numbers, index);
    mpq_canonicalize(value);
}
