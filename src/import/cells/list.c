/* From nested lists and objects to rows. Keys become a header or labels. */
#include <string.h>

#include "certify/core/memory.h"
#include "src/import/cells/tree.h"
#include "src/import/stages.h"

/* NumPy breaks a line at 75 characters, so none that it broke is much shorter. */
enum { WRAPPED_LINE = 45 };

typedef struct {
    sheet *s;
    const node *nodes;
} reader;

/* What a group holds directly. A keyed value is counted in `keys`, and if a group in `groups`. */
typedef struct {
    size_t atoms, groups, keys, indexed_keys;
    size_t last_atom, last_group, last_unkeyed;
} census;

/* The index past a node and all within it. */
static size_t after(const reader *in, size_t index)
{
    return in->nodes[index].next;
}

static bool is_key(const reader *in, size_t index)
{
    return in->nodes[index].kind == NODE_KEY;
}

static bool is_group(const reader *in, size_t index)
{
    return index != 0 && in->nodes[index].kind == NODE_GROUP;
}

static census take_census(const reader *in, size_t group)
{
    census found = {0};
    for (size_t i = group + 1; i < after(in, group); i = after(in, i)) {
        const bool is_atom = in->nodes[i].kind == NODE_ATOM, is_keyed = is_key(in, i - 1);
        if (is_key(in, i)) {
            found.keys++;
            found.indexed_keys += read_label(in->s->text, in->nodes[i].text).has_index;
        } else if (is_group(in, i)) {
            found.groups++;
            found.last_group = i;
        } else if (is_atom && !is_keyed) {
            found.atoms++;
            found.last_atom = i;
        }
        if ((is_atom || is_group(in, i)) && !is_keyed)
            found.last_unkeyed = i;
    }
    return found;
}

/* The value whose key fits `name` best; 0 if there is none, or more than one. */
static size_t find_value(const reader *in, size_t group, const char *name)
{
    name_search best = search_for_name(name);
    for (size_t i = group + 1; i < after(in, group); i = after(in, i))
        if (is_key(in, i))
            consider_name(&best, in->s->text, in->nodes[i].text, i + 1);
    return best.place != NOWHERE && best.rivals == 0 ? best.place : 0;
}

static bool fail_on_stray(const reader *in, size_t index)
{
    const cell stray = in->nodes[index].text;
    return sheet_check_not_shortened(in->s, stray) &&
           sheet_refuse(in->s, stray, "'%.*s' stands outside the rows of the list",
                        CELL_WORDS(in->s, stray));
}

/* Adds an atom, or a group of atoms, to the row being built. */
static bool add_cells(reader *in, size_t index)
{
    const node *item = &in->nodes[index];
    if (item->kind == NODE_ATOM)
        return sheet_add_cell(in->s, item->text);
    for (size_t i = index + 1; i < item->next; i++) {
        if (is_group(in, i) || is_key(in, i))
            return sheet_refuse(in->s, in->nodes[i].text, "expected a number, found a nested list");
        if (in->nodes[i].kind == NODE_ATOM && !sheet_add_cell(in->s, in->nodes[i].text))
            return false;
    }
    return item->next > index + 1 || sheet_fail(in->s, item->text, "a list is empty");
}

static bool add_row(reader *in, size_t index, bool with_key)
{
    const bool ok =
        (!with_key || sheet_add_cell(in->s, in->nodes[index - 1].text)) && add_cells(in, index);
    rows_end_row(&in->s->rows);
    return ok;
}

/* The value under the very same key, or 0. */
static size_t find_twin(const reader *in, size_t group, cell key)
{
    for (size_t i = group + 1; i < after(in, group); i = after(in, i))
        if (is_key(in, i) && cells_agree(in->s->text, in->nodes[i].text, key))
            return i + 1;
    return 0;
}

/* An object such as {"x": 1, "y": 2}, as a row under the keys of the first object. */
static bool add_record(reader *in, size_t group, size_t first)
{
    sheet *s = in->s;
    const census found = take_census(in, group);
    if (found.last_unkeyed != 0)
        return fail_on_stray(in, found.last_unkeyed);
    for (size_t i = 0; i < s->wanted; i++) {
        const size_t value = find_value(in, group, s->names[i]);
        if (value == 0 || is_group(in, value))
            return sheet_refuse(s, in->nodes[group].text,
                                "this object needs one number named '%.40s'%s",
                                s->names[i] != NULL ? s->names[i] : "y",
                                find_value(in, group, "t") ? "; for t values give --theta" : "");
    }
    for (size_t i = group + 1; i < after(in, group); i = after(in, i))
        if (is_key(in, i) && find_twin(in, first, in->nodes[i].text) == 0 &&
            !sheet_add_value(s, ROLE_OTHER, in->nodes[i].text, in->nodes[i + 1].text))
            return false;
    for (size_t i = first + 1; i < after(in, first); i = after(in, i)) {
        if (!is_key(in, i))
            continue;
        const size_t value = find_twin(in, group, in->nodes[i].text);
        const cell none = {in->nodes[group].text.start, 0};
        if (!sheet_add_cell(s, value != 0 ? in->nodes[value].text : none))
            return false;
    }
    rows_end_row(&s->rows);
    return true;
}

