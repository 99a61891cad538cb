/* Where the variables range. Variable i runs between two expressions in the variables before it.
 *
 * A domain is proper if each range's ends are defined and in order wherever the earlier variables
 * can be, and differ there if either end is open. A proper domain is the image of a unit cube,
 * without the faces that belong to open ends; so it is connected, and not empty. */
#ifndef SL_CLAIMS_DOMAIN_H
#define SL_CLAIMS_DOMAIN_H

#include "certify/claims/expr.h"

enum { SL_MAX_RANGES = 8, SL_SAMPLES = 2 };

typedef enum { SL_LOW, SL_HIGH } sl_side;

typedef struct {
    sl_expr end[2];
    bool open[2];
} sl_range;

typedef struct {
    int count;
    sl_range range[SL_MAX_RANGES];
} sl_domain;

/* A value for each variable. */
typedef struct {
    int count;
    sl_expr at[SL_MAX_RANGES];
} sl_point;

static inline bool sl_is_fixed(const sl_range *range)
{
    return range->end[SL_LOW] == range->end[SL_HIGH];
}

static inline sl_range sl_closed_range(sl_expr low, sl_expr high)
{
    return (sl_range){.end = {low, high}};
}

sl_expr sl_width(const sl_range *range);

/* The first `count` ranges. */
sl_domain sl_domain_prefix(const sl_domain *domain, int count);

/* With `value` as the only value of the variable. */
sl_domain sl_domain_fix(const sl_domain *domain, int variable, sl_expr value);

/* e, with each fixed variable replaced by its value. */
sl_expr sl_domain_apply(const sl_domain *domain, sl_expr e);

/* Whether the range of a later variable that is not fixed depends on this one. */
bool sl_domain_depends(const sl_domain *domain, int variable);

/* The point where each variable is shares[i] of the way through its range. */
sl_point sl_domain_point(const sl_domain *domain, const sl_expr *shares);

/* An inner point, which is special in no way; `which` is below SL_SAMPLES. */
sl_point sl_domain_sample(const sl_domain *domain, int which);

/* Gives the pool's variables the values of a point, or balls that cover the domain. */
void sl_assign_point(const sl_point *point, slong prec);
void sl_assign_domain(const sl_domain *domain, slong prec);

#endif
