#include "src/import/job.h"

#include <mpfr.h>
#include <string.h>

#include "certify/core/memory.h"
#include "src/import/claims.h"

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

/* The path's text without claims, after the repair if `plan` is not NULL. */
static void write_draft(path_draft *draft, const sl_path *path, const repair *plan,
                        const char *comment)
{
    const bool is_eps = path->kind == SL_KIND_EPS;
    const sl_angle *theta = plan != NULL ? &plan->theta : &path->theta;
    draft_begin(draft, comment, &path->arc, is_eps ? theta : NULL, path->count);
    for (size_t i = 0; i < path->numbers.count; i++) {
        char *changed = plan != NULL ? repaired_number(plan, path, i) : NULL;
        const char *number = changed != NULL ? changed : sl_numbers_text(&path->numbers, i);
        text_append(&draft->text, number, strlen(number));
        text_append(&draft->text, is_eps || i % 2 == 1 ? "\n" : " ", 1);
        sl_free(changed);
    }
    text_appendf(&draft->text, "end\n");
}

static void reset(sl_certificate *certificate)
{
    sl_certificate_clear(certificate);
    sl_certificate_init(certificate);
}

/* Has the certificate reader read the path, so that all its limits hold. `path` may be the
 * certificate's own: a long path is never in memory more than twice. */
static bool load(sl_certificate *certificate, const sl_path *path, const repair *plan,
                 sl_error *error)
{
    path_draft draft = {0};
    write_draft(&draft, path, plan, NULL);
    reset(certificate);
    const bool ok = sl_certificate_parse(certificate, draft.text.data, draft.text.size, error);
    sl_free(draft.text.data);
    return ok;
}

/* To at least the decimals of the claims. */
static bool check(sl_certificate *certificate, const import_request *request, sl_error *error)
{
    sl_check_options options = request->check;
    options.digits = options.digits > CLAIM_DECIMALS ? options.digits : CLAIM_DECIMALS;
    return sl_certificate_check(certificate, &options, error);
}

/* Leaves the job with the repaired path if that is proved, and else with the user's. Scaling can be
 * undone, so the user's points need no memory meanwhile. */
static bool apply_plan(import_job *job, const import_request *request, sl_error *error)
{
    sl_certificate trial;
    sl_certificate_init(&trial);
    bool ok = load(&trial, &job->certificate.path, &job->plan, error);
    if (!ok) { /* the repaired numbers are past a limit */
        sl_certificate_clear(&trial);
        return true;
    }
    sl_numbers *points = request->has_theta ? NULL : &job->certificate.path.numbers;
    if (points != NULL) {
        sl_numbers_clear(points);
        *points = (sl_numbers){0};
    }
    ok = check(&trial, request, error);
    if (ok && trial.verdict == SL_PROVED) {
        const sl_certificate rejected = job->certificate;
        job->certificate = trial;
        trial = rejected;
        job->outcome = REPAIR_APPLIED;
    } else if (ok && points != NULL) {
        repair undo;
        repair_init(&undo);
        repair_undo_scaling(&undo, &job->plan);
        ok = load(&job->certificate, &trial.path, &undo, error);
        repair_clear(&undo);
        job->is_checked = false;
    }
    sl_certificate_clear(&trial);
    return ok;
}

static bool make_plan(import_job *job, const import_request *request, int attempt)
{
    repair_clear(&job->plan);
    repair_init(&job->plan);
    return request->has_theta ? repair_by_lifting(&job->plan, &job->certificate.path)
                              : repair_by_scaling(&job->plan, &job->certificate.path, attempt);
}

/* The first plan is made already. */
static bool seek_repair(import_job *job, const import_request *request, sl_error *error)
{
    const int attempts = request->has_theta ? 1 : SCALING_ATTEMPTS;
    for (int i = 0; i < attempts && job->outcome == REPAIR_NOT_FOUND; i++) {
        if (i > 0 && !make_plan(job, request, i))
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

static bool check_own_path(import_job *job, const import_request *request, sl_error *error)
{
    const bool ok = job->is_checked || check(&job->certificate, request, error);
    job->is_checked = true;
    return ok;
}

/* A check is by far the dearest step, so a path that surely needs its repair gets none. */
static bool decide(import_job *job, const import_request *request, sl_error *error)
{
    const bool has_plan = make_plan(job, request, 0);
    if (!has_plan || !job->plan.is_surely_needed) {
        if (!check_own_path(job, request, error))
            return false;
        if (job->certificate.path_result.findings.feasible == SL_PROVED)
            return true;
    }
    job->outcome = REPAIR_NOT_FOUND;
    if (has_plan && !seek_repair(job, request, error))
        return false;
    if (job->outcome == REPAIR_APPLIED)
        return true;
    const bool ok = check_own_path(job, request, error);
    if (job->certificate.verdict != SL_REFUTED)
        job->outcome = REPAIR_NOT_NEEDED;
    return ok;
}

static bool write_certificate(import_job *job, const import_request *request, sl_error *error)
{
    char *words = job->outcome == REPAIR_APPLIED ? repair_words(&job->plan, request) : NULL;
    char *comment = words != NULL ? text_format("Repaired on import by %s.", words) : NULL;
    write_draft(&job->draft, &job->certificate.path, NULL, comment);
    sl_free(comment);
    sl_free(words);
    return claim_proved_costs(&job->draft, &job->certificate, CLAIM_DECIMALS, error);
}

bool import_job_run(import_job *job, sl_numbers *numbers, const import_request *request,
                    sl_error *error)
{
    sl_path *path = &job->certificate.path;
    path->kind = request->has_theta ? SL_KIND_EPS : SL_KIND_POLYLINE;
    path->count = numbers->count / (request->has_theta ? 1 : 2);
    path->numbers = *numbers;
    *numbers = (sl_numbers){0};
    sl_angle_set(&path->arc, &request->arc);
    sl_angle_set(&path->theta, &request->theta);
    const bool ok =
        load(&job->certificate, path, NULL, error) && decide(job, request, error) &&
        (job->certificate.verdict != SL_PROVED || write_certificate(job, request, error));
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
