#include "certify/core/threads.h"

#include <signal.h>

#include "certify/core/ball.h"

/* As for a main thread. Other threads get 512 KB on macOS, and 128 KB with musl. */
enum { STACK_BYTES = 8 << 20 };

bool sl_threads_are_safe(void)
{
#if defined(FLINT_USES_TLS) && FLINT_USES_TLS
    return mpfr_buildopt_tls_p() != 0;
#else
    return false;
#endif
}

static void *run_and_clean_up(void *data)
{
    const sl_thread *thread = data;
    thread->run(thread->context);
    flint_cleanup(); /* this thread's caches, MPFR's among them */
    return NULL;
}

/* All but the signals of a thread's own faults, which it is undefined to block. */
static void block_signals(sigset_t *before)
{
    sigset_t outside;
    sigfillset(&outside);
    sigdelset(&outside, SIGBUS);
    sigdelset(&outside, SIGFPE);
    sigdelset(&outside, SIGILL);
    sigdelset(&outside, SIGSEGV);
    pthread_sigmask(SIG_BLOCK, &outside, before);
}

bool sl_thread_start(sl_thread *thread, void (*run)(void *context), void *context)
{
    pthread_attr_t attributes;
    if (!sl_threads_are_safe() || pthread_attr_init(&attributes) != 0)
        return false;
    pthread_attr_setstacksize(&attributes, STACK_BYTES);
    thread->run = run;
    thread->context = context;
    sigset_t before;
    block_signals(&before); /* the new thread inherits the mask */
    const bool started = pthread_create(&thread->id, &attributes, run_and_clean_up, thread) == 0;
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    pthread_attr_destroy(&attributes);
    return started;
}

/* A caller that was cancelled here would take away a stack that the thread still uses. */
void sl_thread_join(sl_thread *thread)
{
    int before;
    pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &before);
    pthread_join(thread->id, NULL);
    pthread_setcancelstate(before, &before);
}
