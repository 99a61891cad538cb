/* Comparing a function with a value, by comparing its argument with the inverse of that value. */
#ifndef PROVER_INVERSE_H
#define PROVER_INVERSE_H

#include "src/prover/prover.h"

/* The operations that increase strictly. Below, e is one of them, and u is its argument. */
#define SL_INCREASING_OPS                                                                          \
    (SL_BIT(SL_ROOT) | SL_BIT(SL_ASIN) | SL_BIT(SL_ATAN) | SL_BIT(SL_EXP) | SL_BIT(SL_LOG))

/* The u at which e has the value. */
sl_expr sl_inverse(sl_expr e, sl_expr value);

/* The values that e can take. An end is NULL where there is none. */
sl_range sl_image(sl_expr e);

/* That e is within an end of its image, which is not NULL. */
sl_theorem sl_within_image(sl_prover *prover, sl_expr e, sl_side side, sl_domain domain);

/* e - value has the signs that `gap` gives u - sl_inverse(e, value). Proves first that the value is
 * in the image. */
sl_theorem sl_from_inverse(sl_prover *prover, sl_expr e, sl_expr value, sl_theorem gap,
                           sl_domain domain);

#endif
