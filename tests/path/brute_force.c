#include "tests/path/brute_force.h"

#include <math.h>
#include <stdbool.h>

/* Rounding turns an exact tie into a sliver. Those narrower than this are ignored. */
static const long double sliver = 1e-8L, inset = 1e-11L;

typedef struct {
    const brute_path *path;
    long double arrival[BRUTE_MAX_POINTS];
    size_t vertex; /* the first to see the current stretch */
    brute_costs costs;
} survey;

/* The view from (x, y) to the point (px, py) of the circle leaves it outward. */
static bool sees(long double x, long double y, long double px, long double py)
{
    return (x - px) * px + (y - py) * py >= 0;
}

/* 0 if no vertex sees the angle. */
static size_t first_vertex(const brute_path *path, long double angle)
{
    const long double px = cosl(angle), py = sinl(angle);
    for (size_t i = 1; i < path->count; i++)
        if (sees(path->x[i], path->y[i], px, py))
            return i;
    return 0;
}

static long double first_time(survey *s, long double angle)
{
    const size_t j = s->vertex;
    const long double *x = s->path->x, *y = s->path->y, px = cosl(angle), py = sinl(angle);
    long double blind = 0, seeing = 1;
    for (int i = 0; i < 44; i++) {
        const long double u = (blind + seeing) / 2;
        const bool seen =
            sees(x[j - 1] + u * (x[j] - x[j - 1]), y[j - 1] + u * (y[j] - y[j - 1]), px, py);
        *(seen ? &seeing : &blind) = u;
    }
    const long double time = s->arrival[j - 1] + seeing * (s->arrival[j] - s->arrival[j - 1]);
    s->costs.worst = fmaxl(s->costs.worst, time);
    return time;
}

/* Adaptive Simpson quadrature; `t` holds the times at a, the middle and b. */
static long double integrate(survey *s, long double a, long double b, const long double *t,
                             int depth)
{
    const long double middle = (a + b) / 2;
    const long double finer[5] = {t[0], first_time(s, (a + middle) / 2), t[1],
                                  first_time(s, (middle + b) / 2), t[2]};
    const long double coarse = (b - a) * (t[0] + 4 * t[1] + t[2]) / 6;
    const long double fine = (b - a) * (t[0] + 4 * finer[1] + 2 * t[1] + 4 * finer[3] + t[2]) / 12;
    if (depth >= 30 || (depth >= 2 && fabsl(fine - coarse) < 1e-9L))
        return fine;
    return integrate(s, a, middle, finer, depth + 1) +
           integrate(s, middle, b, finer + 2, depth + 1);
}

static void add_stretch(survey *s, long double from, long double to)
{
    if (to - from < sliver)
        return;
    if (s->vertex == 0) {
        s->costs.unseen += to - from;
        return;
    }
    const long double times[3] = {first_time(s, from + inset), first_time(s, (from + to) / 2),
                                  first_time(s, to - inset)};
    s->costs.average += integrate(s, from + inset, to - inset, times, 0) / s->path->arc;
}

brute_costs brute_force(const brute_path *path)
{
    survey s = {.path = path, .vertex = first_vertex(path, 0)};
    for (size_t i = 1; i < path->count; i++)
        s.costs.length = s.arrival[i] =
            s.arrival[i - 1] + hypotl(path->x[i] - path->x[i - 1], path->y[i] - path->y[i - 1]);

    long double start = 0, same = 0;
    for (int step = 1; step <= 1000; step++) {
        const long double angle = path->arc * step / 1000;
        while (first_vertex(path, angle) != s.vertex) {
            long double other = angle;
            while (other - same > 1e-15L) {
                const long double middle = (same + other) / 2;
                *(first_vertex(path, middle) == s.vertex ? &same : &other) = middle;
            }
            add_stretch(&s, start, same);
            start = same = other;
            s.vertex = first_vertex(path, other);
        }
        same = angle;
    }
    add_stretch(&s, start, path->arc);
    return s.costs;
}
