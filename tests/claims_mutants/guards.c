/* The conditions under which a rule, or the prover itself, must decline. */
#include "certify/claims/rules.h"

#include "certify/claims/exact.h"
#include "certify/claims/field.h"
#include "tests/claims_mutants/claim_text.h"
#include "tests/support/tap.h"

static sl_verdict as_identity(sl_prover *prover, const sl_goal *goal)
{
    sl_expr f = sl_closed_form(prover, goal->f, &goal->domain, SL_ALL_BINDERS);
    return sl_is_identically_zero(f) ? SL_PROVED : SL_UNDECIDED;
}

static sl_verdict by_form(sl_prover *prover, const sl_goal *goal)
{
    (void)prover;
    return sl_is_plainly_nonnegative(goal->f) ? SL_PROVED : SL_UNDECIDED;
}

static sl_verdict rising_in_x(sl_prover *prover, const sl_goal *goal)
{
    sl_goal slope, face;
    return sl_monotone_goals(&slope, &face, prover, goal, 0, SL_LOW) &&
                   sl_shows_weak(prover, slope.f, &slope.domain) &&
                   sl_shows_weak(prover, face.f, &face.domain)
               ? SL_PROVED
               : SL_UNDECIDED;
}

static const struct {
    sl_rule *rule;
    const char *reason, *claim;
} declined[] = {
    {as_identity, "a smaller value just past the guess", "argmin(cos(x) - 1e-60*x, x, 0, 4) = pi"},
    {as_identity, "a degree past the limit", "forall x in [0, 1]: x^5000 + x = 0"},
    {as_identity, "the same in a logarithm", "forall x in [0, 1]: log(1 + x^5000) = 0"},
    {as_identity, "the same in a sine", "forall x in [0, 1]: sin(x^5000) = 0"},
    {by_form, "a wave with a negative weight", "forall x in [0, 2]: 1 - 2*sin(x) >= 0"},
    {by_form, "the larger of two bounds", "forall x in [0, 2]: 1 - max(2*sin(x), 0) >= 0"},
    {sl_rule_factors, "no operands", "forall x in [-1, 1]: x >= 0"},
    {sl_rule_factorise, "more parts than it has room for",
     "forall x in [1, 2]: x + sin(x) + cos(x) + exp(x) + log(x) + atan(x) + sqrt(x) + sin(2*x) + "
     "cos(2*x) + exp(2*x) + log(2*x) + atan(2*x) + sqrt(2*x) >= 20"},
    {sl_rule_branches, "no maximum", "forall x in [-1, 1]: x >= 0"},
    {sl_rule_bisect, "nothing to halve", "forall x in [-1, -1]: x >= 0"},
    {sl_rule_denominators, "a negative divisor that samples cannot tell from 0",
     "forall x in [1, 2]: 1/(sin(x)^2 + cos(x)^2 - 1 - 1e-60*x) >= 0"},
    {rising_in_x, "a later range that moves with the variable",
     "forall x in [0, 1], y in [0, x]: 0.5 + x - 2*y >= 0"},
    {sl_rule_convex, "a kink",
     "forall x in [-1, 1], y in [-1, 1]: x^2 + y^2 >= 10*max(0, x - 1/2)"},
    {sl_rule_convex, "no value at the critical point",
     "forall x in (0, 1], y in [-1, 1]: x^2 + y^2 + 0*log(x) >= 0"},
    {sl_rule_convex, "a domain that is no rectangle",
     "forall x in [0, 1], y in [0, 2 + x]: x^2 + y^2 >= 0"},
    {sl_rule_convex, "a critical point outside",
     "forall x in [1.5e-20, 1], y in [-1, 1]: x^3 - 3e-20*x^2 + y^2 >= 0"},
    {sl_rule_convex, "a point that is only nearly critical",
     "forall x in [-1, 1], y in [-1, 1]: x^2 + y^2 + (sin(1)^2 + cos(1)^2 - 1 + 1e-60)*x >= 0"},
};

static bool proves(sl_rule *rule, const char *claim)
{
    sl_claim_file file;
    const sl_goal goal = read_goal(&file, claim);
    sl_prover prover = sl_prover_at_level(file.pool, 0);
    const bool proved = rule(&prover, &goal) == SL_PROVED;
    sl_claim_file_clear(&file);
    return proved;
}

static void check_signs(const sl_prover *prover)
{
    const sl_point none = {0};
    sl_expr zero = sl_ratio(prover->pool, 0, 1), two = sl_ratio(prover->pool, 2, 1);
    sl_expr blurred_zero = sl_sub(sl_power(sl_sqrt(two), 2), two);
    tap_check(sl_sign_at(prover, two, &none) == 1 && sl_sign_at(prover, sl_neg(two), &none) == -1,
              "a number has its sign");
    tap_check(sl_sign_at(prover, zero, &none) == 0, "0 has neither sign");
    tap_check(sl_sign_at(prover, blurred_zero, &none) == 0, "nor has a ball around 0");
    tap_check(sl_sign_at(prover, sl_div(two, zero), &none) == SL_NO_SIGN, "2/0 is not finite");
}

static void check_limits(sl_prover *prover)
{
    sl_pool *pool = prover->pool;
    sl_expr zero = sl_ratio(pool, 0, 1), one = sl_ratio(pool, 1, 1);
    const sl_domain broken = {1, {sl_closed_range(zero, pool->invalid)}};
    tap_check(!sl_shows_weak(prover, one, &broken), "nothing holds on a range that was not built");

    sl_domain full = {.count = SL_MAX_RANGES};
    for (int i = 0; i < full.count; i++)
        full.range[i] = sl_closed_range(zero, one);
    sl_expr integral = sl_make(SL_INTEGRAL, 0, sl_variable(pool, 0), zero, one);
    tap_check(!sl_shows_defined(prover, integral, &full), "a body needs room for its variable");

    sl_expr sum = zero;
    for (int i = 0; i < 2 * SL_ATOMS; i++)
        sum = sl_add(sum, sl_max(sl_variable(pool, 0), sl_ratio(pool, i, 1)));
    tap_check(!sl_is_identically_zero(sl_sub(sl_scale(sum, 2, 1), sl_add(sum, sum))),
              "an identity needs room for its atoms");

    prover->fuel = 0;
    tap_check(!sl_shows_weak(prover, one, &(sl_domain){0}), "a proof needs fuel");
}

int main(void)
{
    for (size_t i = 0; i < sizeof declined / sizeof *declined; i++)
        tap_check(!proves(declined[i].rule, declined[i].claim), "declined for %s: %s",
                  declined[i].reason, declined[i].claim);
    tap_check(proves(rising_in_x, "forall x in [0, 1], y in [0, 1]: 2 + x - 2*y >= 0"),
              "monotonicity applies on a rectangle");
    tap_check(proves(sl_rule_convex, "forall x in [0, 1], y in [0, 2]: x^2 + y^2 >= 0"),
              "so does convexity");
    sl_pool *pool = sl_pool_new();
    sl_prover prover = sl_prover_at_level(pool, 0);
    check_signs(&prover);
    check_limits(&prover);
    sl_pool_free(pool);
    flint_cleanup();
    return tap_done();
}
