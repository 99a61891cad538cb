/* Small changes that make a rejected path feasible. They are only proposals: the repaired path is
 * certified like any other. */
#ifndef IMPORT_REPAIR_H
#define IMPORT_REPAIR_H

#include "certify/reader/path.h"

typedef struct {
    sl_angle theta;
    mpq_t threshold; /* to which t values are lifted */
    mpq_t size;      /* the factor less 1, or the most by which theta or any t moves; rounded up */
    size_t changed;  /* how many points or t values */
    bool moves_theta;
    bool is_surely_needed; /* if false, only a check of the path can tell */
} repair;

void repair_init(repair *plan);
void repair_clear(repair *plan);

/* Moves theta into [0, c/2], and lifts each t that is below the threshold. False if that is no
 * cure. */
bool repair_by_lifting(repair *plan, const sl_path *path);

/* Scales all points outward, by a little more than the least factor that floating point finds.
 * Each further `attempt`, from 0, leaves more margin. False if no factor is a cure. */
bool repair_by_scaling(repair *plan, const sl_path *path, int attempt);

/* The text of one of the path's numbers after the repair, or NULL if it stays. Release it with
 * sl_free. */
char *repaired_number(const repair *plan, const sl_path *path, size_t index);

/* Makes a fresh plan scale the points back, exactly. */
void repair_undo_scaling(repair *undo, const repair *plan);

#endif
