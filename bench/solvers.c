/* Times one solver on the paper's program for one agent. Prints seconds and the objective. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include "src/solve/solver.h"

static double now(void)
{
    struct timespec clock;
    clock_gettime(CLOCK_MONOTONIC, &clock);
    return (double)clock.tv_sec + 1e-9 * (double)clock.tv_nsec;
}

int main(int argc, char **argv)
{
    if (argc != 3) {
        fputs("usage: solvers direct|ipopt K\n", stderr);
        return EXIT_FAILURE;
    }
    solver_method *method = strcmp(argv[1], "ipopt") == 0 ? solve_ipopt : solve_direct;
    const solver_problem problem = {
        .arc = 2 * M_PI, .k = strtoul(argv[2], NULL, 10), .objective = OBJECTIVE_PAPER};
    solver_path path = {0};
    sl_error error;
    /* A first, tiny solve loads Ipopt, which is no part of solving. */
    method(&path, &(solver_problem){.arc = problem.arc, .k = SOLVER_LEAST_K}, &error);
    solver_path_clear(&path);
    path = (solver_path){0};
    const double start = now();
    const bool solved = method(&path, &problem, &error);
    if (solved)
        printf("%.6f %.13f\n", now() - start, path.value);
    else
        fprintf(stderr, "%s\n", error.message);
    solver_path_clear(&path);
    return solved ? EXIT_SUCCESS : EXIT_FAILURE;
}
