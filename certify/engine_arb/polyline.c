/* Lemma 1 of docs/method.md: a segment is the first to see just those cells that its last vertex
 * sees and no earlier vertex does. */
#include "certify/engine_arb/polyline.h"

#include "certify/engine_arb/cells.h"
#include "certify/engine_arb/gap.h"

typedef struct {
    const sl_path *path;
    slong prec;
    sl_cells cells;
    sl_exact_point position;
    sl_segment segment;
    arb_t integral, worst;
    /* Scratch. */
    sl_ball_vector ends[2];
    arb_t value;
} walk;

/* The line is at distance |step x start| / |step| from the centre. */
static sl_tangency find_tangency(const sl_exact_point *start, const sl_exact_point *step)
{
    fmpq_t cross, norm;
    fmpq_init(cross);
    fmpq_init(norm);
    fmpq_mul(cross, step->x, start->y);
    fmpq_submul(cross, step->y, start->x);
    const sl_tangency side = (sl_tangency)fmpq_sgn(cross);
    fmpq_mul(cross, cross, cross);
    sl_exact_point_norm_squared(norm, step);
    const bool touches = fmpq_equal(cross, norm);
    fmpq_clear(cross);
    fmpq_clear(norm);
    return touches ? side : SL_NOT_TANGENT;
}

static void set_vector(sl_ball_vector *v, const sl_exact_point *point, slong prec)
{
    arb_set_fmpq(v->x, point->x, prec);
    arb_set_fmpq(v->y, point->y, prec);
}

static void move_to_vertex(walk *w, size_t vertex)
{
    sl_exact_point next, step;
    sl_exact_point_init(&next);
    sl_exact_point_init(&step);
    sl_exact_point_read(&next, w->path, vertex);
    fmpq_sub(step.x, next.x, w->position.x);
    fmpq_sub(step.y, next.y, w->position.y);
    set_vector(&w->ends[0], &w->position, w->prec);
    set_vector(&w->ends[1], &step, w->prec);
    sl_segment_advance(&w->segment, &w->ends[0], &w->ends[1], find_tangency(&w->position, &step),
                       w->prec);
    fmpq_swap(w->position.x, next.x);
    fmpq_swap(w->position.y, next.y);
    sl_exact_point_clear(&next);
    sl_exact_point_clear(&step);
}

/* Charges the unseen cells in [from, to) to the current segment. On each run of them, the
 * first-seen time is greatest at an end (Lemma 3). */
static void see_cells(walk *w, size_t from, size_t to)
{
    sl_cells *cells = &w->cells;
    for (size_t first; sl_cells_take_run(&first, &from, cells, from, to);) {
        const size_t marks[2] = {cells->marks[first], cells->marks[from]};
        for (int i = 0; i < 2; i++) {
            sl_mark_direction(&w->ends[i], w->path, marks[i], w->prec);
            sl_segment_time_at(w->value, &w->segment, &w->ends[i], w->prec);
            if (arb_ge(w->value, w->worst))
                arb_swap(w->worst, w->value);
            else if (!arb_le(w->value, w->worst))
                arb_union(w->worst, w->worst, w->value, w->prec);
        }
        arb_sub(w->value, cells->angles + marks[1], cells->angles + marks[0], w->prec);
        sl_segment_add_integral(w->integral, &w->segment, &w->ends[0], &w->ends[1], w->value,
                                w->prec);
    }
}

static void cover_cells(walk *w, size_t from, size_t to)
{
    for (size_t first; sl_cells_take_run(&first, &from, &w->cells, from, to);)
        continue;
}

static void visit_arcs(walk *w, size_t vertex, void (*visit)(walk *w, size_t from, size_t to))
{
    const size_t start = w->cells.ranks[2 * vertex], end = w->cells.ranks[2 * vertex + 1];
    if (w->cells.views[vertex] == SL_SEES_ONE_ARC) {
        visit(w, start, end);
    } else if (w->cells.views[vertex] == SL_SEES_ANGLE_0) {
        visit(w, 0, end);
        visit(w, start, w->cells.count);
    }
}

static void find_gaps(sl_findings *findings, walk *w)
{
    sl_cells *cells = &w->cells;
    for (size_t i = 0; i < w->path->count; i++)
        visit_arcs(w, i, cover_cells);
    for (size_t first, end = 0; sl_cells_take_run(&first, &end, cells, end, cells->count);)
        sl_arb_record_gap(findings, w->value, cells->angles + cells->marks[first],
                          cells->angles + cells->marks[end], w->prec);
    sl_enclosure_set_ball(&findings->unseen, w->value);
}

static void walk_all(sl_findings *findings, walk *w, const sl_monitor *monitor)
{
    sl_cells_forget(&w->cells);
    for (size_t i = 0; i < w->path->count; i++) {
        sl_monitor_step(monitor, "checking segments", i, w->path->count);
        move_to_vertex(w, i);
        visit_arcs(w, i, see_cells);
    }
    sl_enclosure_set_ball(&findings->quantity[SL_LENGTH], w->segment.end_time);
    sl_enclosure_set_ball(&findings->quantity[SL_WORST], w->worst);
    arb_div(w->value, w->integral, w->cells.angles + sl_mark_fixed(w->path, SL_MARK_ARC), w->prec);
    sl_enclosure_set_ball(&findings->quantity[SL_AVERAGE], w->value);
}

/* Coverage comes first because it is cheap, and an infeasible path needs no costs. */
static void decide(sl_findings *findings, walk *w, const sl_monitor *monitor)
{
    find_gaps(findings, w);
    if (findings->gap_count > 0) {
        findings->feasible = SL_REFUTED;
        findings->fault = SL_FAULT_UNSEEN;
    } else {
        findings->feasible = SL_PROVED;
        walk_all(findings, w, monitor);
    }
}

static void for_each_ball(walk *w, void (*action)(arb_ptr))
{
    sl_balls_apply(action, (arb_ptr[]){w->integral, w->worst, w->value, w->ends[0].x, w->ends[0].y,
                                       w->ends[1].x, w->ends[1].y, NULL});
}

void sl_arb_check_polyline(sl_findings *findings, const sl_path *path, long prec,
                           const sl_monitor *monitor)
{
    walk w = {.path = path, .prec = prec};
    for_each_ball(&w, arb_init);
    sl_exact_point_init(&w.position);
    sl_segment_init(&w.segment);
    if (sl_cells_init(&w.cells, path, prec, monitor))
        decide(findings, &w, monitor);
    sl_cells_clear(&w.cells);
    sl_segment_clear(&w.segment);
    sl_exact_point_clear(&w.position);
    for_each_ball(&w, arb_clear);
}
