/* Problems and proofs for the tests of the lower bounds. */
#ifndef TESTS_OPTIMUM_PROBLEMS_H
#define TESTS_OPTIMUM_PROBLEMS_H

#include <stdlib.h>

#include "src/optimum/prove.h"
#include "tests/support/tap.h"

/* Initialises the NLP with the paper's epsilon, or the ordered problem if k is 0. */
static inline void make_problem(sl_problem *problem, const char *arc, const char *lambda, size_t k,
                                long digits)
{
    sl_error error;
    sl_problem_init(problem);
    problem->kind = k > 0 ? SL_PROBLEM_NLP : SL_PROBLEM_ORDERED;
    problem->k = k;
    problem->digits = digits;
    mpq_set_ui(problem->epsilon, 1, 1000);
    if (!sl_angle_parse(&problem->arc, arc, &error) ||
        !sl_rational_parse(problem->lambda, lambda, &error))
        abort();
}

/* Initialises the proof, and says whether it reached the digits. Clear it anyway. */
static inline bool prove(optimum_proof *proof, const char *arc, const char *lambda, size_t k,
                         long digits)
{
    sl_problem problem;
    sl_error error;
    make_problem(&problem, arc, lambda, k, digits);
    optimum_proof_init(proof);
    const bool ok =
        optimum_prove(proof, &problem, NULL, &error) && proof->certificate.verdict == SL_PROVED;
    if (!ok)
        tap_note("not proved: arc %s, lambda %s, k %zu, %ld digits", arc, lambda, k, digits);
    sl_problem_clear(&problem);
    return ok;
}

static inline const sl_enclosure *found(const optimum_proof *proof, sl_optimum_key key)
{
    return &proof->certificate.optimum_result.quantity[key];
}

/* Whether x comes within `slack` of the number. */
static inline bool is_close(const sl_enclosure *x, double number, double slack)
{
    const double lo = mpq_get_d(x->lo), hi = mpq_get_d(x->hi);
    const bool close = x->known && lo - slack <= number && number <= hi + slack;
    if (!close)
        tap_note("%.15g is not near [%.15g, %.15g]", number, lo, hi);
    return close;
}

#endif
