/* The sign of an operation, from those of its operands. */
#include "src/prover/strategies.h"

#include "src/prover/bounds.h"
#include "src/prover/defined.h"
#include "src/prover/derived.h"
#include "src/prover/polynomial.h"
#include "src/prover/sample.h"

sl_attempt sl_prove_signed(sl_prover *prover, const sl_goal *goal, sl_expr e, int sign)
{
    sl_attempt result = sl_prove_sign(prover, sl_scale(e, sign, 1), goal->strict, goal->domain);
    if (sign < 0)
        result.theorem =
            sl_rearranged(prover, e, sl_negated(result.theorem), goal->domain, SL_BY_SUMS);
    return result;
}

static sl_attempt of_product(sl_prover *prover, const sl_goal *goal, sl_expr e, int sign)
{
    const int turn = sl_orientation(prover, sl_scale(e->a, sign, 1), goal->domain);
    const sl_attempt a = sl_prove_signed(prover, goal, e->a, sign * turn);
    const sl_attempt b = a.theorem != NULL ? sl_prove_signed(prover, goal, e->b, turn) : a;
    if (b.theorem == NULL)
        return b;
    sl_theorem required =
        e->op == SL_DIV ? sl_rule_requirement(goal->domain, sl_defined(prover, e, goal->domain))
                        : NULL;
    return sl_found(sl_rule_operation(goal->domain, e->op, 0, a.theorem, b.theorem, required));
}

static sl_attempt of_sum(sl_prover *prover, const sl_goal *goal, sl_expr e, int sign)
{
    const sl_goal weak = {goal->f, false, goal->domain};
    if (sl_orientation(prover, sl_scale(e->a, sign, 1), goal->domain) < 0 ||
        sl_orientation(prover, sl_scale(e->b, sign, 1), goal->domain) < 0)
        return (sl_attempt){0};
    sl_theorem a = sl_prove_signed(prover, &weak, e->a, sign).theorem;
    sl_theorem b = a != NULL ? sl_prove_signed(prover, &weak, e->b, sign).theorem : NULL;
    if (b == NULL || !goal->strict)
        return sl_found(sl_sum(goal->domain, a, b));
    sl_attempt strict = sl_prove_signed(prover, goal, e->a, sign);
    if (strict.theorem != NULL)
        return sl_found(sl_sum(goal->domain, strict.theorem, b));
    strict = sl_prove_signed(prover, goal, e->b, sign);
    strict.theorem = sl_sum(goal->domain, a, strict.theorem);
    return strict;
}

/* For an even n, a^n = |a|^n, and |a| is a or -a. */
static sl_attempt of_even_power(sl_prover *prover, const sl_goal *goal, sl_expr e)
{
    sl_domain domain = goal->domain;
    sl_theorem base = sl_defined(prover, e->a, domain);
    if (!goal->strict)
        return sl_found(sl_raised(domain, base, e->index));
    const sl_attempt size = sl_prove_signed(prover, goal, sl_abs(e->a), 1);
    if (size.theorem == NULL)
        return size;
    const int next = sl_ranges_of(domain)->given_count;
    sl_domain apart = sl_domain_assume(domain, (sl_condition){e->a, SL_NONZERO});
    sl_domain at_zero = sl_domain_assume(domain, (sl_condition){e->a, SL_ZERO});
    sl_theorem zero = sl_rule_given(at_zero, next);
    sl_theorem no_size = sl_rule_operation(at_zero, SL_MAX, 0, zero, sl_negated(zero), NULL);
    return sl_found(sl_rule_cases(domain, e, base, SL_NONZERO,
                                  sl_raised(apart, sl_rule_given(apart, next), e->index),
                                  sl_rule_both(at_zero, no_size, size.theorem)));
}

