/* Balls hold the true values, also for wide arguments, and are not finite where they must not be.
 */
#include "certify/claims/enclosures/evaluate.h"

#include "certify/claims/expressions/rewrite.h"
#include "certify/core/memory.h"
#include "src/cli/text.h"
#include "src/prover/sample.h"
#include "tests/claims/claim_text.h"
#include "tests/support/tap.h"

enum { PREC = 64, FINE_PREC = 400 };

/* In each, the right side at either end of the range is a value of the left side. */
static const char *const values[] = {
    "forall x in [-1, 2]: exp(x) = exp(x)",
    "forall x in [1, 2]: x^2 = x^2",
    "forall x in [-2, 1]: x^2 = 0",
    "forall x in [0, 2]: sqrt(x) = sqrt(x)",
    "forall x in [-1, 1]: asin(x) = x*pi/2",
    "forall x in [0.25, 0.5]: asin(x) = asin(x)",
    "forall x in [2, 3]: max(1, x) = x",
    "forall x in [1, 2]: 1/x = 1/x",
    "forall y in [0, 1]: minimum(x^2 + y, x, -1, 2) = y",
    "minimum(x, x, 0, 1) = 0",
    "minimum(x/3 + 1/3, x, 0, 1) = 1/3",
    "minimum(x^4 - 2*x^2, x, -0.5, 3) = -1",
    "minimum(abs(x - 1/3), x, 0, 1) = 0",
    "minimum(minimum(x^2 + x*y + y^2 - 3*x, y, -2, 2), x, 0, 3) = -3",
    "minimum(minimum(x^2 - y, y, 0, x), x, 0, 3) = -1/4",
    /* The inner minimiser jumps: at the least value, on an edge between pieces; or beside it. */
    "minimum(-minimum(-(y - x)^2, y, 0, 1), x, 0, 1) = 1/4",
    "argmin(-minimum(-(y - x)^2, y, 0, 1), x, 0, 0.9) = 1/2",
    "minimum(minimum(x^2 + x*y, y, -1, 2), x, -3, 3) = -1",
    "forall z in [1, 2]: minimum(z + minimum((x - 1)^2 + y, y, 0, 1), x, 0, 3) = z",
    "argmin(x, x, 0, 1) = 0",
    "argmin(x - x^2, x, 0, 1) = 0",
    "argmin(cos(x), x, 0, 10) = pi",
    "root(x^2 - 2, x, -1, 2) = sqrt(2)",
    "root(x, x, 0, 1) = 0",
    "forall y in [1, 2]: root(x^3 - y, x, 0, 2) = y^(1/3)",
    "integral(root(y^3 + y - t, y, -1, 3), t, 0, 2) = 5/4",
    "integral(integral(abs(y - 1/3)*exp(x), y, 0, 1), x, 0, 1) = 5*(e - 1)/18",
    "integral(integral(if(y < 1/3, x, x^2), y, 0, 1), x, 0, 3) = 15/2",
    "integral(integral(abs(y - x), y, 0, 1), x, 0, 1/2^20) = 1/2^21 - 1/2^41 + 1/(3*2^60)",
    "integral(asin(x), x, 0, 1) = pi/2 - 1",
    "integral(asin(x), x, 0, 0.99) = 0.99*asin(0.99) + sqrt(1 - 0.99^2) - 1",
    "integral(atan(x), x, 0, 9) = 9*atan(9) - log(82)/2",
};

static const char *const unbounded[] = {
    "forall x in [-1, 1]: 1/x = 0",
    "forall x in [-1, 1]: sqrt(1/x) = 0",
    "forall x in [-1, 1]: atan(1/x) = 0",
    "forall x in [-1, 1]: 1/(1/x) = 0",
    "forall x in [-1, 1]: 0*(1/x) = 0",
    "forall x in [-1, 1]: max(1, 1/x) = 0",
    "forall x in [0, 1]: exp(1e1000*x^2) = 0",
    "integral(1/x, x, -1, 2) = 0",
    "minimum(1/x, x, -1, 2) = 0",
    "minimum(minimum(x + 1/(y - x), y, 0, 0.1), x, -1, 2) = 0",
    "length(\"unread.cert\") = 0",
};

/* The ball comes in finite, so that a result which is never written shows. */
static bool is_finite(sl_expr e)
{
    arb_t ball;
    arb_init(ball);
    sl_evaluate(ball, e, PREC);
    const bool finite = arb_is_finite(ball);
    arb_clear(ball);
    return finite;
}

static bool left_is_finite(const char *claim)
{
    workbench w;
    workbench_init(&w);
    const sl_ranges *ranges = sl_ranges_of(read_goal(&w, claim).domain);
    sl_assign_ranges(ranges, PREC);
    const bool finite = is_finite(w.theory.claims->assertion.comparisons->left);
    workbench_clear(&w);
    return finite;
}

