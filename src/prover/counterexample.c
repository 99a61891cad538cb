/* Points at which a goal fails, of two kinds that halving does not reach. */
#include "src/prover/strategies.h"

#include "certify/core/memory.h"
#include "src/prover/places.h"
#include "src/prover/probe.h"
#include "src/prover/sample.h"

enum { STARTS = 3 };

/* A zero of f in its one variable, at which it need not change sign. */
static bool find_touch(sl_tuple *point, const sl_prover *prover, const sl_goal *goal)
{
    const sl_ranges *ranges = sl_ranges_of(goal->domain);
    const int variable = ranges->count - 1;
    if (goal->f->variables != SL_BIT(variable))
        return false;
    sl_exprs zeros = {0};
    sl_guess_zeros(&zeros, prover, goal->f, variable, ranges, STARTS);
    *point = sl_sample(ranges, 0);
    bool found = false;
    for (size_t i = 0; i < zeros.count && !found; i++) {
        point->at[variable] = zeros.items[i];
        found = zeros.items[i]->variables == 0 && sl_sign_at(prover, goal->f, point) == 0 &&
                sl_seems_within(prover, point, ranges);
    }
    sl_free(zeros.items);
    return found;
}

sl_attempt sl_by_counterexample(sl_prover *prover, const sl_goal *goal)
{
    sl_tuple point;
    if ((goal->f->ops & SL_BINDERS) != 0 ||
        !(sl_probe_negative(&point, prover, goal->f, goal->domain) ||
          (goal->strict && find_touch(&point, prover, goal))))
        return (sl_attempt){0};
    prover->suspect = point;
    return (sl_attempt){.has_suspect = true};
}
