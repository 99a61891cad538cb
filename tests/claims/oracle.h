/* Whether a theorem is plainly false at a point of a grid, in floating point. It shares no
 * arithmetic with the kernel. */
#ifndef TESTS_CLAIMS_ORACLE_H
#define TESTS_CLAIMS_ORACLE_H

#include "certify/claims/rules/theorem.h"

typedef enum { SEEMS_TRUE, NO_POINT_TRIED, IS_FALSE } oracle_finding;

/* Also false if the theorem's ranges are not proper. */
oracle_finding oracle_judge(sl_theorem theorem);

#endif
