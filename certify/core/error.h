/* Why an input could not be used. The caller knows the file's name and prints the message. */
#ifndef SL_CORE_ERROR_H
#define SL_CORE_ERROR_H

#include <stdbool.h>

#define SL_PRINTF(format_index, first_index)                                                       \
    __attribute__((format(printf, format_index, first_index)))

typedef struct {
    long line;   /* from 1; 0 when no line is to blame */
    long column; /* from 1; 0 when unknown */
    char message[400];
} sl_error;

/* Quote the user's words as '%.40s', so that the cause is never cut off. */
void sl_error_set(sl_error *error, long line, const char *format, ...) SL_PRINTF(3, 4);

/* For `return sl_fail(error, line, format, ...)`. A macro, so that analysers see the false. */
#define sl_fail(...) (sl_error_set(__VA_ARGS__), false)

#endif
