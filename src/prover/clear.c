/* Clearing divisors and square roots. */
#include "src/prover/strategies.h"

#include "certify/core/memory.h"
#include "src/prover/algebra.h"
#include "src/prover/defined.h"
#include "src/prover/derived.h"
#include "src/prover/parts.h"
#include "src/prover/sample.h"

static sl_attempt prove(sl_prover *prover, const sl_goal *goal, sl_expr f)
{
    return sl_prove_sign(prover, f, goal->strict, goal->domain);
}

/* The numerator over each divisor, turned to be positive if its power is odd. */
static sl_theorem put_over(sl_prover *prover, sl_theorem theorem, const sl_fraction *fraction,
                           const sl_theorem *weak, sl_domain domain)
{
    for (int i = 0; i < fraction->count && theorem != NULL; i++) {
        if (fraction->powers[i] == 0)
            continue;
        sl_expr divisor = fraction->divisors[i];
        sl_theorem nonzero = sl_prove_aside(prover, (sl_condition){divisor, SL_NONZERO}, domain);
        if (weak[i] != NULL)
            nonzero = sl_rule_both(domain, weak[i],
                                   sl_subject(weak[i]) == divisor ? nonzero : sl_negated(nonzero));
        sl_theorem power = sl_raised(domain, nonzero, FLINT_ABS(fraction->powers[i]));
        theorem = fraction->powers[i] > 0 ? sl_quotient_of(domain, theorem, power)
                                          : sl_product(domain, theorem, power);
    }
    return theorem;
}

/* The numerator has no pole at an open end, so the other strategies reach it. */
sl_attempt sl_by_denominators(sl_prover *prover, const sl_goal *goal)
{
    sl_fraction fraction;
    sl_common_denominator(&fraction, goal->f);
    sl_expr numerator = fraction.numerator;
    if (fraction.count == 0 || numerator->op == SL_INVALID)
        return (sl_attempt){0};
    sl_theorem weak[SL_MAX_DIVISORS] = {0};
    for (int i = 0; i < fraction.count; i++) {
        if (fraction.powers[i] % 2 == 0)
            continue;
        const int sign = sl_orientation(prover, fraction.divisors[i], goal->domain);
        weak[i] = sl_prove_weak(prover, sl_scale(fraction.divisors[i], sign, 1), goal->domain);
        if (weak[i] == NULL)
            return (sl_attempt){0};
        numerator = sl_scale(numerator, sign, 1);
    }
    sl_attempt result = prove(prover, goal, numerator);
    sl_theorem quotient = put_over(prover, result.theorem, &fraction, weak, goal->domain);
    result.theorem = sl_rearranged(prover, goal->f, quotient, goal->domain, SL_BY_ARITHMETIC);
    return result;
}

/* Let f = a + b, where a >= 0 and `excess` is about a^2 - b^2 = f*(2a - f). If f were negative,
 * so would that be; and if f were 0, it would be 0. */
static sl_theorem by_larger_term(sl_prover *prover, const sl_goal *goal, sl_theorem a,
                                 sl_theorem excess)
{
    if (a == NULL || excess == NULL)
        return NULL;
    sl_domain domain = goal->domain;
    const sl_signs wanted = sl_above_zero(goal->strict);
    const int next = sl_ranges_of(domain)->given_count;
    sl_domain holds = sl_domain_assume(domain, (sl_condition){goal->f, wanted});
    sl_domain fails = sl_domain_assume(domain, (sl_condition){goal->f, SL_ANY_SIGN & ~wanted});
    sl_theorem f = sl_rule_given(fails, next);
    sl_theorem other = sl_sum(fails, sl_scaled(a, sl_ratio(prover->pool, 2, 1)), sl_negated(f));
    sl_frame frame;
    sl_enter(prover, &frame, excess);
    sl_theorem product =
        sl_rearranged(prover, sl_subject(excess), sl_product(fails, f, other), fails, SL_BY_ROOTS);
    sl_leave(prover);
    return sl_rule_cases(domain, goal->f, sl_defined(prover, goal->f, domain), wanted,
                         sl_rule_given(holds, next), sl_rule_both(fails, product, excess));
}

/* a + b*sqrt(u) has the sign of whichever term is the larger in size. */
static sl_attempt prove_surd(sl_prover *prover, const sl_goal *goal, sl_linear f, sl_expr root)
{
    sl_expr square = sl_power(f.plain, 2);
    sl_expr excess = sl_sub(square, sl_mul(sl_power(f.factor, 2), root->a));
    if (sl_orientation(prover, f.plain, goal->domain) > 0) {
        const sl_attempt term = prove(prover, goal, f.plain);
        sl_attempt result = term.theorem != NULL ? prove(prover, goal, excess) : term;
        result.theorem = by_larger_term(prover, goal, term.theorem, result.theorem);
        if (result.theorem != NULL || sl_orientation(prover, f.factor, goal->domain) < 0)
            return result;
    }
    const sl_attempt factor = prove(prover, goal, f.factor);
    sl_attempt result = factor.theorem != NULL ? prove(prover, goal, sl_neg(excess)) : factor;
    if (result.theorem == NULL)
        return result;
    sl_theorem size = sl_by_plain_form(prover, &(sl_goal){root, false, goal->domain}).theorem;
    sl_theorem term = sl_product(goal->domain, factor.theorem, size);
    return sl_found(by_larger_term(prover, goal, term, result.theorem));
}

sl_attempt sl_by_squaring(sl_prover *prover, const sl_goal *goal)
{
    sl_exprs roots = {0};
    sl_collect(&roots, goal->f, SL_BIT(SL_ROOT));
    sl_attempt result = {0};
    for (size_t i = roots.count; i-- > 0;) {
        sl_expr root = roots.items[i];
        if (root->index != 2 || root->variables == 0)
            continue;
        const sl_linear f = sl_separate(goal->f, root);
        if (f.plain->op == SL_INVALID || f.factor->op == SL_INVALID)
            continue;
        result = sl_is_integer(f.factor, 0) ? prove(prover, goal, f.plain)
                                            : prove_surd(prover, goal, f, root);
        result.theorem = sl_rearranged(prover, goal->f, result.theorem, goal->domain, SL_BY_ROOTS);
        break;
    }
    sl_free(roots.items);
    return result;
}
