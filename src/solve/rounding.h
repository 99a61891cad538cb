/* From exact numbers to the solvers' doubles, and back in such a way that every constraint holds
 * exactly, the active ones too. */
#ifndef SOLVE_ROUNDING_H
#define SOLVE_ROUNDING_H

#include "src/solve/solver.h"
#include "src/solve/writer.h"

/* An arc too small for doubles is solved at 10^shift times its size: there, theta and t are
 * proportional to it to all the digits written. */
typedef struct {
    const sl_angle *exact;
    double value;
    long shift;
} scaled_arc;

scaled_arc scale_arc(const sl_angle *arc);

/* Writes the whole of an empty draft. */
void round_path(path_draft *draft, const char *comment, const solver_path *path,
                const solver_problem *problem, const scaled_arc *arc);

#endif
