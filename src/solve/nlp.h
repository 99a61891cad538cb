/* The paper's nonlinear program with its exact derivatives, for any NLP solver.
 *
 * The variables are x[0] = theta and x[j] = t_j - tan(d/2) for j = 1 ... k. Measuring each t_j
 * from its threshold turns the k constraints into the bounds x[j] >= 0. */
#ifndef SOLVE_NLP_H
#define SOLVE_NLP_H

#include <stddef.h>

typedef struct {
    double arc, lambda;
    double excess; /* as solver_excess, but free to belong to another k */
    size_t k;
} nlp;

/* Selects the function of_value*(the objective) + of_length*(the path's length). */
typedef struct {
    double of_value, of_length;
} nlp_blend;

/* tan(d/2) */
double nlp_threshold(const nlp *program, double theta);

double nlp_evaluate(const nlp *program, nlp_blend blend, const double *x);

/* Fills k + 1 entries of `gradient` and nlp_hessian_size entries of `hessian`. Either may be NULL.
 */
void nlp_differentiate(double *gradient, double *hessian, const nlp *program, nlp_blend blend,
                       const double *x);

/* The Hessian's lower triangle: tridiagonal in t, with a full column for theta. */
size_t nlp_hessian_size(const nlp *program);
void nlp_hessian_pattern(int *rows, int *columns, const nlp *program);

#endif
