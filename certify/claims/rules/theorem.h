/* Domains and theorems. Only the functions of this folder can make either, and each checks all
 * that it needs, so whatever a search passes to them, what it gets is true.
 *
 * Each of those functions takes NULL for any domain or theorem, and returns NULL if a premise is
 * missing or a condition fails. A premise may be a theorem on a domain that is known to be larger.
 * docs/method-claims.md proves each rule. */
#ifndef SL_CLAIMS_THEOREM_H
#define SL_CLAIMS_THEOREM_H

#include "certify/claims/enclosures/cube.h"

/* Owns the domains and theorems. Those of one kernel mean nothing to another. */
typedef struct sl_kernel sl_kernel;

/* Ranges that are proper, with any conditions: sl_in_order holds for each range wherever the
 * variables before it are in theirs. No end may jump. So the ranges hold a point, and are
 * connected. */
typedef const struct sl_proper_domain *sl_domain;

/* That a condition holds at every point of a domain: f is defined, and has one of some signs. */
typedef const struct sl_true_statement *sl_theorem;

sl_kernel *sl_kernel_new(sl_pool *pool);
void sl_kernel_free(sl_kernel *kernel);

/* Whether every rule now fails: it has run out of room, or Arb and MPFI have disagreed. */
bool sl_kernel_has_stopped(const sl_kernel *kernel);
bool sl_engines_disagreed(const sl_kernel *kernel);

/* These four do not take NULL. */
const sl_ranges *sl_ranges_of(sl_domain domain);
sl_domain sl_domain_of(sl_theorem theorem);
sl_condition sl_statement_of(sl_theorem theorem);
bool sl_is_confirmed(sl_theorem theorem); /* MPFI confirmed each enclosure that it rests on */

/* Whether one domain is known to lie in the other: by their form, or by how it was made. The outer
 * one may have fewer variables. */
bool sl_is_within(sl_domain domain, sl_domain outer_domain);

/* Whether the domain is within the theorem's. */
bool sl_applies(sl_theorem theorem, sl_domain domain);

/* Whether it applies, and says at least this. */
bool sl_shows(sl_theorem theorem, sl_domain domain, sl_condition condition);

/* ---- Domains. "Before" a variable is the prefix of the ranges before it. */

/* The one point that has no coordinates. */
sl_domain sl_no_variables(sl_kernel *kernel);

/* The first `count` ranges, without conditions. */
sl_domain sl_domain_prefix(sl_domain domain, int count);

/* With one more variable. `in_order` shows sl_in_order(range) before it. */
sl_domain sl_domain_extend(sl_domain domain, const sl_range *range, sl_theorem in_order);

/* With one end moved inward to `end`, or opened. Before the variable, `in_order` shows that the
 * new range is, and `inward` shows sl_within_end for an end that moves. */
sl_domain sl_domain_narrow(sl_domain domain, int variable, sl_side side, sl_expr end, bool open,
                           sl_theorem inward, sl_theorem in_order);

/* The image of a box that has an interior. */
sl_domain sl_domain_region(sl_domain domain, const sl_box *box);

/* With the variable fixed at one end. If that end is open, it must be finite, and no range may
 * depend on the variable. */
sl_domain sl_domain_face(sl_domain domain, int variable, sl_side side);

/* The part where the condition holds. */
sl_domain sl_domain_assume(sl_domain domain, sl_condition condition);

/* As sl_simplify leaves it, which changes *f. */
sl_domain sl_domain_simplify(sl_domain domain, sl_expr *f);

#endif
