/* The rules: the only ways to a theorem. None searches. theorem.h says how they fail. Unless it
 * says otherwise, each takes its premises, and gives its conclusion, on the domain `d`. */
#ifndef SL_CLAIMS_RULES_H
#define SL_CLAIMS_RULES_H

#include "certify/claims/rules/theorem.h"

/* ---- logic.c */

/* sl_within_end holds for the variable. */
sl_theorem sl_rule_in_range(sl_domain d, int variable, sl_side side);

/* The variable's range is in order, before it. */
sl_theorem sl_rule_in_order(sl_domain d, int variable);

/* The domain's condition number `which` holds. */
sl_theorem sl_rule_given(sl_domain d, int which);

/* f has only the signs that two theorems about it both allow. */
sl_theorem sl_rule_both(sl_domain d, sl_theorem first, sl_theorem second);

/* `split` is about some g. `within` assumes that g has one of `signs`, and `without` that it has
 * one of its others. Each is about f, or else allows no sign, which shows its case to be empty. */
sl_theorem sl_rule_cases(sl_domain d, sl_expr f, sl_theorem split, sl_signs signs,
                         sl_theorem within, sl_theorem without);

/* From theorems about f up to `cut`, and from it on. One of the two may leave the cut out. */
sl_theorem sl_rule_join(sl_domain d, int variable, sl_expr cut, sl_theorem below, sl_theorem above);

/* If from - to = 0, then f has the signs of sl_replace(f, from, to). */
sl_theorem sl_rule_rewrite(sl_domain d, sl_expr f, sl_expr from, sl_expr to, sl_theorem equal,
                           sl_theorem replaced);

/* A point, with theorems that each coordinate is within each end of some ranges. */
typedef struct {
    sl_tuple point;
    sl_theorem within[SL_MAX_RANGES][2];
} sl_located;

/* What `within[variable][side]` must show. */
sl_condition sl_point_within(const sl_tuple *point, const sl_ranges *ranges, int variable,
                             sl_side side);

/* A theorem on any domain without conditions holds at a point of it, which may vary over d. */
sl_theorem sl_rule_substitute(sl_domain d, sl_theorem general, const sl_located *at);

/* To the statement and the domain that sl_domain_simplify gives; and back, to what is defined. */
sl_theorem sl_rule_simplify(sl_domain d, sl_theorem theorem);
sl_theorem sl_rule_unsimplify(sl_domain d, sl_theorem defined, sl_theorem simplified);

/* ---- forms.c */

/* What must hold, besides that its operands are defined, for an operation to be defined. Its f is
 * NULL if that is nothing. */
sl_condition sl_requirement(const struct sl_node *operation);

/* e is defined if each of its partial operations is a part of what some known theorem is about.
 * A number also gets the sign that it plainly has. */
sl_theorem sl_rule_defined(sl_domain d, sl_expr e, const sl_theorem *known, size_t count);

/* An operation that is defined meets its requirement. */
sl_theorem sl_rule_requirement(sl_domain d, sl_theorem defined);

/* About sl_make(op, index, a, b), with the signs that follow from theirs. Not for binders. `b` and
 * `required` are read only if the operation has a second operand, or a requirement. */
sl_theorem sl_rule_operation(sl_domain d, sl_op op, int index, sl_theorem a, sl_theorem b,
                             sl_theorem required);

/* max(a, b) - a = 0 if a - b >= 0, and otherwise max(a, b) - b = 0 if a - b <= 0. */
sl_theorem sl_rule_larger(sl_domain d, sl_expr maximum, sl_theorem gap);

/* if(c, a, b) - a = 0 if c >= 0, and if(c, a, b) - b = 0 if c < 0. `defined` is about either. */
sl_theorem sl_rule_branch(sl_domain d, sl_expr e, sl_theorem condition, sl_theorem defined);

/* What is defined is 0 if sl_is_identically_zero says so. */
sl_theorem sl_rule_identity(sl_domain d, sl_theorem defined, const sl_expr *opaque, size_t count);

/* ---- boxes.c */

typedef enum {
    SL_STEP_HALVE,     /* along variable `which`: the steps for each half follow, lower first */
    SL_STEP_LOW_FACE,  /* g does not fall along variable `which`: steps for the low face follow */
    SL_STEP_HIGH_FACE, /* g does not rise along it: steps for the high face follow */
    SL_STEP_TAYLOR,    /* the Taylor form of order `which` has the sign */
    SL_STEP_PART       /* the box lies in part number `which` */
} sl_step_kind;

typedef struct {
    sl_step_kind kind;
    int which;
} sl_box_step;

/* The goal, as a theorem on the region of a box. */
typedef struct {
    sl_box box;
    sl_theorem theorem;
} sl_box_part;

typedef struct {
    const sl_box_step *steps;
    size_t step_count;
    const sl_box_part *parts;
    size_t part_count;
    slong prec;
} sl_box_plan;

/* What is defined is >= 0, or > 0, if the steps show that on the whole cube. The domain may have no
 * conditions. */
sl_theorem sl_rule_boxes(sl_domain d, sl_theorem defined, bool strict, const sl_box_plan *plan);

/* ---- calculus.c. Below, n is the first variable that d does not have. */

/* The derivative of f along the variable, away from one end. */
sl_expr sl_slope_from(const sl_ranges *ranges, sl_expr f, int variable, sl_side side);

