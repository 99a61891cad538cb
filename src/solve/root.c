#include "src/solve/root.h"

#include <math.h>

enum { MOST_STEPS = 200 };

/* Where to look next, as a fraction of the way from a to b. `old` lies beyond a. */
static double next_fraction(root_sample a, root_sample b, root_sample old)
{
    const double xi = (a.x - b.x) / (old.x - b.x), phi = (a.y - b.y) / (old.y - b.y);
    if (!(phi * phi < xi && (1 - phi) * (1 - phi) < 1 - xi))
        return 0.5; /* the inverse parabola is not monotone */
    return a.y / (b.y - a.y) * old.y / (b.y - old.y) +
           (old.x - a.x) / (b.x - a.x) * a.y / (old.y - a.y) * b.y / (old.y - b.y);
}

double find_root(root_function *f, void *context, root_sample a, root_sample b, double tolerance)
{
    double fraction = 0.5;
    for (int step = 0; step < MOST_STEPS; step++) {
        const double least = tolerance / (2 * fabs(b.x - a.x));
        if (least >= 0.5 || a.y == 0 || b.y == 0)
            break;
        const double x = a.x + fmin(fmax(fraction, least), 1 - least) * (b.x - a.x);
        const root_sample fresh = {x, f(x, context)};
        root_sample old = a;
        if ((fresh.y < 0) != (a.y < 0)) {
            old = b;
            b = a;
        }
        a = fresh;
        fraction = next_fraction(a, b, old);
    }
    return fabs(a.y) < fabs(b.y) ? a.x : b.x;
}
