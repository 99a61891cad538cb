/* Infinite ranges, and arguments that grow without bound. */
#include "src/prover/forms.h"

#include "certify/core/memory.h"
#include "src/prover/bounds.h"
#include "src/prover/domains.h"
#include "src/prover/parts.h"
#include "src/prover/polynomial.h"
#include "src/prover/probe.h"
#include "src/prover/sample.h"

static sl_domain with_reciprocal(sl_prover *prover, sl_domain domain, int variable, sl_expr image,
                                 bool is_open)
{
    const sl_ranges *ranges = sl_ranges_of(domain);
    const sl_range unit = {{sl_ratio(prover->pool, 0, 1), sl_ratio(prover->pool, 1, 1)},
                           {true, is_open}};
    sl_domain result = sl_with_range(prover, sl_domain_prefix(domain, variable), unit);
    for (int i = variable + 1; i < ranges->count; i++) {
        sl_range range = ranges->range[i];
        for (int side = SL_LOW; side <= SL_HIGH; side++)
            range.end[side] = sl_substitute(range.end[side], variable, image);
        result = sl_with_range(prover, result, range);
    }
    return result;
}

/* The map from x to a/x is its own inverse. */
static sl_attempt by_reciprocal_of(sl_prover *prover, const sl_goal *goal, int variable,
                                   sl_side near)
{
    const sl_ranges *ranges = sl_ranges_of(goal->domain);
    const sl_range *range = &ranges->range[variable];
    if (sl_likely_sign(prover, range->end[near], goal->domain) != (near == SL_LOW ? 1 : -1))
        return (sl_attempt){0};
    sl_expr x = sl_variable(prover->pool, variable), image = sl_div(range->end[near], x);
    sl_attempt result =
        sl_prove_sign(prover, sl_substitute(goal->f, variable, image), goal->strict,
                      with_reciprocal(prover, goal->domain, variable, image, range->open[near]));
    if (result.has_suspect && variable < prover->suspect.count)
        prover->suspect.at[variable] = sl_substitute_all(image, prover->suspect.at, variable + 1);
    if (result.theorem == NULL)
        return result;
    sl_tuple back =
        sl_same_variables(prover->pool, sl_ranges_of(sl_domain_of(result.theorem))->count);
    back.at[variable] = image;
    sl_theorem twice = sl_instance(prover, result.theorem, &back, goal->domain);
    sl_expr same = sl_substitute(image, variable, image);
    sl_theorem equal =
        sl_rule_identity(goal->domain, sl_defined(prover, sl_sub(x, same), goal->domain), NULL, 0);
    sl_theorem theorem = sl_rule_rewrite(goal->domain, goal->f, x, same, equal, twice);
    return sl_found(theorem != NULL
                        ? theorem
                        : sl_rearranged(prover, goal->f, twice, goal->domain, SL_BY_ANYTHING));
}

sl_attempt sl_by_reciprocal(sl_prover *prover, const sl_goal *goal)
{
    const sl_ranges *ranges = sl_ranges_of(goal->domain);
    for (int i = ranges->count - 1; i >= 0; i--)
        for (sl_side near = SL_LOW; near <= SL_HIGH; near++)
            if (sl_is_infinite(ranges->range[i].end[sl_other_side(near)]) &&
                !sl_is_infinite(ranges->range[i].end[near]))
                return by_reciprocal_of(prover, goal, i, near);
    return (sl_attempt){0};
}

enum { MOST_TERMS = 64 };

typedef struct {
    int count;
    bool has_merged;
    sl_expr term[MOST_TERMS], weight[MOST_TERMS];
} terms;

static void add_terms(terms *s, sl_expr e, sl_expr weight)
{
    if (e->op == SL_ADD && e->terms < 1000) {
        add_terms(s, e->a, weight);
        add_terms(s, e->b, weight);
    } else if (e->op == SL_MUL && sl_is_rational(e->a)) {
        add_terms(s, e->b, sl_mul(weight, e->a));
    } else if (e->op == SL_NUMBER && !sl_is_integer(e, 1)) {
        add_terms(s, sl_ratio(e->pool, 1, 1), sl_mul(weight, e));
    } else {
        int i = 0;
        while (i < s->count && s->term[i] != e)
            i++;
        if (i == MOST_TERMS) {
            s->weight[0] = e->pool->invalid;
            return;
        }
        s->has_merged |= i < s->count;
        s->weight[i] = i < s->count ? sl_add(s->weight[i], weight) : weight;
        s->term[i] = e;
        s->count += i == s->count;
    }
}

sl_expr sl_collected(sl_expr e)
{
    terms s = {0};
    add_terms(&s, e, sl_ratio(e->pool, 1, 1));
    sl_expr total = sl_ratio(e->pool, 0, 1);
    for (int i = 0; i < s.count; i++)
        if (!sl_is_integer(s.weight[i], 0))
            total = sl_add(total, sl_mul(s.weight[i], s.term[i]));
    return s.has_merged && total->op != SL_INVALID && total->terms < e->terms ? total : e;
}

