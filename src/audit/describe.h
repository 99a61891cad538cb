/* What a decided claim looks like in a report. */
#ifndef AUDIT_DESCRIBE_H
#define AUDIT_DESCRIBE_H

#include "certify/claims/decide.h"
#include "src/audit/input.h"

/* A result, which can pass between processes, is a JSON object with these keys:
 *   verdict    an sl_verdict
 *   keys       the keys of the report's JSON
 *   lines      the lines of the report's text
 *   summary    what was found, for a table
 * or else `error` and `line`. */

/* `summary` may be NULL. Releases the entry. */
json_t *result_of_entry(report_entry *entry, sl_verdict verdict, const char *summary);
json_t *result_of_error(const sl_error *error);

/* For a job that had to be stopped. */
json_t *result_of_overrun(void);

/* Adds the result to an entry, and gives its verdict. Fails if it is an error. */
bool unpack_result(report_entry *entry, sl_verdict *verdict, json_t *result, sl_error *error);

/* The reason, witness, region and certificates. Adds a few words on each to `summary`. */
void describe_outcome(report_entry *entry, text_buffer *summary, const sl_claim_file *file,
                      const sl_item *claim, const sl_outcome *outcome);

/* The values of the comparisons: at the witness, or all of them if the claim has no variables. */
void describe_values(report_entry *entry, text_buffer *summary, const sl_item *claim,
                     const sl_outcome *outcome, long digits);

/* Appends one more phrase to a summary. */
void summarise(text_buffer *summary, const char *format, ...) SL_PRINTF(2, 3);

#endif
