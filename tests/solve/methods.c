/* The direct search against a dense scan of theta, and against Ipopt. */
#include "config.h"

#include <math.h>

#include "src/solve/recurrence.h"
#include "tests/support/tap.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

enum { SCAN_POINTS = 1500 };

/* Keeps all but the t values. A failure gives NaN, which passes no comparison. */
static solver_path solved(solver_method *method, solver_problem problem)
{
    solver_path path = {0};
    sl_error error;
    const bool ok = method(&path, &problem, &error);
    solver_path summary = path;
    summary.t = NULL;
    solver_path_clear(&path);
    if (!ok) {
        tap_note("%s", error.message);
        summary.value = summary.length = NAN;
    }
    return summary;
}

static bool holds_for(bool holds, const solver_problem *problem)
{
    if (!holds)
        tap_note("arc %.17g, lambda %.17g, k %zu, objective %d, budget %.17g", problem->arc,
                 problem->lambda, problem->k, problem->objective, problem->max_length);
    return holds;
}

/* The least value, within the budget, of the paths that the recurrence gives on a grid. */
static double scanned_minimum(const solver_problem *problem, int thetas, int weights)
{
    double least = INFINITY;
    for (int i = 0; i < thetas; i++) {
        for (int j = 0; j < weights; j++) {
            const double lambda = problem->lambda + (1 - problem->lambda) * j / weights;
            const recurrence_result at =
                recurrence_solve(NULL, problem, solver_theta_limit(problem) * i / thetas, lambda);
            if (problem->max_length == 0 || at.length <= problem->max_length)
                least = fmin(least, at.average + problem->lambda * (at.length - at.average));
        }
    }
    return least;
}

/* Half of the arcs lie where there can be two local minima. */
static solver_problem random_problem(int trial)
{
    return (solver_problem){.arc = trial % 2 == 0 ? test_random_between(2.09, 2.7)
                                                  : test_random_between(0.1, 2 * M_PI),
                            .lambda = trial % 3 == 0 ? test_random_between(0, 1) : 0,
                            .k = 5 + (size_t)test_random_below(60),
                            .objective = (solver_objective)test_random_below(2)};
}

static void test_search_is_global(void)
{
    bool all = true;
    for (int trial = 0; trial < 200; trial++) {
        const solver_problem problem = random_problem(trial);
        const double least = scanned_minimum(&problem, SCAN_POINTS, 1);
        all &= holds_for(solved(solve_direct, problem).value <= least + 1e-13, &problem);
    }
    tap_check(all, "no theta on a dense grid beats the direct search");
    all = true;
    for (int trial = 0; trial < 12; trial++) {
        solver_problem problem = random_problem(trial);
        problem.k += 1024;
        const double least = scanned_minimum(&problem, SCAN_POINTS / 3, 1);
        all &= holds_for(solved(solve_direct, problem).value <= least + 1e-13, &problem);
    }
    tap_check(all, "nor where that scans a coarser mesh");
}

static solver_problem with_budget(solver_problem problem, double share)
{
    solver_problem shortest = problem;
    shortest.lambda = 1;
    const double least = solved(solve_direct, shortest).length;
    problem.max_length = least + share * fmax(1e-4, solved(solve_direct, problem).length - least);
    return problem;
}

static void test_budgets(void)
{
    bool all = true;
    for (int trial = 0; trial < 40; trial++) {
        const solver_problem problem =
            with_budget(random_problem(trial), test_random_between(0.01, 1.2));
        const solver_path path = solved(solve_direct, problem);
        all &= holds_for(path.length <= problem.max_length + 1e-12 && path.budget_weight < 1 &&
                             path.value <= scanned_minimum(&problem, 200, 40) + 1e-12,
                         &problem);
    }
    tap_check(all, "a budget is met, and no path on a grid does better within it");
    const solver_problem tight = with_budget((solver_problem){.arc = 4, .k = 30}, -0.01);
    tap_check(solved(solve_direct, tight).budget_weight == 1, "a budget out of reach is flagged");
}

static void test_references(solver_method *method, const char *name)
{
    static const struct {
        double arc, lambda;
        size_t k;
        double value, tolerance;
    } cases[] = {{2 * M_PI, 0, 2000, 3.55090151988598, 1e-13},
                 {M_PI, 0, 2000, 1.7946051407528, 1e-12},
                 {2 * M_PI, 1, 1000, 6.3972506103753, 1e-12},
                 {2.39, 0, 1000, 1.38149308, 1e-8}};
    for (size_t i = 0; i < COUNT(cases); i++) {
        const solver_problem problem = {.arc = cases[i].arc,
                                        .lambda = cases[i].lambda,
                                        .k = cases[i].k,
                                        .objective = OBJECTIVE_PAPER};
        tap_check(fabs(solved(method, problem).value - cases[i].value) < cases[i].tolerance,
                  "%s finds the minimum %.15g", name, cases[i].value);
    }
    tap_check(solved(method, (solver_problem){.arc = 2 * M_PI / 3, .k = 50}).k == 0 &&
                  solved(method, (solver_problem){.arc = 2.1, .k = 50}).k == 50,
              "%s returns the straight segment up to 2*pi/3 and no further", name);
}

#ifdef HAVE_IPOPT
static bool methods_agree(solver_problem problem)
{
    const solver_path a = solved(solve_direct, problem), b = solved(solve_ipopt, problem);
    const double apart = a.budget_weight == 1 ? a.length - b.length : a.value - b.value;
    return holds_for(fabs(apart) < 1e-9 && (a.budget_weight == 1) == (b.budget_weight == 1),
                     &problem);
}

static void test_agreement(void)
{
    static const double arcs[] = {1e-9, 0.1, 1, 2.095, 2.2, 2.39, M_PI, 2 * M_PI};
    static const double lambdas[] = {0, 0.5, 0.99, 1}, shares[] = {-0.1, 0.3, 2};
    for (solver_objective objective = 0; objective <= OBJECTIVE_PAPER; objective++) {
        bool unbound = true, bound = true;
        for (size_t i = 0; i < COUNT(arcs); i++) {
            solver_problem problem = {.arc = arcs[i], .k = 64, .objective = objective};
            bound &= methods_agree(with_budget(problem, shares[i % COUNT(shares)]));
            for (size_t j = 0; j < COUNT(lambdas); j++) {
                problem.lambda = lambdas[j];
                unbound &= methods_agree(problem);
            }
        }
        tap_check(unbound, "the methods agree to 1e-9 on a grid, objective %d", objective);
        tap_check(bound, "and within budgets");
    }
    tap_check(methods_agree((solver_problem){.arc = 2.15, .k = 2000, .objective = OBJECTIVE_PAPER}),
              "Ipopt finds an inner minimum that wins by only 1e-5");
}
#endif

int main(void)
{
    test_search_is_global();
    test_budgets();
    test_references(solve_direct, "the direct method");
#ifdef HAVE_IPOPT
    test_references(solve_ipopt, "Ipopt");
    test_agreement();
#endif
    return tap_done();
}
