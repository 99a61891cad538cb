/* Where the data begins: the titles, the header and the units above it. */
#include "src/import/table/top.h"

#include <string.h>

#include "src/import/stages.h"

/* Only so many comments above the data are tried as a header. */
enum { MOST_HEADER_TRIALS = 100 };

size_t find_name(const sheet *s, size_t row, const char *name)
{
    name_search best = search_for_name(name);
    for (size_t column = 0; column < rows_width(&s->rows, row); column++)
        consider_name(&best, s->text, sheet_cell(s, row, column), column);
    return best.place;
}

bool names_columns(const sheet *s, size_t row)
{
    const size_t first = find_name(s, row, s->names[0]);
    const size_t last = find_name(s, row, s->names[s->wanted - 1]);
    if (first == NOWHERE || last == NOWHERE || (s->wanted == 2 && first == last) ||
        sheet_count(s, row, CELL_NUMBER) > 0)
        return false;
    /* "t[1], NaN" is a row with its value missing. */
    return !read_label(s->text, sheet_cell(s, row, 0)).has_index ||
           sheet_count(s, row, CELL_WORD) > 1 || rows_width(&s->rows, row) == 1;
}

static bool is_all_numbers(const sheet *s, size_t row)
{
    const size_t numbers = sheet_count(s, row, CELL_NUMBER);
    return numbers >= s->wanted &&
           numbers + sheet_count(s, row, CELL_EMPTY) == rows_width(&s->rows, row);
}

static size_t last_width(const sheet *s)
{
    return rows_filled_width(&s->rows, s->rows.row_count - 1);
}

/* Words such as "x and y in metres" above narrower rows. */
static bool is_prose(const sheet *s, size_t row, size_t data_width)
{
    return rows_filled_width(&s->rows, row) > data_width &&
           (s->separator == SEPARATOR_SPACE || data_width == s->wanted);
}

/* The name before the value, also in "t = 0.5", which is one cell among commas. */
static cell name_before_value(const sheet *s, size_t row)
{
    const cell first = sheet_cell(s, row, 0);
    for (uint32_t i = 0; i + 2 < first.length; i++)
        if (is_one_of(s->text[first.start + i], "=:,") &&
            starts_number(s->text + first.start + i + 2))
            return (cell){first.start, i};
    const bool has_value = rows_width(&s->rows, row) > 1 && sheet_kind(s, row, 1) != CELL_WORD;
    return (cell){first.start, has_value ? first.length : 0};
}

/* As "t: 0.5", "t[1] 0.5" or "start 0.5" above rows without labels; but t_0 and t_max are no t
 * values. */
static bool is_labelled_value(const sheet *s, size_t row)
{
    const cell name = name_before_value(s, row);
    if (name_is(s->text, name, NAME_END))
        return sheet_count(s, row, CELL_NUMBER) > 0;
    const label parts = read_label(s->text, name);
    return s->wanted == 1 && cell_names(s->text, name, s->names[0]) != FIT_NONE &&
           (parts.has_index ? parts.index > 0 : sheet_count(s, row, CELL_EMPTY) == 0) &&
           !name_is(s->text, name, NAME_SUMMARY);
}

/* The last row above the data that names the wanted columns, or NOWHERE. */
static size_t find_header(const sheet *s)
{
    size_t header = NOWHERE;
    for (size_t row = 0; row < s->rows.row_count && !is_all_numbers(s, row); row++) {
        if (names_columns(s, row))
            header = row;
        else if (header != NOWHERE
                     ? sheet_count(s, row, CELL_NUMBER) >= s->wanted
                     : is_labelled_value(s, row) && cell_has(s->text, sheet_cell(s, row, 0), "["))
            break;
    }
    return header;
}

static bool is_unit(const sheet *s, cell field)
{
    const label word = read_label(s->text, field); /* Float64, f64 */
    return field.length <= 2 || is_one_of(s->text[field.start], "[(<") ||
           cell_is_among(s->text, word.stem,
                         "f i u float int double real any bigfloat rad radians radii deg degrees "
                         "unit units metres meters metre meter dimensionless length ");
}

