/* shoreline solve */
#include <math.h>

#include "certify/core/memory.h"
#include "src/cli/commands.h"
#include "src/cli/diagnostics.h"
#include "src/cli/files.h"
#include "src/cli/values.h"
#include "src/optimum/gap.h"
#include "src/report/path.h"
#include "src/solve/budget.h"

enum { DEFAULT_K = 2000, LEAST_CLAIM_DECIMALS = 7, BUDGET_ATTEMPTS = 3, QUOTED_DECIMALS = 12 };

typedef struct {
    solve_request request;
    sl_check_options options;
    const char *output; /* may be NULL */
    report out;
    path_draft draft;
    sl_certificate certificate;
    double budget_weight;
    sl_enclosure least_worst; /* of any curve; enclosed only for a budget */
} solve_job;

static bool read_request(solve_request *request, const cli_arguments *arguments)
{
    int method = METHOD_DIRECT;
    const bool ok = cli_arc(&request->arc, arguments) && cli_lambda(request->lambda, arguments) &&
                    request_read_mesh(request, arguments) &&
                    cli_choice(&method, arguments, "method", method_names) &&
                    cli_rational(request->max_worst, arguments, "max-worst");
    request->method = (solve_method)method;
    request->has_budget = cli_value(arguments, "max-worst") != NULL;
    return ok;
}

/* Only a proved path is written, so only it goes by the file's name. */
static void emit(solve_job *job, report_entry *entry, sl_verdict verdict)
{
    const solve_request *request = &job->request;
    char *lambda = sl_rational_text(request->lambda),
         *budget = sl_rational_text(request->max_worst);
    entry_string(entry, "lambda", lambda);
    if (request->has_budget)
        entry_string(entry, "max_worst", budget);
    entry_string(entry, "objective", objective_names[request->objective]);
    entry_string(entry, "method", method_names[request->method]);
    sl_free(lambda);
    sl_free(budget);
    const bool named = verdict == SL_PROVED && job->output != NULL;
    if (named)
        entry_string(entry, "file", job->output);
    if (verdict != SL_PROVED && job->output != NULL)
        entry_line(entry, "No certificate was written.");
    report_emit(&job->out, entry, named && !is_standard_output(job->output) ? job->output : "solve",
                verdict, report_status(verdict));
}

/* Reports a budget that was not met, and releases `reason`. */
static void decline(solve_job *job, char *reason, sl_verdict verdict)
{
    report_entry entry;
    entry_init(&entry);
    char *arc = sl_angle_text(&job->request.arc);
    entry_string(&entry, "arc", arc);
    entry_string(&entry, "reason", reason);
    entry_line(&entry, "%s.", reason);
    describe_least_worst(&entry, &job->least_worst, &job->request, job->options.digits);
    emit(job, &entry, verdict);
    sl_free(arc);
    sl_free(reason);
}

static char *below_minimum(const solve_request *request)
{
    char *arc = sl_angle_text(&request->arc), *budget = sl_rational_text(request->max_worst);
    char *reason =
        text_format("no curve sees all of [0, %s] with a worst cost of at most %s", arc, budget);
    sl_free(arc);
    sl_free(budget);
    return reason;
}

static char *beyond_mesh(const solve_job *job, const sl_enclosure *worst)
{
    char *reached = sl_rounded_text(worst->hi, QUOTED_DECIMALS, SL_ROUND_UP);
    char *reason =
        text_format("--max-worst is not ruled out, but the least worst cost found with k = %zu is "
                    "%s; try a larger -k%s",
                    job->request.k, reached,
                    job->request.objective == OBJECTIVE_PAPER ? ", or --objective midpoint" : "");
    sl_free(reached);
    return reason;
}

/* Enough to show the error of the discretisation, which is about 1/k^2. */
static long claim_decimals(size_t k)
{
    return lround(fmax(LEAST_CLAIM_DECIMALS, 2 * log10((double)k)));
}

static bool attempt(solve_job *job, double margin, sl_error *error)
{
    const solve_request *request = &job->request;
    const sl_monitor *monitor = job->options.monitor;
    if (!request_draft(&job->draft, &job->budget_weight, request, margin, monitor, error))
        return false;
    if (request->has_budget) {
        char *budget = sl_rational_text(request->max_worst);
        draft_claim(&job->draft, SL_WORST, budget);
        sl_free(budget);
    }
    if (draft_claim_costs(&job->draft, claim_decimals(request->k), monitor, error) &&
        draft_certify(&job->certificate, &job->draft, &job->options, error))
        return true;
    const sl_error cause = *error; /* its line is in a text that the user never sees */
    return sl_fail(error, 0, "cannot certify the path found: %.350s", cause.message);
}

/* Rounding may carry a path over its budget; then aim lower. */
static bool find_path(solve_job *job, sl_error *error)
{
    for (int i = 1; attempt(job, 1e-12 * pow(100, i - 1), error); i++) {
        if (i == BUDGET_ATTEMPTS || !job->request.has_budget || job->budget_weight >= 1 ||
            job->certificate.verdict != SL_REFUTED)
            return true;
        sl_certificate_clear(&job->certificate);
        sl_certificate_init(&job->certificate);
        job->draft.text.size = 0;
    }
    return false;
}

