/* Jobs side by side in child processes, with their results in order. No library call can overrun
 * the time limit, and a job that ends its process costs no other job its result. */
#ifndef AUDIT_JOBS_H
#define AUDIT_JOBS_H

#include <jansson.h>
#include <stdbool.h>
#include <stdint.h>

#include "certify/core/error.h"

typedef struct {
    size_t count;
    size_t most_workers;  /* at least 1 */
    int64_t milliseconds; /* for each job; 0 for no limit */
    /* For each job, the first job of its group; or NULL, and each job is a group. One process runs
     * a group in order, so a job may use what earlier ones left in memory. If that process ends
     * early, a new one first runs again the jobs of the group that were proved. */
    const size_t *groups;
    /* In a child. Gives a result (result.h), soon after `deadline` at the latest, which is by
     * sl_milliseconds or 0 for none. */
    json_t *(*run)(void *context, size_t job, int64_t deadline);
    /* In the parent, for each job in order. The result is borrowed. A job that had to be stopped is
     * undecided, and one whose process died is an error. False ends the run. */
    bool (*receive)(void *context, size_t job, json_t *result);
    /* In a child, as it ends: frees its copy of the context, so that a leak check sees only
     * leaks. */
    void (*release)(void *context);
    void *context;
} job_list;

/* Fails if no child can be started, or if one fails after its last job. */
bool run_jobs(const job_list *jobs, sl_error *error);

#endif
