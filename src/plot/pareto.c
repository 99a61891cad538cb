/* The trade-off between the worst and the average cost. */
#include <math.h>
#include <stdlib.h>

#include "certify/core/memory.h"
#include "src/optimum/scope.h"
#include "src/plot/figures.h"

enum { ISBELL_STEPS = 100 };

/* No curve has lambda*worst + (1 - lambda)*average < bound. */
typedef struct {
    double lambda, bound;
} wall;

/* The average below which a wall with lambda < 1 rules out this worst cost. */
static double height(wall w, double worst)
{
    return (w.bound - w.lambda * worst) / (1 - w.lambda);
}

/* The worst cost at which two walls cross. */
static double crossing(wall a, wall b)
{
    return (a.bound * (1 - b.lambda) - b.bound * (1 - a.lambda)) / (a.lambda - b.lambda);
}

static int steeper_first(const void *a, const void *b)
{
    const wall *p = a, *q = b;
    if (p->lambda != q->lambda)
        return p->lambda > q->lambda ? -1 : 1;
    return (p->bound < q->bound) - (p->bound > q->bound);
}

/* Keeps the walls that reach the upper envelope, from left to right, and returns their number. */
static size_t keep_envelope(wall *walls, size_t count)
{
    qsort(walls, count, sizeof *walls, steeper_first);
    size_t kept = 0;
    for (size_t i = 0; i < count; i++) {
        if (kept > 0 && walls[kept - 1].lambda == walls[i].lambda)
            continue;
        while (kept > 1 &&
               crossing(walls[kept - 1], walls[i]) <= crossing(walls[kept - 2], walls[kept - 1]))
            kept--;
        walls[kept++] = walls[i];
    }
    return kept;
}

static void add_within(chart_points *region, double x, double y, chart_point low, chart_point high)
{
    points_add(region, fmin(fmax(x, low.x), high.x), fmin(fmax(y, low.y), high.y));
}

/* Appends the part of one wall from x = left to right that lies in the box, and the box's edges
 * where it lies outside. */
static void add_wall(chart_points *region, wall w, double left, double right, chart_point low,
                     chart_point high)
{
    if (w.lambda == 1) {
        add_within(region, w.bound, high.y, low, high);
        return;
    }
    const double edges[] = {high.y, low.y};
    add_within(region, left, height(w, left), low, high);
    for (size_t i = 0; w.lambda > 0 && i < 2; i++) {
        const double x = (w.bound - (1 - w.lambda) * edges[i]) / w.lambda;
        if (left < x && x < right)
            add_within(region, x, edges[i], low, high);
    }
    add_within(region, right, height(w, right), low, high);
}

/* The union of the half-planes that the rows' lower bounds rule out. Its corners are the walls'
 * crossings: joining the rows' own points instead would claim more than is proved. */
static void outline_region(chart_points *region, const wall *walls, size_t count, chart_point low,
                           chart_point high)
{
    points_add(region, low.x, low.y);
    if (walls[0].lambda == 1)
        points_add(region, low.x, high.y);
    for (size_t i = 0; i < count; i++) {
        const double left = i > 0 ? fmax(crossing(walls[i - 1], walls[i]), low.x) : low.x;
        const double right =
            i + 1 < count ? fmin(crossing(walls[i], walls[i + 1]), high.x) : high.x;
        if (left < right)
            add_wall(region, walls[i], left, right, low, high);
    }
    points_add(region, region->items[region->count - 1].x, low.y);
}

/* Arcs that are equal as doubles may differ, so a team is named only if every row is for it. */
static char *region_label(const plot_input *inputs, size_t count)
{
    long agents = inputs->table.rows->agents;
    for (size_t i = 0; i < count; i++)
        for (size_t j = 0; j < inputs[i].table.count; j++)
            if (inputs[i].table.rows[j].agents != agents)
                agents = 0;
    if (scope_for_agents(agents).holds_for == HOLDS_FOR_TEAMS)
        return text_format("no curve, and no team of %ld, reaches this region", agents);
    return text_format("no curve reaches this region");
}

