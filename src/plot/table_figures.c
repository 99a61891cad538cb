/* Columns of sweep tables against the arc or lambda. */
#include <math.h>

#include "certify/core/memory.h"
#include "src/plot/figures.h"

static double naive_worst(double c)
{
    return 1 + c;
}

static double naive_average(double c)
{
    return 1 + c / 2;
}

static double straight_theta(double c)
{
    return c / 2;
}

static double straight_worst(double c)
{
    return 1 / cos(c / 2);
}

static double straight_average(double c)
{
    return c > 0 ? 2 * asinh(tan(c / 2)) / c : 1;
}

static double least_worst(double c)
{
    if (c <= 2 * M_PI / 3)
        return straight_worst(c);
    return c <= 5 * M_PI / 6 ? 1 - 2 * cos(c) : 1 + sqrt(3) + c - 5 * M_PI / 6;
}

/* The range of the axis. References are drawn against the arc alone, so they get an empty range
 * on a chart against lambda. */
typedef struct {
    double from, to;
} span;

static span draw_column(chart *figure, const plot_input *inputs, size_t count, table_column column,
                        const char *y_label)
{
    const table_column axis = inputs->table.axis;
    chart_begin_panel(figure, axis == COLUMN_ARC ? "arc c" : "weight λ of the worst cost", y_label);
    span range = {INFINITY, -INFINITY};
    for (size_t i = 0; i < count; i++) {
        const sweep_table *table = &inputs[i].table;
        chart_points points = {0};
        for (size_t j = 0; j < table->count; j++)
            points_add(&points, table->rows[j].value[axis], table->rows[j].value[column]);
        range.from = fmin(range.from, table->rows[0].value[axis]);
        range.to = fmax(range.to, table->rows[table->count - 1].value[axis]);
        chart_draw(figure, &points, inputs[i].label, data_style(i));
    }
    const bool from_zero = range.from < range.to / 50;
    if (range.from < range.to)
        chart_command(figure, "set xrange [%.14e:%.14e]", from_zero ? 0 : range.from, range.to);
    return axis == COLUMN_ARC ? range : (span){0, 0};
}

void draw_worst(chart *figure, const plot_input *inputs, size_t count)
{
    const span c = draw_column(figure, inputs, count, COLUMN_WORST, "worst cost");
    const double leaves_chart = 2 * acos(1 / naive_worst(c.to));
    chart_draw_function(figure, naive_worst, c.from, c.to, "naive: 1 + c", reference_style(1));
    chart_draw_function(figure, straight_worst, c.from, fmin(c.to, leaves_chart),
                        "straight segment", reference_style(2));
    chart_draw_function(figure, least_worst, c.from, c.to, "least possible, over all curves",
                        reference_style(0));
    chart_end_panel(figure);
}

/* The straight segment's average has a pole at pi. */
static const double widest_straight_arc = M_PI - 0.02;

void draw_average(chart *figure, const plot_input *inputs, size_t count)
{
    const span c = draw_column(figure, inputs, count, COLUMN_AVERAGE, "average cost");
    chart_draw_function(figure, naive_average, c.from, c.to, "naive: 1 + c/2", reference_style(1));
    chart_draw_function(figure, straight_average, c.from, fmin(c.to, widest_straight_arc),
                        "straight segment", reference_style(2));
    /* The table bounds the average itself only where lambda is 0. */
    const sweep_table *table = &inputs->table;
    chart_points bound = {0};
    for (size_t j = 0; table->axis == COLUMN_ARC && j < table->count; j++)
        if (table->rows[j].value[COLUMN_LAMBDA] == 0 && j % (1 + table->count / 25) == 0)
            points_add(&bound, table->rows[j].value[COLUMN_ARC],
                       table->rows[j].value[COLUMN_OPTIMUM]);
    chart_draw(figure, &bound, "lower bound, over all curves",
               "points pt 6 ps 0.8 lc rgb '#000000'");
    chart_end_panel(figure);
}

void draw_costs(chart *figure, const plot_input *inputs, size_t count)
{
    draw_worst(figure, inputs, count);
    draw_average(figure, inputs, count);
}

void draw_theta(chart *figure, const plot_input *inputs, size_t count)
{
    const span c = draw_column(figure, inputs, count, COLUMN_THETA, "deployment angle θ");
    chart_draw_function(figure, straight_theta, c.from, fmin(c.to, M_PI),
                        "straight segment: θ = c/2", reference_style(2));
    chart_end_panel(figure);
}
