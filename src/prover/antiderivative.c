/* A short table of antiderivatives. primitive.c differentiates what it takes from here. */
#include "src/prover/guess.h"

#include "certify/core/memory.h"
#include "src/prover/algebra.h"

enum { MOST_STEPS = 12, MOST_TERMS = 2000, MOST_TRIES = 400 };

/* Integrating by parts may lead back to a product, so all calls share a number of tries. */
static sl_expr antiderivative(sl_expr e, int variable, int *tries);

sl_expr sl_log_abs(sl_expr e)
{
    return sl_scale(sl_apply(SL_LOG, sl_power(e, 2)), 1, 2);
}

/* f(u) for a linear u, integrated with respect to u. */
static sl_expr of_function(sl_expr e)
{
    sl_expr u = e->a, by_parts = sl_mul(u, e);
    switch (e->op) {
    case SL_SIN:
        return sl_neg(sl_apply(SL_COS, u));
    case SL_COS:
        return sl_apply(SL_SIN, u);
    case SL_EXP:
        return e;
    case SL_LOG:
        return sl_sub(by_parts, u);
    case SL_POWER:
        return sl_scale(by_parts, 1, (ulong)e->index + 1);
    case SL_ROOT:
        return sl_scale(by_parts, e->index, (ulong)e->index + 1);
    case SL_ATAN:
        return sl_sub(by_parts, sl_scale(sl_apply(SL_LOG, sl_plus(sl_power(u, 2), 1)), 1, 2));
    default:
        return e->pool->invalid;
    }
}

static bool is_linear(sl_expr u, int variable)
{
    return !sl_depends(sl_derivative(u, variable), variable);
}

/* 1/sqrt(q), for a quadratic q whose leading coefficient is a number. */
static sl_expr of_reciprocal_root(sl_expr root, int variable)
{
    sl_expr slope = sl_derivative(root->a, variable), curvature = sl_derivative(slope, variable);
    if (!sl_is_rational(curvature))
        return root->pool->invalid;
    sl_expr lead = sl_scale(curvature, fmpq_sgn(curvature->offset), 2), scale = sl_sqrt(lead);
    if (fmpq_sgn(curvature->offset) > 0)
        return sl_div(sl_log_abs(sl_add(slope, sl_scale(sl_mul(scale, root), 2, 1))), scale);
    sl_expr width = sl_add(sl_power(slope, 2), sl_scale(sl_mul(lead, root->a), 4, 1));
    width = sl_sqrt(sl_substitute(width, variable, sl_ratio(root->pool, 0, 1)));
    return sl_div(sl_apply(SL_ASIN, sl_div(sl_neg(slope), width)), scale);
}

/* sqrt(q), for the same q. */
static sl_expr of_root(sl_expr root, int variable)
{
    sl_expr slope = sl_derivative(root->a, variable), curvature = sl_derivative(slope, variable);
    sl_expr least = sl_sub(root->a, sl_div(sl_power(slope, 2), sl_scale(curvature, 2, 1)));
    least = sl_substitute(least, variable, sl_ratio(root->pool, 0, 1));
    sl_expr arc = sl_mul(least, of_reciprocal_root(root, variable));
    return sl_scale(sl_add(sl_div(sl_mul(slope, root), curvature), arc), 1, 2);
}

/* exp(k*log(u)), for a constant k and a linear u. */
static sl_expr of_real_power(sl_expr e, int variable)
{
    if (e->a->op != SL_MUL)
        return e->pool->invalid;
    const bool is_first = sl_depends(e->a->a, variable);
    sl_expr logarithm = is_first ? e->a->a : e->a->b, k = is_first ? e->a->b : e->a->a;
    if (logarithm->op != SL_LOG)
        return e->pool->invalid;
    sl_expr u = logarithm->a;
    return sl_div(sl_mul(u, e), sl_mul(sl_plus(k, 1), sl_derivative(u, variable)));
}

/* exp(u) times a sine or cosine of v, for linear u and v. */
static sl_expr of_spiral(sl_expr growth, sl_expr wave, int variable)
{
    sl_expr k = sl_derivative(growth->a, variable), w = sl_derivative(wave->a, variable);
    return sl_div(sl_mul(growth, sl_sub(sl_mul(k, wave), sl_derivative(wave, variable))),
                  sl_add(sl_power(k, 2), sl_power(w, 2)));
}

static bool is_spiral(sl_expr growth, sl_expr wave, int variable)
{
    return growth->op == SL_EXP && (wave->op == SL_SIN || wave->op == SL_COS) &&
           is_linear(growth->a, variable) && is_linear(wave->a, variable);
}

