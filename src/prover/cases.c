/* Goals with an if in them, and goals under conditions, which become such. */
#include "src/prover/forms.h"

#include "certify/core/memory.h"
#include "src/prover/domains.h"
#include "src/prover/guess.h"
#include "src/prover/parts.h"
#include "src/prover/sample.h"

/* The signs of the condition for each branch, a and then b. */
static const sl_signs branch_signs[2] = {SL_NONNEGATIVE, SL_NEGATIVE};

static sl_expr branch_of(sl_expr e, int which)
{
    return which == 0 ? e->a : e->b;
}

static sl_domain without_conditions(sl_domain domain)
{
    return sl_domain_prefix(domain, sl_ranges_of(domain)->count);
}

/* The first if that is always evaluated; its condition has none. NULL if there is none. */
static sl_expr first_if(sl_expr f)
{
    sl_exprs list = {0};
    sl_collect(&list, f, SL_BIT(SL_IF));
    sl_expr first = list.count > 0 ? list.items[0] : NULL;
    sl_free(list.items);
    return first;
}

/* The part of the domain where e takes that branch, with the theorem that it does. */
static sl_theorem assume_branch(sl_expr e, int which, sl_domain domain)
{
    sl_domain part = sl_domain_assume(domain, (sl_condition){e->c, branch_signs[which]});
    return sl_rule_given(part, sl_ranges_of(domain)->given_count);
}

sl_attempt sl_prove_if_defined(sl_prover *prover, sl_expr e, sl_domain domain, sl_flaw *flaw)
{
    sl_theorem condition = sl_defined(prover, e->c, domain), cases[2];
    for (int i = 0; i < 2; i++) {
        sl_theorem given = assume_branch(e, i, domain);
        sl_domain part = given != NULL ? sl_domain_of(given) : domain;
        const sl_attempt branch = sl_prove_defined(prover, branch_of(e, i), part, flaw);
        if (branch.theorem == NULL)
            return branch;
        cases[i] = sl_rule_rewrite(part, e, e, branch_of(e, i),
                                   sl_rule_branch(part, e, given, branch.theorem), branch.theorem);
    }
    return sl_found(sl_rule_cases(domain, e, condition, SL_NONNEGATIVE, cases[0], cases[1]));
}

/* The goal where e takes one branch, by `prove` for f with that branch in place of e. */
static sl_attempt in_branch(sl_prover *prover, const sl_goal *goal, sl_expr e, int which,
                            sl_theorem condition, sl_strategy *prove)
{
    sl_domain domain = goal->domain;
    sl_theorem equal = sl_rule_branch(domain, e, condition, sl_defined(prover, e, domain));
    if (equal == NULL)
        return (sl_attempt){0};
    sl_frame frame;
    sl_enter(prover, &frame, equal);
    sl_attempt result = prove(
        prover, &(sl_goal){sl_replace(goal->f, e, branch_of(e, which)), goal->strict, domain});
    sl_leave(prover);
    if (result.theorem == NULL || sl_statement_of(result.theorem).signs != SL_NO_SIGN)
        result.theorem =
            sl_rule_rewrite(domain, goal->f, e, branch_of(e, which), equal, result.theorem);
    return result;
}

static sl_attempt prove_plainly(sl_prover *prover, const sl_goal *goal)
{
    return sl_prove_sign(prover, goal->f, goal->strict, goal->domain);
}

/* Splits on each if in turn. The theorem allows no sign if the conditions cannot all hold. */
static sl_attempt in_all_cases(sl_prover *prover, const sl_goal *goal)
{
    sl_expr e = first_if(goal->f);
    if (e == NULL)
        return sl_found(sl_from_conditions(prover, goal));
    sl_theorem cases[2];
    for (int i = 0; i < 2; i++) {
        sl_theorem given = assume_branch(e, i, goal->domain);
        if (given == NULL || prover->fuel-- <= 0)
            return (sl_attempt){0};
        const sl_goal part = {goal->f, goal->strict, sl_domain_of(given)};
        cases[i] = in_branch(prover, &part, e, i, given, in_all_cases).theorem;
        if (cases[i] == NULL)
            return (sl_attempt){0};
    }
    return sl_found(sl_rule_cases(goal->domain, goal->f, sl_defined(prover, e->c, goal->domain),
                                  SL_NONNEGATIVE, cases[0], cases[1]));
}

