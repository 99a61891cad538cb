/* Replays a branch and bound, in both engines. */
#include "certify/claims/rules/kernel.h"

#include "certify/claims/enclosures/second.h"
#include "certify/core/limits.h"

typedef struct {
    sl_inference step;
    sl_condition goal;
    const sl_box_plan *plan;
    size_t next;
    sl_cube cube;
    sl_second_engine second;
} replay;

static bool follow(replay *r, const sl_box *box);

static bool by_halves(replay *r, const sl_box *box, int variable)
{
    if (!sl_has_variable(r->step.on, variable) || box->high[variable] - box->low[variable] < 2)
        return false;
    sl_box lower = *box, upper = *box;
    lower.high[variable] = upper.low[variable] = (box->low[variable] + box->high[variable]) / 2;
    return follow(r, &lower) && follow(r, &upper);
}

/* Whether Arb shows e >= 0 on the box, or e > 0. */
static bool is_above_zero(replay *r, const sl_box *box, sl_expr e, bool strict)
{
    arb_t ball;
    arb_init(ball);
    sl_assign_box(&r->cube, box);
    sl_evaluate(ball, e, r->plan->prec);
    const bool shown = arb_is_finite(ball) && (strict ? arb_is_positive : arb_is_nonnegative)(ball);
    mpfi_srcptr second = sl_second_opinion(&r->second, e, ball, r->plan->prec);
    const bool is_confirmed = second != NULL && mpfr_sgn(&second->left) >= (strict ? 1 : 0);
    r->step.rests_on_arb |= !is_confirmed;
    arb_clear(ball);
    return shown;
}

/* 0*g asks that g has a finite ball too. */
static bool by_face(replay *r, const sl_box *box, int variable, sl_side side)
{
    if (!sl_has_variable(r->step.on, variable) || box->low[variable] == box->high[variable])
        return false;
    sl_expr rise = sl_scale(sl_cube_slope(&r->cube, variable), side == SL_LOW ? 1 : -1, 1);
    sl_box face = *box;
    face.low[variable] = face.high[variable] = (side == SL_LOW ? box->low : box->high)[variable];
    return is_above_zero(r, box, sl_add(rise, sl_scale(r->cube.terms[0], 0, 1)), false) &&
           follow(r, &face);
}

static bool by_taylor(replay *r, const sl_box *box, int order)
{
    return order >= 0 && order <= SL_MAX_ORDER &&
           is_above_zero(r, box, sl_taylor_form(&r->cube, order), r->goal.signs == SL_POSITIVE);
}

/* Not for a face, which may lie on an open end, of which the part's theorem says nothing. */
static bool by_part(replay *r, const sl_box *box, int which)
{
    if (which < 0 || (size_t)which >= r->plan->part_count)
        return false;
    const sl_box *outer = &r->plan->parts[which].box;
    for (int i = 0; i < r->step.on->ranges.count; i++)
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
    const sl_box_step next = r->plan->steps[r->next++];
    switch (next.kind) {
    case SL_STEP_HALVE:
        return by_halves(r, box, next.which);
    case SL_STEP_LOW_FACE:
        return by_face(r, box, next.which, SL_LOW);
    case SL_STEP_HIGH_FACE:
        return by_face(r, box, next.which, SL_HIGH);
    case SL_STEP_TAYLOR:
        return by_taylor(r, box, next.which);
    case SL_STEP_PART:
        return by_part(r, box, next.which);
    default:
        return false;
    }
}

sl_theorem sl_rule_boxes(sl_domain d, sl_theorem defined, bool strict, const sl_box_plan *plan)
{
    replay r = {.step.on = d, .plan = plan};
    r.goal = (sl_condition){sl_subject_of(&r.step, defined, SL_ANY_OP), sl_above_zero(strict)};
    if (r.goal.f == NULL || d->ranges.given_count != 0 || plan->prec < 2 ||
        plan->prec > SL_MAX_PRECISION)
        return NULL;
    for (size_t i = 0; i < plan->part_count; i++) {
        sl_domain region = sl_domain_region(d, &plan->parts[i].box);
        if ((sl_signs_on(&r.step, plan->parts[i].theorem, region, r.goal.f) & ~r.goal.signs) != 0)
            return NULL;
    }
    const sl_box whole = sl_whole_box();
    r.cube = sl_cube_of(&d->ranges, r.goal.f);
    const bool shown = follow(&r, &whole);
    d->kernel->engines_disagreed |= r.second.disagreed;
    sl_second_engine_clear(&r.second);
    return shown ? sl_conclude(&r.step, r.goal.f, r.goal.signs) : NULL;
}
