#include "src/import/sheet.h"

#include <string.h>

#include "certify/core/memory.h"

enum { MOST_SHOWN_BYTES = 60 };

void sheet_init(sheet *s, char *text, const import_options *options, text_buffer *notes,
                sl_error *error)
{
    *s = (sheet){.options = options, .error = error, .notes = notes, .first_index = -1};
    s->text = text;
    s->wanted = sheet_wants_t(s) ? 1 : 2;
    sheet_want_usual_columns(s);
}

void sheet_clear(sheet *s)
{
    rows_clear(&s->rows);
    sl_free(s->remarks);
    sl_free(s->heads);
}

void sheet_want_usual_columns(sheet *s)
{
    if (s->partner == NULL) {
        s->names[0] = s->wanted == 2 ? "x" : "t";
        s->names[1] = s->wanted == 2 ? "y" : NULL;
    }
    s->user_chose = false;
}

void sheet_name_variable(sheet *s, cell name)
{
    if (s->variable.length > 0 &&
        cell_is_among(s->text, read_label(s->text, name).stem, "ans out "))
        return;
    s->variable = name;
    if (cell_names(s->text, name, s->names[0]) != FIT_EXACT)
        sheet_note(s, "The variable '%.*s' was read.", CELL_WORDS(s, name));
}

const char *what_is_wanted(const sheet *s)
{
    return s->wanted == 2 ? "x and y" : s->partner != NULL ? s->names[0] : "t";
}

static void rows_add_cell(cell_rows *rows, cell field)
{
    rows->cells = sl_reserve(rows->cells, &rows->cell_capacity, rows->cell_count + 1, sizeof field);
    rows->cells[rows->cell_count++] = field;
}

static bool check_room(const sheet *s, cell next)
{
    return s->rows.cell_count + s->remark_count < IMPORT_MAX_CELLS ||
           sheet_fail(s, next, "the table is past the limit of %d cells", IMPORT_MAX_CELLS);
}