/* Cuts the domain where the condition is zero. The cut goes with the side where it is positive. */
static sl_attempt by_cut(sl_prover *prover, const sl_goal *goal, sl_expr condition, int variable)
{
    sl_domain parts[2];
    sl_expr cut =
        sl_guess_cut(prover, &(sl_goal){sl_abs(condition), false, goal->domain}, variable);
    if (cut == NULL || !sl_split(parts, prover, goal->domain, variable, cut, SL_CUT_IN_BOTH))
        return (sl_attempt){0};
    sl_domain apart[2];
    const bool falls = sl_likely_sign(prover, condition, parts[SL_LOW]) > 0;
    const sl_domain *chosen = sl_split(apart, prover, goal->domain, variable, cut,
                                       falls ? SL_CUT_NOT_ABOVE : SL_CUT_NOT_BELOW)
                                  ? apart
                                  : parts;
    const sl_attempt below = sl_prove_sign(prover, goal->f, goal->strict, chosen[SL_LOW]);
    if (below.theorem == NULL)
        return below;
    sl_attempt above = sl_prove_sign(prover, goal->f, goal->strict, chosen[SL_HIGH]);
    above.theorem =
        sl_rule_join(goal->domain, variable, cut, sl_restricted(below.theorem, chosen[SL_LOW]),
                     sl_restricted(above.theorem, chosen[SL_HIGH]));
    return above;
}

/* The condition may be zero on a face where it is otherwise negative, so that face goes apart. */
static sl_attempt by_face(sl_prover *prover, const sl_goal *goal, sl_expr condition, int variable,
                          sl_side side)
{
    const sl_ranges *ranges = sl_ranges_of(goal->domain);
    sl_range range = ranges->range[variable];
    sl_expr end = range.end[side];
    const sl_ranges on_end = sl_fixed_at(ranges, variable, end);
    if (sl_is_fixed(&range) || range.open[side] ||
        sl_likely_sign_in(prover, condition, &on_end) != 0)
        return (sl_attempt){0};
    range.open[side] = true;
    sl_domain rest =
        sl_domain_narrow(goal->domain, variable, side, end, true, NULL,
                         sl_prove_in_order(prover, &range, goal->domain, variable).theorem);
    sl_domain face = rest != NULL ? sl_domain_face(goal->domain, variable, side) : NULL;
    const sl_attempt first = sl_prove_sign(prover, goal->f, goal->strict, face);
    if (first.theorem == NULL)
        return first;
    sl_attempt second = sl_prove_sign(prover, goal->f, goal->strict, rest);
    second.theorem = side == SL_LOW
                         ? sl_rule_join(goal->domain, variable, end, first.theorem, second.theorem)
                         : sl_rule_join(goal->domain, variable, end, second.theorem, first.theorem);
    return second;
}

static bool is_settled(sl_attempt attempt)
{
    return attempt.theorem != NULL || attempt.has_suspect;
}

static sl_attempt by_cuts(sl_prover *prover, const sl_goal *goal, sl_expr condition,
                          bool may_be_edge)
{
    sl_attempt result = {0};
    for (int i = sl_ranges_of(goal->domain)->count - 1; i >= 0 && !is_settled(result); i--) {
        result = by_cut(prover, goal, condition, i);
        for (sl_side side = SL_LOW; side <= SL_HIGH && may_be_edge && !is_settled(result); side++)
            result = by_face(prover, goal, condition, i, side);
    }
    return result;
}

sl_attempt sl_by_cases(sl_prover *prover, const sl_goal *goal)
{
    sl_expr e = first_if(goal->f);
    if (e == NULL)
        return (sl_attempt){0};
    const int likely = sl_likely_sign(prover, e->c, goal->domain) < 0;
    sl_theorem condition =
        sl_prove(prover, (sl_condition){e->c, branch_signs[likely]}, goal->domain);
    if (condition != NULL)
        return in_branch(prover, goal, e, likely, condition, prove_plainly);
    const long reserve = prover->fuel / 2;
    prover->fuel -= reserve;
    const sl_attempt result = in_all_cases(prover, goal);
    prover->fuel += reserve;
    return result.theorem != NULL ? result : by_cuts(prover, goal, e->c, likely == 1);
}

