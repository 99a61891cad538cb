/* Lemmas 4 and 5 of docs/method.md: before segment j, what is still unseen is the interval
 * (phi_{j-1}, limit). The limit starts at c, and falls when a vertex sees back past angle 0.
 * Segment j is placed in the frame where phi_{j-1} is angle 0. */
#include "certify/engine_arb/eps.h"

#include "certify/engine_arb/eps_rejection.h"
#include "certify/engine_arb/eps_shape.h"

typedef struct {
    sl_eps_shape *shape;
    sl_segment segment;
    sl_ball_vector start, step; /* of the current segment */
    sl_ball_vector east;        /* (1, 0) */
    arb_t t, versine;           /* t_j, and 1 - cos d */
    arb_t phi, limit;           /* phi_{j-1}, kept only while can_wrap or has_wrapped */
    bool can_wrap, has_wrapped;
    arb_t integral, worst, arrival_sum;
    /* Scratch. */
    sl_ball_vector from, to;
    arb_t angle, turned, width;
} walk;

static void for_each_ball(walk *w, void (*action)(arb_ptr))
{
    sl_balls_apply(action,
                   (arb_ptr[]){w->start.x,  w->start.y, w->step.x,      w->step.y, w->east.x,
                               w->east.y,   w->t,       w->versine,     w->phi,    w->limit,
                               w->integral, w->worst,   w->arrival_sum, w->from.x, w->from.y,
                               w->to.x,     w->to.y,    w->angle,       w->turned, w->width,
                               NULL});
}

/* Makes the move to A_0 = (1, tan theta), which sees [0, 2*theta] with the integral
 * 2*atanh(sin theta) = 2*asinh(tan theta). */
static void walk_init(walk *w, sl_eps_shape *shape)
{
    const slong prec = shape->prec;
    w->shape = shape;
    for_each_ball(w, arb_init);
    sl_segment_init(&w->segment);
    arb_one(w->east.x);
    arb_one(w->start.x);
    arb_mul(w->versine, shape->threshold, shape->turn.y, prec);
    arb_set(w->limit, shape->arc);
    w->can_wrap = true;
    w->has_wrapped = false;

    sl_eps_shape_t(w->t, shape, 0);
    arb_inv(w->segment.end_time, shape->heading.x, prec);
    arb_asinh(w->integral, w->t, prec);
    arb_mul_2exp_si(w->integral, w->integral, 1);
    arb_set(w->worst, w->segment.end_time);
    arb_set(w->arrival_sum, w->segment.end_time);
}

static void walk_clear(walk *w)
{
    for_each_ball(w, arb_clear);
    sl_segment_clear(&w->segment);
}

/* From A_{j-1} = (1, -t_{j-1}) to A_j = (cos d + t_j sin d, sin d - t_j cos d). */
static void move_to_vertex(walk *w, size_t j)
{
    const slong prec = w->shape->prec;
    const sl_ball_vector *turn = &w->shape->turn;
    arb_neg(w->start.y, w->t);
    arb_add(w->step.y, turn->y, w->t, prec);
    sl_eps_shape_t(w->t, w->shape, j);
    arb_submul(w->step.y, w->t, turn->x, prec);
    arb_mul(w->step.x, w->t, turn->y, prec);
    arb_sub(w->step.x, w->step.x, w->versine, prec);

    const bool along_tangent = arb_is_zero(w->step.x) && arb_is_positive(w->step.y);
    sl_segment_advance(&w->segment, &w->start, &w->step,
                       along_tangent ? SL_TANGENT_COUNTERCLOCKWISE : SL_NOT_TANGENT, prec);
    arb_add(w->arrival_sum, w->arrival_sum, w->segment.end_time, prec);
}

/* The paper's constraint, and apart from it the geometry: A_j sees angle phi_j, where it stands,
 * and sees phi_{j-1} if its x is at least 1. It then sees the sector between them (Lemma 1). */
static bool vertex_is_feasible(const walk *w)
{
    const bool sees_sector = arb_is_positive(w->step.x) || arb_is_zero(w->step.x);
    return arb_ge(w->t, w->shape->threshold) && sees_sector;
}

/* The segment sees its sector, as far as the limit. */
static void see_forward(walk *w)
{
    const sl_eps_shape *shape = w->shape;
    const slong prec = shape->prec;
    if (w->has_wrapped)
        arb_sub(w->width, w->limit, w->phi, prec);
    if (!w->has_wrapped || arb_ge(w->width, shape->step)) {
        sl_segment_add_integral(w->integral, &w->segment, &w->east, &shape->turn, shape->step,
                                prec);
        arb_set(w->worst, w->segment.end_time);
    } else if (!arb_is_nonpositive(w->width)) {
        arb_min(w->width, w->width, shape->step, prec);
        arb_sin_cos(w->to.y, w->to.x, w->width, prec);
        sl_segment_add_integral(w->integral, &w->segment, &w->east, &w->to, w->width, prec);
        arb_ptr time = w->angle;
        sl_segment_time_at(time, &w->segment, &w->to, prec);
        if (arb_is_positive(w->width))
            arb_set(w->worst, time);
        else /* the piece may be empty, and then the earlier value stands */
            arb_union(w->worst, w->worst, time, prec);
    }
}

