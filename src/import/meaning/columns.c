/* Which columns hold the path. What could be read two ways is refused. */
#include <math.h>
#include <string.h>

#include "src/import/stages.h"

/* Fewer consecutive whole numbers than this may well be coordinates. */
enum { TELLING_INDEX_ROWS = 4 };

static cell top(const sheet *s)
{
    const cell head = sheet_head(s, s->width - 1);
    return head.length > 0 ? head : sheet_cell(s, 0, 0);
}

bool choose_by_position(sheet *s)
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

static bool counts_rows(const sheet *s, size_t column)
{
    const label first = read_label(s->text, sheet_cell(s, 0, column));
    for (size_t row = 0; row < s->rows.row_count; row++) {
        const label next = read_label(s->text, sheet_cell(s, row, column));
        if (!next.has_index || next.index != first.index + (long)row ||
            cell_has(s->text, sheet_cell(s, row, column), ","))
            return false;
    }
    return first.index == 0 || first.index == 1;
}

static bool check_not_index(const sheet *s, size_t least_rows)
{
    if (s->user_chose || s->rows.row_count < least_rows || !counts_rows(s, s->columns[0]))
        return true;
    return sheet_refuse(s, sheet_cell(s, 0, 0), "column %zu counts the rows, so it may not be %s%s",
                        s->columns[0] + 1, s->names[0],
                        s->wanted == 2 ? "; if these are t values, give --theta" : "");
}

static void note_head(sheet *s, size_t which)
{
    const cell head = sheet_head(s, s->columns[which]);
    if (head.length > 0 && cell_names(s->text, head, s->names[which]) != FIT_EXACT)
        sheet_note(s, "The column '%.*s' was taken for %s.", CELL_WORDS(s, head), s->names[which]);
}

static bool take_head(sheet *s, size_t which, const name_search *best)
{
    s->columns[which] = best->place;
    note_head(s, which);
    return best->rivals == 0 ||
           sheet_refuse(s, sheet_head(s, best->place),
                        "several columns could be '%.40s'; if one has it all, give "
                        "its name or position to --columns",
                        best->name);
}

static bool choose_by_name(sheet *s, const name_search *first, const name_search *second)
{
    if (!take_head(s, 0, first) || (s->wanted == 2 && !take_head(s, 1, second)))
        return false;
    /* Among spaces, a title such as "t values" looks just like a header. */
    return s->separator != SEPARATOR_SPACE || s->width == s->wanted || first->place > 0 ||
           (s->wanted == 2 && second->place != 1) || check_not_index(s, 2);
}

static const char *advice_on_heads(const sheet *s)
{
    if (!sheet_wants_t(s))
        return sheet_has_head(s, "t") && !sheet_has_head(s, "x") ? "; for t values give --theta"
                                                                 : "";
    if (sheet_has_head(s, "x") && sheet_has_head(s, "y"))
        return "; for points leave out --theta";
    return "; if a column holds the t values, give its name to --columns";
}

/* x1, x2 are the coordinates too. */
static bool numbers_coordinates(const sheet *s)
{
    for (size_t column = 1; column < s->width && s->wanted == 2; column++) {
        const label first = read_label(s->text, sheet_head(s, column - 1));
        const label second = read_label(s->text, sheet_head(s, column));
        if (first.has_index && second.has_index && second.index == first.index + 1 &&
            cell_is_among(s->text, first.stem, "x ") && cell_is_among(s->text, second.stem, "x "))
            return true;
    }
    return false;
}

static bool refuse_head(const sheet *s, cell head)
{
    return sheet_refuse(s, head, "the header names '%.*s', but not %s%s", CELL_WORDS(s, head),
                        what_is_wanted(s), advice_on_heads(s));
}

/* A header that does not name the wanted columns may show that they are something else. */
static bool check_other_heads(const sheet *s)
{
    for (size_t column = 0; column < s->width; column++) {
        const cell head = sheet_head(s, column);
        if (name_is(s->text, head, NAME_OF_A_PATH) || name_is(s->text, head, NAME_NOT_A_PATH))
            return refuse_head(s, head);
    }
    return true;
}

/* A column that was chosen for its place may have any name but a solver's own, such as "cost".
 * Coordinates may have any letter. */
static bool check_chosen_heads(sheet *s)
{
    for (size_t i = 0; i < s->wanted; i++) {
        const cell head = sheet_head(s, s->columns[i]);
        if (name_is(s->text, head, NAME_SETTING) && (s->wanted == 1 || head.length > 1))
            return refuse_head(s, head);
        note_head(s, i);
    }
    return true;
}

static bool has_numbers(const sheet *s, size_t column)
{
    for (size_t row = 0; row < s->rows.row_count && column < s->width; row++)
        if (sheet_kind(s, row, column) >= CELL_BROKEN)
            return true;
    return false;
}

