/* Advice for a file that was given to a command that does not read its kind. */
#ifndef REPORT_WRONG_FILE_H
#define REPORT_WRONG_FILE_H

#include "certify/core/error.h"

/* Bits, so that a command can name all that it reads. */
typedef enum {
    FILE_UNKNOWN = 0,
    FILE_CERTIFICATE = 1,
    FILE_CLAIMS = 2,
    FILE_SWEEP_TABLE = 4,
    FILE_NUMBERS = 8
} file_kind;

/* For a file that could not be read. If its first lines show a kind that is not among those
 * `wanted`, `error` becomes what the file is and which command reads it. A pipe cannot be read a
 * second time, and keeps its error. */
void explain_wrong_file(sl_error *error, const char *file, unsigned wanted);

#endif
