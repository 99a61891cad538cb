/* Jobs in a child process, under a time limit that no library call can overrun. */
#ifndef AUDIT_WORKER_H
#define AUDIT_WORKER_H

#include <jansson.h>
#include <stdbool.h>
#include <stdint.h>

#include "certify/core/error.h"

typedef struct {
    size_t count;
    int64_t milliseconds; /* for each job; 0 for no limit */
    /* In the child. It should finish soon after `deadline`, by sl_milliseconds. */
    json_t *(*run)(void *context, size_t job, int64_t deadline);
    /* In the parent, for each job in order. The result is borrowed; it is NULL if the job had to be
     * stopped. Later jobs see what this changes only if one is stopped. False ends the run. */
    bool (*receive)(void *context, size_t job, json_t *result);
    /* In the child, as it ends: frees its copy of the context, so that a leak check sees only
     * leaks. */
    void (*release)(void *context);
    void *context;
} job_list;

/* Fails if the child cannot be started, or ends in any other way. */
bool run_jobs(const job_list *jobs, sl_error *error);

#endif
