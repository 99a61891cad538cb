/* Opening inputs and writing outputs. The name "-" is standard input or output. */
#ifndef CLI_FILES_H
#define CLI_FILES_H

#include <stdio.h>

#include "certify/certificate.h"

bool is_standard_stream(const char *path);

/* Whether an output goes to stdout: as "-", as /dev/stdout, or as the file that stdout goes to. */
bool is_standard_output(const char *path);

/* Whether writing `output` would replace the file that `input` names, by whatever names. */
bool would_replace_input(const char *output, const char *input);

/* What to call the file in messages. */
const char *input_name(const char *path);

/* NULL on failure. */
FILE *input_open(const char *path, sl_error *error);
void input_close(FILE *stream);

/* Reads the file into a freshly initialised certificate, without checking it. */
bool read_certificate_file(sl_certificate *certificate, const char *path, sl_error *error);

/* Replaces the file as a whole or leaves it as it was. Symbolic links are followed, even to a file
 * that is not there yet. Devices, pipes and open descriptors (destination.h) are written in place.
 */
bool write_file(const char *path, const void *data, size_t size, sl_error *error);

#endif
