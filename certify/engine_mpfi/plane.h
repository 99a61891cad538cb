/* Points of the plane, and the elementary functions that are needed once a segment. */
#ifndef SL_ENGINE_MPFI_PLANE_H
#define SL_ENGINE_MPFI_PLANE_H

#include "certify/engine_mpfi/interval.h"

typedef struct {
    mpfi_t x, y;
} sl_vector;

enum { SL_SERIES_TERMS = 20 };

/* Constants and scratch space at one precision, for one thread. */
typedef struct {
    mpfr_prec_t prec;
    mpfi_t zero, one, pi;
    /* private */
    mpfi_t product, top, bottom, square, sum;
    mpfi_t odd_inverse[SL_SERIES_TERMS];
} sl_plane;

void sl_plane_init(sl_plane *plane, mpfr_prec_t prec);
void sl_plane_clear(sl_plane *plane);

/* A new point is the origin. */
void sl_vector_init(sl_vector *p, mpfr_prec_t prec);
void sl_vector_clear(sl_vector *p);
void sl_vector_set(sl_vector *p, const sl_vector *source);
void sl_vector_swap(sl_vector *p, sl_vector *q);

/* m if the angle is m*pi/6 with m from 0 to 12, else -1. */
int sl_sixths_of_pi(const sl_angle *angle);

/* (cos, sin) of an angle. The exact form gives 0, 1/2 and 1 without width. */
void sl_vector_set_direction(sl_vector *p, mpfi_srcptr angle);
void sl_vector_set_exact_direction(sl_vector *p, const sl_angle *angle);

/* Below, `out` must not alias an input. */
void sl_plane_dot(mpfi_ptr out, const sl_vector *p, const sl_vector *q, sl_plane *plane);
void sl_plane_cross(mpfi_ptr out, const sl_vector *p, const sl_vector *q, sl_plane *plane);
void sl_plane_norm(mpfi_ptr out, const sl_vector *p, sl_plane *plane);
void sl_plane_rotate(sl_vector *out, const sl_vector *p, const sl_vector *turn, sl_plane *plane);

/* top/bottom for a positive bottom. */
void sl_plane_fraction(mpfi_ptr out, const mpz_t top, const mpz_t bottom, sl_plane *plane);

/* The angle from one unit vector to another, which must be in [0, pi]. */
void sl_plane_span(mpfi_ptr out, const sl_vector *from, const sl_vector *to, sl_plane *plane);

/* log(x/y) for positive x and y. */
void sl_plane_log_ratio(mpfi_ptr out, mpfi_srcptr x, mpfi_srcptr y, sl_plane *plane);

#endif
