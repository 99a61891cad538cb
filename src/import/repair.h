/* Small changes that make a rejected path feasible. They are only proposals: the repaired path is
 * certified like any other. */
#ifndef IMPORT_REPAIR_H
#define IMPORT_REPAIR_H

#include "certify/reader/path.h"

typedef struct {
    sl_numbers numbers; /* of the repaired path */
    sl_angle theta;
    mpq_t size;     /* the factor less 1, or the most by which theta or any t moves; rounded up */
    size_t changed; /* how many points or t values */
    bool moves_theta;
} repair;

void repair_init(repair *plan);
void repair_clear(repair *plan);

/* Moves theta into [0, c/2], and lifts each t that is below the threshold. False if that is no
 * cure. */
bool repair_by_lifting(repair *plan, const sl_path *path);

/* Scales all points outward, by a little more than the least factor that floating point finds.
 * Each further `attempt`, from 0, leaves more margin. False if no factor is a cure. */
bool repair_by_scaling(repair *plan, const sl_path *path, int attempt);

#endif
