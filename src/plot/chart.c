#include "src/plot/chart.h"

#include <math.h>
#include <string.h>

#include "certify/core/memory.h"
#include "src/plot/quote.h"

#define COUNT(array) (sizeof(array) / sizeof *(array))

enum { FUNCTION_STEPS = 120, FEW_POINTS = 1000, RESOLUTION = 400, LEGEND_ROW = 21 };

void points_add(chart_points *points, double x, double y)
{
    points->items =
        sl_reserve(points->items, &points->capacity, points->count + 1, sizeof *points->items);
    points->items[points->count++] = (chart_point){x, y};
}

void points_lift(chart_points *points)
{
    if (points->count > 0 && !isnan(points->items[points->count - 1].x))
        points_add(points, NAN, NAN);
}

void points_clear(chart_points *points)
{
    sl_free(points->items);
    *points = (chart_points){0};
}

void points_extend_box(chart_point *low, chart_point *high, const chart_points *points)
{
    for (size_t i = 0; i < points->count; i++) {
        const chart_point p = points->items[i];
        *low = (chart_point){fmin(low->x, p.x), fmin(low->y, p.y)};
        *high = (chart_point){fmax(high->x, p.x), fmax(high->y, p.y)};
    }
}

/* Each pen is a colour and a pattern of dashes. */
// clang-format off
#define DATA_STYLES(line) {                     \
    line " lc rgb '#003f7f'",                   \
    line " lc rgb '#d55e00' dt (7,3)",          \
    line " lc rgb '#007a58' dt (1.5,3)",        \
    line " lc rgb '#a03c82' dt (8,3,1.5,3)",    \
    line " lc rgb '#e69f00'",                   \
    line " lc rgb '#3a9ad9' dt (3,3)"}
// clang-format on

const char *data_style(size_t index)
{
    static const char *const styles[] = DATA_STYLES("lines lw 2.2");
    return styles[index % COUNT(styles)];
}

const char *thin_data_style(size_t index)
{
    static const char *const styles[] = DATA_STYLES("lines lw 0.9");
    return styles[index % COUNT(styles)];
}

const char *reference_style(size_t index)
{
    static const char *const styles[] = {
        "lines lw 1.2 lc rgb '#000000' dt (8,5)", "lines lw 1.2 lc rgb '#555555' dt (1.5,4)",
        "lines lw 1.2 lc rgb '#b04a00' dt (10,4,1.5,4)", "lines lw 1.2 lc rgb '#888888'"};
    return styles[index % COUNT(styles)];
}

void chart_command(chart *figure, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *command = text_vformat(format, arguments);
    va_end(arguments);
    text_appendf(&figure->script, "%s\n", command);
    sl_free(command);
}

static void set_terminal(chart *figure, size_t inputs)
{
    static const int pixels[][2] = {
        [CHART_WIDE] = {640, 480}, [CHART_SQUARE] = {540, 580}, [CHART_TWO_PANELS] = {900, 480}};
    const int width = pixels[figure->shape][0];
    const int height = pixels[figure->shape][1] + LEGEND_ROW * (int)inputs;
    static const char plain[] = "noenhanced background '#ffffff'";
    if (figure->format == CHART_SVG)
        chart_command(figure, "set terminal svg size %d,%d %s font 'sans-serif,14'", width, height,
                      plain);
    else if (figure->format == CHART_PDF)
        chart_command(figure,
                      "set terminal pdfcairo size %gin,%gin %s font 'Sans,13' lw 0.9 dl 1.5",
                      width / 128.0, height / 128.0, plain);
    else if (figure->format == CHART_PNG)
        chart_command(figure,
                      "set terminal pngcairo size %d,%d %s font 'Sans,20' lw 2 dl 2 pointscale 2",
                      2 * width, 2 * height, plain);
    else if (figure->format == CHART_TIKZ)
        chart_command(figure, "set terminal lua tikz size %gcm,%gcm font '\\small'", width / 52.0,
                      height / 52.0);
    else
        chart_command(figure, "# Choose a terminal and an output first, or run gnuplot -p.");
}

