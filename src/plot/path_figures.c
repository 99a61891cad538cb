/* Figures of certificates. */
#include <math.h>

#include "certify/core/memory.h"
#include "src/plot/figures.h"
#include "src/plot/outline.h"

enum { CIRCLE_STEPS = 180 };

static const char unseen_line[] = "lines lw 5 lc rgb '#cc0000'";
static const char unseen_mark[] = "points pt 6 ps 1.8 lw 1.8 lc rgb '#cc0000'";

static const sl_path *path_of(const plot_input *input)
{
    return &input->certificate.path;
}

static const sl_findings *findings_of(const plot_input *input)
{
    return &input->certificate.path_result.findings;
}

static void add_arc(chart_points *points, double from, double to)
{
    const int steps = 1 + (int)(CIRCLE_STEPS * (to - from) / (2 * M_PI));
    points_lift(points);
    for (int i = 0; i <= steps; i++) {
        const double phi = from + (to - from) * i / steps;
        points_add(points, cos(phi), sin(phi));
    }
}

static void draw_disk(chart *figure)
{
    chart_points circle = {0};
    add_arc(&circle, 0, 2 * M_PI);
    chart_draw(figure, &circle, NULL, "filledcurves closed fc rgb '#ececec' fs solid noborder");
    add_arc(&circle, 0, 2 * M_PI);
    chart_draw(figure, &circle, "unit circle", reference_style(3));
}

/* Where the paths have one arc, and it is not the whole circle. */
static void draw_common_arc(chart *figure, const plot_input *inputs, size_t count)
{
    const double arc = angle_value(&path_of(inputs)->arc);
    for (size_t i = 1; i < count; i++)
        if (angle_value(&path_of(&inputs[i])->arc) != arc)
            return;
    chart_points points = {0};
    if (arc < 2 * M_PI)
        add_arc(&points, 0, arc);
    chart_draw(figure, &points, "arc to be seen", "lines lw 4 lc rgb '#909090'");
}

/* A ring marks each gap too, as most are far thinner than a line. */
static void draw_unseen(chart *figure, const plot_input *inputs, size_t count)
{
    chart_points arcs = {0}, marks = {0};
    for (size_t i = 0; i < count; i++) {
        const sl_findings *findings = findings_of(&inputs[i]);
        for (size_t j = 0; j < sl_findings_listed_gaps(findings); j++) {
            const sl_gap *gap = &findings->gaps[j];
            const double from = mpq_get_d(gap->from.hi), to = mpq_get_d(gap->to.lo);
            add_arc(&arcs, from, to);
            points_add(&marks, cos((from + to) / 2), sin((from + to) / 2));
        }
    }
    const sl_enclosure *unseen = &findings_of(inputs)->unseen;
    char *label = count == 1 && unseen->known && mpq_get_d(unseen->lo) > 0
                      ? text_format("never seen: %.4g of arc", mpq_get_d(unseen->lo))
                      : text_format("never seen");
    chart_draw(figure, &arcs, NULL, unseen_line);
    chart_draw(figure, &marks, label, unseen_mark);
    sl_free(label);
}

static void add_rotated(chart_points *points, const chart_points *vertices, double angle)
{
    const double c = cos(angle), s = sin(angle);
    points_lift(points);
    for (size_t i = 0; i < vertices->count; i++) {
        const chart_point p = vertices->items[i];
        points_add(points, c * p.x - s * p.y, s * p.x + c * p.y);
    }
}

double team_size(const sl_path *path)
{
    return ceil(2 * M_PI / angle_value(&path->arc) * (1 - 1e-14));
}

/* The smallest box around all that was drawn, with a margin. */
typedef struct {
    chart_point low, high;
} frame;

static frame begin_plane(chart *figure)
{
    chart_begin_panel(figure, "x", "y");
    draw_disk(figure);
    return (frame){{-1, -1}, {1, 1}};
}

static void draw_framed(chart *figure, frame *box, chart_points *points, const char *label,
                        const char *style)
{
    points_extend_box(&box->low, &box->high, points);
    chart_draw(figure, points, label, style);
}

/* A square range keeps both the equal aspect and room for the labels, whatever the paths are. */
static void end_plane(chart *figure, frame box)
{
    const double reach = 0.54 * fmax(box.high.x - box.low.x, box.high.y - box.low.y);
    const double x = (box.low.x + box.high.x) / 2, y = (box.low.y + box.high.y) / 2;
    chart_command(figure, "set xrange [%e:%e]\nset yrange [%e:%e]", x - reach, x + reach, y - reach,
                  y + reach);
    chart_end_panel(figure);
}

void draw_paths(chart *figure, const plot_input *inputs, size_t count)
{
    frame box = begin_plane(figure);
    draw_common_arc(figure, inputs, count);
    for (size_t i = 0; i < count; i++) {
        chart_points points = {0};
        add_rotated(&points, &inputs[i].vertices, 0);
        draw_framed(figure, &box, &points, inputs[i].label, data_style(i));
    }
    draw_unseen(figure, inputs, count);
    end_plane(figure, box);
}

