/* Every derivative that a solver uses, against finite differences. */
#include <math.h>

#include "src/solve/nlp.h"
#include "src/solve/recurrence.h"
#include "tests/support/tap.h"

enum { TRIALS = 100, MOST_K = 12, SIZE = MOST_K + 1 };

static const double h = 1e-6;

static double relative_error(double found, double expected)
{
    const double error = fabs(found - expected) / (1 + fabs(expected));
    return isnan(error) ? INFINITY : error;
}

static double gradient_error(const nlp *program, nlp_blend blend, double *x)
{
    double gradient[SIZE], worst = 0;
    nlp_differentiate(gradient, NULL, program, blend, x);
    for (size_t j = 0; j <= program->k; j++) {
        const double centre = x[j];
        x[j] = centre + h;
        const double above = nlp_evaluate(program, blend, x);
        x[j] = centre - h;
        const double below = nlp_evaluate(program, blend, x);
        x[j] = centre;
        worst = fmax(worst, relative_error(gradient[j], (above - below) / (2 * h)));
    }
    return worst;
}

/* Compares the whole lower triangle, so that an entry missing from the pattern shows too. */
static double hessian_error(const nlp *program, nlp_blend blend, double *x)
{
    double entries[3 * SIZE], dense[SIZE][SIZE] = {{0}}, above[SIZE], below[SIZE], worst = 0;
    int rows[3 * SIZE], columns[3 * SIZE];
    nlp_hessian_pattern(rows, columns, program);
    nlp_differentiate(NULL, entries, program, blend, x);
    for (size_t i = 0; i < nlp_hessian_size(program); i++)
        dense[rows[i]][columns[i]] += entries[i];
    for (size_t j = 0; j <= program->k; j++) {
        const double centre = x[j];
        x[j] = centre + h;
        nlp_differentiate(above, NULL, program, blend, x);
        x[j] = centre - h;
        nlp_differentiate(below, NULL, program, blend, x);
        x[j] = centre;
        for (size_t i = j; i <= program->k; i++)
            worst = fmax(worst, relative_error(dense[i][j], (above[i] - below[i]) / (2 * h)));
    }
    return worst;
}

static solver_problem random_problem(void)
{
    const long kind = test_random_below(4);
    return (solver_problem){.arc = test_random_between(1, 2 * M_PI),
                            .lambda = kind < 2 ? (double)kind : test_random_between(0, 1),
                            .k = 5 + (size_t)test_random_below(MOST_K - 4),
                            .objective = (solver_objective)test_random_below(2)};
}

static double random_theta(const solver_problem *problem)
{
    return test_random_between(0.05, 0.8) * solver_theta_limit(problem);
}

static nlp program_of(const solver_problem *problem)
{
    return (nlp){problem->arc, problem->lambda, solver_excess(problem), problem->k};
}

static void test_program(void)
{
    double first = 0, second = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
        const solver_problem problem = random_problem();
        const nlp program = program_of(&problem);
        const nlp_blend blend = {test_random_between(0, 2), test_random_between(0, 2)};
        double x[SIZE] = {random_theta(&problem)};
        for (size_t j = 1; j <= program.k; j++)
            x[j] = test_random_between(0.2, 2);
        first = fmax(first, gradient_error(&program, blend, x));
        second = fmax(second, hessian_error(&program, blend, x));
    }
    tap_check(first < 1e-6, "the NLP's gradient is exact (error %.1g)", first);
    tap_check(second < 1e-5, "its sparse Hessian is exact and complete (error %.1g)", second);
}

/* How far x is from the conditions for a minimum over x[j] >= 0, which are sufficient. */
static double optimality_error(const nlp *program, const double *x)
{
    double gradient[SIZE], worst = 0;
    nlp_differentiate(gradient, NULL, program, (nlp_blend){1, 0}, x);
    for (size_t j = 1; j <= program->k; j++)
        worst = fmax(worst, relative_error(fmin(gradient[j], x[j]), 0));
    return worst;
}

static void test_recurrence(void)
{
    double slope = 0, value = 0, length = 0, optimality = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
        const solver_problem problem = random_problem();
        const nlp program = program_of(&problem);
        const double theta = random_theta(&problem), lambda = problem.lambda;
        double x[SIZE] = {theta};
        const recurrence_result best = recurrence_solve(x + 1, &problem, theta, lambda);
        for (size_t j = 1; j <= program.k; j++)
            x[j] -= nlp_threshold(&program, theta);
        const double rise = recurrence_solve(NULL, &problem, theta + h, lambda).value -
                            recurrence_solve(NULL, &problem, theta - h, lambda).value;
        slope = fmax(slope, relative_error(best.slope, rise / (2 * h)));
        value =
            fmax(value, relative_error(best.value, nlp_evaluate(&program, (nlp_blend){1, 0}, x)));
        length =
            fmax(length, relative_error(best.length, nlp_evaluate(&program, (nlp_blend){0, 1}, x)));
        optimality = fmax(optimality, optimality_error(&program, x));
    }
    tap_check(slope < 1e-5, "the recurrence's slope in theta is exact (error %.1g)", slope);
    tap_check(value < 1e-13, "its minimum is the cost of its path (error %.1g)", value);
    tap_check(length < 1e-12, "its length is that of its path (error %.1g)", length);
    tap_check(optimality < 1e-11, "its path is optimal for the NLP (error %.1g)", optimality);
}

int main(void)
{
    test_program();
    test_recurrence();
    return tap_done();
}
