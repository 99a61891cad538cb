/* Cutting the domain in two. A cut at a zero or a kink turns it into an end. */
#include "src/prover/strategies.h"

#include "src/prover/derived.h"
#include "src/prover/domains.h"
#include "src/prover/guess.h"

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

sl_attempt sl_by_special_point(sl_prover *prover, const sl_goal *goal)
{
    sl_attempt result = {0};
    for (int i = sl_ranges_of(goal->domain)->count - 1;
         i >= 0 && result.theorem == NULL && !result.has_suspect; i--) {
        sl_domain parts[2];
        sl_expr cut = sl_guess_cut(prover, goal, i);
        if (cut != NULL && sl_split(parts, prover, goal->domain, i, cut, SL_CUT_IN_BOTH))
            result = prove_parts(prover, goal, i, parts);
    }
    return result;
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
