#include "certify/core/rational.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "certify/core/limits.h"
#include "certify/core/memory.h"

/* A written decimal: its digits, read as one integer, times 10^exponent. */
typedef struct {
    const char *begin, *end; /* the digits, with at most one point among them */
    size_t digits;
    long exponent;
    bool is_zero;
} decimal;

typedef struct {
    bool negative, has_divisor;
    decimal dividend, divisor;
} quotient;

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

/* An `e` with no digits after it is not an exponent, and stays unread. */
static bool scan_exponent(long *exponent, const char **cursor, sl_error *error)
{
    const char *p = *cursor;
    *exponent = 0;
    if (*p != 'e' && *p != 'E')
        return true;
    const bool negative = *++p == '-';
    p += *p == '-' || *p == '+';
    for (; is_digit(*p); *cursor = ++p) {
        *exponent = 10 * *exponent + (*p - '0');
        if (*exponent > SL_MAX_EXPONENT)
            return sl_fail(error, 0, "an exponent is past the limit of %d", SL_MAX_EXPONENT);
    }
    if (negative)
        *exponent = -*exponent;
    return true;
}

static bool scan_decimal(decimal *number, const char **cursor, sl_error *error)
{
    const char *p = *cursor, *point = NULL;
    *number = (decimal){.begin = p, .is_zero = true};
    for (; is_digit(*p) || (*p == '.' && point == NULL); p++) {
        if (*p == '.') {
            point = p;
        } else {
            number->digits++;
            number->is_zero = number->is_zero && *p == '0';
        }
    }
    if (number->digits == 0)
        return sl_fail(error, 0, "expected a number, found '%.40s'", *cursor);
    if (number->digits > SL_MAX_NUMBER_DIGITS)
        return sl_fail(error, 0, "a number is past the limit of %d digits", SL_MAX_NUMBER_DIGITS);
    number->end = *cursor = p;
    if (!scan_exponent(&number->exponent, cursor, error))
        return false;
    if (point != NULL)
        number->exponent -= p - point - 1;
    return true;
}

static bool scan_quotient(quotient *number, const char *text, sl_error *error)
{
    number->negative = *text == '-';
    const char *p = text + (*text == '-' || *text == '+');
    if (!scan_decimal(&number->dividend, &p, error))
        return false;
    number->has_divisor = *p == '/';
    if (number->has_divisor) {
        p++;
        if (!scan_decimal(&number->divisor, &p, error))
            return false;
        if (number->divisor.is_zero)
            return sl_fail(error, 0, "'%.40s' divides by zero", text);
    }
    if (*p == ',')
        return sl_fail(error, 0, "'%.40s' has a comma; decimals are written with a point", text);
    return *p == '\0' || sl_fail(error, 0, "'%.40s' is not a number like 0.25, 1e-3 or 2/3", text);
}

static void set_digits(mpz_t value, const decimal *number)
{
    unsigned long chunk = 0, scale = 1;
    mpz_set_ui(value, 0);
    for (const char *p = number->begin; p < number->end; p++) {
        if (*p != '.') {
            chunk = 10 * chunk + (unsigned long)(*p - '0');
            scale *= 10;
        }
        if (scale > ULONG_MAX / 10 || p + 1 == number->end) {
            mpz_mul_ui(value, value, scale);
            mpz_add_ui(value, value, chunk);
            chunk = 0;
            scale = 1;
        }
    }
}

static void shift_left(mpz_t value, long places)
{
    while (places > 0) {
        unsigned long scale = 1;
        for (; places > 0 && scale <= ULONG_MAX / 10; places--)
            scale *= 10;
        mpz_mul_ui(value, value, scale);
    }
}

static void set_fraction(mpz_t numerator, mpz_t denominator, const quotient *number)
{
    long exponent = number->dividend.exponent;
    set_digits(numerator, &number->dividend);
    mpz_set_ui(denominator, 1);
    if (number->has_divisor) {
        set_digits(denominator, &number->divisor);
        exponent -= number->divisor.exponent;
    }
    shift_left(exponent > 0 ? numerator : denominator, labs(exponent));
    if (number->negative)
        mpz_neg(numerator, numerator);
}

bool sl_decimal_scan(mpq_t value, const char **cursor, sl_error *error)
{
    quotient number = {0};
    if (!scan_decimal(&number.dividend, cursor, error))
        return false;
    set_fraction(mpq_numref(value), mpq_denref(value), &number);
    mpq_canonicalize(value);
    return true;
}

bool sl_fraction_parse(mpz_t numerator, mpz_t denominator, const char *text, sl_error *error)
{
    quotient number;
    if (!scan_quotient(&number, text, error))
        return false;
    set_fraction(numerator, denominator, &number);
    return true;
}

bool sl_rational_parse(mpq_t value, const char *text, sl_error *error)
{
    if (!sl_fraction_parse(mpq_numref(value), mpq_denref(value), text, error))
        return false;
    mpq_canonicalize(value);
    return true;
}

bool sl_rational_check(size_t *digits, const char *text, sl_error *error)
{
    quotient number;
    if (!scan_quotient(&number, text, error))
        return false;
    *digits = number.dividend.digits + (size_t)labs(number.dividend.exponent);
    if (number.has_divisor)
        *digits += number.divisor.digits + (size_t)labs(number.divisor.exponent);
    return true;
}

bool sl_count_parse(size_t *count, const char *text, size_t most, sl_error *error)
{
    if (*text == '\0' || text[strspn(text, "0123456789")] != '\0')
        return sl_fail(error, 0, "expected a whole number, found '%.40s'", text);
    *count = 0;
    for (const char *p = text; *p != '\0'; p++) {
        const size_t digit = (size_t)(*p - '0');
        if (digit > most || *count > (most - digit) / 10)
            return sl_fail(error, 0, "%.40s is past the limit of %zu", text, most);
        *count = 10 * *count + digit;
    }
    return true;
}

char *sl_scaled_text(const mpz_t scaled, size_t decimals)
{
    const size_t size = mpz_sizeinbase(scaled, 10) + decimals + 4;
    char *text = sl_allocate(size, 1);
    const size_t length = (size_t)gmp_snprintf(text, size, "%.*Zd", (int)decimals + 1, scaled);
    if (decimals > 0) {
        char *point = text + length - decimals;
        memmove(point + 1, point, decimals + 1);
        *point = '.';
    }
    return text;
}

char *sl_rational_text(const mpq_t value)
{
    mpz_t rest, five;
    mpz_init(rest);
    mpz_init_set_ui(five, 5);
    const size_t fives = mpz_remove(rest, mpq_denref(value), five), twos = mpz_scan1(rest, 0);
    char *text;
    if (mpz_popcount(rest) == 1) {
        const size_t decimals = fives > twos ? fives : twos;
        mpz_set(rest, mpq_numref(value));
        shift_left(rest, (long)decimals);
        mpz_divexact(rest, rest, mpq_denref(value));
        text = sl_scaled_text(rest, decimals);
    } else {
        text = sl_allocate(
            mpz_sizeinbase(mpq_numref(value), 10) + mpz_sizeinbase(mpq_denref(value), 10) + 3, 1);
        mpq_get_str(text, 10, value);
    }
    mpz_clears(rest, five, NULL);
    return text;
}
