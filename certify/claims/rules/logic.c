/* Rules that know nothing of any operation: hypotheses, cases, and equals for equals. */
#include "certify/claims/rules/kernel.h"

sl_theorem sl_rule_in_range(sl_domain d, int variable, sl_side side)
{
    if (!sl_has_end(d, variable, side))
        return NULL;
    const sl_condition within =
        sl_within_end(&d->ranges.range[variable], side, sl_variable(d->kernel->pool, variable));
    return sl_conclude(&(sl_inference){.on = d}, within.f, within.signs);
}

sl_theorem sl_rule_in_order(sl_domain d, int variable)
{
    if (!sl_has_variable(d, variable))
        return NULL;
    const sl_condition in_order = sl_in_order(&d->ranges.range[variable]);
    const sl_inference step = {sl_domain_prefix(d, variable), d->rests_on_arb};
    return sl_conclude(&step, in_order.f, in_order.signs);
}

sl_theorem sl_rule_given(sl_domain d, int which)
{
    if (d == NULL || which < 0 || which >= d->ranges.given_count)
        return NULL;
    const sl_condition given = d->ranges.given[which];
    return sl_conclude(&(sl_inference){.on = d}, given.f, given.signs);
}

sl_theorem sl_rule_both(sl_domain d, sl_theorem first, sl_theorem second)
{
    sl_inference step = {.on = d};
    sl_expr f = sl_subject_of(&step, first, SL_ANY_OP);
    if (f == NULL || !sl_has_defined(&step, second, f))
        return NULL;
    return sl_conclude(&step, f, first->statement.signs & second->statement.signs);
}

static sl_signs signs_in_case(sl_inference *step, sl_theorem premise, sl_condition given, sl_expr f)
{
    const bool is_empty = premise != NULL && premise->statement.signs == SL_NO_SIGN;
    return sl_signs_on(step, premise, sl_domain_assume(step->on, given),
                       is_empty ? premise->statement.f : f);
}

sl_theorem sl_rule_cases(sl_domain d, sl_expr f, sl_theorem split, sl_signs signs,
                         sl_theorem within, sl_theorem without)
{
    sl_inference step = {.on = d};
    if (sl_subject_of(&step, split, SL_ANY_OP) == NULL)
        return NULL;
    const sl_condition g = split->statement;
    const sl_signs first = signs_in_case(&step, within, (sl_condition){g.f, g.signs & signs}, f);
    const sl_signs second = signs_in_case(&step, without, (sl_condition){g.f, g.signs & ~signs}, f);
    return sl_conclude(&step, f, first | second);
}

static struct sl_proper_domain cut_at(sl_domain d, int variable, sl_side side, sl_expr cut,
                                      bool open)
{
    struct sl_proper_domain part = sl_part_of(d);
    part.ranges.range[variable].end[side] = cut;
    part.ranges.range[variable].open[side] = open;
    return part;
}

sl_theorem sl_rule_join(sl_domain d, int variable, sl_expr cut, sl_theorem below, sl_theorem above)
{
    if (!sl_has_variable(d, variable) || below == NULL)
        return NULL;
    const struct sl_proper_domain with_cut = cut_at(d, variable, SL_HIGH, cut, false);
    const bool has_cut = sl_applies(below, &with_cut);
    const struct sl_proper_domain lower = cut_at(d, variable, SL_HIGH, cut, !has_cut);
    const struct sl_proper_domain upper = cut_at(d, variable, SL_LOW, cut, has_cut);
    sl_inference step = {.on = d};
    sl_expr f = below->statement.f;
    return sl_conclude(&step, f,
                       sl_signs_on(&step, below, &lower, f) | sl_signs_on(&step, above, &upper, f));
}

sl_theorem sl_rule_rewrite(sl_domain d, sl_expr f, sl_expr from, sl_expr to, sl_theorem equal,
                           sl_theorem replaced)
{
    sl_inference step = {.on = d};
    if (!sl_has(&step, equal, (sl_condition){sl_sub(from, to), SL_ZERO}))
        return NULL;
    return sl_conclude(&step, f, sl_signs_on(&step, replaced, d, sl_replace(f, from, to)));
}

sl_condition sl_point_within(const sl_tuple *point, const sl_ranges *ranges, int variable,
                             sl_side side)
{
    sl_range range = ranges->range[variable];
    range.end[side] = sl_substitute_all(range.end[side], point->at, variable);
    return sl_within_end(&range, side, point->at[variable]);
}

bool sl_lies_in(sl_inference *step, const sl_located *point, const sl_ranges *ranges)
{
    if (point->point.count != ranges->count || ranges->given_count != 0)
        return false;
    for (int i = 0; i < ranges->count; i++)
        for (sl_side side = SL_LOW; side <= SL_HIGH; side++)
            if (!sl_has(step, point->within[i][side],
                        sl_point_within(&point->point, ranges, i, side)))
                return false;
    return true;
}

sl_theorem sl_rule_substitute(sl_domain d, sl_theorem general, const sl_located *at)
{
    if (general == NULL || d == NULL || general->domain->kernel != d->kernel)
        return NULL;
    sl_inference step = {d, general->rests_on_arb};
    if (!sl_lies_in(&step, at, &general->domain->ranges))
        return NULL;
    sl_expr f = sl_substitute_all(general->statement.f, at->point.at, at->point.count);
    return sl_conclude(&step, f, general->statement.signs);
}

sl_theorem sl_rule_simplify(sl_domain d, sl_theorem theorem)
{
    sl_inference step = {.on = d};
    sl_expr f = sl_subject_of(&step, theorem, SL_ANY_OP);
    if (f == NULL)
        return NULL;
    step.on = sl_domain_simplify(d, &f);
    return sl_conclude(&step, f, theorem->statement.signs);
}

sl_theorem sl_rule_unsimplify(sl_domain d, sl_theorem defined, sl_theorem simplified)
{
    sl_inference step = {.on = d};
    sl_expr f = sl_subject_of(&step, defined, SL_ANY_OP), simple_f = f;
    if (f == NULL)
        return NULL;
    sl_domain simple = sl_domain_simplify(d, &simple_f);
    return sl_conclude(&step, f, sl_signs_on(&step, simplified, simple, simple_f));
}
