/* The exact points of a sweep. */
#ifndef SWEEP_GRID_H
#define SWEEP_GRID_H

#include "src/solve/request.h"

typedef enum { SWEEP_ARC, SWEEP_LAMBDA } sweep_axis;

enum { SWEEP_MOST_POINTS = 100000 };

/* from, from + step, ... as far as `to`. A lambda is an angle with no part in pi. */
typedef struct {
    sweep_axis axis;
    sl_angle from, to, step;
    size_t count;
    bool ends_at_to;     /* the last point is `to`, though it lies off the steps */
    solve_request fixed; /* all that the points share */
} sweep_grid;

void grid_init(sweep_grid *grid);
void grid_clear(sweep_grid *grid);

/* Reads the axis, the range and the fixed problem. Complains on stderr if they are bad. */
bool grid_read(sweep_grid *grid, const cli_arguments *arguments);

/* Sets an initialised request to point `index`. */
void grid_request(solve_request *request, const sweep_grid *grid, size_t index);

/* The exact sign of a - b. */
int angle_compare(const sl_angle *a, const sl_angle *b);

#endif
