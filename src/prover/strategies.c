/* The order in which the strategies are tried, and their shares of the fuel. */
#include "src/prover/strategies.h"

#include "certify/claims/expressions/rewrite.h"
#include "certify/core/memory.h"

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

sl_attempt sl_try_strategies(sl_prover *prover, const sl_goal *goal, sl_clues clues)
{
    sl_attempt result = {0};
    if (sl_resolve_max(&result, prover, goal))
        return result;
    /* Differentiating gets rid of a log only while nothing multiplies it. */
    const bool has_root = (goal->f->ops & SL_BIT(SL_ROOT)) != 0;
    const bool clear_early =
        (clues.unbounded || (clues.vanishes && has_root)) && !has_varying_log(goal->f);
    const bool root_early =
        (goal->f->ops & (SL_BIT(SL_LOG) | SL_BIT(SL_ASIN) | SL_BIT(SL_ATAN))) == 0;
    const bool kinked = (goal->f->ops & SL_BIT(SL_MAX)) != 0;
    const struct {
        sl_strategy *strategy;
        bool in_turn;
        long percent; /* of the fuel left, so that one that leads nowhere starves no other */
    } rows[] = {
        {sl_by_minimum, true, 10},
        {sl_by_operands, true, 25},
        {sl_by_factorising, true, 25},
        {sl_by_special_point, kinked, 95},
        {sl_by_denominators, clear_early, 90},
        {sl_by_squaring, root_early, 50},
        {sl_by_tight_face, true, 90},
        {sl_by_monotonicity, true, 50},
        {sl_by_denominators, !clear_early, 75},
        {sl_by_convexity, true, 50},
        {sl_by_special_point, !kinked, 90},
        {sl_by_squaring, !root_early, 75},
        {sl_by_branches, true, 75},
        {sl_by_bisection, true, 100},
    };
    for (size_t i = 0; i < sizeof rows / sizeof *rows && prover->fuel > 0; i++) {
        if (!rows[i].in_turn)
            continue;
        const long reserve = prover->fuel / 100 * (100 - rows[i].percent);
        prover->fuel -= reserve;
        result = rows[i].strategy(prover, goal);
        prover->fuel += reserve;
        if (result.theorem != NULL || (result.has_suspect && suspect_fails(prover, goal)))
            return result;
    }
    return (sl_attempt){0};
}

sl_attempt sl_try_constant(sl_prover *prover, const sl_goal *goal)
{
    return sl_by_operands(prover, goal);
}
