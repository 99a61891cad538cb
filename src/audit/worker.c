#include "src/audit/worker.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include "src/audit/result.h"
#include "src/prover/advice.h"

/* How long a job may take to wind up after its deadline. */
enum { GRACE_MILLISECONDS = 500 };

static void set_alarm(int64_t milliseconds)
{
    const struct itimerval timer = {
        .it_value = {.tv_sec = (time_t)(milliseconds / 1000),
                     .tv_usec = (suseconds_t)(milliseconds % 1000 * 1000)}};
    setitimer(ITIMER_REAL, &timer, NULL);
}

/* The alarm ends the child wherever it is, even if the parent is gone. */
static void let_alarm_end_process(void)
{
    sigset_t alarm_only;
    sigemptyset(&alarm_only);
    sigaddset(&alarm_only, SIGALRM);
    sigprocmask(SIG_UNBLOCK, &alarm_only, NULL);
    signal(SIGALRM, SIG_DFL);
}

static bool run_job(const job_list *jobs, size_t job, FILE *results)
{
    const bool limited = jobs->milliseconds > 0;
    set_alarm(limited ? jobs->milliseconds + GRACE_MILLISECONDS : 0);
    json_t *result =
        jobs->run(jobs->context, job, limited ? sl_milliseconds() + jobs->milliseconds : 0);
    set_alarm(0);
    const bool ok = json_dumpf(result, results, JSON_PRESERVE_ORDER) == 0 &&
                    fputc('\n', results) != EOF && fflush(results) == 0;
    json_decref(result);
    return ok;
}

static _Noreturn void serve(const job_list *jobs, int channel)
{
    let_alarm_end_process();
    FILE *results = fdopen(channel, "w");
    bool ok = results != NULL;
    size_t job;
    while (ok && recv(channel, &job, sizeof job, MSG_WAITALL) == (ssize_t)sizeof job)
        ok = run_job(jobs, job, results);
    jobs->release(jobs->context);
    flint_cleanup();
    exit(ok ? EXIT_SUCCESS : EXIT_FAILURE);
}

static bool cannot_start(sl_error *error, int cause)
{
    return sl_fail(error, 0, "cannot start the prover: %s", strerror(cause));
}

static void close_channel(worker *child)
{
    if (child->channel != NULL)
        fclose(child->channel);
    child->channel = NULL;
}

bool worker_start(worker *workers, size_t count, size_t index, const job_list *jobs,
                  sl_error *error)
{
    worker *child = &workers[index];
    int ends[2];
    if (socketpair(AF_UNIX, SOCK_STREAM, 0, ends) != 0)
        return cannot_start(error, errno);
    fflush(NULL);
    child->channel = fdopen(ends[0], "r");
    child->process = child->channel != NULL ? fork() : -1;
    const int cause = errno;
    if (child->process == 0) {
        /* A worker ends when its channel closes, so only the parent may hold the other end. */
        for (size_t i = 0; i < count; i++)
            close_channel(&workers[i]);
        serve(jobs, ends[1]);
    }
    close(ends[1]);
    if (child->process > 0)
        return true;
    if (child->channel == NULL)
        close(ends[0]);
    close_channel(child);
    return cannot_start(error, cause);
}

void worker_send(const worker *child, size_t job)
{
    /* This fails only if the child is gone, which worker_receive then reports. */
    (void)send(fileno(child->channel), &job, sizeof job, 0);
}

/* Gives the status from waitpid, which is 0 for a good end. */
static int wait_for_end(worker *child)
{
    close_channel(child);
    int status = 0;
    while (waitpid(child->process, &status, 0) < 0 && errno == EINTR)
        continue;
    return status;
}

static void describe_end(sl_error *error, int status)
{
    sl_error_set(error, 0, "the prover stopped: %s",
                 WIFSIGNALED(status) ? strsignal(WTERMSIG(status)) : "it failed");
}

json_t *worker_receive(worker *child)
{
    char *line = NULL;
    size_t capacity = 0;
    const bool has_line = getline(&line, &capacity, child->channel) > 0;
    json_t *result = has_line ? json_loads(line, 0, NULL) : NULL;
    free(line);
    if (result != NULL)
        return result;
    const int status = wait_for_end(child);
    if (WIFSIGNALED(status) && WTERMSIG(status) == SIGALRM)
        return result_of_overrun();
    sl_error error;
    describe_end(&error, status);
    return result_of_error(&error);
}

bool worker_dismiss(worker *child, sl_error *error)
{
    const int status = wait_for_end(child);
    if (status != 0)
        describe_end(error, status);
    return status == 0;
}

void worker_kill(worker *child)
{
    kill(child->process, SIGKILL);
    wait_for_end(child);
}
