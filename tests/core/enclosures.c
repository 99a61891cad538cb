/* Enclosures: verdicts at the edges, outward printing, and the passage to and from balls. */
#include <string.h>

#include "certify/core/ball.h"
#include "certify/core/memory.h"
#include "tests/support/tap.h"

static sl_enclosure x, y;
static mpq_t value;

static const sl_enclosure *set(sl_enclosure *target, const char *lo, const char *hi)
{
    sl_error error;
    target->known =
        sl_rational_parse(target->lo, lo, &error) && sl_rational_parse(target->hi, hi, &error);
    return target;
}

/* `expected` has a letter for each of < <= = >= >, against the bound 1. */
static void check_verdicts(const char *lo, const char *hi, const char *expected)
{
    char found[6] = "";
    set(&x, lo, hi);
    mpq_set_ui(value, 1, 1);
    for (sl_relation r = SL_LESS; r <= SL_GREATER; r++)
        found[r] = sl_verdict_name(sl_enclosure_decide(&x, r, value))[0];
    tap_check(strcmp(found, expected) == 0, "[%s, %s] against 1 gives %s", lo, hi, expected);
}

static void check_text(const char *lo, const char *hi, long digits, const char *expected_lo,
                       const char *expected_hi)
{
    char *below, *above;
    sl_enclosure_text(&below, &above, set(&x, lo, hi), digits);
    tap_check(strcmp(below, expected_lo) == 0 && strcmp(above, expected_hi) == 0,
              "[%s, %s] to %ld digits prints as [%s, %s]", lo, hi, digits, below, above);
    sl_free(below);
    sl_free(above);
}

static void check_comparisons(void)
{
    check_verdicts("0", "0.9", "pprrr");
    check_verdicts("0", "1", "upuur");
    check_verdicts("1", "1", "rpppr");
    check_verdicts("0", "2", "uuuuu");
    check_verdicts("1", "2", "ruupu");
    check_verdicts("1.1", "2", "rrrpp");
    check_verdicts("1.1", "unknown", "uuuuu"); /* its stale ends would decide everything */

    tap_check(sl_enclosure_overlaps(set(&x, "0", "1"), set(&y, "1", "2")) &&
                  sl_enclosure_overlaps(&y, &x),
              "enclosures that touch overlap");
    tap_check(!sl_enclosure_overlaps(&x, set(&y, "1.001", "2")) && !sl_enclosure_overlaps(&y, &x),
              "enclosures apart do not");
    sl_enclosure_join(&x, &y);
    sl_enclosure_join(&y, &x);
    tap_check(mpq_sgn(y.lo) == 0 && mpq_cmp_ui(y.hi, 2, 1) == 0 && mpq_equal(x.lo, y.lo) &&
                  mpq_equal(x.hi, y.hi),
              "a join is the hull");
    y.known = false;
    tap_check(!sl_enclosure_overlaps(&x, &y) && !sl_enclosure_overlaps(&y, &x) &&
                  !sl_enclosure_within(set(&y, "2", "unknown"), 0),
              "an unknown enclosure passes nothing");
    sl_enclosure_join(&x, &y);
    sl_enclosure_join(&y, set(&x, "0", "1"));
    sl_enclosure_join(&x, &y);
    tap_check(!x.known && !y.known, "a join with an unknown enclosure is unknown");
    tap_check(sl_enclosure_within(set(&x, "1", "1.01"), 2) &&
                  !sl_enclosure_within(set(&x, "1", "1.0100001"), 2),
              "widths are compared exactly");

    bool table_holds = true;
    for (sl_verdict a = SL_UNDECIDED; a <= SL_REFUTED; a++)
        for (sl_verdict b = SL_UNDECIDED; b <= SL_REFUTED; b++)
            table_holds &= sl_verdict_name(sl_verdict_and(a, b))[0] == "uuruprrrr"[3 * a + b];
    tap_check(table_holds, "a conjunction is proved only if both parts are");
}

static void check_random_balls(void)
{
    arb_t ball, again;
    arb_init(ball);
    arb_init(again);
    bool contained = true;
    for (int i = 0; i < 2000; i++) {
        mpq_set_si(value, test_random_below(2000001) - 1000000,
                   1 + (unsigned long)test_random_below(999));
        mpq_canonicalize(value);
        sl_ball_set_rational(ball, value, 2 + test_random_below(200));
        sl_enclosure_set_ball(&x, ball);
        sl_ball_set_enclosure(again, &x, 2 + test_random_below(200));
        contained &= enclosure_contains(&x, value) && arb_contains(again, ball);
    }
    tap_check(contained, "random rationals stay inside their balls and enclosures");
    arb_clear(ball);
    arb_clear(again);
}

static void check_extreme_balls(void)
{
    arb_t ball;
    arb_init(ball);
    arb_indeterminate(ball);
    sl_enclosure_set_ball(&x, ball);
    sl_ball_set_enclosure(ball, &x, 64);
    tap_check(!x.known && !arb_is_finite(ball), "NaN is unknown, and unknown is NaN");
    mag_zero(arb_radref(ball));
    sl_enclosure_set_ball(&x, ball);
    tap_check(!x.known, "so is NaN with no radius");
    arb_zero_pm_inf(ball);
    sl_enclosure_set_ball(&x, ball);
    tap_check(!x.known, "an infinite radius is unknown");
    arb_one(ball);
    arb_mul_2exp_si(ball, ball, 1L << 30);
    sl_enclosure_set_ball(&x, ball);
    tap_check(!x.known, "a huge value is unknown");
    arb_inv(ball, ball, 64);
    sl_enclosure_set_ball(&x, ball);
    tap_check(x.known && mpq_sgn(x.lo) == 0 && mpq_sgn(x.hi) > 0, "a tiny value rounds outward");
    arb_neg(ball, ball);
    sl_enclosure_set_ball(&x, ball);
    tap_check(x.known && mpq_sgn(x.lo) < 0 && mpq_sgn(x.hi) == 0, "so does its negative");
    arb_clear(ball);
}

int main(void)
{
    sl_enclosure_init(&x);
    sl_enclosure_init(&y);
    mpq_init(value);
    check_comparisons();
    check_text("2.718281", "2.718282", 3, "2.718", "2.719");
    check_text("-0.000271", "-0.000270", 3, "-0.001", "0.000");
    check_text("7.999999", "8.000001", 3, "7.9999", "8.0001");
    check_text("8", "8", 2, "8.00", "8.00");
    check_text("1/3", "1/3", 0, "0", "1");
    check_random_balls();
    check_extreme_balls();
    sl_enclosure_clear(&x);
    sl_enclosure_clear(&y);
    mpq_clear(value);
    return tap_done();
}
