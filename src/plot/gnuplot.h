/* Runs gnuplot, with no shell in between. */
#ifndef PLOT_GNUPLOT_H
#define PLOT_GNUPLOT_H

#include "src/cli/text.h"

/* Appends what gnuplot draws from the script to `image`. */
bool gnuplot_render(text_buffer *image, const text_buffer *script, sl_error *error);

#endif
