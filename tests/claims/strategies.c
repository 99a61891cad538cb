/* Each strategy by itself. In a whole proof, branch and bound or another strategy would hide one
 * whose theorems the kernel does not accept. */
#include "src/prover/strategies.h"

#include "certify/claims/identities/exact.h"
#include "certify/claims/identities/field.h"
#include "src/prover/bounds.h"
#include "src/prover/closed_form.h"
#include "src/prover/defined.h"
#include "tests/claims/claim_text.h"
#include "tests/support/tap.h"

enum { FUEL = 1500 };

typedef struct {
    const char *name;
    sl_strategy *strategy;
    bool holds;
    const char *claim;
} example;

static sl_attempt identity(sl_prover *prover, const sl_goal *goal)
{
    return sl_found(
        sl_rule_identity(goal->domain, sl_defined(prover, goal->f, goal->domain), NULL, 0));
}

static sl_attempt closed_form(sl_prover *prover, const sl_goal *goal)
{
    const sl_equation closed = sl_closed_form(prover, goal->f, goal->domain, SL_ALL_BINDERS);
    sl_theorem zero = identity(prover, &(sl_goal){closed.form, false, goal->domain}).theorem;
    return sl_found(
        sl_rule_rewrite(goal->domain, goal->f, goal->f, closed.form, closed.equal, zero));
}

static sl_attempt resolve_max(sl_prover *prover, const sl_goal *goal)
{
    sl_attempt result = {0};
    sl_resolve_max(&result, prover, goal);
    return result;
}

#define YES(rule, claim)                                                                           \
    {                                                                                              \
#rule, rule, true, claim                                                                   \
    }
#define NO(rule, claim)                                                                            \
    {                                                                                              \
#rule, rule, false, claim                                                                  \
    }

