/* The floating-point solvers of the discretised problem. Nothing that they return is trusted. */
#ifndef SOLVE_SOLVER_H
#define SOLVE_SOLVER_H

#include "certify/core/error.h"
#include "certify/core/monitor.h"

typedef enum { OBJECTIVE_MIDPOINT, OBJECTIVE_PAPER } solver_objective;

enum {
    SOLVER_LEAST_K = 5, /* keeps every step below a right angle */
    SOLVER_MOST_IPOPT_K = 100000,
    SOLVER_INVERSE_EPSILON = 1000 /* the paper's theta <= min((1 - eps)*c/2, pi/2 - eps) */
};

/* Minimise lambda*length + (1 - lambda)*(the objective's average) over theta and t_1 ... t_k. */
typedef struct {
    double arc; /* from 1e-30 to 2*pi */
    double lambda;
    size_t k;
    solver_objective objective;
    double max_length;         /* a budget on the length, or 0 for none */
    const sl_monitor *monitor; /* may be NULL */
    size_t finer_k;            /* the k that this coarse problem stands in for, or 0 */
} solver_problem;

/* All zeros is empty. */
typedef struct {
    double theta;
    size_t k; /* 0 for the straight segment */
    double *t;
    double value, length;
    /* The s for which this path minimises s*length + (1 - s)*value with no budget: 0 if the
     * budget is slack, and 1 if it cannot be met, in which case this is the shortest path. */
    double budget_weight;
} solver_path;

/* Fills an empty path. Clear it whether or not this succeeds. */
typedef bool solver_method(solver_path *path, const solver_problem *problem, sl_error *error);

/* The O(k) recurrence, inside a search over all of theta's range. Never fails. */
solver_method solve_direct;

/* Ipopt on theta and t together. Not for two threads at once. Fails if built without Ipopt. */
solver_method solve_ipopt;

void solver_path_clear(solver_path *path);

/* The greatest theta allowed. It is arc/2 where the straight segment is a candidate. */
double solver_theta_limit(const solver_problem *problem);

/* The share of a sector that the objective adds to the true average: 1/k or 0. A coarse
 * problem has that of the finer one, so that both have the same local minima in theta. */
double solver_excess(const solver_problem *problem);

/* The straight segment, theta = arc/2. */
solver_path solver_straight_path(const solver_problem *problem);

/* Whether `a` is better than `b` by more than rounding error. Meeting the budget comes first. */
bool solver_path_beats(const solver_path *a, const solver_path *b);

#endif
