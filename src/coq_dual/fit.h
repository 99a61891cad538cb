/* One polynomial that stays just below b at lambda = 0, for the proofs in proofs/coq/Lower/.
 * Nothing here is trusted: Coq checks all that it needs of the result. */
#ifndef COQ_DUAL_FIT_H
#define COQ_DUAL_FIT_H

#include <arb_poly.h>

/* The variable is x = u/middle - 1, where middle is this many hundredths: just over pi. */
enum { DUAL_MIDDLE_HUNDREDTHS = 315 };

/* Sets g such that u^3 * g(x) is a primitive of q on the whole circle, at the weight w(u) = u.
 * Only the midpoints are meant. */
void fit_dual(arb_poly_t g);

#endif
