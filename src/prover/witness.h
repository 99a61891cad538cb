/* The hunt for a point at which a claim fails. */
#ifndef PROVER_WITNESS_H
#define PROVER_WITNESS_H

#include "certify/claims/verdicts/judge.h"
#include "src/prover/prover.h"

/* A point of the domain where `failure` holds: the prover's suspect, or a simpler one. */
bool sl_find_witness(sl_witness *witness, const sl_prover *prover, sl_condition failure,
                     sl_domain domain);

/* For a divisor that seems not to keep one sign. Returns 1 with a point where it is zero, 2 with
 * points where it is positive and negative, or 0. */
int sl_find_zero(sl_witness witnesses[2], const sl_prover *prover, sl_expr divisor,
                 sl_domain domain);

#endif
