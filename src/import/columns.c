/* Where the data begins, and which columns hold it. What could be read two ways is refused. */
#include <string.h>

#include "certify/core/memory.h"
#include "src/import/shape.h"

#define NOWHERE SIZE_MAX

/* Fewer consecutive whole numbers than this may well be coordinates. */
enum { TELLING_INDEX_ROWS = 4 };

static const char *what_is_wanted(const sheet *s)
{
    return s->wanted == 2 ? "x and y" : "t";
}

static const char *columns_example(const sheet *s)
{
    return s->wanted == 2 ? "--columns 2,3" : "--columns 2";
}

/* The column that `name` fits best, or NOWHERE. `*rivals` counts the others that fit as well. */
static size_t find_name(size_t *rivals, const sheet *s, size_t row, const char *name)
{
    size_t best = NOWHERE;
    int best_fit = 0;
    *rivals = 0;
    for (size_t column = 0; name != NULL && column < rows_width(&s->rows, row); column++) {
        const int fit = cell_names(s->text, rows_cell(&s->rows, row, column), name);
        *rivals = fit > best_fit ? 0 : *rivals + (fit > 0 && fit == best_fit);
        if (fit > best_fit) {
            best = column;
            best_fit = fit;
        }
    }
    return best;
}

static bool has_name(const sheet *s, size_t row, const char *name)
{
    size_t rivals;
    return find_name(&rivals, s, row, name) != NOWHERE;
}

bool sheet_names_columns(const sheet *s, size_t row)
{
    size_t rivals;
    const size_t first = find_name(&rivals, s, row, s->names[0]);
    const size_t last = find_name(&rivals, s, row, s->names[s->wanted - 1]);
    return first != NOWHERE && last != NOWHERE && (s->wanted == 1 || first != last) &&
           sheet_count(s, row, CELL_NUMBER) == 0;
}

static bool is_all_numbers(const sheet *s, size_t row)
{
    const size_t numbers = sheet_count(s, row, CELL_NUMBER);
    return numbers >= s->wanted &&
           numbers + sheet_count(s, row, CELL_EMPTY) == rows_width(&s->rows, row);
}

static bool has_digits(const sheet *s, size_t row)
{
    for (size_t column = 0; column < rows_width(&s->rows, row); column++) {
        const cell field = rows_cell(&s->rows, row, column);
        for (size_t i = 0; i < field.length; i++)
            if (is_digit(s->text[field.start + i]))
                return true;
    }
    return false;
}

/* As Julia's "5-element Vector{Float64}:", below which its echo of a name is no header. */
static bool is_caption(const sheet *s, size_t row)
{
    const size_t width = rows_filled_width(&s->rows, row);
    const cell last = rows_cell(&s->rows, row, width > 0 ? width - 1 : 0);
    return last.length > 0 && s->text[last.start + last.length - 1] == ':';
}

/* The last row above the data that names the wanted columns, or NOWHERE. */
static size_t find_header(const sheet *s)
{
    size_t header = NOWHERE;
    for (size_t row = 0; row < s->rows.row_count && !is_all_numbers(s, row); row++) {
        if (sheet_names_columns(s, row))
            header = row;
        else if (is_caption(s, row) && sheet_kind(s, row, 0) == CELL_BROKEN)
            header = NOWHERE;
        else if (header != NOWHERE && sheet_count(s, row, CELL_NUMBER) >= s->wanted)
            break;
    }
    return header;
}

/* Without a header, whatever could be a damaged row of data counts as one. */
static bool could_be_data(const sheet *s, size_t row, size_t data_width)
{
    if (sheet_is_list(s))
        return true;
    const size_t width = rows_filled_width(&s->rows, row);
    const bool has_pair =
        sheet_count(s, row, CELL_NUMBER) > 1 &&
        (s->separator != SEPARATOR_SPACE || (sheet_kind(s, row, width - 2) == CELL_NUMBER &&
                                             sheet_kind(s, row, width - 1) == CELL_NUMBER));
    return !is_caption(s, row) &&
           (has_pair || sheet_kind(s, row, 0) >= CELL_BROKEN || is_all_numbers(s, row) ||
            (width == data_width && sheet_has_values(s, row)));
}

