/* One goal: simplify it, try branch and bound, and give what that leaves open to the strategies. */
#include "src/prover/prover.h"

#include "certify/claims/identities/exact.h"
#include "src/prover/closed_form.h"
#include "src/prover/defined.h"
#include "src/prover/derived.h"
#include "src/prover/forms.h"
#include "src/prover/parts.h"
#include "src/prover/sample.h"
#include "src/prover/scan.h"
#include "src/prover/strategies.h"

enum { FUEL_PER_GOAL = 4, MOST_BOXES = 300000, MOST_NESTING = 150 };

sl_prover sl_prover_at_level(sl_pool *pool, sl_kernel *kernel, int level)
{
    const long fuel = 12000L << (2 * FLINT_MIN(level, 8));
    return (sl_prover){
        pool, kernel, level, (slong)128 << level, 32 << level, .fuel = fuel, .spare_fuel = fuel};
}

void sl_enter(sl_prover *prover, sl_frame *frame, sl_theorem known)
{
    *frame = (sl_frame){.outer = prover->frame, .was_tried = true, .defined = known};
    prover->frame = frame;
}

void sl_leave(sl_prover *prover)
{
    prover->frame = prover->frame->outer;
}

static sl_attempt fails_everywhere(sl_prover *prover, const sl_goal *goal)
{
    prover->suspect = sl_sample(sl_ranges_of(goal->domain), 0);
    return (sl_attempt){.has_suspect = true};
}

/* Returns whether f is identically zero, which settles the goal one way or the other. */
static bool by_identity(sl_attempt *result, sl_prover *prover, const sl_goal *goal)
{
    if (!sl_is_identically_zero(goal->f, NULL, 0))
        return false;
    *result = goal->strict ? fails_everywhere(prover, goal)
                           : sl_found(sl_rule_identity(
                                 goal->domain, sl_defined(prover, goal->f, goal->domain), NULL, 0));
    return true;
}

/* Returns whether some binder has a closed form. */
static bool by_closed_form(sl_attempt *result, sl_prover *prover, const sl_goal *goal,
                           sl_which which)
{
    sl_equation closed = {goal->f, NULL};
    if (which == SL_ALL_BINDERS)
        closed = sl_eliminate(prover, goal->f, goal->domain, SL_WITH_BALLS);
    if (closed.form == goal->f)
        closed = sl_closed_form(prover, goal->f, goal->domain, which);
    if (closed.form != goal->f)
        *result = sl_by_equation(prover, goal, closed);
    return closed.form != goal->f;
}

static sl_attempt by_ball(sl_prover *prover, const sl_goal *goal, slong prec)
{
    sl_theorem defined = sl_defined(prover, goal->f, goal->domain);
    if (sl_shows(defined, goal->domain, (sl_condition){goal->f, SL_POSITIVE}))
        return sl_found(defined);
    const sl_box_plan plan = {&(sl_box_step){SL_STEP_TAYLOR, 0}, 1, .prec = prec};
    return sl_found(sl_rule_boxes(goal->domain, defined, true, &plan));
}

static sl_attempt prove_constant(sl_prover *prover, const sl_goal *goal)
{
    /* An integral's cost grows fast with the bits. */
    slong prec = (goal->f->ops & SL_BIT(SL_INTEGRAL)) != 0 ? prover->prec / 2 : prover->prec;
    int sign = sl_sign_of_ball(goal->f, prec);
    if (sign != 1 && sign != -1 && (goal->f->ops & (SL_BINDERS | SL_BIT(SL_QUANTITY))) == 0) {
        prec *= 4;
        sign = sl_sign_of_ball(goal->f, prec);
    }
    if (sign == 1 || sign == -1)
        return sign == 1 ? by_ball(prover, goal, prec) : fails_everywhere(prover, goal);
    sl_attempt result = sl_by_plain_form(prover, goal);
    if (result.theorem != NULL || (sign == 0 && by_identity(&result, prover, goal)) ||
        by_closed_form(&result, prover, goal, SL_ALL_BINDERS) ||
        sl_resolve_max(&result, prover, goal))
        return result;
    result = sl_try_forms(prover, goal, (sl_clues){0});
    return result.theorem != NULL || result.has_suspect ? result : sl_try_constant(prover, goal);
}

