/* shoreline import */
#include <string.h>
#ifdef __GLIBC__
#include <malloc.h> /* portable: only with glibc */
#endif

#include "certify/core/memory.h"
#include "src/cli/commands.h"
#include "src/cli/diagnostics.h"
#include "src/cli/files.h"
#include "src/cli/values.h"
#include "src/import/decode.h"
#include "src/import/job.h"
#include "src/optimum/gap.h"
#include "src/report/path.h"
#include "src/report/wrong_file.h"

static bool read_table_options(import_options *options, const cli_arguments *arguments)
{
    static const char *const separators[] = {"detect", "tab",   "semicolon", "bar",
                                             "comma",  "space", NULL};
    static const char *const decimals[] = {"detect", "point", "comma", NULL};
    int separator = SEPARATOR_DETECT, decimal = DECIMAL_DETECT;
    long skip = 0;
    const bool ok = cli_choice(&separator, arguments, "separator", separators) &&
                    cli_choice(&decimal, arguments, "decimal", decimals) &&
                    cli_integer(&skip, arguments, "skip", 0, IMPORT_MAX_BYTES);
    *options = (import_options){.content = cli_value(arguments, "theta") != NULL ? IMPORT_T_VALUES
                                                                                 : IMPORT_POINTS,
                                .separator = (import_separator)separator,
                                .decimal = (import_decimal)decimal,
                                .columns = cli_value(arguments, "columns"),
                                .encoding = cli_value(arguments, "encoding"),
                                .has_skip = cli_value(arguments, "skip") != NULL,
                                .skip = (size_t)skip,
                                .transpose = cli_value(arguments, "transpose") != NULL};
    return ok;
}

static bool read_request(import_request *request, const cli_arguments *arguments)
{
    request->has_theta = cli_value(arguments, "theta") != NULL;
    request->may_repair = cli_value(arguments, "repair") != NULL;
    mpq_set_ui(request->most_repair, 1, 1000);
    if (!cli_arc(&request->arc, arguments) || !cli_angle(&request->theta, arguments, "theta") ||
        !cli_rational(request->most_repair, arguments, "max-repair") ||
        !cli_check_options(&request->check, arguments))
        return false;
    const bool is_small =
        mpq_sgn(request->most_repair) > 0 && mpq_cmp_ui(request->most_repair, 1, 10) <= 0;
    if (!is_small)
        complain("--max-repair must be above 0 and at most 0.1: a larger change is no repair");
    return is_small;
}

static bool read_table(import_table *table, const char *file, const char *output,
                       const import_options *options, sl_error *error)
{
    FILE *stream = input_open(file, error);
    if (stream == NULL)
        return false;
    text_buffer bytes = {0};
    const bool ok = (output == NULL || !would_replace_input(output, file) ||
                     sl_fail(error, 0, "the certificate would replace this file; change -o")) &&
                    import_read_stream(&bytes, stream, options->encoding, error) &&
                    import_table_parse(table, bytes.data, bytes.size, options, error);
    input_close(stream);
    sl_free(bytes.data);
    return ok;
}

static void describe_notes(report_entry *entry, const import_table *table)
{
    json_t *notes = json_array();
    for (const char *p = table->notes.data; *p != '\0';) {
        const size_t length = strcspn(p, "\n");
        entry_line(entry, "%.*s", (int)length, p);
        json_array_append_new(notes, json_stringn(p, length));
        p += length + 1;
    }
    json_object_set_new(entry->object, "notes", notes);
}

static void deliver(report *out, const import_job *job, const import_table *table,
                    const import_request *request, const cli_arguments *arguments)
{
    const char *file = arguments->operands[0], *output = cli_value(arguments, "output");
    const sl_certificate *certificate = &job->certificate;
    const bool writes = output != NULL && certificate->verdict == SL_PROVED;
    report_entry entry;
    entry_init(&entry);
    entry_string(&entry, "file", file);
    describe_notes(&entry, table);
    if (job->outcome == REPAIR_APPLIED)
        describe_repair(&entry, job, request);
    describe_path(&entry, &certificate->path, &certificate->path_result, &request->check);
    if (job->outcome != REPAIR_APPLIED)
        describe_repair(&entry, job, request);
    sl_verdict verdict = certificate->verdict;
    sl_error error;
    const bool has_gap =
        cli_value(arguments, "gap") == NULL ||
        describe_average_gap(&entry, &verdict, certificate, &request->check, &error);
    if (!has_gap ||
        (writes && !write_file(output, job->draft.text.data, job->draft.text.size, &error))) {
        entry_clear(&entry);
        report_error(out, has_gap ? output : file, &error);
        return;
    }
    if (writes)
        entry_string(&entry, "certificate", output);
    else if (output != NULL)
        entry_line(&entry, "No certificate was written.");
    report_emit(out, &entry, input_name(file), verdict, report_status(verdict));
}

