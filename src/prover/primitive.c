/* The choice among the ways to guess an antiderivative, by values at the samples. */
#include "src/prover/guess.h"

#include "certify/core/memory.h"
#include "src/prover/polynomial.h"
#include "src/prover/sample.h"
#include "src/prover/simpler.h"

enum { MOST_TERMS = 400, FUEL_PER_FIT = 500 };

typedef struct {
    sl_prover *prover;
    const sl_ranges *ranges;
    int variable;
} integration;

static bool fits(const integration *in, sl_expr primitive, sl_expr e)
{
    sl_expr gap = sl_sub(e, sl_derivative(primitive, in->variable));
    return gap->op != SL_INVALID && sl_likely_sign_in(in->prover, gap, in->ranges) == 0;
}

/* The part as it is on the range, which has no kink inside. */
static sl_expr local_form(sl_expr part, void *context)
{
    const integration *in = context;
    if (part->op == SL_MAX)
        return sl_likely_sign_in(in->prover, sl_sub(part->a, part->b), in->ranges) < 0 ? part->b
                                                                                       : part->a;
    if (part->op == SL_GUARD)
        return part->a;
    return sl_guess_simpler(&(sl_setting){in->prover, in->ranges, .whole = part}, part);
}

/* For e = g(u)*u', where u is a part of e and the table has g. */
static sl_expr by_inner_function(const integration *in, sl_expr e)
{
    const int spare = SL_MAX_RANGES;
    sl_exprs parts = {0};
    sl_collect(&parts, e, ~(SL_BIT(SL_NUMBER) | SL_BIT(SL_VARIABLE)));
    sl_expr found = e->pool->invalid;
    for (size_t i = 0; i < parts.count && found->op == SL_INVALID; i++) {
        sl_expr u = parts.items[i], slope = sl_derivative(u, in->variable);
        if (!sl_depends(slope, in->variable))
            continue;
        sl_expr g = sl_cancelled(sl_replace(sl_div(e, slope), u, sl_variable(e->pool, spare)));
        if (sl_depends(g, in->variable))
            continue;
        sl_expr primitive = sl_substitute(sl_guess_antiderivative(g, spare), spare, u);
        found = fits(in, primitive, e) ? primitive : found;
    }
    sl_free(parts.items);
    return found;
}

static sl_expr by_fitting(const integration *in, sl_expr e)
{
    if (in->prover->fuel < FUEL_PER_FIT)
        return e->pool->invalid;
    in->prover->fuel -= FUEL_PER_FIT;
    const sl_tuple sample = sl_sample(in->ranges, 0);
    sl_range range = in->ranges->range[in->variable];
    for (sl_side side = SL_LOW; side <= SL_HIGH; side++)
        range.end[side] = sl_substitute_all(range.end[side], sample.at, sample.count);
    return sl_fit_antiderivative(e, in->variable, &range);
}

static sl_expr primitive_of(const integration *in, sl_expr e)
{
    sl_expr primitive = sl_guess_antiderivative(e, in->variable);
    if (fits(in, primitive, e))
        return primitive;
    if (e->terms > MOST_TERMS || (e->ops & SL_BINDERS) != 0 || sl_out_of_time(e->pool))
        return e->pool->invalid;
    if (e->op == SL_MUL && !sl_depends(e->a, in->variable))
        return sl_mul(e->a, primitive_of(in, e->b));
    if (e->op == SL_MUL && !sl_depends(e->b, in->variable))
        return sl_mul(e->b, primitive_of(in, e->a));
    if ((primitive = by_inner_function(in, e))->op != SL_INVALID ||
        fits(in, primitive = by_fitting(in, e), e))
        return primitive;
    if (e->op != SL_ADD || (primitive = primitive_of(in, e->a))->op == SL_INVALID)
        return e->pool->invalid;
    return sl_add(primitive, primitive_of(in, e->b));
}

sl_expr sl_guess_primitive(sl_prover *prover, sl_expr e, int variable, const sl_ranges *ranges)
{
    integration in = {prover, ranges, variable};
    sl_expr primitive = sl_guess_antiderivative(e, variable);
    if (fits(&in, primitive, e))
        return primitive;
    if (e->terms > MOST_TERMS || (e->ops & SL_BINDERS) != 0)
        return e->pool->invalid;
    return primitive_of(&in, sl_transform(e, local_form, &in));
}
