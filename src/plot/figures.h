/* The figures. Each draws its panels on a chart that has been begun, from one input or more. */
#ifndef PLOT_FIGURES_H
#define PLOT_FIGURES_H

#include "src/plot/input.h"

enum { MOST_DRAWN_AGENTS = 360 };

typedef void figure_drawer(chart *figure, const plot_input *inputs, size_t count);

/* Of paths. A profile needs EPS paths, and a team at most MOST_DRAWN_AGENTS. */
figure_drawer draw_paths, draw_teams, draw_profiles, draw_times;

/* Of tables that have one axis. A Pareto curve needs that to be lambda, and one arc. */
figure_drawer draw_worst, draw_average, draw_costs, draw_theta, draw_pareto;

/* The fewest rotated copies of the path that see the whole circle. */
double team_size(const sl_path *path);

#endif
