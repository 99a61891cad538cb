/* Polylines and what they see, in floating point. */
#ifndef TESTS_CURVES_PLANE_H
#define TESTS_CURVES_PLANE_H

#include <stdbool.h>
#include <stddef.h>

enum { MAX_VERTICES = 64, MAX_HOLES = 2 * MAX_VERTICES + 4 };

typedef struct {
    double x, y;
} point;

/* Vertex 0 is the origin. */
typedef struct {
    size_t count;
    point vertex[MAX_VERTICES];
} polyline;

/* The angles of [0, 2*pi] that are still unseen. */
typedef struct {
    size_t count;
    double from[MAX_HOLES], to[MAX_HOLES];
} holes;

point polar(double radius, double angle);
point between(point a, point b, double fraction);
double dot(point a, point b);
double distance(point a, point b);
double direction(point a);
double angle_apart(point a, point b);

/* Both are 0 inside the disk. */
double tangent_length(point a);
double half_width(point a);

void holes_init(holes *unseen);
void look_from(holes *unseen, point a);
double holes_measure(const holes *unseen);

void polyline_init(polyline *path);
void add_vertex(polyline *path, point a);

/* Random moves of all kinds: through the disk, outward, and round it in both directions. */
void wander(polyline *path, long moves);

/* Ends with a square round the disk, so that the path sees every angle. */
void add_square(polyline *path);

#endif
