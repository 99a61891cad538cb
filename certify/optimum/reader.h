/* A certificate of kind optimum, exactly as written. Reading checks its form, the ranges of the
 * problem's parameters, and the limits in problem.h. */
#ifndef SL_OPTIMUM_READER_H
#define SL_OPTIMUM_READER_H

#include "certify/optimum/problem.h"
#include "certify/reader/syntax.h"

/* The NLP has the first two only. */
typedef enum {
    SL_OPTIMUM_VALUE,
    SL_OPTIMUM_THETA,
    SL_OPTIMUM_CLEARANCE,
    SL_OPTIMUM_QUANTITY_COUNT
} sl_optimum_key;

/* A polynomial in s, for u = (the widths before it) + width * s and 0 <= s <= 1. */
typedef struct {
    mpq_t width;
    size_t first, count; /* its coefficients in the certificate's numbers, from degree 0 */
    long line;
} sl_piece;

typedef struct {
    sl_problem problem;
    sl_piece *pieces; /* ordered only */
    size_t piece_count;
    size_t longest_piece; /* the most coefficients in one */
    /* The coefficients of all pieces; or the NLP's nodes, as rising fractions of theta's range. */
    sl_numbers numbers;
    sl_bound_claims claims; /* about an sl_optimum_key each */
} sl_optimum;

void sl_optimum_init(sl_optimum *optimum);
void sl_optimum_clear(sl_optimum *optimum);

/* Reads all that follows the header, through `end`. */
bool sl_optimum_read(sl_optimum *optimum, sl_lines *lines, sl_error *error);

/* The name in claim lines and in JSON. */
const char *sl_optimum_key_name(sl_optimum_key key);

#endif