bool sheet_add_cell(sheet *s, cell field)
{
    if (!check_room(s, field))
        return false;
    rows_add_cell(&s->rows, field);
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

void sheet_keep_rows(sheet *s, const uint32_t *order, size_t count)
{
    cell_rows kept = {0};
    for (size_t i = 0; i < count; i++) {
        for (size_t column = 0; column < rows_width(&s->rows, order[i]); column++)
            rows_add_cell(&kept, sheet_cell(s, order[i], column));
        rows_end_row(&kept);
    }
    rows_clear(&s->rows);
    s->rows = kept;
}

void rows_drop(cell_rows *rows, size_t count)
{
    const size_t dropped = row_start(rows, count);
    rows->cell_count -= dropped;
    rows->row_count -= count;
    memmove(rows->cells, rows->cells + dropped, rows->cell_count * sizeof *rows->cells);
    for (size_t row = 0; row < rows->row_count; row++)
        rows->row_ends[row] = rows->row_ends[row + count] - (uint32_t)dropped;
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

cell sheet_cell(const sheet *s, size_t row, size_t column)
{
    return rows_cell(&s->rows, row, column);
}

cell sheet_head(const sheet *s, size_t column)
{
    return s->heads != NULL && column < s->width ? s->heads[column] : (cell){0, 0};
}

name_search sheet_find_head(const sheet *s, const char *name)
{
    name_search best = search_for_name(name);
    for (size_t column = 0; column < s->width; column++)
        consider_name(&best, s->text, sheet_head(s, column), column);
    return best;
}

bool sheet_has_head(const sheet *s, const char *name)
{
    return sheet_find_head(s, name).place != NOWHERE;
}

cell sheet_row_text(const sheet *s, size_t row)
{
    const char *p = s->text + sheet_cell(s, row, 0).start;
    while (p > s->text && p[-1] != '\n')
        p--;
    return rest_of_line(s->text, p);
}

cell sheet_extent(const sheet *s)
{
    uint32_t first = UINT32_MAX, last = 0;
    for (size_t i = 0; i < s->rows.cell_count; i++) {
        first = s->rows.cells[i].start < first ? s->rows.cells[i].start : first;
        last = s->rows.cells[i].start > last ? s->rows.cells[i].start : last;
    }
    return (cell){first, last - first};
}

cell_kind sheet_kind(const sheet *s, size_t row, size_t column)
{
    return cell_classify(s->text, sheet_cell(s, row, column), s->options->decimal);
}

size_t sheet_count(const sheet *s, size_t row, cell_kind kind)
{
    size_t count = 0;
    for (size_t column = 0; column < rows_width(&s->rows, row); column++)
        count += sheet_kind(s, row, column) == kind;
    return count;
}

size_t sheet_count_changes(const sheet *s, size_t column)
{
    size_t changes = 0;
    for (size_t row = 1; row < s->rows.row_count; row++)
        changes +=
            !cells_agree(s->text, sheet_cell(s, row, column), sheet_cell(s, row - 1, column));
    return changes;
}

bool sheet_transpose(sheet *s)
{
    /* In a single row, an empty cell at the end is only the last separator. */
    const size_t width = rows_filled_width(&s->rows, 0);
    for (size_t row = 0; row < s->rows.row_count; row++)
        if (rows_filled_width(&s->rows, row) != width)
            return sheet_refuse(s, sheet_cell(s, row, 0),
                                "this row has %zu values, but the first has %zu",
                                rows_filled_width(&s->rows, row), width);
    if (width == 0)
        return sheet_fail(s, sheet_cell(s, 0, 0), "column 1 has no value");
    cell_rows turned = {0};
    for (size_t column = 0; column < width; column++) {
        for (size_t row = 0; row < s->rows.row_count; row++)
            rows_add_cell(&turned, sheet_cell(s, row, column));
        rows_end_row(&turned);
    }
    rows_clear(&s->rows);
    s->rows = turned;
    s->is_sideways = true;
    return true;
}

bool sheet_add_value(sheet *s, remark_role role, cell name, cell value)
{
    if (!check_room(s, value))
        return false;
    s->remarks = sl_reserve(s->remarks, &s->remark_capacity, s->remark_count + 1, sizeof(remark));
    s->remarks[s->remark_count++] = (remark){role, value, name};
    return true;
}

bool sheet_add_remark(sheet *s, remark_role role, cell text)
{
    return sheet_add_value(s, role, (cell){0, 0}, text);
}

long sheet_line(const sheet *s, cell field)
{
    long line = 1;
    for (size_t i = 0; i < field.start; i++)
        line += s->text[i] == '\n';
    return line;
}

/* Up to the end of its first line, and not into the middle of a character. */
int cell_shown_length(const char *text, cell field)
{
    const char *p = text + field.start;
    uint32_t length = 0;
    while (length < field.length && length < MOST_SHOWN_BYTES && p[length] != '\n')
        length++;
    while (length > 0 && length < field.length && (p[length] & 0xC0) == 0x80)
        length--;
    return (int)length;
}

void sheet_note(sheet *s, const char *format, ...)
{
    text_buffer note = {0};
    va_list arguments;
    va_start(arguments, format);
    text_append_line(&note, format, arguments);
    va_end(arguments);
    if (s->notes->size == 0 || strstr(s->notes->data, note.data) == NULL)
        text_append(s->notes, note.data, note.size);
    sl_free(note.data);
}

void sheet_set_refusal(const sheet *s, cell where, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *cause = text_vformat(format, arguments);
    va_end(arguments);
    sl_error_set(s->error, sheet_line(s, where), "%s. A clean file has %s", cause,
                 sheet_wants_t(s) ? "all the t values in order, one a line, and nothing else"
                                  : "the header x,y and then all the points in order, one a line");
    sl_free(cause);
}

bool sheet_check_not_shortened(const sheet *s, cell field)
{
    return is_digit(s->text[field.start]) || !cell_is_among(s->text, field, ELLIPSES) ||
           sheet_refuse(s, field, "'%.*s' shows that the output was shortened",
                        CELL_WORDS(s, field));
}
