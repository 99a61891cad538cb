#include "src/audit/input.h"

#include <string.h>

#include "certify/core/limits.h"
#include "certify/core/memory.h"
#include "src/cli/diagnostics.h"
#include "src/cli/values.h"

enum { DEFAULT_SECONDS = 30, MOST_SECONDS = 10000000, BEFORE_CARET = 70, AFTER_CARET = 26 };

static bool read_timeout(int64_t *milliseconds, const cli_arguments *arguments)
{
    mpq_t seconds;
    mpq_init(seconds);
    mpq_set_ui(seconds, DEFAULT_SECONDS, 1);
    bool ok = cli_rational(seconds, arguments, "timeout");
    if (ok && (mpq_sgn(seconds) < 0 || mpq_cmp_ui(seconds, MOST_SECONDS, 1) > 0)) {
        complain("--timeout must be from 0 to %d seconds", MOST_SECONDS);
        ok = false;
    }
    if (ok) {
        mpz_mul_ui(mpq_numref(seconds), mpq_numref(seconds), 1000);
        mpz_cdiv_q(mpq_numref(seconds), mpq_numref(seconds), mpq_denref(seconds));
        *milliseconds = (int64_t)mpz_get_d(mpq_numref(seconds));
    }
    mpq_clear(seconds);
    return ok;
}

bool read_proof_options(proof_options *options, const cli_arguments *arguments)
{
    options->digits = CLI_DEFAULT_DIGITS;
    return cli_integer(&options->digits, arguments, "digits", 0, SL_MAX_DIGITS) &&
           read_timeout(&options->milliseconds, arguments);
}

static bool starts_character(char byte)
{
    return (byte & 0xC0) != 0x80;
}

static const char *skip_characters(const char *p, long count)
{
    for (; *p != '\0' && count > 0; count--)
        while (!starts_character(*++p))
            continue;
    return p;
}

static char *printable_part(const char *start, const char *end)
{
    char *part = sl_copy_text(start, (size_t)(end - start));
    for (char *tab = part; (tab = strchr(tab, '\t')) != NULL;)
        *tab = ' ';
    char *printable = text_printable(part);
    sl_free(part);
    return printable;
}

/* Shows only the neighbourhood of the column, as a line may be long. */
static void print_caret(const char *line, long column)
{
    const char *start = skip_characters(line, column - 1 - BEFORE_CARET);
    const char *at = skip_characters(line, column - 1), *end = skip_characters(at, AFTER_CARET);
    char *before = printable_part(start, at), *after = printable_part(at, end);
    int width = start != line ? 3 : 0;
    for (const char *p = before; *p != '\0'; p++)
        width += starts_character(*p);
    fprintf(stderr, "  %s%s%s%s\n  %*s^\n", start != line ? "..." : "", before, after,
            *end != '\0' ? "..." : "", width, "");
    sl_free(before);
    sl_free(after);
}

void report_claim_error(report *out, const char *name, const sl_claim_file *file,
                        const sl_error *error)
{
    report_error(out, name, error);
    if (file->faulty_line != NULL && error->column > 0)
        print_caret(file->faulty_line, error->column);
}
