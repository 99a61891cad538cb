/* Results as text, JSON or TAP. A command describes each result once, as an entry; the report
 * prints it in the format asked for, escapes users' words, and keeps the exit status. */
#ifndef REPORT_REPORT_H
#define REPORT_REPORT_H

#include <jansson.h>

#include "certify/core/enclosure.h"
#include "src/cli/command.h"
#include "src/cli/text.h"

typedef enum { REPORT_TEXT, REPORT_JSON, REPORT_TAP } report_format;

typedef struct {
    report_format format;
    FILE *stream;
    size_t count;
    exit_status status;
} report;

typedef struct {
    json_t *object;    /* the keys after `verdict` */
    text_buffer lines; /* for people: under the headline in text, as comments in TAP */
} report_entry;

void report_init(report *out, report_format format, FILE *stream);

/* Reads --format. Reports to stdout, or to stderr when `-o -` sends a file to stdout. */
bool report_open(report *out, const cli_arguments *arguments);

/* Prints the entry under the headline "NAME: VERDICT", and releases it. `status` is what the
 * result means for the exit code: usually report_status(verdict). */
void report_emit(report *out, report_entry *entry, const char *name, sl_verdict verdict,
                 exit_status status);

/* An input that gave no result: a message on stderr, a failed test in TAP, and exit code 2. */
void report_error(report *out, const char *file, const sl_error *error);

/* Ends the report and gives the exit status. A report of nothing is an error. */
exit_status report_close(report *out);

exit_status report_status(sl_verdict verdict);

void entry_init(report_entry *entry);

/* For an entry that will not be emitted. */
void entry_clear(report_entry *entry);

/* One line for people. */
void entry_line(report_entry *entry, const char *format, ...) SL_PRINTF(2, 3);

/* JSON keys. */
void entry_string(report_entry *entry, const char *key, const char *value);
void entry_integer(report_entry *entry, const char *key, long value);

/* A JSON key, and also the line "LABEL  in [lo, hi]" unless `label` is NULL. Rounds outward.
 * Does nothing if the enclosure is unknown. */
void entry_enclosure(report_entry *entry, const char *key, const char *label,
                     const sl_enclosure *value, long digits);

/* Values for nested JSON. */
json_t *report_json_string(const char *value);
json_t *report_json_enclosure(const sl_enclosure *value, long digits);

#endif
