/* The engine's own interval functions contain what MPFR computes with many more bits. */
#include <math.h>

#include "certify/engine_mpfi/plane.h"
#include "tests/support/tap.h"

enum { TRIALS = 2000, FINE = 400 };

static bool contains(mpfi_srcptr x, mpfr_srcptr value)
{
    return mpfr_lessequal_p(&x->left, value) && mpfr_lessequal_p(value, &x->right);
}

/* The direction of a wide interval holds that of each end. */
static bool direction_holds(sl_plane *plane, double angle, double width)
{
    sl_vector direction;
    mpfi_t range;
    sl_iv_inits(plane->prec, direction.x, direction.y, range, NULL);
    mpfi_interv_d(range, angle, angle + width);
    sl_vector_set_direction(&direction, range);
    MPFR_DECL_INIT(sine, FINE);
    MPFR_DECL_INIT(cosine, FINE);
    bool ok = true;
    for (int end = 0; end < 2; end++) {
        mpfr_sin_cos(sine, cosine, end == 0 ? &range->left : &range->right, MPFR_RNDN);
        ok = ok && contains(direction.x, cosine) && contains(direction.y, sine);
    }
    sl_iv_clears(direction.x, direction.y, range, NULL);
    return ok;
}

static bool span_holds(sl_plane *plane, double angle, double width)
{
    sl_vector from, to;
    mpfi_t value;
    sl_iv_inits(plane->prec, from.x, from.y, to.x, to.y, value, NULL);
    const double end = angle + width;
    mpfi_set_d(value, angle);
    sl_vector_set_direction(&from, value);
    mpfi_set_d(value, end);
    sl_vector_set_direction(&to, value);
    sl_plane_span(value, &from, &to, plane);
    MPFR_DECL_INIT(exact, FINE);
    mpfr_set_d(exact, end, MPFR_RNDN);
    mpfr_sub_d(exact, exact, angle, MPFR_RNDN);
    const bool ok = contains(value, exact);
    sl_iv_clears(from.x, from.y, to.x, to.y, value, NULL);
    return ok;
}

static bool log_ratio_holds(sl_plane *plane, double exponent, double change)
{
    mpfi_t x, y, value;
    sl_iv_inits(plane->prec, x, y, value, NULL);
    const double top = exp(exponent), bottom = exp(exponent + (exponent > 3 ? change : -change));
    mpfi_set_d(x, top);
    mpfi_set_d(y, bottom);
    sl_plane_log_ratio(value, x, y, plane);
    MPFR_DECL_INIT(exact, FINE);
    mpfr_set_d(exact, top, MPFR_RNDN);
    mpfr_div_d(exact, exact, bottom, MPFR_RNDN);
    mpfr_log(exact, exact, MPFR_RNDN);
    const bool ok = contains(value, exact);
    sl_iv_clears(x, y, value, NULL);
    return ok;
}

static void check_function(const char *name, bool (*holds)(sl_plane *, double, double))
{
    int failures = 0;
    for (int i = 0; i < TRIALS; i++) {
        sl_plane plane;
        sl_plane_init(&plane, 12 + test_random_below(150));
        const double size = test_random_between(0, 3.14) / pow(10, (double)test_random_below(6));
        failures += !holds(&plane, test_random_between(0, 6.3), size);
        sl_plane_clear(&plane);
    }
    tap_check(failures == 0, "%s contains the true value", name);
}

static void check_nan(void)
{
    mpfi_t zero, one, bad, out;
    sl_iv_inits(64, zero, one, bad, out, NULL);
    mpfi_set_ui(one, 1);
    sl_iv_divide(bad, one, zero);
    tap_check(!sl_iv_is_finite(bad) && !sl_iv_is_positive(bad) && !sl_iv_less(bad, one) &&
                  !sl_iv_at_most(zero, bad),
              "a failed division passes no test");
    sl_iv_min(out, bad, one);
    sl_enclosure exported;
    sl_enclosure_init(&exported);
    sl_iv_export(&exported, out);
    tap_check(!exported.known, "and is not lost in a minimum, nor exported");
    sl_iv_intersect(out, zero, one);
    tap_check(!sl_iv_is_finite(out), "an empty intersection is no result");
    sl_enclosure_clear(&exported);
    sl_iv_clears(zero, one, bad, out, NULL);
}

int main(void)
{
    check_function("a direction", direction_holds);
    check_function("a span", span_holds);
    check_function("the logarithm of a ratio", log_ratio_holds);
    check_nan();
    return tap_done();
}
