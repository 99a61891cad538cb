/* From a user's numbers to a certificate's text, its verdict and, if need be, a repair. */
#ifndef IMPORT_JOB_H
#define IMPORT_JOB_H

#include "src/import/repair.h"
#include "src/report/report.h"
#include "src/solve/writer.h"

typedef struct {
    sl_angle arc, theta;
    bool has_theta, may_repair;
    mpq_t most_repair;
    sl_check_options check;
} import_request;

typedef enum {
    REPAIR_NOT_NEEDED,
    REPAIR_APPLIED,
    REPAIR_OFFERED,
    REPAIR_TOO_LARGE,
    REPAIR_NOT_FOUND
} repair_outcome;

typedef struct {
    sl_certificate certificate;
    path_draft draft; /* its text, if it is proved */
    repair_outcome outcome;
    repair plan;
    bool is_checked; /* whether the certificate has the verdict on the user's path */
} import_job;

void import_job_init(import_job *job);
void import_job_clear(import_job *job);

/* Takes over the numbers, and leaves them empty. The certificate is that of the repaired path if
 * the outcome is REPAIR_APPLIED, else of the user's. */
bool import_job_run(import_job *job, sl_numbers *numbers, const import_request *request,
                    sl_error *error);

/* Says what was or could be repaired. */
void describe_repair(report_entry *entry, const import_job *job, const import_request *request);

#endif
