/* Two rearrangements that the strategies need. Each result is defined wherever e is. */
#ifndef PROVER_ALGEBRA_H
#define PROVER_ALGEBRA_H

#include "certify/claims/expressions/expr.h"

enum { SL_MAX_DIVISORS = 16 };

/* e = numerator / product of divisors[i]^powers[i], and no divisor is zero where e is defined. */
typedef struct {
    sl_expr numerator;
    int count;
    sl_expr divisors[SL_MAX_DIVISORS];
    int powers[SL_MAX_DIVISORS];
} sl_fraction;

/* Moves each division by something that varies to the outside, as far as functions allow. The
 * numerator is invalid if there are too many. */
void sl_common_denominator(sl_fraction *fraction, sl_expr e);

/* e = plain + factor*unknown, where neither contains the unknown, which is a part of e. */
typedef struct {
    sl_expr plain, factor;
} sl_linear;

/* One of the two is invalid unless e is linear in it, or a polynomial in a square root. */
sl_linear sl_separate(sl_expr e, sl_expr unknown);

#endif
