#include "src/import/decode.h"

#include <errno.h>
#include <iconv.h>
#include <stdint.h>
#include <string.h>

#include "certify/core/memory.h"

enum { CHUNK = 1 << 16, SNIFFED_BYTES = 256, DOS_END_OF_FILE = 0x1A, DROP = -1 };

static bool starts_with(const char *data, size_t size, const char *mark, size_t mark_size)
{
    return size >= mark_size && memcmp(data, mark, mark_size) == 0;
}

/* Mostly ASCII in UTF-16 has a zero in every other byte. */
static const char *unmarked_utf16(const char *data, size_t size)
{
    size_t zeros[2] = {0, 0};
    size = size < SNIFFED_BYTES ? size : SNIFFED_BYTES;
    for (size_t i = 0; i < size; i++)
        zeros[i % 2] += data[i] == '\0';
    if (zeros[1] > size / 4 && zeros[0] <= size / 32)
        return "UTF-16LE";
    return zeros[0] > size / 4 && zeros[1] <= size / 32 ? "UTF-16BE" : NULL;
}

/* NULL for an encoding that extends ASCII. */
static const char *wide_encoding(const char *data, size_t size)
{
    if (starts_with(data, size, "\xFF\xFE\0\0", 4))
        return "UTF-32LE";
    if (starts_with(data, size, "\0\0\xFE\xFF", 4))
        return "UTF-32BE";
    if (starts_with(data, size, "\xFF\xFE", 2))
        return "UTF-16LE";
    return starts_with(data, size, "\xFE\xFF", 2) ? "UTF-16BE" : unmarked_utf16(data, size);
}

static bool check_size(size_t size, sl_error *error)
{
    return size <= IMPORT_MAX_BYTES ||
           sl_fail(error, 0, "the file is past the limit of %d MiB", IMPORT_MAX_BYTES >> 20);
}

/* The length of a terminal's colour code at `p`, or 0. */
static size_t colour_code_length(const char *p, size_t size)
{
    if (!starts_with(p, size, "\x1B[", 2))
        return 0;
    size_t length = 2;
    while (length < size && (p[length] == ';' || (p[length] >= '0' && p[length] <= '9')))
        length++;
    return length < size && p[length] == 'm' ? length + 1 : 0;
}

static bool check_is_text(const char *data, size_t size, sl_error *error)
{
    if (starts_with(data, size, "PK\3\4", 4) || starts_with(data, size, "\xD0\xCF\x11\xE0", 4))
        return sl_fail(error, 0, "this is a workbook or an archive, not text; save it as CSV");
    long line = 1;
    for (size_t i = 0; i < size; i++) {
        const unsigned char byte = (unsigned char)data[i];
        line += byte == '\n';
        if (byte < ' ' && (byte < '\t' || byte > '\r') &&
            colour_code_length(data + i, size - i) == 0 &&
            (byte != DOS_END_OF_FILE || i + 1 < size))
            return sl_fail(error, line, "this is a binary file, not text (byte 0x%02x)", byte);
    }
    return true;
}

static bool convert(text_buffer *text, const char *data, size_t size, const char *encoding,
                    sl_error *error)
{
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        return sl_fail(error, 0, "unknown encoding '%.40s'; 'iconv -l' lists them", encoding);
    char *rest = (char *)data; /* iconv only reads it */
    bool ok = true;
    for (size_t left = size; ok && left > 0;) {
        char chunk[CHUNK], *out = chunk;
        size_t room = sizeof chunk;
        if (iconv(converter, &rest, &left, &out, &room) == (size_t)-1 && errno != E2BIG)
            ok = sl_fail(error, 0,
                         "byte %zu is not %.40s text; the file is cut short or binary, or "
                         "needs another --encoding",
                         size - left + 1, encoding);
        text_append(text, chunk, sizeof chunk - room);
        ok = ok && check_size(text->size, error);
    }
    iconv_close(converter);
    return ok;
}

