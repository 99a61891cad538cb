/* What a comparison says, as conditions. */
#ifndef SL_CLAIMS_GOALS_H
#define SL_CLAIMS_GOALS_H

#include "certify/claims/language/file.h"

/* The two readings of a `~`. */
typedef enum { SL_AS_ROUNDING = 1, SL_AS_TRUNCATION = 2, SL_EITHER_READING = 3 } sl_reading;

/* Returns how many conditions together say the same as the comparison. A `~` takes any of the
 * sl_reading bits in `readings`; the claim itself takes either. */
int sl_goals_of(sl_condition goals[2], const sl_comparison *c, unsigned readings);

#endif
