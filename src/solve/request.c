#include "src/solve/request.h"

#include "certify/core/limits.h"
#include "certify/core/memory.h"
#include "src/cli/values.h"
#include "src/solve/rounding.h"

const char *const objective_names[] = {
    [OBJECTIVE_MIDPOINT] = "midpoint", [OBJECTIVE_PAPER] = "paper", NULL};
const char *const method_names[] = {[METHOD_DIRECT] = "direct", [METHOD_IPOPT] = "ipopt", NULL};

void request_init(solve_request *request, size_t k)
{
    *request = (solve_request){.k = k, .objective = OBJECTIVE_MIDPOINT, .method = METHOD_DIRECT};
    sl_angle_init(&request->arc);
    mpq_inits(request->lambda, request->max_worst, NULL);
}

void request_clear(solve_request *request)
{
    sl_angle_clear(&request->arc);
    mpq_clears(request->lambda, request->max_worst, NULL);
}

bool request_read_mesh(solve_request *request, const cli_arguments *arguments)
{
    long k = (long)request->k;
    int objective = (int)request->objective;
    const bool ok = cli_integer(&k, arguments, "segments", SOLVER_LEAST_K, SL_MAX_SEGMENTS) &&
                    cli_choice(&objective, arguments, "objective", objective_names);
    request->k = (size_t)k;
    request->objective = (solver_objective)objective;
    return ok;
}

static void append_option(text_buffer *text, const char *name, char *value)
{
    text_appendf(text, " --%s '%s'", name, value);
    sl_free(value);
}

char *request_command(const solve_request *request)
{
    text_buffer text = {0};
    text_appendf(&text, "shoreline solve");
    append_option(&text, "arc", sl_angle_text(&request->arc));
    append_option(&text, "lambda", sl_rational_text(request->lambda));
    if (request->has_budget)
        append_option(&text, "max-worst", sl_rational_text(request->max_worst));
    text_appendf(&text, " -k %zu --objective %s --method %s", request->k,
                 objective_names[request->objective], method_names[request->method]);
    return text.data;
}

/* No good path is as long as this, and a larger budget might not fit a double. */
static double max_length(const solve_request *request, double margin)
{
    const bool binds = request->has_budget && mpq_cmp_ui(request->max_worst, 1000, 1) < 0;
    return binds ? mpq_get_d(request->max_worst) * (1 - margin) : 0;
}

bool request_draft(path_draft *draft, double *budget_weight, const solve_request *request,
                   double margin, const sl_monitor *monitor, sl_error *error)
{
    const scaled_arc arc = scale_arc(&request->arc);
    const solver_problem problem = {.arc = arc.value,
                                    .lambda = mpq_get_d(request->lambda),
                                    .k = request->k,
                                    .objective = request->objective,
                                    .max_length = max_length(request, margin),
                                    .monitor = monitor};
    solver_path path = {0};
    solver_method *solve = request->method == METHOD_IPOPT ? solve_ipopt : solve_direct;
    const bool ok = solve(&path, &problem, error);
    if (ok) {
        char *command = request_command(request);
        round_path(draft, command, &path, &problem, &arc);
        sl_free(command);
    }
    *budget_weight = path.budget_weight;
    solver_path_clear(&path);
    return ok;
}