/* The ASCII that a character stands for, DROP, or 0 to keep it. */
static int plain_form(unsigned code)
{
    if (code >= 0xFF01 && code <= 0xFF5E) /* full-width forms */
        return (int)(code - 0xFEE0);
    if (code == 0x2212 || code == 0xFE63 || (code >= 0x2010 && code <= 0x2015))
        return '-';
    if (code == 0xA0 || code == 0x202F || code == 0x3000 || (code >= 0x2000 && code <= 0x200A))
        return ' ';
    if (code >= 0x2500 && code <= 0x257F) /* the lines that are drawn around tables */
        return ' ';
    if (code >= 0x2080 && code <= 0x2089) /* subscripts */
        return (int)('0' + code - 0x2080);
    if (code == 0xFEFF || code == 0x2060 || (code >= 0x200B && code <= 0x200F))
        return DROP;
    if (code >= 0x2018 && code <= 0x201E)
        return code < 0x201C ? '\'' : '"';
    if (code == 0x2028 || code == 0x2029)
        return '\n';
    return code == 0xD7 ? '*' : 0;
}

/* The character of two or three bytes at `p`, or 0. */
static unsigned read_character(const unsigned char *p, size_t *length)
{
    if (p[0] < 0xC2 || p[0] > 0xEF || (p[1] & 0xC0) != 0x80)
        return 0;
    *length = p[0] < 0xE0 ? 2 : 3;
    if (*length == 2)
        return (p[0] & 0x1Fu) << 6 | (p[1] & 0x3Fu);
    return (p[2] & 0xC0) != 0x80 ? 0 : (p[0] & 0xFu) << 12 | (p[1] & 0x3Fu) << 6 | (p[2] & 0x3Fu);
}

static void simplify(text_buffer *text)
{
    char *out = text->data;
    for (const char *p = text->data; *p != '\0' && *p != DOS_END_OF_FILE;) {
        size_t length = colour_code_length(p, text->size - (size_t)(p - text->data));
        const int plain =
            length > 0 ? DROP : plain_form(read_character((const unsigned char *)p, &length));
        if (plain > 0)
            *out++ = (char)plain;
        else if (*p == '\r' && p[1] != '\n')
            *out++ = '\n';
        else if (*p == '\f' || *p == '\v')
            *out++ = ' ';
        else if (plain != DROP && *p != '\r')
            *out++ = *p;
        p += plain != 0 ? length : 1;
    }
    *out = '\0';
    text->size = (size_t)(out - text->data);
}

bool import_decode(text_buffer *text, const char *data, size_t size, const char *encoding,
                   sl_error *error)
{
    text_append(text, "", 0);
    if (!check_size(size, error))
        return false;
    if (encoding == NULL)
        encoding = wide_encoding(data, size);
    if (encoding != NULL && !convert(text, data, size, encoding, error))
        return false;
    if (encoding == NULL && size > 0)
        text_append(text, data, size);
    if (!check_is_text(text->data, text->size, error))
        return false;
    simplify(text);
    return true;
}

bool import_read_stream(text_buffer *bytes, FILE *stream, const char *encoding, sl_error *error)
{
    text_append(bytes, "", 0);
    char chunk[CHUNK];
    for (size_t size = sizeof chunk; size == sizeof chunk;) {
        size = fread(chunk, 1, sizeof chunk, stream);
        if (ferror(stream))
            return sl_fail(error, 0, "cannot read: %s", strerror(errno));
        const bool is_plain = bytes->size == 0 && encoding == NULL && !wide_encoding(chunk, size);
        const char *escape = memchr(chunk, '\x1B', size); /* the chunk may end inside a code */
        const size_t probed = escape != NULL ? (size_t)(escape - chunk) : size;
        if ((is_plain && !check_is_text(chunk, probed, error)) ||
            !check_size(bytes->size + size, error))
            return false;
        text_append(bytes, chunk, size);
    }
    return true;
}
