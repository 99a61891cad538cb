/* The order in which the strategies are tried, and their shares of the fuel. */
#include "src/prover/strategies.h"

#include "certify/core/memory.h"
#include "src/prover/parts.h"
#include "src/prover/sample.h"

enum { MOST_EXTRA_PRECISION = 8192 };

/* A point that fails one of a strategy's goals need not fail the goal that they came from. */
static bool suspect_fails(sl_prover *prover, const sl_goal *goal)
{
    const sl_tuple suspect = prover->suspect;
    if (suspect.count != sl_ranges_of(goal->domain)->count)
        return false;
    sl_expr value = sl_substitute_all(goal->f, suspect.at, suspect.count);
    const bool fails =
        sl_prove_sign(prover, value, goal->strict, sl_no_variables(prover->kernel)).has_suspect;
    prover->suspect = suspect;
    return fails;
}

static bool has_varying_log(sl_expr f)
{
    sl_exprs logs = {0};
    sl_collect(&logs, f, SL_BIT(SL_LOG));
    bool found = false;
    for (size_t i = 0; i < logs.count; i++)
        found = found || logs.items[i]->variables != 0;
    sl_free(logs.items);
    return found;
}

static bool has_open_end(const sl_ranges *ranges)
{
    bool found = false;
    for (int i = 0; i < ranges->count; i++)
        found |= ranges->range[i].open[SL_LOW] || ranges->range[i].open[SL_HIGH];
    return found;
}

/* Numbers such as 2^-600 or 1 + 2^-600 leave margins as small as their cubes. */
static slong precision_for(const sl_prover *prover, const sl_goal *goal)
{
    const sl_ranges *ranges = sl_ranges_of(goal->domain);
    sl_exprs numbers = {0};
    sl_collect(&numbers, goal->f, SL_BIT(SL_NUMBER));
    for (int i = 0; i < 2 * ranges->count; i++)
        sl_collect(&numbers, ranges->range[i / 2].end[i % 2], SL_BIT(SL_NUMBER));
    slong bits = 0;
    for (size_t i = 0; i < numbers.count; i++)
        bits = FLINT_MAX(bits, (slong)fmpq_height_bits(numbers.items[i]->offset));
    sl_free(numbers.items);
    const slong wanted = FLINT_MIN(3 * bits, MOST_EXTRA_PRECISION);
    return wanted > 3 * prover->prec && (goal->f->ops & SL_BINDERS) == 0 ? wanted : prover->prec;
}

sl_attempt sl_prove_instead(sl_prover *prover, const sl_goal *goal)
{
    prover->depth--;
    const sl_attempt result = sl_prove_sign(prover, goal->f, goal->strict, goal->domain);
    prover->depth++;
    return result;
}

sl_attempt sl_try_rows(sl_prover *prover, const sl_goal *goal, const sl_row *rows, size_t count,
                       sl_suspect_test *fails)
{
    for (size_t i = 0; i < count && prover->fuel > 0; i++) {
        if (!rows[i].in_turn)
            continue;
        const long reserve = prover->fuel / 100 * (100 - rows[i].percent);
        prover->fuel -= reserve;
        const sl_attempt result = rows[i].strategy(prover, goal);
        prover->fuel += reserve;
        if (result.theorem != NULL || (result.has_suspect && fails(prover, goal)))
            return result;
    }
    return (sl_attempt){0};
}

static sl_attempt try_in_order(sl_prover *prover, const sl_goal *goal, sl_clues clues)
{
    sl_attempt result = {0};
    if (sl_lowering_max(goal->f) != NULL)
        return sl_by_both_branches(prover, goal);
    if (sl_resolve_max(&result, prover, goal))
        return result;
    /* Differentiating gets rid of a log only while nothing multiplies it. */
    const bool has_root = (goal->f->ops & SL_BIT(SL_ROOT)) != 0;
    const bool clear_early =
        (clues.unbounded || (clues.vanishes && has_root)) && !has_varying_log(goal->f);
    const bool root_early =
        (goal->f->ops & (SL_BIT(SL_LOG) | SL_BIT(SL_ASIN) | SL_BIT(SL_ATAN))) == 0;
    const bool kinked = (goal->f->ops & SL_BIT(SL_MAX)) != 0;
    /* On a closed domain f is bounded, whatever ball arithmetic says. */
    const bool is_open = has_open_end(sl_ranges_of(goal->domain));
    const bool singular = clues.unbounded && is_open;
    const sl_row rows[] = {
        {sl_by_counterexample, prover->depth == 1, 100},
        {sl_by_minimum, true, 10},
        {sl_by_values, true, 50},
        {sl_by_expanding, clues.vanishes, 50},
        {sl_by_equation_of_root, clues.vanishes, 25},
        {sl_by_only_part, true, 50},
        {sl_by_operands, true, 25},
        {sl_by_inverse, true, 75},
        {sl_by_factorising, true, 25},
        {sl_by_cancelling, true, 50},
        {sl_by_simpler_forms, !clues.vanishes, 50},
        {sl_by_special_point, kinked, 95},
        {sl_by_valley, prover->depth == 1 && !clues.vanishes, 75},
        {sl_by_tight_face, singular && !clear_early, 40},
        {sl_by_corner, is_open, 50},
        {sl_by_lone_log, singular, 50},
        {sl_by_bounded_part, singular, 25},
        {sl_by_share, singular, 30},
        {sl_by_denominators, clear_early, 90},
        {sl_by_logarithm, singular, 50},
        {sl_by_squaring, root_early, 50},
        {sl_by_tight_face, true, 90},
        {sl_by_convexity, true, 50},
        {sl_by_monotonicity, true, 50},
        {sl_by_scale, true, 90},
        {sl_by_denominators, !clear_early, 75},
        {sl_by_special_point, !kinked, 90},
        {sl_by_squaring, !root_early, 75},
        {sl_by_branches, true, 75},
        {sl_by_bisection, true, 100},
    };
    return sl_try_rows(prover, goal, rows, sizeof rows / sizeof *rows, suspect_fails);
}

sl_attempt sl_try_strategies(sl_prover *prover, const sl_goal *goal, sl_clues clues)
{
    const slong prec = prover->prec;
    prover->prec = precision_for(prover, goal);
    if (prover->prec > prec)
        clues.vanishes = sl_likely_sign(prover, goal->f, goal->domain) == 0;
    const sl_attempt result = try_in_order(prover, goal, clues);
    prover->prec = prec;
    return result;
}

sl_attempt sl_try_constant(sl_prover *prover, const sl_goal *goal)
{
    static sl_strategy *const in_order[] = {sl_by_expanding,      sl_by_equation_of_root,
                                            sl_by_critical_point, sl_by_values,
                                            sl_by_pieces,         sl_by_operands};
    sl_attempt result = {0};
    for (size_t i = 0; i < sizeof in_order / sizeof *in_order; i++) {
        result = in_order[i](prover, goal);
        if (result.theorem != NULL || result.has_suspect)
            break;
    }
    return result;
}
