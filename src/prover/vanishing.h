/* That an expression tends to zero at one end of a range, as fast as some power. */
#ifndef PROVER_VANISHING_H
#define PROVER_VANISHING_H

#include "src/prover/approach.h"

/* The last stretch of the range. */
typedef struct {
    sl_tail tail;     /* with its bound once sl_prove_vanishing has found one */
    sl_domain domain; /* the approach's, with the variable in the tail */
} sl_stretch;

/* Chooses a tail on which g seems to vanish, and to be below 2^-bits. False if there is none. */
bool sl_find_stretch(sl_stretch *stretch, const sl_approach *way, sl_expr g, int bits);

/* The premise `vanishing` of the kernel's rules for tails. It may change the tail's power. */
sl_theorem sl_prove_vanishing(sl_stretch *stretch, const sl_approach *way, sl_expr g);

#endif
