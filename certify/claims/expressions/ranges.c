#include "certify/claims/expressions/ranges.h"

#include "certify/claims/expressions/rewrite.h"

sl_condition sl_in_order(const sl_range *range)
{
    return (sl_condition){sl_sub(range->end[SL_HIGH], range->end[SL_LOW]),
                          sl_above_zero(range->open[SL_LOW] || range->open[SL_HIGH])};
}

sl_condition sl_within_end(const sl_range *range, sl_side side, sl_expr x)
{
    sl_expr end = range->end[side];
    return (sl_condition){side == SL_LOW ? sl_sub(x, end) : sl_sub(end, x),
                          sl_above_zero(range->open[side])};
}

sl_expr sl_apply_fixed(const sl_ranges *ranges, sl_expr e)
{
    for (int i = ranges->count - 1; i >= 0; i--)
        if (sl_is_fixed(&ranges->range[i]) && sl_depends(e, i))
            e = sl_substitute(e, i, ranges->range[i].end[SL_LOW]);
    return e;
}

static bool may_depend(const sl_ranges *ranges, sl_expr e, int variable)
{
    e = sl_apply_fixed(ranges, e);
    return e->op == SL_INVALID || sl_depends(e, variable);
}

bool sl_ranges_depend(const sl_ranges *ranges, int variable)
{
    for (int i = variable + 1; i < ranges->count; i++)
        for (int side = SL_LOW; side <= SL_HIGH && !sl_is_fixed(&ranges->range[i]); side++)
            if (may_depend(ranges, ranges->range[i].end[side], variable))
                return true;
    for (int i = 0; i < ranges->given_count; i++)
        if (may_depend(ranges, ranges->given[i].f, variable))
            return true;
    return false;
}

static sl_expr unguard(sl_expr e, void *unused)
{
    (void)unused;
    return e->op == SL_GUARD ? e->a : e;
}

sl_expr sl_simplify(sl_ranges *ranges, sl_expr f)
{
    for (int i = 0; i < ranges->count; i++)
        for (int side = SL_LOW; side <= SL_HIGH; side++)
            ranges->range[i].end[side] = sl_apply_fixed(ranges, ranges->range[i].end[side]);
    for (int i = 0; i < ranges->given_count; i++)
        ranges->given[i].f = sl_apply_fixed(ranges, ranges->given[i].f);
    f = sl_apply_fixed(ranges, f);
    if (f->ops & SL_BIT(SL_GUARD))
        f = sl_transform(f, unguard, NULL);
    sl_expr zero = sl_ratio(f->pool, 0, 1);
    for (int i = FLINT_MIN(ranges->count, SL_MAX_RANGES) - 1; i >= 0; i--)
        if (!sl_depends(f, i) && !sl_ranges_depend(ranges, i))
            ranges->range[i] = sl_closed_range(zero, zero);
    return f;
}

sl_tuple sl_point_at(const sl_ranges *ranges, const sl_expr *shares)
{
    sl_tuple point = {.count = ranges->count};
    for (int i = 0; i < ranges->count; i++) {
        sl_expr low = sl_substitute_all(ranges->range[i].end[SL_LOW], point.at, i);
        sl_expr high = sl_substitute_all(ranges->range[i].end[SL_HIGH], point.at, i);
        point.at[i] = sl_between(low, high, shares[i]);
    }
    return point;
}
