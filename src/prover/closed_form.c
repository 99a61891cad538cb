#include "src/prover/closed_form.h"

#include "certify/claims/enclosures/evaluate.h"
#include "certify/core/memory.h"
#include "src/prover/defined.h"
#include "src/prover/domains.h"
#include "src/prover/guess.h"
#include "src/prover/linear.h"
#include "src/prover/places.h"
#include "src/prover/sample.h"
#include "src/prover/strategies.h"

enum { FUEL_PER_KINK = 100, MOST_NESTING = 60, STARTS = 3 };

/* That the body is the derivative of the primitive, strictly inside the range. */
static sl_theorem prove_slope(sl_prover *prover, sl_expr gap, sl_domain inside)
{
    sl_frame frame;
    sl_enter(prover, &frame, sl_prove_defined(prover, gap, inside, NULL).theorem);
    sl_theorem zero = frame.defined != NULL ? sl_prove_zero(prover, gap, inside) : NULL;
    sl_leave(prover);
    return zero;
}

/* `width` is NULL, or shows that the range has none, so that any primitive will do. */
static sl_equation by_primitive(sl_prover *prover, sl_expr e, sl_expr primitive, sl_theorem width,
                                sl_domain domain)
{
    const int n = sl_ranges_of(domain)->count;
    sl_expr gap = sl_primitive_at(e, sl_sub(e->a, sl_derivative(primitive, e->index)), n);
    sl_domain inside = sl_with_unit_range(prover, domain, true);
    if (gap->op == SL_INVALID || (width == NULL && sl_likely_sign(prover, gap, inside) != 0))
        return (sl_equation){e, NULL};
    sl_theorem continuous = sl_prove_defined(prover, sl_primitive_at(e, primitive, n),
                                             sl_with_unit_range(prover, domain, false), NULL)
                                .theorem;
    if (continuous == NULL)
        return (sl_equation){e, NULL};
    sl_theorem no_gap = width != NULL
                            ? sl_product(inside, width, sl_defined(prover, gap, inside))
                            : sl_product(inside, sl_defined(prover, sl_sub(e->c, e->b), domain),
                                         prove_slope(prover, gap, inside));
    sl_expr at_end = sl_substitute(primitive, e->index, e->c);
    return (sl_equation){
        sl_sub(at_end, sl_substitute(primitive, e->index, e->b)),
        sl_rule_integral(domain, sl_defined(prover, e, domain), primitive, continuous, no_gap)};
}

/* The integral from a kink is itself a primitive, and makes two integrals that end there. */
static sl_equation in_pieces(sl_prover *prover, sl_expr e, sl_expr kink, sl_domain domain)
{
    sl_expr primitive = sl_make(SL_INTEGRAL, e->index, e->a, kink, sl_variable(e->pool, e->index));
    const sl_equation pieces = by_primitive(prover, e, primitive, NULL, domain);
    if (pieces.equal == NULL)
        return pieces;
    sl_frame frame;
    sl_enter(prover, &frame, pieces.equal);
    prover->fuel -= FUEL_PER_KINK;
    prover->nesting++;
    const sl_equation closed = sl_closed_form(prover, pieces.form, domain, SL_ALL_BINDERS);
    prover->nesting--;
    sl_leave(prover);
    if ((closed.form->ops & SL_BIT(SL_INTEGRAL)) != 0)
        return (sl_equation){e, NULL};
    return sl_chained(prover, e, pieces, closed, domain);
}

static sl_equation closed_integral(sl_prover *prover, sl_expr e, sl_domain domain)
{
    sl_theorem width = sl_prove_zero(prover, sl_sub(e->c, e->b), domain);
    if (width != NULL)
        return by_primitive(prover, e, sl_ratio(e->pool, 0, 1), width, domain);
    sl_ranges ranges = *sl_ranges_of(domain);
    const int n = ranges.count++;
    ranges.range[n] = sl_orientation(prover, sl_sub(e->c, e->b), domain) > 0
                          ? sl_closed_range(e->b, e->c)
                          : sl_closed_range(e->c, e->b);
    sl_expr body = sl_body_of(e, sl_variable(e->pool, n));
    sl_domain longer =
        (body->ops & SL_BINDERS) != 0 ? sl_with_range(prover, domain, ranges.range[n]) : NULL;
    if (longer != NULL)
        body = sl_closed_form(prover, body, longer, SL_VARYING_BINDERS).form;
    sl_expr kink = prover->fuel > 0 && prover->nesting < MOST_NESTING
                       ? sl_guess_kink(prover, body, n, &ranges)
                       : NULL;
    const sl_equation pieces = kink != NULL ? in_pieces(prover, e, kink, domain) : (sl_equation){0};
    if (pieces.equal != NULL)
        return pieces;
    sl_expr primitive = sl_guess_primitive(prover, body, n, &ranges);
    return by_primitive(prover, e, sl_substitute(primitive, n, sl_variable(e->pool, e->index)),
                        NULL, domain);
}

/* That x is within each end of the binder's range. */
static bool prove_within(sl_theorem within[2], sl_prover *prover, sl_expr e, sl_expr x,
                         sl_domain domain)
{
    within[SL_LOW] = sl_prove_weak(prover, sl_sub(x, e->b), domain);
    within[SL_HIGH] =
        within[SL_LOW] != NULL ? sl_prove_weak(prover, sl_sub(e->c, x), domain) : NULL;
    return within[SL_HIGH] != NULL;
}

