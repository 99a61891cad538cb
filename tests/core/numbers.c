/* Exact numbers and angles: what is read, what is refused, and what is written back. */
#include <string.h>

#include "certify/core/memory.h"
#include "tests/support/tap.h"

static void check_rational(const char *text, const char *fraction, const char *written)
{
    mpq_t value, expected;
    mpq_inits(value, expected, NULL);
    mpq_set_str(expected, fraction, 10);
    sl_error error;
    const bool read = sl_rational_parse(value, text, &error);
    char *back = sl_rational_text(value);
    tap_check(read && mpq_equal(value, expected) && strcmp(back, written) == 0,
              "%s is exactly %s, written %s", text, fraction, written);
    sl_free(back);
    mpq_clears(value, expected, NULL);
}

static void check_refused_rational(const char *text, const char *cause)
{
    mpq_t value;
    mpq_init(value);
    sl_error error, early;
    size_t digits;
    tap_check(!sl_rational_parse(value, text, &error) && strstr(error.message, cause) != NULL &&
                  !sl_rational_check(&digits, text, &early),
              "'%.30s' is refused: %s", text, cause);
    mpq_clear(value);
}

static void check_angle(const char *text, const char *written)
{
    sl_angle angle, again;
    sl_angle_init(&angle);
    sl_angle_init(&again);
    sl_error error;
    const bool read = sl_angle_parse(&angle, text, &error);
    char *back = sl_angle_text(&angle);
    if (written == NULL)
        tap_check(!read, "'%s' is no angle", text);
    else
        tap_check(read && strcmp(back, written) == 0 && sl_angle_parse(&again, back, &error) &&
                      mpq_equal(angle.offset, again.offset) && mpq_equal(angle.pis, again.pis),
                  "the angle %s is %s", text, written);
    sl_free(back);
    sl_angle_clear(&angle);
    sl_angle_clear(&again);
}

static void check_order(const char *text, long numerator, unsigned long denominator, int sign)
{
    sl_angle angle;
    sl_angle_init(&angle);
    sl_error error;
    tap_check(sl_angle_parse(&angle, text, &error) &&
                  sl_angle_compare_pi(&angle, numerator, denominator) == sign,
              "%.30s - %ld*pi/%lu has sign %d", text, numerator, denominator, sign);
    sl_angle_clear(&angle);
}

static void check_rationals(void)
{
    check_rational("0.1", "1/10", "0.1");
    check_rational("-1e-3", "-1/1000", "-0.001");
    check_rational("+.5E+2", "50", "50");
    check_rational("5.", "5", "5");
    check_rational("-0", "0", "0");
    check_rational("4/6", "2/3", "2/3");
    check_rational("1.5/0.25e2", "3/50", "0.06");
    check_rational("-1/8", "-1/8", "-0.125");
    check_rational("1234567890123456789.0123456789012345678901e1",
                   "12345678901234567890123456789012345678901/1000000000000000000000",
                   "12345678901234567890.123456789012345678901");
    check_rational("1e40", "10000000000000000000000000000000000000000",
                   "10000000000000000000000000000000000000000");

    const char *const not_numbers[] = {"", ".", "-", "--1", "nan", "inf", "1/-2", "1/", "pi"};
    for (size_t i = 0; i < sizeof not_numbers / sizeof *not_numbers; i++)
        check_refused_rational(not_numbers[i], "expected a number");
    const char *const with_tails[] = {"1e", "1e+", "1.2.3", "0x10", "1/2/3", "1 "};
    for (size_t i = 0; i < sizeof with_tails / sizeof *with_tails; i++)
        check_refused_rational(with_tails[i], "is not a number");
    check_refused_rational("0,5", "comma");
    check_refused_rational("1/0.00e5", "divides by zero");
    check_refused_rational("1e20001", "limit");
    check_refused_rational("1e-99999999999999999999999", "limit");
    static char long_number[20002];
    memset(long_number, '1', 20001);
    check_refused_rational(long_number, "limit");

    size_t count;
    sl_error error;
    tap_check(sl_rational_check(&count, long_number + 1, &error) && count == 20000 &&
                  sl_rational_check(&count, "1e20000", &error) && count == 20001,
              "numbers at the limits are read");
    tap_check(sl_count_parse(&count, "0120", 120, &error) && count == 120, "a count at its limit");
    tap_check(
        !sl_count_parse(&count, "121", 120, &error) && !sl_count_parse(&count, "7", 5, &error) &&
            !sl_count_parse(&count, "18446744073709551617", 120, &error) &&
            !sl_count_parse(&count, "", 120, &error) && !sl_count_parse(&count, "-1", 120, &error),
        "counts that are too large, empty or signed are refused");
}

static void check_angles(void)
{
    const char *const forms[][2] = {{"pi", "pi"},
                                    {"2PI", "2*pi"},
                                    {" 2 * pi ", "2*pi"},
                                    {"5*pi/6", "5*pi/6"},
                                    {"2/3*pi", "2*pi/3"},
                                    {"0.5\xCF\x80", "pi/2"},
                                    {"pi/2 - 1e-3", "pi/2-0.001"},
                                    {"-pi+4", "-1*pi+4"},
                                    {"pi*2", "2*pi"},
                                    {"2/3", "2/3"},
                                    {"2/3pi", NULL},
                                    {"1/pi", NULL},
                                    {"pi*pi", NULL},
                                    {"pipi", NULL},
                                    {"pi/0", NULL},
                                    {"pi 2", NULL},
                                    {"pi+", NULL},
                                    {"90deg", NULL},
                                    {"", NULL},
                                    {"1*1*1*1*1*1*1*1*1", NULL}};
    for (size_t i = 0; i < sizeof forms / sizeof *forms; i++)
        check_angle(forms[i][0], forms[i][1]);

    check_order("pi/2", 2, 4, 0);
    check_order("pi/2+1e-5000", 1, 2, 1);
    check_order("pi/2-1e-5000", 1, 2, -1);
    check_order("3.14159265358979323846264338327950288419716939937510", 1, 1, -1);
    check_order("3.14159265358979323846264338327950288419716939937511", 1, 1, 1);
    check_order("2*pi-3.14159265358979323846264338327950288419716939937510", 1, 1, 1);
    check_order("2*pi-3.14159265358979323846264338327950288419716939937511", 1, 1, -1);
    /* pi rounded down and up to 64 bits, where the comparison starts */
    check_order("14488038916154245684/4611686018427387904", 1, 1, -1);
    check_order("14488038916154245685/4611686018427387904", 1, 1, 1);
}

int main(void)
{
    check_rationals();
    check_angles();
    return tap_done();
}
