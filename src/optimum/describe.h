/* What a checked certificate of kind optimum looks like in a report. */
#ifndef OPTIMUM_DESCRIBE_H
#define OPTIMUM_DESCRIBE_H

#include "certify/optimum/check.h"
#include "src/report/report.h"

void describe_optimum(report_entry *entry, const sl_optimum *optimum,
                      const sl_optimum_result *result, long digits);

#endif
