/* The rules for what branch and bound leaves open. Each reduces a goal, whose f is defined and has
 * no guards and no fixed variables, to other goals. One that does not apply is undecided. */
#ifndef SL_CLAIMS_RULES_H
#define SL_CLAIMS_RULES_H

#include "certify/claims/prover.h"

typedef sl_verdict sl_rule(sl_prover *prover, const sl_goal *goal);

/* rules_algebra.c */

/* Whether f >= 0 by its form alone. */
bool sl_is_plainly_nonnegative(sl_expr f);

/* Replaces a max by the operand that is provably the larger. Returns whether it found one. */
bool sl_resolve_max(sl_prover *prover, sl_goal *goal);

sl_rule sl_rule_factors, sl_rule_factorise, sl_rule_denominators, sl_rule_square_root,
    sl_rule_branches;

/* closed_form.c */

sl_rule sl_rule_minimum;

/* rules_calculus.c */

/* The first two are one rule: from faces where f seems to vanish, and from the others. */
sl_rule sl_rule_tight_face, sl_rule_monotone, sl_rule_convex, sl_rule_special_point, sl_rule_bisect;

/* The hypotheses of the monotone rule: the goal holds if `slope` and `face` do, and each of their
 * functions is defined on its domain. `side` is where f is least. False if it does not apply. */
bool sl_monotone_goals(sl_goal *slope, sl_goal *face, sl_prover *prover, const sl_goal *goal,
                       int variable, sl_side side);

/* Proper parts that make up the domain: up to `cut`, and from it. The side `without`, unless it is
 * negative, leaves the cut out. False if the cut is not shown to lie in the variable's range. */
bool sl_split(sl_domain parts[2], sl_prover *prover, const sl_domain *domain, int variable,
              sl_expr cut, int without);

#endif
