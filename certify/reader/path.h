/* A certificate of kind eps or polyline, exactly as written. Reading checks its form, and that the
 * arc is in (0, 2*pi]. Everything else is for the engines. */
#ifndef SL_READER_PATH_H
#define SL_READER_PATH_H

#include "certify/reader/syntax.h"

/* A polyline has the first three only. */
typedef enum {
    SL_LENGTH,
    SL_WORST,
    SL_AVERAGE,
    SL_PAPER_BOUND,
    SL_THETA,
    SL_QUANTITY_COUNT
} sl_quantity;

typedef struct {
    sl_kind kind;
    sl_angle arc;
    sl_angle theta;         /* eps only */
    size_t count;           /* k, or the number of points after the origin */
    sl_numbers numbers;     /* t_1 ... t_k, or x_1 y_1 ... x_n y_n */
    sl_bound_claims claims; /* about an sl_quantity each */
} sl_path;

void sl_path_init(sl_path *path);
void sl_path_clear(sl_path *path);

/* Reads all that follows the header, through `end`. */
bool sl_path_read(sl_path *path, sl_kind kind, sl_lines *lines, sl_error *error);

/* The name in claim lines and in JSON. */
const char *sl_quantity_name(sl_quantity quantity);

/* How many of the quantities this path has. */
size_t sl_path_quantity_count(const sl_path *path);

#endif
