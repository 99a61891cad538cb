/* A text file as lines. This is the one place that knows about byte-order marks, UTF-16, line
 * ends, binary files and the limit on a line's length. */
#ifndef SL_READER_LINES_H
#define SL_READER_LINES_H

#include <stdio.h>

#include "certify/core/error.h"

typedef enum { SL_UTF8, SL_UTF16_LITTLE, SL_UTF16_BIG } sl_encoding;

typedef struct {
    char *text;  /* the current line without its end; the caller may change it */
    long number; /* of that line, from 1 */
    /* private */
    FILE *stream;
    size_t length, capacity;
    sl_encoding encoding;
    bool after_return;
} sl_lines;

typedef enum { SL_LINE_FAILED, SL_LINE_READ, SL_LINE_END_OF_FILE } sl_line_status;

/* The stream stays the caller's. */
void sl_lines_init(sl_lines *lines, FILE *stream);
void sl_lines_clear(sl_lines *lines);

/* Reads the next line, blank or not. A no-break space and a Unicode minus arrive as ASCII. */
sl_line_status sl_lines_next(sl_lines *lines, sl_error *error);

#endif
