/* shoreline certify --coq */
#ifndef COQ_EXPORT_H
#define COQ_EXPORT_H

#include "certify/certificate.h"
#include "src/report/report.h"

// clang-format off
#define CLI_OPTION_COQ {"coq", 0, "OUT.v", "also write the upper claims as a Coq theorem"}
// clang-format on

/* Complains and returns false if --coq does not fit the other arguments. Moves the report to stderr
 * if the theorem goes to stdout. */
bool coq_export_prepare(report *out, const cli_arguments *arguments);

/* Writes the theorem of the checked certificate from `file` to `target`, if it is proved. Names on
 * stderr each claim that the theorem leaves out. What cannot be exported is an error in `out`. */
void coq_export(report *out, const sl_certificate *certificate, const char *file,
                const char *target);

#endif
