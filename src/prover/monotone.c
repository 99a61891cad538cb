/* From a face and the sign of a slope. Applied k times, with f exactly 0 on the face, this closes
 * a zero of order k at an end or along an edge. */
#include "src/prover/monotone.h"

#include "src/prover/defined.h"
#include "src/prover/derived.h"
#include "src/prover/parts.h"
#include "src/prover/sample.h"
#include "src/prover/strategies.h"

static sl_domain opened(sl_domain domain, int variable, sl_side side, sl_theorem in_order)
{
    if (domain == NULL)
        return NULL;
    sl_expr end = sl_ranges_of(domain)->range[variable].end[side];
    return sl_domain_narrow(domain, variable, side, end, true, NULL, in_order);
}

/* The domain without both ends of the range, or NULL. */
static sl_domain inside(sl_descent *plan, sl_prover *prover)
{
    sl_domain domain = plan->domains[0];
    sl_range range = sl_ranges_of(domain)->range[plan->variable];
    range.open[SL_LOW] = range.open[SL_HIGH] = true;
    for (int i = 0; i < 2 * plan->variable; i++) {
        sl_empty_end *end = &plan->ends[plan->end_count];
        *end = (sl_empty_end){.variable = i / 2, .side = i % 2 == 0 ? SL_LOW : SL_HIGH};
        if (!sl_find_empty_end(end, prover, sl_in_order(&range).f,
                               sl_domain_prefix(domain, plan->variable)))
            continue;
        domain = opened(domain, end->variable, end->side, end->in_order);
        plan->domains[++plan->end_count] = domain;
    }
    sl_theorem in_order = sl_prove_in_order(prover, &range, domain, plan->variable).theorem;
    domain = opened(domain, plan->variable, SL_LOW, in_order);
    return opened(domain, plan->variable, SL_HIGH, in_order);
}

bool sl_plan_descent(sl_descent *plan, sl_prover *prover, const sl_goal *goal, int variable,
                     sl_side side)
{
    const sl_ranges *ranges = sl_ranges_of(goal->domain);
    const sl_range *range = &ranges->range[variable];
    if (sl_is_fixed(range) || sl_ranges_depend(ranges, variable))
        return false;
    *plan = (sl_descent){.slope = {sl_slope_from(ranges, goal->f, variable, side),
                                   goal->strict && range->open[side], goal->domain},
                         .face = {goal->f, goal->strict && !range->open[side],
                                  sl_domain_face(goal->domain, variable, side)},
                         .variable = variable,
                         .side = side,
                         .domains = {goal->domain}};
    if (plan->slope.f->op == SL_INVALID || plan->face.domain == NULL)
        return false;

    /* The mean value theorem asks nothing of the derivative at the ends. */
    sl_assign_ranges(ranges, prover->prec);
    if (plan->slope.strict || sl_sign_of_ball(plan->slope.f, prover->prec) == SL_NOT_FINITE) {
        sl_domain inner = inside(plan, prover);
        if (inner != NULL)
            plan->slope.domain = inner;
        else
            plan->end_count = 0;
    }
    return true;
}

/* The goal on a face where the variable's range has no width, so that the variable is its end. */
static sl_theorem on_empty_face(sl_prover *prover, const sl_goal *goal, int variable,
                                sl_theorem no_width, sl_domain face)
{
    const sl_condition wanted = {goal->f, sl_above_zero(goal->strict)};
    sl_expr x = sl_variable(prover->pool, variable);
    sl_expr low = sl_ranges_of(goal->domain)->range[variable].end[SL_LOW];
    sl_expr at_low = sl_replace(goal->f, x, low);
    if (sl_depends(at_low, variable))
        return sl_prove_aside(prover, wanted, face);
    sl_theorem at_most =
        sl_sum(face, no_width, sl_negated(sl_rule_in_range(face, variable, SL_HIGH)));
    sl_theorem equal =
        sl_rule_both(face, sl_rule_in_range(face, variable, SL_LOW),
                     sl_rearranged(prover, sl_sub(x, low), at_most, face, SL_BY_SUMS));
    return sl_rule_rewrite(face, goal->f, x, low, equal,
                           sl_prove_aside(prover, (sl_condition){at_low, wanted.signs}, face));
}

sl_theorem sl_finish_descent(const sl_descent *plan, sl_prover *prover, const sl_goal *goal,
                             sl_theorem face, sl_theorem slope)
{
    if (face == NULL || slope == NULL)
        return NULL;
    sl_theorem theorem =
        sl_rule_monotone(plan->domains[plan->end_count], sl_defined(prover, goal->f, goal->domain),
                         plan->variable, plan->side, face, slope);
    for (int i = plan->end_count - 1; i >= 0 && theorem != NULL; i--) {
        const sl_empty_end *end = &plan->ends[i];
        sl_domain whole = plan->domains[i];
        sl_theorem rest = on_empty_face(prover, goal, plan->variable, end->empty,
                                        sl_domain_face(whole, end->variable, end->side));
        sl_expr cut = sl_ranges_of(whole)->range[end->variable].end[end->side];
        theorem = end->side == SL_LOW ? sl_rule_join(whole, end->variable, cut, rest, theorem)
                                      : sl_rule_join(whole, end->variable, cut, theorem, rest);
    }
    return theorem;
}

static sl_attempt prove_if_defined(sl_prover *prover, const sl_goal *goal)
{
    sl_theorem defined = sl_prove_defined(prover, goal->f, goal->domain, NULL).theorem;
    return sl_prove_sign_of(prover, defined, goal->strict, goal->domain);
}

static sl_attempt prove_from_side(sl_prover *prover, const sl_goal *goal, int variable,
                                  sl_side side)
{
    sl_descent plan;
    if (!sl_plan_descent(&plan, prover, goal, variable, side) ||
        sl_likely_sign(prover, plan.slope.f, plan.slope.domain) < 0)
        return (sl_attempt){0};
    const sl_attempt face =
        sl_ranges_of(goal->domain)->range[variable].open[side]
            ? sl_found(prove_if_defined(prover, &plan.face).theorem)
            : sl_prove_sign(prover, plan.face.f, plan.face.strict, plan.face.domain);
    if (face.theorem == NULL)
        return face;
    sl_theorem slope = prove_if_defined(prover, &plan.slope).theorem;
    return sl_found(sl_finish_descent(&plan, prover, goal, face.theorem, slope));
}

static sl_attempt prove_from_faces(sl_prover *prover, const sl_goal *goal, bool tight)
{
    const sl_ranges *ranges = sl_ranges_of(goal->domain);
    for (int i = ranges->count - 1; i >= 0; i--) {
        for (sl_side side = SL_LOW; side <= SL_HIGH; side++) {
            const sl_ranges face = sl_fixed_at(ranges, i, ranges->range[i].end[side]);
            if ((sl_likely_sign_in(prover, goal->f, &face) == 0) != tight)
                continue;
            const sl_attempt result = prove_from_side(prover, goal, i, side);
            if (result.theorem != NULL || result.has_suspect)
                return result;
        }
    }
    return (sl_attempt){0};
}

sl_attempt sl_by_tight_face(sl_prover *prover, const sl_goal *goal)
{
    return prove_from_faces(prover, goal, true);
}

sl_attempt sl_by_monotonicity(sl_prover *prover, const sl_goal *goal)
{
    return prove_from_faces(prover, goal, false);
}