static bool encloses(const char *claim, const struct sl_adviser *adviser, int64_t deadline)
{
    workbench w;
    workbench_init(&w);
    const sl_ranges *ranges = sl_ranges_of(read_goal(&w, claim).domain);
    w.pool->adviser = adviser;
    w.pool->deadline = deadline;
    const sl_comparison *c = w.theory.claims->assertion.comparisons;
    arb_t ball, value;
    arb_init(ball);
    arb_init(value);
    sl_assign_ranges(ranges, PREC);
    sl_evaluate(ball, c->left, PREC);
    bool ok = arb_is_finite(ball) || adviser != &sl_usual_adviser;
    for (int side = SL_LOW; side <= SL_HIGH; side++) {
        sl_expr end = ranges->range->end[side];
        sl_evaluate(value, sl_substitute_all(c->right, &end, ranges->count), FINE_PREC);
        ok = ok && arb_is_finite(value) && arb_overlaps(ball, value);
    }
    arb_clear(ball);
    arb_clear(value);
    workbench_clear(&w);
    return ok;
}

static bool is_late_at_random(int64_t deadline)
{
    (void)deadline;
    return test_random_below(200) == 0;
}

static slong any_bits(sl_op op, int binders, slong accuracy, slong prec)
{
    (void)op, (void)binders, (void)accuracy;
    static const slong absurd[] = {WORD_MIN, -1, 0, 1, WORD_MAX};
    return test_random_below(2) ? absurd[test_random_below(5)] : 2 + test_random_below(prec);
}

static void any_limits(acb_calc_integrate_opt_t options, slong bits)
{
    options->eval_limit = 1 + test_random_below(4 * bits);
    options->depth_limit = 1 + test_random_below(bits);
}

/* Ends are halved and narrowed too, and one move is none. */
static bool any_moves(sl_move *moves, const sl_survey *survey)
{
    for (size_t i = 0; i < survey->count; i++)
        moves[i] = (sl_move)test_random_below(SL_HALVE + 2);
    return survey->count < 12 && test_random_below(10) != 0;
}

static bool holds_on_any_advice(const char *claim)
{
    static const struct sl_adviser careless = {is_late_at_random, any_bits, any_limits, any_moves};
    bool ok = true;
    for (int i = 0; i < 10 && ok; i++)
        ok = encloses(claim, &careless, 0);
    return ok;
}

/* Rounding lets a piece reach past the range, where these functions have a smaller value. */
static bool minima_stay_in_range(void)
{
    bool ok = true;
    for (int bits = 20; bits <= 62 && ok; bits++) {
        for (int cubic = -3; cubic <= 3 && ok; cubic++) {
            char *claim =
                text_format("minimum(x^2 + %d*x^3/11 + x*2^-%d, x, 0, 1) = 0", cubic, bits);
            ok = encloses(claim, &sl_usual_adviser, 0);
            sl_free(claim);
        }
    }
    return ok;
}

static void check_nodes(void)
{
    sl_pool *pool = sl_pool_new(&sl_usual_adviser);
    tap_check(!is_finite(pool->invalid), "what could not be built has no value");
    tap_check(!is_finite(sl_make(SL_POW, 0, sl_pi(pool), sl_pi(pool), NULL)),
              "nor has a power that the parser did not settle");

    /* More numbers than buckets, so that some share one. */
    bool distinct = true;
    pool->most_work = SIZE_MAX;
    for (slong n = 1; n <= 66000 && distinct; n++)
        distinct = sl_is_integer(sl_ratio(pool, n, 1), n) &&
                   fmpz_equal_si(fmpq_numref(sl_scale(sl_pi(pool), n, 1)->pis), n);
    tap_check(distinct, "numbers with the same hash stay apart");
    sl_pool_free(pool);
}

int main(void)
{
    for (size_t i = 0; i < sizeof values / sizeof *values; i++)
        tap_check(encloses(values[i], &sl_usual_adviser, 0), "the ball holds the value: %s",
                  values[i]);
    for (size_t i = 0; i < sizeof unbounded / sizeof *unbounded; i++)
        tap_check(!left_is_finite(unbounded[i]), "no finite ball: %s", unbounded[i]);
    tap_check(encloses("minimum(x^2 - x, x, 0, 1) = -1/4", &sl_usual_adviser, 1),
              "a minimum past its deadline is not taken from the ends");
    for (size_t i = 0; i < sizeof values / sizeof *values; i++)
        tap_check(holds_on_any_advice(values[i]), "whatever the advice: %s", values[i]);
    tap_check(minima_stay_in_range(), "a minimiser just outside the range does not count");
    check_nodes();
    flint_cleanup();
    return tap_done();
}
