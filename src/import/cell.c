#include "src/import/cell.h"

#include <string.h>
#include <strings.h>

typedef struct {
    const char *p, *end;
    text_buffer *out; /* may be NULL */
} scanner;

bool starts_number(const char *p)
{
    p += *p == '-' || *p == '+';
    return is_digit(p[*p == '.']);
}

bool starts_sheet_error(const char *p)
{
    if (*p != '#')
        return false;
    const size_t hashes = strspn(p, "#"), name = strspn(p + 1, "ABCDEFGHIJKLMNOPQRSTUVWXYZ/0");
    if (hashes > 2) /* a number too wide for its column */
        return is_one_of(p[hashes], ",;\t") && starts_number(p + hashes + 1);
    return strncmp(p, "#N/A", 4) == 0 || strncmp(p, "#NV", 3) == 0 ||
           (name > 2 && is_one_of(p[1 + name], "!?"));
}

static void emit(scanner *s, const char *bytes, size_t size)
{
    if (s->out != NULL)
        text_append(s->out, bytes, size);
}

static bool accept(scanner *s, const char *word)
{
    const size_t length = strlen(word);
    if ((size_t)(s->end - s->p) < length || memcmp(s->p, word, length) != 0)
        return false;
    s->p += length;
    return true;
}

static bool accept_one_of(scanner *s, const char *set)
{
    const bool found = s->p < s->end && is_one_of(*s->p, set);
    s->p += found;
    return found;
}

/* Mathematica breaks a long number with a backslash at the end of the line. */
static size_t scan_digits(scanner *s)
{
    size_t count = 0;
    do {
        const char *start = s->p;
        while (s->p < s->end && is_digit(*s->p))
            s->p++;
        emit(s, start, (size_t)(s->p - start));
        count += (size_t)(s->p - start);
    } while (accept(s, "\\\n"));
    return count;
}

static void scan_sign(scanner *s)
{
    if (accept_one_of(s, "-"))
        emit(s, "-", 1);
    else
        accept_one_of(s, "+");
}

/* Thousands are grouped only by the mark that the user said is not the decimal one. */
static bool scan_mantissa(scanner *s, decimal_mark *mark, import_decimal decimal)
{
    const bool has_lead = s->p < s->end && *s->p != '0';
    const size_t whole = scan_digits(s);
    const bool may_group = has_lead && whole >= 1 && whole <= 3;
    if (decimal != DECIMAL_DETECT && may_group)
        while (accept_one_of(s, decimal == DECIMAL_POINT ? "," : "."))
            if (scan_digits(s) != 3)
                return false;
    const bool point = decimal != DECIMAL_COMMA && accept_one_of(s, ".");
    if (!point && (decimal == DECIMAL_POINT || whole == 0 || !accept_one_of(s, ",")))
        return whole > 0;
    emit(s, ".", 1);
    const size_t decimals = scan_digits(s);
    if (point)
        *mark = MARK_POINT;
    else
        *mark = may_group && decimals == 3 && s->p == s->end ? MARK_COMMA_OR_THOUSANDS : MARK_COMMA;
    return decimals > 0 || (point && whole > 0);
}

static bool scan_decimal(scanner *s, decimal_mark *mark, import_decimal decimal)
{
    if (!scan_mantissa(s, mark, decimal))
        return false;
    if (accept_one_of(s, "`")) /* Mathematica's precision, which is no part of the value */
        while (accept_one_of(s, "`.0123456789") || accept(s, "\\\n"))
            continue;
    if (!accept_one_of(s, "eEdDfqQ") && !accept(s, "*^") && !accept(s, "*10^"))
        return true;
    emit(s, "e", 1);
    scan_sign(s);
    return scan_digits(s) > 0;
}

bool cell_number(text_buffer *out, decimal_mark *mark, const char *text, cell field,
                 import_decimal decimal)
{
    scanner s = {text + field.start, text + field.start + field.length, out};
    decimal_mark found = MARK_NONE;
    if (out != NULL)
        out->size = 0;
    if (accept_one_of(&s, "'") && s.end > s.p && s.end[-1] == '\'')
        s.end--;
    scan_sign(&s);
    bool ok = scan_decimal(&s, &found, decimal);
    if (ok && (accept(&s, "//") || accept(&s, "/"))) {
        emit(&s, "/", 1);
        ok = scan_decimal(&s, &found, decimal);
    }
    if (mark != NULL)
        *mark = found;
    return ok && s.p == s.end;
}

static bool equals(const char *p, size_t length, const char *word)
{
    return strlen(word) == length && strncasecmp(p, word, length) == 0;
}

static bool is_missing_value(const char *p, size_t length)
{
    static const char *const words[] = {
        "nan", "inf",     "infinity", "na", "n/a", "null",   "none",          "nothing",
        "",    "missing", "...",      "-",  "?",   "\u22EE", "indeterminate", "\u2026"};
    for (size_t i = 0; i < sizeof words / sizeof *words; i++)
        if (equals(p, length, words[i]))
            return true;
    return false;
}

cell_kind cell_classify(const char *text, cell field, import_decimal decimal)
{
    if (field.length == 0)
        return CELL_EMPTY;
    if (cell_number(NULL, NULL, text, field, decimal))
        return CELL_NUMBER;
    const char *p = text + field.start, *end = p + field.length;
    if (starts_sheet_error(p) || is_missing_value(p, field.length))
        return CELL_BROKEN;
    if (is_one_of(*p, "+-") && is_missing_value(p + 1, field.length - 1))
        return CELL_BROKEN;
    while (p < end && !is_digit(*p) && !is_letter(*p))
        p++;
    return p < end && is_digit(*p) ? CELL_BROKEN : CELL_WORD;
}

/* Also xi and xs for x. */
static bool word_names(const char *p, size_t length, const char *name)
{
    return equals(p, length, name) ||
           (length == 2 && is_one_of(p[1], "iIsS") && equals(p, 1, name));
}

int cell_names(const char *text, cell field, const char *name)
{
    const char *p = text + field.start, *end = p + field.length;
    if (equals(p, field.length, name))
        return 2;
    if (memchr(p, '=', field.length) != NULL)
        return 0;
    while (p < end && !is_one_of(*p, "([")) {
        const char *word = p;
        while (p < end && is_letter(*p))
            p++;
        if (p > word && word_names(word, (size_t)(p - word), name))
            return 1;
        p += p == word;
    }
    return 0;
}
