/* The MPFI engine for lower bounds: by itself, against Arb, and in the hull of both. */
#include <string.h>

#include "certify/core/memory.h"
#include "certify/optimum_mpfi/engine.h"
#include "certify/optimum_mpfi/square.h"
#include "tests/optimum/problems.h"

static bool square_is_right(size_t count, mp_bitcnt_t bits, bool is_extreme)
{
    mpz_ptr p = sl_integers_new(count), square = sl_integers_new(2 * count - 1);
    for (size_t i = 0; i < count; i++) {
        mpz_set_si(p + i, is_extreme ? 1 : test_random_below(2001) - 1000);
        mpz_mul_2exp(p + i, p + i, bits);
        mpz_sub_ui(p + i, p + i, (unsigned long)test_random_below(2));
        if (is_extreme && i % 2 == 1)
            mpz_neg(p + i, p + i);
    }
    sl_integers_square(square, p, count);
    for (size_t i = 0; i < count; i++)
        for (size_t j = 0; j < count; j++)
            mpz_submul(square + i + j, p + i, p + j);
    bool right = true;
    for (size_t i = 0; i < 2 * count - 1; i++)
        right = right && mpz_sgn(square + i) == 0;
    sl_integers_free(p, count);
    sl_integers_free(square, 2 * count - 1);
    return right;
}

static void test_squares(void)
{
    bool right = true;
    for (size_t i = 0; i < 400; i++)
        right &= square_is_right(1 + i % 37, (mp_bitcnt_t)test_random_below(90), i % 4 == 0);
    tap_check(right, "squares of signed polynomials are the schoolbook ones");
}

static const sl_enclosure *quantity(const sl_certificate *certificate, sl_optimum_key key)
{
    return &certificate->optimum_result.quantity[key];
}

static bool overlap(const sl_certificate *a, const sl_certificate *b)
{
    bool all = true;
    for (sl_optimum_key key = 0; key < SL_OPTIMUM_QUANTITY_COUNT; key++)
        all = all && sl_enclosure_overlaps(quantity(a, key), quantity(b, key));
    return all;
}

/* The claims that `optimum` writes come from the value's enclosure. Those of files that were
 * checked by Arb alone stay proved only if MPFI's is no wider. */
static void test_against_arb(const char *arc, const char *lambda)
{
    optimum_proof proof;
    sl_certificate arb, mpfi;
    bool ok = prove(&proof, arc, lambda, 0, 20);
    ok = certify_text(&arb, proof.text.data, 20, SL_ENGINES_ARB) && ok;
    ok = certify_text(&mpfi, proof.text.data, 20, SL_ENGINES_MPFI) && ok;
    const sl_enclosure *value = quantity(&mpfi, SL_OPTIMUM_VALUE);
    tap_check(ok && mpfi.verdict == SL_PROVED && overlap(&arb, &mpfi) &&
                  enclosure_contains(quantity(&arb, SL_OPTIMUM_VALUE), value->lo) &&
                  enclosure_contains(quantity(&arb, SL_OPTIMUM_VALUE), value->hi) &&
                  sl_enclosure_within(quantity(&mpfi, SL_OPTIMUM_CLEARANCE), 3),
              "MPFI alone agrees with Arb on the arc %s at lambda %s", arc, lambda);
    sl_certificate_clear(&arb);
    sl_certificate_clear(&mpfi);
    optimum_proof_clear(&proof);
}

static bool check_rows(sl_certificate *certificate, const char *arc, const char *lambda,
                       const char *rows)
{
    char *text = text_format("shoreline-certificate 1\nkind optimum\nproblem ordered\narc %s\n"
                             "lambda %s\ndigits 0\n%s\nend\n",
                             arc, lambda, rows);
    const bool ok = certify_text(certificate, text, 0, SL_ENGINES_MPFI);
    sl_free(text);
    return ok;
}

