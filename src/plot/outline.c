#include "src/plot/outline.h"

#include <math.h>

#include "certify/core/ball.h"

enum { SAMPLES = 800, VALUE_BITS = 256 };

double angle_value(const sl_angle *angle)
{
    arb_t ball;
    arb_init(ball);
    sl_ball_set_angle(ball, angle, VALUE_BITS);
    const double value = arf_get_d(arb_midref(ball), ARF_RND_NEAR);
    arb_clear(ball);
    return value;
}

double path_number(const sl_path *path, size_t index)
{
    sl_angle number;
    sl_angle_init(&number);
    sl_numbers_get(number.offset, &path->numbers, index);
    const double value = angle_value(&number);
    sl_angle_clear(&number);
    return value;
}

double path_step(const sl_path *path)
{
    const double rest = angle_value(&path->arc) - 2 * angle_value(&path->theta);
    return path->count > 0 ? rest / (double)path->count : 0;
}

static bool add_vertex(chart_points *vertices, double x, double y, sl_error *error)
{
    points_add(vertices, x, y);
    return (fabs(x) <= DRAWABLE && fabs(y) <= DRAWABLE) ||
           sl_fail(error, 0, "vertex %zu is past the limit of %g for drawing", vertices->count - 1,
                   DRAWABLE);
}

bool path_outline(chart_points *vertices, const sl_path *path, sl_error *error)
{
    const double theta = angle_value(&path->theta), step = path_step(path);
    points_add(vertices, 0, 0);
    bool ok = path->kind == SL_KIND_POLYLINE || add_vertex(vertices, 1, tan(theta), error);
    for (size_t i = 0; i < path->count && ok; i++) {
        if (path->kind == SL_KIND_POLYLINE) {
            ok =
                add_vertex(vertices, path_number(path, 2 * i), path_number(path, 2 * i + 1), error);
        } else {
            const double phi = 2 * theta + (double)(i + 1) * step, t = path_number(path, i);
            ok = add_vertex(vertices, cos(phi) + t * sin(phi), sin(phi) - t * cos(phi), error);
        }
    }
    return ok;
}

/* Samples lie in the middle of equal cells, clear of the ties at the arc's ends. */
typedef struct {
    double cell;
    double time[SAMPLES];
    size_t skip[SAMPLES + 1]; /* 0 if not yet seen, else a later sample to try */
} sampler;

static size_t next_unseen(sampler *samples, size_t from)
{
    size_t i = from;
    while (samples->skip[i] != 0)
        i = samples->skip[i];
    if (i != from)
        samples->skip[from] = i;
    return i;
}

static double sample_angle(const sampler *samples, size_t i)
{
    return ((double)i + 0.5) * samples->cell;
}

/* Times the new samples in [low, high], which b sees, on the segment that leaves a at `start`. */
static void see_between(sampler *samples, double low, double high, chart_point a, chart_point b,
                        double start)
{
    const size_t first = (size_t)fmin(fmax(ceil(low / samples->cell - 0.5), 0), SAMPLES);
    for (size_t i = next_unseen(samples, first); i < SAMPLES && sample_angle(samples, i) <= high;
         i = next_unseen(samples, i)) {
        const double phi = sample_angle(samples, i);
        const double from = a.x * cos(phi) + a.y * sin(phi), to = b.x * cos(phi) + b.y * sin(phi);
        const double share = fmin(fmax((1 - from) / (to - from), 0), 1);
        samples->time[i] = start + share * hypot(b.x - a.x, b.y - a.y);
        samples->skip[i] = i + 1;
    }
}

void inspection_times(chart_points *times, const chart_points *vertices, double arc)
{
    sampler samples = {.cell = arc / SAMPLES};
    double start = 0;
    for (size_t j = 1; j < vertices->count; j++) {
        const chart_point a = vertices->items[j - 1], b = vertices->items[j];
        /* Written so that a vertex just outside the disk keeps its small arc. */
        const double power = (b.x - 1) * (b.x + 1) + b.y * b.y, middle = atan2(b.y, b.x);
        for (int turn = 0; power > 0 && turn <= 1; turn++) {
            const double centre = middle + 2 * M_PI * turn, reach = atan(sqrt(power));
            see_between(&samples, centre - reach, centre + reach, a, b, start);
        }
        start += hypot(b.x - a.x, b.y - a.y);
    }
    for (size_t i = 0; i < SAMPLES; i++) {
        if (samples.skip[i] != 0)
            points_add(times, sample_angle(&samples, i), samples.time[i]);
        else
            points_lift(times);
    }
}
