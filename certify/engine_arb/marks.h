/* Marks: the angles at which what a polyline sees can change. Vertex i, from 0, gives marks 2i and
 * 2i + 1, the start and end of its arc. The marks at 0, c and 2*pi follow those of the n vertices.
 */
#ifndef SL_ENGINE_ARB_MARKS_H
#define SL_ENGINE_ARB_MARKS_H

#include "certify/engine_arb/segment.h"
#include "certify/path/findings.h"

typedef enum { SL_MARK_ZERO, SL_MARK_ARC, SL_MARK_FULL_TURN, SL_FIXED_MARK_COUNT } sl_fixed_mark;

static inline size_t sl_mark_fixed(const sl_path *path, sl_fixed_mark which)
{
    return 2 * path->count + which;
}

typedef struct {
    fmpq_t x, y;
} sl_exact_point;

void sl_exact_point_init(sl_exact_point *point);
void sl_exact_point_clear(sl_exact_point *point);
void sl_exact_point_read(sl_exact_point *point, const sl_path *path, size_t vertex);
void sl_exact_point_norm_squared(fmpq_t out, const sl_exact_point *point);

typedef enum {
    SL_SEES_NO_ARC,  /* in the closed disk: its marks are unused */
    SL_SEES_ONE_ARC, /* from its start to its end */
    SL_SEES_ANGLE_0  /* from its start to 2*pi, and from 0 to its end */
} sl_view;

/* What the vertex sees, and if it is an arc, the angles in [0, 2*pi] of its two marks. */
sl_view sl_mark_angles(arb_t start, arb_t end, const sl_path *path, size_t vertex, slong prec);

/* The point of the circle at a mark. */
void sl_mark_direction(sl_ball_vector *direction, const sl_path *path, size_t mark, slong prec);

/* Whether two marks are the same point of the circle, decided exactly (Lemma 7). */
bool sl_marks_coincide(const sl_path *path, size_t first, size_t second);

#endif
