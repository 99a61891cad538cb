/* What audit and eval share before any proving: options, and reading with a caret for errors. */
#ifndef AUDIT_INPUT_H
#define AUDIT_INPUT_H

#include "src/claims/file.h"
#include "src/report/report.h"

// clang-format off
#define CLI_OPTION_TIMEOUT(each) {"timeout", 0, "S", "seconds " each " (default 30; 0 for no limit)"}
// clang-format on

typedef struct {
    long digits;
    int64_t milliseconds; /* 0 for no limit */
} proof_options;

bool read_proof_options(proof_options *options, const cli_arguments *arguments);

/* Reports the error, with the line and a caret if it has a column. */
void report_claim_error(report *out, const char *name, const sl_claim_file *file,
                        const sl_error *error);

#endif
