/* The parameters of an EPS path as balls. Vertex j lies on the tangent at phi_j = 2*theta + j*d. */
#ifndef SL_ENGINE_ARB_EPS_SHAPE_H
#define SL_ENGINE_ARB_EPS_SHAPE_H

#include "certify/engine_arb/segment.h"
#include "certify/path/findings.h"

typedef struct {
    const sl_path *path;
    slong prec;
    arb_t arc, theta, full_turn;
    sl_ball_vector heading; /* (cos theta, sin theta) */
    arb_t step;             /* d; exactly 0 when theta = c/2 */
    sl_ball_vector turn;    /* (cos d, sin d) */
    arb_t threshold;        /* tan(d/2) */
    bool first_vertex_sees_all;
    /* Scratch for reading t. */
    mpz_t numerator, denominator;
    arb_t divisor;
} sl_eps_shape;

/* Returns the first fault in the ranges of theta and d, decided exactly. Clear the shape anyway. */
sl_fault sl_eps_shape_init(sl_eps_shape *shape, const sl_path *path, slong prec);
void sl_eps_shape_clear(sl_eps_shape *shape);

/* t_j and phi_j for 0 <= j <= k, where t_0 = tan(theta). */
void sl_eps_shape_t(arb_t t, sl_eps_shape *shape, size_t j);
void sl_eps_shape_phi(arb_t phi, const sl_eps_shape *shape, size_t j);

/* phi - 2*atan(t). The vertex sees the arc between this angle and phi (Lemma 2). */
void sl_eps_far_end(arb_t end, const arb_t phi, const arb_t t, slong prec);

#endif
