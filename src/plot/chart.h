/* A gnuplot script with its data inside. Every word that reaches it is quoted here, and no file
 * name is ever given to gnuplot to open. */
#ifndef PLOT_CHART_H
#define PLOT_CHART_H

#include "src/cli/text.h"

typedef enum { CHART_SVG, CHART_PDF, CHART_PNG, CHART_TIKZ, CHART_SCRIPT } chart_format;

typedef enum { CHART_WIDE, CHART_SQUARE, CHART_TWO_PANELS } chart_shape;

/* An x that is NaN lifts the pen. */
typedef struct {
    double x, y;
} chart_point;

/* All zeros is empty. */
typedef struct {
    chart_point *items;
    size_t count, capacity;
} chart_points;

typedef struct {
    chart_format format;
    chart_shape shape;
    text_buffer script;
    text_buffer plot; /* the current panel's plot command */
    size_t series;
} chart;

void points_add(chart_points *points, double x, double y);
void points_lift(chart_points *points);
void points_clear(chart_points *points);

/* The least and the greatest coordinates so far; start with infinities. */
void points_extend_box(chart_point *low, chart_point *high, const chart_points *points);

/* `title` may be NULL. The canvas grows to give the legend a row for each of the `inputs`. */
void chart_begin(chart *figure, chart_format format, chart_shape shape, size_t inputs,
                 const char *title);

void chart_begin_panel(chart *figure, const char *x_label, const char *y_label);

/* One gnuplot command. Its words must be ours, never a user's. */
void chart_command(chart *figure, const char *format, ...) SL_PRINTF(2, 3);

/* Draws the points and clears them. `label` is any text, or NULL for no entry in the legend.
 * `style` is ours: what follows `with`. */
void chart_draw(chart *figure, chart_points *points, const char *label, const char *style);

/* Draws f at evenly spaced x. */
void chart_draw_function(chart *figure, double (*f)(double), double from, double to,
                         const char *label, const char *style);

/* Styles that differ in dashes as well as colour, so that they can be told apart in grey: for the
 * user's data, and thinner ones for what it is compared with. */
const char *data_style(size_t index);
const char *reference_style(size_t index);

/* For a line that belongs to the data drawn in data_style(index). */
const char *thin_data_style(size_t index);

void chart_end_panel(chart *figure);
void chart_end(chart *figure);
void chart_clear(chart *figure);

#endif
