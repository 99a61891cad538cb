/* Branch and bound. */
#ifndef SL_CLAIMS_SCAN_H
#define SL_CLAIMS_SCAN_H

#include "certify/claims/prover.h"

/* A proper part of a goal's domain. */
typedef struct {
    sl_domain domain;
    bool unbounded; /* whether ball arithmetic failed to bound f somewhere in it */
} sl_region;

/* All zeros is the empty list. Release `items` with sl_free. */
typedef struct {
    sl_region *items;
    size_t count;
} sl_regions;

/* Tries about `most_boxes` boxes. If that is undecided, the goal holds outside the regions. */
sl_verdict sl_scan(sl_regions *open, sl_prover *prover, const sl_goal *goal, size_t most_boxes);

#endif
