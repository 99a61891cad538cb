/* A problem as the user states it, exactly, and the certificate text that a solver gives for it. */
#ifndef SOLVE_REQUEST_H
#define SOLVE_REQUEST_H

#include "src/cli/command.h"
#include "src/solve/solver.h"
#include "src/solve/writer.h"

// clang-format off
#define CLI_OPTION_OBJECTIVE {"objective", 0, "NAME", "midpoint (default) or paper"}
// clang-format on

typedef enum { METHOD_DIRECT, METHOD_IPOPT } solve_method;

extern const char *const objective_names[], *const method_names[];

typedef struct {
    sl_angle arc;
    mpq_t lambda;
    size_t k;
    solver_objective objective;
    solve_method method;
    bool has_budget;
    mpq_t max_worst;
} solve_request;

/* Leaves the arc and lambda at 0. */
void request_init(solve_request *request, size_t k);
void request_clear(solve_request *request);

/* Reads -k and --objective. */
bool request_read_mesh(solve_request *request, const cli_arguments *arguments);

/* The command that makes this request. Certificates carry it as a comment. Release with sl_free. */
char *request_command(const solve_request *request);

/* Runs the solver and writes its path into an empty draft, with no claims. The solver aims below
 * the budget by the share `margin`. Sets `*budget_weight` as in solver_path. */
bool request_draft(path_draft *draft, double *budget_weight, const solve_request *request,
                   double margin, const sl_monitor *monitor, sl_error *error);

#endif
