#include "certify/claims/domain.h"

#include "certify/claims/evaluate.h"
#include "certify/claims/rewrite.h"

sl_expr sl_width(const sl_range *range)
{
    return sl_sub(range->end[SL_HIGH], range->end[SL_LOW]);
}

sl_domain sl_domain_prefix(const sl_domain *domain, int count)
{
    sl_domain prefix = *domain;
    prefix.count = count;
    return prefix;
}

sl_domain sl_domain_fix(const sl_domain *domain, int variable, sl_expr value)
{
    sl_domain face = *domain;
    face.range[variable] = sl_closed_range(value, value);
    return face;
}

sl_expr sl_domain_apply(const sl_domain *domain, sl_expr e)
{
    for (int i = domain->count - 1; i >= 0; i--)
        if (sl_is_fixed(&domain->range[i]) && sl_depends(e, i))
            e = sl_substitute(e, i, domain->range[i].end[SL_LOW]);
    return e;
}

bool sl_domain_depends(const sl_domain *domain, int variable)
{
    for (int i = variable + 1; i < domain->count; i++)
        for (int side = SL_LOW; side <= SL_HIGH && !sl_is_fixed(&domain->range[i]); side++)
            if (sl_depends(sl_domain_apply(domain, domain->range[i].end[side]), variable))
                return true;
    return false;
}

sl_point sl_domain_point(const sl_domain *domain, const sl_expr *shares)
{
    sl_point point = {.count = domain->count};
    for (int i = 0; i < domain->count; i++) {
        sl_expr low = sl_substitute_all(domain->range[i].end[SL_LOW], point.at, i);
        sl_expr high = sl_substitute_all(domain->range[i].end[SL_HIGH], point.at, i);
        point.at[i] = sl_between(low, high, shares[i]);
    }
    return point;
}

sl_point sl_domain_sample(const sl_domain *domain, int which)
{
    sl_expr shares[SL_MAX_RANGES];
    for (int i = 0; i < domain->count; i++)
        shares[i] = sl_ratio(domain->range[i].end[SL_LOW]->pool,
                             101 + (283 + 397 * which + 251 * i * (which + 1)) % 809, 1009);
    return sl_domain_point(domain, shares);
}

void sl_assign_point(const sl_point *point, slong prec)
{
    arb_t value;
    arb_init(value);
    for (int i = 0; i < point->count; i++) {
        sl_evaluate(value, point->at[i], prec);
        sl_assign(point->at[i]->pool, i, value);
    }
    arb_clear(value);
}

void sl_assign_domain(const sl_domain *domain, slong prec)
{
    arb_t low, high;
    arb_init(low);
    arb_init(high);
    for (int i = 0; i < domain->count; i++) {
        sl_evaluate(low, domain->range[i].end[SL_LOW], prec);
        sl_evaluate(high, domain->range[i].end[SL_HIGH], prec);
        arb_union(low, low, high, prec);
        sl_assign(domain->range[i].end[SL_LOW]->pool, i, low);
    }
    arb_clear(low);
    arb_clear(high);
}
