/* From a file's bytes to text in which everything that matters is ASCII. */
#ifndef IMPORT_DECODE_H
#define IMPORT_DECODE_H

#include "src/import/reader.h"

/* Fills an empty buffer. Lines end in '\n', and typographic signs, spaces, quotes and digits become
 * plain ones, and drawn lines become spaces. Without `encoding`, bytes of a legacy code page stay
 * as they are. */
bool import_decode(text_buffer *text, const char *data, size_t size, const char *encoding,
                   sl_error *error);

/* Reads all of a stream into an empty buffer, but gives up early on one that is binary or huge. */
bool import_read_stream(text_buffer *bytes, FILE *stream, const char *encoding, sl_error *error);

#endif
