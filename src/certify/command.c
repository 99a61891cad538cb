/* shoreline certify */
#include <stdint.h>

#include "src/cli/commands.h"
#include "src/cli/files.h"
#include "src/cli/values.h"
#include "src/optimum/describe.h"
#include "src/report/path.h"

static void certify_file(report *out, const char *file, const sl_check_options *options)
{
    sl_certificate certificate;
    sl_certificate_init(&certificate);
    sl_error error;
    if (read_certificate_file(&certificate, file, &error) &&
        sl_certificate_check(&certificate, options, &error)) {
        report_entry entry;
        entry_init(&entry);
        entry_string(&entry, "file", file);
        if (certificate.kind == SL_KIND_OPTIMUM)
            describe_optimum(&entry, &certificate.optimum, &certificate.optimum_result,
                             options->digits);
        else
            describe_path(&entry, &certificate.path, &certificate.path_result, options);
        report_emit(out, &entry, input_name(file), certificate.verdict,
                    report_status(certificate.verdict));
    } else {
        report_error(out, file, &error);
    }
    sl_certificate_clear(&certificate);
}

static exit_status run(const cli_arguments *arguments)
{
    sl_check_options options;
    report out;
    if (!cli_check_options(&options, arguments) || !report_open(&out, arguments))
        return STATUS_ERROR;
    for (size_t i = 0; i < arguments->operand_count && !ferror(out.stream); i++)
        certify_file(&out, arguments->operands[i], &options);
    return report_close(&out);
}

const cli_command certify_command = {
    .name = "certify",
    .operands = "FILE...",
    .least_operands = 1,
    .most_operands = SIZE_MAX,
    .summary = "replay certificates",
    .description = "Re-checks certificates of every kind from their text alone: that a path sees\n"
                   "its whole arc, what it costs, and each claim line. '-' is standard input.\n",
    .example = "  shoreline certify s1.cert --digits 50\n",
    .options = (const cli_option[]){CLI_OPTION_DIGITS, CLI_OPTION_ENGINE, CLI_OPTION_FORMAT, {0}},
    .run = run,
};
