/* The search for cases, roots, infinite ranges, infima and improper integrals. */
#ifndef PROVER_FORMS_H
#define PROVER_FORMS_H

#include "src/prover/defined.h"
#include "src/prover/derived.h"
#include "src/prover/strategies.h"

/* ---- forms.c */

/* The strategies below, which come before all others. */
sl_attempt sl_try_forms(sl_prover *prover, const sl_goal *goal, sl_clues clues);

/* An infimum or an improper integral has no ball, so it must go before anything is tried. A root,
 * or the integral of an if, need go only where a goal is tight. */
typedef enum { SL_WITHOUT_BALLS, SL_WITH_BALLS } sl_binder_class;

/* e with one binder of the class replaced by a simpler form; or e itself. */
sl_equation sl_eliminate(sl_prover *prover, sl_expr e, sl_domain domain, sl_binder_class class);

/* ---- cases.c */

sl_strategy sl_by_cases;

/* For f = max(a, b): a holds where b does not. */
sl_strategy sl_by_alternatives;

/* For a goal whose domain has conditions, which no other strategy is given. */
sl_strategy sl_under_conditions;

/* An if whose condition is defined. */
sl_attempt sl_prove_if_defined(sl_prover *prover, sl_expr e, sl_domain domain, sl_flaw *flaw);

/* ---- contradiction.c */

/* A goal without an if, on a domain with conditions, by adding multiples of those to it. */
sl_theorem sl_from_conditions(sl_prover *prover, const sl_goal *goal);

/* ---- piecewise.c */

/* The last two premises of sl_rule_binder, for a body that may jump. */
sl_theorem sl_prove_body_bounded(sl_expr *bound, sl_prover *prover, sl_theorem defined,
                                 sl_domain domain);

sl_equation sl_close_piecewise(sl_prover *prover, sl_expr e, sl_domain domain);

/* ---- roots.c */

sl_attempt sl_prove_root_defined(sl_prover *prover, sl_expr e, sl_domain domain, sl_flaw *flaw);
sl_equation sl_close_root(sl_prover *prover, sl_expr e, sl_expr context, sl_domain domain);
sl_strategy sl_by_root_facts;

/* ---- far.c */

/* Puts a/u for a variable that runs from a to infinity. */
sl_strategy sl_by_reciprocal;

/* Adds up the like terms of f, where a ball would lose them to cancellation. */
sl_strategy sl_by_collecting;
sl_expr sl_collected(sl_expr e);

/* These two are for an atan whose argument grows without bound. */
sl_strategy sl_by_any_atan, sl_by_turning_atan;

/* atan(v) = +-pi/2 - atan(1/v), for one v that is unbounded on the domain. */
sl_equation sl_turn_atan(sl_prover *prover, sl_expr e, sl_domain domain);

/* ---- infimum.c and improper.c. Both set *is_hopeless if more effort would not help. */

sl_equation sl_close_infimum(sl_prover *prover, sl_expr e, sl_domain domain, bool *is_hopeless);
sl_equation sl_close_improper(sl_prover *prover, sl_expr e, sl_domain domain, bool *is_hopeless);

#endif
