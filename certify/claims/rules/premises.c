/* When a theorem applies, and what it then shows. */
#include "certify/claims/rules/kernel.h"

/* Whether each of the outer ranges has the same ends as the inner one, and leaves out no more. */
static bool ranges_hold(const sl_ranges *outer, const sl_ranges *inner)
{
    for (int i = 0; i < outer->count; i++)
        for (int side = SL_LOW; side <= SL_HIGH; side++)
            if (outer->range[i].end[side] != inner->range[i].end[side] ||
                (outer->range[i].open[side] && !inner->range[i].open[side]))
                return false;
    return true;
}

static bool is_given(const sl_ranges *ranges, sl_condition condition)
{
    for (int i = 0; i < ranges->given_count; i++)
        if (ranges->given[i].f == condition.f && (ranges->given[i].signs & ~condition.signs) == 0)
            return true;
    return false;
}

bool sl_is_within(sl_domain domain, sl_domain outer_domain)
{
    if (domain == NULL || outer_domain == NULL || domain->kernel != outer_domain->kernel)
        return false;
    const sl_ranges *outer = &outer_domain->ranges;
    for (int i = 0; i < outer->given_count; i++)
        if (!is_given(&domain->ranges, outer->given[i]))
            return false;
    for (; domain != NULL && domain->ranges.count >= outer->count; domain = domain->larger)
        if (ranges_hold(outer, &domain->ranges))
            return true;
    return false;
}

bool sl_applies(sl_theorem theorem, sl_domain domain)
{
    return theorem != NULL && sl_is_within(domain, theorem->domain);
}

bool sl_shows(sl_theorem theorem, sl_domain domain, sl_condition condition)
{
    return sl_applies(theorem, domain) && theorem->statement.f == condition.f &&
           (theorem->statement.signs & ~condition.signs) == 0;
}

sl_signs sl_signs_on(sl_inference *step, sl_theorem premise, sl_domain domain, sl_expr f)
{
    if (!sl_shows(premise, domain, (sl_condition){f, SL_ANY_SIGN}))
        return SL_NOT_SHOWN;
    step->rests_on_arb |= premise->rests_on_arb;
    return premise->statement.signs;
}

bool sl_has(sl_inference *step, sl_theorem premise, sl_condition condition)
{
    const sl_signs signs = sl_signs_on(step, premise, step->on, condition.f);
    return signs != SL_NOT_SHOWN && (signs & ~condition.signs) == 0;
}

bool sl_has_defined(sl_inference *step, sl_theorem premise, sl_expr f)
{
    return sl_has(step, premise, (sl_condition){f, SL_ANY_SIGN});
}

sl_expr sl_subject_of(sl_inference *step, sl_theorem premise, uint64_t ops)
{
    sl_expr f = premise != NULL ? premise->statement.f : NULL;
    return sl_has_defined(step, premise, f) && (SL_BIT(f->op) & ops) != 0 ? f : NULL;
}

sl_expr sl_next_variable(sl_domain d)
{
    return sl_variable(d->kernel->pool, d->ranges.count);
}

sl_signs sl_signs_over(sl_inference *step, sl_theorem premise, sl_range range, sl_expr f)
{
    if (step->on->ranges.count == SL_MAX_RANGES)
        return SL_NOT_SHOWN;
    struct sl_proper_domain longer = sl_part_of(step->on);
    longer.ranges.range[longer.ranges.count++] = range;
    return sl_signs_on(step, premise, &longer, f);
}

bool sl_is_in_range(sl_inference *step, sl_range range, sl_expr x, const sl_theorem within[2])
{
    return sl_has(step, within[SL_LOW], sl_within_end(&range, SL_LOW, x)) &&
           sl_has(step, within[SL_HIGH], sl_within_end(&range, SL_HIGH, x));
}
