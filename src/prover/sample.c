#include "src/prover/sample.h"

#include "certify/claims/enclosures/evaluate.h"

sl_tuple sl_sample(const sl_ranges *ranges, int which)
{
    sl_expr shares[SL_MAX_RANGES];
    for (int i = 0; i < ranges->count; i++)
        shares[i] = sl_ratio(ranges->range[i].end[SL_LOW]->pool,
                             101 + (283 + 397 * which + 251 * i * (which + 1)) % 809, 1009);
    return sl_point_at(ranges, shares);
}

sl_ranges sl_fixed_at(const sl_ranges *ranges, int variable, sl_expr value)
{
    sl_ranges face = *ranges;
    face.range[variable] = sl_closed_range(value, value);
    return face;
}

void sl_assign_point(const sl_tuple *point, slong prec)
{
    arb_t value;
    arb_init(value);
    for (int i = 0; i < point->count; i++) {
        sl_evaluate(value, point->at[i], prec);
        sl_assign(point->at[i]->pool, i, value);
    }
    arb_clear(value);
}

void sl_assign_ranges(const sl_ranges *ranges, slong prec)
{
    arb_t low, high;
    arb_init(low);
    arb_init(high);
    for (int i = 0; i < ranges->count; i++) {
        sl_evaluate(low, ranges->range[i].end[SL_LOW], prec);
        sl_evaluate(high, ranges->range[i].end[SL_HIGH], prec);
        arb_union(low, low, high, prec);
        sl_assign(ranges->range[i].end[SL_LOW]->pool, i, low);
    }
    arb_clear(low);
    arb_clear(high);
}

int sl_sign_of_ball(sl_expr e, slong prec)
{
    arb_t value;
    arb_init(value);
    sl_evaluate(value, e, prec);
    const int sign =
        arb_is_finite(value) ? arb_is_positive(value) - arb_is_negative(value) : SL_NOT_FINITE;
    arb_clear(value);
    return sign;
}

int sl_sign_at(const sl_prover *prover, sl_expr e, const sl_tuple *point)
{
    sl_assign_point(point, prover->prec);
    return sl_sign_of_ball(e, prover->prec);
}

int sl_likely_sign_in(const sl_prover *prover, sl_expr e, const sl_ranges *ranges)
{
    int sign = 0;
    for (int i = 0; i < SL_SAMPLES && sign == 0; i++) {
        const sl_tuple sample = sl_sample(ranges, i);
        sign = sl_sign_at(prover, e, &sample);
    }
    return sign == SL_NOT_FINITE ? 1 : sign;
}

int sl_likely_sign(const sl_prover *prover, sl_expr e, sl_domain domain)
{
    return domain != NULL ? sl_likely_sign_in(prover, e, sl_ranges_of(domain)) : 1;
}

int sl_orientation(const sl_prover *prover, sl_expr e, sl_domain domain)
{
    return sl_likely_sign(prover, e, domain) < 0 ? -1 : 1;
}
