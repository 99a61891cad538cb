/* Walks over expressions: substitution, replacement and differentiation. */
#ifndef SL_CLAIMS_REWRITE_H
#define SL_CLAIMS_REWRITE_H

#include "certify/claims/expressions/expr.h"
#include "certify/claims/expressions/map.h"

/* A walk gives each part to its visitor once, but keeps those that have none of `ops` within. */
typedef struct sl_walk sl_walk;
typedef sl_expr sl_visitor(sl_walk *walk, sl_expr e);
struct sl_walk {
    uint64_t ops;
    sl_visitor *visitor;
    void *context;
    sl_map done;
};

/* Both take NULL for e. */
sl_expr sl_walk_over(sl_expr e, uint64_t ops, sl_visitor *visitor, void *context);
sl_expr sl_visit(sl_walk *walk, sl_expr e);

/* e with `a` for its first operand, and its others visited. */
sl_expr sl_rebuild(sl_walk *walk, sl_expr e, sl_expr a);

/* Enters e and its parts, where they have a partial operation within. Does not look into the
 * branches of an if, or the first operand of an operation among `closed`. */
void sl_enter_parts(sl_map *parts, sl_expr e, uint64_t closed);

/* The first variable that is not in the set. */
int sl_unused_variable(uint64_t variables);

/* Puts values[i] for each free variable i below `count`, all at once. NULL keeps a variable. */
sl_expr sl_substitute_all(sl_expr e, const sl_expr *values, int count);
sl_expr sl_substitute(sl_expr e, int variable, sl_expr value);

/* Puts `to` for the part `from`, except in the bodies of binders. */
sl_expr sl_replace(sl_expr e, sl_expr from, sl_expr to);

/* The body of a binder: at x, and `share` of the way through its range. */
sl_expr sl_body_of(sl_expr binder, sl_expr x);
sl_expr sl_body_at(sl_expr binder, sl_expr share);

/* On an interval of the variable where e is defined, the result is the derivative wherever it is
 * defined too; at an end, from within. Invalid for a binder that has no rule, such as a minimum. */
sl_expr sl_derivative(sl_expr e, int variable);

/* The same, but defined only at points where e is defined on both sides and differentiable. */
sl_expr sl_two_sided_derivative(sl_expr e, int variable);

#endif
