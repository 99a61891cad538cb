/* Threads that may call FLINT and MPFR. */
#ifndef SL_CORE_THREADS_H
#define SL_CORE_THREADS_H

#include <pthread.h>
#include <stdbool.h>

typedef struct {
    pthread_t id;
    void (*run)(void *context);
    void *context;
} sl_thread;

/* Whether FLINT and MPFR were both built to keep their caches for each thread apart. If not, two
 * threads that call them at once corrupt each other's numbers. */
bool sl_threads_are_safe(void);

/* Calls `run` on a new thread, which takes no signal from outside and frees its caches as it ends.
 * `thread` must stay at its address until it is joined. False if threads are not safe or the system
 * has none to give; the caller then does the work itself. */
bool sl_thread_start(sl_thread *thread, void (*run)(void *context), void *context);

void sl_thread_join(sl_thread *thread);

#endif
