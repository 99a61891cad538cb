/* shoreline sweep */
#include <stdlib.h>

#include "certify/core/memory.h"
#include "src/cli/commands.h"
#include "src/cli/diagnostics.h"
#include "src/cli/files.h"
#include "src/cli/progress.h"
#include "src/cli/values.h"
#include "src/sweep/pool.h"
#include "src/sweep/row.h"

enum { DEFAULT_DIGITS = 10 };

typedef struct {
    sweep_grid grid;
    sl_check_options options;
    const char *folder; /* may be NULL */
    long jobs;
    report out; /* REPORT_TEXT stands for CSV */
} sweep_job;

static void *produce(size_t index, void *context)
{
    const sweep_job *job = context;
    return point_compute(&job->grid, index, job->folder, &job->options);
}

static bool deliver(void *item, size_t index, void *context)
{
    sweep_job *job = context;
    sweep_point *point = item;
    point_save(point);
    if (point->status != STATUS_PROVED) {
        char *name = row_name(point);
        complain("%s: %s", name, point->failure.message);
        sl_free(name);
    }
    if (job->out.format == REPORT_TEXT) {
        progress_erase();
        job->out.count++;
        job->out.status = status_combine(job->out.status, point->status);
        row_print(job->out.stream, point, job->options.digits);
    } else {
        row_report(&job->out, point, job->options.digits);
    }
    const sl_monitor *monitor = progress_monitor();
    if (fflush(job->out.stream) == 0 && monitor != NULL)
        monitor->show(monitor->context, "points", index + 1, job->grid.count);
    return !ferror(job->out.stream);
}

static void release(void *point)
{
    point_free(point);
}

static exit_status sweep_to(sweep_job *job, FILE *stream)
{
    job->out.stream = stream;
    if (job->out.format == REPORT_TEXT)
        row_header(stream);
    pool_run(&(pool_work){produce, deliver, release, job}, job->grid.count, (size_t)job->jobs);
    return report_close(&job->out);
}

static exit_status sweep_to_file(sweep_job *job, const char *file)
{
    char *table = NULL;
    size_t size = 0;
    FILE *stream = open_memstream(&table, &size);
    if (stream == NULL)
        out_of_memory();
    exit_status status = sweep_to(job, stream);
    if (ferror(stream) || fclose(stream) != 0)
        out_of_memory();
    sl_error error;
    if (!write_file(file, table, size, &error)) {
        complain_about(file, &error);
        status = STATUS_ERROR;
    }
    free(table);
    return status;
}

static bool read_job(sweep_job *job, const cli_arguments *arguments)
{
    static const char *const names[] = {"csv", "text", "json", "tap", NULL};
    static const report_format formats[] = {REPORT_TEXT, REPORT_TEXT, REPORT_JSON, REPORT_TAP};
    int format = 0;
    if (!grid_read(&job->grid, arguments) || !cli_check_options(&job->options, arguments) ||
        !cli_jobs(&job->jobs, arguments) || !cli_choice(&format, arguments, "format", names))
        return false;
    report_init(&job->out, formats[format], stdout);
    if (cli_value(arguments, "digits") == NULL)
        job->options.digits = DEFAULT_DIGITS;
    job->options.monitor = NULL; /* progress is counted in points */
    sl_error error;
    if (job->folder == NULL || store_prepare(job->folder, &error))
        return true;
    complain("%s: %s", job->folder, error.message);
    return false;
}

static exit_status run(const cli_arguments *arguments)
{
    sweep_job job = {.folder = cli_value(arguments, "certs")};
    const char *output = cli_value(arguments, "output");
    grid_init(&job.grid);
    exit_status status = STATUS_ERROR;
    if (read_job(&job, arguments))
        status = output == NULL || is_standard_stream(output) ? sweep_to(&job, stdout)
                                                              : sweep_to_file(&job, output);
    grid_clear(&job.grid);
    return status;
}

const cli_command sweep_command = {
    .name = "sweep",
    .operands = "arc|lambda",
    .least_operands = 1,
    .most_operands = 1,
    .summary = "certify a table of paths and lower bounds",
    .description =
        "Prints one certified CSV row for each point from --from to --to in steps of\n"
        "--step: upper bounds on the costs of a path, and a lower bound on\n"
        "lambda*worst + (1 - lambda)*average over all curves that see the arc.\n"
        "Bounds are rounded outward. Without --to, the last row is 2*pi or 1 itself.\n"
        "\n"
        "With --certs, a later run re-checks and reuses the certificates that it finds,\n"
        "and makes again, with a warning, any that fails or is for another problem.\n"
        "A point that fails is marked in its row and sets the exit status.\n",
    .example = "  shoreline sweep lambda -o pareto.csv\n"
               "  shoreline sweep arc --from 2 --to 2.5 --step 0.05 --certs certs\n",
    .options =
        (const cli_option[]){{"from", 0, "A", "the first point (default: one step, or lambda 0)"},
                             {"to", 0, "B", "no point lies past this (default 2*pi, or 1)"},
                             {"step", 0, "S", "between points (default 0.01)"},
                             {"segments", 'k', "K", "from 5 to 10000000 (default 1000)"},
                             {"lambda", 0, "L", "for sweep arc: the fixed weight (default 0)"},
                             {"arc", 0, "A", "for sweep lambda: the fixed arc (default 2*pi)"},
                             CLI_OPTION_AGENTS,
                             CLI_OPTION_OBJECTIVE,
                             {"jobs", 'j', "N", "points at a time (default: one for each core)"},
                             {"certs", 0, "DIR", "keep the certificates in DIR, and reuse them"},
                             {"output", 'o', "FILE", "write the table to FILE"},
                             {"digits", 0, "D", "decimals of each bound (default 10)"},
                             CLI_OPTION_ENGINE,
                             {"format", 0, "NAME", "csv (default), json or tap"},
                             {0}},
    .run = run,
};
