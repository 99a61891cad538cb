#include "src/import/cells/names.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

enum { MOST_INDEX_DIGITS = 9 };

static const char *const vocabulary[] = {
    [NAME_INDEX] = "i j idx ind index # ",
    [NAME_COUNTER] = "k n no nr num number id row step iter seq order point vertex node ",
    [NAME_TIME] = "t time date day month year ",
    [NAME_LABEL] = "name names label variable var key parameter param item point ",
    [NAME_GROUP] = "agent robot path run trial series ",
    [NAME_SETTING] = "theta \u03B8 k n obj objective objval cost arc agents lambda "
                     "len(t) length(t) numel(t) ",
    [NAME_SUMMARY] = "total totals subtotal sum mean average avg median min minimum max maximum "
                     "std count centroid summe gesamt somme suma totale ",
    [NAME_END] = "o origin start begin first end finish last ",
    [NAME_FACTOR] = "pi \u03C0 * % deg degrees \u00B0 e im ",
    [NAME_OF_A_PATH] = "x y t xi yi ti xs ys ts ",
    [NAME_NOT_A_PATH] = "r rho radius phi theta angle azimuth bearing heading modulus arg dx dy "
                        "\u03C1 \u03C6 \u03D5 \u03B8 \u0394x \u0394y "};

static bool is_word_part(char c)
{
    return is_letter(c) || (unsigned char)c > 0x7F;
}

/* The next word before any bracket, or an empty cell. What is in brackets is a unit or an
 * argument, but after a call that only fetches or shows a variable it is the name. */
static cell next_word(const char *text, const char **cursor, const char *end)
{
    const char *p = *cursor;
    while (p < end && !is_word_part(*p) && !is_one_of(*p, "(["))
        p++;
    const char *begin = p;
    while (p < end && is_word_part(*p))
        p++;
    const cell word = cell_between(text, begin, p);
    const char *bracket = p + (p < end && *p == '.');
    const bool fetches = bracket < end && *bracket == '(' &&
                         cell_is_among(text, word, "value getvalue print println disp display ");
    *cursor = fetches ? bracket + 1 : p;
    return word;
}

static bool equals(const char *p, size_t length, const char *name)
{
    return strlen(name) == length && strncasecmp(p, name, length) == 0;
}

bool cell_holds_value(const char *text, cell field)
{
    const char *end = text + field.start + field.length;
    for (const char *p = text + field.start; p < end && !is_one_of(*p, "(["); p++)
        if (*p == '=' ||
            (p + 1 < end && is_one_of(*p, ".:,") && starts_number(p + 1 + (p[1] == ' '))))
            return true;
    return false;
}

name_fit cell_names(const char *text, cell field, const char *name)
{
    const char *p = text + field.start, *end = p + field.length;
    if (name == NULL)
        return FIT_NONE;
    if (equals(p, field.length, name))
        return FIT_EXACT;
    if (cell_holds_value(text, field))
        return FIT_NONE;
    for (cell word; (word = next_word(text, &p, end)).length > 0;) {
        const char *letters = text + word.start;
        const bool has_ending = word.length == 2 && is_one_of(letters[1], "iIsS"); /* xi, xs */
        if (equals(letters, word.length, name) || (has_ending && equals(letters, 1, name)))
            return FIT_WORD;
    }
    return FIT_NONE;
}

name_search search_for_name(const char *name)
{
    return (name_search){name, FIT_NONE, NOWHERE, 0};
}

void consider_name(name_search *best, const char *text, cell field, size_t place)
{
    const name_fit fit = cell_names(text, field, best->name);
    if (fit > best->fit)
        *best = (name_search){best->name, fit, place, 0};
    else if (fit == best->fit && fit != FIT_NONE)
        best->rivals++;
}

static const char *before_any(const char *begin, const char *end, const char *set)
{
    while (end > begin && is_one_of(end[-1], set))
        end--;
    return end;
}

label read_label(const char *text, cell field)
{
    const double value = cell_approximate(text, field, DECIMAL_POINT);
    if (!isnan(value)) {
        const bool is_whole = fabs(value) < 1e9 && value == floor(value);
        return (label){{field.start, 0}, is_whole, is_whole ? (long)value : 0};
    }
    const char *begin = text + field.start;
    const char *end = before_any(begin, begin + field.length, "])},:. \"'");
    const char *digits = before_any(begin, end, "0123456789");
    const char *stem_end = before_any(begin, digits, "[({_ #\"'");
    if (digits == end || end - digits > MOST_INDEX_DIGITS ||
        (stem_end > begin && starts_number(begin)))
        return (label){cell_between(text, begin, end), false, 0};
    return (label){cell_between(text, begin, stem_end), true, strtol(digits, NULL, 10)};
}

/* A summary or a quantity may be any word of the cell: "Grand total", "angle (deg)". */
bool name_is(const char *text, cell field, name_class class)
{
    const char *p = text + field.start, *end = before_any(p, p + field.length, ":.");
    if (class != NAME_SUMMARY && class != NAME_OF_A_PATH && class != NAME_NOT_A_PATH)
        return cell_is_among(text, cell_between(text, p, end), vocabulary[class]);
    for (cell word; (word = next_word(text, &p, end)).length > 0;)
        if (cell_is_among(text, word, vocabulary[class]))
            return true;
    return false;
}
