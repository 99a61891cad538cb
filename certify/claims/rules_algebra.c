/* Rules that look at the form of f. */
#include "certify/claims/rules.h"

#include "certify/claims/algebra.h"
#include "certify/claims/exact.h"
#include "certify/claims/guess.h"
#include "certify/core/memory.h"

/* A rational bound on f, below (side -1) or above (1), from |sin|, |cos| <= 1; or invalid. */
static sl_expr wave_bound(sl_expr f, int side)
{
    if (f->op == SL_SIN || f->op == SL_COS)
        return sl_ratio(f->pool, side, 1);
    if (f->op == SL_MUL && sl_is_rational(f->a))
        return sl_mul(f->a, wave_bound(f->b, fmpq_sgn(f->a->offset) < 0 ? -side : side));
    if (f->op != SL_ADD && f->op != SL_MAX)
        return sl_is_rational(f) ? f : f->pool->invalid;
    sl_expr a = wave_bound(f->a, side), b = wave_bound(f->b, side);
    if (!sl_is_rational(a) || !sl_is_rational(b))
        return f->pool->invalid;
    return f->op == SL_ADD ? sl_add(a, b) : fmpq_cmp(a->offset, b->offset) > 0 ? a : b;
}

static bool has_nonnegative_form(sl_expr f)
{
    switch (f->op) {
    case SL_NUMBER:
        return fmpq_sgn(f->offset) >= 0 && fmpq_sgn(f->pis) >= 0;
    case SL_ADD:
    case SL_MUL:
    case SL_DIV:
        return has_nonnegative_form(f->a) && has_nonnegative_form(f->b);
    case SL_MAX:
        return sl_is_abs(f) || has_nonnegative_form(f->a) || has_nonnegative_form(f->b);
    case SL_POWER:
        return f->index % 2 == 0 || has_nonnegative_form(f->a);
    default:
        return f->op == SL_ROOT || f->op == SL_EXP;
    }
}

bool sl_is_plainly_nonnegative(sl_expr f)
{
    return f->terms <= 10000 &&
           (has_nonnegative_form(f) || has_nonnegative_form(wave_bound(f, -1)));
}

static sl_verdict prove(sl_prover *prover, const sl_goal *goal, sl_expr f)
{
    return sl_prove_sign(prover, f, goal->strict, &goal->domain);
}

static sl_verdict prove_both(sl_prover *prover, const sl_goal *goal, sl_expr f, sl_expr g)
{
    const sl_verdict first = prove(prover, goal, f);
    return first == SL_PROVED ? prove(prover, goal, g) : first;
}

/* e or -e, whichever seems not to be negative. */
static int orientation(const sl_prover *prover, const sl_goal *goal, sl_expr e)
{
    return sl_likely_sign(prover, e, &goal->domain) < 0 ? -1 : 1;
}

static sl_verdict prove_sum(sl_prover *prover, const sl_goal *goal, sl_expr a, sl_expr b)
{
    const sl_domain *domain = &goal->domain;
    if (orientation(prover, goal, a) < 0 || orientation(prover, goal, b) < 0 ||
        !sl_shows_weak(prover, a, domain) || !sl_shows_weak(prover, b, domain))
        return SL_UNDECIDED;
    return !goal->strict || sl_shows_strict(prover, a, domain) ? SL_PROVED : prove(prover, goal, b);
}

sl_verdict sl_rule_factors(sl_prover *prover, const sl_goal *goal)
{
    sl_expr f = goal->f;
    const bool scaled = f->op == SL_MUL && sl_is_rational(f->a);
    const int sign = scaled ? fmpq_sgn(f->a->offset) : 1;
    f = scaled ? f->b : f;
    if (sign == 0 || f->a == NULL)
        return SL_UNDECIDED;
    sl_expr signed_a = sl_scale(f->a, sign, 1);
    switch (f->op) {
    case SL_MUL:
    case SL_DIV: {
        const slong turn = orientation(prover, goal, signed_a);
        return prove_both(prover, goal, sl_scale(signed_a, turn, 1), sl_scale(f->b, turn, 1));
    }
    case SL_ADD:
        return prove_sum(prover, goal, signed_a, sl_scale(f->b, sign, 1));
    case SL_POWER:
        if (f->index % 2 == 1)
            return prove(prover, goal, signed_a);
        return sign > 0 ? prove(prover, goal, sl_abs(f->a)) : SL_UNDECIDED;
    case SL_ROOT:
    case SL_ASIN:
    case SL_ATAN:
        return prove(prover, goal, signed_a);
    case SL_LOG:
        return prove(prover, goal, sl_plus(signed_a, -sign));
    case SL_EXP:
        return sign > 0 ? SL_PROVED : SL_UNDECIDED;
    default:
        return SL_UNDECIDED;
    }
}

sl_verdict sl_rule_factorise(sl_prover *prover, const sl_goal *goal)
{
    sl_goal product = *goal;
    sl_expr f = goal->f->op == SL_MUL && sl_is_rational(goal->f->a) ? goal->f->b : goal->f;
    if (f->op != SL_ADD || (product.f = sl_guess_factors(goal->f))->op == SL_INVALID ||
        !sl_is_identically_zero(sl_sub(goal->f, product.f)) ||
        !sl_shows_defined(prover, product.f, &goal->domain))
        return SL_UNDECIDED;
    return sl_rule_factors(prover, &product);
}

