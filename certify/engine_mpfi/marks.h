/* Angles in [0, c] at which a polyline's arcs begin and end. A mark is small, as a million may be
 * kept, and any two are ordered exactly. */
#ifndef SL_ENGINE_MPFI_MARKS_H
#define SL_ENGINE_MPFI_MARKS_H

#include "certify/engine_mpfi/vertex.h"
#include "certify/reader/path.h"

typedef struct {
    int64_t low, high; /* enclose a scaled cosine */
    int32_t source;    /* the index of a point of the path; negative for angle 0 and for c */
    uint8_t side;      /* which end of that point's arc */
    uint8_t half;      /* 0 in [0, pi), 1 in [pi, 2*pi), and 2 for c, whatever it is */
} sl_mark;

enum { SL_CACHED_VERTICES = 4 };

typedef struct {
    sl_vertex vertex;
    int32_t source;
    uint64_t last_use;
    bool has_end[2];
    sl_vector end[2];
} sl_cached_vertex;

/* The marks of one path at one precision. */
typedef struct {
    sl_mark first, last; /* 0 and c */
    sl_integers scratch;
    sl_plane plane;
    /* private */
    const sl_path *path;
    int arc_sixths, arc_half;
    sl_vector arc_point;
    sl_mark landmark; /* c as the end of a rational point's arc, if it is one */
    sl_cached_vertex cache[SL_CACHED_VERTICES];
    uint64_t clock;
} sl_marks;

void sl_marks_init(sl_marks *marks, const sl_path *path, mpfr_prec_t prec);
void sl_marks_clear(sl_marks *marks);

/* Point `index` of the path, from 0; -1 is the origin. What this and sl_marks_point return stays
 * valid while no more than three other points are used. */
const sl_vertex *sl_marks_vertex(sl_marks *marks, int32_t index);

/* An end, in [0, 2*pi), of the arc of a point that is not inside the disk. */
sl_mark sl_marks_end(sl_marks *marks, int32_t index, sl_side side);

/* Replaces an end that is not below c by c. False if this precision cannot tell. */
bool sl_marks_clip(sl_mark *mark, sl_marks *marks);

/* The sign of a - b, for marks that were clipped. */
int sl_marks_compare(sl_marks *marks, const sl_mark *a, const sl_mark *b);

/* The mark as a unit vector, and as an angle. */
const sl_vector *sl_marks_point(sl_marks *marks, const sl_mark *mark);
void sl_marks_angle(mpfi_ptr out, sl_marks *marks, const sl_mark *mark);

#endif
