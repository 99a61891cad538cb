/* How far a certified path is from the best ordered path. All of this is exact arithmetic on
 * proved enclosures. */
#ifndef SOLVE_GAP_H
#define SOLVE_GAP_H

#include "src/solve/request.h"

/* lambda*worst + (1 - lambda)*average; unknown unless the certificate's check proved both. */
void weighted_cost(sl_enclosure *cost, const sl_certificate *certificate, const mpq_t lambda);

/* Encloses x - y; unknown if either is. */
void enclose_difference(sl_enclosure *difference, const sl_enclosure *x, const sl_enclosure *y);

#endif
