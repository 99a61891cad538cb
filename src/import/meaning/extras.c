/* The columns that are neither the path nor its index: they may still speak against it. */
#include "certify/core/memory.h"
#include "src/import/stages.h"

enum { MOST_LISTED_BYTES = 200 };

/* Among spaces, "0.5 pi" or "0.5 e-3" has fallen into two cells. */
static bool is_factor(const sheet *s, size_t column, cell field)
{
    const char *p = s->text + field.start;
    return s->separator == SEPARATOR_SPACE && s->heads == NULL && column > s->columns[0] &&
           (name_is(s->text, field, NAME_FACTOR) || (is_one_of(*p, "eE") && is_one_of(p[1], "+-")));
}

static bool check_other_column(sheet *s, size_t column)
{
    const cell head = sheet_head(s, column);
    const size_t rows = s->rows.row_count, changes = sheet_count_changes(s, column);
    const bool is_setting = name_is(s->text, head, NAME_SETTING);
    const bool is_given_once = changes == 1 && sheet_cell(s, 1, column).length == 0;
    if (is_setting && (changes == 0 || is_given_once))
        return sheet_add_value(s, ROLE_SETTING, head, sheet_cell(s, 0, column));
    if (changes > 0 && 2 * changes < rows && !is_given_once &&
        (name_is(s->text, head, NAME_GROUP) || (is_setting && sheet_wants_t(s))))
        return sheet_refuse(s, head, "the column '%.*s' changes, so there are several paths",
                            CELL_WORDS(s, head));
    for (size_t row = 0; row < rows; row++) {
        const cell field = sheet_cell(s, row, column);
        if (field.length == 0 || is_digit(s->text[field.start]))
            continue;
        if (is_factor(s, column, field))
            return sheet_refuse(s, field, "'%.*s' would change the number before it",
                                CELL_WORDS(s, field));
        /* Further right, such a word is a label only if it stands alone, at the foot. */
        const bool is_label =
            column == 0 ? changes > 0 : changes == 1 && sheet_cell(s, 0, column).length == 0;
        if (is_label && name_is(s->text, field, NAME_SUMMARY))
            return sheet_refuse(s, field, "the row '%.*s' is no part of a path",
                                CELL_WORDS(s, field));
    }
    return true;
}

static bool is_empty_column(const sheet *s, size_t column)
{
    return sheet_cell(s, 0, column).length == 0 && sheet_count_changes(s, column) == 0;
}

/* As the "x" of "x = 1", which became the head of the next column. */
static bool is_inline_name(const sheet *s, size_t column)
{
    const cell head = sheet_head(s, column + 1);
    return head.length > 0 && head.start >= sheet_cell(s, 0, column).start &&
           sheet_head(s, column).length == 0 && sheet_kind(s, 0, column) == CELL_WORD;
}

bool account_for_columns(sheet *s)
{
    text_buffer list = {0};
    size_t count = 0, listed = 0;
    bool ok = true;
    for (size_t column = 0; ok && column < s->width; column++) {
        const cell head = sheet_head(s, column);
        if (column == s->columns[0] || column == s->columns[s->wanted - 1] ||
            is_empty_column(s, column) || is_inline_name(s, column) || is_index_column(s, column))
            continue;
        ok = check_other_column(s, column);
        count++;
        if (list.size > MOST_LISTED_BYTES)
            continue;
        text_appendf(&list, "%s", listed++ > 0 ? ", " : "");
        if (head.length > 0)
            text_appendf(&list, "'%.*s'", CELL_WORDS(s, head));
        else
            text_appendf(&list, "column %zu ('%.*s' ...)", column + 1,
                         CELL_WORDS(s, sheet_cell(s, 0, column)));
    }
    if (count > listed)
        text_appendf(&list, " and %zu more", count - listed);
    if (count > 0)
        sheet_note(s, "Left out, as other columns hold %s: %s.", what_is_wanted(s), list.data);
    sl_free(list.data);
    return ok;
}
