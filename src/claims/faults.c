#include "src/claims/faults.h"

#include <stdarg.h>
#include <string.h>

#include "certify/core/memory.h"
#include "src/claims/hint.h"

enum { MOST_QUOTED_BYTES = 40 };

bool set_fault(sl_syntax_fault *fault, sl_fault_kind kind, sl_token token, const char *format, ...)
{
    *fault = (sl_syntax_fault){kind, .token = token};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(fault->message, sizeof fault->message, format, arguments);
    va_end(arguments);
    return false;
}

bool check_name_length(sl_syntax_fault *fault, sl_token name)
{
    return name.length <= SL_MAX_NAME_BYTES ||
           set_fault(fault, SL_MISUSE, name, "a name is past the limit of %d bytes",
                     SL_MAX_NAME_BYTES);
}

static bool is_continuation(char byte)
{
    return (byte & 0xC0) == 0x80;
}

/* A character that the language lacks is a token of one byte, but is quoted whole. */
static int quoted_length(sl_token token)
{
    size_t length = token.length;
    while (length < 4 && is_continuation(token.start[length]))
        length++;
    return (int)FLINT_MIN(length, MOST_QUOTED_BYTES);
}

/* The end of the statement's last token. */
static const char *end_of_statement(const char *statement)
{
    const char *end = statement;
    for (sl_token t = sl_token_at(statement); t.kind != SL_TOKEN_END; t = sl_token_after(t))
        end = t.start + t.length;
    return end;
}

static void explain_unexpected(sl_error *error, const sl_syntax_fault *fault)
{
    const sl_token found = fault->token;
    if (found.kind == SL_TOKEN_END)
        sl_error_set(error, 0, "expected %s, but the statement ends%s", fault->message,
                     *found.start != '\0' ? "; only an indented line continues it" : "");
    else if (sl_token_is(found, "\""))
        sl_error_set(error, 0, "this string is not closed on its line");
    else
        sl_error_set(error, 0, "expected %s, found '%.*s'", fault->message, quoted_length(found),
                     found.start);
}

static void explain_unknown(sl_error *error, const sl_claim_file *file, sl_token token)
{
    char *name = sl_copy_text(token.start, token.length), *hint = hint_for(name, file);
    sl_error_set(error, 0, "unknown name '%.40s'; %s", name, hint);
    sl_free(name);
    sl_free(hint);
}

static void locate(sl_error *error, sl_claim_file *file, const char *where)
{
    const char *line = file->text;
    error->line = error->column = 1;
    for (const char *p = file->text; p < where; p++) {
        error->column += !is_continuation(*p);
        if (*p == '\n') {
            line = p + 1;
            error->line++;
            error->column = 1;
        }
    }
    file->faulty_line = sl_copy_text(line, strcspn(line, "\n"));
}

bool explain_fault(sl_error *error, sl_claim_file *file, const sl_syntax_fault *fault,
                   const char *statement)
{
    if (fault->kind == SL_UNEXPECTED_TOKEN)
        explain_unexpected(error, fault);
    else if (fault->kind == SL_UNKNOWN_NAME)
        explain_unknown(error, file, fault->token);
    else
        sl_error_set(error, 0, "%s", fault->message);
    locate(error, file,
           fault->token.kind == SL_TOKEN_END ? end_of_statement(statement) : fault->token.start);
    return false;
}