/* pandas and R leave the index column without a name. */
static size_t unnamed_index_width(const sheet *s, size_t header)
{
    return rows_filled_width(&s->rows, s->first_row) == rows_width(&s->rows, header) + 1 &&
           sheet_is_index(s, 0);
}

static bool choose_by_name(sheet *s, size_t header)
{
    const size_t shift = unnamed_index_width(s, header),
                 width = rows_width(&s->rows, header) + shift;
    for (size_t i = 0; i < s->wanted; i++) {
        size_t rivals;
        s->columns[i] = shift + find_name(&rivals, s, header, s->names[i]);
        if (rivals > 0)
            return sl_fail(s->error, sheet_row_line(s, header),
                           "several columns could be '%.40s'; choose by position, as in %s",
                           s->names[i], columns_example(s));
    }
    /* Among spaces, a title such as "t values" looks just like a header, and a missing
     * cell shifts the others. */
    const bool spaced = s->separator == SEPARATOR_SPACE;
    return sheet_check_widths(s, spaced ? width : 0, width) &&
           (!spaced || width == s->wanted || sheet_check_not_index(s, 2));
}

/* Sets the columns if --columns gave positions. */
static bool choose_by_position(sheet *s)
{
    for (size_t i = 0; i < s->wanted; i++) {
        sl_error unused;
        if (s->names[i] == NULL ||
            !sl_count_parse(&s->columns[i], s->names[i], IMPORT_MAX_CELLS, &unused) ||
            s->columns[i]-- == 0)
            return false;
    }
    return true;
}

/* A header that does not name the wanted columns may show that they are something else. */
static bool check_other_header(const sheet *s, size_t row)
{
    static const char *const names[] = {"x",      "y",   "t",     "r",    "rho",
                                        "radius", "phi", "theta", "angle"};
    const size_t width = rows_filled_width(&s->rows, s->first_row);
    if (rows_filled_width(&s->rows, row) != width && rows_width(&s->rows, row) != width)
        return true;
    for (size_t i = 0; i < sizeof names / sizeof *names; i++)
        if (has_name(s, row, names[i]) && !has_digits(s, row))
            return sl_fail(s->error, sheet_row_line(s, row),
                           "the header names '%s', but not %s; choose with --columns%s", names[i],
                           what_is_wanted(s),
                           s->wanted == 2 ? ", or give --theta if these are t values" : "");
    return true;
}

/* Counts the columns that have numbers, and lists the first three. */
static size_t find_filled_columns(size_t found[3], const sheet *s, size_t width)
{
    bool *filled = sl_allocate(width, sizeof *filled);
    for (size_t row = s->first_row; row < s->rows.row_count; row++)
        for (size_t column = 0; column < width && column < rows_width(&s->rows, row); column++)
            filled[column] = filled[column] || sheet_kind(s, row, column) >= CELL_BROKEN;
    size_t count = 0;
    for (size_t column = 0; column < width; column++)
        if (filled[column] && count++ < 3)
            found[count - 1] = column;
    sl_free(filled);
    return count;
}

/* The columns with numbers must be the wanted ones, after at most an index. */
static bool choose_by_content(sheet *s, size_t width)
{
    size_t found[3] = {0};
    const size_t count = find_filled_columns(found, s, width);
    const size_t first = count == s->wanted + 1 && sheet_is_index(s, found[0]);
    if (count < s->wanted)
        return sl_fail(s->error, sheet_row_line(s, s->first_row), "%s",
                       count == 0 ? "no column has numbers"
                                  : "there is one column of numbers, and points need two; for t "
                                    "values give --theta");
    if (count - first > s->wanted)
        return sl_fail(s->error, sheet_row_line(s, s->first_row),
                       "there are %zu columns of numbers and no header that names %s; choose as in "
                       "%s, or see --transpose and --decimal",
                       count, what_is_wanted(s), columns_example(s));
    memcpy(s->columns, found + first, s->wanted * sizeof *found);
    return (s->wanted == 1 || first > 0 || sheet_check_not_index(s, TELLING_INDEX_ROWS)) &&
           sheet_check_numbered_header(s);
}

