/* Goals that need no enclosure. */
#include "src/prover/strategies.h"

#include "certify/core/memory.h"
#include "src/prover/defined.h"
#include "src/prover/derived.h"
#include "src/prover/linear.h"
#include "src/prover/parts.h"

enum { MOST_TERMS = 10000, MOST_WAVES = 200 };

static bool has_nonnegative_form(sl_expr f)
{
    switch (f->op) {
    case SL_NUMBER:
        return fmpq_sgn(f->offset) >= 0 && fmpq_sgn(f->pis) >= 0;
    case SL_ADD:
    case SL_MUL:
    case SL_DIV:
        return has_nonnegative_form(f->a) && has_nonnegative_form(f->b);
    case SL_MAX:
        return sl_is_abs(f) || has_nonnegative_form(f->a) || has_nonnegative_form(f->b);
    case SL_POWER:
        return f->index % 2 == 0 || has_nonnegative_form(f->a);
    default:
        return f->op == SL_ROOT || f->op == SL_EXP;
    }
}

/* That f >= 0 if it has that form, and otherwise only that it is defined. */
static sl_theorem by_form(sl_prover *prover, sl_expr f, sl_domain domain)
{
    if (f->op == SL_NUMBER || !has_nonnegative_form(f))
        return sl_defined(prover, f, domain);
    sl_theorem a = by_form(prover, f->a, domain);
    sl_theorem b = f->b != NULL ? by_form(prover, f->b, domain) : NULL;
    sl_theorem required = sl_requirement(f).f != NULL
                              ? sl_rule_requirement(domain, sl_defined(prover, f, domain))
                              : NULL;
    return sl_rule_operation(domain, f->op, f->index, a, b, required);
}

/* A rational bound on f, below (side -1) or above (1), from |sin|, |cos| <= 1; or invalid. */
static sl_expr wave_bound(sl_expr f, int side)
{
    if (f->op == SL_SIN || f->op == SL_COS)
        return sl_ratio(f->pool, side, 1);
    if (f->op == SL_MUL && sl_is_rational(f->a))
        return sl_mul(f->a, wave_bound(f->b, fmpq_sgn(f->a->offset) < 0 ? -side : side));
    if (f->op != SL_ADD && f->op != SL_MAX)
        return sl_is_rational(f) ? f : f->pool->invalid;
    sl_expr a = wave_bound(f->a, side), b = wave_bound(f->b, side);
    if (!sl_is_rational(a) || !sl_is_rational(b))
        return f->pool->invalid;
    return f->op == SL_ADD ? sl_add(a, b) : fmpq_cmp(a->offset, b->offset) > 0 ? a : b;
}

static bool is_held_up_by_waves(sl_expr f)
{
    return has_nonnegative_form(wave_bound(f, -1));
}

static sl_expr outermost_wave(sl_expr f)
{
    sl_exprs parts = {0};
    sl_collect(&parts, f, SL_BIT(SL_SIN) | SL_BIT(SL_COS) | SL_BIT(SL_MAX));
    sl_expr last = parts.count > 0 ? parts.items[parts.count - 1] : NULL;
    sl_free(parts.items);
    return last;
}

/* Puts for one part after another the bound at which f is least. */
static sl_theorem by_waves(sl_prover *prover, sl_expr f, sl_domain domain, int *allowed)
{
    if (!is_held_up_by_waves(f) || --*allowed < 0)
        return NULL;
    sl_expr e = outermost_wave(f);
    if (e == NULL)
        return sl_rule_defined(domain, f, NULL, 0);
    sl_expr weight = sl_weight_in(f, e);
    if (!sl_is_rational(weight))
        return NULL;
    const bool rises = fmpq_sgn(weight->offset) >= 0;
    if (e->op != SL_MAX) {
        sl_expr rest = sl_replace(f, e, sl_ratio(f->pool, rises ? -1 : 1, 1));
        return sl_from_bound(prover, f, e, rises ? SL_LOW : SL_HIGH,
                             by_waves(prover, rest, domain, allowed), domain);
    }
    sl_theorem branches[2] = {by_waves(prover, sl_replace(f, e, e->a), domain, allowed), NULL};
    if (rises && branches[0] != NULL)
        return sl_from_bound(prover, f, e, SL_LOW, branches[0], domain);
    branches[1] = by_waves(prover, sl_replace(f, e, e->b), domain, allowed);
    return rises ? sl_from_bound(prover, f, e, SL_HIGH, branches[1], domain)
                 : sl_from_branches(prover, f, e, branches, domain);
}

/* The goal, if it only says that a variable is within an end of its range. */
static sl_theorem by_range(const sl_goal *goal)
{
    const sl_ranges *ranges = sl_ranges_of(goal->domain);
    for (int i = 0; i < 2 * ranges->count; i++) {
        const sl_side side = i % 2 == 0 ? SL_LOW : SL_HIGH;
        const sl_range *range = &ranges->range[i / 2];
        if (sl_depends(goal->f, i / 2) && (range->open[side] || !goal->strict) &&
            sl_within_end(range, side, sl_variable(goal->f->pool, i / 2)).f == goal->f)
            return sl_rule_in_range(goal->domain, i / 2, side);
    }
    return NULL;
}

sl_attempt sl_by_plain_form(sl_prover *prover, const sl_goal *goal)
{
    sl_theorem within = by_range(goal);
    if (within != NULL)
        return sl_found(within);
    if (goal->strict || goal->f->terms > MOST_TERMS)
        return (sl_attempt){0};
    int allowed = MOST_WAVES;
    return sl_found(has_nonnegative_form(goal->f)
                        ? by_form(prover, goal->f, goal->domain)
                        : by_waves(prover, goal->f, goal->domain, &allowed));
}
