/* Constants as text. Release each result with sl_free. */
#ifndef AUDIT_PRINT_H
#define AUDIT_PRINT_H

#include "src/claims/file.h"

/* Text that the claim language reads back as the same number. */
char *constant_text(sl_expr e, const sl_claim_file *file);

/* A decimal of at most so many places, within one unit of its last place of every value in x. */
char *nearest_text(const sl_enclosure *x, long decimals);

#endif
