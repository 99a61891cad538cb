/* No thread is started where the libraries have no thread-local storage. */
#include "certify/core/threads.h"

#include <signal.h>
#include <string.h>

#include "certify/core/ball.h"
#include "certify/shoreline.h"
#include "src/sweep/pool.h"
#include "tests/support/tap.h"

static bool has_storage, was_cleaned_up;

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

static void note_cleanup(void)
{
    was_cleaned_up = true;
}

static void check_library(void)
{
    static const char text[] =
        "shoreline-certificate 1\nkind eps\narc 2*pi/3\ntheta pi/3\nt 0\nend";
    flint_register_cleanup_function(note_cleanup);
    shoreline_result *result = shoreline_certify(text, strlen(text), 6);
    tap_check(shoreline_result_status(result) == SHORELINE_PROVED,
              "the library works all the same");
    shoreline_result_free(result);
#ifdef __ELF__ /* elsewhere a shared library does not see the stand-in */
    tap_check(was_cleaned_up, "and frees the caches of the caller's thread");
#endif
}

int main(void)
{
    sl_thread thread;
    bool is_deaf = false;
    tap_check(!sl_thread_start(&thread, note_mask, &is_deaf), "no thread without local storage");
    pthread_t producer;
    pool_run(&(pool_work){note_thread, check_thread, keep, &producer}, 2, 2);
    check_library();

    has_storage = true;
    const bool started = sl_thread_start(&thread, note_mask, &is_deaf);
    tap_check(started == FLINT_USES_TLS, "with it, FLINT's own build decides");
    if (started) {
        sl_thread_join(&thread);
        tap_check(is_deaf && !blocks(SIGINT), "signals from outside go to the caller alone");
    }
    return tap_done();
}
