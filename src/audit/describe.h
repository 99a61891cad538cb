/* What a decided claim looks like in a report. */
#ifndef AUDIT_DESCRIBE_H
#define AUDIT_DESCRIBE_H

#include "src/audit/input.h"
#include "src/audit/result.h"
#include "src/prover/decide.h"

/* Sets the key `engine`. */
void describe_engine(report_entry *entry, const sl_case *ruling);

/* The engine, reason, witness, region and certificates. Adds a few words on each to `summary`. */
void describe_outcome(report_entry *entry, text_buffer *summary, const sl_claim_file *file,
                      const sl_item *claim, const sl_outcome *outcome);

/* The values of the comparisons: at the witness, or all of them if the claim has no variables. */
void describe_values(report_entry *entry, text_buffer *summary, const sl_outcome *outcome,
                     long digits);

/* Appends one more phrase to a summary. */
void summarise(text_buffer *summary, const char *format, ...) SL_PRINTF(2, 3);

#endif