static const example examples[] = {
    YES(identity, "forall x in [0, 1]: sin(x + pi/4)*sqrt(2) = sin(x) + cos(x)"),
    NO(identity, "forall x in [0, 1]: sin(x + pi/4)*sqrt(2) = sin(x) - cos(x)"),
    NO(identity, "forall x in [0, 1]: sin(x/2) = sin(x/3)"),
    NO(identity, "forall x in [0, 1]: exp(x) = cos(x) + sin(x)"),
    NO(identity, "forall x in [-1, 1]: sqrt(x^2) = x"),
    NO(identity, "forall x in [1, 2]: sqrt(x) = x^(1/3)"),
    NO(identity, "forall x in [1, 2]: sqrt(x) = sqrt(1/x)"),
    YES(identity, "forall x in [1, 2]: log(1/x^2) = -2*log(x)"),
    NO(identity, "forall x in [1, 2]: log(1/x^2) = 2*log(x)"),
    NO(identity, "forall x in [0, 1]: asin(x) = atan(x)"),
    YES(identity, "forall x in [0, 1]: sin(atan(x)) = x/sqrt(1 + x^2)"),
    NO(identity, "forall x in [0, 1]: sin(atan(x)) = x"),
    NO(identity, "sqrt(2) = -sqrt(2)"),
    NO(identity, "pi*sqrt(2) = sqrt(2)"),
    YES(sl_by_plain_form, "forall x in [-1, 1]: x^2 + abs(x)*exp(x) >= 0"),
    NO(sl_by_plain_form, "forall x in [-1, 1]: x^3 >= 0"),
    NO(sl_by_plain_form, "forall x in [-1, 1]: x^2*x >= 0"),
    NO(sl_by_plain_form, "forall x in [-1, 1]: max(x, 2*x) >= 0"),
    NO(sl_by_plain_form, "3 - pi >= 0"),
    NO(sl_by_plain_form, "pi - 4 >= 0"),
    YES(sl_by_operands, "forall x in [0, 1]: (x - 1)*log(1 - x/2) >= 0"),
    NO(sl_by_operands, "forall x in [0, 1]: (x - 1)*log(1 + x) >= 0"),
    NO(sl_by_operands, "forall x in [-1, 1]: x^2 > 0"),
    NO(sl_by_operands, "forall x in [1, 2]: -x^2 >= 0"),
    NO(sl_by_operands, "forall x in [1, 2]: -exp(x) >= 0"),
    NO(sl_by_operands, "forall x in [0.5, 2]: log(x) >= 0"),
    NO(sl_by_operands, "forall x in [0, 1]: x + sin(x) > 0"),
    NO(sl_by_operands, "forall x in [0, 1]: x + sin(x - 0.01) >= 0"),
    YES(sl_by_factorising, "forall x in [0, 2]: x^2 - 2*x*cos(x) + cos(x)^2 >= 0"),
    NO(sl_by_factorising, "forall x in [0, 2]: 2*x*cos(x) - x^2 - cos(x)^2 >= 0"),
    YES(sl_by_denominators, "forall x in [-1, 0): 1/x^2 + 1/x >= 0"),
    NO(sl_by_denominators, "forall x in [-1, 0): 1/x >= 0"),
    NO(sl_by_denominators, "forall x in [-1, 0): 1/(1/x) >= 0"),
    YES(sl_by_squaring, "forall x in [0, 1]: sqrt(x) >= x"),
    NO(sl_by_squaring, "forall x in [0, 1]: -sqrt(x) >= x"),
    NO(sl_by_squaring, "forall x in [1, 2]: sqrt(x) >= x"),
    NO(sl_by_squaring, "forall x in [0, 1]: x >= sqrt(x)"),
    YES(sl_by_branches, "forall x in [-1, 1]: abs(x) >= x"),
    NO(sl_by_branches, "forall x in [-1, 1]: x >= abs(x)"),
    NO(sl_by_branches, "forall x in [-1, 1]: x*abs(x) >= x^2"),
    YES(sl_by_tight_face, "forall x in (0, 1]: x > sin(x)"),
    NO(sl_by_tight_face, "forall x in [0, 1]: x > sin(x)"),
    NO(sl_by_tight_face, "forall x in [0, 4]: sin(x) >= 0"),
    NO(sl_by_tight_face, "forall x in (0, 1], y in [0, 1]: x*y > 0"),
    YES(sl_by_monotonicity, "forall x in (0, 1]: 1/x > 0.9"),
    NO(sl_by_monotonicity, "forall x in (0, 1]: log(x) >= -1"),
    NO(sl_by_monotonicity, "forall x in [0, 1]: x >= 0.1"),
    NO(sl_by_monotonicity, "forall x in [0, 1], y in [0, x]: 0.5 + x - 2*y >= 0"),
    YES(sl_by_convexity, "forall x in [-1, 1], y in [-1, 1]: x^2 + x*y + y^2 >= 0"),
    NO(sl_by_convexity, "forall x in [-1, 1], y in [-1, 1]: x^2 + 3*x*y + y^2 >= 0"),
    NO(sl_by_convexity, "forall x in [-1, 1], y in [-1, 1]: -x^2 - y^2 >= 0"),
    NO(sl_by_convexity, "forall x in [-1, 1], y in [-1, 1]: x^2 + y^2 > 0"),
    NO(sl_by_convexity, "forall x in [-1, 1], y in [-1, 1]: x^2 + y^2 + 1e-60*x + cos(y) >= 1"),
    YES(sl_by_special_point, "forall x in [-1, 2]: exp(x) >= 1 + x"),
    NO(sl_by_special_point, "forall x in [-1, 2]: x^3 >= 0"),
    NO(sl_by_special_point, "forall x in [-1, 2]: -x^3 >= 0"),
    YES(sl_by_bisection, "forall x in [0, 1]: x >= 0"),
    NO(sl_by_bisection, "forall x in [0, 1]: (x - 1/2)^2 > 0"),
    NO(sl_by_bisection, "forall x in [0, 1]: x < 0.9"),
    YES(sl_by_minimum, "forall x in [0, 1]: exp(x) >= minimum(exp(t), t, 0, 1)"),
    NO(sl_by_minimum, "forall x in [0, 1]: exp(x) > minimum(exp(t), t, 0, 1)"),
    NO(sl_by_minimum, "forall x in [-1, 1]: exp(x) >= minimum(exp(t), t, 0, 1)"),
    NO(sl_by_minimum, "forall x in [0, 2]: exp(-x) >= minimum(exp(-t), t, 0, 1)"),
    YES(closed_form, "integral(1/x, x, -2, -1) = -log(2)"),
    NO(closed_form, "integral((x + 1e-60*x^2)/(1 + x^2), x, 0, 1) = (1 + 1e-60)*log(2)/2"),
    YES(closed_form, "minimum(x^2, x, -1, 2) = 0"),
    NO(closed_form, "minimum(cos(x) + 1e-60*x, x, 0, 4) = 1e-60*pi - 1"),
    NO(closed_form, "argmin(-x^2, x, -1, 1) = 1"),
    NO(closed_form, "argmin(cos(x) - 1e-60*x, x, 0, 4) = pi"),
    NO(identity, "forall x in [0, 1]: x^5000 + x = 0"),
    NO(identity, "forall x in [0, 1]: log(1 + x^5000) = 0"),
    NO(identity, "forall x in [0, 1]: sin(x^5000) = 0"),
    YES(sl_by_plain_form, "forall x in [0, 2]: 3 - max(2*sin(x), 0) + cos(x^2) >= 0"),
    NO(sl_by_plain_form, "forall x in [0, 2]: 1 - 2*sin(x) >= 0"),
    NO(sl_by_plain_form, "forall x in [0, 2]: 1 - max(2*sin(x), 0) >= 0"),
    YES(sl_by_operands, "forall x in [-1, 0): x^2 > 0"),
    NO(sl_by_operands, "forall x in [-1, 1]: x >= 0"),
    NO(sl_by_branches, "forall x in [-1, 1]: x >= 0"),
    NO(sl_by_bisection, "forall x in [-1, -1]: x >= 0"),
    NO(sl_by_denominators, "forall x in [1, 2]: 1/(sin(x)^2 + cos(x)^2 - 1 - 1e-60*x) >= 0"),
    YES(sl_by_tight_face, "forall x in [0, 1], y in [0, x]: sqrt(y) + x*y >= 0"),
    NO(sl_by_convexity, "forall x in [-1, 1], y in [-1, 1]: x^2 + y^2 >= 10*max(0, x - 1/2)"),
    YES(resolve_max, "forall x in [1, 2], y in [0, max(x, 1/2)]: y <= x"),
    YES(resolve_max, "forall x in [1, 2], y in (min(x, 3), 4]: y > x"),
    NO(resolve_max, "forall x in [0, 2], y in [0, max(x, 1/2)]: y <= x"),
    YES(identity, "forall x in [0, 1]: 3*sin(asin(x)/3) - 4*sin(asin(x)/3)^3 = x"),
    NO(identity, "forall x in [0, 1]: 3*sin(asin(x)/3) - 4*sin(asin(x)/3)^3 = -x"),
    NO(identity, "forall x in [0, 1]: sin(asin(x)/3) = x"),
    YES(identity, "forall x in [1, 2]: exp(2*log(x)/3)^3 = x^2"),
    NO(identity, "forall x in [1, 2]: exp(2*log(x)/3)^3 = x"),
    NO(identity, "forall x in [1, 2]: exp(log(x)/2)^3 = x^3"),
    YES(identity, "forall x in [0, 1]: 2*cos(atan(x)/2)^2 = 1 + 1/sqrt(1 + x^2)"),
    NO(identity, "forall x in [0, 1]: 2*cos(atan(x)/2)^2 = 1 + sqrt(1 - x^2)"),
    NO(identity, "forall x in [0, 1]: exp(atan(x)/2)^2 = x"),
    YES(sl_by_plain_form, "forall x in (0, 1]: x > 0"),
    NO(sl_by_plain_form, "forall x in [0, 1): x > 0"),
    YES(sl_by_inverse, "forall x in [0, 1]: exp(x) >= 1"),
    NO(sl_by_inverse, "forall x in [0, 1]: exp(x) > 1"),
    YES(sl_by_inverse, "forall x in [1, 2]: log(x) <= log(2)"),
    YES(sl_by_inverse, "forall x in (0, 8]: x^(1/3) > 0"),
    YES(sl_by_inverse, "forall x in [0, 8): x^(1/3) < 2"),
    NO(sl_by_inverse, "forall x in [0, 1]: sqrt(x) <= -1"),
    YES(sl_by_inverse, "forall x in [1/2, 1]: asin(x) >= pi/6"),
    YES(sl_by_inverse, "forall x in [-1, 1]: asin(x) < 2"),
    NO(sl_by_inverse, "forall x in [1/2, 1]: asin(x) >= 5*pi/6"),
    YES(sl_by_inverse, "forall x in [0, 1): atan(x) < pi/4"),
    NO(sl_by_inverse, "forall x in [0, 1]: atan(x) <= -3*pi/4"),
    YES(sl_by_logarithm, "forall x in (0, 1]: exp(-1/x) <= x"),
    NO(sl_by_logarithm, "forall x in (0, 1]: exp(-1/x) <= x/3"),
    YES(sl_by_lone_log, "forall x in (0, 1/4]: x*log(x) > -1"),
    NO(sl_by_lone_log, "forall x in (0, 1/4]: x*log(x) > -1/3"),
    YES(sl_by_cancelling, "forall x in [0, 1]: exp(x) + 1 > exp(x)"),
    NO(sl_by_cancelling, "forall x in [0, 1]: exp(x) + x > exp(x)"),
    YES(sl_by_simpler_forms, "forall x in [0, 1]: asin(sin(x)) <= x"),
    NO(sl_by_simpler_forms, "forall x in [-1.58, 1]: asin(sin(x)) <= x"),
    YES(sl_by_expanding, "forall x in [1, 2]: log(3*x^2) <= log(3) + 2*log(x)"),
    NO(sl_by_expanding, "forall x in [-0.01, 2]: sqrt(x^2) <= x"),
    YES(sl_by_bounded_part, "forall x in (0, 1]: x*sin(1/x) <= x"),
    NO(sl_by_bounded_part, "forall x in (0, 1]: x*sin(1/x) < x"),
    YES(sl_by_share, "forall x in (0, 1], y in [0, x]: y^2/x <= x"),
    NO(sl_by_share, "forall x in (0, 1], y in [0, x]: y^2/x < x"),
    YES(sl_by_corner, "forall x in [0, 1), y in [0, 2]: (1 - x)/(1 - x + y) > 0"),
    NO(sl_by_corner, "forall x in [0, 1), y in [0, 2]: (1 - x)/(1 - x + y) < 1"),
    YES(sl_by_only_part, "forall x in (0, 1], y in [0, 2]: sin(x + y) > 0"),
    NO(sl_by_only_part, "forall x in [0, 1], y in [0, 2]: sin(x + y) > 0"),
    NO(sl_by_only_part, "forall x in [0, 2], y in [0, 1]: cos(x*(2 - x) + y) > 0"),
    YES(sl_by_valley, "forall y in [0, 3], x in [1, 2]: y^2 >= 2*x*y - x^2"),
    NO(sl_by_valley, "forall x in [1, 2], y in [0, 3]: (y - x)^3 >= 0"),
    YES(sl_by_both_branches, "forall x in [-1, 1]: abs(x) <= 1"),
    NO(sl_by_both_branches, "forall x in [-2, 1]: abs(x) <= 1"),
    YES(sl_by_scale, "forall x in [0, 1e9]: x + 1 > 0"),
    NO(sl_by_scale, "forall x in [-1e9, 1e9]: x^2 > 0"),
    YES(sl_by_values, "minimum(minimum(x + y, y, 0, x), x, 1, 2) >= 1"),
    NO(sl_by_values, "minimum(minimum(x + y, y, 0, x), x, 1, 2) > 1"),
    YES(sl_by_values, "minimum(minimum(x + y, y, 0, x), x, 1, 2) < 1.01"),
    NO(sl_by_values, "minimum(minimum(x + y, y, 0, x), x, 1, 2) < 1"),
    YES(sl_by_critical_point, "minimum(sin(x)/x, x, 4, 5) <= cos(argmin(sin(x)/x, x, 4, 5))"),
    NO(sl_by_critical_point,
       "minimum(sin(x)/x, x, 4, 5) <= cos(argmin(sin(x)/x, x, 4, 5)) - 1e-60"),
    YES(sl_by_pieces, "integral(sin(x^2), x, 0, 250) > 0.6"),
    NO(sl_by_pieces, "integral(sin(x), x, 0, 1) > 0.5"),
};

