/* Rules that are derived from the kernel's. Like those, they take NULL and fail with NULL. */
#ifndef PROVER_DERIVED_H
#define PROVER_DERIVED_H

#include "src/prover/prover.h"

/* What a theorem, which may not be NULL, is about. */
static inline sl_expr sl_subject(sl_theorem theorem)
{
    return sl_statement_of(theorem).f;
}

/* The theorem, with exactly this domain, to which it must apply. */
sl_theorem sl_restricted(sl_theorem theorem, sl_domain domain);

sl_theorem sl_sum(sl_domain domain, sl_theorem a, sl_theorem b);
sl_theorem sl_product(sl_domain domain, sl_theorem a, sl_theorem b);
sl_theorem sl_quotient_of(sl_domain domain, sl_theorem a, sl_theorem nonzero);
sl_theorem sl_raised(sl_domain domain, sl_theorem a, int exponent);

/* On the theorem's own domain. */
sl_theorem sl_scaled(sl_theorem theorem, sl_expr number);
sl_theorem sl_negated(sl_theorem theorem);

/* How much of an expression an identity looks into. Each is tried after those before it. */
typedef enum { SL_BY_SUMS, SL_BY_ARITHMETIC, SL_BY_ROOTS, SL_BY_ANYTHING } sl_algebra;

/* The theorem's signs for f, which is identical to what it is about. Starts from `algebra`. */
sl_theorem sl_rearranged(sl_prover *prover, sl_expr f, sl_theorem theorem, sl_domain domain,
                         sl_algebra algebra);

/* e - form = 0. The theorem is NULL if the two are one expression. */
typedef struct {
    sl_expr form;
    sl_theorem equal;
} sl_equation;

/* The goal, from the same goal for an equal form of f. */
sl_attempt sl_by_equation(sl_prover *prover, const sl_goal *goal, sl_equation equation);

/* From e = first.form, and first.form = second.form. */
sl_equation sl_chained(sl_prover *prover, sl_expr e, sl_equation first, sl_equation second,
                       sl_domain domain);

/* From from - to = 0, that e equals sl_replace(e, from, to). */
sl_equation sl_replaced(sl_prover *prover, sl_expr e, sl_expr from, sl_expr to, sl_theorem equal,
                        sl_domain domain);

/* About f, from theorems on f with each operand in place of the maximum. */
sl_theorem sl_from_branches(sl_prover *prover, sl_expr f, sl_expr maximum,
                            const sl_theorem branches[2], sl_domain domain);

/* The theorem at a point that varies over the domain, once that is proved to be in its ranges. */
sl_theorem sl_instance(sl_prover *prover, sl_theorem general, const sl_tuple *point,
                       sl_domain domain);

/* Proves that the point is in the ranges, by the given prover's own fuel. */
bool sl_locate(sl_located *located, sl_prover *prover, const sl_tuple *point,
               const sl_ranges *ranges, sl_domain domain);

/* The point whose first `count` coordinates are the variables themselves. */
sl_tuple sl_same_variables(sl_pool *pool, int count);

#endif
