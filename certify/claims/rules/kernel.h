/* What the rules share. Nothing outside certify/claims may include this. */
#ifndef SL_CLAIMS_KERNEL_H
#define SL_CLAIMS_KERNEL_H

#include "certify/claims/expressions/rewrite.h"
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
    bool rests_on_arb; /* alone: MPFI did not confirm some enclosure under it */
};

struct sl_true_statement {
    sl_domain domain;
    sl_condition statement;
    bool rests_on_arb;
};

/* One use of a rule. It reads every premise through this, and so inherits what they rest on. */
typedef struct {
    sl_domain on;
    bool rests_on_arb;
} sl_inference;

/* The only two constructors. They fail on an expression that is invalid or has a stray variable. */
sl_domain sl_new_domain(const struct sl_proper_domain *parts);
sl_theorem sl_conclude(const sl_inference *step, sl_expr f, sl_signs signs);

/* What the premise is about; NULL unless it applies, and that operation is among `ops`. */
#define SL_ANY_OP UINT64_MAX
sl_expr sl_subject_of(sl_inference *step, sl_theorem premise, uint64_t ops);

/* The signs that the premise gives f on a domain; SL_NOT_SHOWN if it is about something else. */
enum { SL_NOT_SHOWN = 8 };
sl_signs sl_signs_on(sl_inference *step, sl_theorem premise, sl_domain domain, sl_expr f);

/* The same on the step's own domain, with its next variable in this range. */
sl_signs sl_signs_over(sl_inference *step, sl_theorem premise, sl_range range, sl_expr f);
sl_expr sl_next_variable(sl_domain d);

/* Whether the premise shows the condition, or more, on the step's own domain. */
bool sl_has(sl_inference *step, sl_theorem premise, sl_condition condition);
bool sl_has_defined(sl_inference *step, sl_theorem premise, sl_expr f);

/* Whether the point lies in the ranges, which have no conditions; and x in one range. */
bool sl_lies_in(sl_inference *step, const sl_located *point, const sl_ranges *ranges);
bool sl_is_in_range(sl_inference *step, sl_range range, sl_expr x, const sl_theorem within[2]);

bool sl_has_variable(sl_domain domain, int variable);
bool sl_has_end(sl_domain domain, int variable, sl_side side);

static inline bool sl_is_side(sl_side side)
{
    return side == SL_LOW || side == SL_HIGH;
}

/* A copy, to be made smaller or longer. It need not be proper to take premises. */
struct sl_proper_domain sl_part_of(sl_domain domain);

#endif
