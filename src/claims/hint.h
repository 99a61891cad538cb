/* Advice on a name that a claim file uses and does not define. */
#ifndef CLAIMS_HINT_H
#define CLAIMS_HINT_H

#include "src/claims/file.h"

/* Release it with sl_free. */
char *hint_for(const char *unknown, const sl_claim_file *file);

#endif
