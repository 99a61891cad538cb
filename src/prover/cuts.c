/* Cutting the domain in two. A cut at a zero or a kink turns it into an end. */
#include "src/prover/strategies.h"

#include "certify/claims/enclosures/evaluate.h"
#include "src/prover/derived.h"
#include "src/prover/domains.h"
#include "src/prover/guess.h"

enum { MOST_OCTAVES = 16, LARGEST_EXPONENT = 100000 };

static sl_attempt prove_parts(sl_prover *prover, const sl_goal *goal, int variable,
                              const sl_domain parts[2])
{
    const sl_attempt below = sl_prove_sign(prover, goal->f, goal->strict, parts[SL_LOW]);
    if (below.theorem == NULL)
        return below;
    sl_attempt above = sl_prove_sign(prover, goal->f, goal->strict, parts[SL_HIGH]);
    sl_expr cut = sl_ranges_of(parts[SL_LOW])->range[variable].end[SL_HIGH];
    above.theorem =
        sl_rule_join(goal->domain, variable, cut, sl_restricted(below.theorem, parts[SL_LOW]),
                     sl_restricted(above.theorem, parts[SL_HIGH]));
    return above;
}

sl_attempt sl_by_cut(sl_prover *prover, const sl_goal *goal, int variable, sl_expr cut)
{
    sl_domain parts[2];
    if (cut == NULL || !sl_split(parts, prover, goal->domain, variable, cut, SL_CUT_IN_BOTH))
        return (sl_attempt){0};
    return prove_parts(prover, goal, variable, parts);
}

sl_attempt sl_by_special_point(sl_prover *prover, const sl_goal *goal)
{
    sl_attempt result = {0};
    for (int i = sl_ranges_of(goal->domain)->count - 1;
         i >= 0 && result.theorem == NULL && !result.has_suspect; i--)
        result = sl_by_cut(prover, goal, i, sl_guess_cut(prover, goal, i));
    return result;
}

/* The sign of a constant, and the exponent of 2 in its size, which for 0 is 0. */
static int sign_and_size(slong *exponent, sl_expr e, slong prec)
{
    arb_t value;
    arb_init(value);
    sl_evaluate(value, e, prec);
    const int sign = arb_is_positive(value) - arb_is_negative(value);
    *exponent = sign != 0 ? arf_abs_bound_lt_2exp_si(arb_midref(value)) : 0;
    *exponent = FLINT_MAX(FLINT_MIN(*exponent, LARGEST_EXPONENT), -LARGEST_EXPONENT);
    arb_clear(value);
    return sign;
}

/* A power of 2 that halves the orders of magnitude in the range, if there are many; or NULL. */
static sl_expr middle_in_scale(const sl_range *range, slong prec)
{
    sl_pool *pool = range->end[SL_LOW]->pool;
    if ((range->end[SL_LOW]->variables | range->end[SL_HIGH]->variables) != 0)
        return NULL;
    slong low, high;
    const int from = sign_and_size(&low, range->end[SL_LOW], prec);
    const int to = sign_and_size(&high, range->end[SL_HIGH], prec);
    if (from * to <= 0 && FLINT_MAX(low, high) <= MOST_OCTAVES)
        return NULL;
    if (from * to < 0)
        return sl_ratio(pool, 0, 1);
    sl_expr middle = sl_power(sl_ratio(pool, 2, 1), (int)((low + high) / 2));
    return FLINT_ABS(high - low) > MOST_OCTAVES ? sl_scale(middle, from + to > 0 ? 1 : -1, 1)
                                                : NULL;
}

sl_attempt sl_by_scale(sl_prover *prover, const sl_goal *goal)
{
    const sl_ranges *ranges = sl_ranges_of(goal->domain);
    for (int i = 0; i < ranges->count; i++) {
        sl_expr cut = middle_in_scale(&ranges->range[i], prover->prec);
        if (cut != NULL)
            return sl_by_cut(prover, goal, i, cut);
    }
    return (sl_attempt){0};
}

sl_attempt sl_by_bisection(sl_prover *prover, const sl_goal *goal)
{
    const sl_ranges *ranges = sl_ranges_of(goal->domain);
    int axes[SL_MAX_RANGES], count = 0;
    for (int i = 0; i < ranges->count; i++)
        if (!sl_is_fixed(&ranges->range[i]))
            axes[count++] = i;
    if (count == 0)
        return (sl_attempt){0};
    const int variable = axes[prover->depth % count];
    sl_box below = sl_whole_box(), above = below;
    below.high[variable] = above.low[variable] = SL_BOX_SIDE / 2;
    const sl_domain parts[2] = {sl_domain_region(goal->domain, &below),
                                sl_domain_region(goal->domain, &above)};
    return prove_parts(prover, goal, variable, parts);
}
