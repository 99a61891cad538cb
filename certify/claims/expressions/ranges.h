/* Sets of points, as plain descriptions. Nothing here is known to be true of them. */
#ifndef SL_CLAIMS_RANGES_H
#define SL_CLAIMS_RANGES_H

#include "certify/claims/expressions/expr.h"

enum { SL_MAX_RANGES = 8, SL_MAX_CONDITIONS = 8 };

/* A set of signs. */
typedef unsigned sl_signs;
enum {
    SL_NO_SIGN = 0,
    SL_NEGATIVE = 1,
    SL_ZERO = 2,
    SL_POSITIVE = 4,
    SL_NONPOSITIVE = SL_NEGATIVE | SL_ZERO,
    SL_NONNEGATIVE = SL_ZERO | SL_POSITIVE,
    SL_NONZERO = SL_NEGATIVE | SL_POSITIVE,
    SL_ANY_SIGN = SL_NONZERO | SL_ZERO
};

/* It holds at a point if f is defined there, and has one of the signs. */
typedef struct {
    sl_expr f;
    sl_signs signs;
} sl_condition;

typedef enum { SL_LOW, SL_HIGH } sl_side;

typedef struct {
    sl_expr end[2];
    bool open[2];
} sl_range;

/* The points where each variable i lies in range[i], whose ends use only the variables before it,
 * and where the conditions hold. */
typedef struct {
    int count, given_count;
    sl_range range[SL_MAX_RANGES];
    sl_condition given[SL_MAX_CONDITIONS];
} sl_ranges;

/* An expression for each variable. */
typedef struct {
    int count;
    sl_expr at[SL_MAX_RANGES];
} sl_tuple;

static inline sl_signs sl_above_zero(bool strict)
{
    return strict ? SL_POSITIVE : SL_NONNEGATIVE;
}

static inline bool sl_is_nonnegative(sl_signs signs)
{
    return (signs & ~(sl_signs)SL_NONNEGATIVE) == 0;
}

static inline sl_side sl_other_side(sl_side side)
{
    return side == SL_LOW ? SL_HIGH : SL_LOW;
}

static inline bool sl_is_fixed(const sl_range *range)
{
    return range->end[SL_LOW] == range->end[SL_HIGH];
}

static inline sl_range sl_closed_range(sl_expr low, sl_expr high)
{
    return (sl_range){.end = {low, high}};
}

sl_expr sl_infinity(sl_pool *pool, sl_side side);

/* From b to c. */
sl_range sl_range_of(const struct sl_node *binder);

/* The point `share` of the way through the range. An infinite one is drawn in: it is
 * low + u/(1 - u), high - (1 - u)/u, or u/(1 - u) - (1 - u)/u. */
sl_expr sl_range_at(const sl_range *range, sl_expr share);

/* In these two, an infinite end asks only that the other expression is defined. */

/* That the range has a point: high - low >= 0, or > 0 if an end is open. */
sl_condition sl_in_order(const sl_range *range);

/* That x is not past this end: x - low >= 0, or high - x >= 0; > 0 if the end is open. */
sl_condition sl_within_end(const sl_range *range, sl_side side, sl_expr x);

/* e, with each fixed variable replaced by its value. */
sl_expr sl_apply_fixed(const sl_ranges *ranges, sl_expr e);

/* Whether a condition, or a later range that is not fixed, depends on the variable once the fixed
 * ones are replaced. */
bool sl_ranges_depend(const sl_ranges *ranges, int variable);

/* Replaces the fixed variables everywhere, drops the guards of f, and then gives each variable that
 * nothing uses the range [0, 0]. Returns the new f. */
sl_expr sl_simplify(sl_ranges *ranges, sl_expr f);

/* The point where each variable is sl_range_at its share. */
sl_tuple sl_point_at(const sl_ranges *ranges, const sl_expr *shares);

#endif
