/* The two minimisation problems, and the limits on their certificates. */
#ifndef SL_OPTIMUM_PROBLEM_H
#define SL_OPTIMUM_PROBLEM_H

#include "certify/core/ball.h"

enum {
    SL_MAX_PIECES = 10000,
    SL_MAX_COEFFICIENTS = 4000, /* in one piece */
    SL_MAX_COEFFICIENT_DIGITS = 5000,
    SL_MAX_ORDERED_WORK = 250000000,
    SL_LEAST_NLP_SEGMENTS = 5, /* k */
    SL_MAX_NLP_SEGMENTS = 100000,
    SL_MAX_NLP_DIGITS = 1000,
    SL_MAX_NODES = 10000,
    SL_MAX_NLP_WORK = 1500000000,
    SL_LEAST_EPSILON_EXPONENT = -30 /* epsilon is at least 10 to this power */
};

typedef enum { SL_PROBLEM_ORDERED, SL_PROBLEM_NLP } sl_problem_kind;

typedef struct {
    sl_problem_kind kind;
    sl_angle arc;
    mpq_t lambda;
    size_t k;      /* NLP only */
    mpq_t epsilon; /* NLP only */
    long digits;   /* the value and theta are to be enclosed within 10^-digits */
} sl_problem;

/* The constants of the weight w(u) = lambda + slope * u, where slope = (1 - lambda)/arc. */
typedef struct {
    arb_t arc, lambda, slope;
    slong prec;
} sl_weight;

/* The ordered problem, with zeros. */
void sl_problem_init(sl_problem *problem);
void sl_problem_clear(sl_problem *problem);

const char *sl_problem_name(sl_problem_kind kind);

/* Whether the ordered problem has a closed form, and so needs no pieces. */
bool sl_problem_has_closed_form(const sl_problem *problem);

/* Errors from these three carry line 0. The last two bound the time of a replay. */
bool sl_epsilon_check(const mpq_t epsilon, sl_error *error);
bool sl_ordered_work_check(size_t coefficients, size_t longest_piece, size_t digits,
                           sl_error *error);
bool sl_nlp_work_check(const sl_problem *problem, size_t nodes, sl_error *error);

/* Each constant has `prec` significant bits, however small the arc is. */
void sl_weight_init(sl_weight *weight, const sl_problem *problem, slong prec);
void sl_weight_clear(sl_weight *weight);
void sl_weight_at(arb_t w, const sl_weight *weight, const arb_t u, slong prec);

/* 2 * slope * atanh(sin theta) + w(u) * sec theta: what the first segment costs. */
void sl_first_segment_cost(arb_t cost, const sl_weight *weight, const arb_t theta, const arb_t u);

#endif