/* A_j lowers the limit only if 2*atan(t_j) exceeds slack = 2*pi + phi_j - limit. Most vertices
 * are cleared without an arctangent, by atan t <= t; and all later ones once slack reaches pi. */
static bool may_lower_limit(walk *w, const arb_t phi_j)
{
    const slong prec = w->shape->prec;
    arb_ptr slack = w->width;
    arb_add(slack, w->shape->full_turn, phi_j, prec);
    arb_sub(slack, slack, w->limit, prec);
    arb_mul_2exp_si(slack, slack, 1);
    w->can_wrap = !arb_ge(slack, w->shape->full_turn);
    arb_mul_2exp_si(slack, slack, -2);
    return w->can_wrap && !arb_le(w->t, slack);
}

static void set_in_frame(sl_ball_vector *v, walk *w, const arb_t angle)
{
    arb_sub(w->turned, angle, w->phi, w->shape->prec);
    arb_sin_cos(v->y, v->x, w->turned, w->shape->prec);
}

/* The segment also sees what A_j sees past angle 0, below the limit. */
static void see_backward(walk *w)
{
    const slong prec = w->shape->prec;
    arb_ptr phi_j = w->turned, far_end = w->angle;
    arb_add(phi_j, w->phi, w->shape->step, prec);
    if (!may_lower_limit(w, phi_j))
        return;
    sl_eps_far_end(far_end, phi_j, w->t, prec);
    arb_add(far_end, far_end, w->shape->full_turn, prec);
    arb_sub(w->width, w->limit, far_end, prec);
    if (arb_is_nonpositive(w->width))
        return;
    set_in_frame(&w->from, w, far_end);
    set_in_frame(&w->to, w, w->limit);
    sl_segment_add_integral(w->integral, &w->segment, &w->from, &w->to, w->width, prec);
    arb_min(w->limit, w->limit, far_end, prec);
    w->has_wrapped = true;
}

/* Whether every vertex is certainly feasible. */
static bool walk_all(walk *w, const sl_monitor *monitor)
{
    const size_t k = w->shape->path->count;
    for (size_t j = 1; j <= k; j++) {
        sl_monitor_step(monitor, "checking segments", j, k);
        move_to_vertex(w, j);
        if (!vertex_is_feasible(w))
            return false;
        if (w->shape->first_vertex_sees_all)
            continue;
        if (w->can_wrap || w->has_wrapped)
            sl_eps_shape_phi(w->phi, w->shape, j - 1);
        see_forward(w);
        if (w->can_wrap)
            see_backward(w);
    }
    return k > 0 || w->shape->first_vertex_sees_all;
}

/* The printed objective is (2*atanh(sin theta) + d * the sum of the arrival times at A_0 ... A_k)
 * over c (Lemma 6). */
static void paper_bound(arb_t bound, walk *w)
{
    const slong prec = w->shape->prec;
    sl_eps_shape_t(bound, w->shape, 0);
    arb_asinh(bound, bound, prec);
    arb_mul_2exp_si(bound, bound, 1);
    arb_addmul(bound, w->shape->step, w->arrival_sum, prec);
    arb_div(bound, bound, w->shape->arc, prec);
}

static void record_costs(sl_findings *findings, walk *w)
{
    sl_enclosure *quantity = findings->quantity;
    sl_enclosure_set_ball(&quantity[SL_LENGTH], w->segment.end_time);
    sl_enclosure_set_ball(&quantity[SL_WORST], w->worst);
    sl_enclosure_set_ball(&quantity[SL_THETA], w->shape->theta);
    const sl_angle *theta = &w->shape->path->theta;
    if (mpq_sgn(theta->pis) == 0) {
        mpq_set(quantity[SL_THETA].lo, theta->offset);
        mpq_set(quantity[SL_THETA].hi, theta->offset);
    }
    arb_div(w->integral, w->integral, w->shape->arc, w->shape->prec);
    sl_enclosure_set_ball(&quantity[SL_AVERAGE], w->integral);
    paper_bound(w->integral, w);
    sl_enclosure_set_ball(&quantity[SL_PAPER_BOUND], w->integral);
}

void sl_arb_check_eps(sl_findings *findings, const sl_path *path, long prec,
                      const sl_monitor *monitor)
{
    sl_eps_shape shape;
    findings->fault = sl_eps_shape_init(&shape, path, prec);
    if (findings->fault != SL_FAULT_NONE) {
        findings->feasible = SL_REFUTED;
    } else {
        walk w;
        walk_init(&w, &shape);
        if (walk_all(&w, monitor)) {
            findings->feasible = SL_PROVED;
            record_costs(findings, &w);
        } else {
            sl_eps_try_to_reject(findings, &shape, monitor);
        }
        walk_clear(&w);
    }
    sl_eps_shape_clear(&shape);
}