void draw_teams(chart *figure, const plot_input *inputs, size_t count)
{
    frame box = begin_plane(figure);
    for (size_t i = 0; i < count; i++) {
        const int agents = (int)team_size(path_of(&inputs[i]));
        chart_points points = {0};
        add_rotated(&points, &inputs[i].vertices, 0);
        draw_framed(figure, &box, &points, inputs[i].label, data_style(2 * i));
        for (int agent = 1; agent < agents; agent++)
            add_rotated(&points, &inputs[i].vertices, 2 * M_PI * agent / agents);
        char *label = text_format("rotated, for a team of %d", agents);
        draw_framed(figure, &box, &points, label, data_style(2 * i + 1));
        sl_free(label);
    }
    draw_unseen(figure, inputs, count);
    end_plane(figure, box);
}

static void draw_level(chart *figure, double from, double to, double level, const char *label,
                       const char *style)
{
    chart_points line = {0};
    points_add(&line, from, level);
    points_add(&line, to, level);
    chart_draw(figure, &line, label, style);
}

static void draw_profile(chart *figure, const plot_input *input, size_t index)
{
    const sl_path *path = path_of(input);
    const double theta = angle_value(&path->theta), step = path_step(path);
    chart_points profile = {0};
    points_add(&profile, 2 * theta, tan(theta));
    for (size_t i = 0; i < path->count; i++)
        points_add(&profile, 2 * theta + (double)(i + 1) * step, path_number(path, i));
    chart_draw(figure, &profile, input->label, data_style(index));
}

static void draw_threshold(chart *figure, const sl_path *path, const char *label, const char *style)
{
    draw_level(figure, 2 * angle_value(&path->theta), angle_value(&path->arc),
               tan(path_step(path) / 2), label, style);
}

/* Each path has a threshold of its own, so in an overlay each is drawn with its path's pen. */
static void draw_thresholds(chart *figure, const plot_input *inputs, size_t count)
{
    const char *label = count == 1 ? "threshold (1 - cos d)/sin d"
                                   : "threshold (1 - cos d)/sin d: thin, in each path's colour";
    for (size_t i = 0; i < count; i++) {
        const sl_path *path = path_of(&inputs[i]);
        if (path->count > 0 && path_step(path) < M_PI) {
            draw_threshold(figure, path, label,
                           count == 1 ? reference_style(0) : thin_data_style(i));
            label = NULL;
        }
    }
}

static void mark_short_values(chart *figure, const plot_input *inputs, size_t count)
{
    chart_points marks = {0};
    for (size_t i = 0; i < count; i++) {
        const sl_path *path = path_of(&inputs[i]);
        const size_t first_short = findings_of(&inputs[i])->first_short;
        if (findings_of(&inputs[i])->fault == SL_FAULT_THRESHOLD)
            points_add(&marks,
                       2 * angle_value(&path->theta) + (double)first_short * path_step(path),
                       path_number(path, first_short - 1));
    }
    chart_draw(figure, &marks, "first t below the threshold", unseen_mark);
}

void draw_profiles(chart *figure, const plot_input *inputs, size_t count)
{
    chart_begin_panel(figure, "angle φ of the tangent line", "offset t along it");
    chart_command(figure, "set offsets 0, 0, graph 0.03, graph 0.03");
    draw_thresholds(figure, inputs, count);
    for (size_t i = 0; i < count; i++)
        draw_profile(figure, &inputs[i], i);
    mark_short_values(figure, inputs, count);
    chart_end_panel(figure);
}

static void draw_mean_time(chart *figure, const plot_input *input)
{
    const sl_enclosure *mean = sl_certificate_quantity(&input->certificate, "average");
    if (mean == NULL)
        return;
    char *bound = sl_rounded_text(mean->hi, 5, SL_ROUND_UP);
    char *label = text_format("average, at most %s", bound);
    draw_level(figure, 0, angle_value(&path_of(input)->arc), mpq_get_d(mean->hi), label,
               reference_style(0));
    sl_free(label);
    sl_free(bound);
}

void draw_times(chart *figure, const plot_input *inputs, size_t count)
{
    chart_begin_panel(figure, "angle φ", "time at which φ is first seen");
    chart_points marks = {0};
    double widest = 1 / DRAWABLE;
    for (size_t i = 0; i < count; i++) {
        const double arc = angle_value(&path_of(&inputs[i])->arc);
        const sl_findings *findings = findings_of(&inputs[i]);
        chart_points times = {0};
        inspection_times(&times, &inputs[i].vertices, arc);
        chart_draw(figure, &times, inputs[i].label, data_style(i));
        for (size_t j = 0; j < sl_findings_listed_gaps(findings); j++) {
            const sl_gap *gap = &findings->gaps[j];
            points_add(&marks, (mpq_get_d(gap->from.hi) + mpq_get_d(gap->to.lo)) / 2, 0);
        }
        widest = fmax(widest, arc);
    }
    if (count == 1)
        draw_mean_time(figure, inputs);
    chart_draw(figure, &marks, "never seen", unseen_mark);
    draw_level(figure, 0, widest, 0, NULL, reference_style(3)); /* brings time 0 into range */
    chart_command(figure, "set xrange [0:%e]", widest);
    chart_end_panel(figure);
}
