/* An unseen arc, from balls into the findings. */
#ifndef SL_ENGINE_ARB_GAP_H
#define SL_ENGINE_ARB_GAP_H

#include "certify/core/ball.h"
#include "certify/path/findings.h"

/* Also adds the gap's length to `total`. */
static inline void sl_arb_record_gap(sl_findings *findings, arb_t total, const arb_t from,
                                     const arb_t to, slong prec)
{
    sl_gap *gap = sl_findings_add_gap(findings);
    if (gap != NULL) {
        sl_enclosure_set_ball(&gap->from, from);
        sl_enclosure_set_ball(&gap->to, to);
    }
    arb_add(total, total, to, prec);
    arb_sub(total, total, from, prec);
}

#endif