/* f >= 0 if it is defined, is >= 0 on a face, and has sl_slope_from >= 0 between the ends. It is
 * > 0 if it is so on the face, or if the slope is and the end is open. Nothing else may depend on
 * the variable, and f may not jump with it. */
sl_theorem sl_rule_monotone(sl_domain d, sl_theorem defined, int variable, sl_side side,
                            sl_theorem face, sl_theorem slope);

/* An integral, minimum or argmin is defined if its ends are, its requirement holds, and its body
 * f = sl_body_at(e, n) is defined for n in [0, 1]. If f may jump, e must be an integral, and `body`
 * must show bound - abs(f) >= 0 for a rational `bound`, which is otherwise not read. */
sl_theorem sl_rule_binder(sl_domain d, sl_expr e, const sl_theorem ends[2], sl_theorem required,
                          sl_expr bound, sl_theorem body);

/* Let e be the integral of f from b to c, F an expression in its variable, and x the point n of the
 * way from b to c. These are F(x), and (c - b)*(f(x) - F'(x)). */
sl_expr sl_primitive_at(sl_expr integral, sl_expr primitive, int n);
sl_expr sl_primitive_gap(sl_expr integral, sl_expr primitive, int n);

/* If the first is defined for n in [0, 1], and the second has a sign for n in (0, 1), then
 * e - (F(c) - F(b)) has that sign. F may not jump, and f only if the sign is zero. */
sl_theorem sl_rule_integral(sl_domain d, sl_theorem defined, sl_expr primitive,
                            sl_theorem continuous, sl_theorem gap);

/* e - (first + second) = 0, if its integrals up to the cut and from it are defined, and its body is
 * defined at the cut. If e is improper, each of them may be too. */
sl_theorem sl_rule_split(sl_domain d, sl_expr e, sl_expr cut, const sl_theorem parts[2],
                         sl_theorem at_cut);

/* ---- minima.c */

/* For e the minimum, infimum or argmin of f, and x within both ends of sl_range_of(e):
 * f(x) - m >= 0, where m is e, or f at the argmin. */
sl_theorem sl_rule_above_minimum(sl_domain d, sl_theorem defined, sl_expr x,
                                 const sl_theorem within[2]);

/* If f(n) - bound >= 0, or > 0, for n in [b, c], then so is minimum - bound. */
sl_theorem sl_rule_below_minimum(sl_domain d, sl_theorem defined, sl_expr bound, sl_theorem above);

/* If its requirement holds, and f(n) - bound >= 0 for n in (b, c), then infimum - bound >= 0. */
sl_theorem sl_rule_below_infimum(sl_domain d, sl_expr e, sl_expr bound, sl_theorem required,
                                 sl_theorem above);

/* argmin - x = 0 if x is within both ends, f(n) - f(x) >= 0 for n in [x, c], and, unless x is b,
 * f(n) - f(x) > 0 for n in [b, x). */
sl_theorem sl_rule_argmin(sl_domain d, sl_theorem defined, sl_expr x, const sl_theorem within[2],
                          sl_theorem before, sl_theorem after);

/* ---- roots.c. Below, e is the zero of f in [b, c]. */

/* e is defined if the minimum of f over [b, c] is, f(b)*f(c) <= 0, and the derivative of f(n) has
 * one strict sign: for n in (b, c), or for n in [b, c] with the condition f(n) = 0. */
sl_theorem sl_rule_root(sl_domain d, sl_expr e, sl_theorem continuous, sl_theorem change,
                        sl_theorem slope);

/* f(e) = 0 */
sl_theorem sl_rule_root_solves(sl_domain d, sl_theorem defined);

/* e is within that end of its range. So is an argmin. */
sl_theorem sl_rule_root_in_range(sl_domain d, sl_theorem defined, sl_side side);

/* e - x = 0 if x is within both ends, and f(x) = 0. */
sl_theorem sl_rule_root_is(sl_domain d, sl_theorem defined, sl_expr x, const sl_theorem within[2],
                           sl_theorem zero);

/* ---- tails.c */

/* A range for n that runs from a closed end r to the end `side`. An expression g in n vanishes on
 * it if a theorem shows bound - (g*weight(n))^2 >= 0 there. */
typedef struct {
    sl_range range;
    sl_side side;
    sl_expr bound, power; /* rationals; the power is positive */
} sl_tail;

/* s is the distance of x from a finite end, and otherwise from 0. The weight grows without bound
 * toward the end: it is s^-power, or s^power. */
sl_expr sl_tail_distance(const sl_tail *tail, sl_expr x);
sl_expr sl_tail_weight(const sl_tail *tail, sl_expr x);

/* limit >= 0 if g vanishes, and limit + g >= 0 on the tail. */
sl_theorem sl_rule_limit(sl_domain d, sl_expr limit, const sl_tail *tail, sl_expr g,
                         sl_theorem vanishing, sl_theorem above);

/* For e the improper integral of f over the tail: if f(n)*s vanishes, then e is defined, and
 * bound - (power*weight(r)*e)^2 >= 0. */
sl_theorem sl_rule_converges(sl_domain d, sl_expr e, const sl_tail *tail, sl_theorem vanishing);

/* If F, in n, vanishes and does not jump, and f(n) - F' = 0 between the ends, then e - F(r) = 0 for
 * a low tail, and e + F(r) = 0 for a high one. */
sl_theorem sl_rule_tail_value(sl_domain d, sl_theorem defined, const sl_tail *tail,
                              sl_expr primitive, sl_theorem vanishing, sl_theorem gap);

#endif
