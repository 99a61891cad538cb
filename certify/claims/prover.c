/* The search for a proof: branch and bound first, then the rules on what it leaves open. */
#include "certify/claims/prover.h"

#include "certify/claims/evaluate.h"
#include "certify/claims/exact.h"
#include "certify/claims/rewrite.h"
#include "certify/claims/rules.h"
#include "certify/claims/scan.h"
#include "certify/core/memory.h"

sl_prover sl_prover_at_level(sl_pool *pool, int level)
{
    return (sl_prover){.pool = pool,
                       .level = level,
                       .prec = (slong)128 << level,
                       .fuel = 600L << (2 * FLINT_MIN(level, 6))};
}

static int sign_of(sl_expr e, slong prec)
{
    arb_t value;
    arb_init(value);
    sl_evaluate(value, e, prec);
    const int sign =
        arb_is_finite(value) ? arb_is_positive(value) - arb_is_negative(value) : SL_NO_SIGN;
    arb_clear(value);
    return sign;
}

int sl_sign_at(const sl_prover *prover, sl_expr e, const sl_point *point)
{
    sl_assign_point(point, prover->prec);
    return sign_of(e, prover->prec);
}

int sl_likely_sign(const sl_prover *prover, sl_expr e, const sl_domain *domain)
{
    int sign = 0;
    for (int i = 0; i < SL_SAMPLES && sign == 0; i++) {
        const sl_point sample = sl_domain_sample(domain, i);
        sign = sl_sign_at(prover, e, &sample);
    }
    return sign == SL_NO_SIGN ? 1 : sign;
}

static sl_verdict fails_everywhere(sl_prover *prover, const sl_goal *goal)
{
    prover->suspect = sl_domain_sample(&goal->domain, 0);
    return SL_REFUTED;
}

static sl_verdict when_zero(sl_prover *prover, const sl_goal *goal)
{
    return goal->strict ? fails_everywhere(prover, goal) : SL_PROVED;
}

static sl_verdict prove_constant(sl_prover *prover, const sl_goal *goal)
{
    sl_goal next = *goal;
    int sign = sign_of(goal->f, prover->prec);
    if (sign != 1 && sign != -1 && (goal->f->ops & (SL_BINDERS | SL_BIT(SL_QUANTITY))) == 0)
        sign = sign_of(goal->f, 4 * prover->prec);
    if (sign == 1 || sign == -1)
        return sign == 1 ? SL_PROVED : fails_everywhere(prover, goal);
    if (!goal->strict && sl_is_plainly_nonnegative(goal->f))
        return SL_PROVED;
    if (sign == 0 && sl_is_identically_zero(goal->f))
        return when_zero(prover, goal);
    next.f = sl_closed_form(prover, goal->f, &goal->domain);
    if (next.f != goal->f || sl_resolve_max(prover, &next))
        return sl_prove_sign(prover, next.f, next.strict, &next.domain);
    return sl_rule_factors(prover, goal);
}

/* A point that fails one of a rule's goals need not fail the goal that they came from. */
static bool suspect_fails(sl_prover *prover, const sl_goal *goal)
{
    const sl_point suspect = prover->suspect;
    if (suspect.count != goal->domain.count)
        return false;
    sl_expr value = sl_substitute_all(goal->f, suspect.at, suspect.count);
    const bool fails = sl_prove_sign(prover, value, goal->strict, &(sl_domain){0}) == SL_REFUTED;
    prover->suspect = suspect;
    return fails;
}

/* The order only makes the search quick. */
static sl_verdict try_rules(sl_prover *prover, sl_goal *goal, bool unbounded, bool vanishes)
{
    if (sl_resolve_max(prover, goal))
        return sl_prove_sign(prover, goal->f, goal->strict, &goal->domain);
    const bool clear_early = vanishes || (unbounded && (goal->f->ops & SL_BIT(SL_LOG)) == 0);
    const bool kinked = (goal->f->ops & SL_BIT(SL_MAX)) != 0;
    sl_rule *const rules[] = {sl_rule_factors,
                              kinked ? sl_rule_special_point : NULL,
                              clear_early ? sl_rule_denominators : NULL,
                              vanishes ? sl_rule_square_root : NULL,
                              sl_rule_monotone,
                              clear_early ? NULL : sl_rule_denominators,
                              sl_rule_convex,
                              kinked ? NULL : sl_rule_special_point,
                              vanishes ? NULL : sl_rule_square_root,
                              sl_rule_branches,
                              sl_rule_bisect};
    for (size_t i = 0; i < sizeof rules / sizeof *rules && prover->fuel > 0; i++) {
        const sl_verdict verdict = rules[i] != NULL ? rules[i](prover, goal) : SL_UNDECIDED;
        if (verdict == SL_PROVED || (verdict == SL_REFUTED && suspect_fails(prover, goal)))
            return verdict;
    }
    return SL_UNDECIDED;
}

