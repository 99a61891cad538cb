#include "src/plot/input.h"

#include <errno.h>
#include <string.h>

#include "certify/core/memory.h"
#include "src/cli/diagnostics.h"
#include "src/cli/files.h"
#include "src/cli/progress.h"
#include "src/plot/outline.h"
#include "src/report/path.h"
#include "src/report/wrong_file.h"

enum { DRAWING_DIGITS = 6 };

/* The first line says what a file is, so a pipe is copied to where it can be read twice. */
static FILE *copy_of(FILE *stream, sl_error *error)
{
    FILE *copy = tmpfile();
    char block[BUFSIZ];
    bool ok = copy != NULL;
    for (size_t size; ok && (size = fread(block, 1, sizeof block, stream)) > 0;)
        ok = fwrite(block, 1, size, copy) == size;
    if (ok && !ferror(stream) && fflush(copy) == 0 && fseek(copy, 0, SEEK_SET) == 0)
        return copy;
    sl_error_set(error, 0, "cannot read: %s", strerror(errno));
    if (copy != NULL)
        fclose(copy);
    return NULL;
}

static bool read_path(plot_input *input, FILE *stream, sl_error *error)
{
    sl_certificate *certificate = &input->certificate;
    const sl_check_options options = {.digits = DRAWING_DIGITS, .monitor = progress_monitor()};
    return sl_certificate_read(certificate, stream, error) &&
           (certificate->kind != SL_KIND_OPTIMUM ||
            sl_fail(error, 0, "a certificate of kind optimum holds no path to draw")) &&
           path_outline(&input->vertices, &certificate->path, error) &&
           sl_certificate_check(certificate, &options, error);
}

static bool read_seekable(plot_input *input, FILE *stream, sl_error *error)
{
    const off_t start = ftello(stream);
    input->is_table = looks_like_table(stream);
    clearerr(stream);
    if (fseeko(stream, start, SEEK_SET) != 0)
        return sl_fail(error, 0, "cannot read: %s", strerror(errno));
    return input->is_table ? table_read(&input->table, stream, error)
                           : read_path(input, stream, error);
}

static bool read_file(plot_input *input, sl_error *error)
{
    FILE *stream = input_open(input->file, error);
    if (stream == NULL)
        return false;
    FILE *seekable = ftello(stream) >= 0 ? stream : copy_of(stream, error);
    const bool ok = seekable != NULL && read_seekable(input, seekable, error);
    if (seekable != NULL && seekable != stream)
        fclose(seekable);
    input_close(stream);
    return ok;
}

static exit_status judge_table(const plot_input *input)
{
    if (input->table.failed == 0)
        return STATUS_PROVED;
    complain("%s: rows left out because they are not proved: %zu", input_name(input->file),
             input->table.failed);
    return STATUS_UNDECIDED;
}

static exit_status judge_path(plot_input *input)
{
    const sl_certificate *certificate = &input->certificate;
    const sl_findings *findings = &certificate->path_result.findings;
    if (certificate->verdict == SL_PROVED)
        return STATUS_PROVED;
    const char *verdict = sl_verdict_name(certificate->verdict);
    char *reason = findings->feasible == SL_REFUTED ? rejection_reason(&certificate->path, findings)
                                                    : text_format("see 'shoreline certify'");
    complain("%s: %s: %s", input_name(input->file), verdict, reason);
    char *label = text_format("%s (%s)", input->label, verdict);
    sl_free(input->label);
    input->label = label;
    sl_free(reason);
    return report_status(certificate->verdict);
}

exit_status plot_input_read(plot_input *input, const char *file, const char *label)
{
    *input = (plot_input){.file = file, .label = text_format("%s", label)};
    sl_certificate_init(&input->certificate);
    sl_error error;
    if (!read_file(input, &error)) {
        explain_wrong_file(&error, file, FILE_CERTIFICATE | FILE_SWEEP_TABLE);
        complain_about(file, &error);
        return STATUS_ERROR;
    }
    return input->is_table ? judge_table(input) : judge_path(input);
}

void plot_input_clear(plot_input *input)
{
    sl_free(input->label);
    table_clear(&input->table);
    sl_certificate_clear(&input->certificate);
    points_clear(&input->vertices);
}
