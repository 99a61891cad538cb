#include "tests/curves/plane.h"

#include <math.h>
#include <stdlib.h>

#include "tests/support/tap.h"

point polar(double radius, double angle)
{
    return (point){radius * cos(angle), radius * sin(angle)};
}

point between(point a, point b, double fraction)
{
    return (point){a.x + fraction * (b.x - a.x), a.y + fraction * (b.y - a.y)};
}

double dot(point a, point b)
{
    return a.x * b.x + a.y * b.y;
}

double distance(point a, point b)
{
    return hypot(a.x - b.x, a.y - b.y);
}

double direction(point a)
{
    return atan2(a.y, a.x);
}

double angle_apart(point a, point b)
{
    return fabs(atan2(a.x * b.y - a.y * b.x, dot(a, b)));
}

double tangent_length(point a)
{
    return sqrt(fmax(dot(a, a) - 1, 0));
}

double half_width(point a)
{
    return atan(tangent_length(a));
}

void holes_init(holes *unseen)
{
    *unseen = (holes){.count = 1, .from = {0}, .to = {2 * M_PI}};
}

static void add_hole(holes *unseen, double from, double to)
{
    if (from >= to)
        return;
    if (unseen->count == MAX_HOLES)
        abort();
    unseen->from[unseen->count] = from;
    unseen->to[unseen->count++] = to;
}

static void remove_angles(holes *unseen, double low, double high)
{
    for (size_t i = unseen->count; i-- > 0;) {
        const double from = unseen->from[i], to = unseen->to[i];
        if (to <= low || high <= from)
            continue;
        unseen->count--;
        unseen->from[i] = unseen->from[unseen->count];
        unseen->to[i] = unseen->to[unseen->count];
        add_hole(unseen, from, low);
        add_hole(unseen, high, to);
    }
}

void look_from(holes *unseen, point a)
{
    const double middle = direction(a), half = half_width(a);
    if (half == 0)
        return;
    remove_angles(unseen, middle - half, middle + half);
    remove_angles(unseen, middle - half + 2 * M_PI, middle + half + 2 * M_PI);
}

double holes_measure(const holes *unseen)
{
    double sum = 0;
    for (size_t i = 0; i < unseen->count; i++)
        sum += unseen->to[i] - unseen->from[i];
    return sum;
}

void polyline_init(polyline *path)
{
    *path = (polyline){.count = 1};
}

void add_vertex(polyline *path, point a)
{
    if (path->count == MAX_VERTICES)
        abort();
    path->vertex[path->count++] = a;
}

static point random_move(point from)
{
    const double radius = hypot(from.x, from.y), angle = direction(from);
    const double nudge = test_random_between(-1, 1);
    switch (test_random_below(6)) {
    case 0:
        return polar(test_random_between(0.2, 2.5), M_PI * nudge);
    case 1:
        return polar(test_random_between(1.001, 1.1), M_PI * nudge);
    case 2:
        return polar(radius + test_random_between(0.02, 0.4), angle + 0.05 * nudge);
    case 3:
        return polar(radius * test_random_between(0.8, 0.99), angle + 0.05 * nudge);
    default:
        return polar(test_random_between(1.001, 1.4), angle + nudge);
    }
}

void wander(polyline *path, long moves)
{
    for (long i = 0; i < moves; i++)
        add_vertex(path, random_move(path->vertex[path->count - 1]));
}

void add_square(polyline *path)
{
    const double start = test_random_between(0, 2 * M_PI);
    for (int i = 0; i < 4; i++)
        add_vertex(path, polar(1.5, start + i * M_PI / 2));
}
