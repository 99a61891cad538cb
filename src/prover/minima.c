/* Bounds on a minimum. It is above a bound if every value is, and below it if some value is. A
 * minimum of minima so becomes one search over several variables. */
#include "src/prover/strategies.h"

#include "certify/core/memory.h"
#include "src/prover/algebra.h"
#include "src/prover/closed_form.h"
#include "src/prover/defined.h"
#include "src/prover/derived.h"
#include "src/prover/domains.h"
#include "src/prover/parts.h"
#include "src/prover/sample.h"

/* f = factor*(minimum - bound) */
typedef struct {
    sl_expr minimum, bound, factor;
    int sign; /* of the factor */
} bounded;

static bool find_minimum(bounded *b, const sl_prover *prover, sl_expr f, sl_domain domain)
{
    sl_exprs minima = {0};
    sl_collect(&minima, f, SL_BIT(SL_MINIMUM));
    *b = (bounded){.minimum = minima.count > 0 ? minima.items[minima.count - 1] : NULL};
    sl_free(minima.items);
    if (b->minimum == NULL || domain == NULL)
        return false;
    const sl_linear form = sl_separate(f, b->minimum);
    b->factor = form.factor;
    b->bound = sl_div(sl_neg(form.plain), form.factor);
    b->sign = b->bound->op != SL_INVALID ? sl_likely_sign(prover, form.factor, domain) : 0;
    return b->sign != 0;
}

static sl_expr excess_at(const bounded *b, sl_expr x)
{
    return sl_sub(sl_body_of(b->minimum, x), b->bound);
}

static sl_attempt prove_through_minima(sl_prover *prover, const sl_goal *goal);

/* That every value is above the bound. A suspect has the place of one that is not. */
static sl_attempt prove_all_above(sl_prover *prover, const bounded *b, bool strict,
                                  sl_domain domain)
{
    const sl_goal each = {
        excess_at(b, sl_variable(prover->pool, sl_ranges_of(domain)->count)), strict,
        sl_with_range(prover, domain, sl_closed_range(b->minimum->b, b->minimum->c))};
    return each.domain != NULL ? prove_through_minima(prover, &each) : (sl_attempt){0};
}

static sl_attempt prove_above(sl_prover *prover, const sl_goal *goal, const bounded *b)
{
    sl_attempt result = prove_all_above(prover, b, goal->strict, goal->domain);
    if (result.has_suspect)
        prover->suspect.count = sl_ranges_of(goal->domain)->count;
    if (result.theorem != NULL)
        result.theorem = sl_rule_below_minimum(
            goal->domain, sl_defined(prover, b->minimum, goal->domain), b->bound, result.theorem);
    return result;
}

/* The value that is low enough is found by a search for the opposite, which fails there. */
static sl_attempt prove_below(sl_prover *prover, const sl_goal *goal, const bounded *b)
{
    const sl_ranges *ranges = sl_ranges_of(goal->domain);
    const sl_attempt opposite = prove_all_above(prover, b, !goal->strict, goal->domain);
    if (opposite.theorem != NULL)
        prover->suspect = sl_sample(ranges, 0);
    if (!opposite.has_suspect || prover->suspect.count <= ranges->count)
        return (sl_attempt){.has_suspect = opposite.theorem != NULL};
    sl_expr e = b->minimum, x = prover->suspect.at[ranges->count];
    const sl_theorem within[2] = {sl_prove_weak(prover, sl_sub(x, e->b), goal->domain),
                                  sl_prove_weak(prover, sl_sub(e->c, x), goal->domain)};
    sl_theorem above =
        sl_rule_above_minimum(goal->domain, sl_defined(prover, e, goal->domain), x, within);
    const sl_goal low = {sl_neg(excess_at(b, x)), goal->strict, goal->domain};
    return sl_found(
        sl_negated(sl_sum(goal->domain, above, prove_through_minima(prover, &low).theorem)));
}

static sl_attempt prove_bound(sl_prover *prover, const sl_goal *goal, const bounded *b)
{
    sl_attempt result = b->sign > 0 ? prove_above(prover, goal, b) : prove_below(prover, goal, b);
    if (result.theorem == NULL)
        return result;
    const sl_condition sign = {b->factor, b->sign > 0 ? SL_POSITIVE : SL_NEGATIVE};
    sl_theorem product =
        sl_product(goal->domain, sl_prove_aside(prover, sign, goal->domain), result.theorem);
    return sl_found(sl_rearranged(prover, goal->f, product, goal->domain, SL_BY_ARITHMETIC));
}

/* One place serves for an upper bound only if nothing varies, and a constant among variables is
 * better left as a ball. */
static bool applies(bounded *b, const sl_prover *prover, const sl_goal *goal)
{
    return find_minimum(b, prover, goal->f, goal->domain) &&
           (goal->f->variables == 0 || (b->sign > 0 && b->minimum->variables != 0));
}

/* The search over the values is the main one, and gets as many boxes as that. */
static sl_attempt prove_through_minima(sl_prover *prover, const sl_goal *goal)
{
    bounded b;
    if (applies(&b, prover, goal))
        return prove_bound(prover, goal, &b);
    return sl_prove_instead(prover, goal);
}

sl_attempt sl_by_values(sl_prover *prover, const sl_goal *goal)
{
    bounded b;
    return applies(&b, prover, goal) ? prove_bound(prover, goal, &b) : (sl_attempt){0};
}
