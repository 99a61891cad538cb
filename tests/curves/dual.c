#include "tests/curves/dual.h"

#include <math.h>
#include <stddef.h>

static const double spacing = 2 * M_PI / DUAL_STEPS;

double weight_at(const dual *d, double u)
{
    return d->base + d->slope * u;
}

static double slope_of_b(const dual *d, double u, double b)
{
    const double w = weight_at(d, u);
    return sqrt(fmax(w * w - b * b, 0));
}

/* One step of the classical Runge-Kutta method. */
static dual_value advance(const dual *d, dual_value start, double u, double h)
{
    const double b1 = start.b, k1 = slope_of_b(d, u, b1);
    const double b2 = b1 + h / 2 * k1, k2 = slope_of_b(d, u + h / 2, b2);
    const double b3 = b1 + h / 2 * k2, k3 = slope_of_b(d, u + h / 2, b3);
    const double b4 = b1 + h * k3, k4 = slope_of_b(d, u + h, b4);
    return (dual_value){b1 + h / 6 * (k1 + 2 * k2 + 2 * k3 + k4),
                        start.integral + h / 6 * (b1 + 2 * b2 + 2 * b3 + b4)};
}

void dual_init(dual *d, double base, double slope)
{
    d->base = base;
    d->slope = slope;
    d->node[0] = (dual_value){0, 0};
    for (size_t i = 0; i < DUAL_STEPS; i++)
        d->node[i + 1] = advance(d, d->node[i], (double)i * spacing, spacing);
}

dual_value dual_at(const dual *d, double u)
{
    if (d->slope == 0) {
        const double psi = fmin(u, M_PI / 2);
        return (dual_value){d->base * sin(psi), d->base * (1 - cos(psi) + u - psi)};
    }
    const double node = floor(fmax(u, 0) / spacing);
    return advance(d, d->node[(size_t)node], node * spacing, u - node * spacing);
}

double heading_at(const dual *d, double u)
{
    return u > 0 ? asin(fmin(dual_at(d, u).b / weight_at(d, u), 1)) : 0;
}

double ordered_cost(const dual *d, double arc, double theta)
{
    const double rest = arc - 2 * theta;
    const dual_value value = dual_at(d, rest);
    return 2 * d->slope * atanh(sin(theta)) + weight_at(d, rest) / cos(theta) +
           value.b * tan(theta) + value.integral;
}

double best_theta(const dual *d, double arc)
{
    double low = 0, high = fmin(arc / 2, M_PI / 3);
    for (int i = 0; i < 52; i++) {
        const double theta = (low + high) / 2;
        if (3 * theta + heading_at(d, arc - 2 * theta) < M_PI)
            low = theta;
        else
            high = theta;
    }
    return high;
}

double best_cost(const dual *d, double arc)
{
    return ordered_cost(d, arc, best_theta(d, arc));
}
