#include "certify/claims/expressions/ranges.h"

#include "certify/claims/expressions/pool.h"
#include "certify/claims/expressions/rewrite.h"

sl_expr sl_infinity(sl_pool *pool, sl_side side)
{
    return sl_intern(pool, SL_INFINITY, (int)side, NULL, NULL, NULL);
}

sl_range sl_range_of(const struct sl_node *binder)
{
    const bool open = (SL_BIT(binder->op) & SL_OPEN_BINDERS) != 0;
    return (sl_range){{binder->b, binder->c}, {open, open}};
}

sl_expr sl_range_at(const sl_range *range, sl_expr share)
{
    sl_expr low = range->end[SL_LOW], high = range->end[SL_HIGH];
    if ((!sl_is_infinite(low) && !sl_is_infinite(high)) || sl_is_integer(share, 0) ||
        sl_is_integer(share, 1))
        return sl_between(low, high, share);
    sl_expr rest = sl_plus(sl_neg(share), 1);
    sl_expr x = sl_is_infinite(high) ? sl_div(share, rest) : high;
    return sl_is_infinite(low) ? sl_sub(x, sl_div(rest, share)) : sl_add(low, x);
}

/* 1 + 0*x > 0 */
static sl_condition has_value(sl_expr x)
{
    return (sl_condition){sl_plus(sl_scale(x, 0, 1), 1), SL_POSITIVE};
}

sl_condition sl_in_order(const sl_range *range)
{
    sl_expr low = range->end[SL_LOW], high = range->end[SL_HIGH];
    if (sl_is_infinite(low))
        return has_value(sl_is_infinite(high) ? sl_ratio(low->pool, 0, 1) : high);
    if (sl_is_infinite(high))
        return has_value(low);
    return (sl_condition){sl_sub(range->end[SL_HIGH], range->end[SL_LOW]),
                          sl_above_zero(range->open[SL_LOW] || range->open[SL_HIGH])};
}

sl_condition sl_within_end(const sl_range *range, sl_side side, sl_expr x)
{
    sl_expr end = range->end[side];
    if (sl_is_infinite(end))
        return has_value(x);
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

static sl_expr unguard(sl_walk *walk, sl_expr e)
{
    return e->op == SL_GUARD ? sl_visit(walk, e->a) : sl_rebuild(walk, e, sl_visit(walk, e->a));
}

sl_expr sl_simplify(sl_ranges *ranges, sl_expr f)
{
    for (int i = 0; i < ranges->count; i++)
        for (int side = SL_LOW; side <= SL_HIGH; side++)
            ranges->range[i].end[side] = sl_apply_fixed(ranges, ranges->range[i].end[side]);
    for (int i = 0; i < ranges->given_count; i++)
        ranges->given[i].f = sl_apply_fixed(ranges, ranges->given[i].f);
    f = sl_walk_over(sl_apply_fixed(ranges, f), SL_BIT(SL_GUARD), unguard, NULL);
    sl_expr zero = sl_ratio(f->pool, 0, 1);
    for (int i = ranges->count - 1; i >= 0; i--)
        if (!sl_depends(f, i) && !sl_ranges_depend(ranges, i))
            ranges->range[i] = sl_closed_range(zero, zero);
    return f;
}

sl_tuple sl_point_at(const sl_ranges *ranges, const sl_expr *shares)
{
    sl_tuple point = {.count = ranges->count};
    for (int i = 0; i < ranges->count; i++) {
        sl_range range = ranges->range[i];
        for (int side = SL_LOW; side <= SL_HIGH; side++)
            range.end[side] = sl_substitute_all(range.end[side], point.at, i);
        point.at[i] = sl_range_at(&range, shares[i]);
    }
    return point;
}
