/* Which way the table lies, what its columns are called, and whether all rows fit them. */
#include "certify/core/memory.h"
#include "src/import/stages.h"
#include "src/import/table/top.h"

/* pandas and R leave their index without a name, so such a header is one cell short. Words are that
 * index only if the first name is a wanted one, which cannot be theirs. */
static bool header_lacks_index(const sheet *s, size_t header)
{
    const size_t count = rows_width(&s->rows, header);
    const cell first = sheet_cell(s, header, 0);
    if (rows_filled_width(&s->rows, 0) != count + 1 ||
        rows_width(&s->rows, s->rows.row_count - 1) <= count)
        return false;
    if (sheet_kind(s, 0, 0) == CELL_WORD && !read_label(s->text, sheet_cell(s, 0, 0)).has_index)
        return name_is(s->text, first, NAME_OF_A_PATH);
    return !name_is(s->text, first, NAME_LABEL) && is_index_column(s, 0);
}

static void set_heads(sheet *s, size_t header)
{
    const size_t count = rows_width(&s->rows, header);
    const bool lacks_index = header_lacks_index(s, header);
    s->width = count + lacks_index;
    s->heads = sl_allocate(s->width, sizeof *s->heads);
    for (size_t column = 0; column < count; column++)
        s->heads[column + lacks_index] = sheet_cell(s, header, column);
}

/* Rows such as "y = 1 x = 2" name their own columns, and must all do so alike. */
static bool take_inline_names(sheet *s)
{
    size_t pairs = 0;
    for (size_t column = 1; column < s->width; column++)
        pairs +=
            sheet_kind(s, 0, column - 1) == CELL_WORD && sheet_kind(s, 0, column) == CELL_NUMBER;
    if (pairs < 2 || pairs < sheet_count(s, 0, CELL_NUMBER))
        return true;
    s->heads = sl_allocate(s->width, sizeof *s->heads);
    for (size_t column = 1; column < s->width; column++) {
        const cell name = sheet_cell(s, 0, column - 1);
        if (sheet_kind(s, 0, column - 1) != CELL_WORD || sheet_kind(s, 0, column) != CELL_NUMBER)
            continue;
        s->heads[column] = read_label(s->text, name).stem;
        for (size_t row = 1; row < s->rows.row_count; row++)
            if (!cells_agree(s->text, s->heads[column],
                             read_label(s->text, sheet_cell(s, row, column - 1)).stem))
                return sheet_refuse(
                    s, sheet_cell(s, row, 0), "the first row has '%.*s' where this one has '%.*s'",
                    CELL_WORDS(s, name), CELL_WORDS(s, sheet_cell(s, row, column - 1)));
    }
    return true;
}

/* Two rows that are labelled so, or too long to be points. */
static bool are_rows_x_and_y(const sheet *s)
{
    const cell first = sheet_cell(s, 0, 0);
    if (cell_names(s->text, first, "x") != FIT_NONE || cell_names(s->text, first, "y") != FIT_NONE)
        return sheet_count(s, 0, CELL_WORD) == 1;
    return sheet_count(s, 0, CELL_NUMBER) > 3 && !is_index_column(s, 0);
}

/* One row of t values, or a row of x and a row of y. `has_header` tells of a further, last row. */
static bool lies_sideways(const sheet *s, bool has_header)
{
    if (s->user_chose || s->is_sideways || s->rows.row_count - has_header != s->wanted)
        return false;
    if (s->wanted == 2)
        return !has_header && are_rows_x_and_y(s);
    const size_t named = has_header ? find_name(s, 1, s->names[0]) : NOWHERE;
    const bool is_column = named != NOWHERE && rows_width(&s->rows, 1) > 1 &&
                           s->separator != SEPARATOR_SPACE &&
                           !read_label(s->text, sheet_cell(s, 1, named)).has_index;
    return sheet_count(s, 0, CELL_NUMBER) > 1 && !is_column && sheet_count(s, 0, CELL_WORD) < 2;
}

