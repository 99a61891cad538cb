/* The costs of a path, one segment at a time. The caller says which arcs each segment is the first
 * to see; the formulas are the same for every kind of path. */
#ifndef SL_ENGINE_MPFI_WALK_H
#define SL_ENGINE_MPFI_WALK_H

#include "certify/engine_mpfi/plane.h"
#include "certify/path/findings.h"

/* 1 + sin x and 1 - sin x, for the angle x from the segment's heading to a point of the circle. */
typedef struct {
    mpfi_t plus, minus;
} sl_bearing;

typedef struct {
    sl_plane plane;
    sl_vector start, end;      /* of the current segment */
    mpfi_t length;             /* of the current segment */
    mpfi_t departure, arrival; /* the times at its ends */
    mpfi_t integral;           /* of the time of first sight, over all arcs so far */
    /* private */
    sl_vector step, heading;
    mpfi_t along, aside; /* the start, in the frame of the heading */
    bool has_frame;
    sl_bearing first, last;
    mpfi_t times, piece, term, weight, sine, cosine;
} sl_walk;

/* Starts at the origin, at time 0. */
void sl_walk_init(sl_walk *walk, mpfr_prec_t prec);
void sl_walk_clear(sl_walk *walk);

/* Goes on to `vertex`. `length` is NULL, or another enclosure of the segment's length. */
void sl_walk_to(sl_walk *walk, const sl_vector *vertex, mpfi_srcptr length);

/* Adds the counter-clockwise arc between two unit vectors, `span` apart. It may be empty. The end
 * of the segment must see all of it, and the path before the segment none of its interior. */
void sl_walk_add_arc(sl_walk *walk, const sl_vector *from, const sl_vector *to, mpfi_srcptr span);

/* The limit of the time of first sight at `point`, an end of such an arc that is not empty. */
void sl_walk_time_at(mpfi_ptr time, sl_walk *walk, const sl_vector *point);

/* Sets the length, the worst and the average cost, once all of [0, arc] has been added. */
void sl_walk_export(sl_findings *findings, sl_walk *walk, mpfi_srcptr worst, mpfi_srcptr arc);

/* A step of sl_walk_add_arc, declared for its test: sets `term` from weight, along and length. */
void sl_walk_bound_tangent_term(sl_walk *walk);

#endif
