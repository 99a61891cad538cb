#include "certify/engine_mpfi/polyline.h"

#include "certify/core/limits.h"
#include "certify/engine_mpfi/unseen.h"
#include "certify/engine_mpfi/walk.h"

typedef struct {
    sl_marks marks;
    sl_unseen unseen;
    sl_walk walk;
    sl_vector vertex;
    mpfi_t worst, seen, value; /* `seen` is the total length of the arcs seen */
} tracer;

static void tracer_init(tracer *t, const sl_path *path, mpfr_prec_t prec)
{
    sl_marks_init(&t->marks, path, prec);
    sl_unseen_init(&t->unseen, &t->marks);
    sl_walk_init(&t->walk, prec);
    sl_iv_inits(prec, t->vertex.x, t->vertex.y, t->worst, t->seen, t->value, NULL);
}

static void tracer_clear(tracer *t)
{
    sl_unseen_clear(&t->unseen);
    sl_marks_clear(&t->marks);
    sl_walk_clear(&t->walk);
    sl_iv_clears(t->vertex.x, t->vertex.y, t->worst, t->seen, t->value, NULL);
}

static void raise_worst(tracer *t, const sl_vector *point)
{
    sl_walk_time_at(t->value, &t->walk, point);
    sl_iv_max(t->worst, t->worst, t->value);
}

/* The latest time on an arc is at one of its ends. Along a tangent the time is monotone, and its
 * formula may be 0/0 at the earlier end, which is left out. */
static void add_arc(tracer *t, int32_t index, const sl_mark ends[2])
{
    sl_marks *marks = &t->marks;
    const sl_vertex *start = sl_marks_vertex(marks, index - 1);
    const int sense =
        sl_vertex_tangent_sense(start, sl_marks_vertex(marks, index), &marks->scratch);
    const sl_vector *from = sl_marks_point(marks, &ends[0]), *to = sl_marks_point(marks, &ends[1]);
    sl_plane_span(t->value, from, to, &marks->plane);
    mpfi_add(t->seen, t->seen, t->value);
    sl_walk_add_arc(&t->walk, from, to, t->value);
    if (sense <= 0)
        raise_worst(t, from);
    if (sense >= 0)
        raise_worst(t, to);
}

/* A point on the circle sees a single angle. That splits an unseen arc, and costs nothing. */
static void see(tracer *t, int32_t index, sl_mark from, sl_mark to)
{
    const bool is_arc = mpz_sgn(sl_marks_vertex(&t->marks, index)->excess) > 0;
    const sl_mark seen[2] = {from, to};
    sl_mark taken[2];
    while (sl_unseen_take(taken, &t->unseen, seen))
        if (is_arc)
            add_arc(t, index, taken);
}

/* False if this precision cannot tell on which side of c the vertex's arc ends. */
static bool visit(tracer *t, int32_t index)
{
    sl_marks *marks = &t->marks;
    const sl_vertex *vertex = sl_marks_vertex(marks, index);
    sl_plane_fraction(t->vertex.x, vertex->x, vertex->z, &marks->plane);
    sl_plane_fraction(t->vertex.y, vertex->y, vertex->z, &marks->plane);
    sl_walk_to(&t->walk, &t->vertex, NULL);
    if (t->unseen.first == NULL || mpz_sgn(vertex->excess) < 0)
        return true;
    sl_mark from = sl_marks_end(marks, index, SL_SIDE_FROM);
    sl_mark to = sl_marks_end(marks, index, SL_SIDE_TO);
    const bool passes_zero = from.half > to.half;
    if (!sl_marks_clip(&from, marks) || !sl_marks_clip(&to, marks))
        return false;
    if (passes_zero)
        see(t, index, marks->first, to);
    see(t, index, from, passes_zero ? marks->last : to);
    return true;
}

/* Whether the enclosures of the two ends came out apart. */
static bool export_gap(sl_gap *gap, const sl_open_arc *arc, sl_marks *marks)
{
    mpfi_t from, to;
    sl_iv_inits(marks->plane.prec, from, to, NULL);
    sl_marks_angle(from, marks, &arc->from);
    sl_marks_angle(to, marks, &arc->to);
    sl_iv_export(&gap->from, from);
    sl_iv_export(&gap->to, to);
    const bool apart = sl_iv_less(from, to);
    sl_iv_clears(from, to, NULL);
    return apart;
}

/* A gap is known to exist exactly, however narrow; only showing it may take more precision. */
static void list_gap(sl_gap *gap, const sl_open_arc *arc, tracer *t, const sl_path *path)
{
    bool apart = export_gap(gap, arc, &t->marks);
    for (mpfr_prec_t prec = 2 * t->marks.plane.prec; !apart && prec <= SL_MAX_PRECISION;
         prec *= 2) {
        sl_marks finer;
        sl_marks_init(&finer, path, prec);
        apart = export_gap(gap, arc, &finer);
        sl_marks_clear(&finer);
    }
}

static void conclude(sl_findings *findings, tracer *t, const sl_path *path)
{
    sl_iv_set_angle(t->value, &path->arc);
    if (t->unseen.first == NULL) {
        findings->feasible = SL_PROVED;
        sl_walk_export(findings, &t->walk, t->worst, t->value);
        return;
    }
    findings->feasible = SL_REFUTED;
    findings->fault = SL_FAULT_UNSEEN;
    mpfi_sub(t->value, t->value, t->seen);
    sl_iv_export(&findings->unseen, t->value);
    for (const sl_open_arc *arc = t->unseen.first; arc != NULL; arc = arc->next) {
        sl_gap *gap = sl_findings_add_gap(findings);
        if (gap != NULL)
            list_gap(gap, arc, t, path);
    }
}

void sl_mpfi_follow_polyline(sl_findings *findings, const sl_path *path, long prec,
                             const sl_monitor *monitor)
{
    _Static_assert(SL_MAX_SEGMENTS <= INT32_MAX, "a mark holds the index of a point");
    tracer t;
    tracer_init(&t, path, prec);
    bool decided = true;
    for (size_t i = 0; i < path->count && decided; i++) {
        sl_monitor_step(monitor, "checking", i, path->count);
        decided = visit(&t, (int32_t)i);
    }
    if (decided)
        conclude(findings, &t, path);
    tracer_clear(&t);
}
