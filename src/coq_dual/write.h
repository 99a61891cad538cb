/* The data of the lower bounds in Coq, which `make check-coq` compiles as Shoreline.Lower.Data. */
#ifndef COQ_DUAL_WRITE_H
#define COQ_DUAL_WRITE_H

#include "certify/optimum/problem.h"

/* Serves `optimum --coq FILE`, and does nothing if the file is NULL. The data is the same for every
 * arc. Complains and fails unless the problem is the ordered one at lambda = 0. */
bool save_coq_dual(const sl_problem *problem, const char *file);

#endif
