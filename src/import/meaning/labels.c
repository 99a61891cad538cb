/* Rows with labels must all be items of one variable. */
#include <string.h>

#include "certify/core/memory.h"
#include "src/import/stages.h"

static label label_at(const sheet *s, size_t row, size_t column)
{
    return read_label(s->text, sheet_cell(s, row, column));
}

static bool has_stem(const sheet *s, size_t row, size_t column, const char *name)
{
    return sheet_kind(s, row, column) == CELL_WORD &&
           cell_names(s->text, label_at(s, row, column).stem, name) != FIT_NONE;
}

static size_t find_stem(const sheet *s, size_t column, const char *name)
{
    name_search best = search_for_name(name);
    for (size_t row = 0; name != NULL && row < s->rows.row_count && best.fit != FIT_EXACT; row++)
        if (sheet_kind(s, row, column) == CELL_WORD)
            consider_name(&best, s->text, label_at(s, row, column).stem, row);
    return best.place;
}

/* A, B, C: each label a single letter, and none twice. */
static bool are_letters(const sheet *s, size_t column)
{
    bool seen['z' - 'a' + 1] = {false};
    for (size_t row = 0; row < s->rows.row_count; row++) {
        const cell stem = label_at(s, row, column).stem;
        if (stem.length != 1 || !is_letter(s->text[stem.start]) ||
            label_at(s, row, column).has_index)
            return false;
        const int letter = (s->text[stem.start] | ('a' - 'A')) - 'a';
        if (seen[letter])
            return false;
        seen[letter] = true;
    }
    return true;
}

/* A, B, D. Many leave out I and O on purpose. */
static bool check_alphabet(const sheet *s, size_t column)
{
    for (size_t row = 0; row < s->rows.row_count; row++) {
        const cell field = sheet_cell(s, row, column);
        const int due = 'a' + (int)row, letter = s->text[field.start] | ('a' - 'A');
        if (letter == due + 1 && row > 1 && due != 'i' && due != 'o')
            return sheet_refuse(s, field, "the row before '%.*s' is missing", CELL_WORDS(s, field));
        if (letter != due)
            break;
    }
    return true;
}

static bool refuse_label(const sheet *s, cell odd, cell usual)
{
    return sheet_refuse(s, odd, "'%.*s' is not an item of the same variable as '%.*s'",
                        CELL_WORDS(s, odd), CELL_WORDS(s, usual));
}

/* What a row with another label surely is, or ROLE_DATA if it may belong to the path. Only beside a
 * variable with the wanted name can one tell more than a setting. */
static remark_role role_of_stranger(const sheet *s, size_t row, size_t column, size_t model,
                                    bool is_named)
{
    const label own = label_at(s, row, column);
    if (name_is(s->text, sheet_cell(s, row, column), NAME_SETTING) && s->wanted == 1)
        return ROLE_SETTING;
    if (!is_named || own.stem.length == 0 || has_stem(s, row, column, s->names[0]) ||
        name_is(s->text, own.stem, NAME_END))
        return ROLE_DATA;
    if (own.has_index)
        return ROLE_OTHER;
    if (s->is_sideways || sheet_is_list(s))
        return ROLE_DATA;
    const bool is_title = row == 0 && label_at(s, model, column).has_index && s->heads == NULL;
    return is_title || cell_has(s->text, sheet_row_text(s, row), " = ") ? ROLE_OTHER : ROLE_DATA;
}

/* Keeps the rows whose label has the stem of the row `model`. */
static bool keep_variable(sheet *s, size_t column, size_t model, bool is_named)
{
    const label usual = label_at(s, model, column);
    uint32_t *kept = sl_allocate(s->rows.row_count, sizeof *kept);
    size_t count = 0;
    bool ok = true;
    for (size_t row = 0; ok && row < s->rows.row_count; row++) {
        const cell field = sheet_cell(s, row, column);
        const label next = label_at(s, row, column);
        const bool is_end = (row == 0 || row + 1 == s->rows.row_count) && s->wanted == 2 &&
                            name_is(s->text, field, NAME_END);
        if (is_end ||
            (cells_agree(s->text, next.stem, usual.stem) && next.has_index == usual.has_index)) {
            kept[count++] = (uint32_t)row;
        } else if (!has_stem(s, row, column, s->partner)) {
            const remark_role role = role_of_stranger(s, row, column, model, is_named);
            const cell value = sheet_cell(s, row, rows_filled_width(&s->rows, row) - 1);
            ok = role != ROLE_DATA ? sheet_add_value(s, role, field, value)
                                   : refuse_label(s, field, sheet_cell(s, model, column));
        }
    }
    if (ok && count < s->rows.row_count)
        sheet_keep_rows(s, kept, count);
    if (s->wanted == 1 && !is_named && usual.has_index && usual.stem.length > 0 &&
        !sheet_has_head(s, s->names[0]))
        sheet_name_variable(s, usual.stem);
    sl_free(kept);
    return ok;
}

