#include "src/import/cells/cell.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "certify/core/memory.h"

typedef struct {
    const char *p, *end;
    text_buffer *out; /* may be NULL */
} scanner;

cell cell_trimmed(const char *text, const char *begin, const char *end)
{
    while (begin < end && is_one_of(*begin, " \t"))
        begin++;
    while (begin < end && is_one_of(end[-1], " \t"))
        end--;
    return cell_between(text, begin, end);
}

cell rest_of_line(const char *text, const char *p)
{
    return cell_trimmed(text, p, p + strcspn(p, "\n"));
}

bool cell_consists_of(const char *text, cell field, const char *set)
{
    return strspn(text + field.start, set) >= field.length;
}

bool cell_is_whole(const char *text, cell field)
{
    return field.length > 0 && cell_consists_of(text, field, "0123456789");
}

bool cell_has(const char *text, cell field, const char *part)
{
    return memmem(text + field.start, field.length, part, strlen(part)) != NULL;
}

size_t cell_count_of(const char *text, cell field, const char *set)
{
    size_t count = 0;
    for (size_t i = 0; i < field.length; i++)
        count += is_one_of(text[field.start + i], set);
    return count;
}

bool cell_is_among(const char *text, cell field, const char *words)
{
    for (const char *end; (end = strchr(words, ' ')) != NULL; words = end + 1)
        if (end - words == field.length && !strncasecmp(words, text + field.start, field.length))
            return true;
    return false;
}

bool cells_agree(const char *text, cell first, cell second)
{
    return first.length == second.length &&
           strncasecmp(text + first.start, text + second.start, first.length) == 0;
}

bool starts_number(const char *p)
{
    p += *p == '-' || *p == '+';
    return is_digit(p[*p == '.']);
}

bool starts_sheet_error(const char *p)
{
    if (*p != '#')
        return false;
    const size_t hashes = strspn(p, "#"), length = strcspn(p, ",;| \t\n\"");
    if (hashes > 2) { /* a number too wide for its column, before the row's other cells */
        const char *rest = p + hashes, *end = rest + strspn(rest, " \t0123456789.+-eE");
        return is_one_of(*rest, ",;") || (*rest == '\t' && starts_number(rest + 1)) ||
               (starts_number(rest + strspn(rest, " ")) && (*end == '\n' || *end == '\0'));
    }
    /* Each language has its own: #DIV/0!, #NAME?, #WERT!, #N/A, #I/T. */
    for (size_t i = 1; i < length; i++)
        if (p[i] >= 'a' && p[i] <= 'z')
            return strncmp(p, "#undef", length) == 0 && length == strlen("#undef");
    return strncmp(p, "#NV", 3) == 0 ||
           (length > 3 && ((is_letter(p[1]) && p[2] == '/') || is_one_of(p[length - 1], "!?")));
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

/* NumPy 2 prints its numbers as np.float64(0.5). */
static void unwrap(scanner *s)
{
    if (s->end > s->p && s->end[-1] == ')' &&
        (accept(s, "np.float64(") || accept(s, "np.float32(") || accept(s, "np.int64(")))
        s->end--;
}

bool cell_number(text_buffer *out, decimal_mark *mark, const char *text, cell field,
                 import_decimal decimal)
{
    scanner s = {text + field.start, text + field.start + field.length, out};
    decimal_mark found = MARK_NONE;
    if (out != NULL)
        out->size = 0;
    unwrap(&s);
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

bool cell_angle(sl_angle *angle, const char *text, cell field)
{
    text_buffer spelling = {0};
    if (!cell_number(&spelling, NULL, text, field, DECIMAL_DETECT)) {
        spelling.size = 0;
        text_append(&spelling, text + field.start, field.length);
    }
    sl_error unused;
    const bool ok = sl_angle_parse(angle, spelling.data, &unused);
    sl_free(spelling.data);
    return ok;
}

double cell_approximate(const char *text, cell field, import_decimal decimal)
{
    text_buffer spelling = {0};
    double value = NAN;
    if (cell_number(&spelling, NULL, text, field, decimal)) {
        char *end;
        value = strtod(spelling.data, &end);
        value /= *end == '/' ? strtod(end + 1, NULL) : 1;
    }
    sl_free(spelling.data);
    return value;
}

static bool is_missing_value(const char *text, cell field)
{
    const bool has_sign = is_one_of(text[field.start], "+-");
    const cell word = {field.start + has_sign, field.length - has_sign};
    return word.length == 0 || strncmp(text + word.start, "Err:5", 5) == 0 || /* LibreOffice's */
           cell_is_among(text, word,
                         "nan inf infinity na n/a <na> null none nothing missing indeterminate "
                         "nan(ind) n.a. infeasible "
                         "undefined #undef error err failed invalid - ? . " ELLIPSES);
}

bool cell_is_row_number(const char *text, cell field)
{
    const char *p = text + field.start, *end = p + field.length;
    const char *digits = p + (*p == '['), *rest = digits + strspn(digits, "0123456789");
    if (rest == digits)
        return false;
    return *p == '[' ? rest + (*rest == ',') + 1 == end && end[-1] == ']'
                     : rest + 1 == end && *rest == ':';
}

cell_kind cell_classify(const char *text, cell field, import_decimal decimal)
{
    if (field.length == 0)
        return CELL_EMPTY;
    if (cell_number(NULL, NULL, text, field, decimal))
        return CELL_NUMBER;
    const char *p = text + field.start, *end = p + field.length;
    if (starts_sheet_error(p) || is_missing_value(text, field))
        return CELL_BROKEN;
    if (cell_is_row_number(text, field))
        return CELL_WORD;
    while (p < end && !is_digit(*p) && !is_letter(*p))
        p++;
    return p < end && is_digit(*p) ? CELL_BROKEN : CELL_WORD;
}
