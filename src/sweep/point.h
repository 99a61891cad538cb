/* One point of a sweep: a certified path beside a certified lower bound. */
#ifndef SWEEP_POINT_H
#define SWEEP_POINT_H

#include "src/sweep/grid.h"
#include "src/sweep/store.h"

typedef enum {
    POINT_WORST,
    POINT_AVERAGE,
    POINT_OPTIMUM,
    POINT_COST,
    POINT_GAP,
    POINT_PAPER_BOUND,
    POINT_THETA,
    POINT_VALUES
} point_value;

/* A certificate that belongs in the folder. */
typedef struct {
    char *name;    /* NULL without a folder */
    char *text;    /* NULL unless it is proved and has yet to be written */
    bool replaces; /* an unfit file, for this cause: */
    sl_error cause;
} point_file;

typedef struct {
    solve_request request;
    exit_status status;
    sl_error failure; /* unless the status is STATUS_PROVED */
    sl_angle theta;
    size_t k; /* of the path: 0 for the straight segment */
    sl_enclosure value[POINT_VALUES];
    point_file files[STORED_KINDS];
} sweep_point;

/* Solves and proves a point, or re-checks what `folder` holds for it. `folder` may be NULL. Writes
 * and prints nothing, and is safe from several threads. */
sweep_point *point_compute(const sweep_grid *grid, size_t index, const char *folder,
                           const sl_check_options *options);

/* Writes the new certificates, with a warning for each that replaces one. A failure is the point's.
 */
void point_save(sweep_point *point);

void point_free(sweep_point *point);

#endif