static void note_titles(sheet *s, size_t header)
{
    for (size_t row = 0; row < s->first_row; row++)
        if (row != header)
            sheet_note_skipped(s, rows_cell(&s->rows, row, 0).start,
                               header != NOWHERE && row > header ? "units" : "a title");
}

/* One row of t values, or a row of x and a row of y. */
static bool lies_sideways(const sheet *s)
{
    return !s->user_chose && !s->options->transpose && sheet_data_rows(s) == s->wanted &&
           sheet_count(s, s->first_row, CELL_NUMBER) > 2 * s->wanted - 1 &&
           (s->wanted == 1 || !sheet_is_index(s, 0));
}

static bool find_unnamed_columns(sheet *s)
{
    const size_t last_width = rows_filled_width(&s->rows, s->rows.row_count - 1);
    for (s->first_row = 0; !could_be_data(s, s->first_row, last_width);)
        if (++s->first_row == s->rows.row_count)
            return sl_fail(s->error, 0, "there are no rows of numbers");
    note_titles(s, NOWHERE);
    if (!s->user_chose && s->first_row > 0 && !check_other_header(s, s->first_row - 1))
        return false;
    const bool sideways = lies_sideways(s);
    if (sideways) {
        if (s->wanted == 2)
            sheet_note(s, "The first row was taken for x and the second for y.");
        if (!sheet_transpose(s, s->first_row))
            return false;
        s->first_row = sheet_has_values(s, 0) ? 0 : 1;
        if (s->first_row == 1)
            return sheet_names_columns(s, 0) ? choose_by_name(s, 0)
                                             : sl_fail(s->error, sheet_row_line(s, 0),
                                                       "the labels of the rows are not %s; see "
                                                       "--transpose and --columns",
                                                       what_is_wanted(s));
    }
    const size_t width = rows_width(&s->rows, s->first_row);
    if (!sheet_check_widths(s, rows_filled_width(&s->rows, s->first_row), width))
        return false;
    if (!s->user_chose)
        return choose_by_content(s, width);
    return choose_by_position(s) ||
           sl_fail(s->error, 0, "no header has the columns '%.40s'; name %s, or count from 1",
                   s->options->columns, what_is_wanted(s));
}

/* Prose above columns of the right number, such as "x and y in metres", is no header. */
static bool is_prose(const sheet *s, size_t header)
{
    size_t rivals;
    const size_t width = rows_width(&s->rows, s->first_row);
    return !s->user_chose && rows_filled_width(&s->rows, header) > width &&
           (s->separator == SEPARATOR_SPACE || width == s->wanted) &&
           find_name(&rivals, s, header, s->names[0]) <=
               find_name(&rivals, s, header, s->names[s->wanted - 1]);
}

bool sheet_find_columns(sheet *s)
{
    const size_t header = choose_by_position(s) ? NOWHERE : find_header(s);
    if (header == NOWHERE)
        return find_unnamed_columns(s);
    s->first_row = header + 1;
    if (!sheet_is_list(s) && sheet_data_rows(s) > 1 && !has_digits(s, s->first_row) &&
        sheet_count(s, s->first_row, CELL_WORD) > 0)
        s->first_row++;
    if (sheet_data_rows(s) == 0)
        return sl_fail(s->error, sheet_row_line(s, header), "there are no rows below the header");
    if (is_prose(s, header))
        return find_unnamed_columns(s);
    note_titles(s, header);
    return choose_by_name(s, header);
}
