#include "src/optimum/pieces.h"

#include <math.h>

#include "certify/core/memory.h"
#include "src/optimum/balance.h"
#include "src/optimum/decimal.h"
#include "src/optimum/series.h"

enum { GUARD_DIGITS = 5, GUARD_BITS = 64, LONGEST_STEP = 5 };

typedef struct {
    sl_weight weight;
    long digits;          /* b is followed to this many decimals */
    arb_poly_t expansion; /* of the slow solution; empty if there is none */
    arb_t b;              /* at the start of the next piece */
    arb_poly_t series;    /* of b there */
    long decimals;        /* of the next piece's coefficients */
    mpq_t width;          /* of the next piece */
    sl_dual_piece piece;  /* its q is the series scaled to that width */
    text_buffer text;
    size_t piece_count, coefficient_count;
} march;

/* The decimals to which b is followed, and the working precision. An error e in b moves theta by
 * about e/b', and by at most about sqrt(e). Where the path ends, b' is small if lambda is near 1,
 * or if lambda is near 0 and the arc near 2*pi/3. Where b' is small, w^2 - b^2 cancels too. */
static void choose_accuracy(long *digits, slong *prec, const sl_problem *problem)
{
    const long wanted = problem->digits + GUARD_DIGITS;
    sl_weight weight;
    arb_t excess;
    sl_weight_init(&weight, problem, sl_bits_for_digits(wanted) + GUARD_BITS);
    arb_init(excess);
    arb_const_pi(excess, weight.prec);
    arb_mul_si(excess, excess, -2, weight.prec);
    arb_addmul_ui(excess, weight.arc, 3, weight.prec);
    arb_add(excess, excess, weight.lambda, weight.prec);
    *digits = wanted + FLINT_MAX(zeros_of(excess, wanted), zeros_of(weight.slope, wanted));
    const long faint = arb_is_zero(weight.lambda) ? 0 : zeros_of(weight.lambda, *digits);
    const long cancelled = 2 * FLINT_MAX(faint, zeros_of(weight.slope, *digits));
    *prec = sl_bits_for_digits(*digits + FLINT_MIN(cancelled, *digits)) + GUARD_BITS;
    arb_clear(excess);
    sl_weight_clear(&weight);
}

static void march_init(march *m, const sl_problem *problem)
{
    *m = (march){0};
    slong prec;
    choose_accuracy(&m->digits, &prec, problem);
    sl_weight_init(&m->weight, problem, prec);
    arb_poly_init(m->expansion);
    arb_init(m->piece.start);
    arb_init(m->b);
    arb_poly_init(m->series);
    mpq_init(m->width);
    arb_poly_init(m->piece.q);
    arb_init(m->piece.width);
    const long slow_digits = m->digits + zeros_of(m->weight.slope, m->digits) + 3;
    if (!slow_expansion(m->expansion, &m->weight, sl_bits_for_digits(slow_digits)))
        arb_poly_zero(m->expansion);
}

static void march_clear(march *m)
{
    sl_weight_clear(&m->weight);
    arb_poly_clear(m->expansion);
    arb_clear(m->piece.start);
    arb_clear(m->b);
    arb_poly_clear(m->series);
    mpq_clear(m->width);
    arb_poly_clear(m->piece.q);
    arb_clear(m->piece.width);
    sl_free(m->text.data);
}

static bool has_reached_slow_solution(march *m)
{
    if (arb_poly_length(m->expansion) == 0)
        return false;
    slow_series(m->series, m->expansion, &m->weight, m->piece.start, 1);
    arb_ptr gap = m->series->coeffs;
    arb_sub(gap, gap, m->b, m->weight.prec);
    return arf_sgn(arb_midref(gap)) <= 0 || size_of(gap) < (double)-m->digits;
}

/* Sets the series, and the decimals it needs: the checker divides the residual by b'. */
static bool expand(march *m)
{
    const slong count = FLINT_MIN(2 * m->digits + 4, SL_MAX_COEFFICIENTS);
    if (has_reached_slow_solution(m))
        slow_series(m->series, m->expansion, &m->weight, m->piece.start, count);
    else if (!series_through(m->series, &m->weight, m->piece.start, m->b, count))
        return false;
    const bool starts_at_rest = arb_is_zero(m->series->coeffs + 1);
    m->decimals = m->digits + lround(log10((double)count)) + 1 +
                  (starts_at_rest ? 0 : zeros_of(m->series->coeffs + 1, m->digits));
    return true;
}

static void scale_series(march *m)
{
    arb_t power;
    arb_init(power);
    sl_ball_set_rational(m->piece.width, m->width, m->weight.prec);
    arb_one(power);
    arb_poly_set(m->piece.q, m->series);
    for (slong k = 0; k < arb_poly_length(m->piece.q); k++) {
        arb_mul(m->piece.q->coeffs + k, m->piece.q->coeffs + k, power, m->weight.prec);
        arb_mul(power, power, m->piece.width, m->weight.prec);
    }
    arb_clear(power);
}

/* Whether the checker will find b' above a quarter of its first term throughout the piece. */
static bool keeps_its_speed(const march *m)
{
    arb_poly_t speed;
    arf_t lo, hi;
    arb_poly_init(speed);
    arf_init(lo);
    arf_init(hi);
    arb_poly_derivative(speed, m->piece.q, 64);
    arb_poly_shift_right(speed, speed, arb_is_zero(speed->coeffs));
    sl_polynomial_range(lo, hi, speed, 64);
    arf_mul_2exp_si(lo, lo, 2);
    const bool ok = arf_cmp(lo, arb_midref(speed->coeffs)) >= 0;
    arb_poly_clear(speed);
    arf_clear(lo);
    arf_clear(hi);
    return ok;
}

