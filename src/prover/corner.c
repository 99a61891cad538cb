/* A 0/0 at one corner of a rectangle, or a zero that a strict goal leaves out. Let p and q be the
 * shares of the sides from that corner. Where p >= q, the variables s = p and t = q/p open the
 * corner into an edge; and likewise where q > p. */
#include "src/prover/strategies.h"

#include "src/prover/defined.h"
#include "src/prover/derived.h"
#include "src/prover/domains.h"
#include "src/prover/parts.h"
#include "src/prover/probe.h"
#include "src/prover/sample.h"

typedef struct {
    int variable;
    const sl_range *range;
    sl_side side;           /* of the corner */
    sl_theorem share, rest; /* p >= 0 and 1 - p >= 0, strictly at an open end */
} axis;

typedef enum { PLAIN, ZERO, NO_VALUE } trouble;

static trouble trouble_at(const sl_prover *prover, const sl_goal *goal, uint64_t corner)
{
    const sl_tuple point = sl_corner(prover->pool, sl_ranges_of(goal->domain), corner);
    const int sign = sl_sign_at(prover, goal->f, &point);
    if (sign == SL_NOT_FINITE)
        return NO_VALUE;
    return sign == 0 && goal->strict ? ZERO : PLAIN;
}

/* Whether f has two variables, and a corner with more trouble than the two next to it. */
static bool find_corner(axis axes[2], const sl_prover *prover, const sl_goal *goal)
{
    const sl_ranges *ranges = sl_ranges_of(goal->domain);
    int count = 0;
    for (int i = 0; i < ranges->count; i++)
        if (sl_depends(goal->f, i) && count++ < 2)
            axes[count - 1] = (axis){i, .range = &ranges->range[i]};
    if (count != 2 || sl_in_order(axes[1].range).f->variables != 0)
        return false;
    const uint64_t first = SL_BIT(axes[0].variable), second = SL_BIT(axes[1].variable);
    for (int i = 0; i < 4; i++) {
        axes[0].side = i % 2 == 0 ? SL_LOW : SL_HIGH;
        axes[1].side = i / 2 == 0 ? SL_LOW : SL_HIGH;
        const uint64_t corner = (i % 2 == 0 ? 0 : first) | (i / 2 == 0 ? 0 : second);
        const trouble here = trouble_at(prover, goal, corner);
        if (here > trouble_at(prover, goal, corner ^ first) &&
            here > trouble_at(prover, goal, corner ^ second))
            return true;
    }
    return false;
}

static bool prove_shares(axis *a, sl_prover *prover, sl_domain domain)
{
    sl_theorem width = sl_prove_strict(prover, sl_in_order(a->range).f, domain);
    a->share = sl_quotient_of(domain, sl_rule_in_range(domain, a->variable, a->side), width);
    if (a->share == NULL)
        return false;
    sl_theorem rest = sl_rule_in_range(domain, a->variable, sl_other_side(a->side));
    a->rest = sl_rearranged(prover, sl_plus(sl_neg(sl_subject(a->share)), 1),
                            sl_quotient_of(domain, rest, width), domain, SL_BY_ARITHMETIC);
    return a->rest != NULL;
}

static sl_expr at_share(sl_expr f, const axis *a, sl_expr share)
{
    const sl_expr *end = a->range->end;
    return sl_substitute(f, a->variable,
                         sl_between(end[a->side], end[sl_other_side(a->side)], share));
}

/* The goal in s and t, which are the next two variables. */
static sl_theorem prove_opened(sl_prover *prover, const sl_goal *goal, const axis *large,
                               const axis *small)
{
    const int n = sl_ranges_of(goal->domain)->count;
    sl_expr s = sl_variable(prover->pool, n), t = sl_variable(prover->pool, n + 1);
    sl_range unit = {{sl_ratio(prover->pool, 0, 1), sl_ratio(prover->pool, 1, 1)}, {true, false}};
    sl_domain longer = sl_with_range(prover, goal->domain, unit);
    unit.open[SL_LOW] = small->range->open[small->side];
    longer = sl_with_range(prover, longer, unit);
    sl_expr f = at_share(at_share(goal->f, large, s), small, sl_mul(s, t));
    sl_theorem defined = sl_prove_defined(prover, f, longer, NULL).theorem;
    return sl_restricted(sl_prove_sign_of(prover, defined, goal->strict, longer).theorem, longer);
}

/* The goal on the domain of `order`, which assumes that one share is no less than the other. */
static sl_theorem prove_half(sl_prover *prover, const sl_goal *goal, const axis *large,
                             const axis *small, sl_theorem order)
{
    sl_theorem general = order != NULL ? prove_opened(prover, goal, large, small) : NULL;
    if (general == NULL)
        return NULL;
    sl_domain d = sl_domain_of(order);
    sl_expr s = sl_subject(large->share), t = sl_div(sl_subject(small->share), s);
    sl_theorem positive = sl_rule_both(
        d, large->share, sl_rearranged(prover, s, sl_sum(d, order, small->share), d, SL_BY_SUMS));
    const sl_theorem within[2][2] = {
        {positive, large->rest},
        {sl_quotient_of(d, small->share, positive),
         sl_rearranged(prover, sl_plus(sl_neg(t), 1), sl_quotient_of(d, order, positive), d,
                       SL_BY_ARITHMETIC)}};
    return sl_rearranged(prover, goal->f, sl_at_values(general, (sl_expr[]){s, t}, within, d), d,
                         SL_BY_ANYTHING);
}

sl_attempt sl_by_corner(sl_prover *prover, const sl_goal *goal)
{
    sl_domain domain = goal->domain;
    axis axes[2];
    if (!find_corner(axes, prover, goal) || !prove_shares(&axes[0], prover, domain) ||
        !prove_shares(&axes[1], prover, domain))
        return (sl_attempt){0};
    sl_expr gap = sl_sub(sl_subject(axes[0].share), sl_subject(axes[1].share));
    const int next = sl_ranges_of(domain)->given_count;
    sl_domain first = sl_domain_assume(domain, (sl_condition){gap, SL_NONNEGATIVE});
    sl_domain second = sl_domain_assume(domain, (sl_condition){gap, SL_NEGATIVE});
    sl_theorem within = prove_half(prover, goal, &axes[0], &axes[1], sl_rule_given(first, next));
    if (within == NULL)
        return (sl_attempt){0};
    sl_theorem without =
        prove_half(prover, goal, &axes[1], &axes[0], sl_negated(sl_rule_given(second, next)));
    return sl_found(sl_rule_cases(domain, goal->f, sl_defined(prover, gap, domain), SL_NONNEGATIVE,
                                  within, without));
}
