/* One straight move of a path, and the times at which it first sees points of the circle.
 * Lemma 3 of docs/method.md. Both kinds of path take their costs from here. */
#ifndef SL_ENGINE_ARB_SEGMENT_H
#define SL_ENGINE_ARB_SEGMENT_H

#include "certify/core/ball.h"

/* Any rotated frame will do, if one segment's vectors all use the same. */
typedef struct {
    arb_t x, y;
} sl_ball_vector;

/* Whether the segment's line touches the circle; if so, the value is its height. Only an exact
 * argument may say that it does. SL_NOT_TANGENT is always sound, but then may never converge. */
typedef enum {
    SL_TANGENT_COUNTERCLOCKWISE = -1,
    SL_NOT_TANGENT = 0,
    SL_TANGENT_CLOCKWISE = 1
} sl_tangency;

typedef struct {
    arb_t start_time, end_time;
    sl_ball_vector direction;
    arb_t height;    /* h: the line's signed distance from the centre */
    arb_t foot_time; /* s - a: when the line passes nearest to the centre */
    sl_tangency tangency;
    /* Scratch, kept here so that a long path allocates nothing. */
    arb_t sine[2], cosine[2], term, factor;
} sl_segment;

/* Starts at time 0. */
void sl_segment_init(sl_segment *segment);
void sl_segment_clear(sl_segment *segment);

/* Becomes the next move, from `start` to start + step. It begins when the last one ended. */
void sl_segment_advance(sl_segment *segment, const sl_ball_vector *start,
                        const sl_ball_vector *step, sl_tangency tangency, slong prec);

/* Adds the integral of the first-seen time over an arc that this segment is the first to see.
 * The arc runs counterclockwise between the unit vectors `from` and `to`, and its angle lies in
 * `width`. A width that is not positive stands for no arc. */
void sl_segment_add_integral(arb_t sum, sl_segment *segment, const sl_ball_vector *from,
                             const sl_ball_vector *to, const arb_t width, slong prec);

/* The limit of the first-seen time at an end of such an arc. */
void sl_segment_time_at(arb_t time, sl_segment *segment, const sl_ball_vector *end, slong prec);

#endif
