#include "src/import/job.h"

#include <mpfr.h>
#include <string.h>

#include "certify/core/memory.h"

enum { CLAIM_DECIMALS = 10, SCALING_ATTEMPTS = 4, SIZE_TEXT = 32 };

void import_job_init(import_job *job)
{
    *job = (import_job){0};
    sl_certificate_init(&job->certificate);
    repair_init(&job->plan);
}

void import_job_clear(import_job *job)
{
    sl_free(job->draft.text.data);
    sl_certificate_clear(&job->certificate);
    repair_clear(&job->plan);
}

/* A repair's size has three digits, so this is exact. */
static void format_size(char text[SIZE_TEXT], const mpq_t size)
{
    MPFR_DECL_INIT(value, 64);
    mpfr_set_q(value, size, MPFR_RNDN);
    mpfr_snprintf(text, SIZE_TEXT, "%.6Rg", value);
}

static char *repair_words(const repair *plan, const import_request *request)
{
    char size[SIZE_TEXT];
    format_size(size, plan->size);
    if (!request->has_theta)
        return text_format("scaling all points by 1 + %s", size);
    if (plan->changed == 0)
        return text_format("moving theta into its range, by at most %s", size);
    return text_format("%slifting %zu of the t values to the threshold, by at most %s",
                       plan->moves_theta ? "moving theta into its range and " : "", plan->changed,
                       size);
}

/* With claim lines if the path is feasible, and then only. */
static bool write_draft(import_job *job, const sl_numbers *numbers, const sl_angle *theta,
                        const char *comment, const import_request *request, sl_error *error)
{
    const size_t width = request->has_theta ? 1 : 2;
    text_buffer *text = &job->draft.text;
    draft_begin(&job->draft, comment, &request->arc, request->has_theta ? theta : NULL,
                numbers->count / width);
    for (size_t i = 0; i < numbers->count; i++) {
        const char *number = sl_numbers_text(numbers, i);
        text_append(text, number, strlen(number));
        text_append(text, (i + 1) % width == 0 ? "\n" : " ", 1);
    }
    text_appendf(text, "end\n");
    const size_t claims_at = job->draft.claims_at;
    const bool ok = draft_claim_costs(&job->draft, CLAIM_DECIMALS, request->check.monitor, error);
    job->has_claims = job->draft.claims_at > claims_at;
    return ok;
}

/* Replaces the job's draft if the plan gives a path that is proved. */
static bool apply_plan(import_job *job, const import_request *request, sl_error *error)
{
    import_job trial;
    import_job_init(&trial);
    char *words = repair_words(&job->plan, request);
    char *comment = text_format("Repaired on import by %s.", words);
    const bool ok =
        write_draft(&trial, &job->plan.numbers, &job->plan.theta, comment, request, error) &&
        (!trial.has_claims ||
         draft_certify(&trial.certificate, &trial.draft, &request->check, error));
    if (ok && trial.certificate.verdict == SL_PROVED) {
        const import_job rejected = *job;
        *job = (import_job){trial.draft, trial.certificate, REPAIR_APPLIED, rejected.plan, true};
        trial.draft = rejected.draft;
        trial.certificate = rejected.certificate;
    }
    sl_free(comment);
    sl_free(words);
    import_job_clear(&trial);
    return ok;
}

static bool seek_repair(import_job *job, const import_request *request, sl_error *error)
{
    const int attempts = request->has_theta ? 1 : SCALING_ATTEMPTS;
    job->outcome = REPAIR_NOT_FOUND;
    for (int i = 0; i < attempts && job->outcome == REPAIR_NOT_FOUND; i++) {
        const sl_path *path = &job->certificate.path;
        repair_clear(&job->plan);
        repair_init(&job->plan);
        if (!(request->has_theta ? repair_by_lifting(&job->plan, path)
                                 : repair_by_scaling(&job->plan, path, i)))
            break;
        if (mpq_cmp(job->plan.size, request->most_repair) > 0)
            job->outcome = REPAIR_TOO_LARGE;
        else if (!request->may_repair)
            job->outcome = REPAIR_OFFERED;
        else if (!apply_plan(job, request, error))
            return false;
    }
    return true;
}

/* Both engines check the user's own path only if that is the one to be reported. */
static bool run(import_job *job, const sl_numbers *numbers, const import_request *request,
                sl_error *error)
{
    const text_buffer *text = &job->draft.text;
    if (!write_draft(job, numbers, &request->theta, NULL, request, error) ||
        !sl_certificate_parse(&job->certificate, text->data, text->size, error) ||
        (!job->has_claims && !seek_repair(job, request, error)))
        return false;
    if (job->outcome == REPAIR_APPLIED)
        return true;
    const bool ok = sl_certificate_check(&job->certificate, &request->check, error);
    if (job->certificate.verdict != SL_REFUTED)
        job->outcome = REPAIR_NOT_NEEDED;
    return ok;
}

bool import_job_run(import_job *job, const sl_numbers *numbers, const import_request *request,
                    sl_error *error)
{
    const bool ok = run(job, numbers, request, error);
    error->line = 0; /* it would count the draft's lines, not the user's */
    return ok;
}

void describe_repair(report_entry *entry, const import_job *job, const import_request *request)
{
    static const char *const states[] = {[REPAIR_APPLIED] = "applied",
                                         [REPAIR_OFFERED] = "offered",
                                         [REPAIR_TOO_LARGE] = "too large"};
    if (job->outcome == REPAIR_NOT_FOUND)
        entry_line(entry, "No small change was found that makes the path feasible.");
    if (job->outcome == REPAIR_NOT_FOUND || job->outcome == REPAIR_NOT_NEEDED)
        return;
    char size[SIZE_TEXT], limit[SIZE_TEXT], *words = repair_words(&job->plan, request);
    format_size(size, job->plan.size);
    format_size(limit, request->most_repair);
    if (job->outcome == REPAIR_APPLIED)
        entry_line(entry, "REPAIRED by %s. The results are for the repaired path.", words);
    else if (job->outcome == REPAIR_OFFERED)
        entry_line(entry, "It misses narrowly: --repair would mend it by %s.", words);
    else
        entry_line(entry, "It would take %s. That is too much for --repair (--max-repair is %s).",
                   words, limit);
    json_object_set_new(entry->object, "repair",
                        json_pack("{s:s, s:s, s:s, s:I}", "status", states[job->outcome], "method",
                                  request->has_theta ? "lift" : "scale", "size", size, "changed",
                                  (json_int_t)job->plan.changed));
    sl_free(words);
}
