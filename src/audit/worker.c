#include "src/audit/worker.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include "certify/claims/expr.h"

/* How long a job may take to wind up after its deadline. */
enum { GRACE_MILLISECONDS = 500 };

static void set_alarm(int64_t milliseconds)
{
    const struct itimerval timer = {.it_value = {milliseconds / 1000, milliseconds % 1000 * 1000}};
    setitimer(ITIMER_REAL, &timer, NULL);
}

/* The alarm ends the child wherever it is, even if the parent is gone. */
static _Noreturn void work(const job_list *jobs, size_t first, FILE *results)
{
    sigset_t alarm_only;
    sigemptyset(&alarm_only);
    sigaddset(&alarm_only, SIGALRM);
    sigprocmask(SIG_UNBLOCK, &alarm_only, NULL);
    signal(SIGALRM, SIG_DFL);
    const bool limited = jobs->milliseconds > 0;
    bool ok = results != NULL;
    for (size_t job = first; ok && job < jobs->count; job++) {
        set_alarm(limited ? jobs->milliseconds + GRACE_MILLISECONDS : 0);
        json_t *result =
            jobs->run(jobs->context, job, limited ? sl_milliseconds() + jobs->milliseconds : 0);
        set_alarm(0);
        ok = json_dumpf(result, results, JSON_PRESERVE_ORDER) == 0 && fputc('\n', results) != EOF &&
             fflush(results) == 0;
        json_decref(result);
    }
    jobs->release(jobs->context);
    flint_cleanup();
    exit(ok ? EXIT_SUCCESS : EXIT_FAILURE);
}

/* Returns false if the receiver wants no more. */
static bool receive_all(const job_list *jobs, size_t *next, FILE *results)
{
    char *line = NULL;
    size_t capacity = 0;
    bool wanted = true;
    json_t *result;
    while (wanted && *next < jobs->count && getline(&line, &capacity, results) > 0 &&
           (result = json_loads(line, 0, NULL)) != NULL) {
        wanted = jobs->receive(jobs->context, (*next)++, result);
        json_decref(result);
    }
    free(line);
    return wanted;
}

/* Runs one child, from job `*next`, and moves that past the jobs that are done with. */
static bool run_child(const job_list *jobs, size_t *next, sl_error *error)
{
    int ends[2], status = 0;
    fflush(NULL);
    if (pipe(ends) != 0)
        return sl_fail(error, 0, "cannot start the prover: %s", strerror(errno));
    const pid_t child = fork();
    const int cause = errno;
    close(ends[child == 0 ? 0 : 1]);
    if (child == 0)
        work(jobs, *next, fdopen(ends[1], "w"));
    FILE *results = fdopen(ends[0], "r");
    const bool wanted = child > 0 && results != NULL && receive_all(jobs, next, results);
    if (child > 0 && !wanted)
        kill(child, SIGKILL);
    if (results != NULL)
        fclose(results);
    if (child < 0 || results == NULL || waitpid(child, &status, 0) != child)
        return sl_fail(error, 0, "cannot run the prover: %s", strerror(child < 0 ? cause : errno));

    if (wanted && *next < jobs->count && WIFSIGNALED(status) && WTERMSIG(status) == SIGALRM) {
        if (jobs->receive(jobs->context, (*next)++, NULL))
            return true;
    } else if (wanted && (status != 0 || *next < jobs->count)) {
        return sl_fail(error, 0, "the prover stopped: %s",
                       WIFSIGNALED(status) ? strsignal(WTERMSIG(status)) : "it failed");
    }
    *next = jobs->count;
    return true;
}

bool run_jobs(const job_list *jobs, sl_error *error)
{
    signal(SIGCHLD, SIG_DFL); /* if inherited as ignored, no child could be waited for */
    for (size_t next = 0; next < jobs->count;)
        if (!run_child(jobs, &next, error))
            return false;
    return true;
}
