#include "src/audit/jobs.h"

#include <errno.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>

#include "certify/core/memory.h"
#include "src/audit/result.h"
#include "src/audit/worker.h"

#define NO_JOB SIZE_MAX

typedef struct {
    size_t next; /* in its group, or NO_JOB */
    bool is_done;
    bool is_proved; /* so that later jobs of its group may rest on it */
    json_t *result; /* from when it is done until it is received */
} job_state;

typedef struct {
    const job_list *jobs;
    job_state *states;
    size_t started;  /* every group that begins before this job was given to a worker */
    size_t received; /* the next job for the receiver */
    size_t worker_count;
    worker *workers;
    size_t *in_hand;      /* each worker's job, or NO_JOB */
    struct pollfd *polls; /* for each worker */
    bool has_failed;      /* a worker ended badly after its last job */
    sl_error *error;
} schedule;

static size_t group_of(const job_list *jobs, size_t job)
{
    return jobs->groups != NULL ? jobs->groups[job] : job;
}

static job_state *link_groups(const job_list *jobs)
{
    job_state *states = sl_allocate(jobs->count, sizeof *states);
    size_t *last = sl_allocate(jobs->count, sizeof *last);
    for (size_t job = 0; job < jobs->count; job++) {
        const size_t group = group_of(jobs, job);
        states[job].next = NO_JOB;
        if (group != job)
            states[last[group]].next = job;
        last[group] = job;
    }
    sl_free(last);
    return states;
}

/* The first job of the first group that no worker has had, or NO_JOB. */
static size_t waiting_group(schedule *s)
{
    while (s->started < s->jobs->count && group_of(s->jobs, s->started) != s->started)
        s->started++;
    return s->started < s->jobs->count ? s->started : NO_JOB;
}

/* The first job of the group, from `job` on, that is yet to be done or that others may rest on.
 * NO_JOB if all from there on are done. */
static size_t job_to_run(const schedule *s, size_t job)
{
    size_t first_proved = NO_JOB;
    for (; job != NO_JOB && s->states[job].is_done; job = s->states[job].next)
        if (first_proved == NO_JOB && s->states[job].is_proved)
            first_proved = job;
    return job != NO_JOB && first_proved != NO_JOB ? first_proved : job;
}

/* Starts the worker if it is stopped. */
static bool assign(schedule *s, size_t w, size_t job)
{
    if (s->workers[w].channel == NULL &&
        !worker_start(s->workers, s->worker_count, w, s->jobs, s->error))
        return false;
    worker_send(&s->workers[w], job);
    s->in_hand[w] = job;
    return true;
}

/* Gives a group to each idle worker. If the system allows fewer processes than were asked for, the
 * work goes on with those. Fails if that leaves a group waiting and nobody at work. */
static bool hand_out_groups(schedule *s)
{
    bool is_any_busy = false, can_start = true;
    for (size_t w = 0; w < s->worker_count; w++) {
        const bool is_running = s->workers[w].channel != NULL;
        if (s->in_hand[w] == NO_JOB && waiting_group(s) == NO_JOB) {
            if (is_running && !worker_dismiss(&s->workers[w], s->error))
                s->has_failed = true;
        } else if (s->in_hand[w] == NO_JOB && (is_running || can_start)) {
            if (assign(s, w, s->started))
                s->started++;
            else
                can_start = false;
        }
        is_any_busy = is_any_busy || s->in_hand[w] != NO_JOB;
    }
    return is_any_busy || can_start;
}

/* Takes the worker's result, and goes on with its group. */
static bool collect(schedule *s, size_t w)
{
    const size_t job = s->in_hand[w];
    job_state *state = &s->states[job];
    json_t *result = worker_receive(&s->workers[w]);
    state->is_proved = result_is_proved(result);
    if (state->is_done)
        json_decref(result); /* it ran again only for the sake of later jobs */
    else
        state->result = result;
    state->is_done = true;
    s->in_hand[w] = NO_JOB;

    const bool has_memory = s->workers[w].channel != NULL;
    const size_t next = job_to_run(s, has_memory ? state->next : group_of(s->jobs, job));
    return next == NO_JOB || assign(s, w, next);
}

static bool collect_ready(schedule *s)
{
    for (size_t w = 0; w < s->worker_count; w++) {
        const int descriptor = s->in_hand[w] != NO_JOB ? fileno(s->workers[w].channel) : -1;
        s->polls[w] = (struct pollfd){.fd = descriptor, .events = POLLIN};
    }
    if (poll(s->polls, (nfds_t)s->worker_count, -1) < 0)
        return errno == EINTR ||
               sl_fail(s->error, 0, "cannot wait for the prover: %s", strerror(errno));
    for (size_t w = 0; w < s->worker_count; w++)
        if (s->polls[w].revents != 0 && !collect(s, w))
            return false;
    return true;
}

/* Returns false if the receiver wants no more. */
static bool deliver_ready(schedule *s)
{
    bool wanted = true;
    for (; wanted && s->received < s->jobs->count && s->states[s->received].is_done;
         s->received++) {
        job_state *state = &s->states[s->received];
        wanted = s->jobs->receive(s->jobs->context, s->received, state->result);
        json_decref(state->result);
        state->result = NULL;
    }
    return wanted;
}

static bool run_schedule(schedule *s)
{
    while (hand_out_groups(s)) {
        if (!deliver_ready(s) || s->received == s->jobs->count)
            return !s->has_failed;
        if (!collect_ready(s))
            break;
    }
    deliver_ready(s);
    return false;
}

/* poll refuses a list that is longer than the limit on open files. Half of that limit leaves room
 * for the files that are open already. */
static size_t count_workers(const job_list *jobs)
{
    const size_t wanted = jobs->most_workers < jobs->count ? jobs->most_workers : jobs->count;
    const long room = sysconf(_SC_OPEN_MAX) / 2;
    return room > 0 && (size_t)room < wanted ? (size_t)room : wanted;
}

bool run_jobs(const job_list *jobs, sl_error *error)
{
    const size_t count = count_workers(jobs);
    schedule s = {.jobs = jobs,
                  .states = link_groups(jobs),
                  .worker_count = count,
                  .workers = sl_allocate(count, sizeof(worker)),
                  .in_hand = sl_allocate(count, sizeof(size_t)),
                  .polls = sl_allocate(count, sizeof(struct pollfd)),
                  .error = error};
    for (size_t w = 0; w < count; w++)
        s.in_hand[w] = NO_JOB;
    const bool ok = run_schedule(&s);
    for (size_t w = 0; w < count; w++)
        if (s.workers[w].channel != NULL)
            worker_kill(&s.workers[w]);
    for (size_t job = s.received; job < jobs->count; job++)
        json_decref(s.states[job].result);
    sl_free(s.states);
    sl_free(s.workers);
    sl_free(s.in_hand);
    sl_free(s.polls);
    return ok;
}
