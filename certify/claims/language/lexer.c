#include "certify/claims/language/lexer.h"

#include <stdarg.h>
#include <string.h>

#include "certify/claims/limits.h"
#include "certify/core/memory.h"
#include "certify/reader/lines.h"

static const char *const statement_words[] = {"let",     "claim", "erratum", "unchecked",
                                              "section", "note",  NULL};
static const char *const other_words[] = {"forall", "in", "and", "by", NULL};

/* Longer ones first. */
static const struct {
    const char *written, *meaning;
} symbols[] = {{"<=", "<="},        {">=", ">="},     {"**", "^"},      {"..", ".."},
               {"\u221E", "inf"},   {"\u2264", "<="}, {"\u2265", ">="}, {"\u2248", "~"},
               {"\u00D7", "*"},     {"\u00B7", "*"},  {"\u03C0", "pi"}, {"\u2208", "in"},
               {"\u2200", "forall"}};

bool sl_lexer_read(sl_lexer *lexer, FILE *stream, sl_error *error)
{
    size_t size = 0, capacity = 0;
    char *text = sl_reserve(NULL, &capacity, 1, 1);
    sl_lines lines;
    sl_lines_init(&lines, stream);
    sl_line_status status;
    while ((status = sl_lines_next(&lines, error)) == SL_LINE_READ && size <= SL_MAX_FILE_BYTES) {
        text = sl_reserve(text, &capacity, size + strlen(lines.text) + 2, 1);
        size = (size_t)(stpcpy(stpcpy(text + size, lines.text), "\n") - text);
    }
    text[size] = '\0';
    sl_lines_clear(&lines);
    *lexer = (sl_lexer){.text = text, .token.start = text, .last_end = text, .error = error};
    return status != SL_LINE_FAILED &&
           (size <= SL_MAX_FILE_BYTES ||
            sl_fail(error, 0, "the file is past the limit of %d bytes", SL_MAX_FILE_BYTES));
}

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static bool is_continuation(char c)
{
    return (c & 0xC0) == 0x80;
}

/* The bytes of the Latin or Greek letter at p, or 0. Pi is a symbol. */
static size_t letter_length(const char *p)
{
    if ((*p >= 'a' && *p <= 'z') || (*p >= 'A' && *p <= 'Z') || *p == '_')
        return 1;
    const bool is_greek = (*p == '\xCE' || (*p == '\xCF' && p[1] != '\x80'));
    return is_greek && is_continuation(p[1]) ? 2 : 0;
}

static const char *skip_blanks(const char *p)
{
    while (*(p += strspn(p, " \t\n")) == '#')
        p += strcspn(p, "\n");
    return p;
}

static size_t number_length(const char *start)
{
    const char *p = start;
    while (is_digit(*p) || (*p == '.' && p[1] != '.'))
        p++;
    if (*p == 'e' || *p == 'E') {
        const char *digits = p + 1 + (p[1] == '-' || p[1] == '+');
        if (is_digit(*digits))
            p = digits + strspn(digits, "0123456789");
    }
    return (size_t)(p - start);
}

static size_t word_length(const char *start, const char *also)
{
    const char *p = start;
    while (letter_length(p) > 0 || is_digit(*p) || (*p != '\0' && strchr(also, *p) != NULL))
        p += letter_length(p) == 2 ? 2 : 1;
    return (size_t)(p - start);
}

static sl_token token_at(const char *p)
{
    if (*p == '\0')
        return (sl_token){SL_TOKEN_END, p, 0, NULL};
    if (is_digit(*p) || (*p == '.' && is_digit(p[1])))
        return (sl_token){SL_TOKEN_NUMBER, p, number_length(p), NULL};
    if (letter_length(p) > 0)
        return (sl_token){SL_TOKEN_WORD, p, word_length(p, "'"), NULL};
    if (*p == '"') {
        const size_t inside = strcspn(p + 1, "\"\n");
        const bool closed = p[1 + inside] == '"';
        return (sl_token){closed ? SL_TOKEN_STRING : SL_TOKEN_BAD, p, inside + 1 + closed, NULL};
    }
    for (size_t i = 0; i < sizeof symbols / sizeof *symbols; i++)
        if (*p == symbols[i].written[0] &&
            strncmp(p, symbols[i].written, strlen(symbols[i].written)) == 0)
            return (sl_token){SL_TOKEN_SYMBOL, p, strlen(symbols[i].written), symbols[i].meaning};
    size_t length = 1;
    while (length < 4 && is_continuation(p[length]))
        length++;
    return (sl_token){length == 1 ? SL_TOKEN_SYMBOL : SL_TOKEN_BAD, p, length, NULL};
}

