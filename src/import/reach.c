#include "src/import/reach.h"

#include <math.h>
#include <mpfr.h>
#include <stdlib.h>

#include "certify/core/memory.h"

enum { SPARE_EDGES = 8 };

/* Far above the rounding errors of the doubles here, relative to their size. */
static const double SLACK = 1e-12;

typedef struct {
    double x, y;
    size_t number; /* from 1; the origin is 0 */
} point;

typedef struct {
    const sl_path *path;
    point *points, *hull;
    size_t hull_size;
    double arc;
} shape;

/* The origin, and then the path's points. NULL if one is out of a double's range. */
static point *approximate_points(const sl_path *path)
{
    point *points = sl_allocate(path->count + 1, sizeof *points);
    MPFR_DECL_INIT(binary, 53);
    mpq_t value;
    mpq_init(value);
    bool in_range = true;
    for (size_t i = 0; i < 2 * path->count && in_range; i++) {
        sl_numbers_get(value, &path->numbers, i);
        mpfr_set_q(binary, value, MPFR_RNDN);
        const double coordinate = mpfr_get_d(binary, MPFR_RNDN);
        *(i % 2 == 0 ? &points[i / 2 + 1].x : &points[i / 2 + 1].y) = coordinate;
        points[i / 2 + 1].number = i / 2 + 1;
        in_range = fabs(coordinate) < 1e150;
    }
    mpq_clear(value);
    if (!in_range)
        sl_free(points);
    return in_range ? points : NULL;
}

static int compare_points(const void *first, const void *second)
{
    const point *p = first, *q = second;
    return p->x != q->x ? (p->x > q->x) - (p->x < q->x) : (p->y > q->y) - (p->y < q->y);
}

static bool turns_left(point a, point b, point c)
{
    return (b.x - a.x) * (c.y - b.y) > (b.y - a.y) * (c.x - b.x);
}

/* Andrew's monotone chain: the hull counter-clockwise, with its first point again at the end. */
static size_t convex_hull(point *hull, point *points, size_t count)
{
    qsort(points, count, sizeof *points, compare_points);
    size_t size = 0, kept = 1;
    for (size_t step = 0; step < 2 * count - 1; step++) {
        const point next = points[step < count ? step : 2 * count - 2 - step];
        kept = step == count ? size : kept;
        while (size > kept && !turns_left(hull[size - 2], hull[size - 1], next))
            size--;
        hull[size++] = next;
    }
    return size;
}

/* The distance from the origin to an edge's line, or infinity if its normal is not in the arc. */
static double edge_reach(const shape *s, size_t edge)
{
    const point p = s->hull[edge], q = s->hull[edge + 1];
    const double x = q.y - p.y, y = p.x - q.x, length = hypot(x, y);
    const double angle = atan2(y, x) + (y < 0 ? 2 * M_PI : 0);
    const bool is_in_arc = angle <= s->arc;
    return length > 0 && is_in_arc ? (p.x * x + p.y * y) / length : INFINITY;
}

static double reach_at(const shape *s, double angle)
{
    const double x = cos(angle), y = sin(angle);
    double reach = 0;
    for (size_t i = 0; i < s->hull_size; i++)
        reach = fmax(reach, s->hull[i].x * x + s->hull[i].y * y);
    return reach;
}

static void get_exact(mpq_t x, mpq_t y, const sl_path *path, point p)
{
    mpq_set_ui(x, 0, 1);
    mpq_set_ui(y, 0, 1);
    if (p.number > 0) {
        sl_numbers_get(x, &path->numbers, 2 * p.number - 2);
        sl_numbers_get(y, &path->numbers, 2 * p.number - 1);
    }
}

static void dot(mpq_t result, mpq_t x, mpq_t y, const mpq_t u, const mpq_t v)
{
    mpq_mul(x, x, u);
    mpq_mul(y, y, v);
    mpq_add(result, x, y);
}

/* Whether p.n < |n| for every point p, where n = (u, v). Only close calls need exact numbers. */
static bool all_fall_short(const shape *s, const mpq_t u, const mpq_t v)
{
    const double length = hypot(mpq_get_d(u), mpq_get_d(v));
    const double unit_x = mpq_get_d(u) / length, unit_y = mpq_get_d(v) / length;
    const double angle = atan2(unit_y, unit_x) + (unit_y < 0 ? 2 * M_PI : 0);
    mpq_t x, y, norm;
    mpq_inits(x, y, norm, NULL);
    mpq_set(x, u);
    mpq_set(y, v);
    dot(norm, x, y, u, v);
    bool falls_short = length > 1e-100 &&
                       (sl_angle_compare_pi(&s->path->arc, 2, 1) == 0 || angle < s->arc - SLACK) &&
                       (mpq_sgn(v) >= 0 || unit_y < 0);
    for (size_t i = 0; falls_short && i <= s->path->count; i++) {
        const point p = s->points[i];
        if (p.x * unit_x + p.y * unit_y < 1 - SLACK * (1 + fabs(p.x) + fabs(p.y)))
            continue;
        get_exact(x, y, s->path, p);
        dot(x, x, y, u, v);
        mpq_mul(y, x, x);
        falls_short = mpq_sgn(x) <= 0 || mpq_cmp(y, norm) < 0;
    }
    mpq_clears(x, y, norm, NULL);
    return falls_short;
}

static bool edge_falls_short(const shape *s, size_t edge)
{
    if (edge + 1 >= s->hull_size || !(edge_reach(s, edge) < 1 + SLACK))
        return false;
    mpq_t u, v, x, y;
    mpq_inits(u, v, x, y, NULL);
    get_exact(v, y, s->path, s->hull[edge]);
    get_exact(x, u, s->path, s->hull[edge + 1]);
    mpq_sub(u, u, y);
    mpq_sub(v, v, x);
    const bool falls_short = all_fall_short(s, u, v);
    mpq_clears(u, v, x, y, NULL);
    return falls_short;
}

/* The worst direction is an end of the arc or the normal of an edge. Doubles cannot rank edges that
 * all but touch the circle, so a few more are tried. */
static double least_reach(bool *surely_short, const shape *s)
{
    size_t worst = 0;
    double least = INFINITY;
    for (size_t edge = 0; edge + 1 < s->hull_size; edge++) {
        const double reach = edge_reach(s, edge);
        worst = reach < least ? edge : worst;
        least = fmin(least, reach);
    }
    *surely_short = edge_falls_short(s, worst);
    for (size_t i = 0; i < SPARE_EDGES && !*surely_short; i++)
        *surely_short = edge_falls_short(s, i * s->hull_size / SPARE_EDGES);
    return fmin(least, fmin(reach_at(s, 0), reach_at(s, s->arc)));
}

double estimate_reach(bool *surely_short, const sl_path *path)
{
    shape s = {.path = path, .points = approximate_points(path)};
    *surely_short = false;
    if (s.points == NULL)
        return 0;
    s.arc = mpq_get_d(path->arc.offset) + M_PI * mpq_get_d(path->arc.pis);
    s.hull = sl_allocate(2 * path->count + 2, sizeof *s.hull);
    s.hull_size = convex_hull(s.hull, s.points, path->count + 1);
    const double reach = least_reach(surely_short, &s);
    sl_free(s.hull);
    sl_free(s.points);
    return reach;
}