static sl_verdict prove_on_range(sl_prover *prover, const sl_goal *goal)
{
    if (!goal->strict && sl_is_plainly_nonnegative(goal->f))
        return SL_PROVED;
    sl_expr closed = sl_closed_form(prover, goal->f, &goal->domain);
    if (closed != goal->f)
        return sl_prove_sign(prover, closed, goal->strict, &goal->domain);
    const bool vanishes = sl_likely_sign(prover, goal->f, &goal->domain) == 0;
    if (vanishes && sl_is_identically_zero(goal->f))
        return when_zero(prover, goal);

    sl_regions open = {0};
    const size_t most_boxes = (size_t)(vanishes ? 16 : 200) << FLINT_MIN(2 * prover->level, 10);
    const sl_verdict scanned = sl_scan(&open, prover, goal, most_boxes);
    sl_verdict verdict = scanned == SL_UNDECIDED ? SL_PROVED : scanned;
    for (size_t i = 0; i < open.count && verdict == SL_PROVED; i++) {
        sl_goal part = {goal->f, goal->strict, open.items[i].domain};
        verdict = try_rules(prover, &part, open.items[i].unbounded, vanishes);
        if (verdict == SL_UNDECIDED && prover->depth == 1)
            prover->resisted = open.items[i].domain;
    }
    sl_free(open.items);
    return verdict;
}

static sl_expr unguard(sl_expr e, void *unused)
{
    (void)unused;
    return e->op == SL_GUARD ? e->a : e;
}

/* Drops the guards, which have done their work, and fixes each variable that nothing uses. */
static void simplify(sl_goal *goal)
{
    sl_domain *domain = &goal->domain;
    for (int i = 0; i < domain->count; i++)
        for (int side = SL_LOW; side <= SL_HIGH; side++)
            domain->range[i].end[side] = sl_domain_apply(domain, domain->range[i].end[side]);
    goal->f = sl_domain_apply(domain, goal->f);
    if (goal->f->ops & SL_BIT(SL_GUARD))
        goal->f = sl_transform(goal->f, unguard, NULL);
    for (int i = domain->count - 1; i >= 0; i--) {
        const sl_expr *end = domain->range[i].end;
        if (!sl_depends(goal->f, i) && !sl_domain_depends(domain, i))
            *domain =
                sl_domain_fix(domain, i, sl_between(end[0], end[1], sl_ratio(goal->f->pool, 1, 2)));
    }
}

static bool is_valid(const sl_goal *goal)
{
    for (int i = 0; i < goal->domain.count; i++)
        for (int side = SL_LOW; side <= SL_HIGH; side++)
            if (goal->domain.range[i].end[side]->op == SL_INVALID)
                return false;
    return goal->f->op != SL_INVALID;
}

sl_verdict sl_prove_sign(sl_prover *prover, sl_expr f, bool strict, const sl_domain *domain)
{
    if (sl_out_of_time(prover->pool))
        prover->fuel = 0;
    if (prover->fuel <= 0 || prover->depth > 16 + 8 * prover->level)
        return SL_UNDECIDED;
    sl_goal goal = {f, strict, *domain};
    simplify(&goal);
    if (!is_valid(&goal))
        return SL_UNDECIDED;
    prover->fuel--;
    prover->depth++;
    const sl_verdict verdict =
        goal.f->variables == 0 ? prove_constant(prover, &goal) : prove_on_range(prover, &goal);
    prover->depth--;
    return verdict;
}

bool sl_shows_weak(sl_prover *prover, sl_expr f, const sl_domain *domain)
{
    return sl_prove_sign(prover, f, false, domain) == SL_PROVED;
}

bool sl_shows_strict(sl_prover *prover, sl_expr f, const sl_domain *domain)
{
    return sl_prove_sign(prover, f, true, domain) == SL_PROVED;
}

bool sl_shows_zero(sl_prover *prover, sl_expr f, const sl_domain *domain)
{
    return sl_likely_sign(prover, f, domain) == 0 && sl_shows_weak(prover, f, domain) &&
           sl_shows_weak(prover, sl_neg(f), domain);
}
