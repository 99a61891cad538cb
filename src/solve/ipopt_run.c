#include "src/solve/ipopt_run.h"

#include <float.h>
#include <math.h>
#include <stdio.h>

#include "certify/core/memory.h"
#include "src/solve/ipopt_library.h"

enum { MOST_ITERATIONS = 500 };

static const double unbounded = 1e20;
static const nlp_blend objective = {1, 0}, length = {0, 1};

/* Ipopt dictates these signatures, pointers to non-const included. */
// NOLINTBEGIN(readability-non-const-parameter,misc-unused-parameters)
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wunused-parameter"

static const nlp *program_of(UserDataPtr task)
{
    return &((const ipopt_task *)task)->program;
}

static Bool value(int n, double *x, Bool fresh, double *out, UserDataPtr task)
{
    *out = nlp_evaluate(program_of(task), objective, x);
    return isfinite(*out) != 0;
}

static Bool gradient(int n, double *x, Bool fresh, double *out, UserDataPtr task)
{
    nlp_differentiate(out, NULL, program_of(task), objective, x);
    return true;
}

static Bool budget(int n, double *x, Bool fresh, int m, double *out, UserDataPtr task)
{
    if (m > 0)
        *out = nlp_evaluate(program_of(task), length, x) - ((const ipopt_task *)task)->max_length;
    return true;
}

static Bool jacobian(int n, double *x, Bool fresh, int m, int size, int *rows, int *columns,
                     double *out, UserDataPtr task)
{
    if (out != NULL && m > 0)
        nlp_differentiate(out, NULL, program_of(task), length, x);
    for (int j = 0; out == NULL && j < size; j++) {
        rows[j] = 0;
        columns[j] = j;
    }
    return true;
}

static Bool hessian(int n, double *x, Bool fresh, double of_value, int m, double *multipliers,
                    Bool fresh_multipliers, int size, int *rows, int *columns, double *out,
                    UserDataPtr task)
{
    if (out == NULL)
        nlp_hessian_pattern(rows, columns, program_of(task));
    else
        nlp_differentiate(NULL, out, program_of(task),
                          (nlp_blend){of_value, m > 0 ? multipliers[0] : 0}, x);
    return true;
}

static Bool on_iteration(int mode, int iteration, double cost, double primal, double dual,
                         double barrier, double step, double shift, double dual_step,
                         double primal_step, int trials, UserDataPtr data)
{
    const ipopt_task *task = data;
    char stage[64];
    snprintf(stage, sizeof stage, "Ipopt at k = %zu, iteration", task->program.k);
    sl_monitor_step(task->monitor, stage, (size_t)iteration, MOST_ITERATIONS);
    return true;
}

#pragma GCC diagnostic pop
// NOLINTEND(readability-non-const-parameter,misc-unused-parameters)

static IpoptProblem create(const ipopt_library *api, const ipopt_task *task)
{
    const size_t n = task->program.k + 1;
    double *lower = sl_allocate(n, sizeof *lower), *upper = sl_allocate(n, sizeof *upper);
    for (size_t j = 0; j < n; j++)
        upper[j] = j == 0 ? task->theta_limit : unbounded;
    /* Ipopt moves a bound that its slack comes within rounding error of, which 0 prevents. */
    double least_overspend = -unbounded, most_overspend = 0;
    const int m = task->max_length > 0;
    IpoptProblem ipopt =
        api->create((int)n, lower, upper, m, m ? &least_overspend : NULL,
                    m ? &most_overspend : NULL, m * (int)n, (int)nlp_hessian_size(&task->program),
                    0, value, budget, gradient, jacobian, hessian);
    sl_free(lower);
    sl_free(upper);
    return ipopt;
}

static double step_at(const ipopt_task *task, const double *x)
{
    return (task->program.arc - 2 * x[0]) / (double)task->program.k;
}

/* Small enough to keep a good start, but Ipopt 3.11 crashes within rounding error of a bound. */
static double bound_push(const ipopt_task *task, const double *x)
{
    return fmax(1e-3 * step_at(task, x), 1e-14);
}

