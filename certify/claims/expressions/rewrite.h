/* Walks over expressions: substitution, replacement and differentiation. */
#ifndef SL_CLAIMS_REWRITE_H
#define SL_CLAIMS_REWRITE_H

#include "certify/claims/expressions/expr.h"

/* All zeros is the empty list. Release `items` with sl_free. */
typedef struct {
    sl_expr *items;
    size_t count, capacity;
} sl_exprs;

void sl_exprs_append(sl_exprs *list, sl_expr e);

/* Appends, once each and inner ones first, the parts of e whose operation is among `ops`. Does
 * not look into the body of a binder, or the branches of an if. */
void sl_collect(sl_exprs *list, sl_expr e, uint64_t ops);

/* The first variable that is not in the set. */
int sl_unused_variable(uint64_t variables);

/* Puts values[i] for each free variable i below `count`, all at once. NULL keeps a variable. */
sl_expr sl_substitute_all(sl_expr e, const sl_expr *values, int count);
sl_expr sl_substitute(sl_expr e, int variable, sl_expr value);

/* Puts `to` for the part `from`, except in the bodies of binders. */
sl_expr sl_replace(sl_expr e, sl_expr from, sl_expr to);

/* Rebuilds e from the inside out, bodies included, passing each part through `change`. */
sl_expr sl_transform(sl_expr e, sl_expr (*change)(sl_expr part, void *context), void *context);

/* The body of a binder, with its variable `share` of the way through its range. */
sl_expr sl_body_at(sl_expr binder, sl_expr share);

/* False only if e is continuous in these variables, on the set where it is defined. */
bool sl_may_jump(sl_expr e, uint64_t variables);

/* Whether e is a whole number below 2^SL_WHOLE_BITS in size. */
bool sl_get_whole(slong *n, sl_expr e);

/* A sum or product whose ends are such numbers, term by term. Anything else stays as it is. */
sl_expr sl_write_out(sl_expr series);

/* On an interval of the variable where e is defined, the result is the derivative wherever it is
 * defined too; at an end, from within. Invalid for a binder that has no rule, such as a minimum. */
sl_expr sl_derivative(sl_expr e, int variable);

/* The same, but defined only at points where e is defined on both sides and differentiable. */
sl_expr sl_two_sided_derivative(sl_expr e, int variable);

#endif