/* pandas writes 0,1 as a header, and some formats begin with the size of the table. */
static bool check_first_row(const sheet *s)
{
    const size_t rows = s->rows.row_count;
    if (s->options->has_skip || s->heads != NULL || rows < 2 || sheet_is_list(s) ||
        s->is_sideways || s->width > s->wanted || !cell_has(s->text, sheet_row_text(s, 1), "."))
        return true;
    const size_t size[2] = {rows - 1, 2};
    bool numbers_columns = s->variable.length == 0 && s->partner == NULL, gives_size = rows > 2;
    for (size_t i = 0; i < s->wanted; i++) {
        const cell first = sheet_cell(s, 0, i);
        const size_t value = (size_t)read_label(s->text, first).index;
        numbers_columns = numbers_columns && cell_is_whole(s->text, first) && value == i &&
                          cell_has(s->text, sheet_cell(s, 1, i), ".");
        gives_size = gives_size && cell_is_whole(s->text, first) && value == size[i] &&
                     s->variable.length == 0;
    }
    const long line = sheet_line(s, top(s));
    return (!numbers_columns && !gives_size) ||
           sl_fail(s->error, line,
                   "this row may be data or %s; drop it with --skip %ld, or keep it with --skip 0",
                   numbers_columns ? "column numbers" : "the size of the table", line);
}

static bool fail_for_theta(const sheet *s, const char *cause)
{
    const double theta = stated_theta(s);
    char value[64] = "";
    if (!isnan(theta))
        snprintf(value, sizeof value, " (the file has %.15g)", theta);
    return sheet_fail(s, top(s),
                      "%s of numbers, so these are no points; for t values give --theta%s", cause,
                      value);
}

static bool fail_on_surplus(const sheet *s, size_t columns)
{
    if (s->wanted == 2 && s->rows.row_count == 1)
        return fail_for_theta(s, "there is one row");
    const char *condition =
        s->wanted == 2 ? "two of them hold the whole path" : "one of them holds all the values";
    const bool may_be_sideways = s->wanted == 2 && s->rows.row_count == 2;
    return sheet_refuse(
        s, top(s),
        "there are %zu columns of numbers and no header that names %s; if %s, see --columns%s",
        columns, what_is_wanted(s), condition,
        may_be_sideways ? ", and if the rows are x and y, --transpose" : "");
}

/* The columns with numbers must be the wanted ones, after at most an index. */
static bool choose_by_content(sheet *s)
{
    size_t found[3] = {0}, count = 0;
    for (size_t column = 0; column < s->width; column++)
        if (has_numbers(s, column) && count++ < 3)
            found[count - 1] = column;
    const bool is_headed_index = name_is(s->text, sheet_head(s, found[0]), NAME_INDEX);
    const size_t first = (count == s->wanted + 1 || (is_headed_index && count > 1)) &&
                         (is_index_column(s, found[0]) || counts_rows(s, found[0]));
    if (count == 1 && is_headed_index)
        return sheet_refuse(s, top(s), "there is an index, but no column of values");
    if (count == 0)
        return sheet_refuse(s, top(s), "no column has numbers");
    if (count - first < s->wanted)
        return fail_for_theta(s, "there is one column");
    if (count - first > s->wanted)
        return fail_on_surplus(s, count);
    memcpy(s->columns, found + first, s->wanted * sizeof *found);
    return check_chosen_heads(s) &&
           (s->wanted == 1 || first > 0 || check_not_index(s, TELLING_INDEX_ROWS)) &&
           check_first_row(s);
}

/* The name of a list, or the one above a table. */
static bool check_variable(const sheet *s)
{
    const cell name = s->variable;
    return s->options->columns != NULL || cell_has(s->text, name, " ") ||
           cell_names(s->text, name, s->names[0]) != FIT_NONE ||
           !name_is(s->text, name, NAME_NOT_A_PATH) ||
           sheet_refuse(s, name, "the numbers are named '%.*s', not %s", CELL_WORDS(s, name),
                        what_is_wanted(s));
}

bool choose_columns(sheet *s)
{
    if (choose_by_position(s))
        return true;
    const name_search first = sheet_find_head(s, s->names[0]);
    const name_search second = sheet_find_head(s, s->names[1]);
    if (first.place != NOWHERE &&
        (s->wanted == 1 || (second.place != NOWHERE && second.place != first.place)))
        return choose_by_name(s, &first, &second);
    if (s->user_chose)
        return sl_fail(s->error, 0, "no header has the columns '%.40s'; name %s, or count from 1",
                       s->options->columns, what_is_wanted(s));
    return (numbers_coordinates(s) || check_other_heads(s)) && check_variable(s) &&
           choose_by_content(s);
}