/* A theorem about e, by which sign*e is as the goal asks. */
static sl_attempt of_operation(sl_prover *prover, const sl_goal *goal, sl_expr e, int sign)
{
    sl_attempt result = {0};
    switch (e->op) {
    case SL_MUL:
    case SL_DIV:
        return of_product(prover, goal, e, sign);
    case SL_ADD:
        return of_sum(prover, goal, e, sign);
    case SL_POWER:
        if (e->index % 2 == 0)
            return sign > 0 ? of_even_power(prover, goal, e) : result;
        result = sl_prove_signed(prover, goal, e->a, sign);
        result.theorem = sl_raised(goal->domain, result.theorem, e->index);
        return result;
    case SL_ROOT:
    case SL_ASIN:
    case SL_ATAN:
    case SL_LOG:
        result = sl_prove_signed(prover, goal, e->op == SL_LOG ? sl_plus(e->a, -1) : e->a, sign);
        if (result.theorem != NULL)
            result.theorem = sl_increasing(prover, goal->domain,
                                           sl_defined(prover, e, goal->domain), result.theorem);
        return result;
    case SL_EXP:
        if (sign > 0)
            result.theorem = sl_rule_operation(goal->domain, SL_EXP, 0,
                                               sl_defined(prover, e->a, goal->domain), NULL, NULL);
        return result;
    default:
        return result;
    }
}

static bool is_scaled(sl_expr f)
{
    return f->op == SL_MUL && sl_is_rational(f->a);
}

sl_attempt sl_by_operands(sl_prover *prover, const sl_goal *goal)
{
    sl_expr f = goal->f, weight = is_scaled(f) ? f->a : sl_ratio(f->pool, 1, 1);
    const int sign = fmpq_sgn(weight->offset);
    if (sign == 0)
        return (sl_attempt){0};
    sl_attempt result = of_operation(prover, goal, is_scaled(f) ? f->b : f, sign);
    result.theorem =
        sl_rearranged(prover, f, sl_scaled(result.theorem, weight), goal->domain, SL_BY_ARITHMETIC);
    return result;
}

/* e as a product; invalid if it does not seem to be one. */
static sl_expr as_product(sl_expr e)
{
    sl_factors factors;
    if (!sl_factorise(&factors, e, SL_KEEP_DIVISIONS) || factors.count == 0 ||
        (factors.count == 1 && factors.powers[0] == 1))
        return e->pool->invalid;
    sl_expr product = sl_ratio(e->pool, 1, 1);
    for (int i = 0; i < factors.count; i++)
        product = sl_mul(product, sl_power(factors.bases[i], factors.powers[i]));
    return sl_mul(factors.constant, product);
}

/* Whether something that varies drops out of f once that is multiplied out. */
static bool loses_part(const sl_expansion *all)
{
    for (int i = 0; i < all->count; i++)
        if (all->parts[i]->variables != 0 &&
            fmpz_mpoly_degree_si(&all->value->num, i, all->ring) <= 0)
            return true;
    return false;
}

sl_attempt sl_by_cancelling(sl_prover *prover, const sl_goal *goal)
{
    sl_expansion all;
    sl_expr rest = NULL;
    if (sl_expand(&all, goal->f, SL_KEEP_DIVISIONS) && loses_part(&all))
        rest = sl_polynomial(prover->pool, &all.value->num, &all);
    sl_expr scale = rest != NULL ? sl_polynomial(prover->pool, &all.value->den, &all) : NULL;
    sl_expansion_clear(&all);
    if (rest == NULL)
        return (sl_attempt){0};
    sl_attempt result = sl_prove_sign(prover, sl_div(rest, scale), goal->strict, goal->domain);
    result.theorem = sl_rearranged(prover, goal->f, result.theorem, goal->domain, SL_BY_ARITHMETIC);
    return result;
}

sl_attempt sl_by_factorising(sl_prover *prover, const sl_goal *goal)
{
    sl_goal product = *goal;
    if ((is_scaled(goal->f) ? goal->f->b : goal->f)->op != SL_ADD ||
        (product.f = as_product(goal->f))->op == SL_INVALID)
        return (sl_attempt){0};
    sl_attempt result = sl_by_operands(prover, &product);
    result.theorem = sl_rearranged(prover, goal->f, result.theorem, goal->domain, SL_BY_ARITHMETIC);
    return result;
}
