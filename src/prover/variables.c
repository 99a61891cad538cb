/* Changes of variable. The goal is proved with one more variable, and then at one value of it. */
#include "src/prover/strategies.h"

#include "certify/core/memory.h"
#include "src/prover/algebra.h"
#include "src/prover/bounds.h"
#include "src/prover/defined.h"
#include "src/prover/derived.h"
#include "src/prover/domains.h"
#include "src/prover/guess.h"
#include "src/prover/parts.h"
#include "src/prover/probe.h"
#include "src/prover/sample.h"

enum { MOST_TERMS = 300 };

static sl_expr next_variable(const sl_goal *goal)
{
    return sl_variable(goal->f->pool, sl_ranges_of(goal->domain)->count);
}

/* f, on exactly the goal's domain with this range for the next variable. */
static sl_theorem prove_general(sl_prover *prover, const sl_goal *goal, sl_expr f, sl_range range)
{
    sl_domain longer = sl_with_range(prover, goal->domain, range);
    sl_theorem defined = sl_prove_defined(prover, f, longer, NULL).theorem;
    return sl_restricted(sl_prove_sign_of(prover, defined, goal->strict, longer).theorem, longer);
}

sl_theorem sl_at_values(sl_theorem general, const sl_expr *values, const sl_theorem within[][2],
                        sl_domain domain)
{
    if (general == NULL)
        return NULL;
    const int own = sl_ranges_of(domain)->count;
    sl_located at = {.point = sl_same_variables(values[0]->pool, own)};
    at.point.count = sl_ranges_of(sl_domain_of(general))->count;
    for (int i = 0; i < at.point.count; i++) {
        if (i >= own)
            at.point.at[i] = values[i - own];
        for (sl_side side = SL_LOW; side <= SL_HIGH; side++)
            at.within[i][side] =
                i < own ? sl_rule_in_range(domain, i, side) : within[i - own][side];
    }
    return sl_rule_substitute(domain, general, &at);
}

static sl_theorem at_value(sl_theorem general, sl_expr value, const sl_theorem within[2],
                           sl_domain domain)
{
    return sl_at_values(general, &value, (const sl_theorem[][2]){{within[0], within[1]}}, domain);
}

static bool is_wave(sl_expr e)
{
    return e->op == SL_SIN || e->op == SL_COS;
}

/* Whether a bound on the part is just the goal again. */
static bool is_all_of(sl_expr f, sl_expr part)
{
    const sl_linear form = sl_separate(f, part);
    return ((form.plain->ops | form.factor->ops) & (SL_BIT(SL_VARIABLE) | SL_BIT(SL_INVALID))) == 0;
}

/* The innermost part that seems to be bounded, though ball arithmetic does not show it; or NULL. */
static sl_expr hidden_bound(sl_range *range, const sl_prover *prover, const sl_goal *goal)
{
    sl_exprs parts = {0};
    sl_collect(&parts, goal->f, ~(SL_BIT(SL_NUMBER) | SL_BIT(SL_VARIABLE)));
    sl_expr found = NULL;
    for (size_t i = 0; i < parts.count && found == NULL; i++) {
        sl_expr part = parts.items[i];
        if (sl_is_bounded(prover, part, goal->domain))
            continue;
        *range = sl_closed_range(sl_ratio(part->pool, -1, 1), sl_ratio(part->pool, 1, 1));
        if (is_wave(part) || sl_guess_range(range, prover, part, goal->domain))
            found = part;
    }
    sl_free(parts.items);
    return found != NULL && (is_wave(found) || !is_all_of(goal->f, found)) ? found : NULL;
}

