#include "src/solve/recurrence.h"

#include <math.h>

/* A quantity with its derivatives in theta and in lambda. */
typedef struct {
    double value, by_theta, by_lambda;
} dual;

typedef struct {
    double sine, cosine, tau;
    double versine; /* 1 - cos d: a rounded cos d would drift over millions of steps */
    double by_theta;
} step_angle;

static step_angle step_of(const solver_problem *problem, double theta)
{
    const double k = (double)problem->k, d = (problem->arc - 2 * theta) / k;
    return (step_angle){sin(d), cos(d), tan(d / 2), 2 * sin(d / 2) * sin(d / 2), -2 / k};
}

/* Takes beta_{j+1} to beta_j across a segment of weight w, and returns 1 - r_j. */
static inline double refract(dual *beta, dual w, const step_angle *d)
{
    const double b = beta->value, room = w.value - b;
    if (room <= w.value * d->versine) { /* the threshold is active */
        *beta = w;
        return 1;
    }
    const double alpha = sqrt(room * (w.value + b)), bend = d->sine / alpha;
    const double loss = d->versine + b * bend, by_weight = w.value * bend;
    const double by_step = alpha * d->cosine - b * d->sine;
    beta->value += alpha * d->sine - b * d->versine;
    beta->by_theta += by_weight * w.by_theta + by_step * d->by_theta - loss * beta->by_theta;
    beta->by_lambda += by_weight * w.by_lambda - loss * beta->by_lambda;
    return loss;
}

/* The cost of the first leg, from the origin to (1, tan theta). */
static dual head_cost(const solver_problem *problem, double theta, double lambda)
{
    const double c = problem->arc, excess = solver_excess(problem);
    const double secant = 1 / cos(theta), tangent = tan(theta);
    const double charged = (1 + excess) * (c - 2 * theta) / c;
    const double average = 2 * asinh(tangent) / c + charged * secant;
    const double average_slope = secant * (charged * tangent - 2 * excess / c);
    return (dual){lambda * secant + (1 - lambda) * average,
                  lambda * secant * tangent + (1 - lambda) * average_slope, secant - average};
}

double recurrence_floor(const solver_problem *problem, double theta)
{
    solver_problem plain = *problem;
    plain.objective = OBJECTIVE_MIDPOINT; /* whose head cost increases with theta */
    return head_cost(&plain, theta, problem->lambda).value;
}

/* Sets beta_1 and the sum of all beta_j, and leaves 1 - r_j in losses[j - 1] if asked. */
static void run_backwards(dual *first, dual *total, double *losses, const solver_problem *problem,
                          double theta, double lambda)
{
    const step_angle d = step_of(problem, theta);
    const size_t k = problem->k;
    const double c = problem->arc, f = (c - 2 * theta) / c, f_slope = -2 / c;
    const double sector = 1 / (double)k, last_share = (sector + solver_excess(problem)) / 2;
    const sl_monitor *monitor = problem->monitor;
    dual beta = {0}, sum = {0};
    for (size_t i = 0; i < k; i++) {
        const double share = last_share + (double)i * sector;
        const dual w = {lambda + (1 - lambda) * f * share, (1 - lambda) * f_slope * share,
                        1 - f * share};
        const double loss = refract(&beta, w, &d);
        sum = (dual){sum.value + beta.value, sum.by_theta + beta.by_theta,
                     sum.by_lambda + beta.by_lambda};
        if (losses != NULL)
            losses[k - 1 - i] = loss;
        if (monitor != NULL)
            sl_monitor_step(monitor, "solving", i, k);
    }
    *first = beta;
    *total = sum;
}

/* Turns each 1 - r_j into t_j. */
static void run_forwards(double *t, size_t k, double t_0, double tau)
{
    double previous = t_0;
    for (size_t j = 0; j < k; j++)
        previous = t[j] = t[j] >= 1 ? tau : previous + (2 * tau - (tau + previous) * t[j]);
}

recurrence_result recurrence_solve(double *t, const solver_problem *problem, double theta,
                                   double lambda)
{
    dual first, sum;
    run_backwards(&first, &sum, t, problem, theta, lambda);
    const step_angle d = step_of(problem, theta);
    const double t_0 = tan(theta), tau = d.tau, tau_slope = (1 + tau * tau) * d.by_theta / 2;
    if (t != NULL)
        run_forwards(t, problem->k, t_0, tau);

    const dual head = head_cost(problem, theta, lambda);
    const double value = head.value + first.value * (t_0 - tau) + 2 * tau * sum.value;
    const double slope = head.by_theta + first.by_theta * (t_0 - tau) +
                         first.value * (1 + t_0 * t_0 - tau_slope) +
                         2 * (tau * sum.by_theta + tau_slope * sum.value);
    /* The derivative of the minimum in lambda is the minimiser's length less its average. */
    const double spread = head.by_lambda + first.by_lambda * (t_0 - tau) + 2 * tau * sum.by_lambda;
    return (recurrence_result){value, slope, value + (1 - lambda) * spread,
                               value - lambda * spread};
}
