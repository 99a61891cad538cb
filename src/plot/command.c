/* shoreline plot */

#include <string.h>
#include <strings.h>

#include "certify/core/memory.h"
#include "src/cli/commands.h"
#include "src/cli/diagnostics.h"
#include "src/cli/files.h"
#include "src/cli/values.h"
#include "src/plot/figures.h"
#include "src/plot/gnuplot.h"

/* Those from FIGURE_COST on are of tables. */
typedef enum {
    FIGURE_PATH,
    FIGURE_TEAM,
    FIGURE_PROFILE,
    FIGURE_TIME,
    FIGURE_COST,
    FIGURE_WORST,
    FIGURE_AVERAGE,
    FIGURE_THETA,
    FIGURE_PARETO
} figure_kind;

static const char *const figure_names[] = {"path",  "team",    "profile", "time",   "cost",
                                           "worst", "average", "theta",   "pareto", NULL};

static const struct {
    figure_drawer *draw;
    chart_shape shape;
} figures[] = {
    [FIGURE_PATH] = {draw_paths, CHART_SQUARE},     [FIGURE_TEAM] = {draw_teams, CHART_SQUARE},
    [FIGURE_PROFILE] = {draw_profiles, CHART_WIDE}, [FIGURE_TIME] = {draw_times, CHART_WIDE},
    [FIGURE_COST] = {draw_costs, CHART_TWO_PANELS}, [FIGURE_WORST] = {draw_worst, CHART_WIDE},
    [FIGURE_AVERAGE] = {draw_average, CHART_WIDE},  [FIGURE_THETA] = {draw_theta, CHART_WIDE},
    [FIGURE_PARETO] = {draw_pareto, CHART_WIDE}};

enum { UNCHOSEN = -1, MOST_FILES = 100 };

typedef struct {
    const char *output, *title;
    int format, figure; /* a chart_format and a figure_kind, or UNCHOSEN */
    plot_input *inputs;
    size_t count;
} plot_job;

static int format_of_name(const char *output)
{
    static const struct {
        const char *extension;
        chart_format format;
    } known[] = {{".svg", CHART_SVG},    {".pdf", CHART_PDF},       {".png", CHART_PNG},
                 {".tex", CHART_TIKZ},   {".tikz", CHART_TIKZ},     {".gp", CHART_SCRIPT},
                 {".plt", CHART_SCRIPT}, {".gnuplot", CHART_SCRIPT}};
    const char *dot = strrchr(output, '.');
    for (size_t i = 0; dot != NULL && i < sizeof known / sizeof *known; i++)
        if (strcasecmp(dot, known[i].extension) == 0)
            return (int)known[i].format;
    return UNCHOSEN;
}

static bool overwrites_input(const char *output, const cli_arguments *arguments)
{
    for (size_t i = 0; i < arguments->operand_count; i++)
        if (would_replace_input(output, arguments->operands[i]))
            return true;
    return false;
}

static bool read_options(plot_job *job, const cli_arguments *arguments)
{
    static const char *const format_names[] = {
        [CHART_SVG] = "svg",   [CHART_PDF] = "pdf",        [CHART_PNG] = "png",
        [CHART_TIKZ] = "tikz", [CHART_SCRIPT] = "gnuplot", NULL};
    if (job->output == NULL) {
        complain("plot needs -o OUT; see 'shoreline plot --help'");
        return false;
    }
    job->format = format_of_name(job->output);
    if (!cli_choice(&job->format, arguments, "format", format_names) ||
        !cli_choice(&job->figure, arguments, "figure", figure_names))
        return false;
    const bool overwrites = overwrites_input(job->output, arguments);
    if (job->format == UNCHOSEN)
        complain("%s: end the name in .svg, .pdf, .png, .tex or .gp, or give --format",
                 job->output);
    else if (overwrites)
        complain("%s: the figure would replace a file that it is drawn from", job->output);
    return job->format != UNCHOSEN && !overwrites;
}

/* The file's name without its folders, unless another operand would get the same. */
static const char *default_label(const cli_arguments *arguments, size_t index)
{
    const char *file = input_name(arguments->operands[index]), *slash = strrchr(file, '/');
    for (size_t i = 0; slash != NULL && i < arguments->operand_count; i++) {
        const char *other = arguments->operands[i], *its_slash = strrchr(other, '/');
        if (i != index && strcmp(slash + 1, its_slash != NULL ? its_slash + 1 : other) == 0)
            return file;
    }
    return slash != NULL ? slash + 1 : file;
}

static exit_status read_inputs(plot_job *job, const cli_arguments *arguments)
{
    const char *given = cli_value(arguments, "labels");
    char *labels = given != NULL ? text_format("%s", given) : NULL, *rest = labels;
    exit_status status = STATUS_PROVED;
    job->inputs = sl_allocate(arguments->operand_count, sizeof *job->inputs);
    for (; job->count < arguments->operand_count; job->count++) {
        const char *label =
            rest != NULL ? strsep(&rest, ";") : default_label(arguments, job->count);
        status = status_combine(status, plot_input_read(&job->inputs[job->count],
                                                        arguments->operands[job->count], label));
    }
    if (rest != NULL) {
        complain("--labels: there are more labels than files");
        status = STATUS_ERROR;
    }
    sl_free(labels);
    return status;
}

