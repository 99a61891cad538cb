/* Work on many threads, delivered in order on the calling one. */
#ifndef SWEEP_POOL_H
#define SWEEP_POOL_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    /* Runs on any thread. Never returns NULL. */
    void *(*produce)(size_t index, void *context);
    /* Runs on the caller's thread, for index 0, 1, ... in turn. Returns false to stop early. */
    bool (*deliver)(void *item, size_t index, void *context);
    /* Releases each item, delivered or not. */
    void (*release)(void *item);
    void *context;
} pool_work;

void pool_run(const pool_work *work, size_t count, size_t jobs);

/* The processors that this process may use. */
long pool_default_jobs(void);

#endif
