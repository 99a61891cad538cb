/* Any text as a gnuplot string that stays text, in gnuplot and in what gnuplot writes. */
#ifndef PLOT_QUOTE_H
#define PLOT_QUOTE_H

#include "src/plot/chart.h"

void append_quoted(text_buffer *script, const char *text, chart_format format);

#endif
