/* A file to draw: a checked path, or a sweep table. */
#ifndef PLOT_INPUT_H
#define PLOT_INPUT_H

#include "certify/certificate.h"
#include "src/cli/command.h"
#include "src/plot/chart.h"
#include "src/plot/table.h"

typedef struct {
    const char *file;
    char *label; /* for the legend */
    bool is_table;
    sweep_table table;
    sl_certificate certificate;
    chart_points vertices;
} plot_input;

/* Reads the file, and says on stderr what in it is unusable or not proved. Anything but
 * STATUS_ERROR can be drawn. Clear the input either way. */
exit_status plot_input_read(plot_input *input, const char *file, const char *label);
void plot_input_clear(plot_input *input);

#endif