/* After a first try, half the effort goes to plain branch and bound on the goal as it was set. */
static size_t boxes_for(const sl_prover *prover, bool vanishes)
{
    const size_t few = (size_t)(vanishes ? 16 : 150) << prover->level;
    if (vanishes || prover->level == 0 || prover->depth > 1)
        return few;
    return (size_t)FLINT_MIN(prover->fuel / 2, MOST_BOXES) + few;
}

static sl_attempt by_scan(sl_prover *prover, const sl_goal *goal, bool vanishes)
{
    sl_scan scan;
    sl_attempt result = {.has_suspect =
                             !sl_scan_run(&scan, prover, goal, boxes_for(prover, vanishes))};
    size_t done = 0;
    for (; done < scan.part_count && !result.has_suspect; done++) {
        const sl_goal part = {goal->f, goal->strict,
                              sl_domain_region(goal->domain, &scan.parts[done].box)};
        if (part.domain == NULL)
            break;
        const sl_clues clues = {scan.unbounded[done], vanishes};
        result = sl_try_forms(prover, &part, clues);
        if (result.theorem == NULL && !result.has_suspect)
            result = sl_try_strategies(prover, &part, clues);
        scan.parts[done].theorem = result.theorem;
        if (result.theorem == NULL && !result.has_suspect && prover->depth == 1)
            prover->resisted = *sl_ranges_of(part.domain);
        if (result.theorem == NULL)
            break;
    }
    result.theorem =
        done == scan.part_count && !result.has_suspect ? sl_scan_finish(&scan, prover, goal) : NULL;
    sl_scan_clear(&scan);
    return result;
}

static sl_attempt prove_on_range(sl_prover *prover, const sl_goal *goal)
{
    sl_attempt result = sl_by_plain_form(prover, goal);
    if (result.theorem != NULL)
        return result;
    const bool vanishes = sl_likely_sign(prover, goal->f, goal->domain) == 0;
    if ((vanishes && by_identity(&result, prover, goal)) ||
        by_closed_form(&result, prover, goal, vanishes ? SL_ALL_BINDERS : SL_VARYING_BINDERS))
        return result;
    return by_scan(prover, goal, vanishes);
}

static sl_attempt prove_by_kind(sl_prover *prover, const sl_goal *goal)
{
    if (sl_ranges_of(goal->domain)->given_count > 0)
        return sl_under_conditions(prover, goal);
    const sl_equation closed = sl_eliminate(prover, goal->f, goal->domain, SL_WITHOUT_BALLS);
    if (closed.form != goal->f)
        return sl_by_equation(prover, goal, closed);
    return goal->f->variables == 0 ? prove_constant(prover, goal) : prove_on_range(prover, goal);
}

static sl_attempt prove_simplified(sl_prover *prover, const sl_goal *goal)
{
    sl_theorem *remembered = &prover->proved[goal->f->serial % SL_REMEMBERED_GOALS];
    if (sl_shows(*remembered, goal->domain, (sl_condition){goal->f, sl_above_zero(goal->strict)}))
        return sl_found(*remembered);
    prover->fuel -= FUEL_PER_GOAL;
    prover->depth++;
    prover->nesting++;
    const sl_attempt result = prove_by_kind(prover, goal);
    prover->depth--;
    prover->nesting--;
    if (result.theorem != NULL)
        *remembered = result.theorem;
    return result;
}

/* Gives back their ranges to the variables that simplifying took away. */
static void restore_variables(sl_prover *prover, const sl_ranges *whole, const sl_ranges *simple,
                              bool has_suspect)
{
    sl_tuple *suspect = &prover->suspect;
    for (int i = 0; i < whole->count; i++) {
        if (!sl_is_fixed(&simple->range[i]))
            continue;
        sl_expr middle = sl_range_at(&whole->range[i], sl_ratio(prover->pool, 1, 2));
        if (has_suspect && i < suspect->count)
            suspect->at[i] = sl_substitute_all(middle, suspect->at, i);
        if (prover->depth == 0 && i < prover->resisted.count)
            prover->resisted.range[i] = whole->range[i];
    }
}

static bool may_go_on(sl_prover *prover)
{
    if (sl_out_of_time(prover->pool) || sl_kernel_has_stopped(prover->kernel))
        prover->fuel = prover->spare_fuel = 0;
    return prover->fuel > 0 && prover->depth <= 16 + 8 * prover->level &&
           prover->nesting < MOST_NESTING;
}