/* A, B, C and then a word: a total, in whatever language. */
static bool has_odd_foot(const sheet *s, size_t column)
{
    const size_t last = s->rows.row_count - 1;
    const cell foot = sheet_cell(s, last, column);
    for (size_t row = 0; row < last; row++)
        if (sheet_cell(s, row, column).length != 1)
            return false;
    return last >= 3 && foot.length > 2 && !name_is(s->text, foot, NAME_END);
}

/* A word that every row has sets none apart. */
static bool check_plain_labels(const sheet *s, size_t column)
{
    if (s->rows.row_count > 1 && sheet_count_changes(s, column) == 0)
        return true;
    if (has_odd_foot(s, column))
        return refuse_label(s, sheet_cell(s, s->rows.row_count - 1, column),
                            sheet_cell(s, 0, column));
    for (size_t row = 0; row < s->rows.row_count; row++) {
        const cell field = sheet_cell(s, row, column);
        if (name_is(s->text, field, NAME_SUMMARY) ||
            (field.length > 1 && name_is(s->text, field, NAME_SETTING) && s->wanted == 1))
            return sheet_refuse(s, field, "the row '%.*s' is no part of a path",
                                CELL_WORDS(s, field));
    }
    return true;
}

/* The first row whose label has a stem and an index, if half of the labels are like that. */
static size_t find_indexed(const sheet *s, size_t column)
{
    size_t first = NOWHERE, count = 0;
    for (size_t row = 0; row < s->rows.row_count; row++)
        if (sheet_kind(s, row, column) == CELL_WORD && label_at(s, row, column).has_index &&
            !count++)
            first = row;
    return 2 * count >= s->rows.row_count ? first : NOWHERE;
}

static bool select_by_column(sheet *s, size_t column)
{
    const bool is_headed = sheet_has_head(s, s->names[0]);
    if (are_letters(s, column) && (s->rows.row_count != 2 || find_stem(s, column, "x") == NOWHERE))
        return check_alphabet(s, column);
    const size_t named = find_stem(s, column, s->names[0]);
    s->are_apart = !is_headed && named != NOWHERE && s->names[1] != NULL &&
                   find_stem(s, column, s->names[1]) != NOWHERE;
    if (s->are_apart)
        return false;
    if (named != NOWHERE && s->wanted == 1 &&
        (!is_headed || label_at(s, named, column).has_index)) {
        const bool ok = keep_variable(s, column, named, true);
        sheet_want_usual_columns(s); /* the name is used up */
        return ok;
    }
    /* Under a head such as "note", the words need not be names. */
    const cell head = sheet_head(s, column);
    const bool are_names = !is_headed && (head.length == 0 || name_is(s->text, head, NAME_LABEL));
    const size_t indexed = find_indexed(s, column);
    if (indexed != NOWHERE && (are_names || is_index_column(s, column)))
        return keep_variable(s, column, indexed, false);
    return check_plain_labels(s, column) &&
           (s->wanted == 2 || !are_names || s->user_chose || keep_variable(s, column, 0, false));
}

/* Mostly words, and not a wanted column that has gone wrong. */
static bool is_label_column(const sheet *s, size_t column)
{
    size_t words = 0, numbers = 0;
    for (size_t row = 0; row < s->rows.row_count; row++) {
        const cell_kind kind = sheet_kind(s, row, column);
        words += kind == CELL_WORD;
        numbers += kind == CELL_NUMBER;
    }
    return words > numbers && s->width > 1 &&
           cell_names(s->text, sheet_head(s, column), s->names[0]) == FIT_NONE &&
           cell_names(s->text, sheet_head(s, column), s->names[1]) == FIT_NONE;
}

/* Words to the right of the values may be anybody's notes, unless they are numbered. */
bool select_rows(sheet *s)
{
    bool is_left = true;
    for (size_t column = 0; column < s->width; column++) {
        if (!is_label_column(s, column)) {
            is_left = is_left && column == 0 && s->width > 2 && s->wanted == 1 &&
                      cell_names(s->text, sheet_head(s, 0), s->names[0]) == FIT_NONE;
            continue;
        }
        const size_t named = find_stem(s, column, s->names[0]);
        const bool is_numbered = is_index_column(s, column) ||
                                 (named != NOWHERE && label_at(s, named, column).has_index);
        if (is_left || is_numbered ? !select_by_column(s, column)
                                   : s->heads == NULL && !check_plain_labels(s, column))
            return false;
    }
    return true;
}