static void import_file(report *out, const import_request *request, const import_options *options,
                        const cli_arguments *arguments)
{
    const char *file = arguments->operands[0];
    import_table table = {0};
    import_job job;
    import_job_init(&job);
    sl_error error;
    const bool is_read = read_table(&table, file, cli_value(arguments, "output"), options, &error);
    if (!is_read)
        explain_wrong_file(&error, file, FILE_NUMBERS);
    if (is_read && import_job_run(&job, &table.numbers, request, &error))
        deliver(out, &job, &table, request, arguments);
    else
        report_error(out, file, &error);
    import_job_clear(&job);
    import_table_clear(&table);
}

/* Once a large block is freed, glibc keeps later ones on its heap, where the reader's tables would
 * still take memory while the engines run. */
static void return_large_blocks(void)
{
#ifdef __GLIBC__
    mallopt(M_MMAP_THRESHOLD, 1 << 20);
#endif
}

static exit_status run(const cli_arguments *arguments)
{
    return_large_blocks();
    import_request request;
    import_options options;
    report out;
    sl_angle_init(&request.arc);
    sl_angle_init(&request.theta);
    mpq_init(request.most_repair);
    exit_status status = STATUS_ERROR;
    if (read_request(&request, arguments) && read_table_options(&options, arguments) &&
        report_open(&out, arguments)) {
        options.theta = request.has_theta ? &request.theta : NULL;
        options.arc = &request.arc;
        import_file(&out, &request, &options, arguments);
        status = report_close(&out);
    }
    sl_angle_clear(&request.arc);
    sl_angle_clear(&request.theta);
    mpq_clear(request.most_repair);
    return status;
}

const cli_command import_command = {
    .name = "import",
    .operands = "FILE",
    .least_operands = 1,
    .most_operands = 1,
    .summary = "turn a table of points or t values into a certificate",
    .description =
        "Reads the x,y points of a path from the origin or, with --theta, the values t_1 ...\n"
        "t_k of an EPS path, and proves its costs or says why it fails. FILE is a table\n"
        "(CSV and the like), JSON, or what Julia, Python, R, MATLAB, AMPL or Mathematica\n"
        "print; '-' is standard input. Numbers are taken exactly as written, and the report\n"
        "names all that was left out. A certificate is written only if it is proved.\n"
        "\n"
        "Floating-point output often misses feasibility by a hair. --repair then lifts t to\n"
        "the threshold, or scales the points outward, and reports by how much.\n",
    .example = "  shoreline import path.csv -o path.cert\n"
               "  shoreline import t.txt --theta 0.59 --repair -o path.cert\n",
    .options =
        (const cli_option[]){
            CLI_OPTION_ARC,
            CLI_OPTION_AGENTS,
            {"theta", 0, "T", "read t values, of an EPS path with this theta"},
            {"repair", 0, NULL, "make a small change if the path is infeasible"},
            {"max-repair", 0, "E", "the largest change, up to 0.1 (default 0.001)"},
            CLI_OPTION_GAP,
            CLI_OPTION_OUTPUT,
            {"columns", 0, "X,Y", "the columns or keys to read: names, or from 1"},
            {"separator", 0, "NAME", "comma, semicolon, tab, space, bar or detect"},
            {"decimal", 0, "NAME", "the decimal mark: point, comma or detect"},
            {"skip", 0, "N", "pass over the first N lines"},
            {"transpose", 0, NULL, "exchange rows and columns"},
            {"encoding", 0, "NAME", "the file's code page, such as windows-1252"},
            CLI_OPTION_DIGITS,
            CLI_OPTION_ENGINE,
            CLI_OPTION_FORMAT,
            {0}},
    .run = run,
};
