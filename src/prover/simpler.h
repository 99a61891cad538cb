/* Guesses at simpler forms of one operation, whose operands are taken as they are. */
#ifndef PROVER_SIMPLER_H
#define PROVER_SIMPLER_H

#include "src/prover/prover.h"

typedef struct {
    const sl_prover *prover;
    const sl_ranges *ranges;
    sl_expr whole; /* what the operation is a part of */
    bool expands;  /* logs and roots of products are taken apart too, as an identity needs */
} sl_setting;

/* A form that has the value of e at the samples; e itself if there is none. */
sl_expr sl_guess_simpler(const sl_setting *setting, sl_expr e);

#endif