sl_attempt sl_by_alternatives(sl_prover *prover, const sl_goal *goal)
{
    sl_expr f = goal->f;
    sl_domain domain = goal->domain;
    const sl_signs wanted = sl_above_zero(goal->strict);
    sl_domain holds = sl_domain_assume(domain, (sl_condition){f->b, wanted});
    sl_domain fails = sl_domain_assume(domain, (sl_condition){f->b, SL_ANY_SIGN & ~wanted});
    sl_theorem first =
        fails != NULL ? sl_from_conditions(prover, &(sl_goal){f->a, goal->strict, fails}) : NULL;
    if (first == NULL)
        return (sl_attempt){0};
    sl_theorem second = sl_defined(prover, f->b, domain);
    if (sl_statement_of(first).signs != SL_NO_SIGN)
        first = sl_rule_operation(fails, SL_MAX, 0, first, second, NULL);
    sl_theorem other = sl_rule_operation(holds, SL_MAX, 0, sl_defined(prover, f->a, domain),
                                         sl_rule_given(holds, 0), NULL);
    return sl_found(sl_rule_cases(domain, f, second, wanted, other, first));
}

/* The domain's condition, as a theorem that some c is >= 0, or is < 0. */
static sl_theorem as_branch_condition(sl_domain domain, int which)
{
    sl_theorem given = sl_rule_given(domain, which);
    switch (given != NULL ? sl_statement_of(given).signs : SL_NO_SIGN) {
    case SL_NONNEGATIVE:
    case SL_NEGATIVE:
        return given;
    case SL_POSITIVE:
    case SL_NONPOSITIVE:
        return sl_negated(given);
    case SL_ZERO:
    case SL_NONZERO:
        return sl_negated(sl_rule_operation(domain, SL_MAX, 0, given, sl_negated(given), NULL));
    default:
        return NULL;
    }
}

/* f holds under c >= 0 if if(c, f, 1) holds everywhere. */
sl_attempt sl_under_conditions(sl_prover *prover, const sl_goal *goal)
{
    sl_domain domain = goal->domain, bare = without_conditions(domain);
    const int count = sl_ranges_of(domain)->given_count;
    const sl_condition wanted = {goal->f, sl_above_zero(goal->strict)};
    sl_theorem conditions[SL_MAX_CONDITIONS];
    sl_expr nested[SL_MAX_CONDITIONS + 1], one = sl_ratio(prover->pool, 1, 1);
    nested[count] = goal->f;
    for (int i = count - 1; i >= 0; i--) {
        conditions[i] = as_branch_condition(domain, i);
        sl_theorem given = sl_rule_given(domain, i);
        if (sl_shows(given, domain, wanted))
            return sl_found(given);
        if (conditions[i] == NULL)
            nested[i] = nested[i + 1];
        else if (sl_statement_of(conditions[i]).signs == SL_NEGATIVE)
            nested[i] = sl_if(sl_subject(conditions[i]), one, nested[i + 1]);
        else
            nested[i] = sl_if(sl_subject(conditions[i]), nested[i + 1], one);
    }
    const long reserve = prover->fuel / 2;
    prover->fuel -= reserve;
    sl_attempt result = sl_found(sl_prove_sign(prover, goal->f, goal->strict, bare).theorem);
    prover->fuel += reserve;
    if (result.theorem != NULL)
        return result;
    result = sl_prove_sign(prover, nested[0], goal->strict, bare);
    for (int i = 0; i < count && result.theorem != NULL; i++) {
        if (nested[i] == nested[i + 1])
            continue;
        sl_theorem equal =
            sl_negated(sl_rule_branch(domain, nested[i], conditions[i], result.theorem));
        result.theorem = sl_rearranged(prover, nested[i + 1], sl_sum(domain, result.theorem, equal),
                                       domain, SL_BY_SUMS);
    }
    return result;
}
