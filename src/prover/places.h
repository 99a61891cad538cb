/* Guesses at the exact places where expressions vanish. */
#ifndef PROVER_PLACES_H
#define PROVER_PLACES_H

#include "src/prover/parts.h"
#include "src/prover/prover.h"

enum { SL_MAX_AXES = 4 };

/* Appends values of the variable at which the target may vanish: solved for where that is easy, and
 * otherwise found by Newton's method from `starts` points, and recognised by their digits. */
void sl_guess_zeros(sl_exprs *list, const sl_prover *prover, sl_expr target, int variable,
                    const sl_ranges *ranges, int starts);

/* Constants, one for each of the axes, at which all the slopes of f seem to vanish. */
bool sl_guess_critical_point(sl_expr *at, const sl_prover *prover, sl_expr f, const int *axes,
                             int count, const sl_ranges *ranges);

#endif