sl_theorem sl_prove_least_at(sl_prover *prover, sl_expr e, sl_expr x, sl_domain domain)
{
    const int n = sl_ranges_of(domain)->count;
    sl_expr least = sl_body_of(e, x),
            excess = sl_sub(sl_body_of(e, sl_variable(e->pool, n)), least);
    sl_theorem within[2];
    if (!prove_within(within, prover, e, x, domain))
        return NULL;
    sl_theorem after =
        sl_prove_weak(prover, excess, sl_with_range(prover, domain, sl_closed_range(x, e->c)));
    if (after == NULL)
        return NULL;
    sl_theorem defined = sl_defined(prover, e, domain);
    const bool is_argmin = e->op == SL_ARGMIN;
    sl_domain up_to_x = sl_with_range(prover, domain, (sl_range){{e->b, x}, {false, is_argmin}});
    sl_theorem before = sl_prove_sign(prover, excess, is_argmin, up_to_x).theorem;
    if (is_argmin)
        return sl_rule_argmin(domain, defined, x, within, before, after);
    sl_domain whole = sl_with_range(prover, domain, sl_closed_range(e->b, e->c));
    sl_theorem at_least =
        sl_rule_below_minimum(domain, defined, least, sl_rule_join(whole, n, x, before, after));
    sl_theorem at_most = sl_negated(sl_rule_above_minimum(domain, defined, x, within));
    return sl_rule_both(domain, at_least,
                        sl_rearranged(prover, sl_sub(e, least), at_most, domain, SL_BY_SUMS));
}

static void guess_minimisers(sl_exprs *list, const sl_prover *prover, sl_expr e, sl_expr context,
                             sl_domain domain)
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
    sl_ranges ranges = *sl_ranges_of(domain);
    const int n = ranges.count++;
    ranges.range[n] = sl_closed_range(e->b, e->c);
    sl_guess_zeros(list, prover, sl_derivative(sl_body_of(e, sl_variable(e->pool, n)), n), n,
                   &ranges, STARTS);
}

static sl_equation closed_minimum(sl_prover *prover, sl_expr e, sl_expr context, sl_domain domain)
{
    /* sl_by_values does better on a minimum of minima. */
    if (e->op == SL_MINIMUM && (e->a->ops & SL_BIT(SL_MINIMUM)) != 0 &&
        sl_is_rational(sl_weight_in(context, e)) && context->variables == 0 && context != e)
        return (sl_equation){e, NULL};
    sl_exprs guesses = {0};
    guess_minimisers(&guesses, prover, e, context, domain);
    sl_expr minimum = sl_make(SL_MINIMUM, e->index, e->a, e->b, e->c);
    sl_equation result = {e, NULL};
    for (size_t i = 0; i < guesses.count && result.equal == NULL; i++) {
        sl_expr x = guesses.items[i], least = sl_body_of(e, x);
        if ((x->ops & SL_BINDERS) == 0 &&
            sl_likely_sign(prover, sl_sub(least, minimum), domain) == 0)
            result = (sl_equation){e->op == SL_MINIMUM ? least : x,
                                   sl_prove_least_at(prover, e, x, domain)};
    }
    sl_free(guesses.items);
    return result;
}

/* From e = so_far and binder = closed. */
static sl_equation put_in(sl_prover *prover, sl_expr e, sl_equation so_far, sl_expr binder,
                          sl_equation closed, sl_domain domain)
{
    sl_frame frame;
    sl_enter(prover, &frame, so_far.equal);
    sl_equation next = sl_replaced(prover, so_far.form, binder, closed.form, closed.equal, domain);
    sl_leave(prover);
    return sl_chained(prover, e, so_far, next, domain);
}

sl_equation sl_closed_form(sl_prover *prover, sl_expr e, sl_domain domain, sl_which which)
{
    sl_exprs binders = {0};
    if (sl_ranges_of(domain)->count < SL_MAX_RANGES)
        sl_collect(&binders, e, SL_BIT(SL_INTEGRAL) | SL_BIT(SL_MINIMUM) | SL_BIT(SL_ARGMIN));
    sl_equation result = {e, NULL};
    for (size_t i = binders.count; i-- > 0;) {
        sl_expr binder = binders.items[i];
        if (which == SL_VARYING_BINDERS && binder->variables == 0)
            continue;
        const sl_equation closed = binder->op == SL_INTEGRAL
                                       ? closed_integral(prover, binder, domain)
                                       : closed_minimum(prover, binder, e, domain);
        if (closed.equal != NULL)
            result = put_in(prover, e, result, binder, closed, domain);
    }
    sl_free(binders.items);
    return result;
}

/* The goal, if f is the body of e at x, less the body's least value. */
static sl_theorem exceeds_minimum(sl_prover *prover, const sl_goal *goal, sl_expr e, sl_expr x)
{
    sl_domain domain = goal->domain;
    sl_expr least = e->op == SL_MINIMUM ? e : sl_body_of(e, e);
    sl_theorem within[2];
    if (!prove_within(within, prover, e, x, domain) ||
        sl_likely_sign(prover, sl_sub(goal->f, sl_sub(sl_body_of(e, x), least)), domain) != 0)
        return NULL;
    sl_theorem above = sl_rule_above_minimum(domain, sl_defined(prover, e, domain), x, within);
    return sl_rearranged(prover, goal->f, above, domain, SL_BY_SUMS);
}

sl_attempt sl_by_minimum(sl_prover *prover, const sl_goal *goal)
{
    sl_exprs minima = {0};
    sl_collect(&minima, goal->f, SL_BIT(SL_MINIMUM) | SL_BIT(SL_ARGMIN));
    sl_theorem theorem = NULL;
    for (size_t i = 0; i < minima.count && !goal->strict; i++)
        for (int j = 0; j < sl_ranges_of(goal->domain)->count && theorem == NULL; j++)
            if (sl_depends(goal->f, j))
                theorem =
                    exceeds_minimum(prover, goal, minima.items[i], sl_variable(prover->pool, j));
    sl_free(minima.items);
    return sl_found(theorem);
}
