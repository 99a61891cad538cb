/* Messages on stderr. Control characters in them are escaped, whoever wrote the words. */
#ifndef CLI_DIAGNOSTICS_H
#define CLI_DIAGNOSTICS_H

#include "certify/core/error.h"

/* Prints "shoreline: MESSAGE" as one line. */
void complain(const char *format, ...) SL_PRINTF(1, 2);

/* Prints "shoreline: FILE:LINE:COLUMN: MESSAGE", without the parts that are unknown. */
void complain_about(const char *file, const sl_error *error);

/* Ends the program with a message and exit code 2. */
_Noreturn void out_of_memory(void);

#endif
