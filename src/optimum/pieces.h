/* The search for an ordered certificate: Taylor steps along b, up to the best theta. */
#ifndef OPTIMUM_PIECES_H
#define OPTIMUM_PIECES_H

#include "certify/core/monitor.h"
#include "certify/optimum/problem.h"
#include "src/cli/text.h"

/* Appends the line `pieces` and the pieces, for a problem with no closed form. Fails if they would
 * pass a limit. */
bool write_pieces(text_buffer *text, const sl_problem *problem, const sl_monitor *monitor,
                  sl_error *error);

#endif
