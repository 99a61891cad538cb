#include "certify/claims/steps.h"

#include "certify/claims/rewrite.h"
#include "certify/claims/rules.h"

enum { MOST_TERMS = 10, MOST_CUTS = 6, MOST_DERIVATIVES = 2 };

typedef struct {
    sl_prover *prover;
    const sl_goal *facts;
    int count;
} premises;

static bool follows(const premises *p, sl_goal goal, int cuts, int derivatives);

/* Whether each point of the domain, less any further variables, lies in the fact's domain. */
static bool covers(sl_prover *prover, const sl_goal *fact, const sl_domain *domain)
{
    if (fact->domain.count > domain->count)
        return false;
    for (int i = 0; i < fact->domain.count; i++) {
        const sl_range *outer = &fact->domain.range[i], *inner = &domain->range[i];
        const sl_domain before = sl_domain_prefix(domain, i);
        for (int side = SL_LOW; side <= SL_HIGH; side++) {
            sl_expr room = sl_sub(inner->end[side], outer->end[side]);
            if (sl_prove_sign(prover, side == SL_LOW ? room : sl_neg(room),
                              outer->open[side] && !inner->open[side], &before) != SL_PROVED)
                return false;
        }
    }
    return true;
}

/* Whether `rest` is one constant on the domain, and has the sign asked for. */
static bool is_slack(sl_prover *prover, sl_expr rest, bool strict, const sl_domain *domain)
{
    if (sl_likely_sign(prover, rest, domain) == 0)
        return !strict && sl_shows_zero(prover, rest, domain);
    const sl_point sample = sl_domain_sample(domain, 0);
    sl_expr constant = sl_substitute_all(rest, sample.at, sample.count);
    return sl_shows_zero(prover, sl_sub(rest, constant), domain) &&
           sl_prove_sign(prover, constant, strict, &(sl_domain){0}) == SL_PROVED;
}

/* f is a sum of some of the facts, and a constant. */
static bool by_sum(const premises *p, const sl_goal *goal)
{
    const sl_goal *usable[MOST_TERMS];
    int count = 0;
    for (int i = 0; i < p->count && count < MOST_TERMS; i++)
        if (covers(p->prover, &p->facts[i], &goal->domain))
            usable[count++] = &p->facts[i];
    for (uint64_t chosen = 0; chosen < SL_BIT(count) && !sl_out_of_time(goal->f->pool); chosen++) {
        sl_expr rest = goal->f;
        bool strict = goal->strict;
        for (int i = 0; i < count; i++) {
            if (chosen & SL_BIT(i)) {
                rest = sl_sub(rest, usable[i]->f);
                strict = strict && !usable[i]->strict;
            }
        }
        if (is_slack(p->prover, rest, strict, &goal->domain))
            return true;
    }
    return false;
}

/* Cuts the domain where a fact's range ends, if that is inside it. */
static bool cut_at_fact(sl_domain parts[2], sl_prover *prover, const sl_domain *domain,
                        const sl_goal *fact, int variable)
{
    if (variable >= fact->domain.count)
        return false;
    const sl_range *range = &fact->domain.range[variable], *own = &domain->range[variable];
    sl_expr cut = range->end[SL_HIGH];
    return sl_likely_sign(prover, sl_sub(cut, own->end[SL_LOW]), domain) > 0 &&
           sl_likely_sign(prover, sl_sub(own->end[SL_HIGH], cut), domain) > 0 &&
           (sl_split(parts, prover, domain, variable, cut,
                     range->open[SL_HIGH] ? SL_LOW : SL_HIGH) ||
            sl_split(parts, prover, domain, variable, cut, -1));
}

static bool by_cases(const premises *p, const sl_goal *goal, int cuts, int derivatives)
{
    sl_domain parts[2];
    for (int variable = 0; variable < goal->domain.count; variable++)
        for (int i = 0; i < p->count; i++)
            if (cut_at_fact(parts, p->prover, &goal->domain, &p->facts[i], variable))
                return follows(p, (sl_goal){goal->f, goal->strict, parts[0]}, cuts - 1,
                               derivatives) &&
                       follows(p, (sl_goal){goal->f, goal->strict, parts[1]}, cuts - 1,
                               derivatives);
    return false;
}

static bool defined_and_follows(const premises *p, const sl_goal *goal, int derivatives)
{
    return sl_shows_defined(p->prover, goal->f, &goal->domain) &&
           follows(p, *goal, MOST_CUTS, derivatives);
}

static bool by_monotonicity(const premises *p, const sl_goal *goal, int derivatives)
{
    sl_goal slope, face;
    for (int i = goal->domain.count - 1; i >= 0; i--)
        for (sl_side side = SL_LOW; side <= SL_HIGH; side++)
            if (sl_monotone_goals(&slope, &face, p->prover, goal, i, side) &&
                sl_likely_sign(p->prover, slope.f, &slope.domain) >= 0 &&
                defined_and_follows(p, &slope, derivatives - 1) &&
                defined_and_follows(p, &face, derivatives))
                return true;
    return false;
}

static bool follows(const premises *p, sl_goal goal, int cuts, int derivatives)
{
    goal.f = sl_domain_apply(&goal.domain, goal.f);
    return p->prover->fuel-- > 0 &&
           (by_sum(p, &goal) || (cuts > 0 && by_cases(p, &goal, cuts, derivatives)) ||
            (derivatives > 0 && by_monotonicity(p, &goal, derivatives)));
}

bool sl_follows(sl_prover *prover, const sl_goal *goal, const sl_goal *facts, int fact_count)
{
    return follows(&(premises){prover, facts, fact_count}, *goal, MOST_CUTS, MOST_DERIVATIVES);
}
