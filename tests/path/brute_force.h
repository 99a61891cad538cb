/* Costs of a polyline by brute force in floating point. It knows the definition of seeing, and no
 * formula of the checker: times come from bisection, and the average from quadrature. */
#ifndef TESTS_PATH_BRUTE_FORCE_H
#define TESTS_PATH_BRUTE_FORCE_H

#include <stddef.h>

enum { BRUTE_MAX_POINTS = 64 };

/* Point 0 is the origin. */
typedef struct {
    long double x[BRUTE_MAX_POINTS], y[BRUTE_MAX_POINTS], arc;
    size_t count;
} brute_path;

typedef struct {
    long double length, worst, average, unseen;
} brute_costs;

/* Misses arcs narrower than 1/1000 of the whole, if one vertex sees no more than that. */
brute_costs brute_force(const brute_path *path);

#endif
