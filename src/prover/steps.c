#include "src/prover/steps.h"

#include "src/prover/defined.h"
#include "src/prover/derived.h"
#include "src/prover/monotone.h"
#include "src/prover/parts.h"
#include "src/prover/sample.h"

enum { MOST_TERMS = 10, MOST_CUTS = 6, MOST_DERIVATIVES = 2 };

typedef struct {
    sl_prover *prover;
    const sl_theorem *facts;
    int count;
} premises;

static sl_theorem follows(const premises *p, const sl_goal *goal, int cuts, int derivatives);

/* The fact on the domain, whose first variables are taken for its own. */
static sl_theorem on_domain(sl_prover *prover, sl_theorem fact, sl_domain domain)
{
    const int count = sl_ranges_of(sl_domain_of(fact))->count;
    if (sl_applies(fact, domain))
        return fact;
    if (count > sl_ranges_of(domain)->count)
        return NULL;
    const sl_tuple itself = sl_same_variables(prover->pool, count);
    return sl_instance(prover, fact, &itself, domain);
}

/* That `rest` has the sign asked for, because it is one constant on the domain. */
static sl_theorem prove_slack(sl_prover *prover, sl_expr rest, bool strict, sl_domain domain)
{
    if (sl_likely_sign(prover, rest, domain) == 0)
        return !strict ? sl_prove_zero(prover, rest, domain) : NULL;
    const sl_tuple sample = sl_sample(sl_ranges_of(domain), 0);
    sl_expr constant = sl_substitute_all(rest, sample.at, sample.count);
    sl_theorem equal = sl_prove_zero(prover, sl_sub(rest, constant), domain);
    if (equal == NULL)
        return NULL;
    const sl_attempt sign =
        sl_prove_sign(prover, constant, strict, sl_no_variables(prover->kernel));
    return sl_rule_rewrite(domain, rest, rest, constant, equal, sign.theorem);
}

/* f is the sum of the chosen facts, and a constant. */
static sl_theorem by_these(sl_prover *prover, const sl_goal *goal, const sl_theorem *facts,
                           uint64_t chosen)
{
    sl_domain domain = goal->domain;
    sl_theorem sum = sl_rule_defined(domain, sl_ratio(prover->pool, 0, 1), NULL, 0);
    for (int i = 0; SL_BIT(i) <= chosen; i++)
        if (chosen & SL_BIT(i))
            sum = sl_sum(domain, sum, facts[i]);
    if (sum == NULL)
        return NULL;
    const bool strict = goal->strict && sl_statement_of(sum).signs != SL_POSITIVE;
    sl_frame frame;
    sl_enter(prover, &frame, sum);
    sl_theorem slack = prove_slack(prover, sl_sub(goal->f, sl_subject(sum)), strict, domain);
    sl_leave(prover);
    return sl_rearranged(prover, goal->f, sl_sum(domain, sum, slack), domain, SL_BY_SUMS);
}

static sl_theorem by_sum(const premises *p, const sl_goal *goal)
{
    sl_theorem usable[MOST_TERMS], theorem = NULL;
    int count = 0;
    for (int i = 0; i < p->count && count < MOST_TERMS; i++) {
        usable[count] = on_domain(p->prover, p->facts[i], goal->domain);
        count += usable[count] != NULL;
    }
    for (uint64_t chosen = 0;
         chosen < SL_BIT(count) && theorem == NULL && !sl_out_of_time(goal->f->pool); chosen++)
        theorem = by_these(p->prover, goal, usable, chosen);
    return theorem;
}

/* Cuts the domain where a fact's range ends, if that is inside it. Returns the cut, or NULL. */
static sl_expr cut_at_fact(sl_domain parts[2], sl_prover *prover, sl_domain domain, sl_theorem fact,
                           int variable)
{
    const sl_ranges *known = sl_ranges_of(sl_domain_of(fact));
    if (variable >= known->count)
        return NULL;
    const sl_range *range = &known->range[variable], *own = &sl_ranges_of(domain)->range[variable];
    sl_expr cut = range->end[SL_HIGH];
    const bool is_cut = sl_likely_sign(prover, sl_sub(cut, own->end[SL_LOW]), domain) > 0 &&
                        sl_likely_sign(prover, sl_sub(own->end[SL_HIGH], cut), domain) > 0 &&
                        (sl_split(parts, prover, domain, variable, cut,
                                  range->open[SL_HIGH] ? SL_CUT_NOT_BELOW : SL_CUT_NOT_ABOVE) ||
                         sl_split(parts, prover, domain, variable, cut, SL_CUT_IN_BOTH));
    return is_cut ? cut : NULL;
}

static sl_theorem by_cases(const premises *p, const sl_goal *goal, int cuts, int derivatives)
{
    for (int variable = 0; variable < sl_ranges_of(goal->domain)->count; variable++) {
        for (int i = 0; i < p->count; i++) {
            sl_domain parts[2];
            sl_expr cut = cut_at_fact(parts, p->prover, goal->domain, p->facts[i], variable);
            if (cut == NULL)
                continue;
            const sl_goal low = {goal->f, goal->strict, parts[SL_LOW]};
            const sl_goal high = {goal->f, goal->strict, parts[SL_HIGH]};
            sl_theorem below = follows(p, &low, cuts - 1, derivatives);
            sl_theorem above = below != NULL ? follows(p, &high, cuts - 1, derivatives) : NULL;
            return sl_rule_join(goal->domain, variable, cut, sl_restricted(below, low.domain),
                                sl_restricted(above, high.domain));
        }
    }
    return NULL;
}

static sl_theorem follows_if_defined(const premises *p, const sl_goal *goal, int derivatives)
{
    sl_frame frame;
    sl_enter(p->prover, &frame, sl_prove_defined(p->prover, goal->f, goal->domain, NULL).theorem);
    sl_theorem theorem = frame.defined != NULL ? follows(p, goal, MOST_CUTS, derivatives) : NULL;
    sl_leave(p->prover);
    return theorem;
}

static sl_theorem by_monotonicity(const premises *p, const sl_goal *goal, int derivatives)
{
    sl_theorem theorem = NULL;
    for (int i = sl_ranges_of(goal->domain)->count - 1; i >= 0; i--) {
        for (sl_side side = SL_LOW; side <= SL_HIGH && theorem == NULL; side++) {
            sl_descent plan;
            if (!sl_plan_descent(&plan, p->prover, goal, i, side) ||
                sl_likely_sign(p->prover, plan.slope.f, plan.slope.domain) < 0)
                continue;
            sl_theorem slope = follows_if_defined(p, &plan.slope, derivatives - 1);
            sl_theorem face = slope != NULL ? follows_if_defined(p, &plan.face, derivatives) : NULL;
            theorem = sl_finish_descent(&plan, p->prover, goal, face, slope);
        }
    }
    return theorem;
}

/* Each call has fewer cuts or derivatives left, or one more variable fixed. */
static sl_theorem follows(const premises *p, const sl_goal *goal, int cuts, int derivatives)
{
    if (p->prover->fuel-- <= 0)
        return NULL;
    sl_theorem theorem = by_sum(p, goal);
    if (theorem == NULL && cuts > 0)
        theorem = by_cases(p, goal, cuts, derivatives);
    if (theorem == NULL && derivatives > 0)
        theorem = by_monotonicity(p, goal, derivatives);
    return theorem;
}

sl_theorem sl_follows(sl_prover *prover, const sl_goal *goal, const sl_theorem *facts,
                      int fact_count)
{
    return follows(&(premises){prover, facts, fact_count}, goal, MOST_CUTS, MOST_DERIVATIVES);
}
