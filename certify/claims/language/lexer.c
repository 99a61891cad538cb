#include "certify/claims/language/lexer.h"

#include <string.h>

static const char *const statement_words[] = {"let",     "claim", "erratum", "unchecked",
                                              "section", "note",  NULL};
static const char *const other_words[] = {"forall", "in", "and", "by", NULL};
static const char digits[] = "0123456789";

/* All that are longer than a byte. */
static const struct {
    const char *written, *meaning;
} symbols[] = {{"<=", "<="},        {">=", ">="},     {"**", "^"},      {"..", ".."},
               {"\u221E", "inf"},   {"\u2264", "<="}, {"\u2265", ">="}, {"\u2248", "~"},
               {"\u00D7", "*"},     {"\u00B7", "*"},  {"\u03C0", "pi"}, {"\u2208", "in"},
               {"\u2200", "forall"}};

static bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

/* The bytes of the Latin or Greek letter at p, or 0. Pi is a symbol. */
static size_t letter_length(const char *p)
{
    if ((*p >= 'a' && *p <= 'z') || (*p >= 'A' && *p <= 'Z') || *p == '_')
        return 1;
    const bool is_greek = *p == '\xCE' || (*p == '\xCF' && p[1] != '\x80');
    return is_greek && (p[1] & 0xC0) == 0x80 ? 2 : 0;
}

static size_t number_length(const char *start)
{
    const char *p = start;
    while (is_digit(*p) || (*p == '.' && p[1] != '.'))
        p++;
    if (*p == 'e' || *p == 'E') {
        const char *exponent = p + 1 + (p[1] == '-' || p[1] == '+');
        p = is_digit(*exponent) ? exponent + strspn(exponent, digits) : p;
    }
    return (size_t)(p - start);
}

size_t sl_word_length(const char *start, const char *also)
{
    const char *p = start;
    while (letter_length(p) > 0 || is_digit(*p) || (*p != '\0' && strchr(also, *p) != NULL))
        p += letter_length(p) == 2 ? 2 : 1;
    return (size_t)(p - start);
}

sl_token sl_token_at(const char *p)
{
    while (*(p += strspn(p, " \t\n")) == '#')
        p += strcspn(p, "\n");
    if (*p == '\0')
        return (sl_token){SL_TOKEN_END, p, 0, NULL};
    if (is_digit(*p) || (*p == '.' && is_digit(p[1])))
        return (sl_token){SL_TOKEN_NUMBER, p, number_length(p), NULL};
    if (letter_length(p) > 0)
        return (sl_token){SL_TOKEN_WORD, p, sl_word_length(p, "'"), NULL};
    if (*p == '"' && p[1 + strcspn(p + 1, "\"\n")] == '"')
        return (sl_token){SL_TOKEN_STRING, p, strcspn(p + 1, "\"") + 2, NULL};
    for (size_t i = 0; i < sizeof symbols / sizeof *symbols; i++)
        if (strncmp(p, symbols[i].written, strlen(symbols[i].written)) == 0)
            return (sl_token){SL_TOKEN_SYMBOL, p, strlen(symbols[i].written), symbols[i].meaning};
    return (sl_token){SL_TOKEN_SYMBOL, p, 1, NULL};
}

bool sl_same_text(sl_token a, sl_token b)
{
    return a.length == b.length && memcmp(a.start, b.start, a.length) == 0;
}

bool sl_token_is(sl_token token, const char *text)
{
    if (token.spelling != NULL)
        return strcmp(token.spelling, text) == 0;
    return *token.start == *text &&
           sl_same_text(token, (sl_token){.start = text, .length = strlen(text)});
}

static bool is_among(sl_token token, const char *const *words)
{
    while (*words != NULL && !sl_token_is(token, *words))
        words++;
    return *words != NULL;
}

bool sl_token_is_keyword(sl_token token)
{
    return is_among(token, statement_words) || is_among(token, other_words);
}

/* A new line starts a statement, unless it is indented and starts with some other word. */
sl_token sl_token_after(sl_token token)
{
    if (token.kind == SL_TOKEN_END)
        return token;
    const char *end = token.start + token.length;
    const sl_token next = sl_token_at(end);
    const bool starts_statement = memchr(end, '\n', (size_t)(next.start - end)) != NULL &&
                                  (next.start[-1] == '\n' || is_among(next, statement_words));
    return starts_statement ? (sl_token){SL_TOKEN_END, next.start, 0, NULL} : next;
}
