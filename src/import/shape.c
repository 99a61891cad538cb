#include "src/import/shape.h"

#include <stdlib.h>
#include <string.h>

bool sheet_is_index(const sheet *s, size_t column)
{
    const double first = strtod(s->text + rows_cell(&s->rows, s->first_row, column).start, NULL);
    for (size_t row = s->first_row; row < s->rows.row_count; row++) {
        const cell field = rows_cell(&s->rows, row, column);
        char *end;
        const double value = strtod(s->text + field.start, &end);
        if (end != s->text + field.start + field.length || field.length == 0 ||
            value != first + (double)(row - s->first_row))
            return false;
    }
    return first == 0 || first == 1;
}

bool sheet_check_not_index(const sheet *s, size_t least_rows)
{
    if (s->user_chose || sheet_data_rows(s) < least_rows || !sheet_is_index(s, s->columns[0]))
        return true;
    return sl_fail(s->error, sheet_row_line(s, s->first_row),
                   "column %zu counts the rows, so it may not be %s; choose with --columns%s",
                   s->columns[0] + 1, s->names[0],
                   s->wanted == 2 ? ", or give --theta if these are t values" : "");
}

bool sheet_check_widths(const sheet *s, size_t least, size_t most)
{
    for (size_t row = s->first_row; row < s->rows.row_count; row++) {
        const size_t width = rows_width(&s->rows, row);
        if (width < least || rows_filled_width(&s->rows, row) > most) {
            const cell start = rows_cell(&s->rows, row, 0);
            return sl_fail(s->error, sheet_row_line(s, row),
                           "the row that starts '%.*s' has %zu fields, but the table has %zu "
                           "columns (see --separator, and --skip for a title)",
                           CELL_WORDS(s, start), width, most);
        }
    }
    return true;
}

bool sheet_check_numbered_header(const sheet *s)
{
    if (s->options->has_skip || s->first_row > 0 || sheet_data_rows(s) < 2 || sheet_is_list(s))
        return true;
    for (size_t i = 0; i < s->wanted; i++) {
        const cell top = rows_cell(&s->rows, 0, s->columns[i]);
        const cell below = rows_cell(&s->rows, 1, s->columns[i]);
        if (top.length != 1 || s->text[top.start] != "01"[i] ||
            memchr(s->text + below.start, '.', below.length) == NULL)
            return true;
    }
    const long line = sheet_row_line(s, 0);
    return sl_fail(s->error, line,
                   "this row may be data or column numbers; drop it with --skip %ld, or keep it "
                   "with --skip 0",
                   line);
}