static void set_text(chart *figure, const char *command, const char *text)
{
    text_appendf(&figure->script, "%s ", command);
    append_quoted(&figure->script, text, figure->format);
    text_appendf(&figure->script, " noenhanced\n");
}

void chart_begin(chart *figure, chart_format format, chart_shape shape, size_t inputs,
                 const char *title)
{
    *figure = (chart){.format = format, .shape = shape};
    chart_command(figure, "set encoding utf8");
    set_terminal(figure, inputs);
    /* Outside the axes, a legend can hide nothing. */
    chart_command(figure,
                  "set key below vertical maxcols 1 Left reverse noenhanced samplen 4 height 1");
    chart_command(figure, "set grid lc rgb '#d8d8d8' lt 1 lw 0.5");
    chart_command(figure, "set tics out nomirror\nset format '%%.10g'\nset clip two");
    chart_command(figure, "set xtics offset 0,0.3\nset xlabel offset 0,0.9");
    if (shape == CHART_SQUARE)
        chart_command(figure, "set size ratio -1");
    if (shape == CHART_TWO_PANELS && title != NULL)
        set_text(figure, "set multiplot layout 1,2 title", title);
    else if (shape == CHART_TWO_PANELS)
        chart_command(figure, "set multiplot layout 1,2");
    else if (title != NULL)
        set_text(figure, "set title", title);
}

void chart_begin_panel(chart *figure, const char *x_label, const char *y_label)
{
    chart_command(figure, "set autoscale xy");
    set_text(figure, "set xlabel", x_label);
    set_text(figure, "set ylabel", y_label);
    figure->plot.size = 0;
}

/* A long series keeps only the points that move the pen by about a pixel. */
static void write_data(text_buffer *script, const chart_points *points)
{
    chart_point low = {INFINITY, INFINITY}, high = {-INFINITY, -INFINITY}, pen = {NAN, NAN};
    points_extend_box(&low, &high, points);
    for (size_t i = 0; i < points->count; i++) {
        const chart_point p = points->items[i];
        const bool is_end = i + 1 == points->count || isnan(points->items[i + 1].x);
        if (points->count > FEW_POINTS && !is_end &&
            fabs(p.x - pen.x) <= (high.x - low.x) / RESOLUTION &&
            fabs(p.y - pen.y) <= (high.y - low.y) / RESOLUTION)
            continue;
        if (isnan(p.x))
            text_appendf(script, "\n");
        else
            text_appendf(script, "%.12g %.12g\n", p.x, p.y);
        pen = p;
    }
}

void chart_draw(chart *figure, chart_points *points, const char *label, const char *style)
{
    if (points->count > 0) {
        const size_t number = ++figure->series;
        chart_command(figure, "$series%zu << END", number);
        write_data(&figure->script, points);
        chart_command(figure, "END");
        /* A line through one point would show nothing. */
        const bool lone = points->count == 1 && strncmp(style, "lines ", 6) == 0;
        text_appendf(&figure->plot, "%s $series%zu with %s%s title ",
                     figure->plot.size == 0 ? "plot" : ", \\\n    ", number,
                     lone ? "linespoints pt 7" : "", lone ? strchr(style, ' ') : style);
        append_quoted(&figure->plot, label != NULL ? label : "", figure->format);
    }
    points_clear(points);
}

void chart_draw_function(chart *figure, double (*f)(double), double from, double to,
                         const char *label, const char *style)
{
    chart_points points = {0};
    for (int i = 0; from < to && i <= FUNCTION_STEPS; i++) {
        const double x = from + (to - from) * i / FUNCTION_STEPS;
        points_add(&points, x, f(x));
    }
    chart_draw(figure, &points, label, style);
}

void chart_end_panel(chart *figure)
{
    if (figure->plot.size > 0)
        chart_command(figure, "%s", figure->plot.data);
}

void chart_end(chart *figure)
{
    if (figure->shape == CHART_TWO_PANELS)
        chart_command(figure, "unset multiplot");
}

void chart_clear(chart *figure)
{
    sl_free(figure->script.data);
    sl_free(figure->plot.data);
}
