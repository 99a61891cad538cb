#include "src/import/cells/tree.h"

#include <string.h>
#include <strings.h>

#include "certify/core/memory.h"
#include "src/import/stages.h"

enum { LONGEST_NAME = 200 };

static const char openers[] = "[({", closers[] = "])}";

typedef struct {
    tree *list;
    sheet *s;
    const char *p;
    bool is_full; /* of remarks; the sheet has the error */
} parser;

static const char *skip_spaces(const char *p)
{
    return p + strspn(p, " \t");
}

/* Past a name such as np.array, Vector{Float64} or Out[3]; `p` itself if none starts there. */
static const char *skip_name(const char *p)
{
    if (!is_letter(*p) && *p != '_')
        return p;
    while (is_letter(*p) || is_digit(*p) || is_one_of(*p, "_."))
        p++;
    if (*p == '{' && is_letter(p[1])) {
        for (int depth = 0; *p >= ' ' && (depth += (*p == '{') - (*p == '}')) > 0;)
            p++;
        return p + (*p == '}');
    }
    const size_t digits = *p == '[' ? strspn(p + 1, "0123456789") : 0;
    return digits > 0 && p[digits + 1] == ']' ? p + digits + 2 : p;
}

static size_t key_mark_length(const char *p)
{
    if (strncmp(p, "->", 2) == 0 || strncmp(p, "=>", 2) == 0 || strncmp(p, "<-", 2) == 0)
        return 2;
    return *p == ':' || *p == '=';
}

/* Brackets and then a number, a key or the line's end; not "x (m)" or "(metres)". */
static bool opens_list(const char *p)
{
    bool opened = false;
    for (p = skip_spaces(p); is_one_of(*skip_name(p), openers); opened = true)
        p = skip_spaces(skip_name(p) + 1);
    return opened &&
           (*p == '\0' || is_one_of(*p, "\n\"'#") || starts_number(p) ||
            key_mark_length(skip_spaces(skip_name(p))) > 0 || strncasecmp(p, "nan", 3) == 0);
}

/* If the line starts as "value.(t) =" or "best points:" does, the end of that name; else NULL. */
static const char *end_of_leading_name(const char *p)
{
    if (starts_number(p) || is_one_of(*p, "[({\"'"))
        return NULL;
    long depth = 0;
    for (const char *end = p; *end != '\0' && *end != '\n' && end - p < LONGEST_NAME; end++) {
        if (depth == 0 && end > p && key_mark_length(end) > 0)
            return end;
        if (depth == 0 && is_one_of(*end, ",;"))
            break;
        depth += is_one_of(*end, openers) - is_one_of(*end, closers);
    }
    return NULL;
}

/* Whether the line starts as a table's row does, with a number or with R's [1] or [1,]. */
static bool starts_row(const sheet *s, const char *p)
{
    p += strspn(p, " \t\"");
    const char *space = p + strcspn(p, " \n");
    if (*p == '[' && *space == ' ' && cell_is_row_number(s->text, cell_between(s->text, p, space)))
        return !is_one_of(*skip_spaces(space), "[\n");
    const size_t length = strcspn(p, " \t\n,;");
    return starts_number(p) ||
           cell_number(NULL, NULL, s->text, cell_between(s->text, p, p + length), DECIMAL_POINT);
}

/* The line on which a list begins, or NULL if a table begins first. */
static const char *find_list(const sheet *s, const char *p)
{
    for (; *p != '\0'; p = next_line(p)) {
        const text_line line = read_line(s, p);
        if (line.role != ROLE_DATA)
            continue;
        const char *begin = s->text + line.text.start, *name_end = end_of_leading_name(begin);
        if (starts_row(s, begin))
            break;
        if (opens_list(begin) || (name_end && opens_list(name_end + key_mark_length(name_end))))
            return p;
        for (size_t i = 0; i < line.text.length && i < LONGEST_NAME; i++)
            if (begin[i] == '=' && opens_list(begin + i + 1))
                return p;
    }
    return NULL;
}

bool holds_list(const sheet *s, const char *start)
{
    return s->options->separator == SEPARATOR_DETECT && find_list(s, start) != NULL;
}

static cell here(const parser *in)
{
    return cell_between(in->s->text, in->p, in->p + strnlen(in->p, 20));
}

