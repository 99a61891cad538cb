/* The store of nodes itself. Nothing outside certify/claims may include this. */
#ifndef SL_CLAIMS_POOL_H
#define SL_CLAIMS_POOL_H

#include "certify/claims/expressions/expr.h"

/* Frees all but the first `count` nodes. */
void sl_pool_truncate(sl_pool *pool, size_t count);

/* Records the limit, and returns the invalid expression. */
sl_expr sl_pool_fail(sl_pool *pool, const char *limit);

/* The one node with these parts, as they are; invalid unless they have a meaning. */
sl_expr sl_intern(sl_pool *pool, sl_op op, int index, sl_expr a, sl_expr b, sl_expr c);
sl_expr sl_number(sl_pool *pool, const fmpq_t offset, const fmpq_t pis);

#endif
