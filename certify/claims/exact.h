/* Exact identities. */
#ifndef SL_CLAIMS_EXACT_H
#define SL_CLAIMS_EXACT_H

#include "certify/claims/expr.h"

/* True only if e is zero wherever it is defined. False proves nothing. */
bool sl_is_identically_zero(sl_expr e);

#endif