static void draw_region(chart *figure, const plot_input *inputs, size_t count, chart_point low,
                        chart_point high)
{
    size_t total = 0, filled = 0;
    for (size_t i = 0; i < count; i++)
        total += inputs[i].table.count;
    wall *walls = sl_allocate(total, sizeof *walls);
    for (size_t i = 0; i < count; i++) {
        for (size_t j = 0; j < inputs[i].table.count; j++) {
            const double *row = inputs[i].table.rows[j].value;
            walls[filled++] = (wall){row[COLUMN_LAMBDA], row[COLUMN_OPTIMUM]};
        }
    }
    chart_points region = {0};
    outline_region(&region, walls, keep_envelope(walls, total), low, high);
    char *label = region_label(inputs, count);
    chart_draw(figure, &region, label, "filledcurves closed fc rgb '#d4d4d4' fs solid noborder");
    sl_free(label);
    sl_free(walls);
}

/* Out to (1, tan theta), back to the circle, along it, then straight to the last tangent line. */
static chart_point isbell_costs(double arc, double theta)
{
    const double on_circle = 1 / cos(theta) + tan(theta), along = arc - M_PI_2 - 2 * theta;
    const double total = 2 * asinh(tan(theta)) + along * (on_circle + along / 2) +
                         M_PI_2 * (on_circle + along) + M_LN2;
    return (chart_point){on_circle + along + 1, total / arc};
}

/* The range of theta that Conley and Georgiou draw, as far as the arc allows. */
static void add_isbell_family(chart_points *family, double arc)
{
    const double from = 0.4, to = fmin(0.75, arc / 2 - M_PI_4);
    for (int i = 0; from < to && i <= ISBELL_STEPS; i++) {
        const chart_point costs = isbell_costs(arc, from + (to - from) * i / ISBELL_STEPS);
        points_add(family, costs.x, costs.y);
    }
}

static void add_costs(chart_points *curve, const sweep_table *table)
{
    for (size_t j = 0; j < table->count; j++)
        points_add(curve, table->rows[j].value[COLUMN_WORST], table->rows[j].value[COLUMN_AVERAGE]);
}

static void add_margin(double *low, double *high)
{
    const double margin = *high > *low ? 0.08 * (*high - *low) : 0.01 * fmax(*high, 1);
    *low -= margin;
    *high += margin;
}

void draw_pareto(chart *figure, const plot_input *inputs, size_t count)
{
    const double arc = inputs->table.rows->value[COLUMN_ARC];
    chart_points family = {0}, curve = {0};
    chart_point low = {INFINITY, INFINITY}, high = {-INFINITY, -INFINITY};
    add_isbell_family(&family, arc);
    for (size_t i = 0; i < count; i++)
        add_costs(&curve, &inputs[i].table);
    points_extend_box(&low, &high, &family);
    points_extend_box(&low, &high, &curve);
    points_clear(&curve);
    add_margin(&low.x, &high.x);
    add_margin(&low.y, &high.y);

    chart_begin_panel(figure, "worst cost", "average cost");
    chart_command(figure, "set xrange [%.14e:%.14e]\nset yrange [%.14e:%.14e]", low.x, high.x,
                  low.y, high.y);
    draw_region(figure, inputs, count, low, high);
    for (size_t i = 0; i < count; i++) {
        add_costs(&curve, &inputs[i].table);
        chart_draw(figure, &curve, inputs[i].label, data_style(i));
    }
    chart_draw(figure, &family, "Isbell-type paths, as θ varies", reference_style(2));
    if (arc >= 5 * M_PI / 6) {
        const chart_point shortest = isbell_costs(arc, M_PI / 6);
        points_add(&curve, shortest.x, shortest.y);
    }
    chart_draw(figure, &curve, "Isbell's path, θ = π/6", "points pt 7 ps 0.7 lc rgb '#000000'");
    chart_end_panel(figure);
}
