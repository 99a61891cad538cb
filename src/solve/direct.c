/* The search over theta. The problem is convex in t, so only theta can hide a second minimum. */
#include <math.h>

#include "certify/core/memory.h"
#include "src/solve/recurrence.h"
#include "src/solve/root.h"

enum { EVEN_STEPS = 8, SCAN_K = 256, LEAST_K_FOR_COARSE_SCAN = 4 * SCAN_K };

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

static double last_theta(const solver_problem *problem)
{
    return fmin(solver_theta_limit(problem), (0.5 - finest_step) * problem->arc);
}

static double root_of_slope(const solver_problem *problem, root_sample a, root_sample b)
{
    return find_root(slope_at, (void *)problem, a, b,
                     tolerance(problem) * solver_theta_limit(problem));
}

/* Walks downhill from a coarse minimum, in growing steps, until the slope changes sign. */
static double polish(const solver_problem *problem, double theta)
{
    const double last = last_theta(problem);
    root_sample near = {theta, slope_at(theta, (void *)problem)};
    double step = copysign((problem->arc - 2 * theta) / (SCAN_K * SCAN_K), -near.y);
    for (;;) {
        const double next = fmin(fmax(near.x + step, 0), last);
        if (next == near.x)
            return next;
        const root_sample far = {next, slope_at(next, (void *)problem)};
        if ((far.y < 0) != (near.y < 0))
            return root_of_slope(problem, near, far);
        near = far;
        step *= 4;
    }
}

static void consider(solver_path *best, const solver_problem *problem, double theta)
{
    const solver_path found = path_at(problem, theta);
    if (solver_path_beats(&found, best))
        *best = found;
}

static bool rules_out(const solver_path *best, const solver_problem *problem, double theta)
{
    return best->budget_weight < 1 && recurrence_floor(problem, theta) > best->value;
}

/* The best local minimum inside theta's range; one of infinite length if there is none. */
static solver_path scan(const solver_problem *problem)
{
    solver_problem coarse = *problem;
    if (problem->k >= LEAST_K_FOR_COARSE_SCAN) {
        coarse.k = SCAN_K;
        coarse.finer_k = problem->k;
        coarse.monitor = NULL;
    }
    solver_path best = {.length = INFINITY, .budget_weight = 1};
    /* The slope at 0 is negative, so that end is never a minimum. */
    root_sample left = {0, slope_at(0, &coarse)};
    while (left.x < last_theta(problem) && !rules_out(&best, problem, left.x)) {
        const double next = next_theta(problem, left.x);
        const root_sample right = {next, slope_at(next, &coarse)};
        if (left.y < 0 && right.y >= 0) {
            const double theta = root_of_slope(&coarse, left, right);
            consider(&best, problem, coarse.k < problem->k ? polish(problem, theta) : theta);
        }
        left = right;
    }
    return best;
}

bool solve_direct(solver_path *path, const solver_problem *problem, sl_error *error)
{
    (void)error;
    const double limit = solver_theta_limit(problem);
    *path = scan(problem);
    if (!rules_out(path, problem, limit)) {
        /* A tie goes to the limit, where the straight segment is. */
        const solver_path at_limit = path_at(problem, limit);
        if (!solver_path_beats(path, &at_limit))
            *path = at_limit;
    }
    if (path->k > 0) {
        path->t = sl_allocate(path->k, sizeof *path->t);
        recurrence_solve(path->t, problem, path->theta,
                         blended_lambda(problem, path->budget_weight));
    }
    return true;
}