/* 1/(p + q*w), for a sine or cosine w of a linear u, and p > |q|. This form has no jumps. */
static sl_expr of_reciprocal_wave(sl_expr b, int variable)
{
    sl_exprs waves = {0};
    sl_collect(&waves, b, SL_BIT(SL_SIN) | SL_BIT(SL_COS));
    sl_expr w = waves.count > 0 ? waves.items[waves.count - 1] : NULL;
    sl_free(waves.items);
    if (w == NULL)
        return b->pool->invalid;
    const sl_linear form = sl_separate(b, w);
    sl_expr root = sl_sqrt(sl_sub(sl_power(form.plain, 2), sl_power(form.factor, 2)));
    sl_expr other = w->op == SL_COS ? sl_apply(SL_SIN, w->a) : sl_neg(sl_apply(SL_COS, w->a));
    sl_expr angle = sl_apply(SL_ATAN, sl_div(sl_mul(form.factor, other), sl_add(root, b)));
    return sl_div(sl_sub(w->a, sl_scale(angle, 2, 1)), sl_mul(root, sl_derivative(w->a, variable)));
}

static sl_expr of_reciprocal(sl_expr b, int variable)
{
    sl_expr slope = sl_derivative(b, variable);
    if (is_linear(b, variable))
        return sl_div(sl_log_abs(b), slope);
    if (b->op == SL_COS && is_linear(b->a, variable)) {
        sl_expr above = sl_log_abs(sl_div(sl_plus(sl_apply(SL_SIN, b->a), 1), b));
        return sl_div(above, sl_derivative(b->a, variable));
    }
    if (b->op == SL_SIN && is_linear(b->a, variable)) {
        sl_expr below = sl_log_abs(sl_div(b, sl_plus(sl_apply(SL_COS, b->a), 1)));
        return sl_div(below, sl_derivative(b->a, variable));
    }
    if (b->op == SL_POWER && b->index == 2 && b->a->op == SL_COS)
        return sl_div(sl_div(sl_apply(SL_SIN, b->a->a), b->a), sl_derivative(b->a->a, variable));
    if (b->op == SL_POWER && b->index > 1 && is_linear(b->a, variable)) {
        sl_expr lower = sl_scale(sl_power(b->a, 1 - b->index), -1, (ulong)b->index - 1);
        return sl_div(lower, sl_derivative(b->a, variable));
    }
    if (b->op == SL_ROOT && b->index == 2 && !is_linear(b->a, variable))
        return of_reciprocal_root(b, variable);
    if (!is_linear(slope, variable))
        return of_reciprocal_wave(b, variable);
    /* A quadratic without real roots. */
    sl_expr twice = sl_scale(sl_mul(b, sl_derivative(slope, variable)), 2, 1);
    sl_expr root = sl_sqrt(
        sl_substitute(sl_sub(twice, sl_power(slope, 2)), variable, sl_ratio(b->pool, 0, 1)));
    return sl_div(sl_scale(sl_apply(SL_ATAN, sl_div(slope, root)), 2, 1), root);
}

static sl_expr of_quotient(sl_expr a, sl_expr b, int variable, int *tries)
{
    if (!sl_depends(b, variable))
        return sl_div(antiderivative(a, variable, tries), b);
    if (!sl_depends(a, variable))
        return sl_mul(a, of_reciprocal(b, variable));
    if (a->op == SL_ADD) {
        sl_expr first = of_quotient(a->a, b, variable, tries);
        return sl_add(first, of_quotient(a->b, b, variable, tries));
    }
    if (a->op == SL_MUL && !sl_depends(a->a, variable))
        return sl_mul(a->a, of_quotient(a->b, b, variable, tries));
    if (a->op == SL_MUL && !sl_depends(a->b, variable))
        return sl_mul(a->b, of_quotient(a->a, b, variable, tries));
    if (a->op == SL_SIN && b->op == SL_COS)
        return sl_div(sl_neg(sl_log_abs(b)), sl_derivative(b->a, variable));
    /* As if a were a constant multiple of the derivative of b. */
    sl_expr ratio = sl_div(a, sl_derivative(b, variable));
    return sl_mul(sl_substitute(ratio, variable, sl_ratio(a->pool, 1, 1)), sl_log_abs(b));
}