static bool add_keys(reader *in, size_t group)
{
    enum { MOST_KEYS = 200 }; /* records are matched key by key */
    for (size_t i = group + 1; i < after(in, group); i = after(in, i))
        if (is_key(in, i) && !sheet_add_cell(in->s, in->nodes[i].text))
            return false;
    rows_end_row(&in->s->rows);
    return in->s->rows.cell_count <= MOST_KEYS ||
           sheet_refuse(in->s, in->nodes[group].text, "an object has over %d keys", MOST_KEYS);
}

static bool add_rows(reader *in, size_t group)
{
    const bool has_records = take_census(in, group + 1).keys > 0;
    if (has_records && !add_keys(in, group + 1))
        return false;
    for (size_t i = group + 1; i < after(in, group); i = after(in, i))
        if (is_group(in, i) &&
            !(has_records ? add_record(in, i, group + 1) : add_row(in, i, false)))
            return false;
    return true;
}

/* Whether new lines only wrap one long row, as in what NumPy prints. */
static bool is_wrapped(const reader *in, size_t group)
{
    size_t first_width = 0, width = 0, first_length = 0;
    for (size_t i = group + 1; i < after(in, group); i = after(in, i)) {
        if (in->nodes[i].kind == NODE_SEMICOLON)
            return false;
        if (in->nodes[i].kind == NODE_NEWLINE && first_width == 0) {
            first_width = width;
            first_length = in->nodes[i].text.start - in->nodes[group].text.start;
        }
        width = in->nodes[i].kind == NODE_NEWLINE ? 0 : width + 1;
    }
    return first_width > 2 && (width < first_width || first_length >= WRAPPED_LINE);
}

/* Julia's and MATLAB's [1 0; 1 1], where a new line starts a row too. */
static bool add_matrix(reader *in, size_t group)
{
    const bool is_one_row = is_wrapped(in, group) && in->s->wanted == 1;
    for (size_t i = group + 1; i < after(in, group); i = after(in, i)) {
        if (in->nodes[i].kind != NODE_ATOM && !is_one_row)
            rows_end_row(&in->s->rows);
        else if (in->nodes[i].kind == NODE_ATOM && !sheet_add_cell(in->s, in->nodes[i].text))
            return false;
    }
    rows_end_row(&in->s->rows);
    return true;
}

/* {t[1] -> 0.5, ...} or P1 = (1, 0) ..., as rows with labels. */
static bool add_labelled(reader *in, size_t group)
{
    for (size_t i = group + 1; i < after(in, group); i = after(in, i))
        if (is_key(in, i) && !add_row(in, i + 1, true))
            return false;
    return true;
}

/* As "t = ...", "t[2] = ..." or "t *= ..." do, beside the list t. */
static bool changes_variable(const sheet *s, cell key, cell name)
{
    const char *rest = s->text + key.start + name.length, *end = s->text + key.start + key.length;
    if (key.length < name.length ||
        memcmp(s->text + key.start, s->text + name.start, name.length) != 0)
        return false;
    while (rest < end && is_one_of(*rest, " ."))
        rest++;
    return rest == end || is_one_of(*rest, "[(") || (rest + 1 == end && is_one_of(*rest, "*/+-^"));
}

static bool leave_out_others(reader *in, size_t group, size_t chosen, size_t also_used)
{
    sheet *s = in->s;
    const cell name = in->nodes[chosen - 1].text;
    for (size_t i = group + 1; i < after(in, group); i = after(in, i)) {
        if (!is_key(in, i) || i + 1 == chosen || i + 1 == also_used)
            continue;
        const cell key = in->nodes[i].text;
        if (changes_variable(s, key, name))
            return sheet_refuse(s, key, "'%.*s' is set twice", CELL_WORDS(s, name));
        const remark_role role = is_group(in, i + 1) ? ROLE_OTHER : ROLE_SETTING;
        if (cell_names(s->text, key, s->partner) == FIT_NONE &&
            !sheet_add_value(s, role, key, in->nodes[i + 1].text))
            return false;
    }
    return true;
}

/* A list of indices beside the chosen list, or 0. */
static size_t find_index(const reader *in, size_t group, size_t chosen)
{
    for (size_t i = group + 1; i < after(in, group); i = after(in, i))
        if (is_key(in, i) && i + 1 != chosen && is_group(in, i + 1) &&
            name_is(in->s->text, in->nodes[i].text, NAME_INDEX) && take_census(in, i + 1).keys == 0)
            return i + 1;
    return 0;
}

