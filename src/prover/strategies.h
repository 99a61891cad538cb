/* The strategies for what branch and bound leaves open. Each reduces a goal, which has no guards
 * and no fixed variables, to other goals, and then has the kernel put their theorems together.
 * To add one, write it in a file of its own, declare it here and give it a row in strategies.c. */
#ifndef PROVER_STRATEGIES_H
#define PROVER_STRATEGIES_H

#include "src/prover/prover.h"

typedef sl_attempt sl_strategy(sl_prover *prover, const sl_goal *goal);

/* What branch and bound saw. */
typedef struct {
    bool unbounded; /* ball arithmetic failed to bound f somewhere */
    bool vanishes;  /* f seems to be zero everywhere */
} sl_clues;

/* strategies.c: each in turn, for a goal with variables and for one without. */
sl_attempt sl_try_strategies(sl_prover *prover, const sl_goal *goal, sl_clues clues);
sl_strategy sl_try_constant;

/* sl_prove_sign for a simpler goal that says the same, and so gets as many boxes. */
sl_strategy sl_prove_instead;

/* Shows that sign*e is as the goal asks of f, and gives the theorem that follows about e. */
sl_attempt sl_prove_signed(sl_prover *prover, const sl_goal *goal, sl_expr e, int sign);

/* counterexample.c: finds no theorem, but perhaps a suspect. */
sl_strategy sl_by_counterexample;

/* plain.c: f >= 0 by its form alone. */
sl_strategy sl_by_plain_form;

/* signs.c: from the signs of the operands, of guessed factors, or of the terms that do not cancel.
 */
sl_strategy sl_by_operands, sl_by_factorising, sl_by_cancelling;

/* clear.c: without the divisors, or without a square root. */
sl_strategy sl_by_denominators, sl_by_squaring;

/* maxima.c. The first returns whether a max has a provably larger operand, which it then takes. */
bool sl_resolve_max(sl_attempt *result, sl_prover *prover, const sl_goal *goal);
sl_strategy sl_by_branches;

/* The outermost max, if f falls as it grows, and so is the lesser of its two branches; or NULL. */
sl_expr sl_lowering_max(sl_expr f);
sl_strategy sl_by_both_branches;

/* rewriting.c: with simpler forms for some parts; the second takes logs and roots apart too. */
sl_strategy sl_by_simpler_forms, sl_by_expanding;

/* isolate.c: solved for an increasing function that is all that varies, or for an exponential; or
 * divided by what multiplies a log. */
sl_strategy sl_by_inverse, sl_by_logarithm, sl_by_lone_log;

/* variables.c: with a new variable for a bounded part, or for the share of a range that shrinks. */
sl_strategy sl_by_bounded_part, sl_by_share;

/* The part through which alone f depends on several variables, and not linearly; or NULL. */
sl_expr sl_only_part(sl_expr f);
sl_strategy sl_by_only_part;

/* From a cut along a curve on which f vanishes. */
sl_strategy sl_by_valley;

/* critical.c: from the equation of a root; and with a root for the place of a constant minimum. */
sl_strategy sl_by_equation_of_root, sl_by_critical_point;

/* pieces.c: with a sum of shorter integrals for a constant one. */
sl_strategy sl_by_pieces;

/* A theorem with more variables than the domain, at values for them that are within their ranges.
 */
sl_theorem sl_at_values(sl_theorem general, const sl_expr *values, const sl_theorem within[][2],
                        sl_domain domain);

/* corner.c: with two new variables, which open a corner that is left out into an edge. */
sl_strategy sl_by_corner;

/* minima.c: from the values that a minimum is the least of. */
sl_strategy sl_by_values;

/* monotone.c: from faces where f seems to vanish, and from the others. */
sl_strategy sl_by_tight_face, sl_by_monotonicity;

/* convex.c: from a critical point in several variables. */
sl_strategy sl_by_convexity;

/* cuts.c: at a zero or a kink, between orders of magnitude, or in the middle. */
sl_strategy sl_by_special_point, sl_by_scale, sl_by_bisection;
sl_attempt sl_by_cut(sl_prover *prover, const sl_goal *goal, int variable, sl_expr cut);

/* closed_form.c: f is a function less its minimum. */
sl_strategy sl_by_minimum;

typedef struct {
    sl_strategy *strategy;
    bool in_turn;
    long percent; /* of the fuel left, so that one that leads nowhere starves no other */
} sl_row;

/* Whether the prover's suspect point fails this goal too. */
typedef bool sl_suspect_test(sl_prover *prover, const sl_goal *goal);

/* Tries the rows in order, until one proves the goal or finds a point that fails it. */
sl_attempt sl_try_rows(sl_prover *prover, const sl_goal *goal, const sl_row *rows, size_t count,
                       sl_suspect_test *fails);

#endif
