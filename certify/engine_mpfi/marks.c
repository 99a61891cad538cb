#include "certify/engine_mpfi/marks.h"

enum { ORIGIN = -1, ANGLE_ZERO = -2, LANDMARK = -3, ARC_END = -4 };
enum { HALF_OF_LAST = 2, KEY_BITS = 60 };

static void load(sl_cached_vertex *slot, const sl_marks *marks, int32_t source)
{
    if (source == ORIGIN) {
        sl_vertex_clear(&slot->vertex);
        sl_vertex_init(&slot->vertex);
    } else if (source < 0) {
        sl_vertex_set_landmark(&slot->vertex, source == LANDMARK ? marks->arc_sixths : 0);
    } else {
        sl_vertex_read(&slot->vertex, &marks->path->numbers, (size_t)source);
    }
    slot->source = source;
    slot->has_end[SL_SIDE_FROM] = slot->has_end[SL_SIDE_TO] = false;
}

/* Replaces the slot that was used least recently. */
static sl_cached_vertex *fetch(sl_marks *marks, int32_t source)
{
    sl_cached_vertex *slot = marks->cache;
    for (int i = 1; i < SL_CACHED_VERTICES && slot->source != source; i++)
        if (marks->cache[i].source == source || marks->cache[i].last_use < slot->last_use)
            slot = &marks->cache[i];
    if (slot->source != source)
        load(slot, marks, source);
    slot->last_use = ++marks->clock;
    return slot;
}

void sl_marks_init(sl_marks *marks, const sl_path *path, mpfr_prec_t prec)
{
    *marks = (sl_marks){.path = path, .last = {.source = ARC_END, .half = HALF_OF_LAST}};
    sl_integers_init(&marks->scratch);
    sl_plane_init(&marks->plane, prec);
    for (int i = 0; i < SL_CACHED_VERTICES; i++) {
        marks->cache[i].source = ORIGIN;
        sl_vertex_init(&marks->cache[i].vertex);
        sl_vector_init(&marks->cache[i].end[SL_SIDE_FROM], prec);
        sl_vector_init(&marks->cache[i].end[SL_SIDE_TO], prec);
    }
    sl_vector_init(&marks->arc_point, prec);
    sl_vector_set_exact_direction(&marks->arc_point, &path->arc);
    marks->arc_sixths = sl_sixths_of_pi(&path->arc);
    marks->arc_half = marks->arc_sixths == 12 ? 2 : sl_angle_compare_pi(&path->arc, 1, 1) >= 0;
    marks->first = sl_marks_end(marks, ANGLE_ZERO, SL_SIDE_TO);
    if (marks->arc_sixths > 0 && marks->arc_sixths < 12) {
        const sl_side side =
            sl_vertex_set_landmark(&fetch(marks, LANDMARK)->vertex, marks->arc_sixths);
        marks->landmark = sl_marks_end(marks, LANDMARK, side);
    }
}

void sl_marks_clear(sl_marks *marks)
{
    sl_integers_clear(&marks->scratch);
    sl_plane_clear(&marks->plane);
    for (int i = 0; i < SL_CACHED_VERTICES; i++) {
        sl_vertex_clear(&marks->cache[i].vertex);
        sl_vector_clear(&marks->cache[i].end[SL_SIDE_FROM]);
        sl_vector_clear(&marks->cache[i].end[SL_SIDE_TO]);
    }
    sl_vector_clear(&marks->arc_point);
}

const sl_vertex *sl_marks_vertex(sl_marks *marks, int32_t index)
{
    return &fetch(marks, index)->vertex;
}

const sl_vector *sl_marks_point(sl_marks *marks, const sl_mark *mark)
{
    if (mark->source == ARC_END)
        return &marks->arc_point;
    sl_cached_vertex *slot = fetch(marks, mark->source);
    if (!slot->has_end[mark->side])
        sl_vertex_end(&slot->end[mark->side], &slot->vertex, mark->side, &marks->plane);
    slot->has_end[mark->side] = true;
    return &slot->end[mark->side];
}

sl_mark sl_marks_end(sl_marks *marks, int32_t index, sl_side side)
{
    sl_mark mark = {.low = INT64_MIN, .high = INT64_MAX, .source = index, .side = (uint8_t)side};
    mark.half = (uint8_t)sl_vertex_end_half(sl_marks_vertex(marks, index), side, &marks->scratch);
    MPFR_DECL_INIT(key, 63);
    mpfi_srcptr cosine = sl_marks_point(marks, &mark)->x;
    if (sl_iv_is_finite(cosine)) {
        mpfr_mul_2ui(key, &cosine->left, KEY_BITS, MPFR_RNDD);
        mark.low = mpfr_get_sj(key, MPFR_RNDD);
        mpfr_mul_2ui(key, &cosine->right, KEY_BITS, MPFR_RNDU);
        mark.high = mpfr_get_sj(key, MPFR_RNDU);
    }
    return mark;
}

static int compare_cosines(sl_marks *marks, const sl_mark *a, const sl_mark *b)
{
    if (a->source == b->source && a->side == b->side)
        return 0;
    if (a->high < b->low)
        return -1;
    if (a->low > b->high)
        return 1;
    const sl_vertex *u = sl_marks_vertex(marks, a->source), *v = sl_marks_vertex(marks, b->source);
    return sl_vertex_compare_cosines(u, a->side, v, b->side, &marks->scratch);
}

/* The cosine falls on the first half of the circle, and rises on the second. */
int sl_marks_compare(sl_marks *marks, const sl_mark *a, const sl_mark *b)
{
    if (a->half != b->half)
        return a->half < b->half ? -1 : 1;
    const int order = compare_cosines(marks, a, b);
    return a->half == 0 ? -order : order;
}

/* Only a multiple of pi/6 can be the end of a rational point's arc. */
bool sl_marks_clip(sl_mark *mark, sl_marks *marks)
{
    bool below;
    if (mark->half != marks->arc_half) {
        below = mark->half < marks->arc_half;
    } else if (marks->arc_sixths > 0) {
        below = sl_marks_compare(marks, mark, &marks->landmark) < 0;
    } else {
        mpfi_srcptr cosine = sl_marks_point(marks, mark)->x;
        const bool smaller = sl_iv_less(cosine, marks->arc_point.x);
        if (!smaller && !sl_iv_less(marks->arc_point.x, cosine))
            return false;
        below = smaller == (mark->half == 1);
    }
    if (!below)
        *mark = marks->last;
    return true;
}

void sl_marks_angle(mpfi_ptr out, sl_marks *marks, const sl_mark *mark)
{
    if (mark->source == ARC_END) {
        sl_iv_set_angle(out, &marks->path->arc);
        return;
    }
    const sl_vector *zero = sl_marks_point(marks, &marks->first);
    const sl_vector *point = sl_marks_point(marks, mark);
    if (mark->half == 0) {
        sl_plane_span(out, zero, point, &marks->plane);
    } else {
        sl_plane_span(out, point, zero, &marks->plane);
        mpfi_sub(out, marks->plane.pi, out);
        mpfi_add(out, out, marks->plane.pi);
    }
}