/* The path stays proved if no lower bound is found. Fails only on a contradiction. */
static bool describe_quality(report_entry *entry, const solve_job *job, sl_error *error)
{
    const solve_request *request = &job->request;
    const sl_check_options *options = &job->options;
    sl_enclosure cost;
    sl_enclosure_init(&cost);
    weighted_cost(&cost, &job->certificate, request->lambda);
    const bool mixed = mpq_sgn(request->lambda) > 0 && mpq_cmp_ui(request->lambda, 1, 1) < 0;
    entry_enclosure(entry, "cost", mixed ? "weighted cost" : NULL, &cost, options->digits);
    const bool binds = job->budget_weight > 0 && job->budget_weight < 1;
    const exit_status status =
        binds ? describe_budget_gap(entry, &cost, request, job->budget_weight, options, error)
              : describe_gap(entry, "best possible", &cost, &request->arc, request->lambda, options,
                             error);
    if (status == STATUS_UNDECIDED)
        entry_line(entry, "No gap is known: %s.", error->message);
    sl_enclosure_clear(&cost);
    return status != STATUS_ERROR;
}

static void deliver(solve_job *job)
{
    const sl_certificate *certificate = &job->certificate;
    const bool proved = certificate->verdict == SL_PROVED;
    sl_error error;
    report_entry entry;
    entry_init(&entry);
    describe_path(&entry, &certificate->path, &certificate->path_result, &job->options);
    if (proved && !describe_quality(&entry, job, &error)) {
        report_error(&job->out, "solve", &error);
        entry_clear(&entry);
    } else if (proved && job->output != NULL &&
               !write_file(job->output, job->draft.text.data, job->draft.text.size, &error)) {
        report_error(&job->out, is_standard_stream(job->output) ? "<stdout>" : job->output, &error);
        entry_clear(&entry);
    } else {
        emit(job, &entry, certificate->verdict);
    }
}

/* By the time 1 an agent has seen one angle at most. That settles arcs too short for an enclosure.
 */
static bool is_below_minimum(const solve_request *request, const sl_enclosure *least_worst)
{
    return request->has_budget &&
           (mpq_cmp_ui(request->max_worst, 1, 1) <= 0 ||
            sl_enclosure_decide(least_worst, SL_GREATER, request->max_worst) == SL_PROVED);
}

/* Fails if it could not get as far as a verdict. */
static bool solve(solve_job *job, sl_error *error)
{
    const solve_request *request = &job->request;
    if (request->has_budget &&
        enclose_least_worst(&job->least_worst, request, &job->options, error) == STATUS_ERROR)
        return false;
    if (is_below_minimum(request, &job->least_worst)) {
        decline(job, below_minimum(request), SL_REFUTED);
        return true;
    }
    if (!find_path(job, error))
        return false;
    const sl_enclosure *worst = sl_certificate_quantity(&job->certificate, "worst");
    /* That our path is over the budget refutes nothing about other curves. */
    if (request->has_budget && job->certificate.verdict == SL_REFUTED && worst != NULL)
        decline(job, beyond_mesh(job, worst), SL_UNDECIDED);
    else
        deliver(job);
    return true;
}

static exit_status run(const cli_arguments *arguments)
{
    solve_job job = {.output = cli_value(arguments, "output")};
    request_init(&job.request, DEFAULT_K);
    sl_certificate_init(&job.certificate);
    sl_enclosure_init(&job.least_worst);
    exit_status status = STATUS_ERROR;
    if (read_request(&job.request, arguments) && cli_check_options(&job.options, arguments) &&
        report_open(&job.out, arguments)) {
        sl_error error;
        if (!solve(&job, &error))
            report_error(&job.out, "solve", &error);
        status = report_close(&job.out);
    }
    sl_free(job.draft.text.data);
    sl_certificate_clear(&job.certificate);
    sl_enclosure_clear(&job.least_worst);
    request_clear(&job.request);
    return status;
}

const cli_command solve_command = {
    .name = "solve",
    .operands = "",
    .summary = "find a path and prove its costs",
    .description =
        "Finds the EPS path (one vertex on each of k evenly spaced tangents) that\n"
        "minimises lambda*worst + (1 - lambda)*average, certifies it, and proves how far\n"
        "it is from the best of all curves. With -o it writes the very text that it\n"
        "certified, and only if everything in it was proved.\n"
        "\n"
        "The objective 'midpoint' estimates the true cost; 'paper' is the upper bound\n"
        "that Conley and Georgiou minimise. The method 'direct' takes O(k) time; 'ipopt'\n"
        "solves the paper's nonlinear program, for k up to 100000.\n"
        "\n"
        "A budget that no curve can meet exits with 1. One that is not ruled out, but\n"
        "needs a larger k, exits with 3.\n",
    .example = "  shoreline solve -o s1.cert\n"
               "  shoreline solve --agents 2 --objective paper\n"
               "  shoreline solve --max-worst 6.5 --format json\n",
    .options = (const cli_option[]){CLI_OPTION_ARC,
                                    CLI_OPTION_AGENTS,
                                    CLI_OPTION_LAMBDA,
                                    {"segments", 'k', "K", "from 5 to 10000000 (default 2000)"},
                                    {"max-worst", 0, "W", "keep the worst cost at or below W"},
                                    CLI_OPTION_OBJECTIVE,
                                    {"method", 0, "NAME", "direct (default) or ipopt"},
                                    CLI_OPTION_OUTPUT,
                                    CLI_OPTION_DIGITS,
                                    CLI_OPTION_ENGINE,
                                    CLI_OPTION_FORMAT,
                                    {0}},
    .run = run,
};