/* The goal is that of the innermost frame. */
static sl_attempt prove_in_frame(sl_prover *prover, const sl_goal *goal)
{
    sl_goal simple = *goal;
    if (!may_go_on(prover) ||
        (simple.domain = sl_domain_simplify(goal->domain, &simple.f)) == NULL ||
        simple.f->op == SL_INVALID)
        return (sl_attempt){0};
    if (simple.f == goal->f && simple.domain == goal->domain)
        return prove_simplified(prover, goal);
    sl_frame frame = {simple.f, simple.domain, prover->frame, .simplifies_outer = true};
    prover->frame = &frame;
    sl_attempt result = prove_simplified(prover, &simple);
    sl_leave(prover);
    restore_variables(prover, sl_ranges_of(goal->domain), sl_ranges_of(simple.domain),
                      result.has_suspect);
    if (result.theorem != NULL)
        result.theorem = sl_rule_unsimplify(goal->domain, sl_defined(prover, goal->f, goal->domain),
                                            result.theorem);
    return result;
}

sl_attempt sl_prove_sign(sl_prover *prover, sl_expr f, bool strict, sl_domain domain)
{
    sl_frame frame = {f, domain, .outer = prover->frame};
    prover->frame = &frame;
    const sl_attempt result = prove_in_frame(prover, &(sl_goal){f, strict, domain});
    sl_leave(prover);
    return result;
}

sl_attempt sl_prove_sign_of(sl_prover *prover, sl_theorem defined, bool strict, sl_domain domain)
{
    if (defined == NULL)
        return (sl_attempt){0};
    sl_frame frame;
    sl_enter(prover, &frame, defined);
    frame.domain = domain;
    const sl_attempt result =
        prove_in_frame(prover, &(sl_goal){sl_subject(defined), strict, domain});
    sl_leave(prover);
    return result;
}

sl_theorem sl_prove_weak(sl_prover *prover, sl_expr f, sl_domain domain)
{
    return sl_prove_sign(prover, f, false, domain).theorem;
}

sl_theorem sl_prove_strict(sl_prover *prover, sl_expr f, sl_domain domain)
{
    return sl_prove_sign(prover, f, true, domain).theorem;
}

static sl_theorem prove_below(sl_prover *prover, sl_expr f, bool strict, sl_domain domain)
{
    sl_theorem negated = sl_negated(sl_prove_sign(prover, sl_neg(f), strict, domain).theorem);
    return sl_rearranged(prover, f, negated, domain, SL_BY_SUMS);
}

sl_theorem sl_prove_zero(sl_prover *prover, sl_expr f, sl_domain domain)
{
    if (domain == NULL || sl_likely_sign(prover, f, domain) != 0)
        return NULL;
    sl_theorem above = sl_prove_weak(prover, f, domain);
    if (above == NULL || sl_statement_of(above).signs == SL_ZERO)
        return above;
    return sl_rule_both(domain, above, prove_below(prover, f, false, domain));
}

sl_theorem sl_prove(sl_prover *prover, sl_condition condition, sl_domain domain)
{
    switch (domain != NULL ? condition.signs : SL_NO_SIGN) {
    case SL_POSITIVE:
    case SL_NONNEGATIVE:
        return sl_prove_sign(prover, condition.f, condition.signs == SL_POSITIVE, domain).theorem;
    case SL_NEGATIVE:
    case SL_NONPOSITIVE:
        return prove_below(prover, condition.f, condition.signs == SL_NEGATIVE, domain);
    case SL_ZERO:
        return sl_prove_zero(prover, condition.f, domain);
    case SL_NONZERO:
        return sl_prove_nonzero(prover, condition.f, domain);
    case SL_ANY_SIGN:
        return sl_prove_defined(prover, condition.f, domain, NULL).theorem;
    default:
        return NULL;
    }
}

sl_theorem sl_prove_aside(sl_prover *prover, sl_condition condition, sl_domain domain)
{
    /* A side condition is a search of its own, however deep the goal that needs it. */
    const long fuel = prover->fuel, lent = prover->spare_fuel / 2;
    const int depth = prover->depth;
    prover->fuel = lent;
    prover->spare_fuel -= lent;
    prover->depth = FLINT_MIN(depth, 2);
    sl_theorem theorem = sl_prove(prover, condition, domain);
    prover->spare_fuel += prover->fuel;
    prover->fuel = fuel;
    prover->depth = depth;
    return theorem;
}
