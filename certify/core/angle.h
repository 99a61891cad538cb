/* Exact angles p + q*pi with rational p and q. As pi is irrational, their order is decidable. */
#ifndef SL_CORE_ANGLE_H
#define SL_CORE_ANGLE_H

#include "certify/core/rational.h"

typedef struct {
    mpq_t offset; /* p */
    mpq_t pis;    /* q */
} sl_angle;

void sl_angle_init(sl_angle *angle);
void sl_angle_clear(sl_angle *angle);
void sl_angle_set(sl_angle *angle, const sl_angle *source);

/* Reads all of `text`: 0.59, 2/3, pi, 2pi, 5*pi/6, pi/2 - 0.001. Errors carry line 0. */
bool sl_angle_parse(sl_angle *angle, const char *text, sl_error *error);

/* Text that sl_angle_parse reads back as the same angle. Release it with sl_free. */
char *sl_angle_text(const sl_angle *angle);

/* The exact sign of angle - (numerator/denominator)*pi. */
int sl_angle_compare_pi(const sl_angle *angle, long numerator, unsigned long denominator);

/* Whether 0 < arc <= 2*pi. Errors carry line 0. */
bool sl_arc_check(const sl_angle *arc, sl_error *error);

#endif
