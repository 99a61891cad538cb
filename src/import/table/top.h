/* The rows above the data. */
#ifndef IMPORT_TABLE_TOP_H
#define IMPORT_TABLE_TOP_H

#include "src/import/sheet.h"

/* The column in which the row's cell fits `name` best, or NOWHERE. */
size_t find_name(const sheet *s, size_t row, const char *name);

/* Moves the rows above `first_row` into the remarks, but for the header, which may be NOWHERE.
 * That becomes the last row. */
bool take_off_top(sheet *s, size_t header, size_t first_row);

/* Finds those rows and takes them off. */
bool find_data(sheet *s, bool *has_header);

#endif
