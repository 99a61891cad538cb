/* Help with a name that a claim file uses and does not define. */
#ifndef AUDIT_HINT_H
#define AUDIT_HINT_H

#include "certify/claims/language/file.h"

/* Adds to the message what may have been meant by the file's `unknown_name`. */
void add_hint(sl_error *error, const sl_claim_file *file);

#endif