/* Moves one coefficient or width by a random amount. Every enclosure must still be true. */
static void test_damage(const char *arc, const char *lambda)
{
    optimum_proof truth, crude;
    bool sound = prove(&truth, arc, lambda, 0, 20);
    sound = prove(&crude, arc, lambda, 0, 6) && sound;
    const sl_optimum *optimum = &crude.certificate.optimum;
    size_t enclosed = 0;
    for (size_t trial = 0; sound && trial < 60; trial++) {
        text_buffer rows = {0};
        const size_t moved =
            (size_t)test_random_below((long)(optimum->numbers.count + 9 * optimum->piece_count));
        const double shift = test_random_between(-0.3, 0.3) / (double)(1 << test_random_below(16));
        text_appendf(&rows, "pieces %zu", optimum->piece_count);
        for (size_t i = 0; i < optimum->piece_count; i++) {
            const sl_piece *piece = &optimum->pieces[i];
            const bool is_width =
                moved >= optimum->numbers.count && moved % optimum->piece_count == i;
            text_appendf(&rows, "\nwidth %.12e\ncoefficients %zu",
                         mpq_get_d(piece->width) * (is_width ? 1 + shift : 1), piece->count);
            for (size_t j = piece->first; j < piece->first + piece->count; j++)
                text_appendf(&rows, "\n%.12e",
                             strtod(sl_numbers_text(&optimum->numbers, j), NULL) +
                                 (j == moved ? shift : 0));
        }
        sl_certificate damaged;
        sound = check_rows(&damaged, arc, lambda, rows.data);
        if (quantity(&damaged, SL_OPTIMUM_VALUE)->known) {
            enclosed++;
            sound = sound && overlap(&damaged, &truth.certificate);
        }
        sl_certificate_clear(&damaged);
        sl_free(rows.data);
    }
    tap_check(sound && enclosed >= 15, "damaged pieces give no false enclosure: arc %s, lambda %s",
              arc, lambda);
    optimum_proof_clear(&truth);
    optimum_proof_clear(&crude);
}

/* On the arc 3 at lambda = 0.9999, however poor q is. */
static void test_crude(const char *name, const char *rows)
{
    optimum_proof truth;
    sl_certificate crude;
    bool ok = prove(&truth, "3", "0.9999", 0, 10);
    ok = check_rows(&crude, "3", "0.9999", rows) && ok;
    tap_check(ok && overlap(&crude, &truth.certificate), "%s: true enclosures", name);
    sl_certificate_clear(&crude);
    optimum_proof_clear(&truth);
}

static void test_obstacle(const char *name, const char *arc, const char *rows, const char *cause)
{
    sl_certificate certificate;
    const bool ok = check_rows(&certificate, arc, "1/2", rows);
    tap_check(ok && certificate.verdict == SL_UNDECIDED &&
                  !quantity(&certificate, SL_OPTIMUM_VALUE)->known &&
                  strstr(certificate.optimum_result.obstacle.message, cause) != NULL,
              "%s proves nothing", name);
    sl_certificate_clear(&certificate);
}

static void test_claim(const char *arc, const char *claim, sl_verdict expected)
{
    char *rows = text_format("claim %s\npieces 0", claim);
    sl_certificate certificate;
    const bool ok = check_rows(&certificate, arc, "1", rows);
    tap_check(ok && certificate.verdict == expected, "arc %s: %s is %s", arc, claim,
              sl_verdict_name(expected));
    sl_certificate_clear(&certificate);
    sl_free(rows);
}

static long added_below, added_above;

static bool shifted_engine(sl_enclosure *quantities, const sl_optimum *optimum,
                           const sl_check_options *options, sl_error *obstacle)
{
    const bool ok = sl_iv_optimum_engine(quantities, optimum, options, obstacle);
    mpq_set_si(quantities[SL_OPTIMUM_VALUE].lo, 2 + added_below, 1);
    mpq_set_si(quantities[SL_OPTIMUM_VALUE].hi, 2 + added_above, 1);
    return ok;
}

static bool failing_engine(sl_enclosure *quantities, const sl_optimum *optimum,
                           const sl_check_options *options, sl_error *obstacle)
{
    (void)quantities, (void)optimum, (void)options;
    return sl_fail(obstacle, 0, "no");
}

typedef enum { IS_PROVED, IS_WIDE, IS_UNKNOWN, IS_AN_ERROR } outcome;

