/* Values at points, which choose what to try and decide nothing. */
#ifndef PROVER_SAMPLE_H
#define PROVER_SAMPLE_H

#include "src/prover/prover.h"

enum { SL_SAMPLES = 2, SL_NOT_FINITE = 2 };

/* An inner point, which is special in no way; `which` is below SL_SAMPLES. */
sl_tuple sl_sample(const sl_ranges *ranges, int which);

/* With `value` as the only value of the variable. */
sl_ranges sl_fixed_at(const sl_ranges *ranges, int variable, sl_expr value);

/* Gives the pool's variables the values of a point, or balls that cover the ranges. */
void sl_assign_point(const sl_tuple *point, slong prec);
void sl_assign_ranges(const sl_ranges *ranges, slong prec);

/* The sign of e: 1 or -1, 0 if it may be zero, or SL_NOT_FINITE. */
int sl_sign_of_ball(sl_expr e, slong prec);
int sl_sign_at(const sl_prover *prover, sl_expr e, const sl_tuple *point);

/* A guess at the sign of e: 1 or -1, or 0 if it may be zero at every sample. */
int sl_likely_sign_in(const sl_prover *prover, sl_expr e, const sl_ranges *ranges);
int sl_likely_sign(const sl_prover *prover, sl_expr e, sl_domain domain);

/* 1 or -1, whichever seems to make e no less than zero. */
int sl_orientation(const sl_prover *prover, sl_expr e, sl_domain domain);

#endif
