/* A file on its way to numbers. A reader of tables or of lists fills the rows of cells, and then
 * the wanted columns are found among them. */
#ifndef IMPORT_SHEET_H
#define IMPORT_SHEET_H

#include "src/import/cell.h"

typedef struct {
    cell *cells;
    uint32_t *row_ends;
    size_t cell_count, row_count, cell_capacity, row_capacity;
} cell_rows;

typedef struct {
    const char *text; /* decoded and terminated */
    const import_options *options;
    sl_error *error;
    text_buffer *notes;

    size_t wanted;        /* how many columns: 2 for points, 1 for t values */
    const char *names[2]; /* theirs, or the words of --columns; the second may be NULL */
    bool user_chose;      /* whether the names are those of --columns */
    import_decimal decimal;
    import_separator separator; /* SEPARATOR_DETECT for a list */
    cell_rows rows;

    size_t first_row; /* of the data */
    size_t columns[2];
} sheet;

static inline bool sheet_is_list(const sheet *s)
{
    return s->separator == SEPARATOR_DETECT;
}

static inline size_t sheet_data_rows(const sheet *s)
{
    return s->rows.row_count - s->first_row;
}

/* Sets the names to x and y, or to t. */
void sheet_want_usual_columns(sheet *s);

/* Adds to the row being built. Fails past the limit. */
bool sheet_add_cell(sheet *s, cell field);
void rows_end_row(cell_rows *rows);

/* Forgets the rows from `row` on, and the one being built. */
void rows_truncate(cell_rows *rows, size_t row);
void rows_clear(cell_rows *rows);

size_t rows_width(const cell_rows *rows, size_t row);

/* The width without empty cells at the end. */
size_t rows_filled_width(const cell_rows *rows, size_t row);

/* Past the end of the row, an empty cell. */
cell rows_cell(const cell_rows *rows, size_t row, size_t column);

cell_kind sheet_kind(const sheet *s, size_t row, size_t column);

/* How many cells of the row are of this kind. */
size_t sheet_count(const sheet *s, size_t row, cell_kind kind);

/* Whether the row has a number, or something in place of one. */
bool sheet_has_values(const sheet *s, size_t row);

/* Replaces the rows from `first_row` on by their columns, and drops the earlier ones. */
bool sheet_transpose(sheet *s, size_t first_row);

/* The line of a place in the text, from 1. Takes linear time. */
long sheet_line(const sheet *s, size_t place);
long sheet_row_line(const sheet *s, size_t row);

/* The arguments that print the start of a cell with '%.*s'. */
#define CELL_WORDS(s, field)                                                                       \
    ((field).length < 40 ? (int)(field).length : 40), (s)->text + (field).start

void sheet_note(sheet *s, const char *format, ...) SL_PRINTF(2, 3);

/* Notes that the line with this place was passed over, as a title for example. */
void sheet_note_skipped(sheet *s, size_t place, const char *role);

/* The stages. `start` is where the text begins, after the lines that --skip passes over. */

/* If the line at `p` is a comment, its text after the marker; else NULL. */
const char *comment_text(const char *p);

bool sheet_read_delimited(sheet *s, const char *start);

/* Where a bracketed list begins, below any titles; NULL if the text is a table. */
const char *find_list(const char *p);

/* Sets `*is_chosen` if keys picked the columns, which are then the only ones. */
bool sheet_read_list(sheet *s, bool *is_chosen, const char *start);

/* Whether the row is a header with a different cell for each wanted name. */
bool sheet_names_columns(const sheet *s, size_t row);

/* Sets first_row and columns. */
bool sheet_find_columns(sheet *s);

#endif