/* In a single column, any other word might be a value that went wrong. */
static bool is_row_of_units(const sheet *s, size_t row)
{
    const size_t words = sheet_count(s, row, CELL_WORD);
    size_t units = 0, dashes = 0;
    bool has_digits = false;
    for (size_t column = 0; column < rows_width(&s->rows, row); column++) {
        const cell field = sheet_cell(s, row, column);
        const bool is_word = sheet_kind(s, row, column) == CELL_WORD;
        units += is_word && is_unit(s, field);
        dashes += cell_is_among(s->text, field, "- ");
        has_digits = has_digits || (is_word && read_label(s->text, field).has_index);
    }
    return !sheet_is_list(s) && words > 0 && row + 1 < s->rows.row_count &&
           words + dashes + sheet_count(s, row, CELL_EMPTY) == rows_width(&s->rows, row) &&
           (units == words || (last_width(s) > 1 && !has_digits));
}

/* Without a header, whatever could be a damaged row of data counts as one. */
static bool could_be_data(const sheet *s, size_t row, size_t data_width)
{
    const size_t width = rows_filled_width(&s->rows, row);
    const size_t numbers = sheet_count(s, row, CELL_NUMBER);
    if (sheet_is_list(s) || width == 0 || is_labelled_value(s, row))
        return true;
    const bool has_pair = numbers > 1 && (s->separator != SEPARATOR_SPACE ||
                                          (sheet_kind(s, row, width - 2) == CELL_NUMBER &&
                                           sheet_kind(s, row, width - 1) == CELL_NUMBER));
    return has_pair || sheet_kind(s, row, 0) >= CELL_BROKEN ||
           (width == data_width && numbers + sheet_count(s, row, CELL_BROKEN) > 0) ||
           is_all_numbers(s, row);
}

/* A whole number alone above wider rows, or "6 points". The meaning stage checks it. */
static bool is_count(const sheet *s, size_t row)
{
    const cell first = sheet_cell(s, row, 0);
    const size_t width = rows_filled_width(&s->rows, row);
    if (sheet_is_list(s) || !cell_is_whole(s->text, first))
        return false;
    const cell rest = width == 2 ? sheet_cell(s, row, 1) : (cell){0, 0};
    return (width == 1 && row == 0 && last_width(s) > 1) ||
           cell_is_among(s->text, rest, "points values rows vertices ");
}

/* pandas calls columns without names 0, 1, ..., and has nothing above its index. */
static bool numbers_columns(const sheet *s, size_t row)
{
    const size_t first = sheet_cell(s, row, 0).length == 0;
    const size_t count = rows_width(&s->rows, row) - first;
    if (sheet_is_list(s) || row + 1 == s->rows.row_count || count + 1 != last_width(s) ||
        (count != s->wanted && sheet_kind(s, row + 1, 0) != CELL_WORD))
        return false;
    for (size_t i = 0; i < count; i++) {
        const cell field = sheet_cell(s, row, first + i);
        if (!cell_is_whole(s->text, field) || read_label(s->text, field).index != (long)i)
            return false;
    }
    return true;
}

/* The rows above a comment that names x and y, unless a point comes first. */
static size_t rows_above_commented_header(sheet *s)
{
    const size_t rows = s->rows.row_count;
    size_t above = 0;
    for (size_t i = 0; i < s->remark_count && i < MOST_HEADER_TRIALS && !sheet_is_list(s); i++) {
        const cell comment = s->remarks[i].text;
        for (; above < rows && sheet_cell(s, above, 0).start < comment.start; above++)
            if (sheet_count(s, above, CELL_NUMBER) > 1)
                return 0;
        if (s->remarks[i].role == ROLE_COMMENT && above < rows &&
            split_remark(s, read_line(s, s->text + comment.start).part, names_columns)) {
            rows_truncate(&s->rows, rows);
            return above;
        }
    }
    return 0;
}

static size_t find_first_row(sheet *s)
{
    const size_t width = last_width(s);
    size_t row = s->wanted == 2 ? rows_above_commented_header(s) : 0;
    while (row < s->rows.row_count &&
           (is_count(s, row) || numbers_columns(s, row) || !could_be_data(s, row, width)))
        row++;
    return row;
}

static remark_role role_above_data(const sheet *s, size_t row, size_t header)
{
    if (row > header)
        return ROLE_UNITS;
    return numbers_columns(s, row) ? ROLE_HEADER : ROLE_TITLE;
}

bool take_off_top(sheet *s, size_t header, size_t first_row)
{
    for (size_t row = 0; row < first_row; row++)
        if (row != header &&
            !sheet_add_remark(s, role_above_data(s, row, header), sheet_row_text(s, row)))
            return false;
    for (size_t column = 0; header != NOWHERE && column < rows_width(&s->rows, header); column++)
        if (!sheet_add_cell(s, sheet_cell(s, header, column)))
            return false;
    rows_end_row(&s->rows);
    rows_drop(&s->rows, first_row);
    return true;
}