static bool fail_here(const parser *in, const char *cause)
{
    return sheet_fail(in->s, here(in), "%s, at '%.*s'", cause, CELL_WORDS(in->s, here(in)));
}

static bool add_node(parser *in, node_kind kind, const char *begin, const char *end)
{
    tree *list = in->list;
    if (list->count >= IMPORT_MAX_CELLS)
        return sl_fail(in->s->error, 0, "the list is past the limit of %d items", IMPORT_MAX_CELLS);
    list->nodes = sl_reserve(list->nodes, &list->capacity, list->count + 1, sizeof(node));
    const cell text = cell_between(in->s->text, begin, end);
    list->nodes[list->count] = (node){text, (list->count + 1) & 0xFFFFFFF, kind & 0xF};
    list->count++;
    return true;
}

static void pass_remark(parser *in, remark_role role, const char *end)
{
    if (!sheet_add_remark(in->s, role, cell_trimmed(in->s->text, in->p, end)))
        in->is_full = true;
    in->p = end;
}

/* Passes white space and comments, and outside all brackets any line that is no data. Tells whether
 * a line ended. */
static bool skip_gap(parser *in, int depth)
{
    for (bool newline = false;;) {
        const bool starts_line = in->p == in->s->text || in->p[-1] == '\n';
        const char *p = in->p = skip_spaces(in->p);
        const char *comment_end = strncmp(p, "(*", 2) == 0 ? strstr(p, "*)") : NULL;
        const remark_role role = depth == 0 && starts_line && !is_one_of(*p, "(\n") && *p != '\0'
                                     ? read_line(in->s, p).role
                                     : ROLE_DATA;
        newline = newline || *p == '\n';
        if (comment_end != NULL)
            pass_remark(in, ROLE_COMMENT, comment_end + 2);
        else if (*p == '\n' || strncmp(p, "\\\n", 2) == 0)
            in->p += 1 + (*p == '\\');
        else if (role != ROLE_DATA)
            pass_remark(in, role, p + strcspn(p, "\n"));
        else if ((is_one_of(*p, "#%") && !starts_sheet_error(p)) ||
                 (strncmp(p, "//", 2) == 0 && !is_digit(*skip_spaces(p + 2))))
            pass_remark(in, ROLE_COMMENT, p + strcspn(p, "\n"));
        else
            return newline;
    }
}

/* Only wrappers that leave the numbers as they are: not Sqrt[3] or Reverse[...]. */
static bool is_wrapper(const char *text, const char *name, const char *end)
{
    const char *begin = name, *p = name;
    for (; p < end && *p != '{'; p++)
        begin = *p == '.' ? p + 1 : begin;
    const cell word = cell_between(text, begin, p);
    if (cell_is_among(text, word, "rational "))
        return p < end; /* Julia's Rational{Int}[...]; Mathematica's Rational[1, 2] is a number */
    return cell_is_among(text, word,
                         "any array asarray bigfloat c decimal dict float float32 float64 int64 "
                         "line list matrix mpf namedtuple ordereddict point point2f real tensor "
                         "tuple vector ");
}

static bool parse_items(parser *in, char closer, int depth);

static bool parse_group(parser *in, const char *opener, int depth)
{
    tree *list = in->list;
    const bool named = opener > in->p;
    const size_t index = list->count;
    if (named && !is_wrapper(in->s->text, in->p, opener))
        return fail_here(in, "expected plain numbers; evaluate expressions before pasting them");
    if (strncmp(opener, "(*", 2) == 0)
        return fail_here(in, "a comment is not closed");
    if (depth >= IMPORT_MAX_NESTING)
        return sheet_fail(in->s, here(in), "brackets are nested past the limit of %d",
                          IMPORT_MAX_NESTING);
    if (!add_node(in, NODE_GROUP, opener, opener + 1))
        return false;
    in->p = opener + 1;
    if (!parse_items(in, closers[strchr(openers, *opener) - openers], depth + 1))
        return false;
    list->nodes[index].text = cell_between(in->s->text, opener, in->p);
    list->nodes[index].next = list->count & 0xFFFFFFF;
    if (*opener != '(' || list->count != index + 2 || list->nodes[index + 1].kind != NODE_ATOM)
        return true;
    if (!named) {
        in->p = opener;
        return fail_here(in, "a number in parentheses may mean a negative one; write its sign");
    }
    list->nodes[index].text = list->nodes[--list->count].text; /* as in np.float64(0.5) */
    list->nodes[index].kind = NODE_ATOM;
    list->nodes[index].next = list->count & 0xFFFFFFF;
    return true;
}

