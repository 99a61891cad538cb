/* A point as a row of CSV, or as an entry of a report. */
#ifndef SWEEP_ROW_H
#define SWEEP_ROW_H

#include "src/report/report.h"
#include "src/sweep/point.h"

void row_header(FILE *stream);

/* Bounds are rounded outward to `digits` decimals. One that was not proved is left empty. */
void row_print(FILE *stream, const sweep_point *point, long digits);

void row_report(report *out, const sweep_point *point, long digits);

/* "arc A, lambda L". Release it with sl_free. */
char *row_name(const sweep_point *point);

#endif
