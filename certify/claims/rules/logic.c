/* Rules that know nothing of any operation: hypotheses, cases, and equals for equals. */
#include "certify/claims/rules/kernel.h"

#include "certify/claims/expressions/rewrite.h"

sl_theorem sl_rule_in_range(sl_domain d, int variable, sl_side side)
{
    if (!sl_has_end(d, variable, side))
        return NULL;
    const sl_condition within =
        sl_within_end(&d->ranges.range[variable], side, sl_variable(d->kernel->pool, variable));
    return sl_conclude(d, within.f, within.signs, true);
}

sl_theorem sl_rule_in_order(sl_domain d, int variable)
{
    if (!sl_has_variable(d, variable))
        return NULL;
    const sl_condition in_order = sl_in_order(&d->ranges.range[variable]);
    return sl_conclude(sl_domain_prefix(d, variable), in_order.f, in_order.signs, d->confirmed);
}

sl_theorem sl_rule_given(sl_domain d, int which)
{
    if (d == NULL || which < 0 || which >= d->ranges.given_count)
        return NULL;
    return sl_conclude(d, d->ranges.given[which].f, d->ranges.given[which].signs, true);
}

sl_theorem sl_rule_both(sl_domain d, sl_theorem first, sl_theorem second)
{
    if (!sl_applies(first, d) || sl_signs_shown(second, d, first->statement.f) == SL_NOT_SHOWN)
        return NULL;
    return sl_conclude(d, first->statement.f, first->statement.signs & second->statement.signs,
                       first->confirmed && second->confirmed);
}

static sl_signs signs_in_case(sl_theorem theorem, sl_domain d, sl_condition condition, sl_expr f)
{
    sl_domain part = sl_domain_assume(d, condition);
    const bool is_empty = sl_applies(theorem, part) && theorem->statement.signs == SL_NO_SIGN;
    return is_empty ? SL_NO_SIGN : sl_signs_shown(theorem, part, f);
}

sl_theorem sl_rule_cases(sl_domain d, sl_expr f, sl_theorem split, sl_signs signs,
                         sl_theorem within, sl_theorem without)
{
    if (!sl_applies(split, d) || within == NULL || without == NULL)
        return NULL;
    const sl_condition g = split->statement;
    const sl_signs first = signs_in_case(within, d, (sl_condition){g.f, g.signs & signs}, f);
    const sl_signs second = signs_in_case(without, d, (sl_condition){g.f, g.signs & ~signs}, f);
    return sl_conclude(d, f, first | second,
                       split->confirmed && within->confirmed && without->confirmed);
}

/* Whether the theorem applies once that end of the variable's range is at the cut. */
static bool reaches(sl_theorem theorem, sl_domain d, int variable, sl_side side, sl_expr cut,
                    bool open)
{
    struct sl_proper_domain part = sl_part_of(d);
    part.ranges.range[variable].end[side] = cut;
    part.ranges.range[variable].open[side] = open;
    return sl_applies(theorem, &part);
}

sl_theorem sl_rule_join(sl_domain d, int variable, sl_expr cut, sl_theorem below, sl_theorem above)
{
    if (!sl_has_variable(d, variable))
        return NULL;
    const bool has_cut = reaches(below, d, variable, SL_HIGH, cut, false);
    if (!reaches(below, d, variable, SL_HIGH, cut, true) ||
        !reaches(above, d, variable, SL_LOW, cut, has_cut) ||
        below->statement.f != above->statement.f)
        return NULL;
    return sl_conclude(d, below->statement.f, below->statement.signs | above->statement.signs,
                       below->confirmed && above->confirmed);
}

sl_theorem sl_rule_rewrite(sl_domain d, sl_expr f, sl_expr from, sl_expr to, sl_theorem equal,
                           sl_theorem replaced)
{
    if (!sl_shows(equal, d, (sl_condition){sl_sub(from, to), SL_ZERO}) || replaced == NULL)
        return NULL;
    return sl_conclude(d, f, sl_signs_shown(replaced, d, sl_replace(f, from, to)),
                       equal->confirmed && replaced->confirmed);
}

sl_condition sl_point_within(const sl_tuple *point, const sl_ranges *ranges, int variable,
                             sl_side side)
{
    sl_range range = ranges->range[variable];
    range.end[side] = sl_substitute_all(range.end[side], point->at, variable);
    return sl_within_end(&range, side, point->at[variable]);
}

bool sl_lies_in(const sl_located *point, sl_domain domain, const sl_ranges *ranges, bool *confirmed)
{
    if (point->point.count != ranges->count || ranges->given_count != 0)
        return false;
    for (int i = 0; i < ranges->count; i++) {
        for (sl_side side = SL_LOW; side <= SL_HIGH; side++) {
            sl_theorem within = point->within[i][side];
            if (!sl_shows(within, domain, sl_point_within(&point->point, ranges, i, side)))
                return false;
            *confirmed &= within->confirmed;
        }
    }
    return true;
}

sl_theorem sl_rule_substitute(sl_domain d, sl_theorem general, const sl_located *at)
{
    bool confirmed = true;
    if (general == NULL || d == NULL || general->domain->kernel != d->kernel ||
        !sl_lies_in(at, d, &general->domain->ranges, &confirmed))
        return NULL;
    return sl_conclude(d, sl_substitute_all(general->statement.f, at->point.at, at->point.count),
                       general->statement.signs, confirmed && general->confirmed);
}

sl_theorem sl_rule_simplify(sl_domain d, sl_theorem theorem)
{
    if (!sl_applies(theorem, d))
        return NULL;
    sl_expr f = theorem->statement.f;
    sl_domain simple = sl_domain_simplify(d, &f);
    return sl_conclude(simple, f, theorem->statement.signs, theorem->confirmed);
}

sl_theorem sl_rule_unsimplify(sl_domain d, sl_theorem defined, sl_theorem simplified)
{
    if (!sl_applies(defined, d) || simplified == NULL)
        return NULL;
    sl_expr f = defined->statement.f;
    sl_domain simple = sl_domain_simplify(d, &f);
    return sl_conclude(d, defined->statement.f, sl_signs_shown(simplified, simple, f),
                       defined->confirmed && simplified->confirmed);
}
