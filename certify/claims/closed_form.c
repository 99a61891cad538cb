/* Exact values for integrals and minima: guessed, then proved. */
#include "certify/claims/rules.h"

#include "certify/claims/evaluate.h"
#include "certify/claims/exact.h"
#include "certify/claims/guess.h"
#include "certify/core/memory.h"

/* The domain, with one more variable. */
static sl_domain extended(const sl_domain *domain, sl_expr low, sl_expr high)
{
    sl_domain wider = *domain;
    wider.range[wider.count++] = sl_closed_range(low, high);
    return wider;
}

static sl_expr closed_integral(sl_prover *prover, sl_expr e, const sl_domain *domain)
{
    sl_pool *pool = prover->pool;
    if (sl_shows_zero(prover, sl_sub(e->c, e->b), domain))
        return sl_ratio(pool, 0, 1);
    sl_expr primitive = sl_guess_antiderivative(e->a, e->index);
    const sl_domain inner = extended(domain, sl_ratio(pool, 0, 1), sl_ratio(pool, 1, 1));
    sl_domain inside = inner; /* the primitive is continuous, so its ends need no slope */
    inside.range[domain->count].open[SL_LOW] = inside.range[domain->count].open[SL_HIGH] = true;
    sl_expr x = sl_between(e->b, e->c, sl_variable(pool, domain->count));
    sl_expr slope = sl_derivative(primitive, e->index);
    sl_expr gap = sl_substitute(sl_sub(slope, e->a), e->index, x);
    if (gap->op == SL_INVALID || sl_likely_sign(prover, gap, &inner) != 0 ||
        !sl_shows_defined(prover, sl_substitute(primitive, e->index, x), &inner) ||
        !sl_shows_defined(prover, gap, &inside) || !sl_shows_zero(prover, gap, &inside))
        return e;
    sl_expr at_end = sl_substitute(primitive, e->index, e->c);
    return sl_sub(at_end, sl_substitute(primitive, e->index, e->b));
}

/* Whether the body is least at x; for argmin, also larger everywhere before x. */
static bool shows_least_at(sl_prover *prover, sl_expr e, sl_expr x, const sl_domain *domain)
{
    sl_expr least = sl_substitute(e->a, e->index, x);
    sl_expr body = sl_substitute(e->a, e->index, sl_variable(e->pool, domain->count));
    sl_expr excess = sl_sub(body, least);
    sl_domain below = extended(domain, e->b, x);
    const sl_domain above = extended(domain, x, e->c);
    if (!sl_shows_defined(prover, x, domain) || !sl_shows_proper(prover, &below, domain->count) ||
        !sl_shows_proper(prover, &above, domain->count) || !sl_shows_weak(prover, excess, &above))
        return false;
    if (e->op == SL_MINIMUM)
        return sl_shows_weak(prover, excess, &below);
    below.range[domain->count].open[SL_HIGH] = true;
    return x == e->b || (sl_shows_proper(prover, &below, domain->count) &&
                         sl_shows_strict(prover, excess, &below));
}

static void guess_minimisers(sl_exprs *list, const sl_prover *prover, sl_expr e, sl_expr context)
{
    sl_exprs_append(list, e->b);
    sl_exprs_append(list, e->c);
    if (e->variables == 0) {
        arb_t where;
        arb_init(where);
        sl_evaluate(where, sl_make(SL_ARGMIN, e->index, e->a, e->b, e->c), prover->prec);
        sl_guess_numbers(list, prover->pool, where, prover->prec);
        arb_clear(where);
    }
    sl_guess_parts(list, e->a, e->variables);
    sl_guess_parts(list, context, e->variables);
}

static sl_expr closed_minimum(sl_prover *prover, sl_expr e, sl_expr context,
                              const sl_domain *domain)
{
    sl_exprs guesses = {0};
    guess_minimisers(&guesses, prover, e, context);
    sl_expr minimum = sl_make(SL_MINIMUM, e->index, e->a, e->b, e->c), result = e;
    for (size_t i = 0; i < guesses.count && result == e; i++) {
        sl_expr x = guesses.items[i], least = sl_substitute(e->a, e->index, x);
        if ((x->ops & SL_BINDERS) == 0 &&
            sl_likely_sign(prover, sl_sub(least, minimum), domain) == 0 &&
            shows_least_at(prover, e, x, domain))
            result = e->op == SL_MINIMUM ? least : x;
    }
    sl_free(guesses.items);
    return result;
}

sl_expr sl_closed_form(sl_prover *prover, sl_expr e, const sl_domain *domain, sl_which which)
{
    sl_exprs binders = {0};
    if (domain->count < SL_MAX_RANGES)
        sl_collect(&binders, e, SL_BINDERS);
    sl_expr result = e;
    for (size_t i = binders.count; i-- > 0;) {
        sl_expr binder = binders.items[i];
        if (which == SL_VARYING_BINDERS && binder->variables == 0)
            continue;
        sl_expr closed = binder->op == SL_INTEGRAL ? closed_integral(prover, binder, domain)
                                                   : closed_minimum(prover, binder, e, domain);
        if (closed != binder && closed->op != SL_INVALID)
            result = sl_replace(result, binder, closed);
    }
    sl_free(binders.items);
    return result->op != SL_INVALID ? result : e;
}

/* Whether f is the body of e at x, less the body's least value. */
static bool exceeds_minimum(sl_prover *prover, const sl_goal *goal, sl_expr e, sl_expr x)
{
    const sl_domain *domain = &goal->domain;
    if (!sl_shows_weak(prover, sl_sub(x, e->b), domain) ||
        !sl_shows_weak(prover, sl_sub(e->c, x), domain))
        return false;
    sl_expr least = e->op == SL_MINIMUM ? e : sl_substitute(e->a, e->index, e);
    sl_expr rest = sl_sub(goal->f, sl_sub(sl_substitute(e->a, e->index, x), least));
    return sl_likely_sign(prover, rest, domain) == 0 && sl_is_identically_zero(rest);
}

sl_verdict sl_rule_minimum(sl_prover *prover, const sl_goal *goal)
{
    sl_exprs minima = {0};
    sl_collect(&minima, goal->f, SL_BIT(SL_MINIMUM) | SL_BIT(SL_ARGMIN));
    bool shown = false;
    for (size_t i = 0; i < minima.count && !goal->strict; i++)
        for (int j = 0; j < goal->domain.count && !shown; j++)
            shown = sl_depends(goal->f, j) &&
                    exceeds_minimum(prover, goal, minima.items[i], sl_variable(prover->pool, j));
    sl_free(minima.items);
    return shown ? SL_PROVED : SL_UNDECIDED;
}
