#include "src/report/wrong_file.h"

#include <string.h>
#include <strings.h>
#include <sys/stat.h>

#include "src/cli/files.h"

/* The next line that is not blank or a comment, without its indentation; NULL if there is none. */
static const char *next_line(sl_lines *lines)
{
    sl_error unused;
    while (sl_lines_next(lines, &unused) == SL_LINE_READ) {
        const char *text = lines->text + strspn(lines->text, " \t");
        if (*text != '\0' && *text != '#')
            return text;
    }
    return NULL;
}

static bool starts_with_word(const char *line, const char *word)
{
    const size_t length = strlen(word);
    return strncasecmp(line, word, length) == 0 && (line[length] == ' ' || line[length] == '\t');
}

static bool starts_claim_file(const char *line)
{
    static const char *const words[] = {"let", "claim", "erratum", "unchecked", "section", "note"};
    for (size_t i = 0; i < sizeof words / sizeof *words; i++)
        if (starts_with_word(line, words[i]))
            return true;
    return false;
}

static bool is_numbers(const char *line)
{
    return line != NULL && strpbrk(line, "0123456789") != NULL &&
           line[strspn(line, "0123456789.eE+-/,; \t\"[]{}()")] == '\0';
}

static file_kind kind_of(sl_lines *lines)
{
    const char *first = next_line(lines);
    if (first == NULL)
        return FILE_UNKNOWN;
    if (starts_with_word(first, "shoreline-certificate"))
        return FILE_CERTIFICATE;
    if (starts_claim_file(first))
        return FILE_CLAIMS;
    if (strstr(first, "_hi") != NULL && strstr(first, "lambda") != NULL)
        return FILE_SWEEP_TABLE;
    return is_numbers(first) || is_numbers(next_line(lines)) ? FILE_NUMBERS : FILE_UNKNOWN;
}

/* Opening a named pipe again could wait for ever. */
static bool is_regular(const char *file)
{
    struct stat status;
    const int failed =
        is_standard_stream(file) ? fstat(fileno(stdin), &status) : stat(file, &status);
    return failed == 0 && S_ISREG(status.st_mode);
}

static file_kind kind_of_file(const char *file)
{
    sl_error unused;
    FILE *stream = is_regular(file) ? input_open(file, &unused) : NULL;
    if (stream == NULL)
        return FILE_UNKNOWN;
    sl_lines lines;
    sl_lines_init(&lines, stream);
    const file_kind kind = fseek(stream, 0, SEEK_SET) == 0 ? kind_of(&lines) : FILE_UNKNOWN;
    sl_lines_clear(&lines);
    input_close(stream);
    return kind;
}

static const char *advice_for(file_kind kind)
{
    switch (kind) {
    case FILE_CERTIFICATE:
        return "a certificate; `shoreline certify` checks those";
    case FILE_CLAIMS:
        return "a claim file; `shoreline audit` decides those";
    case FILE_SWEEP_TABLE:
        return "a sweep table; `shoreline plot` draws those";
    case FILE_NUMBERS:
        return "a table of numbers; `shoreline import` makes a certificate of those";
    case FILE_UNKNOWN:
        break;
    }
    return NULL;
}

void explain_wrong_file(sl_error *error, const char *file, unsigned wanted)
{
    const file_kind kind = kind_of_file(file);
    if (kind != FILE_UNKNOWN && (kind & wanted) == 0)
        sl_error_set(error, error->line, "%sthis looks like %s",
                     (wanted & FILE_CERTIFICATE) != 0 ? "not a certificate: " : "",
                     advice_for(kind));
}
