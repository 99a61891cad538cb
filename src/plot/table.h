/* A table that `shoreline sweep` wrote, as numbers to draw. It is read, not checked again. */
#ifndef PLOT_TABLE_H
#define PLOT_TABLE_H

#include <stdio.h>

#include "certify/core/error.h"

typedef enum {
    COLUMN_ARC,
    COLUMN_LAMBDA,
    COLUMN_THETA,
    COLUMN_WORST,
    COLUMN_AVERAGE,
    COLUMN_OPTIMUM,
    COLUMNS
} table_column;

typedef struct {
    double value[COLUMNS];
    long agents; /* N if the column arc_exact is 2*pi/N, else 0 */
} table_row;

/* All zeros is empty. */
typedef struct {
    table_row *rows; /* the proved ones, in order of `axis` */
    size_t count, capacity;
    size_t failed;     /* rows left out */
    table_column axis; /* COLUMN_LAMBDA if that varies, and otherwise COLUMN_ARC */
} sweep_table;

/* Whether the file starts as a table does, and not as a certificate. Leaves the stream anywhere. */
bool looks_like_table(FILE *stream);

/* Takes the encodings, separators and numbers that import does. Succeeds only with at least one
 * row. */
bool table_read(sweep_table *table, FILE *stream, sl_error *error);
void table_clear(sweep_table *table);

#endif
