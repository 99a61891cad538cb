/* That an expression is defined on a domain. */
#ifndef PROVER_DEFINED_H
#define PROVER_DEFINED_H

#include "src/prover/prover.h"

/* The first operation that was not shown to be defined. */
typedef struct {
    sl_expr operation;
    sl_expr culprit;     /* the f of its requirement, or a factor of its divisor */
    bool is_in_integral; /* which may yet converge */
    bool refutes;        /* whether a claim is false if the requirement fails */
} sl_flaw;

/* `flaw` may be NULL. */
sl_attempt sl_prove_defined(sl_prover *prover, sl_expr e, sl_domain domain, sl_flaw *flaw);

/* The same on the spare fuel. It takes no search if e is made of parts of the goals in hand. */
sl_theorem sl_defined(sl_prover *prover, sl_expr e, sl_domain domain);

sl_theorem sl_prove_nonzero(sl_prover *prover, sl_expr e, sl_domain domain);

#endif
