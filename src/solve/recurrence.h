/* The exact minimum over t for one theta, in O(k): Snell's law run backwards from the last tangent
 * line gives the multipliers, and they give t. docs/solver.md has the formulas. */
#ifndef SOLVE_RECURRENCE_H
#define SOLVE_RECURRENCE_H

#include "src/solve/solver.h"

typedef struct {
    double value;
    double slope; /* of the value, in theta */
    double length, average;
} recurrence_result;

/* Needs theta < arc/2. `lambda` replaces the problem's own, and its budget is ignored. Writes the
 * minimiser to t[0 .. k-1] unless `t` is NULL. */
recurrence_result recurrence_solve(double *t, const solver_problem *problem, double theta,
                                   double lambda);

/* The cost of the first leg alone. No path with this theta or a greater one costs less. */
double recurrence_floor(const solver_problem *problem, double theta);

#endif