sl_attempt sl_by_bounded_part(sl_prover *prover, const sl_goal *goal)
{
    sl_range range;
    sl_expr part = (goal->f->ops & SL_BINDERS) == 0 ? hidden_bound(&range, prover, goal) : NULL;
    if (part == NULL)
        return (sl_attempt){0};
    sl_theorem general =
        prove_general(prover, goal, sl_replace(goal->f, part, next_variable(goal)), range);
    sl_theorem within[2] = {NULL, NULL};
    for (sl_side side = SL_LOW; side <= SL_HIGH && general != NULL; side++) {
        within[side] =
            is_wave(part)
                ? sl_bound(prover, goal->domain, sl_defined(prover, part, goal->domain), side)
                : sl_prove(prover, sl_within_end(&range, side, part), goal->domain);
        general = within[side] != NULL ? general : NULL;
    }
    return sl_found(sl_rearranged(prover, goal->f, at_value(general, part, within, goal->domain),
                                  goal->domain, SL_BY_SUMS));
}

sl_expr sl_only_part(sl_expr f)
{
    const bool has_several = (f->variables & (f->variables - 1)) != 0;
    sl_exprs parts = {0};
    if (has_several && f->terms <= MOST_TERMS && (f->ops & SL_BINDERS) == 0)
        sl_collect(&parts, f, SL_BIT(SL_ADD) | SL_BIT(SL_MUL) | SL_BIT(SL_DIV));
    sl_expr found = NULL, spare = sl_variable(f->pool, SL_MAX_RANGES);
    for (size_t i = 0; i < parts.count && found == NULL; i++)
        if (parts.items[i]->variables == f->variables &&
            sl_replace(f, parts.items[i], spare)->variables == spare->variables)
            found = parts.items[i];
    sl_free(parts.items);
    return found != NULL && !is_all_of(f, found) ? found : NULL;
}

/* From the least value of the part at a corner to the greatest. False if one has none. */
static bool range_at_corners(sl_range *range, const sl_prover *prover, sl_expr part,
                             const sl_ranges *ranges)
{
    *range = (sl_range){0};
    for (uint64_t corner = 0; corner < SL_BIT(ranges->count); corner++) {
        const sl_tuple point = sl_corner(part->pool, ranges, corner);
        sl_expr value = sl_substitute_all(part, point.at, point.count);
        if (sl_sign_of_ball(value, prover->prec) == SL_NOT_FINITE)
            return false;
        if (corner == 0 || sl_sign_of_ball(sl_sub(value, range->end[SL_LOW]), prover->prec) < 0)
            range->end[SL_LOW] = value;
        if (corner == 0 || sl_sign_of_ball(sl_sub(value, range->end[SL_HIGH]), prover->prec) > 0)
            range->end[SL_HIGH] = value;
    }
    return true;
}

sl_attempt sl_by_only_part(sl_prover *prover, const sl_goal *goal)
{
    sl_range range;
    sl_expr part = sl_only_part(goal->f);
    if (part == NULL || !range_at_corners(&range, prover, part, sl_ranges_of(goal->domain)))
        return (sl_attempt){0};
    sl_theorem within[2];
    for (sl_side side = SL_LOW; side <= SL_HIGH; side++) {
        const int at_end =
            sl_sign_of_ball(sl_replace(goal->f, part, range.end[side]), prover->prec);
        range.open[side] = at_end == SL_NOT_FINITE || (goal->strict && at_end == 0);
        within[side] = sl_prove(prover, sl_within_end(&range, side, part), goal->domain);
        if (within[side] == NULL)
            return (sl_attempt){0};
    }
    sl_theorem general =
        prove_general(prover, goal, sl_replace(goal->f, part, next_variable(goal)), range);
    return sl_found(sl_rearranged(prover, goal->f, at_value(general, part, within, goal->domain),
                                  goal->domain, SL_BY_SUMS));
}

