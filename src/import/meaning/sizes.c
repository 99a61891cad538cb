/* Each size that a remark states, held against the table. */
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "certify/core/memory.h"
#include "src/import/meaning/search.h"
#include "src/import/stages.h"

typedef enum {
    STATES_COUNT,  /* of points or values */
    STATES_SHAPE,  /* rows and then columns, as printed */
    STATES_ROWS,   /* as printed */
    STATES_COLUMNS /* as printed */
} size_statement;

#define WHOLE "([0-9]+)"
#define START "^[^a-z0-9]*"
#define END "[^a-z0-9]*$"
#define IS "[ \t\"'=:,;>|-]+"

/* In each, group 2 is the number, and group 4 a second one. */
// clang-format off
static struct {
    size_statement kind;
    pattern form;
} sizes[] = {
    {STATES_COUNT, {.source = "(^|[^0-9])" WHOLE "-element"}},
    {STATES_COUNT, {.source = "(with )" WHOLE " entries"}},
    {STATES_COUNT, {.source = "(Length: )" WHOLE ", dtype"}},
    {STATES_COUNT, {.source = "(shape[ =:]+\\()" WHOLE ",\\)"}},
    {STATES_COUNT, {.source = START "(count|length|n_?points|num_?points|number of points|"
                                    "number of values|points|vertices)" IS WHOLE END}},
    {STATES_COUNT, {.source = START "([a-z]+ of |[a-z]+ with )?" WHOLE " (points|values|vertices|rows)" END}},
    {STATES_COUNT, {.source = "^()" WHOLE "[,; \t]*$"}},
    {STATES_ROWS, {.source = START "(rows)" IS WHOLE END}},
    {STATES_COLUMNS, {.source = "^(# columns: )" WHOLE "$"}},
    {STATES_SHAPE, {.source = "(^|= *|tibble: |, a )" WHOLE "( ?[*x] ?)" WHOLE
                              "($| [a-z.]*(matrix|array|dataframe|table|double|single|adjoint|transpose|view|reshape))"}},
    {STATES_SHAPE, {.source = "(\\[)" WHOLE "( rows x )" WHOLE " columns]"}},
    {STATES_SHAPE, {.source = "(shape[ =:]+\\()" WHOLE "(, )" WHOLE "\\)"}},
};

static pattern k_form = {.source = "(^k|[ ,;(#\"'{]k|^len\\(t\\)|^length\\(t\\)|^numel\\(t\\))"
                                   "[ \t\"']*[=:,;\t ][ \t]*" WHOLE "(\\.0*)?([ ,;)}]|$)"};
// clang-format on

static size_t whole_group(const search *found, int group)
{
    return strtoul(found->text.data + found->groups[group].start, NULL, 10);
}

static bool fail_on_size(const sheet *s, const remark *line, size_t stated, size_t found,
                         const char *things)
{
    return sheet_refuse(s, line->text, "'%.*s%s%.*s' states %zu %s, but there are %zu",
                        CELL_WORDS(s, line->name), line->name.length > 0 ? " = " : "",
                        CELL_WORDS(s, line->text), stated, things, found);
}

/* The origin is optional, so a count of points may include it or not, if it can be told. */
static bool fits_count(const sheet *s, const remark *line, size_t stated)
{
    const size_t rows = s->rows.row_count;
    if (stated == rows || s->wanted == 1 || line->role == ROLE_CAPTION || line->role == ROLE_SHAPE)
        return stated == rows;
    return stated + 1 == rows && starts_at_origin(s);
}

/* Along the table there must be just so many; across it, labels may add to those stated. */
static bool check_extent(const sheet *s, const remark *line, size_t stated, bool is_along)
{
    if (is_along)
        return fits_count(s, line, stated) ||
               fail_on_size(s, line, stated, s->rows.row_count, s->is_sideways ? "values" : "rows");
    return stated <= s->width ||
           fail_on_size(s, line, stated, s->width, s->is_sideways ? "rows" : "columns");
}

static bool check_size(search *found, const sheet *s, const remark *line)
{
    for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++) {
        if (!says(found, s, line, &sizes[i].form))
            continue;
        const size_t stated = whole_group(found, 2);
        /* The length may be the path's own, and a list of x and y has two elements. */
        if (sizes[i].kind == STATES_COUNT)
            return (s->wanted == 2 &&
                    strncasecmp(found->text.data + found->groups[1].start, "length", 6) == 0) ||
                   (s->is_sideways && s->wanted == 2 && stated == 2) ||
                   check_extent(s, line, stated, true);
        if (sizes[i].kind == STATES_COLUMNS)
            return check_extent(s, line, stated, s->is_sideways);
        return check_extent(s, line, stated, !s->is_sideways) &&
               (sizes[i].kind == STATES_ROWS ||
                check_extent(s, line, whole_group(found, 4), s->is_sideways));
    }
    return !sheet_wants_t(s) || !says(found, s, line, &k_form) ||
           whole_group(found, 2) == s->rows.row_count ||
           fail_on_size(s, line, whole_group(found, 2), s->rows.row_count, "t values");
}

/* JuMP lists the indices apart from the values: "Dimension 1, 0:6" or "Dimension 1, [1, 2, 3]". */
static bool check_axis(sheet *s, cell line)
{
    const char *p = s->text + line.start + strlen("Dimension 1, "), *end = p + strcspn(p, "\n");
    if (strncmp(s->text + line.start, "Dimension 1, ", strlen("Dimension 1, ")) != 0 ||
        strncmp(p, "Base.OneTo(", strlen("Base.OneTo(")) == 0)
        return true;
    p += *p == '[';
    char *rest;
    const long first = strtol(p, &rest, 10);
    bool runs = rest > p && (first == 0 || first == 1);
    long last = first;
    while (runs && (p = rest + strcspn(rest, "0123456789\n")) < end) {
        const cell gap = cell_between(s->text, rest, p);
        const long next = strtol(p, &rest, 10);
        runs = cell_has(s->text, gap, ",") ? next - 1 == last : next >= last;
        last = next;
    }
    s->first_index = first;
    return (runs && (size_t)(last - first) + 1 == s->rows.row_count) ||
           sheet_refuse(s, line, "'%.*s' does not number the %zu rows in order from 0 or 1",
                        CELL_WORDS(s, line), s->rows.row_count);
}

bool check_sizes(sheet *s)
{
    search found = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < s->remark_count; i++) {
        const remark *line = &s->remarks[i];
        if (line->role != ROLE_EMPTY && line->role != ROLE_HEADER &&
            (line->role != ROLE_OTHER || name_is(s->text, line->name, NAME_SETTING)))
            ok = check_size(&found, s, line) &&
                 (line->role != ROLE_SHAPE || check_axis(s, line->text));
    }
    sl_free(found.text.data);
    return ok;
}
