/* Branch and bound, which finds the steps for sl_rule_boxes. */
#ifndef PROVER_SCAN_H
#define PROVER_SCAN_H

#include "src/prover/prover.h"

typedef struct {
    /* What is left open. The caller fills in a theorem for each. */
    sl_box_part *parts;
    bool *unbounded; /* for each, whether ball arithmetic failed to bound f somewhere in it */
    size_t part_count;
    /* private */
    struct sl_scan_node *nodes;
    size_t node_count, capacity;
    slong prec;
} sl_scan;

/* Tries about `most_boxes` boxes. False if the goal seems to fail, at the prover's suspect. Clear
 * the scan either way. */
bool sl_scan_run(sl_scan *scan, sl_prover *prover, const sl_goal *goal, size_t most_boxes);

/* The goal, once each part has its theorem. */
sl_theorem sl_scan_finish(const sl_scan *scan, sl_prover *prover, const sl_goal *goal);

void sl_scan_clear(sl_scan *scan);

#endif
