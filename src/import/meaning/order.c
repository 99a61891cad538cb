/* An index says in which order the rows go, and shows when one is missing. */
#include <limits.h>
#include <math.h>
#include <string.h>

#include "certify/core/memory.h"
#include "src/import/stages.h"

/* Numbers that start higher are more likely serial numbers or years than a path's indices. */
enum { HIGHEST_FIRST_INDEX = 99 };

typedef struct {
    size_t indexed, steps_of_one, steps_back; /* the last include steps of nought */
    long least, most;
    double sum, squares; /* of the indices */
    cell stem;
    bool has_fraction;
} profile;

static profile take_profile(const sheet *s, size_t column)
{
    profile found = {.least = LONG_MAX, .most = LONG_MIN};
    label last = {0};
    for (size_t row = 0; row < s->rows.row_count && !found.has_fraction; row++) {
        const label next = read_label(s->text, sheet_cell(s, row, column));
        found.has_fraction = !next.has_index && sheet_kind(s, row, column) == CELL_NUMBER;
        if (next.has_index) {
            found.stem = found.indexed++ == 0 ? next.stem : found.stem;
            found.steps_of_one += last.has_index && next.index == last.index + 1;
            found.steps_back += last.has_index && next.index <= last.index;
            found.sum += (double)next.index;
            found.squares += (double)next.index * (double)next.index;
            found.least = next.index < found.least ? next.index : found.least;
            found.most = next.index > found.most ? next.index : found.most;
        }
        last = next;
    }
    return found;
}

static bool is_sure_index(const sheet *s, size_t column, cell stem)
{
    return name_is(s->text, sheet_head(s, column), NAME_INDEX) ||
           cell_names(s->text, stem, s->names[0]) != FIT_NONE;
}

/* Whether the indices have the range, mean and variance of a whole run, in any order. */
static bool looks_like_run(const profile *found)
{
    const double count = (double)found->indexed, mean = found->sum / count;
    const double variance = found->squares / count - mean * mean;
    return (size_t)(found->most - found->least) + 1 == found->indexed &&
           2 * mean == (double)(found->least + found->most) &&
           fabs(12 * variance + 1 - count * count) < 1e-6 * count * count;
}

static bool nearly_counts(const profile *found, size_t rows)
{
    return (found->indexed > 1 || (rows == 1 && found->least <= 1)) &&
           (looks_like_run(found) || 2 * found->steps_of_one + (found->steps_back == 0) >= rows);
}

bool is_index_column(const sheet *s, size_t column)
{
    const size_t rows = s->rows.row_count;
    const profile found = take_profile(s, column);
    if (found.has_fraction || 2 * found.indexed < rows || found.indexed == 0)
        return false;
    const cell head = sheet_head(s, column);
    const bool is_unnamed =
        column == 0 && (head.length == 0 || cell_has(s->text, head, "Unnamed:"));
    const bool is_label = sheet_kind(s, rows / 2, column) == CELL_WORD;
    if (is_sure_index(s, column, found.stem))
        return true;
    if ((found.least == found.most && found.indexed > 1) || name_is(s->text, head, NAME_TIME))
        return false;
    if (is_unnamed && (s->heads != NULL || is_label || s->has_pairs))
        return true;
    const bool runs = nearly_counts(&found, rows);
    if (is_label || name_is(s->text, head, NAME_COUNTER) || (is_unnamed && rows > 2))
        return runs && found.least >= 0 && found.least <= HIGHEST_FIRST_INDEX;
    return runs && column == 0 && (found.least == 0 || found.least == 1);
}

/* The first and last point may be called "start" and "end" among numbered ones. */
static bool is_unnumbered_end(const sheet *s, size_t row, size_t column)
{
    return s->wanted == 2 && name_is(s->text, sheet_cell(s, row, column), NAME_END);
}

/* Fills `order` with the rows by their index. Among bare numbers, "x0" is a name and no index. */
static bool sort_by_index(uint32_t *order, sheet *s, size_t column)
{
    const size_t rows = s->rows.row_count;
    const size_t first = is_unnumbered_end(s, 0, column);
    const size_t end = rows - (rows > 1 && is_unnumbered_end(s, rows - 1, column));
    const cell stem = read_label(s->text, sheet_cell(s, rows / 2, column)).stem;
    s->first_index = take_profile(s, column).least <= 0 ? 0 : 1;
    for (size_t row = 0; row < rows; row++)
        order[row] = row < first || row >= end ? (uint32_t)row : UINT32_MAX;
    for (size_t row = first; row < end; row++) {
        const cell field = sheet_cell(s, row, column);
        const label next = read_label(s->text, field);
        if (!next.has_index || next.index < 0 || (next.stem.length > 0 && stem.length == 0))
            return sheet_refuse(s, field, "this row has '%.*s' where the others have an index",
                                CELL_WORDS(s, field));
        const size_t place = first + (size_t)(next.index - s->first_index);
        if (place < end && order[place] != UINT32_MAX)
            return sheet_refuse(s, field, "the index %ld comes twice", next.index);
        if (place < end)
            order[place] = (uint32_t)row;
    }
    for (size_t place = first; place < end; place++)
        if (order[place] == UINT32_MAX)
            return sheet_refuse(s, sheet_cell(s, place, column),
                                "the row with the index %ld is missing",
                                (long)(place - first) + s->first_index);
    return true;
}

static size_t first_moved_row(const uint32_t *order, size_t count)
{
    for (size_t row = 0; row < count; row++)
        if (order[row] != row)
            return row;
    return NOWHERE;
}

/* The row numbers that a program adds when it prints a table, as against the table's own index. */
static bool is_printed_number(const sheet *s, size_t column)
{
    const cell head = sheet_head(s, column);
    return column == 0 &&
           read_label(s->text, sheet_cell(s, s->rows.row_count / 2, 0)).stem.length == 0 &&
           (head.length == 0 || cell_is_among(s->text, head, "row ") ||
            cell_has(s->text, head, "Unnamed:"));
}

/* After sorting its points, pandas prints their old numbers: the file's order may be the path's. */
static bool follow_index(sheet *s, size_t column, bool is_first)
{
    uint32_t *order = sl_allocate(s->rows.row_count, sizeof *order);
    bool ok = sort_by_index(order, s, column);
    const size_t moved = ok ? first_moved_row(order, s->rows.row_count) : NOWHERE;
    if (moved != NOWHERE && (!is_first || (s->wanted == 2 && is_printed_number(s, column))))
        ok = sheet_refuse(s, sheet_cell(s, moved, column),
                          "the numbers in column %zu are out of order, so the path's order is in "
                          "doubt",
                          column + 1);
    if (ok && moved != NOWHERE) {
        sheet_keep_rows(s, order, s->rows.row_count);
        if (!s->has_pairs)
            sheet_note(s, "The rows were put in the order of their indices.");
    }
    sl_free(order);
    return ok;
}

static bool is_unwanted_index(const sheet *s, size_t column)
{
    return column != s->columns[0] && column != s->columns[s->wanted - 1] &&
           is_index_column(s, column);
}

bool order_rows(sheet *s)
{
    size_t followed = 0;
    for (size_t column = 0; column < s->width; column++)
        if (!is_printed_number(s, column) && is_unwanted_index(s, column) &&
            !follow_index(s, column, followed++ == 0))
            return false;
    return followed > 0 || !is_unwanted_index(s, 0) || follow_index(s, 0, true);
}
