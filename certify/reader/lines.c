#include "certify/reader/lines.h"

#include <errno.h>
#include <string.h>

#include "certify/core/limits.h"
#include "certify/core/memory.h"

enum { REPLACEMENT_CHARACTER = 0xFFFD };

void sl_lines_init(sl_lines *lines, FILE *stream)
{
    *lines = (sl_lines){.stream = stream};
    lines->text = sl_reserve(NULL, &lines->capacity, 128, 1);
    lines->text[0] = '\0';
}

void sl_lines_clear(sl_lines *lines)
{
    sl_free(lines->text);
}

/* The next byte, or UTF-16 code unit. Half a unit comes back as 0, which no text contains. */
static int next_unit(sl_lines *lines)
{
    const int first = getc_unlocked(lines->stream);
    if (lines->encoding == SL_UTF8 || first == EOF)
        return first;
    const int second = getc_unlocked(lines->stream);
    if (second == EOF)
        return 0;
    return lines->encoding == SL_UTF16_BIG ? first << 8 | second : second << 8 | first;
}

static void put(sl_lines *lines, int byte)
{
    if (lines->length + 2 > lines->capacity)
        lines->text = sl_reserve(lines->text, &lines->capacity, lines->length + 2, 1);
    lines->text[lines->length++] = (char)byte;
}

/* Characters beyond 16 bits can stand only in comments and names, and are not kept. */
static void put_as_utf8(sl_lines *lines, int unit)
{
    if (unit >= 0xD800 && unit <= 0xDFFF)
        unit = REPLACEMENT_CHARACTER;
    if (unit < 0x800) {
        put(lines, 0xC0 | unit >> 6);
    } else {
        put(lines, 0xE0 | unit >> 12);
        put(lines, 0x80 | (unit >> 6 & 0x3F));
    }
    put(lines, 0x80 | (unit & 0x3F));
}

/* If the line so far ends with `bytes`, removes them. */
static bool take_back(sl_lines *lines, const char *bytes)
{
    const size_t count = strlen(bytes);
    if (lines->length < count || memcmp(lines->text + lines->length - count, bytes, count) != 0)
        return false;
    lines->length -= count;
    return true;
}

static void put_non_ascii(sl_lines *lines, int unit)
{
    if (lines->encoding == SL_UTF8)
        put(lines, unit);
    else
        put_as_utf8(lines, unit);

    if (lines->number == 1 && lines->length == 2 && take_back(lines, "\xFF\xFE"))
        lines->encoding = SL_UTF16_LITTLE;
    else if (lines->number == 1 && lines->length == 2 && take_back(lines, "\xFE\xFF"))
        lines->encoding = SL_UTF16_BIG;
    else if (lines->length == 3 && take_back(lines, "\xEF\xBB\xBF"))
        return;
    else if (take_back(lines, "\xC2\xA0"))
        put(lines, ' ');
    else if (take_back(lines, "\xE2\x88\x92"))
        put(lines, '-');
}

static bool accept(sl_lines *lines, int unit, sl_error *error)
{
    if (unit >= 0x80)
        put_non_ascii(lines, unit);
    else if (unit >= ' ' || unit == '\t')
        put(lines, unit);
    else
        return sl_fail(error, lines->number,
                       "control character 0x%02x: the file is binary, or UTF-16 without a "
                       "byte-order mark; save it as UTF-8 text",
                       (unsigned)unit);
    return lines->length <= SL_MAX_LINE_BYTES ||
           sl_fail(error, lines->number, "the line is past the limit of %d bytes",
                   SL_MAX_LINE_BYTES);
}

sl_line_status sl_lines_next(sl_lines *lines, sl_error *error)
{
    lines->length = 0;
    lines->number++;
    int unit = next_unit(lines);
    if (unit == '\n' && lines->after_return)
        unit = next_unit(lines);
    for (; unit != EOF && unit != '\n' && unit != '\r'; unit = next_unit(lines))
        if (!accept(lines, unit, error))
            return SL_LINE_FAILED;
    lines->after_return = unit == '\r';
    lines->text[lines->length] = '\0';
    if (unit == EOF && ferror(lines->stream)) {
        sl_error_set(error, 0, "cannot read: %s", strerror(errno));
        return SL_LINE_FAILED;
    }
    if (unit != EOF || lines->length > 0)
        return SL_LINE_READ;
    lines->number -= lines->number > 1;
    return SL_LINE_END_OF_FILE;
}