bool sl_token_is(const sl_token *token, const char *text)
{
    if (token->spelling != NULL)
        return strcmp(token->spelling, text) == 0;
    return token->kind != SL_TOKEN_END && *token->start == *text && strlen(text) == token->length &&
           memcmp(token->start, text, token->length) == 0;
}

static bool is_among(const sl_token *token, const char *const *words)
{
    while (*words != NULL && !sl_token_is(token, *words))
        words++;
    return *words != NULL;
}

bool sl_token_is_keyword(const sl_token *token)
{
    return is_among(token, statement_words) || is_among(token, other_words);
}

sl_token sl_token_after(const sl_token *token)
{
    const char *end = token->start + token->length, *p = skip_blanks(end);
    sl_token next = token_at(p);
    if (memchr(end, '\n', (size_t)(p - end)) != NULL &&
        (p[-1] == '\n' || is_among(&next, statement_words)))
        next = (sl_token){SL_TOKEN_END, p, 0, NULL};
    return token->kind == SL_TOKEN_END ? *token : next;
}

bool sl_lexer_next_statement(sl_lexer *lexer)
{
    lexer->token = token_at(skip_blanks(lexer->token.start));
    return lexer->token.kind != SL_TOKEN_END;
}

void sl_lexer_advance(sl_lexer *lexer)
{
    if (lexer->token.kind != SL_TOKEN_END)
        lexer->last_end = lexer->token.start + lexer->token.length;
    lexer->token = sl_token_after(&lexer->token);
}

void sl_lexer_widen_name(sl_lexer *lexer)
{
    const size_t length = word_length(lexer->token.start, "'-.");
    if (lexer->token.kind != SL_TOKEN_END && length > 0)
        lexer->token = (sl_token){SL_TOKEN_WORD, lexer->token.start, length, NULL};
}

bool sl_accept(sl_lexer *lexer, const char *text)
{
    if (!sl_token_is(&lexer->token, text))
        return false;
    sl_lexer_advance(lexer);
    return true;
}

bool sl_blame(sl_lexer *lexer, const char *where, const char *format, ...)
{
    if (lexer->blamed != NULL)
        return false;
    lexer->blamed = where;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(lexer->error->message, sizeof lexer->error->message, format, arguments);
    va_end(arguments);
    return false;
}

bool sl_unexpected(sl_lexer *lexer, const char *expected)
{
    const sl_token *token = &lexer->token;
    if (token->kind == SL_TOKEN_END)
        return sl_blame(lexer, lexer->last_end, "expected %s, but the statement ends%s", expected,
                        *token->start != '\0' ? "; only an indented line continues it" : "");
    if (token->kind == SL_TOKEN_BAD && *token->start == '"')
        return sl_blame(lexer, token->start, "this string is not closed on its line");
    return sl_blame(lexer, token->start, "expected %s, found '%.*s'", expected,
                    token->length < 40 ? (int)token->length : 40, token->start);
}

bool sl_past_limit(sl_lexer *lexer, int limit, const char *of_what)
{
    return sl_blame(lexer, lexer->token.start, "past the limit of %d %s", limit, of_what);
}

bool sl_expect(sl_lexer *lexer, const char *text)
{
    if (sl_accept(lexer, text))
        return true;
    char quoted[16];
    snprintf(quoted, sizeof quoted, "'%s'", text);
    return sl_unexpected(lexer, quoted);
}

char *sl_lexer_text_since(const sl_lexer *lexer, const char *start)
{
    char *text = sl_allocate((size_t)(lexer->last_end - start) + 1, 1), *out = text;
    for (const char *p = start; p < lexer->last_end;) {
        const char *next = skip_blanks(p);
        if (next != p)
            *out++ = ' ';
        const size_t length = token_at(next).length;
        memcpy(out, next, length);
        out += length;
        p = next + length;
    }
    return text;
}

char *sl_lexer_locate(const sl_lexer *lexer)
{
    const char *line = lexer->text;
    lexer->error->line = lexer->error->column = 1;
    for (const char *p = lexer->text; p < lexer->blamed; p++) {
        lexer->error->column += !is_continuation(*p);
        if (*p == '\n') {
            line = p + 1;
            lexer->error->line++;
            lexer->error->column = 1;
        }
    }
    return sl_copy_text(line, strcspn(line, "\n"));
}
