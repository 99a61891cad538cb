#include "tests/curves/stretches.h"

#include <math.h>
#include <stdlib.h>

static const double negligible = 1e-10;

/* Fractions of one segment. */
typedef struct {
    size_t count;
    double at[2 * MAX_VERTICES + 4];
} cuts;

static void add_cut(cuts *list, double fraction)
{
    if (fraction > 0 && fraction < 1)
        list->at[list->count++] = fraction;
}

static void cut_at_circle(cuts *list, point a, point b)
{
    const point step = {b.x - a.x, b.y - a.y};
    const double square = dot(step, step), nearest = -dot(a, step) / square;
    const double discriminant = nearest * nearest + (1 - dot(a, a)) / square;
    if (discriminant > 0) {
        add_cut(list, nearest - sqrt(discriminant));
        add_cut(list, nearest + sqrt(discriminant));
    }
}

static point end_of_arc(point a, int side)
{
    return polar(1, direction(a) + side * half_width(a));
}

static int compare_doubles(const void *left, const void *right)
{
    const double a = *(const double *)left, b = *(const double *)right;
    return (a > b) - (a < b);
}

static void cut_segment(cuts *list, const polyline *path, size_t segment)
{
    const point a = path->vertex[segment], b = path->vertex[segment + 1];
    *list = (cuts){.count = 2, .at = {0, 1}};
    cut_at_circle(list, a, b);
    for (size_t i = 1; i <= segment; i++)
        for (int side = -1; side <= 1; side += 2) {
            const point rim = end_of_arc(path->vertex[i], side);
            add_cut(list, (1 - dot(a, rim)) / (dot(b, rim) - dot(a, rim)));
        }
    qsort(list->at, list->count, sizeof *list->at, compare_doubles);
}

static bool is_free(point rim, const polyline *path, size_t segment)
{
    for (size_t i = 1; i <= segment; i++)
        if (dot(path->vertex[i], rim) >= 1)
            return false;
    return true;
}

static void classify(stretch *part, const polyline *path, size_t segment)
{
    const point middle = between(part->start, part->end, 0.5);
    const bool outside = dot(middle, middle) > 1;
    const bool ahead = outside && is_free(end_of_arc(middle, 1), path, segment);
    const bool behind = outside && is_free(end_of_arc(middle, -1), path, segment);
    if (ahead && behind)
        part->kind = SPREAD;
    else
        part->kind = ahead || behind ? SWEEP : IDLE;
    part->side = ahead ? 1 : -1;
}

double seen_at(const stretch *part, point a)
{
    holes unseen = *part->known;
    look_from(&unseen, a);
    return 2 * M_PI - holes_measure(&unseen);
}

/* Shortens the stretch if it reaches the measure `arc`, and says whether it does. */
static bool finishes(stretch *part, double arc)
{
    if (seen_at(part, part->end) < arc - negligible)
        return false;
    point before = part->start;
    for (int i = 0; i < 50; i++) {
        const point middle = between(before, part->end, 0.5);
        if (seen_at(part, middle) < arc - negligible)
            before = middle;
        else
            part->end = middle;
    }
    return true;
}

void visit_stretches(const polyline *path, double arc, stretch_visitor *visit, void *context)
{
    holes known;
    holes_init(&known);
    for (size_t segment = 0; segment + 1 < path->count; segment++) {
        const point a = path->vertex[segment], b = path->vertex[segment + 1];
        cuts list;
        cut_segment(&list, path, segment);
        look_from(&known, a);
        for (size_t i = 1; i < list.count; i++) {
            if (list.at[i] - list.at[i - 1] < negligible)
                continue;
            stretch part = {.start = between(a, b, list.at[i - 1]),
                            .end = between(a, b, list.at[i]),
                            .known = &known};
            classify(&part, path, segment);
            const bool is_last = finishes(&part, arc);
            visit(context, &part);
            if (is_last)
                return;
        }
    }
}
