/* A file on its way to numbers. Each part of the decoded text ends as a cell in a row or as a
 * remark, and each cell or remark is then used, named in the notes, or refused. */
#ifndef IMPORT_SHEET_H
#define IMPORT_SHEET_H

#include "src/import/cells/names.h"

typedef struct {
    cell *cells;
    uint32_t *row_ends;
    size_t cell_count, row_count, cell_capacity, row_capacity;
} cell_rows;

typedef enum {
    ROLE_DATA,  /* no remark */
    ROLE_EMPTY, /* nothing, separators only, a rule such as -----, or a Markdown fence */
    ROLE_COMMENT,
    ROLE_PROMPT,  /* julia> t */
    ROLE_NAME,    /* t = */
    ROLE_CAPTION, /* 6-element Vector{Float64}: */
    ROLE_SHAPE,   /* [6 rows x 2 columns] */
    ROLE_SCALE,   /* 1.0e+03 * */
    ROLE_COLUMNS, /* Columns 8 through 14 */
    ROLE_SETTING, /* theta = 0.59 */
    ROLE_OTHER,   /* a variable that is not the path */
    ROLE_TITLE,
    ROLE_UNITS,
    ROLE_HEADER /* a comment that names the columns, or a row that numbers them */
} remark_role;

typedef struct {
    remark_role role;
    cell text;
    cell name; /* empty, unless `text` is a value whose name stands elsewhere */
} remark;

typedef struct {
    char *text; /* decoded and terminated */
    const import_options *options;
    sl_error *error;
    text_buffer *notes;

    size_t wanted;        /* how many columns: 2 for points, 1 for t values, or for x or y alone */
    const char *names[2]; /* theirs, or the words of --columns; the second may be NULL */
    bool user_chose;      /* whether the names are those of --columns */
    /* A stage that finds x and y as two variables sets this and fails. Each is then read alone,
     * with the other as its partner. */
    bool are_apart;
    const char *partner;

    /* From the cells stage. */
    import_separator separator; /* SEPARATOR_DETECT for a list */
    cell variable;              /* the name above or before the data, if any */
    bool has_pairs;             /* whether a line may hold several indices, each with its value */
    cell_rows rows;
    remark *remarks;
    size_t remark_count, remark_capacity;

    /* From the table stage, which leaves only the rows of data. */
    size_t width;
    cell *heads; /* one for each column, or NULL */
    bool is_sideways;

    /* From the meaning stage. */
    size_t columns[2];
    long first_index; /* 0 or 1, or -1 without an index */
    cell scale;
    bool has_origin; /* whether the first row is the point (0, 0) */
} sheet;

/* Sets the names to x and y, or to t. */
void sheet_init(sheet *s, char *text, const import_options *options, text_buffer *notes,
                sl_error *error);
void sheet_clear(sheet *s);
void sheet_want_usual_columns(sheet *s);

/* Says what the values are called. Out[3] and ans yield to the command that they answer. */
void sheet_name_variable(sheet *s, cell name);

/* "x and y" or "t", for messages. */
const char *what_is_wanted(const sheet *s);

static inline bool sheet_is_list(const sheet *s)
{
    return s->separator == SEPARATOR_DETECT;
}

static inline bool sheet_wants_t(const sheet *s)
{
    return s->options->content == IMPORT_T_VALUES;
}

/* Adds to the row being built. Fails past the limit. */
bool sheet_add_cell(sheet *s, cell field);
void rows_end_row(cell_rows *rows);

/* Forgets the rows from `row` on, and the one being built. */
void rows_truncate(cell_rows *rows, size_t row);
void rows_clear(cell_rows *rows);

/* Keeps the rows that `order` lists, in that order. */
void sheet_keep_rows(sheet *s, const uint32_t *order, size_t count);

/* Forgets the first `count` rows. */
void rows_drop(cell_rows *rows, size_t count);

size_t rows_width(const cell_rows *rows, size_t row);

/* The width without empty cells at the end. */
size_t rows_filled_width(const cell_rows *rows, size_t row);

/* Past the end of the row, an empty cell. */
cell sheet_cell(const sheet *s, size_t row, size_t column);
cell rows_cell(const cell_rows *rows, size_t row, size_t column);

/* Empty if the column has no name. */
cell sheet_head(const sheet *s, size_t column);

name_search sheet_find_head(const sheet *s, const char *name);
bool sheet_has_head(const sheet *s, const char *name);

/* The whole line on which a row starts. */
cell sheet_row_text(const sheet *s, size_t row);

/* From the start of the first cell in the text to the start of the last. */
cell sheet_extent(const sheet *s);

cell_kind sheet_kind(const sheet *s, size_t row, size_t column);

/* How many cells of the row are of this kind. */
size_t sheet_count(const sheet *s, size_t row, cell_kind kind);

/* How often the column's cell differs from the one above. */
size_t sheet_count_changes(const sheet *s, size_t column);

/* Exchanges rows and columns. Fails unless all rows are equally long. */
bool sheet_transpose(sheet *s);

/* Fails past the limit. */
bool sheet_add_remark(sheet *s, remark_role role, cell text);
bool sheet_add_value(sheet *s, remark_role role, cell name, cell value);

/* The line of a cell, from 1. Takes linear time. */
long sheet_line(const sheet *s, cell field);

/* The arguments that print the start of a cell with '%.*s'. */
#define CELL_WORDS(s, field) cell_shown_length((s)->text, field), (s)->text + (field).start
int cell_shown_length(const char *text, cell field);

/* The same for a remark, with '%.*s%s%.*s'. */
#define REMARK_WORDS(s, line)                                                                      \
    CELL_WORDS(s, (line)->name), (line)->name.length > 0 ? " = " : "", CELL_WORDS(s, (line)->text)

/* Adds a sentence to the notes, unless it is there already. */
void sheet_note(sheet *s, const char *format, ...) SL_PRINTF(2, 3);

/* For `return sheet_fail(s, where, format, ...)`, with a cell that gives the line. */
#define sheet_fail(s, where, ...) sl_fail((s)->error, sheet_line(s, where), __VA_ARGS__)

/* The same, followed by how to save a clean file. */
#define sheet_refuse(s, ...) (sheet_set_refusal(s, __VA_ARGS__), false)
void sheet_set_refusal(const sheet *s, cell where, const char *format, ...) SL_PRINTF(3, 4);

/* Fails if the cell is an ellipsis. */
bool sheet_check_not_shortened(const sheet *s, cell field);

#endif