/* By parts, until the derivatives of p end: p is a polynomial. */
static sl_expr of_product(sl_expr p, sl_expr q, int variable, int *tries)
{
    sl_expr sum = sl_ratio(p->pool, 0, 1);
    for (int step = 0; step < MOST_STEPS && p->terms < MOST_TERMS; step++) {
        if (sl_is_integer(p, 0))
            return sum;
        q = antiderivative(q, variable, tries);
        sum = sl_add(sum, sl_mul(p, q));
        p = sl_neg(sl_derivative(p, variable));
    }
    return p->pool->invalid;
}

static bool is_polynomial(sl_expr e, int variable)
{
    if (!sl_depends(e, variable) || e->op == SL_VARIABLE)
        return true;
    if (e->op == SL_ADD || e->op == SL_MUL)
        return is_polynomial(e->a, variable) && is_polynomial(e->b, variable);
    return (e->op == SL_POWER || (e->op == SL_DIV && !sl_depends(e->b, variable))) &&
           is_polynomial(e->a, variable);
}

/* By Taylor's formula at 0. */
static sl_expr of_polynomial(sl_expr p, int variable)
{
    sl_expr x = sl_variable(p->pool, variable), zero = sl_ratio(p->pool, 0, 1);
    sl_expr sum = zero, term = x;
    for (ulong n = 1; n <= MOST_STEPS && p->terms < 100 * MOST_TERMS; n++) {
        sum = sl_add(sum, sl_mul(sl_substitute(p, variable, zero), term));
        if (!sl_depends(p, variable))
            return sum;
        p = sl_derivative(p, variable);
        term = sl_scale(sl_mul(term, x), 1, n + 1);
    }
    return p->pool->invalid;
}

static sl_expr of_unary(sl_expr e, int variable)
{
    if (is_linear(e->a, variable))
        return sl_div(of_function(e), sl_derivative(e->a, variable));
    if (e->op == SL_ROOT && e->index == 2)
        return of_root(e, variable);
    return e->op == SL_EXP ? of_real_power(e, variable) : e->pool->invalid;
}

static sl_expr antiderivative(sl_expr e, int variable, int *tries)
{
    if (--*tries < 0 || e->terms > MOST_TERMS || e->op == SL_INVALID || sl_out_of_time(e->pool))
        return e->pool->invalid;
    if (e->op == SL_POWER && sl_depends(e, variable) && is_linear(e->a, variable))
        return sl_div(of_function(e), sl_derivative(e->a, variable));
    if (e->op == SL_ADD) {
        sl_expr first = antiderivative(e->a, variable, tries);
        return sl_add(first, antiderivative(e->b, variable, tries));
    }
    if (e->op == SL_MUL && !sl_depends(e->a, variable))
        return sl_mul(e->a, antiderivative(e->b, variable, tries));
    if (is_polynomial(e, variable))
        return of_polynomial(e, variable);
    if (e->op == SL_DIV)
        return of_quotient(e->a, e->b, variable, tries);
    if (e->op == SL_MUL && is_polynomial(e->a, variable))
        return of_product(e->a, e->b, variable, tries);
    if (e->op == SL_MUL && is_polynomial(e->b, variable))
        return of_product(e->b, e->a, variable, tries);
    if (e->op == SL_POWER && e->a->op == SL_DIV)
        return of_quotient(sl_power(e->a->a, e->index), sl_power(e->a->b, e->index), variable,
                           tries);
    if (e->op == SL_MUL &&
        (SL_BIT(e->a->op) | SL_BIT(e->b->op)) == (SL_BIT(SL_SIN) | SL_BIT(SL_COS)))
        return sl_scale(antiderivative(sl_apply(SL_SIN, sl_scale(e->a->a, 2, 1)), variable, tries),
                        1, 2);
    if (e->op == SL_POWER && e->index == 2 && (e->a->op == SL_SIN || e->a->op == SL_COS)) {
        sl_expr wave = sl_apply(SL_COS, sl_scale(e->a->a, 2, 1));
        sl_expr twice = sl_plus(e->a->op == SL_SIN ? sl_neg(wave) : wave, 1);
        return sl_scale(antiderivative(twice, variable, tries), 1, 2);
    }
    if (e->op == SL_MUL && is_spiral(e->a, e->b, variable))
        return of_spiral(e->a, e->b, variable);
    if (e->op == SL_MUL && is_spiral(e->b, e->a, variable))
        return of_spiral(e->b, e->a, variable);
    return e->a != NULL && e->b == NULL ? of_unary(e, variable) : e->pool->invalid;
}

sl_expr sl_guess_antiderivative(sl_expr e, int variable)
{
    int tries = MOST_TRIES;
    return antiderivative(e, variable, &tries);
}
