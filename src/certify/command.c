/* shoreline certify */
#include <stdint.h>

#include "src/cli/commands.h"
#include "src/cli/files.h"
#include "src/cli/values.h"
#include "src/coq/export.h"
#include "src/optimum/describe.h"
#include "src/optimum/gap.h"
#include "src/report/path.h"
#include "src/report/wrong_file.h"

typedef struct {
    sl_check_options options;
    bool wants_gap;
    const char *coq_file; /* may be NULL */
    report out;
} certify_job;

static bool deliver(certify_job *job, const char *file, const sl_certificate *certificate,
                    sl_error *error)
{
    const sl_check_options *options = &job->options;
    sl_verdict verdict = certificate->verdict;
    report_entry entry;
    entry_init(&entry);
    entry_string(&entry, "file", file);
    if (certificate->kind == SL_KIND_OPTIMUM)
        describe_optimum(&entry, &certificate->optimum, &certificate->optimum_result,
                         options->digits);
    else
        describe_path(&entry, &certificate->path, &certificate->path_result, options);
    if (job->wants_gap && !describe_average_gap(&entry, &verdict, certificate, options, error)) {
        entry_clear(&entry);
        return false;
    }
    report_emit(&job->out, &entry, input_name(file), verdict, report_status(verdict));
    if (job->coq_file != NULL)
        coq_export(&job->out, certificate, file, job->coq_file);
    return true;
}

static void certify_file(certify_job *job, const char *file)
{
    sl_certificate certificate;
    sl_certificate_init(&certificate);
    sl_error error;
    const bool is_read = read_certificate_file(&certificate, file, &error);
    if (!is_read)
        explain_wrong_file(&error, file, FILE_CERTIFICATE);
    if (!is_read || !sl_certificate_check(&certificate, &job->options, &error) ||
        !deliver(job, file, &certificate, &error))
        report_error(&job->out, file, &error);
    sl_certificate_clear(&certificate);
}

static exit_status run(const cli_arguments *arguments)
{
    certify_job job = {.wants_gap = cli_value(arguments, "gap") != NULL,
                       .coq_file = cli_value(arguments, "coq")};
    if (!cli_check_options(&job.options, arguments) || !report_open(&job.out, arguments) ||
        !coq_export_prepare(&job.out, arguments))
        return STATUS_ERROR;
    for (size_t i = 0; i < arguments->operand_count && !ferror(job.out.stream); i++)
        certify_file(&job, arguments->operands[i]);
    return report_close(&job.out);
}

const cli_command certify_command = {
    .name = "certify",
    .operands = "FILE...",
    .least_operands = 1,
    .most_operands = SIZE_MAX,
    .summary = "replay certificates",
    .description =
        "Re-checks certificates of every kind from their text alone: that a path sees\n"
        "its whole arc, what it costs, and each claim line. '-' is standard input.\n"
        "\n"
        "With --gap, each feasible path is also set against the least average cost of any\n"
        "curve that sees its arc, to at most 100 digits.\n",
    .example = "  shoreline certify s1.cert --digits 50\n"
               "  shoreline certify --gap my.cert\n"
               "  shoreline certify s1.cert --coq s1.v && shoreline-check-coq s1.v\n",
    .options = (const cli_option[]){CLI_OPTION_GAP,
                                    CLI_OPTION_DIGITS,
                                    CLI_OPTION_ENGINE,
                                    CLI_OPTION_FORMAT,
                                    CLI_OPTION_COQ,
                                    {0}},
    .run = run,
};
