/* Signs, in the rows from `first_row` on, that a table is not what it was taken for. */
#ifndef IMPORT_SHAPE_H
#define IMPORT_SHAPE_H

#include "src/import/sheet.h"

/* Whether the column counts up by one from 0 or 1. */
bool sheet_is_index(const sheet *s, size_t column);

/* Fails if the first chosen column counts at least so many rows, unless the user chose it. */
bool sheet_check_not_index(const sheet *s, size_t least_rows);

/* Each row needs `least` cells, and may have nothing past the first `most`. */
bool sheet_check_widths(const sheet *s, size_t least, size_t most);

/* Fails on a first row 0,1 above decimals: pandas writes that as a header. */
bool sheet_check_numbered_header(const sheet *s);

#endif
