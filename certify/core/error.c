#include "certify/core/error.h"

#include <stdarg.h>
#include <stdio.h>

void sl_error_set(sl_error *error, long line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->message, sizeof error->message, format, arguments);
    va_end(arguments);
    error->line = line;
    error->column = 0;
}
