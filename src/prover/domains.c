#include "src/prover/domains.h"

sl_attempt sl_prove_in_order(sl_prover *prover, const sl_range *range, sl_domain domain,
                             int variable)
{
    /* The ends are mostly made of those that the variable had, which are defined. */
    sl_frame frame;
    sl_enter(prover, &frame, sl_rule_in_order(domain, variable));
    const sl_condition in_order = sl_in_order(range);
    const sl_attempt result = sl_prove_sign(prover, in_order.f, in_order.signs == SL_POSITIVE,
                                            sl_domain_prefix(domain, variable));
    sl_leave(prover);
    return result;
}

sl_domain sl_with_range(sl_prover *prover, sl_domain domain, sl_range range)
{
    if (domain == NULL)
        return NULL;
    const int count = sl_ranges_of(domain)->count;
    return sl_domain_extend(domain, &range,
                            sl_prove_in_order(prover, &range, domain, count).theorem);
}

sl_domain sl_with_unit_range(sl_prover *prover, sl_domain domain, bool open)
{
    sl_expr one = sl_ratio(prover->pool, 1, 1);
    const sl_range unit = {{sl_ratio(prover->pool, 0, 1), one}, {open, open}};
    return sl_domain_extend(domain, &unit,
                            sl_rule_defined(sl_no_variables(prover->kernel), one, NULL, 0));
}

bool sl_split(sl_domain parts[2], sl_prover *prover, sl_domain domain, int variable, sl_expr cut,
              sl_cut_side where)
{
    if (cut->variables >= SL_BIT(variable))
        return false;
    sl_range below = sl_ranges_of(domain)->range[variable], above = below;
    below.end[SL_HIGH] = above.end[SL_LOW] = cut;
    below.open[SL_HIGH] = where == SL_CUT_NOT_BELOW;
    above.open[SL_LOW] = where == SL_CUT_NOT_ABOVE;
    sl_theorem first = sl_prove_in_order(prover, &below, domain, variable).theorem;
    sl_theorem second =
        first != NULL ? sl_prove_in_order(prover, &above, domain, variable).theorem : NULL;
    parts[SL_LOW] =
        sl_domain_narrow(domain, variable, SL_HIGH, cut, below.open[SL_HIGH], second, first);
    parts[SL_HIGH] =
        sl_domain_narrow(domain, variable, SL_LOW, cut, above.open[SL_LOW], first, second);
    return parts[SL_LOW] != NULL && parts[SL_HIGH] != NULL;
}

bool sl_find_empty_end(sl_empty_end *end, sl_prover *prover, sl_expr width, sl_domain domain)
{
    if (domain == NULL)
        return false;
    sl_range opened = sl_ranges_of(domain)->range[end->variable];
    if (!sl_depends(width, end->variable) || opened.open[end->side])
        return false;
    opened.open[end->side] = true;
    end->empty = sl_prove_zero(prover, width, sl_domain_face(domain, end->variable, end->side));
    if (end->empty == NULL)
        return false;
    end->in_order = sl_prove_in_order(prover, &opened, domain, end->variable).theorem;
    return end->in_order != NULL;
}
