/* Exact identities. */
#ifndef SL_CLAIMS_EXACT_H
#define SL_CLAIMS_EXACT_H

#include "certify/claims/expressions/expr.h"

/* True only if e is zero wherever it is defined. False proves nothing. The parts in `opaque` are
 * taken as unknowns, which saves work and can only lose a proof. */
bool sl_is_identically_zero(sl_expr e, const sl_expr *opaque, size_t count);

#endif
