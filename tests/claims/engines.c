/* Each engine's enclosure over a box holds the values at its points, even at a few bits, where an
 * end that is rounded the wrong way shows. */
#include "certify/claims/enclosures/evaluate.h"
#include "certify/claims/enclosures/second.h"
#include "tests/claims/claim_text.h"
#include "tests/support/tap.h"

/* x is a multiple of 1/GRID, which COARSE bits hold exactly. */
enum { COARSE = 10, FINE = 300, GRID = 64, BOXES = 60 };

static const char *const bounded[] = {
    "x^2",
    "x^7",
    "sqrt(x)",
    "x^(1/3)",
    "asin(x)",
    "atan(x)",
    "exp(x)",
    "sin(9*x)",
    "cos(9*x)",
    "log(x + 3)",
    "1/(x + 3)",
    "pi*x + 1/3",
    "max(x, 1/2)",
    "max(-1/2, x)",
    "if(x >= 0, 1, 2)",
    "if(x > 0, 1, 2)",
    "if(x >= 1/2, x, -3)",
};

/* Over [-1, 1] */
static const char *const unbounded[] = {
    "1/x",
    "atan(1/x)",
    "max(1/x, 1)",
    "max(1, 1/x)",
    "1/(1/x)",
    "if(1/x >= 0, 1, 2)",
    "if(x >= 0, 1/x, 2)",
    "if(x >= 0, 2, 1/x)",
    "length(\"unread.cert\")",
};

static void assign(sl_pool *pool, slong middle, ulong radius)
{
    arb_t x;
    arb_init(x);
    arb_set_si(x, middle);
    mag_set_ui(arb_radref(x), radius);
    arb_mul_2exp_si(x, x, -6);
    sl_assign(pool, 0, x);
    arb_clear(x);
}

static bool holds_values(sl_expr e, slong middle, slong radius)
{
    sl_second_engine second = {0};
    arb_t ball, value;
    mpfr_t point;
    arb_init(ball);
    arb_init(value);
    mpfr_init2(point, FINE);
    assign(e->pool, middle, (ulong)radius);
    sl_evaluate(ball, e, COARSE);
    mpfi_srcptr interval = sl_second_opinion(&second, e, ball, COARSE);
    bool ok = arb_is_finite(ball) && interval != NULL && !second.disagreed;
    for (slong x = middle - radius; x <= middle + radius && ok; x++) {
        assign(e->pool, x, 0);
        sl_evaluate(value, e, FINE);
        arf_get_mpfr(point, arb_midref(value), MPFR_RNDN);
        ok = arb_contains_mpfr(ball, point) && mpfi_is_inside_fr(point, interval);
    }
    sl_second_engine_clear(&second);
    arb_clear(ball);
    arb_clear(value);
    mpfr_clear(point);
    return ok;
}

static bool holds_on_all_boxes(sl_expr e)
{
    bool ok = holds_values(e, 0, 0) && holds_values(e, 8, 8) && holds_values(e, -8, 8);
    for (int i = 0; i < BOXES && ok; i++)
        ok = holds_values(e, test_random_below(2 * GRID + 17) - GRID - 8,
                          test_random_below(2) * test_random_below(16));
    return ok;
}

static bool has_no_bounds(sl_expr e)
{
    sl_second_engine second = {0};
    arb_t ball;
    arb_init(ball);
    assign(e->pool, 0, GRID);
    sl_evaluate(ball, e, COARSE);
    const bool ok = !arb_is_finite(ball) && sl_second_opinion(&second, e, ball, COARSE) == NULL;
    sl_second_engine_clear(&second);
    arb_clear(ball);
    return ok;
}

/* The ball for a constant, which is not finite if `value` is NULL. */
static bool encloses(workbench *w, const char *constant, const char *value)
{
    arb_t ball, exact;
    arb_init(ball);
    arb_init(exact);
    sl_evaluate(ball, read_expr(w, constant), 64);
    if (value != NULL)
        sl_evaluate(exact, read_expr(w, value), FINE);
    const bool ok = value != NULL ? arb_contains(ball, exact) && arb_rel_accuracy_bits(ball) > 40
                                  : !arb_is_finite(ball);
    arb_clear(ball);
    arb_clear(exact);
    return ok;
}

