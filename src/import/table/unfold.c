/* What a program has wrapped to fit the screen, put back in one piece. Each way of wrapping numbers
 * its parts, so a part that is missing is seen. */
#include <stdlib.h>
#include <string.h>

#include "certify/core/memory.h"
#include "src/import/stages.h"
#include "src/import/table/top.h"

/* The rows below one "Columns 8 through 14". */
typedef struct {
    cell heading;
    size_t first_row, width;
} block;

/* Takes the rows out of the sheet, which is left with none. */
static cell_rows take_rows(sheet *s)
{
    const cell_rows rows = s->rows;
    s->rows = (cell_rows){0};
    return rows;
}

static bool make_titles(sheet *s, size_t count)
{
    for (size_t row = 0; row < count; row++)
        if (sheet_kind(s, row, 0) >= CELL_BROKEN)
            return sheet_refuse(s, sheet_cell(s, row, 0),
                                "this row stands above the numbered ones");
    return count == 0 || take_off_top(s, NOWHERE, count);
}

/* The first and the last number in the heading. */
static void read_range(size_t range[2], const char *text, cell heading)
{
    const char *p = text + heading.start, *last = p + heading.length;
    while (!is_digit(last[-1]))
        last--;
    while (is_digit(last[-1]))
        last--;
    range[0] = strtoul(p + strcspn(p, "0123456789"), NULL, 10);
    range[1] = strtoul(last, NULL, 10);
}

static size_t first_row_below(const sheet *s, size_t row, cell place)
{
    while (row < s->rows.row_count && sheet_cell(s, row, 0).start < place.start)
        row++;
    return row;
}

static bool list_blocks(block *blocks, size_t *count, sheet *s)
{
    size_t row = 0, columns = 0;
    for (size_t i = 0; i < s->remark_count; i++) {
        const cell heading = s->remarks[i].text;
        size_t range[2];
        if (s->remarks[i].role != ROLE_COLUMNS)
            continue;
        if (*count == 0 && !make_titles(s, first_row_below(s, 0, heading)))
            return false;
        read_range(range, s->text, heading);
        if (range[0] != columns + 1 || range[1] < range[0] || range[1] > IMPORT_MAX_CELLS)
            return sheet_refuse(s, heading, "column %zu should come next, not '%.*s'", columns + 1,
                                CELL_WORDS(s, heading));
        row = first_row_below(s, row, heading);
        blocks[(*count)++] = (block){heading, row, range[1] - columns};
        columns = range[1];
    }
    blocks[*count].first_row = s->rows.row_count;
    return true;
}

/* R repeats the name of a row in each block. */
static bool check_block(const sheet *s, const block *next, const block *first)
{
    const size_t height = next[1].first_row - next->first_row;
    if (height == 0 || height != first[1].first_row)
        return sheet_refuse(s, next->heading, "these columns have %zu rows, but the first have %zu",
                            height, first[1].first_row);
    for (size_t i = 0; i < height; i++) {
        const size_t row = next->first_row + i;
        const bool is_named = sheet_kind(s, i, 0) == CELL_WORD;
        if (rows_width(&s->rows, row) != next->width + is_named ||
            (is_named && !cells_agree(s->text, sheet_cell(s, row, 0), sheet_cell(s, i, 0))))
            return sheet_refuse(s, sheet_cell(s, row, 0),
                                "this row should have the %zu values of '%.*s'", next->width,
                                CELL_WORDS(s, next->heading));
    }
    return true;
}

static bool join_rows(sheet *s, const block *blocks, size_t count)
{
    cell_rows old = take_rows(s);
    bool ok = true;
    for (size_t i = 0; i < blocks[1].first_row; i++) {
        for (const block *next = blocks; next < blocks + count; next++) {
            const size_t row = next->first_row + i, width = rows_width(&old, row);
            for (size_t column = next == blocks ? 0 : width - next->width; column < width; column++)
                ok = ok && sheet_add_cell(s, rows_cell(&old, row, column));
        }
        rows_end_row(&s->rows);
    }
    rows_clear(&old);
    return ok;
}

