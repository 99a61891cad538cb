/* Why a claim file cannot be read, in words. */
#ifndef CLAIMS_FAULTS_H
#define CLAIMS_FAULTS_H

#include "src/claims/file.h"

/* Fills in the fault, and returns false. */
bool set_fault(sl_syntax_fault *fault, sl_fault_kind kind, sl_token token, const char *format, ...)
    SL_PRINTF(4, 5);

/* False, with a fault, if the word is too long. */
bool check_name_length(sl_syntax_fault *fault, sl_token name);

/* Gives the error its words, line and column, and the file its faulty line. The fault is in the
 * statement that starts at `statement`. Returns false. */
bool explain_fault(sl_error *error, sl_claim_file *file, const sl_syntax_fault *fault,
                   const char *statement);

#endif
