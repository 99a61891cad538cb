#include "src/cli/progress.h"

#include <pthread.h>
#include <stdbool.h>
#include <stdio.h>
#include <time.h>
#include <unistd.h>

static const double quiet_seconds = 0.5, seconds_between_updates = 0.1;

static pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
static double next_update; /* 0 until the first step */
static bool is_shown;

static void show(void *context, const char *stage, size_t done, size_t total)
{
    (void)context;
    struct timespec clock;
    clock_gettime(CLOCK_MONOTONIC, &clock);
    const double now = (double)clock.tv_sec + 1e-9 * (double)clock.tv_nsec;
    pthread_mutex_lock(&lock);
    if (next_update == 0) {
        next_update = now + quiet_seconds;
    } else if (now >= next_update) {
        fprintf(stderr, "\r%s: %zu of %zu\033[K", stage, done, total);
        is_shown = true;
        next_update = now + seconds_between_updates;
    }
    pthread_mutex_unlock(&lock);
}

const sl_monitor *progress_monitor(void)
{
    static const sl_monitor monitor = {show, NULL};
    return isatty(STDERR_FILENO) ? &monitor : NULL;
}

void progress_erase(void)
{
    pthread_mutex_lock(&lock);
    if (is_shown)
        fputs("\r\033[K", stderr);
    is_shown = false;
    pthread_mutex_unlock(&lock);
}
