/* Domains made from others, with the proofs that the kernel asks for. NULL if those fail. */
#ifndef PROVER_DOMAINS_H
#define PROVER_DOMAINS_H

#include "src/prover/prover.h"

/* sl_in_order for a range that would come after the first `variable` ones. */
sl_attempt sl_prove_in_order(sl_prover *prover, const sl_range *range, sl_domain domain,
                             int variable);

/* With one more variable. */
sl_domain sl_with_range(sl_prover *prover, sl_domain domain, sl_range range);
sl_domain sl_with_unit_range(sl_prover *prover, sl_domain domain, bool open);

typedef enum { SL_CUT_IN_BOTH, SL_CUT_NOT_BELOW, SL_CUT_NOT_ABOVE } sl_cut_side;

/* The parts up to `cut`, and from it. False if the cut is not shown to lie in the range. */
bool sl_split(sl_domain parts[2], sl_prover *prover, sl_domain domain, int variable, sl_expr cut,
              sl_cut_side where);

/* An end of one range at which a later range has no width. */
typedef struct {
    int variable;
    sl_side side;
    sl_theorem empty;    /* the width is 0 on that face */
    sl_theorem in_order; /* the earlier range still has a point without that end */
} sl_empty_end;

/* Whether `width` is 0 at the closed end that `end` names; if so, fills in the theorems. */
bool sl_find_empty_end(sl_empty_end *end, sl_prover *prover, sl_expr width, sl_domain domain);

#endif