static const char *end_of_atom(const char *p)
{
    for (p = skip_name(p); *p != '\0'; p++) {
        if (p[0] == '\\' && p[1] == '\n')
            p++;
        else if (is_one_of(*p, " \t\n,;[](){}") || key_mark_length(p) > 0)
            break;
    }
    return p;
}

/* An atom, or a key. */
static bool parse_word(parser *in)
{
    const char *begin = in->p, *end;
    if (is_one_of(*begin, "\"'")) {
        const char quote = *begin++;
        for (end = begin; *end != quote; end += 1 + (end[0] == '\\' && end[1] != '\0'))
            if (*end == '\0' || *end == '\n')
                return fail_here(in, "a quote is not closed");
        in->p = end + 1;
    } else if ((in->p = end = end_of_atom(begin)) == begin) {
        return fail_here(in, "expected a number or a list");
    }
    const size_t mark = key_mark_length(skip_spaces(in->p));
    if (mark > 0)
        in->p = skip_spaces(in->p) + mark;
    return add_node(in, mark > 0 ? NODE_KEY : NODE_ATOM, begin, end);
}

/* A value, with its key if it has one. Sets `*is_atom` if it is a bare atom. */
static bool parse_item(parser *in, bool *is_atom, int depth)
{
    const size_t first = in->list->count;
    const char *name_end = depth == 0 ? end_of_leading_name(in->p) : NULL;
    if (name_end != NULL) {
        const cell name = cell_trimmed(in->s->text, in->p, name_end);
        if (!add_node(in, NODE_KEY, in->p, in->p + name.length))
            return false;
        in->p = name_end + key_mark_length(name_end);
        skip_gap(in, 1);
    }
    for (int words = name_end != NULL; words < 2; words++) {
        const char *opener = skip_name(in->p);
        const size_t index = in->list->count;
        if (!(is_one_of(*opener, openers) ? parse_group(in, opener, depth) : parse_word(in)))
            return false;
        *is_atom = in->list->nodes[first].kind == NODE_ATOM;
        if (in->list->nodes[index].kind != NODE_KEY)
            return true;
        skip_gap(in, 1);
    }
    return fail_here(in, "a name has no value");
}

/* Up to and past `closer`, which is '\0' for the whole text. */
static bool parse_items(parser *in, char closer, int depth)
{
    bool by_commas = false, by_spaces = false;
    for (skip_gap(in, depth); *in->p != closer;) {
        bool is_atom;
        if (*in->p == '\0')
            return sheet_fail(in->s, cell_between(in->s->text, in->p - 1, in->p),
                              "the list is cut short: a '%c' is missing", closer);
        if (!parse_item(in, &is_atom, depth))
            return false;
        const bool newline = skip_gap(in, depth);
        const char *mark = in->p;
        in->p += is_one_of(*mark, ",;");
        skip_gap(in, depth);
        if (*in->p != closer && is_one_of(*in->p, closers))
            return fail_here(in, "the brackets do not match");
        if (!is_atom || *in->p == closer)
            continue;
        by_commas = by_commas || *mark == ',';
        by_spaces = by_spaces || (!is_one_of(*mark, ",;") && !newline && *mark != '\0');
        if (by_commas && by_spaces)
            return fail_here(in, "a list has commas between some items and spaces between others");
        if ((*mark == ';' || (newline && *mark != ',')) &&
            !add_node(in, *mark == ';' ? NODE_SEMICOLON : NODE_NEWLINE, mark, mark))
            return false;
    }
    in->p += closer != '\0';
    return true;
}

bool tree_parse(tree *list, sheet *s, const char *start)
{
    parser in = {list, s, start, false};
    for (const char *first = find_list(s, start); in.p < first; in.p = next_line(in.p)) {
        const text_line line = read_line(s, in.p);
        if (!sheet_add_remark(s, line.role == ROLE_DATA ? ROLE_TITLE : line.role, line.text))
            return false;
    }
    if (!add_node(&in, NODE_GROUP, in.p, in.p) || !parse_items(&in, '\0', 0))
        return false;
    list->nodes[0].next = list->count & 0xFFFFFFF;
    return !in.is_full;
}
