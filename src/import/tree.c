#include "src/import/tree.h"

#include <string.h>
#include <strings.h>

#include "certify/core/memory.h"

static const char openers[] = "[({", closers[] = "])}";

typedef struct {
    tree *list;
    sheet *s;
    const char *p;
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

const char *find_list(const char *p)
{
    for (size_t length; *p != '\0'; p += length + (p[length] == '\n')) {
        length = strcspn(p, "\n");
        if (length == 0 || comment_text(p) != NULL)
            continue;
        const char *equals = memchr(p, '=', length), *arrow = memmem(p, length, "<-", 2);
        if (opens_list(p) || (equals && opens_list(equals + 1)) || (arrow && opens_list(arrow + 2)))
            return p;
        if (starts_number(p + strspn(p, " \t\"")) && p[length - 1] != ':')
            break;
    }
    return NULL;
}

static bool fail_here(const parser *in, const char *cause)
{
    const int shown = (int)strnlen(in->p, 20);
    const char *end = memchr(in->p, '\n', (size_t)shown);
    return sl_fail(in->s->error, sheet_line(in->s, (size_t)(in->p - in->s->text)), "%s, at '%.*s'",
                   cause, end != NULL ? (int)(end - in->p) : shown, in->p);
}

static bool add_node(parser *in, node_kind kind, const char *begin, const char *end)
{
    tree *list = in->list;
    if (list->count >= IMPORT_MAX_CELLS)
        return sl_fail(in->s->error, 0, "the list is past the limit of %d items", IMPORT_MAX_CELLS);
    list->nodes = sl_reserve(list->nodes, &list->capacity, list->count + 1, sizeof(node));
    const cell text = {(uint32_t)(begin - in->s->text), (uint32_t)(end - begin)};
    list->nodes[list->count] = (node){text, (list->count + 1) & 0xFFFFFFF, kind & 0xF};
    list->count++;
    return true;
}

/* Skips white space and comments, and tells whether a line ended. */
static bool skip_gap(parser *in)
{
    for (bool newline = false;;) {
        const char *p = in->p = skip_spaces(in->p);
        const char *comment_end = strncmp(p, "(*", 2) == 0 ? strstr(p, "*)") : NULL;
        newline = newline || *p == '\n';
        if (comment_end != NULL)
            in->p = comment_end + 2;
        else if (*p == '\n' || strncmp(p, "\\\n", 2) == 0)
            in->p += 1 + (*p == '\\');
        else if ((is_one_of(*p, "#%") && !starts_sheet_error(p)) || strncmp(p, "```", 3) == 0 ||
                 (strncmp(p, "//", 2) == 0 && !is_digit(*skip_spaces(p + 2))))
            in->p += strcspn(p, "\n");
        else
            return newline;
    }
}

/* Only wrappers that leave the numbers as they are: not Sqrt[3] or Reverse[...]. */
static bool is_wrapper(const char *name, const char *end)
{
    static const char *const known[] = {
        "any",     "array",   "asarray", "bigfloat", "c",      "decimal", "dict",  "float",
        "float32", "float64", "int64",   "line",     "list",   "matrix",  "mpf",   "namedtuple",
        "point",   "point2f", "real",    "rational", "tensor", "tuple",   "vector"};
    const char *word = name, *p = name;
    for (; p < end && *p != '{'; p++)
        word = *p == '.' ? p + 1 : word;
    for (size_t i = 0; i < sizeof known / sizeof *known; i++)
        if (strlen(known[i]) == (size_t)(p - word) &&
            !strncasecmp(word, known[i], strlen(known[i])))
            return strcmp(known[i], "rational") != 0 || p < end; /* Rational[1, 2] is a number */
    return false;
}

static bool parse_items(parser *in, char closer, int depth);

static bool parse_group(parser *in, const char *opener, int depth)
{
    tree *list = in->list;
    const bool named = opener > in->p;
    const size_t index = list->count;
    if (named && !is_wrapper(in->p, opener))
        return fail_here(in, "expected plain numbers; evaluate expressions before pasting them");
    if (strncmp(opener, "(*", 2) == 0)
        return fail_here(in, "a comment is not closed");
    if (depth >= IMPORT_MAX_NESTING)
        return sl_fail(in->s->error, sheet_line(in->s, (size_t)(opener - in->s->text)),
                       "brackets are nested past the limit of %d", IMPORT_MAX_NESTING);
    if (!add_node(in, NODE_GROUP, opener, opener + 1))
        return false;
    in->p = opener + 1;
    if (!parse_items(in, closers[strchr(openers, *opener) - openers], depth + 1))
        return false;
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
    for (int words = 0; words < 2; words++) {
        const char *opener = skip_name(in->p);
        const size_t index = in->list->count;
        if (!(is_one_of(*opener, openers) ? parse_group(in, opener, depth) : parse_word(in)))
            return false;
        *is_atom = in->list->nodes[first].kind == NODE_ATOM;
        if (in->list->nodes[index].kind != NODE_KEY)
            return true;
        skip_gap(in);
    }
    return fail_here(in, "a name has no value");
}

/* Up to and past `closer`, which is '\0' for the whole text. */
static bool parse_items(parser *in, char closer, int depth)
{
    bool by_commas = false, by_spaces = false;
    for (skip_gap(in); *in->p != closer;) {
        bool is_atom;
        if (*in->p == '\0')
            return sl_fail(in->s->error, sheet_line(in->s, (size_t)(in->p - in->s->text) - 1),
                           "the list is cut short: a '%c' is missing", closer);
        if (!parse_item(in, &is_atom, depth))
            return false;
        const bool newline = skip_gap(in);
        const char *mark = in->p;
        in->p += is_one_of(*mark, ",;");
        skip_gap(in);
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
    parser in = {list, s, skip_spaces(start)};
    if (strncmp(in.p, "const ", 6) == 0)
        in.p += 6;
    if (!add_node(&in, NODE_GROUP, start, start) || !parse_items(&in, '\0', 0))
        return false;
    list->nodes[0].next = list->count & 0xFFFFFFF;
    return true;
}
