/* Rational points, the arcs they see, and the exact order of those arcs' ends. */
#ifndef SL_ENGINE_MPFI_VERTEX_H
#define SL_ENGINE_MPFI_VERTEX_H

#include "certify/engine_mpfi/plane.h"
#include "certify/reader/numbers.h"

/* The ends of an arc, in counter-clockwise order. */
typedef enum { SL_SIDE_FROM, SL_SIDE_TO } sl_side;

/* The point (x, y)/z with z > 0. If excess >= 0 it sees the arc between the unit vectors
 * (z*(x, y) -+ sqrt(excess)*(-y, x))/norm. */
typedef struct {
    mpz_t x, y, z;
    mpz_t norm, excess; /* x^2 + y^2, and that less z^2 */
} sl_vertex;

/* Scratch space for the exact tests. */
typedef struct {
    mpz_t a, b, c, p, q, left, right;
} sl_integers;

void sl_integers_init(sl_integers *scratch);
void sl_integers_clear(sl_integers *scratch);

/* A new vertex is the origin. */
void sl_vertex_init(sl_vertex *vertex);
void sl_vertex_clear(sl_vertex *vertex);

/* Point `index`, from 0, of a list x y x y ... */
void sl_vertex_read(sl_vertex *vertex, const sl_numbers *numbers, size_t index);

/* Sets a vertex whose arc has m*pi/6 as an end, for m from 0 to 11, and returns that end. */
sl_side sl_vertex_set_landmark(sl_vertex *vertex, int m);

/* 1 or -1 if the line from a to b touches the circle with the disk on its left or right; else 0. */
int sl_vertex_tangent_sense(const sl_vertex *a, const sl_vertex *b, sl_integers *scratch);

/* The rest need excess >= 0. */

void sl_vertex_end(sl_vector *out, const sl_vertex *vertex, sl_side side, sl_plane *plane);

/* 0 for an end in [0, pi), 1 for one in [pi, 2*pi). */
int sl_vertex_end_half(const sl_vertex *vertex, sl_side side, sl_integers *scratch);

/* The sign of the cosine of u's end less that of v's. */
int sl_vertex_compare_cosines(const sl_vertex *u, sl_side u_side, const sl_vertex *v,
                              sl_side v_side, sl_integers *scratch);

#endif