/* The value is exactly 2. */
static outcome with_second_engine(sl_optimum_engine *second, long below, long above)
{
    added_below = below;
    added_above = above;
    sl_certificate certificate;
    check_rows(&certificate, "2*pi/3", "1", "claim value >= 2\npieces 0");
    sl_optimum_result result;
    sl_optimum_result_init(&result);
    sl_error error;
    const bool ok = sl_optimum_check_with(&result, &certificate.optimum, sl_iv_optimum_engine,
                                          second, &(sl_check_options){0}, &error);
    outcome seen = result.verdict == SL_PROVED ? IS_PROVED : IS_WIDE;
    if (seen == IS_WIDE && sl_optimum_quantity(&result, "value") == NULL)
        seen = !ok && strstr(error.message, "DISAGREE on value") ? IS_AN_ERROR : IS_UNKNOWN;
    sl_optimum_result_clear(&result);
    sl_certificate_clear(&certificate);
    return seen;
}

int main(void)
{
    test_squares();
    const char *const arcs[] = {"pi - 3.14159", "1", "2.2", "3*pi/4", "2.5", "pi", "2*pi"};
    const char *const lambdas[] = {"0", "1/3", "0.9999", "1"};
    for (size_t i = 0; i < sizeof arcs / sizeof *arcs; i++)
        for (size_t j = 0; j < sizeof lambdas / sizeof *lambdas; j++)
            test_against_arb(arcs[i], lambdas[j]);
    test_damage("2*pi", "0");
    test_damage("3", "0.8");

    test_crude("no pieces", "pieces 0");
    test_crude("q = 0", "pieces 1\nwidth 1.4\ncoefficients 1\n0");
    test_crude("q above w", "pieces 1\nwidth 1.4\ncoefficients 2\n9\n1");
    test_crude("a steep q", "pieces 1\nwidth 1.4\ncoefficients 2\n0\n40");
    test_crude("a flat start", "pieces 1\nwidth 1.4\ncoefficients 3\n0\n0\n0.01");
    test_crude("a jump", "pieces 2\nwidth 1\ncoefficients 2\n0\n0.5\n"
                         "width 0.4\ncoefficients 2\n0\n0.28");
    test_crude("a flat end", "pieces 1\nwidth 1.4\ncoefficients 4\n0\n0.7\n0.1\n-0.3");
    test_obstacle("a negative q", "3", "pieces 1\nwidth 1\ncoefficients 2\n-1e-9\n1", "rising");
    test_obstacle("a falling q", "3", "pieces 1\nwidth 1\ncoefficients 3\n0\n1\n-0.51", "rising");
    test_obstacle("a dip in q", "3", "pieces 1\nwidth 1\ncoefficients 4\n0\n1\n-2\n1", "rising");
    test_obstacle("theta = 0", "3", "pieces 1\nwidth 3\ncoefficients 1\n0", "no theta");
    test_obstacle("theta = pi/2", "pi + 1", "pieces 1\nwidth 1\ncoefficients 1\n0", "no theta");

    test_claim("2*pi/3", "value <= 2", SL_PROVED);
    test_claim("2*pi/3", "value <= 1.999999999999999999999999999999", SL_REFUTED);
    test_claim("pi - 0.75", "theta >= 0.75", SL_PROVED);
    test_claim("5*pi/6", "clearance <= 0", SL_PROVED);
    test_claim("1e-300", "clearance <= 1e-600", SL_PROVED);
    test_claim("2*pi", "value >= 6.397242236757", SL_REFUTED);
    test_claim("2*pi", "value >= 6.397242236756", SL_PROVED);

    tap_check(with_second_engine(shifted_engine, 0, 0) == IS_PROVED, "engines that agree prove");
    tap_check(with_second_engine(shifted_engine, -1, 0) == IS_WIDE, "the result is the hull");
    tap_check(with_second_engine(failing_engine, 0, 0) == IS_UNKNOWN, "both must enclose");
    tap_check(with_second_engine(shifted_engine, 1, 1) == IS_AN_ERROR, "a conflict is an error");
    return tap_done();
}
