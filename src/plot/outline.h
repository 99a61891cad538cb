/* A path in floating point, for drawing only. */
#ifndef PLOT_OUTLINE_H
#define PLOT_OUTLINE_H

#include "certify/reader/path.h"
#include "src/plot/chart.h"

/* The largest size of a number that is drawn. */
#define DRAWABLE 1e100

double angle_value(const sl_angle *angle);

/* Number `index` of the path's rows. */
double path_number(const sl_path *path, size_t index);

/* The angle (c - 2*theta)/k between the tangent lines of an EPS path. */
double path_step(const sl_path *path);

/* Appends the vertices, from the origin on. Fails if one is too far out to draw. */
bool path_outline(chart_points *vertices, const sl_path *path, sl_error *error);

/* Appends (angle, the time at which it is first seen) across [0, arc]. The pen lifts over angles
 * that are never seen. */
void inspection_times(chart_points *times, const chart_points *vertices, double arc);

#endif
