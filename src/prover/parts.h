/* Looking through the parts of an expression. */
#ifndef PROVER_PARTS_H
#define PROVER_PARTS_H

#include "certify/claims/expressions/rewrite.h"

/* All zeros is the empty list. Release `items` with sl_free. */
typedef struct {
    sl_expr *items;
    size_t count, capacity;
} sl_exprs;

void sl_exprs_append(sl_exprs *list, sl_expr e);

/* Appends, once each and inner ones first, the parts of e whose operation is among `ops`. Does
 * not look into the body of a binder, or the branches of an if. */
void sl_collect(sl_exprs *list, sl_expr e, uint64_t ops);

/* Rebuilds e from the inside out, bodies included, passing each part through `change`. */
sl_expr sl_transform(sl_expr e, sl_expr (*change)(sl_expr part, void *context), void *context);

/* By its form. */
bool sl_is_abs(sl_expr e);

#endif