/* What the figure needs that this input is not, or NULL. */
static const char *unmet_need(figure_kind figure, const plot_input *input, const plot_input *first)
{
    const sweep_table *table = &input->table;
    if (input->is_table != (figure >= FIGURE_COST))
        return input->is_table ? "certificates, not tables" : "sweep tables, not certificates";
    if (figure == FIGURE_PROFILE && input->certificate.kind != SL_KIND_EPS)
        return "EPS paths: a polyline has no t values";
    if (figure == FIGURE_TEAM && team_size(&input->certificate.path) > MOST_DRAWN_AGENTS)
        return "an arc of at least 2*pi/360";
    if (figure == FIGURE_PARETO &&
        (table->axis != COLUMN_LAMBDA ||
         table->rows->value[COLUMN_ARC] != first->table.rows->value[COLUMN_ARC]))
        return "sweeps of lambda, all on one arc";
    return input->is_table && table->axis != first->table.axis ? "sweeps of one kind" : NULL;
}

static bool choose_figure(plot_job *job)
{
    const plot_input *first = job->inputs;
    if (job->figure == UNCHOSEN && !first->is_table)
        job->figure = FIGURE_PATH;
    else if (job->figure == UNCHOSEN)
        job->figure = first->table.axis == COLUMN_LAMBDA ? FIGURE_PARETO : FIGURE_COST;
    for (size_t i = 0; i < job->count; i++) {
        const char *need = unmet_need((figure_kind)job->figure, &job->inputs[i], first);
        if (need != NULL) {
            complain("%s: the figure '%s' needs %s", input_name(job->inputs[i].file),
                     figure_names[job->figure], need);
            return false;
        }
    }
    return true;
}

static bool write_figure(const plot_job *job)
{
    chart figure;
    chart_begin(&figure, (chart_format)job->format, figures[job->figure].shape, job->count,
                job->title);
    figures[job->figure].draw(&figure, job->inputs, job->count);
    chart_end(&figure);
    text_buffer image = {0};
    const text_buffer *result = job->format == CHART_SCRIPT ? &figure.script : &image;
    sl_error error;
    const bool ok = (result != &image || gnuplot_render(&image, &figure.script, &error)) &&
                    write_file(job->output, result->data, result->size, &error);
    if (!ok)
        complain("%s: %s", job->output, error.message);
    sl_free(image.data);
    chart_clear(&figure);
    return ok;
}

static exit_status run(const cli_arguments *arguments)
{
    plot_job job = {.output = cli_value(arguments, "output"),
                    .title = cli_value(arguments, "title"),
                    .figure = UNCHOSEN};
    exit_status status =
        read_options(&job, arguments) ? read_inputs(&job, arguments) : STATUS_ERROR;
    if (status != STATUS_ERROR && !(choose_figure(&job) && write_figure(&job)))
        status = STATUS_ERROR;
    for (size_t i = 0; i < job.count; i++)
        plot_input_clear(&job.inputs[i]);
    sl_free(job.inputs);
    return status;
}

const cli_command plot_command = {
    .name = "plot",
    .operands = "FILE... -o OUT",
    .least_operands = 1,
    .most_operands = MOST_FILES,
    .summary = "draw paths and sweep tables",
    .description = "Draws certificates or sweep tables with gnuplot; several files are overlaid.\n"
                   "OUT's extension picks the format: .svg, .pdf, .png, .tex or .tikz for TikZ,\n"
                   "or .gp for the gnuplot script with its data, which needs no gnuplot.\n"
                   "\n"
                   "Figures of certificates, which are checked first:\n"
                   "  path      with the disk and any arc that is never seen (the default)\n"
                   "  team      the rotated copies that see the whole circle\n"
                   "  profile   the t values against their threshold\n"
                   "  time      the time at which each angle is first seen\n"
                   "Figures of tables:\n"
                   "  cost      worst and average side by side (the default for sweep arc)\n"
                   "  worst, average, theta\n"
                   "            that column against the arc or lambda\n"
                   "  pareto    average against worst, with the region that no curve reaches\n"
                   "            (the default for sweep lambda)\n"
                   "\n"
                   "A rejected path is drawn, and the exit status is 1. Rows that are not proved\n"
                   "are left out, and the exit status is 3.\n",
    .example = "  shoreline plot s1.cert -o path.svg\n"
               "  shoreline plot s1.cert --figure time -o time.pdf\n"
               "  shoreline sweep lambda | shoreline plot - -o pareto.png\n",
    .options = (const cli_option[]){{"output", 'o', "OUT", "the file to write"},
                                    {"figure", 0, "NAME", "one of the figures above"},
                                    {"title", 0, "TEXT", "a title above the figure"},
                                    {"labels", 0, "A;B", "the files' names in the legend"},
                                    {"format", 0, "NAME", "svg, pdf, png, tikz or gnuplot"},
                                    {0}},
    .run = run,
};
