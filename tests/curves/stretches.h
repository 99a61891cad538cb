/* Cuts a polyline into stretches, on each of which a fixed number of the ends of the agent's arc
 * are free: that is, at angles which no earlier vertex saw. */
#ifndef TESTS_CURVES_STRETCHES_H
#define TESTS_CURVES_STRETCHES_H

#include "tests/curves/plane.h"

typedef enum { IDLE, SWEEP, SPREAD } stretch_kind;

typedef struct {
    point start, end;
    stretch_kind kind;
    int side;           /* of a sweep: 1 if its free end moves anticlockwise, else -1 */
    const holes *known; /* what the earlier vertices left unseen */
} stretch;

typedef void stretch_visitor(void *context, const stretch *part);

/* The measure of all that has been seen on reaching this point of the stretch. */
double seen_at(const stretch *part, point a);

/* Visits the stretches in order, up to the moment when the measure `arc` has been seen. */
void visit_stretches(const polyline *path, double arc, stretch_visitor *visit, void *context);

#endif
