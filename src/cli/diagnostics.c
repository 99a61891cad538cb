#include "src/cli/diagnostics.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

#include "certify/core/memory.h"
#include "src/cli/command.h"
#include "src/cli/files.h"
#include "src/cli/progress.h"
#include "src/cli/text.h"

void complain(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *message = text_vformat(format, arguments);
    va_end(arguments);
    char *printable = text_printable(message);
    progress_erase();
    fprintf(stderr, "shoreline: %s\n", printable);
    sl_free(printable);
    sl_free(message);
}

void complain_about(const char *file, const sl_error *error)
{
    const char *name = input_name(file);
    if (error->line > 0 && error->column > 0)
        complain("%s:%ld:%ld: %s", name, error->line, error->column, error->message);
    else if (error->line > 0)
        complain("%s:%ld: %s", name, error->line, error->message);
    else
        complain("%s: %s", name, error->message);
}

void out_of_memory(void)
{
    fputs("shoreline: out of memory\n", stderr);
    _Exit(STATUS_ERROR);
}
