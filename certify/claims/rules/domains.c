/* The ways to make a proper domain. */
#include "certify/claims/rules/kernel.h"

struct sl_proper_domain sl_part_of(sl_domain domain)
{
    struct sl_proper_domain part = *domain;
    part.larger = domain;
    return part;
}

static struct sl_proper_domain prefix(sl_domain domain, int count)
{
    struct sl_proper_domain part = sl_part_of(domain);
    part.ranges.count = count;
    part.ranges.given_count = 0;
    return part;
}

/* Whether the premise shows the condition before the variable. The part then rests on it. */
static bool has_before(struct sl_proper_domain *part, int variable, sl_theorem premise,
                       sl_condition condition)
{
    const struct sl_proper_domain before = prefix(part->larger, variable);
    sl_inference step = {.on = &before};
    const bool is_shown = sl_has(&step, premise, condition);
    part->rests_on_arb |= step.rests_on_arb;
    return is_shown;
}

bool sl_has_variable(sl_domain domain, int variable)
{
    return domain != NULL && variable >= 0 && variable < domain->ranges.count;
}

bool sl_has_end(sl_domain domain, int variable, sl_side side)
{
    return sl_has_variable(domain, variable) && sl_is_side(side);
}

sl_domain sl_no_variables(sl_kernel *kernel)
{
    return kernel->no_variables;
}

sl_domain sl_domain_prefix(sl_domain domain, int count)
{
    if (domain == NULL || count < 0 || count > domain->ranges.count)
        return NULL;
    if (count == 0)
        return domain->kernel->no_variables;
    if (count == domain->ranges.count && domain->ranges.given_count == 0)
        return domain;
    const struct sl_proper_domain part = prefix(domain, count);
    return sl_new_domain(&part);
}

sl_domain sl_domain_extend(sl_domain domain, const sl_range *range, sl_theorem in_order)
{
    if (domain == NULL || domain->ranges.count == SL_MAX_RANGES)
        return NULL;
    struct sl_proper_domain longer = sl_part_of(domain);
    const int variable = longer.ranges.count++;
    longer.ranges.range[variable] = *range;
    return has_before(&longer, variable, in_order, sl_in_order(range)) ? sl_new_domain(&longer)
                                                                       : NULL;
}

sl_domain sl_domain_narrow(sl_domain domain, int variable, sl_side side, sl_expr end, bool open,
                           sl_theorem inward, sl_theorem in_order)
{
    if (!sl_has_end(domain, variable, side))
        return NULL;
    struct sl_proper_domain part = sl_part_of(domain);
    sl_range *range = &part.ranges.range[variable];
    range->open[side] &= !open; /* an open end may move to where an open end was */
    const bool only_opens = end == range->end[side] && open;
    if (!only_opens && !has_before(&part, variable, inward, sl_within_end(range, side, end)))
        return NULL;
    range->end[side] = end;
    range->open[side] = open;
    return has_before(&part, variable, in_order, sl_in_order(range)) ? sl_new_domain(&part) : NULL;
}

sl_domain sl_domain_region(sl_domain domain, const sl_box *box)
{
    if (domain == NULL)
        return NULL;
    sl_pool *pool = domain->kernel->pool;
    struct sl_proper_domain part = sl_part_of(domain);
    for (int i = 0; i < part.ranges.count; i++) {
        if (box->low[i] < 0 || box->low[i] >= box->high[i] || box->high[i] > SL_BOX_SIDE)
            return NULL;
        const sl_range *whole = &domain->ranges.range[i];
        sl_range *range = &part.ranges.range[i];
        range->end[SL_LOW] = sl_range_at(whole, sl_ratio(pool, box->low[i], SL_BOX_SIDE));
        range->end[SL_HIGH] = sl_range_at(whole, sl_ratio(pool, box->high[i], SL_BOX_SIDE));
        range->open[SL_LOW] &= box->low[i] == 0;
        range->open[SL_HIGH] &= box->high[i] == SL_BOX_SIDE;
    }
    return sl_new_domain(&part);
}

sl_domain sl_domain_face(sl_domain domain, int variable, sl_side side)
{
    if (!sl_has_end(domain, variable, side))
        return NULL;
    const sl_range *range = &domain->ranges.range[variable];
    struct sl_proper_domain face = sl_part_of(domain);
    face.ranges.range[variable] = sl_closed_range(range->end[side], range->end[side]);
    if (range->open[side]) {
        face.larger = NULL;
        for (int i = variable + 1; i < face.ranges.count; i++)
            if (sl_depends(face.ranges.range[i].end[SL_LOW], variable) ||
                sl_depends(face.ranges.range[i].end[SL_HIGH], variable))
                return NULL;
    }
    return sl_new_domain(&face);
}

sl_domain sl_domain_assume(sl_domain domain, sl_condition condition)
{
    if (domain == NULL || domain->ranges.given_count == SL_MAX_CONDITIONS)
        return NULL;
    struct sl_proper_domain part = sl_part_of(domain);
    part.ranges.given[part.ranges.given_count++] = condition;
    return sl_new_domain(&part);
}

static bool are_same(const sl_ranges *a, const sl_ranges *b)
{
    bool same = true;
    for (int i = 0; i < a->count; i++)
        same &= a->range[i].end[SL_LOW] == b->range[i].end[SL_LOW] &&
                a->range[i].end[SL_HIGH] == b->range[i].end[SL_HIGH];
    for (int i = 0; i < a->given_count; i++)
        same &= a->given[i].f == b->given[i].f;
    return same;
}

sl_domain sl_domain_simplify(sl_domain domain, sl_expr *f)
{
    if (domain == NULL)
        return NULL;
    struct sl_proper_domain simple = *domain;
    simple.larger = NULL;
    *f = sl_simplify(&simple.ranges, *f);
    return are_same(&simple.ranges, &domain->ranges) ? domain : sl_new_domain(&simple);
}
