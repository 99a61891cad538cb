/* Replays a branch and bound, in both engines. */
#include "certify/claims/rules/kernel.h"

#include "certify/core/limits.h"

typedef struct {
    sl_domain domain;
    sl_condition goal;
    const sl_box_plan *plan;
    size_t next;
    sl_cube cube;
    bool confirmed;
} replay;

static bool follow(replay *r, const sl_box *box);

static bool by_halves(replay *r, const sl_box *box, int variable)
{
    if (!sl_has_variable(r->domain, variable) || box->high[variable] - box->low[variable] < 2)
        return false;
    sl_box lower = *box, upper = *box;
    lower.high[variable] = upper.low[variable] = (box->low[variable] + box->high[variable]) / 2;
    return follow(r, &lower) && follow(r, &upper);
}

static bool is_least_at(sl_cube *cube, const sl_bounds *slope, sl_side side, sl_evaluator by)
{
    return arf_is_finite(sl_cube_term(cube, 0, SL_OVER_BOX)->low[by]) &&
           (side == SL_LOW ? arf_sgn(slope->low[by]) >= 0 : arf_sgn(slope->high[by]) <= 0);
}

static bool by_face(replay *r, const sl_box *box, int variable, sl_side side)
{
    if (!sl_has_variable(r->domain, variable) || box->low[variable] == box->high[variable])
        return false;
    sl_bounds slope;
    sl_bounds_init(&slope);
    sl_cube_select(&r->cube, box);
    sl_cube_slope(&slope, &r->cube, variable);
    const bool is_least = is_least_at(&r->cube, &slope, side, SL_BY_ARB);
    r->confirmed &= is_least_at(&r->cube, &slope, side, SL_BY_MPFI);
    sl_bounds_clear(&slope);
    sl_box face = *box;
    face.low[variable] = face.high[variable] = (side == SL_LOW ? box->low : box->high)[variable];
    return is_least && follow(r, &face);
}

static bool by_taylor(replay *r, const sl_box *box, int order)
{
    if (order < 0 || order > SL_MAX_ORDER)
        return false;
    const bool strict = r->goal.signs == SL_POSITIVE;
    sl_cube_select(&r->cube, box);
    r->confirmed &= sl_cube_has_sign(&r->cube, order, strict, SL_BY_MPFI);
    return sl_cube_has_sign(&r->cube, order, strict, SL_BY_ARB);
}

/* Not for a face, which may lie on an open end, of which the part's theorem says nothing. */
static bool by_part(replay *r, const sl_box *box, int which)
{
    if (which < 0 || (size_t)which >= r->plan->part_count)
        return false;
    const sl_box *outer = &r->plan->parts[which].box;
    for (int i = 0; i < r->domain->ranges.count; i++)
        if (box->low[i] < outer->low[i] || box->low[i] == box->high[i] ||
            box->high[i] > outer->high[i])
            return false;
    return true;
}

/* Whether the next steps show the goal on the box. */
static bool follow(replay *r, const sl_box *box)
{
    if (r->next == r->plan->step_count)
        return false;
    const sl_box_step step = r->plan->steps[r->next++];
    switch (step.kind) {
    case SL_STEP_HALVE:
        return by_halves(r, box, step.which);
    case SL_STEP_LOW_FACE:
        return by_face(r, box, step.which, SL_LOW);
    case SL_STEP_HIGH_FACE:
        return by_face(r, box, step.which, SL_HIGH);
    case SL_STEP_TAYLOR:
        return by_taylor(r, box, step.which);
    case SL_STEP_PART:
        return by_part(r, box, step.which);
    default:
        return false;
    }
}

sl_theorem sl_rule_boxes(sl_domain d, sl_theorem defined, bool strict, const sl_box_plan *plan)
{
    if (!sl_applies(defined, d) || d->ranges.given_count != 0 || plan->prec < 2 ||
        plan->prec > SL_MAX_PRECISION)
        return NULL;
    replay r = {
        d, {defined->statement.f, sl_above_zero(strict)}, plan, .confirmed = defined->confirmed};
    for (size_t i = 0; i < plan->part_count; i++) {
        const sl_box_part *part = &plan->parts[i];
        if (!sl_shows(part->theorem, sl_domain_region(d, &part->box), r.goal))
            return NULL;
        r.confirmed &= part->theorem->confirmed;
    }
    const sl_box whole = sl_whole_box();
    sl_cube_init(&r.cube, &d->ranges, r.goal.f, plan->prec);
    r.cube.second.is_on = true;
    const bool shown = follow(&r, &whole) && !r.cube.second.disagreed;
    d->kernel->engines_disagreed |= r.cube.second.disagreed;
    sl_cube_clear(&r.cube);
    return shown ? sl_conclude(d, r.goal.f, r.goal.signs, r.confirmed) : NULL;
}