/* The goal with this variable last, if f then vanishes on a cut that depends on the others. */
static sl_theorem with_last(sl_prover *prover, const sl_goal *goal, int variable)
{
    const sl_ranges *ranges = sl_ranges_of(goal->domain);
    const sl_goal moved = {sl_substitute(goal->f, variable, next_variable(goal)), goal->strict,
                           sl_with_range(prover, goal->domain, ranges->range[variable])};
    sl_expr cut = moved.domain != NULL ? sl_guess_tight_cut(prover, &moved, ranges->count) : NULL;
    if (cut == NULL)
        return NULL;
    const sl_theorem within[2] = {sl_rule_in_range(goal->domain, variable, SL_LOW),
                                  sl_rule_in_range(goal->domain, variable, SL_HIGH)};
    sl_frame frame;
    sl_enter(prover, &frame, sl_prove_defined(prover, moved.f, moved.domain, NULL).theorem);
    sl_theorem general = sl_by_cut(prover, &moved, ranges->count, cut).theorem;
    sl_leave(prover);
    sl_theorem theorem = at_value(sl_restricted(general, moved.domain),
                                  sl_variable(prover->pool, variable), within, goal->domain);
    return sl_rearranged(prover, goal->f, theorem, goal->domain, SL_BY_SUMS);
}

/* A cut may use only earlier variables, and so the variable to cut may have to move. */
sl_attempt sl_by_valley(sl_prover *prover, const sl_goal *goal)
{
    const sl_ranges *ranges = sl_ranges_of(goal->domain);
    sl_theorem theorem = NULL;
    for (int i = ranges->count - 1; i >= 0 && theorem == NULL && !goal->strict; i--) {
        if (!sl_depends(goal->f, i) || goal->f->variables == SL_BIT(i))
            continue;
        theorem = sl_by_cut(prover, goal, i, sl_guess_tight_cut(prover, goal, i)).theorem;
        if (theorem == NULL && goal->f->variables >> i > 1 && !sl_ranges_depend(ranges, i))
            theorem = with_last(prover, goal, i);
    }
    return sl_found(theorem);
}

/* The goal, from the theorem that has low + (high - low)*share for the variable. */
static sl_theorem from_share(sl_prover *prover, const sl_goal *goal, int variable,
                             sl_theorem general, sl_theorem width)
{
    sl_domain domain = goal->domain;
    const sl_range unit = sl_ranges_of(sl_domain_of(general))->range[next_variable(goal)->index];
    sl_theorem within[2];
    for (sl_side side = SL_LOW; side <= SL_HIGH; side++)
        within[side] = sl_quotient_of(domain, sl_rule_in_range(domain, variable, side), width);
    if (within[SL_LOW] == NULL)
        return NULL;
    sl_expr share = sl_subject(within[SL_LOW]);
    within[SL_HIGH] = sl_rearranged(prover, sl_within_end(&unit, SL_HIGH, share).f, within[SL_HIGH],
                                    domain, SL_BY_ARITHMETIC);
    return sl_rearranged(prover, goal->f, at_value(general, share, within, domain), domain,
                         SL_BY_ANYTHING);
}

/* Where a range shrinks to a point, its variable as a share of the width opens that corner into an
 * edge. */
sl_attempt sl_by_share(sl_prover *prover, const sl_goal *goal)
{
    const sl_ranges *ranges = sl_ranges_of(goal->domain);
    int variable = ranges->count - 1;
    while (variable > 0 && (sl_in_order(&ranges->range[variable]).f->variables == 0 ||
                            !sl_depends(goal->f, variable)))
        variable--;
    if (variable <= 0)
        return (sl_attempt){0};
    const sl_range *range = &ranges->range[variable];
    sl_theorem width = sl_prove_strict(prover, sl_in_order(range).f, goal->domain);
    if (width == NULL)
        return (sl_attempt){0};
    const sl_range unit = {{sl_ratio(prover->pool, 0, 1), sl_ratio(prover->pool, 1, 1)},
                           {range->open[SL_LOW], range->open[SL_HIGH]}};
    sl_expr x = sl_between(range->end[SL_LOW], range->end[SL_HIGH], next_variable(goal));
    sl_theorem general = prove_general(prover, goal, sl_substitute(goal->f, variable, x), unit);
    return sl_found(general != NULL ? from_share(prover, goal, variable, general, width) : NULL);
}
