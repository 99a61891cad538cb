/* A zero of a continuous function, by Chandrupatla's mix of bisection and interpolation. */
#ifndef SOLVE_ROOT_H
#define SOLVE_ROOT_H

typedef struct {
    double x, y;
} root_sample;

typedef double root_function(double x, void *context);

/* `a` and `b` are samples of f with opposite signs. Returns a point within `tolerance` of a zero.
 */
double find_root(root_function *f, void *context, root_sample a, root_sample b, double tolerance);

#endif
