/* Results on their way from the child that finds them to the parent that prints them. */
#ifndef AUDIT_RESULT_H
#define AUDIT_RESULT_H

#include "certify/core/verdict.h"
#include "src/report/report.h"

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

bool result_is_proved(const json_t *result);

#endif
