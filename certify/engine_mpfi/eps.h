/* EPS paths. Vertex j is e(phi_j) + t_j*e(phi_j - pi/2), with phi_j = 2*theta + j*d. */
#ifndef SL_ENGINE_MPFI_EPS_H
#define SL_ENGINE_MPFI_EPS_H

#include "certify/engine_mpfi/plane.h"
#include "certify/path/findings.h"

/* The parameters of a path, and a way to read its t values. */
typedef struct {
    const sl_path *path;
    sl_angle exact_start, exact_step; /* 2*theta, and d; for k = 0, d is c - 2*theta */
    mpfi_t arc, start, step;
    mpfi_t t; /* the value last read */
    sl_plane plane;
    mpz_t numerator, denominator;
} sl_eps;

void sl_eps_init(sl_eps *eps, const sl_path *path, mpfr_prec_t prec);
void sl_eps_clear(sl_eps *eps);

/* Sets eps->t to t_j, for j from 1 to k. */
void sl_eps_read(sl_eps *eps, size_t j);

/* Whether d = pi/2 and the value last read is 1: the only tie with a positive threshold. */
bool sl_eps_is_tie(const sl_eps *eps);

/* phi_j. */
void sl_eps_angle(mpfi_ptr out, const sl_eps *eps, size_t j);

/* phi_j - 2*atan(t_j): the other end of the arc that vertex j sees. Reads t_j. */
void sl_eps_arc_start(mpfi_ptr out, sl_eps *eps, size_t j);

/* Proved if the ranges and the threshold hold. If refuted, fills in why. */
sl_verdict sl_eps_check_parameters(sl_findings *findings, sl_eps *eps);

/* Lists the unseen arcs of a path in range, unless k > SL_MAX_GAPS or some t_j is negative. */
void sl_eps_list_gaps(sl_findings *findings, sl_eps *eps);

/* For parameters that passed: proves coverage from the vertices, and encloses the costs. */
sl_verdict sl_eps_follow(sl_findings *findings, sl_eps *eps, const sl_monitor *monitor);

#endif
