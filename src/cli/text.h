/* Building strings, and making users' words safe to print. Release results with sl_free. */
#ifndef CLI_TEXT_H
#define CLI_TEXT_H

#include <stdarg.h>
#include <stddef.h>

#include "certify/core/error.h"

/* A growing string. All zeros is empty; `data` is terminated once anything was appended. */
typedef struct {
    char *data;
    size_t size, capacity;
} text_buffer;

void text_append(text_buffer *buffer, const char *bytes, size_t size);
void text_appendf(text_buffer *buffer, const char *format, ...) SL_PRINTF(2, 3);

char *text_format(const char *format, ...) SL_PRINTF(1, 2);
char *text_vformat(const char *format, va_list arguments) SL_PRINTF(1, 0);

/* One line of valid UTF-8: control characters and stray bytes become \xNN. */
char *text_printable(const char *text);

/* Appends the formatted text as one such line, and a newline. */
void text_append_line(text_buffer *buffer, const char *format, va_list arguments) SL_PRINTF(2, 0);

/* As text_printable, but control characters are kept, for formats that escape them for themselves.
 */
char *text_valid_utf8(const char *text);

#endif