/* The longest step of two digits at which the last terms are negligible and b' stays up. */
static void choose_width(march *m)
{
    const slong count = arb_poly_length(m->series);
    double size = log10(LONGEST_STEP);
    for (slong k = count - 4; k < count; k++)
        size = fmin(size, ((double)-m->decimals - size_of(m->series->coeffs + k)) / (double)k);
    mpz_t leading;
    mpz_init(leading);
    do {
        const double exponent = floor(size) - 1;
        mpz_set_d(leading, pow(10, size - exponent));
        set_decimal(m->width, leading, lround(exponent));
        scale_series(m);
        size -= 0.125;
    } while (!keeps_its_speed(m));
    mpz_clear(leading);
}

/* Cuts the piece where theta is best. Its width may become 0. */
static void shorten_last_piece(march *m)
{
    arb_t s;
    fmpz_t power;
    mpz_t whole;
    arb_init(s);
    fmpz_init(power);
    mpz_init(whole);
    find_balance(s, &m->piece, &m->weight, m->digits);
    arb_mul(s, s, m->piece.width, m->weight.prec);
    fmpz_ui_pow_ui(power, 10, (ulong)m->digits);
    scale_to_integer(whole, s, power);
    set_decimal(m->width, whole, -m->digits);
    scale_series(m);
    arb_clear(s);
    fmpz_clear(power);
    mpz_clear(whole);
}

static void write_piece(march *m)
{
    fmpz_t power;
    mpz_t whole;
    fmpz_init(power);
    mpz_init(whole);
    fmpz_ui_pow_ui(power, 10, (ulong)m->decimals);
    slong count = arb_poly_length(m->piece.q);
    while (count > 1 && size_of(m->piece.q->coeffs + count - 1) < (double)-m->decimals)
        count--;
    char *width = sl_rational_text(m->width);
    text_appendf(&m->text, "width %s\ncoefficients %ld\n", width, (long)count);
    sl_free(width);
    for (slong k = 0; k < count; k++) {
        scale_to_integer(whole, m->piece.q->coeffs + k, power);
        char *digits = sl_scaled_text(whole, 0);
        if (mpz_sgn(whole) == 0)
            text_appendf(&m->text, "0\n");
        else
            text_appendf(&m->text, "%se-%ld\n", digits, m->decimals);
        sl_free(digits);
    }
    m->piece_count++;
    m->coefficient_count += (size_t)count;
    fmpz_clear(power);
    mpz_clear(whole);
}

/* Writes one piece, and says whether another must follow. */
static bool take_step(march *m)
{
    if (!expand(m))
        return false;
    choose_width(m);
    arb_t g, x;
    arb_init(g);
    arb_init(x);
    arb_one(x);
    look_ahead(g, m->b, &m->piece, &m->weight, x);
    const bool goes_on = arb_is_positive(g);
    if (!goes_on)
        shorten_last_piece(m);
    if (mpq_sgn(m->width) > 0)
        write_piece(m);
    arb_add(m->piece.start, m->piece.start, m->piece.width, m->weight.prec);
    arb_clear(g);
    arb_clear(x);
    return goes_on;
}

/* With a tiny lambda the steps would start tiny too. While w is below the square root of the
 * error allowed, the piece 0 is good enough. */
static void skip_faint_start(march *m)
{
    const long zeros = m->digits / 2 + 1;
    if (arb_is_zero(m->weight.lambda) || size_of(m->weight.lambda) > (double)-zeros)
        return;
    mpz_set_ui(mpq_numref(m->width), 1);
    mpz_ui_pow_ui(mpq_denref(m->width), 10, (unsigned long)zeros);
    sl_ball_set_rational(m->piece.start, m->width, m->weight.prec);
    text_appendf(&m->text, "width 1e-%ld\ncoefficients 1\n0\n", zeros);
    m->piece_count++;
    m->coefficient_count++;
}

bool write_pieces(text_buffer *text, const sl_problem *problem, const sl_monitor *monitor,
                  sl_error *error)
{
    march m;
    march_init(&m, problem);
    skip_faint_start(&m);
    const size_t total = (size_t)(100 * arf_get_d(arb_midref(m.weight.arc), ARF_RND_UP));
    bool ok = true;
    while (ok && take_step(&m)) {
        sl_monitor_step(monitor, "searching, in hundredths of a radian",
                        (size_t)(100 * arf_get_d(arb_midref(m.piece.start), ARF_RND_DOWN)), total);
        ok = (m.piece_count < SL_MAX_PIECES &&
              sl_ordered_work_check(m.coefficient_count, (size_t)arb_poly_length(m.series),
                                    2 * (size_t)m.decimals, error)) ||
             sl_fail(error, 0,
                     "a certificate of %ld digits would be past the limit on its size; "
                     "ask for fewer",
                     problem->digits);
    }
    text_appendf(text, "pieces %zu\n", m.piece_count);
    if (m.piece_count > 0)
        text_append(text, m.text.data, m.text.size);
    march_clear(&m);
    return ok;
}
