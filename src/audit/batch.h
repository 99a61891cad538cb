/* Claim files that are audited together, and their claims as one list of jobs. */
#ifndef AUDIT_BATCH_H
#define AUDIT_BATCH_H

#include "certify/claims/verdicts/judge.h"
#include "src/claims/file.h"

typedef struct {
    const char *path;
    sl_claim_file file;
    bool is_read;
    sl_judge *judge; /* made by the child that first decides one of its claims */
    sl_error error;  /* if it is not */
} batch_file;

typedef struct {
    size_t file, item;
} batch_place;

typedef struct {
    batch_file *files;
    size_t file_count;
    batch_place *claims; /* the claims and errata of the files that were read, in order */
    size_t *groups;      /* for each of them, the first one that `by` links it to, however far */
    size_t claim_count;
} claim_batch;

void batch_read(claim_batch *batch, char *const *paths, size_t count);
void batch_clear(claim_batch *batch);

#endif
