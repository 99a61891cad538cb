/* The search for a proof: branch and bound first, then the rules on what it leaves open. */
#include "certify/claims/prover.h"

#include "certify/claims/evaluate.h"
#include "certify/claims/exact.h"
#include "certify/claims/rewrite.h"
#include "certify/claims/rules.h"
#include "certify/claims/scan.h"
#include "certify/core/memory.h"

enum { FUEL_PER_GOAL = 4, MOST_BOXES = 300000 };

sl_prover sl_prover_at_level(sl_pool *pool, int level)
{
    return (sl_prover){.pool = pool,
                       .level = level,
                       .prec = (slong)128 << level,
                       .fuel = 12000L << (2 * FLINT_MIN(level, 8))};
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
    next.f = sl_closed_form(prover, goal->f, &goal->domain, SL_ALL_BINDERS);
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

static bool has_varying_log(sl_expr f)
{
    sl_exprs logs = {0};
    sl_collect(&logs, f, SL_BIT(SL_LOG));
    bool found = false;
    for (size_t i = 0; i < logs.count; i++)
        found = found || logs.items[i]->variables != 0;
    sl_free(logs.items);
    return found;
}

/* The order only makes the search quick. */
static sl_verdict try_rules(sl_prover *prover, sl_goal *goal, bool unbounded, bool vanishes)
{
    if (sl_resolve_max(prover, goal))
        return sl_prove_sign(prover, goal->f, goal->strict, &goal->domain);
    /* Differentiating gets rid of a log only while nothing multiplies it. */
    const bool has_root = (goal->f->ops & SL_BIT(SL_ROOT)) != 0;
    const bool clear_early = (unbounded || (vanishes && has_root)) && !has_varying_log(goal->f);
    const bool root_early =
        (goal->f->ops & (SL_BIT(SL_LOG) | SL_BIT(SL_ASIN) | SL_BIT(SL_ATAN))) == 0;
    const bool kinked = (goal->f->ops & SL_BIT(SL_MAX)) != 0;
    const struct {
        sl_rule *rule;
        bool in_turn;
        long percent; /* of the fuel left, so that a rule that leads nowhere starves no other */
    } rules[] = {{sl_rule_minimum, true, 10},
                 {sl_rule_factors, true, 25},
                 {sl_rule_factorise, true, 25},
                 {sl_rule_special_point, kinked, 95},
                 {sl_rule_denominators, clear_early, 90},
                 {sl_rule_square_root, root_early, 50},
                 {sl_rule_tight_face, true, 90},
                 {sl_rule_monotone, true, 50},
                 {sl_rule_denominators, !clear_early, 75},
                 {sl_rule_convex, true, 50},
                 {sl_rule_special_point, !kinked, 90},
                 {sl_rule_square_root, !root_early, 75},
                 {sl_rule_branches, true, 75},
                 {sl_rule_bisect, true, 100}};
    for (size_t i = 0; i < sizeof rules / sizeof *rules && prover->fuel > 0; i++) {
        const long reserve = prover->fuel / 100 * (100 - rules[i].percent);
        prover->fuel -= reserve;
        const sl_verdict verdict = rules[i].in_turn ? rules[i].rule(prover, goal) : SL_UNDECIDED;
        prover->fuel += reserve;
        if (verdict == SL_PROVED || (verdict == SL_REFUTED && suspect_fails(prover, goal)))
            return verdict;
    }
    return SL_UNDECIDED;
}

/* After a first try, half the effort goes to plain branch and bound on the goal as it was set. */
static size_t boxes_for(const sl_prover *prover, bool vanishes)
{
    const size_t few = (size_t)(vanishes ? 16 : 150) << prover->level;
    if (vanishes || prover->level == 0 || prover->depth > 1)
        return few;
    return (size_t)FLINT_MIN(prover->fuel / 2, MOST_BOXES) + few;
}

static sl_verdict prove_on_range(sl_prover *prover, const sl_goal *goal)
{
    if (!goal->strict && sl_is_plainly_nonnegative(goal->f))
        return SL_PROVED;
    const bool vanishes = sl_likely_sign(prover, goal->f, &goal->domain) == 0;
    if (vanishes && sl_is_identically_zero(goal->f))
        return when_zero(prover, goal);

    sl_expr closed = sl_closed_form(prover, goal->f, &goal->domain,
                                    vanishes ? SL_ALL_BINDERS : SL_VARYING_BINDERS);
    if (closed != goal->f)
        return sl_prove_sign(prover, closed, goal->strict, &goal->domain);

    sl_regions open = {0};
    const sl_verdict scanned = sl_scan(&open, prover, goal, boxes_for(prover, vanishes));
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
    for (int i = FLINT_MIN(domain->count, SL_MAX_RANGES); i-- > 0;) {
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

static bool same_goal(const sl_goal *a, const sl_goal *b)
{
    bool same = a->f == b->f && a->strict == b->strict && a->domain.count == b->domain.count;
    for (int i = 0; same && i < a->domain.count; i++)
        for (int side = SL_LOW; side <= SL_HIGH; side++)
            same = same && a->domain.range[i].end[side] == b->domain.range[i].end[side] &&
                   a->domain.range[i].open[side] == b->domain.range[i].open[side];
    return same;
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
    sl_goal *remembered = &prover->proved[goal.f->serial % SL_REMEMBERED_GOALS];
    if (same_goal(remembered, &goal))
        return SL_PROVED;
    prover->fuel -= FUEL_PER_GOAL;
    prover->depth++;
    const sl_verdict verdict =
        goal.f->variables == 0 ? prove_constant(prover, &goal) : prove_on_range(prover, &goal);
    prover->depth--;
    if (verdict == SL_PROVED)
        *remembered = goal;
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
