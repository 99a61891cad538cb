/* Rules that use derivatives, or cut the domain. */
#include "certify/claims/rules.h"

#include "certify/claims/evaluate.h"
#include "certify/claims/guess.h"
#include "certify/core/memory.h"

static bool is_bounded(const sl_prover *prover, sl_expr e, const sl_domain *domain)
{
    arb_t value;
    arb_init(value);
    sl_assign_domain(domain, prover->prec);
    sl_evaluate(value, e, prover->prec);
    const bool bounded = arb_is_finite(value);
    arb_clear(value);
    return bounded;
}

bool sl_monotone_goals(sl_goal *slope, sl_goal *face, sl_prover *prover, const sl_goal *goal,
                       int variable, sl_side side)
{
    const sl_range *range = &goal->domain.range[variable];
    if (sl_is_fixed(range) || sl_domain_depends(&goal->domain, variable))
        return false;
    sl_expr derivative = sl_derivative(goal->f, variable);
    *slope = (sl_goal){side == SL_LOW ? derivative : sl_neg(derivative),
                       goal->strict && range->open[side], goal->domain};
    *face = (sl_goal){goal->f, goal->strict && !range->open[side],
                      sl_domain_fix(&goal->domain, variable, range->end[side])};

    /* The mean value theorem asks nothing of the derivative at the ends. */
    if (slope->strict || !is_bounded(prover, derivative, &goal->domain)) {
        sl_domain inner = goal->domain;
        inner.range[variable].open[SL_LOW] = inner.range[variable].open[SL_HIGH] = true;
        if (sl_make_proper(prover, &inner, variable) == SL_PROVED)
            slope->domain = inner;
    }
    return derivative->op != SL_INVALID;
}

static sl_verdict prove_from_side(sl_prover *prover, const sl_goal *goal, int variable,
                                  sl_side side)
{
    sl_goal slope, face;
    const bool is_open = goal->domain.range[variable].open[side];
    if (!sl_monotone_goals(&slope, &face, prover, goal, variable, side) ||
        sl_likely_sign(prover, slope.f, &slope.domain) < 0 ||
        (is_open && !sl_shows_defined(prover, face.f, &face.domain)))
        return SL_UNDECIDED;
    const sl_verdict on_face = sl_prove_sign(prover, face.f, face.strict, &face.domain);
    if (on_face != SL_PROVED)
        return is_open ? SL_UNDECIDED : on_face;
    return sl_shows_defined(prover, slope.f, &slope.domain) &&
                   sl_prove_sign(prover, slope.f, slope.strict, &slope.domain) == SL_PROVED
               ? SL_PROVED
               : SL_UNDECIDED;
}

static sl_verdict prove_from_faces(sl_prover *prover, const sl_goal *goal, bool tight)
{
    sl_verdict verdict = SL_UNDECIDED;
    for (int i = goal->domain.count - 1; i >= 0; i--) {
        for (sl_side side = SL_LOW; side <= SL_HIGH && verdict == SL_UNDECIDED; side++) {
            const sl_domain face = sl_domain_fix(&goal->domain, i, goal->domain.range[i].end[side]);
            if ((sl_likely_sign(prover, goal->f, &face) == 0) == tight)
                verdict = prove_from_side(prover, goal, i, side);
        }
    }
    return verdict;
}

sl_verdict sl_rule_tight_face(sl_prover *prover, const sl_goal *goal)
{
    return prove_from_faces(prover, goal, true);
}

sl_verdict sl_rule_monotone(sl_prover *prover, const sl_goal *goal)
{
    return prove_from_faces(prover, goal, false);
}

/* Whether the ranges that are not fixed are just two, with constant ends. */
static bool is_rectangle(int axes[2], const sl_domain *domain)
{
    int count = 0;
    for (int i = 0; i < domain->count; i++) {
        const sl_range *range = &domain->range[i];
        if (sl_is_fixed(range))
            continue;
        if (count == 2 || (range->end[SL_LOW]->variables | range->end[SL_HIGH]->variables) != 0)
            return false;
        axes[count++] = i;
    }
    return count == 2;
}