/* MATLAB's and Octave's "Columns 1 through 7", and R's "[,1] [,2]". */
static bool join_blocks(sheet *s)
{
    block *blocks = sl_allocate(s->remark_count + 1, sizeof *blocks);
    size_t count = 0;
    bool ok = list_blocks(blocks, &count, s);
    for (size_t i = 0; ok && i < count; i++)
        ok = check_block(s, &blocks[i], blocks);
    ok = ok && (count < 2 || join_rows(s, blocks, count));
    sl_free(blocks);
    return ok;
}

/* Gives each cell from `first_column` on, or each pair of them, a row of its own. */
static bool restack(sheet *s, size_t first_column, size_t new_width)
{
    cell_rows old = take_rows(s);
    bool ok = true;
    for (size_t row = 0; row < old.row_count; row++) {
        for (size_t column = first_column; column < rows_width(&old, row); column += new_width) {
            for (size_t i = 0; i < new_width; i++)
                ok = ok && sheet_add_cell(s, rows_cell(&old, row, column + i));
            rows_end_row(&s->rows);
        }
    }
    rows_clear(&old);
    return ok;
}

/* The n of a row that starts "[n]", or 0. */
static long stated_position(const sheet *s, size_t row)
{
    const cell first = sheet_cell(s, row, 0);
    const bool is_marked = first.length > 0 && s->text[first.start] == '[' &&
                           !cell_has(s->text, first, ",") && sheet_kind(s, row, 0) == CELL_WORD;
    return is_marked ? read_label(s->text, first).index : 0;
}

/* R's "[1] 0.5 0.6" and "[3] 0.7". With one value a row, these are plain indices. */
static bool join_vector(sheet *s)
{
    size_t first = 0, count = 0;
    while (first < s->rows.row_count && stated_position(s, first) == 0)
        first++;
    if (first == s->rows.row_count || s->wanted > 1 || s->user_chose ||
        sheet_count(s, first, CELL_WORD) > 1 || rows_width(&s->rows, first) < 3)
        return true;
    if (!make_titles(s, first))
        return false;
    for (size_t row = 0; row < s->rows.row_count; row++) {
        if (stated_position(s, row) != (long)count + 1)
            return sheet_refuse(s, sheet_cell(s, row, 0), "this row should start with [%zu]",
                                count + 1);
        count += rows_width(&s->rows, row) - 1;
    }
    return restack(s, 1, 1);
}

static bool is_row_of_labels(const sheet *s, size_t row)
{
    return sheet_count(s, row, CELL_WORD) == rows_width(&s->rows, row) &&
           rows_width(&s->rows, row) == rows_width(&s->rows, row + 1) &&
           sheet_count(s, row + 1, CELL_WORD) == 0 &&
           read_label(s->text, sheet_cell(s, row, rows_width(&s->rows, row) - 1)).has_index;
}

/* R's vector with names: "t1 t2" above "0.5 0.6", and then "t3" above "0.7". */
static bool join_named_vector(sheet *s)
{
    const size_t count = s->rows.row_count;
    if (count < 4 || count % 2 != 0 || s->separator != SEPARATOR_SPACE)
        return true;
    for (size_t row = 0; row < count; row += 2)
        if (!is_row_of_labels(s, row))
            return true;
    cell_rows old = take_rows(s);
    bool ok = true;
    for (size_t row = 0; row < count; row += 2) {
        for (size_t column = 0; column < rows_width(&old, row); column++) {
            ok = ok && sheet_add_cell(s, rows_cell(&old, row, column)) &&
                 sheet_add_cell(s, rows_cell(&old, row + 1, column));
            rows_end_row(&s->rows);
        }
    }
    rows_clear(&old);
    return ok;
}

bool unfold_rows(sheet *s)
{
    if (sheet_is_list(s))
        return true;
    return s->has_pairs ? restack(s, 0, 2)
                        : join_blocks(s) && join_vector(s) && join_named_vector(s);
}
