/* The function b with b' = sqrt(w^2 - b^2) and b(0) = 0, for the weight w = base + slope*u, and
 * what follows from it. This is floating point, and shares no code with the checker. */
#ifndef TESTS_CURVES_DUAL_H
#define TESTS_CURVES_DUAL_H

enum { DUAL_STEPS = 4096 };

typedef struct {
    double b, integral;
} dual_value;

typedef struct {
    double base, slope;
    dual_value node[DUAL_STEPS + 1]; /* evenly spaced on [0, 2*pi] */
} dual;

/* The ratio base/slope is at most 100, or else the slope is 0: in between the equation is stiff. */
void dual_init(dual *d, double base, double slope);

double weight_at(const dual *d, double u);
dual_value dual_at(const dual *d, double u);

/* The angle psi, with b = w*sin(psi). */
double heading_at(const dual *d, double u);

/* J: the least cost on this arc of an ordered path whose first segment has the angle theta. */
double ordered_cost(const dual *d, double arc, double theta);
double best_theta(const dual *d, double arc);
double best_cost(const dual *d, double arc);

#endif
