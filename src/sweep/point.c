#include "src/sweep/point.h"

#include <string.h>

#include "certify/core/memory.h"
#include "src/cli/diagnostics.h"
#include "src/cli/files.h"
#include "src/optimum/gap.h"

/* Initialises the certificate, and leaves it so unless the stored one will do. */
static bool reuse(sl_certificate *certificate, sweep_point *point, stored_kind kind,
                  const sl_check_options *options)
{
    point_file *file = &point->files[kind];
    sl_certificate_init(certificate);
    if (file->name == NULL)
        return false;
    const store_outcome outcome =
        store_load(certificate, file->name, &point->request, kind, options, &file->cause);
    file->replaces = outcome == STORE_UNFIT;
    if (file->replaces) {
        sl_certificate_clear(certificate);
        sl_certificate_init(certificate);
    }
    return outcome == STORE_PROVED;
}

static exit_status find_path(sl_certificate *certificate, sweep_point *point,
                             const sl_check_options *options)
{
    path_draft draft = {0};
    double budget_weight;
    exit_status status = STATUS_ERROR;
    if (request_draft(&draft, &budget_weight, &point->request, 0, NULL, &point->failure) &&
        draft_certify(certificate, &draft, options, &point->failure)) {
        status = report_status(certificate->verdict);
        sl_error_set(&point->failure, 0, "the path is %s", sl_verdict_name(certificate->verdict));
    }
    if (status == STATUS_PROVED)
        point->files[STORED_PATH].text = draft.text.data;
    else
        sl_free(draft.text.data);
    return status;
}

static exit_status prove_path(sweep_point *point, const sl_check_options *options)
{
    sl_certificate certificate;
    const exit_status status = reuse(&certificate, point, STORED_PATH, options)
                                   ? STATUS_PROVED
                                   : find_path(&certificate, point, options);
    if (status == STATUS_PROVED) {
        const sl_enclosure *proved = certificate.path_result.findings.quantity;
        sl_enclosure_set(&point->value[POINT_WORST], &proved[SL_WORST]);
        sl_enclosure_set(&point->value[POINT_AVERAGE], &proved[SL_AVERAGE]);
        sl_enclosure_set(&point->value[POINT_PAPER_BOUND], &proved[SL_PAPER_BOUND]);
        sl_enclosure_set(&point->value[POINT_THETA], &proved[SL_THETA]);
        weighted_cost(&point->value[POINT_COST], &certificate, point->request.lambda);
        sl_angle_set(&point->theta, &certificate.path.theta);
        point->k = certificate.path.count;
    }
    sl_certificate_clear(&certificate);
    return status;
}

static exit_status prove_gap(sweep_point *point, const sl_check_options *options)
{
    const solve_request *request = &point->request;
    const sl_check_options as_stated = {.engines = options->engines};
    sl_enclosure *value = point->value;
    exit_status status = STATUS_PROVED;
    sl_certificate certificate;
    if (reuse(&certificate, point, STORED_OPTIMUM, &as_stated))
        sl_enclosure_set(&value[POINT_OPTIMUM], sl_certificate_quantity(&certificate, "value"));
    else
        status = prove_lower_bound(&value[POINT_OPTIMUM], &point->files[STORED_OPTIMUM].text,
                                   &request->arc, request->lambda, options, &point->failure);
    sl_certificate_clear(&certificate);
    if (status != STATUS_PROVED)
        return status;
    return enclose_gap(&value[POINT_GAP], &value[POINT_COST], &value[POINT_OPTIMUM],
                       &point->failure);
}

sweep_point *point_compute(const sweep_grid *grid, size_t index, const char *folder,
                           const sl_check_options *options)
{
    sweep_point *point = sl_allocate(1, sizeof *point);
    request_init(&point->request, 0);
    grid_request(&point->request, grid, index);
    sl_angle_init(&point->theta);
    for (point_value i = 0; i < POINT_VALUES; i++)
        sl_enclosure_init(&point->value[i]);
    for (stored_kind kind = 0; folder != NULL && kind < STORED_KINDS; kind++)
        point->files[kind].name = store_file_name(folder, &point->request, kind, options->digits);
    point->status = prove_path(point, options);
    if (point->status == STATUS_PROVED)
        point->status = prove_gap(point, options);
    return point;
}

static void warn_of_replacement(const point_file *file)
{
    sl_error warning;
    sl_error_set(&warning, file->cause.line, "not reused, but made again: %.350s",
                 file->cause.message);
    complain_about(file->name, &warning);
}

void point_save(sweep_point *point)
{
    for (stored_kind kind = 0; kind < STORED_KINDS; kind++) {
        const point_file *file = &point->files[kind];
        if (file->name == NULL || file->text == NULL)
            continue;
        if (file->replaces)
            warn_of_replacement(file);
        sl_error error;
        if (!write_file(file->name, file->text, strlen(file->text), &error)) {
            point->status = STATUS_ERROR;
            sl_error_set(&point->failure, 0, "%.200s: %.150s", strrchr(file->name, '/') + 1,
                         error.message);
        }
    }
}

void point_free(sweep_point *point)
{
    request_clear(&point->request);
    sl_angle_clear(&point->theta);
    for (point_value i = 0; i < POINT_VALUES; i++)
        sl_enclosure_clear(&point->value[i]);
    for (stored_kind kind = 0; kind < STORED_KINDS; kind++) {
        sl_free(point->files[kind].name);
        sl_free(point->files[kind].text);
    }
    sl_free(point);
}