/* {"index": [...], "columns": [...], "data": [[...], ...]}, or just an index beside the values. */
static bool add_indexed(reader *in, size_t values, size_t index, size_t columns)
{
    sheet *s = in->s;
    if (!sheet_add_cell(s, in->nodes[index - 1].text) ||
        !(columns != 0 ? add_cells(in, columns) : sheet_add_cell(s, in->nodes[values - 1].text)))
        return false;
    rows_end_row(&s->rows);
    size_t i = index + 1, j = values + 1;
    for (; i < after(in, index) && j < after(in, values); i = after(in, i), j = after(in, j))
        if (in->nodes[j].kind != NODE_NEWLINE && !(add_cells(in, i) && add_row(in, j, false)))
            return false;
    return (i == after(in, index) && j == after(in, values)) ||
           sheet_refuse(s, in->nodes[index].text, "the indices and the values differ in number");
}

static bool read_group(reader *in, size_t group);

static bool read_value(reader *in, size_t group, size_t chosen, size_t columns)
{
    const size_t index = find_index(in, group, chosen);
    sheet_name_variable(in->s, in->nodes[chosen - 1].text);
    if (columns != 0 && index != 0)
        return add_indexed(in, chosen, index, columns);
    if (!leave_out_others(in, group, chosen, index != 0 ? index : columns))
        return false;
    if (index != 0)
        return add_indexed(in, chosen, index, 0);
    return (columns == 0 || add_row(in, columns, false)) && read_group(in, chosen);
}

static bool read_object(reader *in, size_t group, const census *found)
{
    sheet *s = in->s;
    const size_t x = find_value(in, group, s->names[0]), y = find_value(in, group, s->names[1]);
    const size_t columns = find_value(in, group, "columns"), data = find_value(in, group, "data");
    s->are_apart = is_group(in, x) && is_group(in, y) && x != y;
    if (s->are_apart)
        return false;
    if (is_group(in, columns) && is_group(in, data) && (!is_group(in, x) || x == data)) {
        if (x == data)
            sheet_want_usual_columns(s);
        return read_value(in, group, data, columns);
    }
    if (is_group(in, x) && s->names[1] == NULL) {
        sheet_want_usual_columns(s); /* the name is used up */
        return read_value(in, group, x, 0);
    }
    if (found->indexed_keys > 1 && found->groups != 1)
        return add_labelled(in, group);
    if (found->groups == 0)
        return add_keys(in, group) && add_record(in, group, group);
    if (found->groups == 1)
        return read_value(in, group, found->last_group, 0);
    if (s->wanted == 2 && is_group(in, find_value(in, group, "t")))
        return sheet_fail(s, in->nodes[found->last_group].text,
                          "there are no lists x and y; for t values give --theta");
    return sheet_refuse(s, in->nodes[found->last_group].text,
                        "there are several lists; if one is the path, give its name to --columns");
}

/* Mathematica's minimisers return {value, {t[1] -> ...}}. */
static bool is_minimum(const reader *in, size_t group, const census *found)
{
    return found->atoms == 1 && found->groups == 1 && found->keys == 0 &&
           found->last_atom == group + 1 && take_census(in, found->last_group).keys > 0 &&
           cell_has(in->s->text, in->nodes[found->last_group].text, "->");
}

/* What follows the list in array([...], shape=(3,), dtype=float). */
static bool add_keyword_arguments(reader *in, size_t group)
{
    for (size_t i = group + 1; i < after(in, group); i = after(in, i)) {
        if (!is_key(in, i))
            continue;
        if (is_group(in, i + 1) && !cell_is_among(in->s->text, in->nodes[i].text, "shape "))
            return fail_on_stray(in, group + 1);
        if (!sheet_add_value(in->s, ROLE_SETTING, in->nodes[i].text, in->nodes[i + 1].text))
            return false;
    }
    return true;
}

static bool read_group(reader *in, size_t group)
{
    const census found = take_census(in, group);
    if (is_minimum(in, group, &found))
        return sheet_add_remark(in->s, ROLE_OTHER, in->nodes[found.last_atom].text) &&
               read_group(in, found.last_group);
    if (found.atoms > 0 && found.groups + found.keys > 0)
        return fail_on_stray(in, found.last_atom);
    if (found.keys > 0 && found.last_unkeyed != 0 && found.last_unkeyed != group + 1)
        return fail_on_stray(in, found.last_unkeyed);
    if (found.keys > 0 && found.last_unkeyed == 0)
        return read_object(in, group, &found);
    if (found.keys > 0)
        return add_keyword_arguments(in, group) && read_group(in, group + 1);
    if (found.groups == 1)
        return read_group(in, found.last_group);
    return found.groups > 1 ? add_rows(in, group) : add_matrix(in, group);
}

bool read_list(sheet *s, const char *start)
{
    tree list = {0};
    const bool ok = tree_parse(&list, s, start) && read_group(&(reader){s, list.nodes}, 0);
    sl_free(list.nodes);
    return ok;
}
