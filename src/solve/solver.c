#include "src/solve/solver.h"

#include <float.h>
#include <math.h>

#include "certify/core/memory.h"

void solver_path_clear(solver_path *path)
{
    sl_free(path->t);
    *path = (solver_path){0};
}

double solver_theta_limit(const solver_problem *problem)
{
    const double epsilon = 1.0 / SOLVER_INVERSE_EPSILON;
    const double share = problem->objective == OBJECTIVE_PAPER ? 1 - epsilon : 1;
    return fmin(share * problem->arc / 2, M_PI_2 - epsilon);
}

double solver_excess(const solver_problem *problem)
{
    const size_t k = problem->finer_k > 0 ? problem->finer_k : problem->k;
    return problem->objective == OBJECTIVE_PAPER ? 1 / (double)k : 0;
}

solver_path solver_straight_path(const solver_problem *problem)
{
    const double theta = problem->arc / 2, length = 1 / cos(theta);
    const double average = asinh(tan(theta)) / theta;
    return (solver_path){.theta = theta,
                         .value = problem->lambda * length + (1 - problem->lambda) * average,
                         .length = length,
                         .budget_weight = problem->max_length > 0 && length > problem->max_length};
}

bool solver_path_beats(const solver_path *a, const solver_path *b)
{
    const double noise = 1 + 8 * DBL_EPSILON;
    const bool a_fits = a->budget_weight < 1, b_fits = b->budget_weight < 1;
    if (a_fits != b_fits)
        return a_fits;
    return a_fits ? a->value * noise < b->value : a->length * noise < b->length;
}
