/* What an engine must find out about a path. This is all that the two engines have in common,
 * besides the reader: it holds results and does no geometry. */
#ifndef SL_PATH_FINDINGS_H
#define SL_PATH_FINDINGS_H

#include "certify/core/monitor.h"
#include "certify/reader/path.h"

/* Why a path is rejected. Where several apply, the first in this list. d = (c - 2*theta)/k. */
typedef enum {
    SL_FAULT_NONE,
    SL_FAULT_THETA_NEGATIVE,
    SL_FAULT_THETA_RIGHT_ANGLE, /* theta >= pi/2 */
    SL_FAULT_THETA_PAST_HALF,   /* theta > c/2 */
    SL_FAULT_STEP_TOO_WIDE,     /* k > 0 and d >= pi */
    SL_FAULT_THRESHOLD,         /* some t_i < tan(d/2), which is 0 when d = 0 */
    SL_FAULT_UNSEEN             /* part of [0, c] is never seen; for eps, k = 0 and theta < c/2 */
} sl_fault;

/* An arc that the path certainly never sees: all angles strictly between from.hi and to.lo. */
typedef struct {
    sl_enclosure from, to;
} sl_gap;

typedef struct {
    sl_verdict feasible;

    /* If proved: the quantities that the path's kind has. One that this precision could not
     * bound stays unknown. For k = 0, paper_bound is the average. */
    sl_enclosure quantity[SL_QUANTITY_COUNT];

    /* If refuted. */
    sl_fault fault;
    size_t first_short;     /* SL_FAULT_THRESHOLD: the least such i, from 1 */
    sl_enclosure shortfall; /* SL_FAULT_THRESHOLD: tan(d/2) - t_i for that i */

    /* Details of a refutation, which decide nothing. The Arb engine supplies them. */
    size_t short_count;           /* how many t_i are certainly short */
    sl_enclosure worst_shortfall; /* the most by which any is */
    sl_gap *gaps;                 /* in order of angle; the first SL_MAX_GAPS of gap_count */
    size_t gap_count;
    sl_enclosure unseen; /* the total length of all gaps */
} sl_findings;

enum { SL_MAX_GAPS = 10000 };

/* One attempt at a working precision of `prec` bits, on freshly initialised findings. What that
 * precision cannot settle stays undecided or unknown, and the caller tries again with more. As
 * prec grows, feasibility must be decided, exact ties included, and each width must tend to 0. */
typedef void sl_engine(sl_findings *findings, const sl_path *path, long prec,
                       const sl_monitor *monitor);

void sl_findings_init(sl_findings *findings);
void sl_findings_clear(sl_findings *findings);

/* Counts one more gap, and returns it to be filled in, or NULL past SL_MAX_GAPS. */
sl_gap *sl_findings_add_gap(sl_findings *findings);

/* How many gaps are listed. */
size_t sl_findings_listed_gaps(const sl_findings *findings);

#endif