static bool behaves(const example *e)
{
    workbench w;
    workbench_init(&w);
    const sl_goal goal = read_goal(&w, e->claim);
    w.prover.fuel = FUEL;
    const bool proved = sl_shows(e->strategy(&w.prover, &goal).theorem, goal.domain,
                                 (sl_condition){goal.f, sl_above_zero(goal.strict)});
    workbench_clear(&w);
    return proved == e->holds;
}

/* The signs that sl_bound gives the low or the high margin of e. */
static bool has_bound(const char *e, sl_side side, const char *margin, sl_signs signs)
{
    workbench w;
    workbench_init(&w);
    sl_domain d = read_domain(&w, "x in (0, inf)");
    sl_theorem bound = sl_bound(&w.prover, d, prove_text(&w, d, e, SL_ANY_SIGN), side);
    const bool ok = sl_shows(bound, d, (sl_condition){read_expr(&w, margin), signs});
    workbench_clear(&w);
    return ok;
}

static bool log_has_signs(const char *ranges, sl_signs signs)
{
    workbench w;
    workbench_init(&w);
    sl_domain d = read_domain(&w, ranges);
    sl_theorem defined = prove_text(&w, d, "log(1/x)", SL_ANY_SIGN);
    sl_theorem log = sl_increasing(&w.prover, d, defined, prove_text(&w, d, "1/x - 1", signs));
    const bool ok = log != NULL && sl_statement_of(log).signs == signs;
    workbench_clear(&w);
    return ok;
}