/* Whether f has a positive definite Hessian on the domain. */
static bool shows_convex(sl_prover *prover, sl_expr f, const sl_expr slopes[2], const int axes[2],
                         const sl_domain *domain)
{
    sl_expr xx = sl_derivative(slopes[0], axes[0]), xy = sl_derivative(slopes[0], axes[1]);
    sl_expr yy = sl_derivative(slopes[1], axes[1]);
    const sl_expr needed[] = {f, slopes[0], slopes[1], xx, xy, yy};
    for (size_t i = 0; i < sizeof needed / sizeof(void *); i++)
        if (!sl_shows_defined(prover, needed[i], domain))
            return false;
    sl_expr diagonal = sl_mul(xx, yy);
    return sl_shows_strict(prover, xx, domain) &&
           sl_shows_strict(prover, sl_sub(diagonal, sl_power(xy, 2)), domain);
}

sl_verdict sl_rule_convex(sl_prover *prover, const sl_goal *goal)
{
    int axes[2];
    sl_expr slopes[2], at[2];
    if (!is_rectangle(axes, &goal->domain))
        return SL_UNDECIDED;
    sl_domain closure = goal->domain, parts[2];
    for (int i = 0; i < 2; i++) {
        slopes[i] = sl_derivative(goal->f, axes[i]);
        closure.range[axes[i]].open[SL_LOW] = closure.range[axes[i]].open[SL_HIGH] = false;
    }
    if (!sl_guess_critical_point(at, prover, slopes, axes, &closure) ||
        !shows_convex(prover, goal->f, slopes, axes, &closure))
        return SL_UNDECIDED;
    sl_domain point = closure;
    for (int i = 0; i < 2; i++) {
        if (!sl_split(parts, prover, &closure, axes[i], at[i], -1))
            return SL_UNDECIDED;
        point = sl_domain_fix(&point, axes[i], at[i]);
    }
    if (!sl_shows_zero(prover, slopes[0], &point) || !sl_shows_zero(prover, slopes[1], &point))
        return SL_UNDECIDED;
    return sl_prove_sign(prover, goal->f, goal->strict, &point);
}

static void cut_at(sl_domain parts[2], const sl_domain *domain, int variable, sl_expr cut,
                   int without)
{
    for (int side = SL_LOW; side <= SL_HIGH; side++) {
        parts[side] = *domain;
        parts[side].range[variable].end[!side] = cut;
        parts[side].range[variable].open[!side] = side == without;
    }
}

bool sl_split(sl_domain parts[2], sl_prover *prover, const sl_domain *domain, int variable,
              sl_expr cut, int without)
{
    const sl_domain before = sl_domain_prefix(domain, variable);
    cut_at(parts, domain, variable, cut, without);
    return cut->variables < SL_BIT(variable) && sl_shows_defined(prover, cut, &before) &&
           sl_shows_proper(prover, &parts[SL_LOW], variable) &&
           sl_shows_proper(prover, &parts[SL_HIGH], variable);
}

static sl_verdict prove_parts(sl_prover *prover, const sl_goal *goal, const sl_domain parts[2])
{
    const sl_verdict first = sl_prove_sign(prover, goal->f, goal->strict, &parts[SL_LOW]);
    return first == SL_PROVED ? sl_prove_sign(prover, goal->f, goal->strict, &parts[SL_HIGH])
                              : first;
}

sl_verdict sl_rule_special_point(sl_prover *prover, const sl_goal *goal)
{
    sl_verdict verdict = SL_UNDECIDED;
    for (int i = goal->domain.count - 1; i >= 0 && verdict == SL_UNDECIDED; i--) {
        sl_domain parts[2];
        sl_expr cut = sl_guess_cut(prover, goal, i);
        if (cut != NULL && sl_split(parts, prover, &goal->domain, i, cut, -1))
            verdict = prove_parts(prover, goal, parts);
    }
    return verdict;
}

sl_verdict sl_rule_bisect(sl_prover *prover, const sl_goal *goal)
{
    int axes[SL_MAX_RANGES], count = 0;
    for (int i = 0; i < goal->domain.count; i++)
        if (!sl_is_fixed(&goal->domain.range[i]))
            axes[count++] = i;
    if (count == 0)
        return SL_UNDECIDED;
    const int variable = axes[prover->depth % count];
    const sl_expr *end = goal->domain.range[variable].end;
    sl_domain parts[2];
    cut_at(parts, &goal->domain, variable,
           sl_between(end[SL_LOW], end[SL_HIGH], sl_ratio(prover->pool, 1, 2)), -1);
    return prove_parts(prover, goal, parts);
}