sl_verdict sl_rule_denominators(sl_prover *prover, const sl_goal *goal)
{
    sl_fraction fraction;
    sl_common_denominator(&fraction, goal->f);
    sl_expr numerator = fraction.numerator;
    if (fraction.count == 0 || numerator->op == SL_INVALID)
        return SL_UNDECIDED;
    for (int i = 0; i < fraction.count; i++) {
        if (fraction.powers[i] % 2 == 0)
            continue;
        const int sign = orientation(prover, goal, fraction.divisors[i]);
        if (!sl_shows_weak(prover, sl_scale(fraction.divisors[i], sign, 1), &goal->domain))
            return SL_UNDECIDED;
        numerator = sl_scale(numerator, sign, 1);
    }
    return prove(prover, goal, numerator);
}

/* a + b*sqrt(u) has the sign of whichever term is the larger in size. */
static sl_verdict prove_surd(sl_prover *prover, const sl_goal *goal, sl_surd f, sl_expr u)
{
    sl_expr square = sl_power(f.plain, 2);
    sl_expr excess = sl_sub(square, sl_mul(sl_power(f.factor, 2), u));
    if (orientation(prover, goal, f.plain) > 0) {
        const sl_verdict verdict = prove_both(prover, goal, f.plain, excess);
        if (verdict == SL_PROVED || orientation(prover, goal, f.factor) < 0)
            return verdict;
    }
    return prove_both(prover, goal, f.factor, sl_neg(excess));
}

sl_verdict sl_rule_square_root(sl_prover *prover, const sl_goal *goal)
{
    sl_exprs roots = {0};
    sl_collect(&roots, goal->f, SL_BIT(SL_ROOT));
    sl_verdict verdict = SL_UNDECIDED;
    for (size_t i = roots.count; i-- > 0;) {
        sl_expr root = roots.items[i];
        if (root->index != 2 || root->variables == 0)
            continue;
        const sl_surd f = sl_separate_root(goal->f, root);
        if (f.plain->op != SL_INVALID && f.factor->op != SL_INVALID) {
            verdict = sl_is_integer(f.factor, 0) ? prove(prover, goal, f.plain)
                                                 : prove_surd(prover, goal, f, root->a);
            break;
        }
    }
    sl_free(roots.items);
    return verdict;
}

/* e with one max resolved on the domain, or e. */
static sl_expr resolve_in(sl_prover *prover, sl_expr e, const sl_domain *domain)
{
    sl_exprs maxima = {0};
    sl_collect(&maxima, e, SL_BIT(SL_MAX));
    sl_expr result = e;
    for (size_t i = 0; i < maxima.count && result == e; i++) {
        sl_expr m = maxima.items[i], gap = sl_sub(m->a, m->b);
        const int sign = sl_likely_sign(prover, gap, domain);
        if (sign >= 0 && sl_shows_weak(prover, gap, domain))
            result = sl_replace(e, m, m->a);
        else if (sign <= 0 && sl_shows_weak(prover, sl_neg(gap), domain))
            result = sl_replace(e, m, m->b);
    }
    sl_free(maxima.items);
    return result;
}

bool sl_resolve_max(sl_prover *prover, sl_goal *goal)
{
    for (int i = 0; i < goal->domain.count; i++) {
        const sl_domain before = sl_domain_prefix(&goal->domain, i);
        sl_range *range = &goal->domain.range[i];
        for (int side = SL_LOW; side <= SL_HIGH && !sl_is_fixed(range); side++) {
            sl_expr end = range->end[side];
            if ((range->end[side] = resolve_in(prover, end, &before)) != end)
                return true;
        }
    }
    sl_expr f = goal->f;
    return (goal->f = resolve_in(prover, f, &goal->domain)) != f;
}

/* Whether f is a sum in which m occurs only as a term, with positive rational weights. */
static bool grows_with(sl_expr f, sl_expr m, int sign)
{
    if (f == m || f->terms > 10000)
        return f == m && sign > 0;
    if (f->op == SL_ADD)
        return grows_with(f->a, m, sign) && grows_with(f->b, m, sign);
    if (f->op == SL_MUL && sl_is_rational(f->a))
        return grows_with(f->b, m, sign * fmpq_sgn(f->a->offset));
    sl_exprs maxima = {0};
    sl_collect(&maxima, f, SL_BIT(SL_MAX));
    bool absent = true;
    for (size_t i = 0; i < maxima.count; i++)
        absent = absent && maxima.items[i] != m;
    sl_free(maxima.items);
    return absent;
}

static bool shows_branch(sl_prover *prover, const sl_goal *goal, sl_expr m, sl_expr operand)
{
    sl_expr f = sl_replace(goal->f, m, operand);
    return sl_shows_defined(prover, f, &goal->domain) && prove(prover, goal, f) == SL_PROVED;
}

sl_verdict sl_rule_branches(sl_prover *prover, const sl_goal *goal)
{
    sl_exprs maxima = {0};
    sl_collect(&maxima, goal->f, SL_BIT(SL_MAX));
    sl_expr m = NULL;
    bool either = true;
    for (size_t i = maxima.count; i-- > 0 && either;) {
        either = grows_with(goal->f, maxima.items[i], 1);
        if (m == NULL || !either)
            m = maxima.items[i];
    }
    sl_free(maxima.items);
    if (m == NULL)
        return SL_UNDECIDED;
    const bool first = shows_branch(prover, goal, m, m->a);
    const bool shown = either ? first || shows_branch(prover, goal, m, m->b)
                              : first && shows_branch(prover, goal, m, m->b);
    return shown ? SL_PROVED : SL_UNDECIDED;
}
