#include "src/sweep/pool.h"

#include <sched.h>
#include <unistd.h>

#include "certify/core/ball.h"
#include "certify/core/memory.h"
#include "certify/core/threads.h"

/* Bounds both the memory held and the finished work that an interruption can lose. */
enum { SLOTS_PER_JOB = 2 };

typedef struct {
    const pool_work *work;
    pthread_mutex_t lock;
    pthread_cond_t changed;
    size_t started, delivered, end;
    void **slots; /* item i waits in slot i % slot_count */
    size_t slot_count;
} pool;

static void run_worker(void *data)
{
    pool *shared = data;
    pthread_mutex_lock(&shared->lock);
    while (shared->started < shared->end) {
        if (shared->started - shared->delivered == shared->slot_count) {
            pthread_cond_wait(&shared->changed, &shared->lock);
            continue;
        }
        const size_t index = shared->started++;
        pthread_mutex_unlock(&shared->lock);
        void *item = shared->work->produce(index, shared->work->context);
        pthread_mutex_lock(&shared->lock);
        shared->slots[index % shared->slot_count] = item;
        pthread_cond_broadcast(&shared->changed);
    }
    pthread_mutex_unlock(&shared->lock);
}

static size_t start_workers(sl_thread *threads, size_t wanted, pool *shared)
{
    size_t started = 0;
    while (started < wanted && sl_thread_start(&threads[started], run_worker, shared))
        started++;
    return started;
}

static void *take_next(pool *shared)
{
    pthread_mutex_lock(&shared->lock);
    void **slot = &shared->slots[shared->delivered % shared->slot_count];
    while (*slot == NULL)
        pthread_cond_wait(&shared->changed, &shared->lock);
    void *item = *slot;
    *slot = NULL;
    shared->delivered++;
    pthread_cond_broadcast(&shared->changed);
    pthread_mutex_unlock(&shared->lock);
    return item;
}

static void stop_workers(sl_thread *threads, size_t count, pool *shared)
{
    pthread_mutex_lock(&shared->lock);
    shared->end = 0;
    pthread_cond_broadcast(&shared->changed);
    pthread_mutex_unlock(&shared->lock);
    for (size_t i = 0; i < count; i++)
        sl_thread_join(&threads[i]);
    for (size_t i = 0; i < shared->slot_count; i++)
        if (shared->slots[i] != NULL)
            shared->work->release(shared->slots[i]);
}

void pool_run(const pool_work *work, size_t count, size_t jobs)
{
    pool shared = {.work = work,
                   .lock = PTHREAD_MUTEX_INITIALIZER,
                   .changed = PTHREAD_COND_INITIALIZER,
                   .end = count,
                   .slots = sl_allocate(SLOTS_PER_JOB * jobs, sizeof(void *)),
                   .slot_count = SLOTS_PER_JOB * jobs};
    sl_thread *threads = sl_allocate(jobs, sizeof *threads);
    const bool parallel = jobs > 1 && count > 1;
    const size_t workers = parallel ? start_workers(threads, FLINT_MIN(jobs, count), &shared) : 0;
    bool wanted = true;
    for (size_t index = 0; index < count && wanted; index++) {
        void *item = workers > 0 ? take_next(&shared) : work->produce(index, work->context);
        wanted = work->deliver(item, index, work->context);
        work->release(item);
    }
    stop_workers(threads, workers, &shared);
    sl_free(threads);
    sl_free(shared.slots);
}

long pool_default_jobs(void)
{
#ifdef CPU_COUNT
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return CPU_COUNT(&allowed);
#endif
    const long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online > 0 ? online : 1;
}
