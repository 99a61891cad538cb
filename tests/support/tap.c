#include "tests/support/tap.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

#include "certify/core/ball.h"

static int test_count;

bool tap_check(bool passed, const char *format, ...)
{
    printf("%s %d - ", passed ? "ok" : "not ok", ++test_count);
    va_list arguments;
    va_start(arguments, format);
    vprintf(format, arguments);
    va_end(arguments);
    putchar('\n');
    fflush(stdout);
    return passed;
}

void tap_note(const char *format, ...)
{
    fputs("# ", stdout);
    va_list arguments;
    va_start(arguments, format);
    vprintf(format, arguments);
    va_end(arguments);
    putchar('\n');
}

int tap_done(void)
{
    flint_cleanup();
    printf("1..%d\n", test_count);
    return test_count > 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}

/* SplitMix64, which gives the same stream on every platform. */
uint64_t test_random(void)
{
    static uint64_t state;
    static bool seeded;
    if (!seeded) {
        const char *seed = getenv("SHORELINE_TEST_SEED");
        state = seed != NULL ? strtoull(seed, NULL, 10) : 1957;
        tap_note("SHORELINE_TEST_SEED=%llu", (unsigned long long)state);
        seeded = true;
    }
    uint64_t z = state += 0x9E3779B97F4A7C15U;
    z = (z ^ z >> 30) * 0xBF58476D1CE4E5B9U;
    z = (z ^ z >> 27) * 0x94D049BB133111EBU;
    return z ^ z >> 31;
}

long test_random_below(long limit)
{
    return (long)(test_random() % (uint64_t)limit);
}

double test_random_between(double low, double high)
{
    return low + (high - low) * (double)(test_random() >> 11) * 0x1p-53;
}

bool enclosure_near(const sl_enclosure *x, const char *expected, const char *tolerance)
{
    mpq_t centre, radius, low, high;
    mpq_inits(centre, radius, low, high, NULL);
    sl_error error;
    bool near = x != NULL && x->known && sl_rational_parse(centre, expected, &error) &&
                sl_rational_parse(radius, tolerance, &error);
    mpq_sub(low, centre, radius);
    mpq_add(high, centre, radius);
    near =
        near && mpq_cmp(low, x->lo) <= 0 && mpq_cmp(x->lo, x->hi) <= 0 && mpq_cmp(x->hi, high) <= 0;
    if (!near && x != NULL && x->known)
        tap_note("[%.17g, %.17g] is not within %s of %s", mpq_get_d(x->lo), mpq_get_d(x->hi),
                 tolerance, expected);
    mpq_clears(centre, radius, low, high, NULL);
    return near;
}

bool enclosure_contains(const sl_enclosure *x, const mpq_t value)
{
    return x != NULL && x->known && mpq_cmp(x->lo, value) <= 0 && mpq_cmp(value, x->hi) <= 0;
}

bool certify_text(sl_certificate *certificate, const char *text, long digits, sl_engines engines)
{
    const sl_check_options options = {.digits = digits, .engines = engines};
    sl_error error;
    sl_certificate_init(certificate);
    if (sl_certificate_parse(certificate, text, strlen(text), &error) &&
        sl_certificate_check(certificate, &options, &error))
        return true;
    tap_note("line %ld: %s", error.line, error.message);
    return false;
}