static void set_options(const ipopt_library *api, IpoptProblem ipopt, const ipopt_task *task,
                        const double *x)
{
    const double k = (double)task->program.k;
    /* Each of the k bounds adds the barrier parameter to the objective's error. */
    const double last_barrier = task->accuracy / k;
    /* The gradient divides by lengths of the order of the step. */
    const double noise = 100 * DBL_EPSILON / step_at(task, x);
    const double tolerance = fmax(noise, sqrt(task->accuracy) / k / 100);
    const struct {
        char *name;
        double value;
    } numbers[] = {{"tol", tolerance},
                   {"compl_inf_tol", last_barrier},
                   {"constr_viol_tol", 1e-13},
                   {"acceptable_tol", 100 * tolerance},
                   {"acceptable_compl_inf_tol", 100 * last_barrier},
                   {"acceptable_constr_viol_tol", 1e-12},
                   {"mu_init", task->barrier / k},
                   {"mu_min", last_barrier / 10},
                   {"barrier_tol_factor", fmax(10, tolerance / last_barrier)},
                   {"bound_relax_factor", 0}, /* or the answer would break its bounds */
                   {"bound_push", bound_push(task, x)},
                   {"bound_frac", 1e-7}};
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++)
        api->set_number(ipopt, numbers[i].name, numbers[i].value);
    api->set_string(ipopt, "option_file_name", ""); /* or ./ipopt.opt would be read */
    api->set_string(ipopt, "sb", "yes");
    api->set_string(ipopt, "nlp_scaling_method", "none");
    api->set_string(ipopt, "bound_mult_init_method", "mu-based");
    api->set_integer(ipopt, "print_level", 0);
    api->set_integer(ipopt, "max_iter", MOST_ITERATIONS);
    api->set_integer(ipopt, "acceptable_iter", 3);
    api->set_integer(ipopt, "mumps_pivot_order", 6); /* QAMD sets theta's dense row aside */
    api->set_integer(ipopt, "mumps_permuting_scaling", 0);
    api->set_integer(ipopt, "mumps_scaling", 0);
    api->set_callback(ipopt, on_iteration);
}

/* Centred multipliers for the lower bounds, then for the upper ones. Release with sl_free. */
static double *start_warm(const ipopt_library *api, IpoptProblem ipopt, const ipopt_task *task,
                          const double *x)
{
    const size_t n = task->program.k + 1;
    const double barrier = task->barrier / (double)task->program.k, push = bound_push(task, x);
    double *multipliers = sl_allocate(2 * n, sizeof *multipliers);
    for (size_t j = 0; j < n; j++)
        multipliers[j] = barrier / fmax(x[j], push);
    multipliers[n] = barrier / fmax(task->theta_limit - x[0], push);
    api->set_string(ipopt, "warm_start_init_point", "yes");
    api->set_number(ipopt, "warm_start_bound_push", push);
    api->set_number(ipopt, "warm_start_slack_bound_push", fmax(barrier, 1e-14));
    api->set_number(ipopt, "warm_start_mult_bound_push", 1e-20);
    return multipliers;
}

bool ipopt_run(double *x, double *multiplier, const ipopt_task *task, sl_error *error)
{
    const ipopt_library *api = ipopt_load(error);
    if (api == NULL)
        return false;
    IpoptProblem ipopt = create(api, task);
    if (ipopt == NULL)
        return sl_fail(error, 0, "Ipopt refused the problem");
    set_options(api, ipopt, task, x);
    double *lower = *multiplier > 0 ? start_warm(api, ipopt, task, x) : NULL;
    double *upper = lower != NULL ? lower + task->program.k + 1 : NULL;
    const enum ApplicationReturnStatus status =
        api->solve(ipopt, x, NULL, NULL, multiplier, lower, upper, (UserDataPtr)task);
    sl_free(lower);
    api->release(ipopt);
    return status == Solve_Succeeded || status == Solved_To_Acceptable_Level ||
           status == Search_Direction_Becomes_Too_Small ||
           sl_fail(error, 0, "Ipopt did not converge at k = %zu (status %d); try --method direct",
                   task->program.k, (int)status);
}
