/* Theorem 1 of Conley and Georgiou: the least worst cost with which an arc can be seen. */
#ifndef SOLVE_LEAST_WORST_H
#define SOLVE_LEAST_WORST_H

#include "certify/core/angle.h"
#include "certify/core/enclosure.h"

/* Encloses it, and returns its formula in c. */
const char *least_worst_cost(sl_enclosure *cost, const sl_angle *arc, long prec);

#endif