static const char *const constants[][2] = {
    {"root(t^2 - 2, t, -1, 2)", "sqrt(2)"},
    {"root(t^2 + 1, t, -1, 2)", NULL},
    {"integral(if(t < 1/3, 1, 2), t, 0, 1)", "5/3"},
    {"integral(if(0*t >= 0, 1, 2) + if(sin(pi) >= 0, exp(9*t), 0), t, 0, 1)", "1 + (exp(9) - 1)/9"},
    {"integral(if(1/(t - 1/3) > 0, 1, 2), t, 0, 1)", NULL},
    {"integral(root(y^3 + y - t, y, -1, 3), t, 0, 2)", "5/4"},
    {"integral(root(y^2 - t, y, 0, 3), t, 1/100, 4)", "2/3*(8 - 1/1000)"},
};

/* x is `middle`, give or take `width` and `height` times i, all in 64ths. */
static const struct {
    bool is_holomorphic;
    const char *e;
    slong middle;
    ulong width, height;
} complex_balls[] = {
    {true, "sqrt(x) + log(x)", 64, 32, 32},
    {false, "sqrt(x)", 64, 64, 1},
    {false, "log(x)", -64, 1, 1},
    {true, "asin(x)", 0, 16, 16},
    {false, "asin(x)", 60, 4, 1},
    {false, "asin(x)", 128, 1, 1},
    {true, "atan(x)", 0, 16, 16},
    {true, "atan(x)", 256, 1, 128},
    {false, "atan(x)", 0, 1, 128},
    {true, "max(x, 0) + if(x > 0, x, 1)", 64, 32, 32},
    {false, "max(x, 0)", 0, 1, 1},
    {false, "if(x > 0, 1, 2)", 0, 1, 1},
    {true, "x*sqrt(sin(pi/7)^2 - sin(6*pi/7)^2) + if(sqrt(2)^2 > 2, x, 1)", 0, 1, 1},
    {false, "minimum(x*t, t, 0, 1)", 64, 1, 1},
    {true, "root(t^2 - x, t, 0, 3)", 256, 4, 4},
    {false, "root(t^3 + t - x, t, -3, 3)", 0, 1, 32}, /* it branches at 2i/sqrt(27) */
    {false, "root(t - x + log(t)^0, t, 1/8, 3)", 128, 48, 1},
};

static bool has_complex_ball(sl_expr e, slong middle, ulong width, ulong height)
{
    acb_t z;
    acb_init(z);
    acb_set_si(z, middle);
    mag_set_ui(arb_radref(acb_realref(z)), width);
    mag_set_ui(arb_radref(acb_imagref(z)), height);
    acb_mul_2exp_si(z, z, -6);
    sl_assign_complex(e->pool, 0, z);
    sl_evaluate_complex(z, e, 64);
    const bool is_finite = acb_is_finite(z);
    acb_clear(z);
    return is_finite;
}

int main(void)
{
    workbench w;
    workbench_init(&w);
    for (size_t i = 0; i < sizeof bounded / sizeof *bounded; i++)
        tap_check(holds_on_all_boxes(read_expr(&w, bounded[i])), "both hold %s", bounded[i]);
    for (size_t i = 0; i < sizeof unbounded / sizeof *unbounded; i++)
        tap_check(has_no_bounds(read_expr(&w, unbounded[i])), "neither bounds %s", unbounded[i]);
    for (size_t i = 0; i < sizeof constants / sizeof *constants; i++)
        tap_check(encloses(&w, constants[i][0], constants[i][1]), "%s is %s", constants[i][0],
                  constants[i][1] != NULL ? constants[i][1] : "given no ball");
    for (size_t i = 0; i < sizeof complex_balls / sizeof *complex_balls; i++)
        tap_check(has_complex_ball(read_expr(&w, complex_balls[i].e), complex_balls[i].middle,
                                   complex_balls[i].width,
                                   complex_balls[i].height) == complex_balls[i].is_holomorphic,
                  "%s is %s near %ld/64", complex_balls[i].e,
                  complex_balls[i].is_holomorphic ? "holomorphic" : "given no complex ball",
                  (long)complex_balls[i].middle);
    workbench_clear(&w);
    flint_cleanup();
    return tap_done();
}
