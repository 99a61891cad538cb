/* From nested lists and objects to rows. */
#include <string.h>

#include "certify/core/memory.h"
#include "src/import/tree.h"

typedef struct {
    sheet *s;
    const node *nodes;
    bool is_chosen;
} reader;

/* What a group holds directly. A keyed value is counted in `keys`, and if a group in `groups`. */
typedef struct {
    size_t atoms, groups, keys;
    size_t last_atom, last_group;
} census;

static census take_census(const node *nodes, size_t group)
{
    census found = {0};
    bool keyed = false;
    for (size_t i = group + 1; i < nodes[group].next; i = nodes[i].next) {
        if (nodes[i].kind == NODE_ATOM && !keyed) {
            found.atoms++;
            found.last_atom = i;
        } else if (nodes[i].kind == NODE_GROUP) {
            found.groups++;
            found.last_group = i;
        }
        keyed = nodes[i].kind == NODE_KEY;
        found.keys += keyed;
    }
    return found;
}

static long line_of(const reader *in, size_t index)
{
    return sheet_line(in->s, in->nodes[index].text.start);
}

/* The value whose key fits `name` best; 0 if there is none, or more than one. */
static size_t find_value(const reader *in, size_t group, const char *name)
{
    size_t value = 0;
    int best = 0;
    for (size_t i = group + 1; name != NULL && i < in->nodes[group].next; i = in->nodes[i].next) {
        const node *key = &in->nodes[i];
        const int fit = key->kind == NODE_KEY ? cell_names(in->s->text, key->text, name) : 0;
        if (fit > 0 && fit >= best) {
            value = fit > best ? i + 1 : 0;
            best = fit;
        }
    }
    return value;
}

static bool fail_on_stray(const reader *in, size_t atom)
{
    return sl_fail(in->s->error, line_of(in, atom), "'%.*s' stands outside the rows of the list",
                   CELL_WORDS(in->s, in->nodes[atom].text));
}

/* A group of atoms, as one row. */
static bool add_row(reader *in, size_t group)
{
    for (size_t i = group + 1; i < in->nodes[group].next; i++) {
        const node_kind kind = in->nodes[i].kind;
        if (kind == NODE_GROUP || kind == NODE_KEY)
            return sl_fail(in->s->error, line_of(in, i), "expected a number, found a nested list");
        if (kind == NODE_ATOM && !sheet_add_cell(in->s, in->nodes[i].text))
            return false;
    }
    rows_end_row(&in->s->rows);
    return in->nodes[group].next > group + 1 ||
           sl_fail(in->s->error, line_of(in, group), "a list is empty");
}

/* An object such as {"x": 1, "y": 2}, as one row. */
static bool add_record(reader *in, size_t group)
{
    for (size_t i = 0; i < in->s->wanted; i++) {
        const size_t value = find_value(in, group, in->s->names[i]);
        if (value == 0 || in->nodes[value].kind != NODE_ATOM)
            return sl_fail(
                in->s->error, line_of(in, group),
                "this object needs one number named '%.40s'; --columns gives other names",
                in->s->names[i] != NULL ? in->s->names[i] : "y");
        if (!sheet_add_cell(in->s, in->nodes[value].text))
            return false;
    }
    rows_end_row(&in->s->rows);
    return true;
}

static bool add_rows(reader *in, size_t group)
{
    in->is_chosen = take_census(in->nodes, group + 1).keys > 0;
    for (size_t i = group + 1; i < in->nodes[group].next; i = in->nodes[i].next)
        if (!(in->is_chosen ? add_record(in, i) : add_row(in, i)))
            return false;
    return true;
}

/* Julia's and MATLAB's [1 0; 1 1]. A new line starts a row too, except where NumPy wraps a long
 * list of t values, which it does after three or more. */
static bool add_matrix(reader *in, size_t group)
{
    cell_rows *rows = &in->s->rows;
    for (size_t i = group + 1; i < in->nodes[group].next; i++) {
        const node_kind kind = in->nodes[i].kind;
        const bool wraps = in->s->wanted == 1 && rows->row_count == 0 && rows->cell_count > 2;
        if (kind == NODE_SEMICOLON || (kind == NODE_NEWLINE && !wraps))
            rows_end_row(rows);
        else if (kind == NODE_ATOM && !sheet_add_cell(in->s, in->nodes[i].text))
            return false;
    }
    rows_end_row(rows);
    return true;
}

static void note_other_keys(const reader *in, size_t group, size_t used, size_t also_used)
{
    text_buffer keys = {0};
    for (size_t i = group + 1; i < in->nodes[group].next && keys.size < 200; i = in->nodes[i].next)
        if (in->nodes[i].kind == NODE_KEY && i + 1 != used && i + 1 != also_used)
            text_appendf(&keys, "%s'%.*s'", keys.size > 0 ? ", " : "",
                         CELL_WORDS(in->s, in->nodes[i].text));
    if (keys.size > 0)
        sheet_note(in->s, "Names passed over: %s.", keys.data);
    sl_free(keys.data);
}

/* {"x": [...], "y": [...]}, or two assignments. */
static bool add_columns(reader *in, size_t x, size_t y)
{
    in->is_chosen = true;
    return add_row(in, x) && add_row(in, y) && sheet_transpose(in->s, 0);
}

static bool read_group(reader *in, size_t group);

static bool read_object(reader *in, size_t group, const census *found)
{
    const sheet *s = in->s;
    const size_t x = find_value(in, group, s->names[0]), y = find_value(in, group, s->names[1]);
    const bool x_is_list = x != 0 && in->nodes[x].kind == NODE_GROUP;
    if (x_is_list && y != 0 && in->nodes[y].kind == NODE_GROUP) {
        note_other_keys(in, group, x, y);
        return add_columns(in, x, y);
    }
    if (found->groups == 0) {
        in->is_chosen = true;
        return add_record(in, group);
    }
    const bool named = x_is_list && s->names[1] == NULL;
    if (!named && found->groups > 1)
        return sl_fail(s->error, line_of(in, found->last_group),
                       "there are several lists; name the one to read with --columns");
    const size_t chosen = named ? x : found->last_group;
    note_other_keys(in, group, chosen, 0);
    if (named) /* the name is used up */
        sheet_want_usual_columns(in->s);
    return read_group(in, chosen);
}

static bool read_group(reader *in, size_t group)
{
    const census found = take_census(in->nodes, group);
    if (found.atoms > 0 && found.groups + found.keys > 0)
        return fail_on_stray(in, found.last_atom);
    if (found.keys > 0)
        return read_object(in, group, &found);
    if (found.groups == 1)
        return read_group(in, found.last_group);
    return found.groups > 1 ? add_rows(in, group) : add_matrix(in, group);
}

bool sheet_read_list(sheet *s, bool *is_chosen, const char *start)
{
    tree list = {0};
    bool ok = tree_parse(&list, s, start);
    reader in = {s, list.nodes, false};
    ok = ok && read_group(&in, 0);
    *is_chosen = in.is_chosen;
    sl_free(list.nodes);
    return ok;
}
