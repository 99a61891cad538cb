/* One local solve of the nonlinear program: all that touches Ipopt's interface. */
#ifndef SOLVE_IPOPT_RUN_H
#define SOLVE_IPOPT_RUN_H

#include "src/solve/nlp.h"
#include "src/solve/solver.h"

typedef struct {
    nlp program;
    double theta_limit;
    double max_length; /* 0 for no budget */
    double barrier;    /* where the barrier parameter starts; small for a good starting point */
    double accuracy;   /* wanted of the objective */
    const sl_monitor *monitor;
} ipopt_task;

/* Moves x[0 .. k] to a local minimum, and with it the budget's multiplier, which is 0 if unknown.
 */
bool ipopt_run(double *x, double *multiplier, const ipopt_task *task, sl_error *error);

#endif