static bool is_known_name(const sheet *s, cell field)
{
    return !cell_holds_value(s->text, field) &&
           (name_is(s->text, field, NAME_NOT_A_PATH) || name_is(s->text, field, NAME_INDEX) ||
            name_is(s->text, field, NAME_OF_A_PATH));
}

/* As "phi" or "phi (rad)", and not "theta = 0.59". */
static bool is_bare_name(const sheet *s, cell field)
{
    const char *p = s->text + field.start;
    const size_t length = strcspn(p, " =:,\t\n");
    return is_known_name(s, field) && (length >= field.length || strncmp(p + length, " (", 2) == 0);
}

/* One that names the wanted columns, or has a known name for each. Solvers call any vector x. */
static bool is_header_comment(const sheet *s, size_t row)
{
    const size_t width = rows_filled_width(&s->rows, row);
    const bool is_unsplit =
        width == 1 && rows_width(&s->rows, 0) > 1 && cell_has(s->text, sheet_cell(s, row, 0), " ");
    if (names_columns(s, row))
        return width <= rows_width(&s->rows, 0) && !is_unsplit;
    for (size_t column = 0; column < width; column++)
        if (!is_bare_name(s, sheet_cell(s, row, column)))
            return false;
    return width == rows_width(&s->rows, 0) &&
           (width > 1 || name_is(s->text, sheet_cell(s, row, 0), NAME_NOT_A_PATH));
}

/* Only a header can tell that the columns are something else, or labels that a row is. */
static bool is_other_header(const sheet *s, size_t row, size_t first_row)
{
    const size_t width = rows_filled_width(&s->rows, first_row);
    const size_t filled = rows_filled_width(&s->rows, row);
    bool tells = filled == width && width > s->wanted &&
                 name_is(s->text, sheet_cell(s, row, 0), NAME_COUNTER);
    for (size_t column = 0; column < filled; column++) {
        const cell field = sheet_cell(s, row, column);
        if (cell_has(s->text, field, " = ") && cell_holds_value(s->text, field))
            return false;
        tells = tells || is_known_name(s, field) ||
                (name_is(s->text, field, NAME_SUMMARY) && first_row + 1 == s->rows.row_count);
    }
    const bool fits = filled == width || rows_width(&s->rows, row) == width ||
                      (filled + 1 == width && filled > 1);
    return fits && sheet_count(s, row, CELL_NUMBER) == 0 &&
           (tells || s->separator != SEPARATOR_SPACE) && (tells || filled == width);
}

/* NumPy's savetxt writes its header as a comment. It becomes the last row. */
static bool find_commented_header(sheet *s)
{
    const uint32_t data_start = sheet_cell(s, 0, 0).start;
    for (size_t i = s->remark_count, trials = 0; i-- > 0 && trials < MOST_HEADER_TRIALS;) {
        remark *comment = &s->remarks[i];
        if (comment->text.start > data_start ||
            !(comment->role == ROLE_COMMENT || (comment->role == ROLE_CAPTION && s->wanted == 2)))
            continue;
        trials++;
        const text_line line = read_line(s, s->text + comment->text.start);
        if (split_remark(s, line.part, is_header_comment)) {
            comment->role = ROLE_HEADER;
            return true;
        }
    }
    return false;
}

bool find_data(sheet *s, bool *has_header)
{
    size_t header = choose_by_position(s) ? NOWHERE : find_header(s), first_row = header + 1;
    if (header != NOWHERE && first_row < s->rows.row_count && is_row_of_units(s, first_row))
        first_row++;
    if (header != NOWHERE && first_row == s->rows.row_count)
        return sheet_fail(s, sheet_cell(s, header, 0), "there are no rows below the header");
    if (header == NOWHERE ||
        (!s->user_chose && is_prose(s, header, rows_width(&s->rows, first_row)))) {
        first_row = find_first_row(s);
        if (first_row == s->rows.row_count)
            return sl_fail(s->error, 0, "there are no rows of numbers");
        header =
            first_row > 0 && is_other_header(s, first_row - 1, first_row) ? first_row - 1 : NOWHERE;
    }
    if (!take_off_top(s, header, first_row))
        return false;
    *has_header = header != NOWHERE || (!sheet_is_list(s) && find_commented_header(s));
    return true;
}
