#include "src/report/report.h"

#include <string.h>

#include "certify/core/memory.h"
#include "src/cli/diagnostics.h"
#include "src/cli/files.h"
#include "src/cli/progress.h"
#include "src/cli/values.h"

void report_init(report *out, report_format format, FILE *stream)
{
    *out = (report){.format = format, .stream = stream, .status = STATUS_PROVED};
}

bool report_open(report *out, const cli_arguments *arguments)
{
    static const char *const names[] = {
        [REPORT_TEXT] = "text", [REPORT_JSON] = "json", [REPORT_TAP] = "tap", NULL};
    int format = REPORT_TEXT;
    const bool ok = cli_choice(&format, arguments, "format", names);
    const char *output = cli_value(arguments, "output");
    report_init(out, (report_format)format,
                output != NULL && is_standard_output(output) ? stderr : stdout);
    return ok;
}

exit_status report_status(sl_verdict verdict)
{
    if (verdict == SL_PROVED)
        return STATUS_PROVED;
    return verdict == SL_REFUTED ? STATUS_REFUTED : STATUS_UNDECIDED;
}

static void print_lines(FILE *stream, const report_entry *entry, const char *prefix)
{
    for (const char *line = entry->lines.data; line != NULL && *line != '\0';) {
        const size_t length = strcspn(line, "\n") + 1;
        fputs(prefix, stream);
        fwrite(line, 1, length, stream);
        line += length;
    }
}

/* Not every harness honours "\#", and "# TODO" in a name would turn a failure into a pass. */
static void print_tap_result(const report *out, exit_status status, const char *name,
                             const char *outcome)
{
    fprintf(out->stream, "%s %zu - ", status == STATUS_PROVED ? "ok" : "not ok", out->count);
    char *printable = text_printable(name);
    for (const char *p = printable; *p != '\0'; p++) {
        if (*p == '#')
            fputs("\\x23", out->stream);
        else
            fputc(*p, out->stream);
    }
    sl_free(printable);
    fprintf(out->stream, ": %s\n", outcome);
}

static void print_json(FILE *stream, const report_entry *entry, sl_verdict verdict)
{
    json_t *object = json_pack("{s:s}", "verdict", sl_verdict_name(verdict));
    json_object_update_missing(object, entry->object);
    json_dumpf(object, stream, JSON_PRESERVE_ORDER);
    fputc('\n', stream);
    json_decref(object);
}

static void count_result(report *out, exit_status status)
{
    progress_erase();
    out->count++;
    out->status = status_combine(out->status, status);
}

void report_emit(report *out, report_entry *entry, const char *name, sl_verdict verdict,
                 exit_status status)
{
    count_result(out, status);
    if (out->format == REPORT_JSON) {
        print_json(out->stream, entry, verdict);
    } else if (out->format == REPORT_TAP) {
        print_tap_result(out, status, name, sl_verdict_name(verdict));
        print_lines(out->stream, entry, "#   ");
    } else {
        char *printable = text_printable(name);
        fprintf(out->stream, "%s: %s\n", printable, sl_verdict_name(verdict));
        sl_free(printable);
        print_lines(out->stream, entry, "  ");
    }
    fflush(out->stream);
    entry_clear(entry);
}

void report_error(report *out, const char *file, const sl_error *error)
{
    count_result(out, STATUS_ERROR);
    complain_about(file, error);
    if (out->format == REPORT_TAP)
        print_tap_result(out, STATUS_ERROR, input_name(file), "error");
}

exit_status report_close(report *out)
{
    if (out->count == 0) {
        complain("there was nothing to prove");
        return STATUS_ERROR;
    }
    if (out->format == REPORT_TAP)
        fprintf(out->stream, "1..%zu\n", out->count);
    return ferror(out->stream) ? STATUS_ERROR : out->status;
}

void entry_init(report_entry *entry)
{
    *entry = (report_entry){.object = json_object()};
}

void entry_clear(report_entry *entry)
{
    json_decref(entry->object);
    sl_free(entry->lines.data);
}

void entry_line(report_entry *entry, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_append_line(&entry->lines, format, arguments);
    va_end(arguments);
}

json_t *report_json_string(const char *value)
{
    char *valid = text_valid_utf8(value);
    json_t *string = json_string(valid);
    sl_free(valid);
    return string;
}

json_t *report_json_enclosure(const sl_enclosure *value, long digits)
{
    char *lo, *hi;
    sl_enclosure_text(&lo, &hi, value, digits);
    json_t *object = json_pack("{s:s, s:s}", "lo", lo, "hi", hi);
    sl_free(lo);
    sl_free(hi);
    return object;
}

void entry_string(report_entry *entry, const char *key, const char *value)
{
    json_object_set_new(entry->object, key, report_json_string(value));
}

void entry_integer(report_entry *entry, const char *key, long value)
{
    json_object_set_new(entry->object, key, json_integer(value));
}

void entry_enclosure(report_entry *entry, const char *key, const char *label,
                     const sl_enclosure *value, long digits)
{
    if (!value->known)
        return;
    json_t *ends = report_json_enclosure(value, digits);
    if (label != NULL)
        entry_line(entry, "%-13s in [%s, %s]", label,
                   json_string_value(json_object_get(ends, "lo")),
                   json_string_value(json_object_get(ends, "hi")));
    json_object_set_new(entry->object, key, ends);
}