static void check_bounds(void)
{
    static const struct {
        const char *e, *margins[2];
        sl_signs signs;
    } bounds[] = {{"sin(1/x)", {"1 + sin(1/x)", "1 - sin(1/x)"}, SL_NONNEGATIVE},
                  {"cos(1/2)", {"1 + cos(1/2)", "1 - cos(1/2)"}, SL_NONNEGATIVE},
                  {"atan(log(x))", {"pi/2 + atan(log(x))", "pi/2 - atan(log(x))"}, SL_POSITIVE},
                  {"max(x, 1/x)", {"max(x, 1/x) - x", "max(x, 1/x) - 1/x"}, SL_NONNEGATIVE},
                  {"max(2, 1)", {"max(2, 1) - 2", "max(2, 1) - 1"}, SL_NONNEGATIVE}};
    for (size_t i = 0; i < sizeof bounds / sizeof *bounds; i++)
        for (sl_side side = SL_LOW; side <= SL_HIGH; side++)
            tap_check(has_bound(bounds[i].e, side, bounds[i].margins[side], bounds[i].signs),
                      "the sign of %s is derived", bounds[i].margins[side]);
    tap_check(!has_bound("exp(-x)", SL_HIGH, "1 - exp(-x)", SL_ANY_SIGN), "exp has no such bound");
    tap_check(
        log_has_signs("x in (0, 1)", SL_POSITIVE) && log_has_signs("x in (0, 1]", SL_NONNEGATIVE) &&
            log_has_signs("x in [1, 1]", SL_ZERO) && log_has_signs("x in [1, 2]", SL_NONPOSITIVE) &&
            log_has_signs("x in (1, 2]", SL_NEGATIVE),
        "so is that of a log");
}

static void check_limits(void)
{
    workbench w;
    workbench_init(&w);
    sl_expr sum = read_expr(&w, "0"), one = read_expr(&w, "1");
    for (int i = 0; i < 2 * SL_ATOMS; i++)
        sum = sl_add(sum, sl_max(read_expr(&w, "x"), sl_ratio(w.pool, i, 1)));
    tap_check(!sl_is_identically_zero(sl_sub(sl_scale(sum, 2, 1), sl_add(sum, sum)), NULL, 0),
              "an identity needs room for its atoms");
    w.prover.fuel = 0;
    tap_check(sl_prove_weak(&w.prover, one, sl_no_variables(w.kernel)) == NULL,
              "a search needs fuel");
    workbench_clear(&w);
}

int main(void)
{
    for (size_t i = 0; i < sizeof examples / sizeof *examples; i++)
        tap_check(behaves(&examples[i]), "%s %s %s", examples[i].name,
                  examples[i].holds ? "proves" : "does not prove", examples[i].claim);
    check_bounds();
    check_limits();
    flint_cleanup();
    return tap_done();
}
