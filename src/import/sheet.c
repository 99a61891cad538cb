#include "src/import/sheet.h"

#include <string.h>

#include "certify/core/memory.h"

/* Notes are for people, and a hostile file could call for millions. */
enum { MOST_NOTE_BYTES = 2000 };

void sheet_want_usual_columns(sheet *s)
{
    s->names[0] = s->wanted == 2 ? "x" : "t";
    s->names[1] = s->wanted == 2 ? "y" : NULL;
    s->user_chose = false;
}

bool sheet_add_cell(sheet *s, cell field)
{
    cell_rows *rows = &s->rows;
    if (rows->cell_count >= IMPORT_MAX_CELLS)
        return sl_fail(s->error, sheet_line(s, field.start),
                       "the table is past the limit of %d cells", IMPORT_MAX_CELLS);
    rows->cells = sl_reserve(rows->cells, &rows->cell_capacity, rows->cell_count + 1, sizeof field);
    rows->cells[rows->cell_count++] = field;
    return true;
}

static size_t row_start(const cell_rows *rows, size_t row)
{
    return row > 0 ? rows->row_ends[row - 1] : 0;
}

void rows_end_row(cell_rows *rows)
{
    if (rows->cell_count == row_start(rows, rows->row_count))
        return;
    rows->row_ends =
        sl_reserve(rows->row_ends, &rows->row_capacity, rows->row_count + 1, sizeof(uint32_t));
    rows->row_ends[rows->row_count++] = (uint32_t)rows->cell_count;
}

void rows_truncate(cell_rows *rows, size_t row)
{
    rows->cell_count = row_start(rows, row);
    rows->row_count = row;
}

void rows_clear(cell_rows *rows)
{
    sl_free(rows->cells);
    sl_free(rows->row_ends);
    *rows = (cell_rows){0};
}

size_t rows_width(const cell_rows *rows, size_t row)
{
    return rows->row_ends[row] - row_start(rows, row);
}

size_t rows_filled_width(const cell_rows *rows, size_t row)
{
    size_t width = rows_width(rows, row);
    while (width > 0 && rows_cell(rows, row, width - 1).length == 0)
        width--;
    return width;
}

cell rows_cell(const cell_rows *rows, size_t row, size_t column)
{
    const cell *cells = rows->cells + row_start(rows, row);
    return column < rows_width(rows, row) ? cells[column] : (cell){cells[0].start, 0};
}

cell_kind sheet_kind(const sheet *s, size_t row, size_t column)
{
    return cell_classify(s->text, rows_cell(&s->rows, row, column), s->decimal);
}

size_t sheet_count(const sheet *s, size_t row, cell_kind kind)
{
    size_t count = 0;
    for (size_t column = 0; column < rows_width(&s->rows, row); column++)
        count += sheet_kind(s, row, column) == kind;
    return count;
}

bool sheet_has_values(const sheet *s, size_t row)
{
    for (size_t column = 0; column < rows_width(&s->rows, row); column++)
        if (sheet_kind(s, row, column) >= CELL_BROKEN)
            return true;
    return false;
}

bool sheet_transpose(sheet *s, size_t first_row)
{
    const size_t width = rows_filled_width(&s->rows, first_row);
    for (size_t row = first_row; row < s->rows.row_count; row++)
        if (rows_filled_width(&s->rows, row) != width)
            return sl_fail(s->error, sheet_row_line(s, row),
                           "this row has %zu values, but the first has %zu",
                           rows_filled_width(&s->rows, row), width);
    cell_rows old = s->rows;
    s->rows = (cell_rows){0};
    bool ok = true;
    for (size_t column = 0; column < width; column++) {
        for (size_t row = first_row; row < old.row_count; row++)
            ok = ok && sheet_add_cell(s, rows_cell(&old, row, column));
        rows_end_row(&s->rows);
    }
    rows_clear(&old);
    return ok;
}

long sheet_line(const sheet *s, size_t place)
{
    long line = 1;
    for (size_t i = 0; i < place; i++)
        line += s->text[i] == '\n';
    return line;
}

long sheet_row_line(const sheet *s, size_t row)
{
    return sheet_line(s, rows_cell(&s->rows, row, 0).start);
}

void sheet_note(sheet *s, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_append_line(s->notes, format, arguments);
    va_end(arguments);
}

void sheet_note_skipped(sheet *s, size_t place, const char *role)
{
    if (s->notes->size > MOST_NOTE_BYTES)
        return;
    while (place > 0 && s->text[place - 1] != '\n')
        place--;
    const cell line = {(uint32_t)place, (uint32_t)strcspn(s->text + place, "\n")};
    sheet_note(s, "Line %ld was taken for %s: '%.*s'.", sheet_line(s, place), role,
               CELL_WORDS(s, line));
    if (s->notes->size > MOST_NOTE_BYTES)
        sheet_note(s, "Any further lines above the data are not listed.");
}
