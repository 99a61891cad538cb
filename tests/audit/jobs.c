/* Jobs in child processes: order, groups, and workers that hang or die. */
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "src/audit/jobs.h"
#include "src/audit/result.h"
#include "tests/support/tap.h"

enum { MOST_JOBS = 16 };

/* Each job is a letter of `script`:
 *   p  is proved                   r  is refuted
 *   k  is killed by a signal       x  exits as if all were well       h  hangs
 *   w  waits until an `s` has run  s  is proved, and lets a `w` go on
 *   0 to 9  is proved if this process has run the job of that number, and else undecided
 * Each result becomes a letter of `seen`: Proved, Refuted, Undecided or Error. */
typedef struct {
    const char *script;
    bool has_run[MOST_JOBS];
    int meeting[2];
    size_t wanted; /* results, after which the receiver asks for no more */
    bool fails_at_end;
    char seen[MOST_JOBS + 1];
} trial;

static sl_verdict act(const trial *t, char action)
{
    switch (action) {
    case 'p':
        return SL_PROVED;
    case 'r':
        return SL_REFUTED;
    case 'k':
        raise(SIGKILL);
        return SL_PROVED;
    case 'x':
        _Exit(EXIT_SUCCESS);
    case 'h':
        pause();
        return SL_PROVED;
    case 'w':
        return read(t->meeting[0], &action, 1) == 1 ? SL_PROVED : SL_UNDECIDED;
    case 's':
        return write(t->meeting[1], &action, 1) == 1 ? SL_PROVED : SL_UNDECIDED;
    default:
        return t->has_run[action - '0'] ? SL_PROVED : SL_UNDECIDED;
    }
}

static json_t *run(void *context, size_t job, int64_t deadline)
{
    (void)deadline;
    trial *t = context;
    const sl_verdict verdict = act(t, t->script[job]);
    t->has_run[job] = true;
    report_entry entry;
    entry_init(&entry);
    return result_of_entry(&entry, verdict, NULL);
}

static bool receive(void *context, size_t job, json_t *result)
{
    static const char letters[] = {[SL_PROVED] = 'P', [SL_REFUTED] = 'R', [SL_UNDECIDED] = 'U'};
    trial *t = context;
    report_entry entry;
    entry_init(&entry);
    sl_verdict verdict;
    sl_error error;
    const bool is_in_order = job == strlen(t->seen);
    t->seen[job] = 'E';
    if (unpack_result(&entry, &verdict, result, &error))
        t->seen[job] = letters[verdict];
    entry_clear(&entry);
    return is_in_order && job + 1 != t->wanted;
}

static void release(void *context)
{
    if (((const trial *)context)->fails_at_end)
        _Exit(EXIT_FAILURE);
}

/* `groups` has a digit for each job: the first job of its group. */
static bool run_trial(trial *t, const char *groups, size_t workers, int64_t milliseconds)
{
    size_t firsts[MOST_JOBS];
    for (size_t i = 0; groups != NULL && groups[i] != '\0'; i++)
        firsts[i] = (size_t)(groups[i] - '0');
    const job_list jobs = {.count = strlen(t->script),
                           .most_workers = workers,
                           .milliseconds = milliseconds,
                           .groups = groups != NULL ? firsts : NULL,
                           .run = run,
                           .receive = receive,
                           .release = release,
                           .context = t};
    sl_error error;
    if (pipe(t->meeting) != 0)
        return false;
    const bool ok = run_jobs(&jobs, &error);
    close(t->meeting[0]);
    close(t->meeting[1]);
    return ok;
}

static void expect(const char *name, const char *script, const char *groups, const char *expected)
{
    for (size_t workers = 1; workers <= 9; workers *= 3) {
        trial t = {.script = script};
        const bool ok = run_trial(&t, groups, workers, 0);
        if (!tap_check(ok && strcmp(t.seen, expected) == 0, "%s, %zu at a time", name, workers))
            tap_note("saw %s", t.seen);
    }
}

int main(void)
{
    signal(SIGPIPE, SIG_IGN);
    expect("no jobs", "", NULL, "");
    expect("results come in order", "prrpprp", NULL, "PRRPPRP");
    expect("a killed job costs only its own result", "pkrkkp", NULL, "PEREEP");
    expect("so does one that exits", "xrx", NULL, "ERE");
    expect("a group shares a process", "ppp1032", "0121012", "PPPPPPP");
    expect("what was proved is run again after a death", "p0k1k3", "000000", "PPEPEP");
    expect("but not what was refuted", "rk0", "000", "REU");
    expect("a job that died supports nothing", "pk1", "000", "PEU");

    trial t = {.script = "wrs"};
    tap_check(run_trial(&t, NULL, 2, 0) && strcmp(t.seen, "PRP") == 0, "jobs run side by side");
    t = (trial){.script = "h"};
    tap_check(run_trial(&t, NULL, 2, 1) && strcmp(t.seen, "U") == 0, "a hung job is undecided");
    t = (trial){.script = "phh", .wanted = 1};
    tap_check(run_trial(&t, NULL, 3, 0) && strcmp(t.seen, "P") == 0, "the receiver can end a run");
    t = (trial){.script = "pr", .fails_at_end = true};
    tap_check(!run_trial(&t, NULL, 2, 0) && strcmp(t.seen, "PR") == 0,
              "a worker that fails after its last job fails the run, and loses no result");
    return tap_done();
}
