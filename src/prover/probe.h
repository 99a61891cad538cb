/* Values close to the ends of the ranges, where ball arithmetic and halving see least. */
#ifndef PROVER_PROBE_H
#define PROVER_PROBE_H

#include "src/prover/prover.h"

/* Variable i is at its high end if bit i of `which` is set, and otherwise at its low end. */
sl_tuple sl_corner(sl_pool *pool, const sl_ranges *ranges, uint64_t which);

bool sl_seems_within(const sl_prover *prover, const sl_tuple *point, const sl_ranges *ranges);

/* Whether ball arithmetic bounds e on the whole domain at once. */
bool sl_is_bounded(const sl_prover *prover, sl_expr e, sl_domain domain);

/* Rational ends between which e seems to stay. False if it seems to grow toward some end. */
bool sl_guess_range(sl_range *range, const sl_prover *prover, sl_expr e, sl_domain domain);

/* A point near a face, an edge or a corner at which e is negative. */
bool sl_probe_negative(sl_tuple *point, const sl_prover *prover, sl_expr e, sl_domain domain);

#endif
