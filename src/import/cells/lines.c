/* Tells the lines of data from what programs and people put around them. */
#include <string.h>

#include "src/import/cells/pattern.h"
#include "src/import/stages.h"

/* A longer line is data or a comment, or else is refused as neither. */
enum { LONGEST_FORM = 2000 };

typedef struct {
    remark_role role;
    int part;          /* the group that is the line's part */
    const char *clues; /* one of these is in every such line, which saves most searches */
    pattern form;
} line_form;

#define NAME "[^][ 0-9=:,;\"'({+.-][^=:,;\"]*"
#define COUNT "[0-9]+"

// clang-format off
static line_form forms[] = {
    {ROLE_PROMPT, 4, ":>", {.source = "^(In ?\\[[0-9 ]*]:=?|\\.\\.\\.:|ampl:|(julia|octave[:0-9]*|>>?)?>)"
                                      "( +([^-+ 0-9.].*))?$"}},
    {ROLE_NAME, 1, "#", {.source = "^# name: (.*)$"}},
    {ROLE_NAME, 1, "$", {.source = "^\\$([a-z_.][a-z0-9_.$]*)$"}},
    {ROLE_NAME, 1, "=", {.source = "^(" NAME ") \\[\\*] :=$"}},
    {ROLE_NAME, 1, "=", {.source = "^(" NAME ")=( *" COUNT "[*x]" COUNT "( [a-z]+)?)?$"}},
    {ROLE_SCALE, 1, "*", {.source = "^([0-9.]+e[-+]?" COUNT ") *\\*$"}},
    {ROLE_COLUMNS, 0, "Cc", {.source = "^Columns? " COUNT "( (through|and|to) " COUNT ")?:?$"}},
    {ROLE_COLUMNS, 0, "[", {.source = "^(\\[," COUNT "] *)+$"}},
    {ROLE_SHAPE, 0, "[:", {.source = "^(\\[" COUNT " rows x " COUNT " columns]|shape: \\(.*\\)|"
                                     "(Name: .*, )?(Length: " COUNT ", )?dtype: [a-z0-9]+)$"}},
    {ROLE_SHAPE, 0, "*x", {.source = "^" COUNT " ?[*x] ?" COUNT " (DataFrame|table|double|single)[ a-z]*$"}},
    {ROLE_SHAPE, 0, "[", {.source = "^\\[ reached .*]$"}},
    {ROLE_SHAPE, 0, "D", {.source = "^Dimension " COUNT ", "}},
    {ROLE_CAPTION, 1, ":", {.source = "^([^:a-z]*[a-z](::|[0-9]:[0-9]|[^:])*):$"}},
    {ROLE_SETTING, 1, "=:", {.source = "^(" NAME ")(=|: )[ \t]*"
                                       "([-+.0-9][^][ \t,;(){}]*( ?(rad|deg[a-z]*|s|sec[a-z]*))?;?|"
                                       "[^][0-9(){}=>,;\t]+)$"}},
};
// clang-format on

const char *next_line(const char *p)
{
    p += strcspn(p, "\n");
    return p + (*p == '\n');
}

static bool is_ruler(const char *text, cell line)
{
    return strncmp(text + line.start, "```", 3) == 0 ||
           (cell_consists_of(text, line, "-=_+|: \t") &&
            (cell_has(text, line, "---") || cell_has(text, line, "===") ||
             cell_has(text, line, "__")));
}

static size_t comment_marker_length(const char *p)
{
    if (strncmp(p, "//", 2) == 0 || strncmp(p, "(*", 2) == 0)
        return 2;
    return is_one_of(*p, "#%!") && !starts_sheet_error(p);
}

static text_line match_line(const char *text, const char *p)
{
    const cell line = rest_of_line(text, p), none = {line.start, 0};
    const char *begin = text + line.start, *end = begin + line.length;
    /* A lone "" is how CSV writes a missing value in a single column. */
    const bool has_no_value =
        cell_consists_of(text, line, SEPARATOR_MARKS) && !cell_consists_of(text, line, "\"");
    if (line.length == 0 || has_no_value || is_ruler(text, line))
        return (text_line){ROLE_EMPTY, line, none};
    if (cell_consists_of(text, line, "0123456789.,;-+eE \t"))
        return (text_line){ROLE_DATA, line, none};
    const size_t marker = comment_marker_length(begin);
    for (size_t i = 0; i < sizeof forms / sizeof *forms && line.length < LONGEST_FORM; i++) {
        cell groups[PATTERN_GROUPS];
        if ((marker > 0) == (forms[i].clues[0] == '#') &&
            cell_count_of(text, line, forms[i].clues) > 0 &&
            pattern_find(groups, &forms[i].form, text, line)) {
            const char *part = text + groups[forms[i].part].start;
            return (text_line){forms[i].role, line,
                               cell_trimmed(text, part, part + groups[forms[i].part].length)};
        }
    }
    return marker > 0 ? (text_line){ROLE_COMMENT, line, cell_trimmed(text, begin + marker, end)}
                      : (text_line){ROLE_DATA, line, none};
}

static const char *line_above(const char *text, const char *p)
{
    while (p > text && is_one_of(p[-1], " \t\n"))
        p--;
    while (p > text && p[-1] != '\n')
        p--;
    return p;
}

/* The same name again, or A and B. */
static bool is_in_series(const sheet *s, const text_line *line, const char *neighbour)
{
    const text_line other = match_line(s->text, neighbour);
    if (other.role != ROLE_SETTING || other.text.start == line->text.start)
        return false;
    const int step = s->text[other.part.start] - s->text[line->part.start];
    return cells_agree(s->text, line->part, other.part) ||
           (line->part.length == 1 && other.part.length == 1 && (step == 1 || step == -1));
}

/* Whether `name = value` is a row of the table, and not a setting beside it. */
static bool is_labelled_value(const sheet *s, const text_line *line)
{
    const char *p = s->text + line->text.start, *below = next_line(p);
    if (name_is(s->text, line->part, NAME_SUMMARY)) /* t_max */
        return false;
    return read_label(s->text, line->part).has_index ||
           cell_names(s->text, line->part, s->names[0]) != FIT_NONE ||
           cell_names(s->text, line->part, s->names[1]) != FIT_NONE ||
           cell_names(s->text, line->part, s->partner) != FIT_NONE ||
           name_is(s->text, line->part, NAME_END) ||
           (!name_is(s->text, line->part, NAME_SETTING) &&
            (is_in_series(s, line, line_above(s->text, p)) ||
             is_in_series(s, line, below + strspn(below, " \t\n"))));
}

/* As in "t[3] =", where the value is missing. */
static bool is_bare_label(const sheet *s, const text_line *line)
{
    const label name = read_label(s->text, line->part);
    return name.has_index && cell_names(s->text, name.stem, s->names[0]) == FIT_EXACT &&
           cell_has(s->text, line->part, "[");
}

text_line read_line(const sheet *s, const char *p)
{
    text_line line = match_line(s->text, p);
    if ((line.role == ROLE_SETTING && is_labelled_value(s, &line)) ||
        ((line.role == ROLE_NAME || line.role == ROLE_CAPTION) && is_bare_label(s, &line)))
        line.role = ROLE_DATA;
    return line;
}
