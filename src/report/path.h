/* What a checked path and the claims of a certificate look like in a report. */
#ifndef REPORT_PATH_H
#define REPORT_PATH_H

#include "certify/path/check.h"
#include "src/report/report.h"

/* Adds the problem, and the costs or the reason for rejection, and the claims. */
void describe_path(report_entry *entry, const sl_path *path, const sl_path_result *result,
                   const sl_check_options *options);

/* Adds one claim line of a certificate, with its verdict. */
void describe_claim(report_entry *entry, const sl_bound_claim *claim, const char *quantity,
                    sl_verdict verdict);

/* Why the findings refute the path, in one sentence. Release it with sl_free. */
char *rejection_reason(const sl_path *path, const sl_findings *findings);

/* N if the arc is exactly 2*pi/N, else 0. */
long agents_of_arc(const sl_angle *arc);

/* The value of the JSON key `engine`, and the same for people. */
const char *engines_key(sl_engines engines);
const char *engines_in_words(sl_engines engines);

#endif
