#include "certify/core/angle.h"

#include <mpfr.h>
#include <string.h>

#include "certify/core/memory.h"

/* Enough for any angle that people write, and it bounds the size of the result. */
enum { MOST_FACTORS = 8 };

void sl_angle_init(sl_angle *angle)
{
    mpq_inits(angle->offset, angle->pis, NULL);
}

void sl_angle_clear(sl_angle *angle)
{
    mpq_clears(angle->offset, angle->pis, NULL);
}

void sl_angle_set(sl_angle *angle, const sl_angle *source)
{
    mpq_set(angle->offset, source->offset);
    mpq_set(angle->pis, source->pis);
}

static const char *skip_blanks(const char *p)
{
    return p + strspn(p, " \t");
}

static bool starts_with_pi(const char *p)
{
    return ((p[0] == 'p' || p[0] == 'P') && (p[1] == 'i' || p[1] == 'I')) ||
           strncmp(p, "\xCF\x80", 2) == 0;
}

/* Adds one signed product, such as -5*pi/6. `2/3pi` has two readings, and is refused. */
static bool add_term(sl_angle *angle, const char **cursor, int *factors_left, sl_error *error)
{
    mpq_t product, factor;
    mpq_inits(product, factor, NULL);
    const char *p = *cursor;
    mpq_set_si(product, *p == '-' ? -1 : 1, 1);
    p += *p == '-' || *p == '+';
    bool has_pi = false, ok = true;
    for (char operation = '*'; ok;) {
        p = skip_blanks(p);
        if (--*factors_left < 0) {
            ok = sl_fail(error, 0, "an angle is past the limit of %d factors", MOST_FACTORS);
        } else if (starts_with_pi(p) && !has_pi && operation == '*') {
            has_pi = true;
            p += 2;
        } else if (!sl_decimal_scan(factor, &p, error)) {
            ok = false;
        } else if (operation == '*') {
            mpq_mul(product, product, factor);
        } else if (mpq_sgn(factor) == 0) {
            ok = sl_fail(error, 0, "an angle divides by zero");
        } else {
            mpq_div(product, product, factor);
        }
        p = skip_blanks(p);
        if (*p == '*' || *p == '/')
            operation = *p++;
        else if (!starts_with_pi(p) || operation == '/')
            break;
    }
    mpq_ptr part = has_pi ? angle->pis : angle->offset;
    mpq_add(part, part, product);
    mpq_clears(product, factor, NULL);
    *cursor = p;
    return ok;
}

bool sl_angle_parse(sl_angle *angle, const char *text, sl_error *error)
{
    mpq_set_ui(angle->offset, 0, 1);
    mpq_set_ui(angle->pis, 0, 1);
    int factors_left = MOST_FACTORS;
    const char *p = skip_blanks(text);
    do {
        if (!add_term(angle, &p, &factors_left, error))
            return false;
    } while (*p == '+' || *p == '-');
    return *p == '\0' ||
           sl_fail(error, 0, "'%.40s' is not an angle like 0.59, 2*pi or 5*pi/6", text);
}

char *sl_angle_text(const sl_angle *angle)
{
    char *offset = sl_rational_text(angle->offset);
    if (mpq_sgn(angle->pis) == 0)
        return offset;
    mpz_srcptr top = mpq_numref(angle->pis), bottom = mpq_denref(angle->pis);
    char *text =
        sl_allocate(strlen(offset) + mpz_sizeinbase(top, 10) + mpz_sizeinbase(bottom, 10) + 10, 1);
    char *p = text;
    if (mpz_cmp_ui(top, 1) != 0)
        p += gmp_sprintf(p, "%Zd*", top);
    p += gmp_sprintf(p, "pi");
    if (mpz_cmp_ui(bottom, 1) != 0)
        p += gmp_sprintf(p, "/%Zd", bottom);
    if (mpq_sgn(angle->offset) != 0)
        gmp_sprintf(p, "%s%s", mpq_sgn(angle->offset) > 0 ? "+" : "", offset);
    sl_free(offset);
    return text;
}

/* The sign of pi - x. The loop ends because x is rational. */
static int compare_pi_with(const mpq_t x)
{
    mpfr_t pi;
    mpfr_init(pi);
    int sign = 0;
    for (mpfr_prec_t prec = 64; sign == 0; prec *= 2) {
        mpfr_set_prec(pi, prec);
        mpfr_const_pi(pi, MPFR_RNDD);
        if (mpfr_cmp_q(pi, x) > 0)
            sign = 1;
        mpfr_const_pi(pi, MPFR_RNDU);
        if (mpfr_cmp_q(pi, x) < 0)
            sign = -1;
    }
    mpfr_clear(pi);
    return sign;
}

int sl_angle_compare_pi(const sl_angle *angle, long numerator, unsigned long denominator)
{
    mpq_t q;
    mpq_init(q);
    mpq_set_si(q, numerator, denominator);
    mpq_canonicalize(q);
    mpq_sub(q, angle->pis, q);
    int sign = mpq_sgn(q);
    if (sign == 0) {
        sign = mpq_sgn(angle->offset);
    } else { /* p + q*pi = q*(pi - (-p/q)) */
        mpq_div(q, angle->offset, q);
        mpq_neg(q, q);
        sign *= compare_pi_with(q);
    }
    mpq_clear(q);
    return sign;
}

bool sl_arc_check(const sl_angle *arc, sl_error *error)
{
    return (sl_angle_compare_pi(arc, 0, 1) > 0 && sl_angle_compare_pi(arc, 2, 1) <= 0) ||
           sl_fail(error, 0, "the arc must be above 0 and at most 2*pi (in radians)");
}
