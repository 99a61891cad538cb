/* One child process, which runs the jobs that it is sent, one at a time. */
#ifndef AUDIT_WORKER_H
#define AUDIT_WORKER_H

#include <stdio.h>
#include <sys/types.h>

#include "src/audit/jobs.h"

typedef struct {
    pid_t process;
    FILE *channel; /* a socket: job numbers go down, and lines of JSON come up. NULL if stopped */
} worker;

/* Starts workers[index], among `count`, with a copy of this process's memory. */
bool worker_start(worker *workers, size_t count, size_t index, const job_list *jobs,
                  sl_error *error);

void worker_send(const worker *child, size_t job);

/* Waits for the result of the job that was sent. If the child ends instead, the worker is stopped
 * and the result says why. */
json_t *worker_receive(worker *child);

/* Stops a worker that has no job. Fails unless it ends well. */
bool worker_dismiss(worker *child, sl_error *error);

/* Stops a worker wherever it is. */
void worker_kill(worker *child);

#endif