sl_attempt sl_by_collecting(sl_prover *prover, const sl_goal *goal)
{
    sl_expr f = sl_collected(goal->f);
    if (f == goal->f)
        return (sl_attempt){0};
    sl_attempt result = sl_prove_sign(prover, f, goal->strict, goal->domain);
    result.theorem = sl_rearranged(prover, goal->f, result.theorem, goal->domain, SL_BY_SUMS);
    return result;
}

/* The atans in f, inner ones first, whose arguments have no finite ball. */
static sl_exprs far_atans(const sl_prover *prover, sl_expr f, sl_domain domain)
{
    sl_exprs all = {0}, found = {0};
    sl_collect(&all, f, SL_BIT(SL_ATAN));
    for (size_t i = 0; i < all.count; i++)
        if (all.items[i]->variables != 0 && !sl_is_bounded(prover, all.items[i]->a, domain))
            sl_exprs_append(&found, all.items[i]);
    sl_free(all.items);
    return found;
}

/* atan(t) + atan(1/t) - pi/2 = 0 for t >= 1, since it is so at 1 and its slope is 0. */
static sl_theorem atan_lemma(sl_prover *prover)
{
    sl_pool *pool = prover->pool;
    sl_expr t = sl_variable(pool, 0), one = sl_ratio(pool, 1, 1), first = sl_apply(SL_ATAN, t);
    sl_expr sum = sl_add(first, sl_apply(SL_ATAN, sl_div(one, t)));
    sum = sl_sub(sum, sl_scale(sl_pi(pool), 1, 2));
    const sl_range range = {{one, sl_infinity(pool, SL_HIGH)}, {false, true}};
    sl_domain domain = sl_with_range(prover, sl_no_variables(prover->kernel), range);
    sl_theorem ways[2];
    for (int i = 0; i < 2; i++) {
        sl_expr f = i == 0 ? sum : sl_neg(sum);
        sl_theorem face = sl_prove_weak(prover, f, sl_domain_face(domain, 0, SL_LOW));
        sl_theorem slope = sl_prove_weak(prover, sl_derivative(f, 0), domain);
        ways[i] = sl_rule_monotone(domain, sl_defined(prover, f, domain), 0, SL_LOW, face, slope);
    }
    return sl_rule_both(domain, ways[0], sl_negated(ways[1]));
}

sl_equation sl_turn_atan(sl_prover *prover, sl_expr e, sl_domain domain)
{
    sl_exprs parts = far_atans(prover, e, domain);
    sl_equation result = {e, NULL};
    for (size_t i = 0; i < parts.count && result.equal == NULL; i++) {
        sl_expr part = parts.items[i], one = sl_ratio(e->pool, 1, 1);
        const int sign = sl_orientation(prover, part->a, domain);
        const sl_tuple size = {1, {sl_scale(part->a, sign, 1)}};
        if (sl_likely_sign(prover, sl_plus(size.at[0], -1), domain) <= 0)
            continue;
        sl_expr small = sl_apply(SL_ATAN, sl_cancelled(sl_div(one, size.at[0])));
        sl_expr turned = sl_scale(sl_sub(sl_scale(sl_pi(e->pool), 1, 2), small), sign, 1);
        sl_theorem zero = sl_scaled(sl_instance(prover, atan_lemma(prover), &size, domain),
                                    sl_ratio(e->pool, sign, 1));
        zero = sl_rearranged(prover, sl_sub(part, turned), zero, domain, SL_BY_ANYTHING);
        if (zero != NULL)
            result = sl_replaced(prover, e, part, turned, zero, domain);
    }
    sl_free(parts.items);
    return result.equal != NULL ? result : (sl_equation){e, NULL};
}

sl_attempt sl_by_turning_atan(sl_prover *prover, const sl_goal *goal)
{
    const sl_equation turned = sl_turn_atan(prover, goal->f, goal->domain);
    return turned.equal != NULL ? sl_by_equation(prover, goal, turned) : (sl_attempt){0};
}

/* The goal holds if it does with any value between -pi/2 and pi/2 for the atan. */
sl_attempt sl_by_any_atan(sl_prover *prover, const sl_goal *goal)
{
    sl_domain domain = goal->domain;
    const int n = sl_ranges_of(domain)->count;
    sl_exprs parts = far_atans(prover, goal->f, domain);
    sl_expr part = parts.count > 0 && n < SL_MAX_RANGES ? parts.items[parts.count - 1] : NULL;
    sl_free(parts.items);
    if (part == NULL)
        return (sl_attempt){0};
    sl_expr top = sl_scale(sl_pi(part->pool), 1, 2);
    sl_domain wider = sl_with_range(prover, domain, (sl_range){{sl_neg(top), top}, {true, true}});
    sl_theorem general =
        sl_prove_sign(prover, sl_replace(goal->f, part, sl_variable(part->pool, n)), goal->strict,
                      wider)
            .theorem;
    if (general == NULL)
        return (sl_attempt){0};
    sl_theorem defined = sl_defined(prover, part, domain);
    const sl_theorem within[][2] = {
        {sl_bound(prover, domain, defined, SL_LOW), sl_bound(prover, domain, defined, SL_HIGH)}};
    sl_theorem theorem = sl_at_values(sl_restricted(general, wider), &part, within, domain);
    return sl_found(sl_rearranged(prover, goal->f, theorem, domain, SL_BY_ARITHMETIC));
}
