/* Opening the certificates that a claim names. */
#ifndef CLAIMS_CERTIFICATES_H
#define CLAIMS_CERTIFICATES_H

#include "src/claims/file.h"

typedef struct {
    bool is_used[SL_MAX_CERTIFICATES]; /* by the claim or its steps */
    int unproved;                      /* the first of its own that is not proved, or -1 */
} sl_certificate_uses;

/* Has the kernel check each certificate that the claim names. Fails if one
 * cannot be read, or lacks a quantity that is asked of it. */
bool sl_open_certificates(sl_certificate_uses *uses, sl_claim_file *file, const sl_item *item,
                          sl_error *error);

/* As the file writes it. Release it with sl_free. */
char *sl_certificate_name(const sl_claim_file *file, size_t source);

#endif
