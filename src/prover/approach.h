/* How an expression behaves toward one end of a range, going by samples. */
#ifndef PROVER_APPROACH_H
#define PROVER_APPROACH_H

#include "src/prover/prover.h"

/* The variable runs over `range`, and is the first that `domain` does not have. */
typedef struct {
    sl_prover *prover;
    sl_domain domain;
    sl_range range;
    sl_side side;
} sl_approach;

/* Choices of the domain's variables: its samples, and points near two of its corners. */
enum { SL_PARAMETER_SAMPLES = 4 };

int sl_approach_variable(const sl_approach *way);

/* The point whose share of the range is 2^-steps from the end. */
sl_expr sl_approach_point(const sl_approach *way, int steps);

/* e at the point x, for one choice of the other variables. */
void sl_value_toward(arb_t value, const sl_approach *way, sl_expr e, sl_expr x, int sample,
                     slong prec);

/* About log2 |e| at that point, the most over the choices. Huge if it is not finite. */
double sl_size_toward(const sl_approach *way, sl_expr e, int steps);

/* Whether e seems to grow without bound. */
bool sl_seems_unbounded(const sl_approach *way, sl_expr e);

/* A guess at the limit of e, without the variable; invalid if there seems to be none. */
sl_expr sl_guess_limit(const sl_approach *way, sl_expr e);

#endif
