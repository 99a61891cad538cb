/* The circle, cut at every mark into open cells. Each vertex sees a cell wholly or not at all, so
 * once the marks are in their exact order, coverage is a matter of integers. Cell i lies between
 * the marks of rank i and i + 1. */
#ifndef SL_ENGINE_ARB_CELLS_H
#define SL_ENGINE_ARB_CELLS_H

#include "certify/engine_arb/marks.h"

typedef struct {
    size_t mark_count;
    sl_view *views;      /* by vertex */
    arb_ptr angles;      /* by mark */
    size_t *ranks;       /* by mark; equal angles share a rank */
    size_t *marks;       /* by rank: one mark that has it */
    size_t count;        /* cells within [0, c] */
    size_t *next_unseen; /* by cell: itself if unseen, else a later cell */
} sl_cells;

/* False if this precision cannot order the marks. Clear the cells anyway. */
bool sl_cells_init(sl_cells *cells, const sl_path *path, slong prec, const sl_monitor *monitor);
void sl_cells_clear(sl_cells *cells);

/* Makes every cell unseen, as at the start. */
void sl_cells_forget(sl_cells *cells);

/* Finds the first run [*first, *end) of unseen cells within [from, to) and within [0, c], and
 * marks it seen. False if there is none. */
bool sl_cells_take_run(size_t *first, size_t *end, sl_cells *cells, size_t from, size_t to);

#endif
