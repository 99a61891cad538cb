/* No thread is started where the libraries have no thread-local storage. */
#include "certify/core/threads.h"

#include <signal.h>

#include "certify/core/ball.h"
#include "src/sweep/pool.h"
#include "tests/support/tap.h"

static bool has_storage;

/* Stands in for MPFR's own. */
int mpfr_buildopt_tls_p(void)
{
    return has_storage;
}

static bool blocks(int signal_number)
{
    sigset_t mask;
    return pthread_sigmask(SIG_BLOCK, NULL, &mask) == 0 && sigismember(&mask, signal_number) == 1;
}

static void note_mask(void *is_deaf)
{
    *(bool *)is_deaf = blocks(SIGINT) && !blocks(SIGSEGV);
}

static void *note_thread(size_t index, void *context)
{
    (void)index;
    pthread_t *thread = context;
    *thread = pthread_self();
    return thread;
}

static bool check_thread(void *thread, size_t index, void *context)
{
    (void)context;
    const bool is_this_thread = pthread_equal(*(pthread_t *)thread, pthread_self());
    return tap_check(is_this_thread, "the pool does item %zu on the caller's thread", index);
}

static void keep(void *item)
{
    (void)item;
}

int main(void)
{
    sl_thread thread;
    bool is_deaf = false;
    tap_check(!sl_thread_start(&thread, note_mask, &is_deaf), "no thread without local storage");
    pthread_t producer;
    pool_run(&(pool_work){note_thread, check_thread, keep, &producer}, 2, 2);

    has_storage = true;
    const bool started = sl_thread_start(&thread, note_mask, &is_deaf);
    tap_check(started == FLINT_USES_TLS, "with it, FLINT's own build decides");
    if (started) {
        sl_thread_join(&thread);
        tap_check(is_deaf && !blocks(SIGINT), "signals from outside go to the caller alone");
    }
    return tap_done();
}
