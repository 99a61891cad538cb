/* An EPS certificate as a theorem in Coq, which proofs/coq/Upper/Check.v proves by computation.
 * Only numbers that were read and printed again go into the text, and none of the user's words. */
#ifndef COQ_THEOREM_H
#define COQ_THEOREM_H

#include "certify/path/check.h"

/* Whether the theorem states this claim: it bounds the worst or the average cost from above. */
bool coq_states_claim(const sl_bound_claim *claim);

/* The claim as in a certificate, without the keyword. Release it with sl_free. */
char *coq_claim_text(const sl_bound_claim *claim);

/* The whole file, for a path whose `result` is proved. Release it with sl_free. */
char *coq_theorem_text(const sl_path *path, const sl_path_result *result);

#endif
