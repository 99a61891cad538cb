/* The search over theta. The problem is convex in t, so only theta can hide a second minimum. */
#include <math.h>

#include "certify/core/memory.h"
#include "src/solve/recurrence.h"
#include "src/solve/root.h"

enum { EVEN_STEPS = 8 };

/* Closer than this share of the arc to arc/2, a minimum gains only rounding error. */
static const double finest_step = 1e-8;

typedef struct {
    const solver_problem *problem;
    double theta;
} fixed_theta;

static double tolerance(const solver_problem *problem)
{
    return 1e-15 * sqrt((double)problem->k);
}

static double blended_lambda(const solver_problem *problem, double budget_weight)
{
    return budget_weight + (1 - budget_weight) * problem->lambda;
}

static double overspend(double budget_weight, void *context)
{
    const fixed_theta *at = context;
    const double lambda = blended_lambda(at->problem, budget_weight);
    return recurrence_solve(NULL, at->problem, at->theta, lambda).length - at->problem->max_length;
}

/* The least extra weight on the length that meets the budget at this theta, or 1 if none does. */
static double budget_weight_at(const solver_problem *problem, double theta)
{
    if (problem->max_length == 0)
        return 0;
    fixed_theta at = {problem, theta};
    const root_sample shortest = {1, overspend(1, &at)};
    if (shortest.y >= 0)
        return 1;
    const root_sample unbound = {0, overspend(0, &at)};
    return unbound.y <= 0 ? 0 : find_root(overspend, &at, unbound, shortest, tolerance(problem));
}

/* Has the sign of the constrained minimum's slope. Where the budget cannot be met it is the slope
 * of the least length, which leads towards where it can. */
static double slope_at(double theta, void *context)
{
    const solver_problem *problem = context;
    const double lambda = blended_lambda(problem, budget_weight_at(problem, theta));
    return recurrence_solve(NULL, problem, theta, lambda).slope;
}

static solver_path path_at(const solver_problem *problem, double theta)
{
    if (theta >= problem->arc / 2)
        return solver_straight_path(problem);
    const double weight = budget_weight_at(problem, theta), lambda = problem->lambda;
    const recurrence_result best =
        recurrence_solve(NULL, problem, theta, blended_lambda(problem, weight));
    return (solver_path){.theta = theta,
                         .k = problem->k,
                         .value = lambda * best.length + (1 - lambda) * best.average,
                         .length = best.length,
                         .budget_weight = weight};
}

/* Even steps, then halving ones: just past arc = 2*pi/3, the global minimum lies as near to arc/2
 * as one likes, with a local maximum between them at a third of the distance or less. */
static double next_theta(const solver_problem *problem, double theta)
{
    const double limit = solver_theta_limit(problem), half = problem->arc / 2;
    return fmin(limit, theta + fmin(limit / EVEN_STEPS, (half - theta) / 2));
}

bool solve_direct(solver_path *path, const solver_problem *problem, sl_error *error)
{
    (void)error;
    void *context = (void *)problem;
    const double limit = solver_theta_limit(problem);
    const double last = fmin(limit, (0.5 - finest_step) * problem->arc);
    *path = path_at(problem, limit);
    /* The slope at 0 is negative, so that end is never a minimum. */
    for (root_sample left = {0, slope_at(0, context)}, right; left.x < last; left = right) {
        if (path->budget_weight < 1 && recurrence_floor(problem, left.x) > path->value)
            break;
        right.x = next_theta(problem, left.x);
        right.y = slope_at(right.x, context);
        if (left.y < 0 && right.y >= 0) {
            const solver_path found = path_at(
                problem, find_root(slope_at, context, left, right, tolerance(problem) * limit));
            if (solver_path_beats(&found, path))
                *path = found;
        }
    }
    if (path->k > 0) {
        path->t = sl_allocate(path->k, sizeof *path->t);
        recurrence_solve(path->t, problem, path->theta,
                         blended_lambda(problem, path->budget_weight));
    }
    return true;
}
