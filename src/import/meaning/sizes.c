/* Each size that a remark states, held against the table. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "certify/core/memory.h"
#include "src/import/meaning/search.h"
#include "src/import/stages.h"

typedef enum {
    STATES_COUNT,  /* of points or values */
    STATES_LENGTH, /* the same for t values; beside points it may be the path's own */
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
    {STATES_COUNT, {.source = START "(count|n_?points|num_?points|number of points|"
                                    "number of values|points|vertices)" IS WHOLE END}},
    {STATES_COUNT, {.source = "(" START "|\\(|" START "[a-z]+ of |" START "[a-z]+ with |found |wrote |saved )"
                              WHOLE " (t[ -])?(points|values|vertices|rows)" END}},
    {STATES_LENGTH, {.source = START "(length|size)" IS WHOLE END}},
    {STATES_LENGTH, {.source = "^(len|length|numel)\\(t\\)" IS WHOLE END}},
    {STATES_COUNT, {.source = "^()" WHOLE "[,; \t]*$"}},
    {STATES_ROWS, {.source = START "(rows)" IS WHOLE END}},
    {STATES_COLUMNS, {.source = "^(# columns: )" WHOLE "$"}},
    {STATES_SHAPE, {.source = "(^|= *|tibble: |, a )" WHOLE "( ?[*x] ?)" WHOLE
                              "($| [a-z.]*(matrix|array|dataframe|table|double|single|adjoint|transpose|view|reshape))"}},
    {STATES_SHAPE, {.source = "(\\[)" WHOLE "( rows x )" WHOLE " columns]"}},
    {STATES_SHAPE, {.source = "(shape[ =:]+\\()" WHOLE "(, )" WHOLE "\\)"}},
};

/* Group 4 is the number. Within a sentence, a space alone does not give a letter its value. */
#define LETTER_IS(letter) \
    "(" START letter "[ \t]+|(^|[ ,;(#\"'{])" letter "[ \t\"']*(:=|=>|->|<-|[=:,;])[ \t\"]*)" \
    WHOLE "(\\.0*)?([ ,;:)}\"]|$)"
static pattern k_form = {.source = LETTER_IS("k")}, n_form = {.source = LETTER_IS("n")};
// clang-format on

static size_t whole_group(const search *found, int group)
{
    return strtoul(found->text.data + found->groups[group].start, NULL, 10);
}

static bool fail_on_size(const sheet *s, const remark *line, size_t stated, size_t found,
                         const char *things)
{
    return sheet_refuse(s, line->text, "'%.*s%s%.*s' states %zu %s, but there are %zu",
                        REMARK_WORDS(s, line), stated, things, found);
}

/* The origin is optional, so a count of points may include it or not, if it can be told. */
static bool fits_count(const sheet *s, const remark *line, size_t stated)
{
    const size_t rows = s->rows.row_count;
    if (stated == rows || s->wanted == 1 || line->role == ROLE_CAPTION || line->role == ROLE_SHAPE)
        return stated == rows;
    return stated + 1 == rows && s->has_origin;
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

static bool check_statement(const search *found, const sheet *s, const remark *line,
                            size_statement kind)
{
    const size_t stated = whole_group(found, 2);
    switch (kind) {
    case STATES_COUNT: /* a list of x and y has two elements */
        return (s->is_sideways && s->wanted == 2 && stated == 2) ||
               check_extent(s, line, stated, true);
    case STATES_LENGTH:
        return s->wanted == 2 || check_extent(s, line, stated, true);
    case STATES_SHAPE:
        return check_extent(s, line, stated, !s->is_sideways) &&
               check_extent(s, line, whole_group(found, 4), s->is_sideways);
    case STATES_ROWS:
        return check_extent(s, line, stated, !s->is_sideways);
    case STATES_COLUMNS:
        return check_extent(s, line, stated, s->is_sideways);
    }
    return false;
}

/* Sets `*is_counted` if the remark states a size. */
static bool check_size(search *found, bool *is_counted, const sheet *s, const remark *line)
{
    for (size_t i = 0; i < sizeof sizes / sizeof *sizes; i++) {
        if (says(found, s, line, &sizes[i].form)) {
            *is_counted = true;
            return check_statement(found, s, line, sizes[i].kind);
        }
    }
    if (!sheet_wants_t(s) || !says(found, s, line, &k_form))
        return true;
    *is_counted = true;
    return whole_group(found, 4) == s->rows.row_count ||
           fail_on_size(s, line, whole_group(found, 4), s->rows.row_count, "t values");
}

static bool counts_agents(const sheet *s, size_t count)
{
    const double arc = s->options->arc != NULL ? angle_in_radians(s->options->arc) : 2 * M_PI;
    return fabs(2 * M_PI / arc - (double)count) < 0.01;
}

/* n is the number of rows or of agents; beside points, it may also count a part of the path. */
static bool check_n(search *found, sheet *s, const remark *line)
{
    if (!says(found, s, line, &n_form) || fits_count(s, line, whole_group(found, 4)) ||
        counts_agents(s, whole_group(found, 4)))
        return true;
    if (sheet_wants_t(s))
        return sheet_refuse(s, line->text,
                            "'%.*s%s%.*s' counts neither the %zu t values nor the agents",
                            REMARK_WORDS(s, line), s->rows.row_count);
    sheet_note(s, "If n counts the points, some are missing or extra: line %ld has n = %zu.",
               sheet_line(s, line->text), whole_group(found, 4));
    return true;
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

/* Not pandas' header 0, nor what belongs to another variable. An object without lists holds
 * settings. */
static bool may_state_size(const sheet *s, const remark *line)
{
    if (line->role == ROLE_HEADER)
        return !cell_consists_of(s->text, line->text, "0123456789" SEPARATOR_MARKS);
    return line->role != ROLE_OTHER || name_is(s->text, line->name, NAME_SETTING) ||
           (s->text[line->text.start] == '{' && !cell_has(s->text, line->text, "["));
}

bool check_sizes(sheet *s)
{
    search found = {0};
    const remark *with_n = NULL;
    bool ok = true, is_counted = false;
    for (size_t i = 0; ok && i < s->remark_count; i++) {
        const remark *line = &s->remarks[i];
        if (!may_state_size(s, line))
            continue;
        with_n = says(&found, s, line, &n_form) ? line : with_n;
        ok = check_size(&found, &is_counted, s, line) &&
             (line->role != ROLE_SHAPE || check_axis(s, line->text));
    }
    ok = ok && (is_counted || with_n == NULL || check_n(&found, s, with_n));
    sl_free(found.text.data);
    return ok;
}
