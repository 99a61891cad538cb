/* Why an EPS path is infeasible. Nothing here can lead to "proved". */
#ifndef SL_ENGINE_ARB_EPS_REJECTION_H
#define SL_ENGINE_ARB_EPS_REJECTION_H

#include "certify/engine_arb/eps_shape.h"

/* For parameters in range. Refutes the path if this precision shows its first short t_i, or for
 * k = 0 its unseen arc; otherwise leaves it undecided. */
void sl_eps_try_to_reject(sl_findings *findings, sl_eps_shape *shape, const sl_monitor *monitor);

#endif
