#include "src/cli/text.h"

#include <stdio.h>
#include <string.h>

#include "certify/core/memory.h"

typedef enum { ESCAPE_CONTROLS, KEEP_CONTROLS } control_policy;

void text_append(text_buffer *buffer, const char *bytes, size_t size)
{
    buffer->data = sl_reserve(buffer->data, &buffer->capacity, buffer->size + size + 1, 1);
    memcpy(buffer->data + buffer->size, bytes, size);
    buffer->size += size;
    buffer->data[buffer->size] = '\0';
}

SL_PRINTF(2, 0) static void append_formatted(text_buffer *buffer, const char *format, va_list list)
{
    /* Most text fits the room that is there, and is formatted once. */
    for (size_t wanted = 64;;) {
        buffer->data = sl_reserve(buffer->data, &buffer->capacity, buffer->size + wanted, 1);
        const size_t room = buffer->capacity - buffer->size;
        va_list arguments;
        va_copy(arguments, list);
        const int length = vsnprintf(buffer->data + buffer->size, room, format, arguments);
        va_end(arguments);
        wanted = (size_t)(length > 0 ? length : 0) + 1;
        if (wanted <= room) {
            buffer->size += wanted - 1;
            buffer->data[buffer->size] = '\0';
            return;
        }
    }
}

void text_appendf(text_buffer *buffer, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    append_formatted(buffer, format, arguments);
    va_end(arguments);
}

char *text_vformat(const char *format, va_list arguments)
{
    text_buffer buffer = {0};
    append_formatted(&buffer, format, arguments);
    return buffer.data;
}

char *text_format(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *text = text_vformat(format, arguments);
    va_end(arguments);
    return text;
}

/* The length of the well-formed UTF-8 character at `p`, or 0. */
static size_t character_length(const unsigned char *p)
{
    if (p[0] < 0x80)
        return 1;
    if (p[0] < 0xC2 || p[0] > 0xF4)
        return 0;
    const size_t length = p[0] < 0xE0 ? 2 : p[0] < 0xF0 ? 3 : 4;
    for (size_t i = 1; i < length; i++)
        if ((p[i] & 0xC0) != 0x80)
            return 0;
    const bool overlong = (p[0] == 0xE0 && p[1] < 0xA0) || (p[0] == 0xF0 && p[1] < 0x90);
    const bool no_character = (p[0] == 0xED && p[1] > 0x9F) || (p[0] == 0xF4 && p[1] > 0x8F);
    return overlong || no_character ? 0 : length;
}

static char *escape(const char *text, control_policy policy)
{
    text_buffer buffer = {0};
    text_append(&buffer, "", 0);
    for (const unsigned char *p = (const unsigned char *)text; *p != '\0';) {
        const size_t length = character_length(p);
        const bool control = p[0] < ' ' || p[0] == 0x7F || (p[0] == 0xC2 && p[1] < 0xA0);
        if (length == 0 || (control && policy == ESCAPE_CONTROLS)) {
            text_appendf(&buffer, "\\x%02x", *p++);
        } else {
            text_append(&buffer, (const char *)p, length);
            p += length;
        }
    }
    return buffer.data;
}

char *text_printable(const char *text)
{
    return escape(text, ESCAPE_CONTROLS);
}

void text_append_line(text_buffer *buffer, const char *format, va_list arguments)
{
    char *line = text_vformat(format, arguments);
    char *printable = text_printable(line);
    text_appendf(buffer, "%s\n", printable);
    sl_free(printable);
    sl_free(line);
}

char *text_valid_utf8(const char *text)
{
    return escape(text, KEEP_CONTROLS);
}