/* 1 0.5 2 0.6 3 0.7 */
static bool alternates_with_indices(const sheet *s)
{
    const size_t width = rows_filled_width(&s->rows, 0);
    const long first = read_label(s->text, sheet_cell(s, 0, 0)).index;
    for (size_t column = 0; column < width; column += 2) {
        const cell field = sheet_cell(s, 0, column);
        if (!cell_is_whole(s->text, field) ||
            read_label(s->text, field).index != first + (long)column / 2)
            return false;
    }
    return s->wanted == 1 && s->partner == NULL && width >= 6 && width % 2 == 0 && first <= 1;
}

static bool is_bare_index(label name)
{
    return name.has_index && name.stem.length == 0;
}

/* A header over a single row, such as t1,t2,t3, becomes the labels. */
static bool turn_upright(sheet *s, bool *has_header)
{
    if (alternates_with_indices(s))
        return sheet_refuse(s, sheet_cell(s, 0, 0),
                            "every other number in this row may be an index");
    if (*has_header && rows_filled_width(&s->rows, 1) == rows_filled_width(&s->rows, 0)) {
        sheet_keep_rows(s, (const uint32_t[]){1, 0}, 2);
    } else if (*has_header) {
        if (!sheet_add_remark(s, ROLE_TITLE, sheet_row_text(s, 1)))
            return false;
        rows_truncate(&s->rows, 1);
    }
    if (!sheet_transpose(s))
        return false;
    *has_header = sheet_count(s, 0, CELL_WORD) == rows_width(&s->rows, 0);
    const bool is_named = *has_header && names_columns(s, 0);
    const cell first = sheet_cell(s, 0, 0);
    if (*has_header && !is_named && !is_bare_index(read_label(s->text, first)))
        return sheet_refuse(s, first, "'%.*s' does not label the row as %s", CELL_WORDS(s, first),
                            s->wanted == 2 ? "x or y" : "t");
    if (s->wanted == 2 && !is_named)
        sheet_note(s, "The first row was taken for x and the second for y.");
    return !*has_header || take_off_top(s, 0, 1);
}

static bool check_width(const sheet *s, size_t row, size_t least)
{
    const size_t width = rows_width(&s->rows, row);
    const cell start = sheet_cell(s, row, 0);
    if (width >= least && rows_filled_width(&s->rows, row) <= s->width)
        return true;
    return sheet_refuse(s, start,
                        "the row that starts '%.*s' has %zu fields, but the table has %zu columns",
                        CELL_WORDS(s, start), width, s->width);
}

/* An ellipsis explains a ragged table better than its widths do. */
static bool check_rows(const sheet *s, size_t least)
{
    if (s->width > IMPORT_MAX_CELLS / s->rows.row_count)
        return sheet_fail(s, sheet_cell(s, 0, 0),
                          "with its empty cells, the table is past the limit of %d cells",
                          IMPORT_MAX_CELLS);
    for (size_t i = 0; i < s->rows.cell_count; i++)
        if (!sheet_check_not_shortened(s, s->rows.cells[i]))
            return false;
    for (size_t row = 0; row < s->rows.row_count; row++)
        if (!check_width(s, row, least))
            return false;
    return true;
}

bool find_table(sheet *s)
{
    bool has_header;
    if (s->rows.row_count == 0)
        return sl_fail(s->error, 0, "there are no rows of numbers");
    if ((s->options->transpose && !sheet_transpose(s)) || !find_data(s, &has_header) ||
        (lies_sideways(s, has_header) && !turn_upright(s, &has_header)))
        return false;
    s->width = rows_width(&s->rows, 0);
    if (!has_header)
        return check_rows(s, rows_filled_width(&s->rows, 0)) && take_inline_names(s);
    s->rows.row_count--; /* so that the header is no part of any column */
    set_heads(s, s->rows.row_count);
    rows_truncate(&s->rows, s->rows.row_count);
    /* Among spaces, a missing cell shifts the others. */
    return check_rows(s, s->separator == SEPARATOR_SPACE || sheet_is_list(s) ? s->width : 0);
}
