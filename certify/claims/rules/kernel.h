/* What the rules share. Nothing outside certify/claims may include this. */
#ifndef SL_CLAIMS_KERNEL_H
#define SL_CLAIMS_KERNEL_H

#include "certify/claims/rules/rules.h"

struct sl_kernel {
    sl_pool *pool;
    bool engines_disagreed;
    sl_domain no_variables;
    void **objects;
    size_t count, capacity;
};

struct sl_proper_domain {
    sl_ranges ranges;
    sl_kernel *kernel;
    /* NULL, or a domain whose ranges hold these, in the variables that both have. */
    sl_domain larger;
    bool confirmed;
};

struct sl_true_statement {
    sl_domain domain;
    sl_condition statement;
    bool confirmed;
};

/* The only two constructors. They fail on an expression that is invalid, or has a stray variable.
 */
sl_domain sl_new_domain(const struct sl_proper_domain *parts);
sl_theorem sl_conclude(sl_domain domain, sl_expr f, sl_signs signs, bool confirmed);

bool sl_has_variable(sl_domain domain, int variable);
bool sl_has_end(sl_domain domain, int variable, sl_side side);

static inline bool sl_is_side(sl_side side)
{
    return side == SL_LOW || side == SL_HIGH;
}

/* A copy, to be made smaller or longer. It may be passed to sl_shows without being proper. */
struct sl_proper_domain sl_part_of(sl_domain domain);

/* The signs that the theorem gives f on the domain; SL_NOT_SHOWN if it is about something else. */
enum { SL_NOT_SHOWN = 8 };
sl_signs sl_signs_shown(sl_theorem theorem, sl_domain domain, sl_expr f);

/* Whether, on `domain`, the point lies in the ranges, which have no conditions. Clears *confirmed
 * unless all its theorems are. */
bool sl_lies_in(const sl_located *point, sl_domain domain, const sl_ranges *ranges,
                bool *confirmed);

/* The first variable that d does not have. */
sl_expr sl_next_variable(sl_domain d);

/* sl_signs_shown on d with that variable in this range. */
sl_signs sl_signs_over(sl_theorem theorem, sl_domain d, sl_range range, sl_expr f);

/* The binder that the theorem shows to be defined on d, if its operation is among `ops`. */
sl_expr sl_defined_binder(sl_theorem defined, sl_domain d, uint64_t ops);

/* Whether the theorems show x to be within both ends of the binder's range. */
bool sl_is_in_range(sl_domain d, sl_expr binder, sl_expr x, const sl_theorem within[2]);

#endif
