/* Arithmetic, by recursive descent. */
#include "certify/claims/language/parser.h"

#include <string.h>

#include "certify/core/memory.h"

sl_expr sl_checked(sl_parser *parser, sl_expr e, const char *where)
{
    const char *failure = parser->file->pool->failure;
    if (e == NULL || (failure == NULL && e->op != SL_INVALID && e->terms <= SL_MAX_TERMS))
        return e;
    if (failure == NULL)
        failure = e->op == SL_INVALID
                      ? "there is no derivative for a minimum, an infimum, an improper integral, a "
                        "product with open ends or an integral or root of an if"
                      : "with its lets expanded, the expression is past the limit "
                        "of 10000000 operations";
    sl_blame(&parser->lexer, where, "%s", failure);
    return NULL;
}

static sl_expr read_decimal(sl_parser *parser, const char *text)
{
    const char *cursor = text, *where = parser->lexer.token.start;
    sl_error error;
    sl_expr e = NULL;
    mpq_t value;
    mpq_init(value);
    if (!sl_decimal_scan(value, &cursor, &error))
        sl_blame(&parser->lexer, where, "%s", error.message);
    else if (*cursor != '\0')
        sl_blame(&parser->lexer, where, "'%.40s' is not a number", text);
    else
        e = sl_checked(parser, sl_exact_angle(parser->file->pool, value, NULL), where);
    mpq_clear(value);
    /* Reading 0e20000 takes work, however small the result is. */
    const char *exponent = strpbrk(text, "eE");
    parser->file->pool->work += exponent != NULL && strlen(exponent) > 4 ? 200 : 0;
    return e;
}

/* Turns 12.340e5 into 00.001e5. */
static void keep_last_place(char *text)
{
    char *last = text;
    for (char *p = text; *p != '\0' && *p != 'e' && *p != 'E'; p++)
        if (*p != '.')
            *(last = p) = '0';
    *last = '1';
}

sl_expr sl_parse_number(sl_parser *parser, sl_expr *last_place)
{
    char *text = sl_copy_text(parser->lexer.token.start, parser->lexer.token.length);
    sl_expr e = read_decimal(parser, text);
    if (e != NULL && last_place != NULL) {
        keep_last_place(text);
        if ((*last_place = read_decimal(parser, text)) == NULL)
            e = NULL;
    }
    sl_free(text);
    sl_lexer_advance(&parser->lexer);
    return e;
}

static sl_expr parse_primary(sl_parser *parser)
{
    sl_lexer *lexer = &parser->lexer;
    if (lexer->token.kind == SL_TOKEN_NUMBER)
        return sl_parse_number(parser, NULL);
    if (sl_accept(lexer, "pi"))
        return sl_pi(parser->file->pool);
    if (lexer->token.kind == SL_TOKEN_WORD && !sl_token_is_keyword(&lexer->token))
        return sl_parse_word(parser);
    if (!sl_accept(lexer, "(")) {
        sl_unexpected(lexer, "a number, a name or '('");
        return NULL;
    }
    sl_expr e = sl_parse_expression(parser);
    return e != NULL && sl_expect(lexer, ")") ? e : NULL;
}

static sl_expr parse_factor(sl_parser *parser);

/* -a^-b^c is -(a^(-(b^c))). */
static sl_expr parse_signed_power(sl_parser *parser)
{
    sl_lexer *lexer = &parser->lexer;
    const char *where = lexer->token.start;
    if (sl_accept(lexer, "+"))
        return parse_factor(parser);
    if (sl_accept(lexer, "-")) {
        sl_expr e = parse_factor(parser);
        return e != NULL ? sl_checked(parser, sl_neg(e), where) : NULL;
    }
    sl_expr base = sl_checked(parser, parse_primary(parser), where);
    where = lexer->token.start;
    if (base == NULL || !sl_accept(lexer, "^"))
        return base;
    sl_expr exponent = parse_factor(parser);
    return exponent != NULL ? sl_checked(parser, sl_make(SL_POW, 0, base, exponent, NULL), where)
                            : NULL;
}

static sl_expr parse_factor(sl_parser *parser)
{
    if (parser->nesting >= SL_MAX_NESTING) {
        sl_blame(&parser->lexer, parser->lexer.token.start,
                 "brackets, signs and powers are nested past the limit of %d", SL_MAX_NESTING);
        return NULL;
    }
    parser->nesting++;
    sl_expr e = parse_signed_power(parser);
    parser->nesting--;
    return e;
}

/* 2pi is the one product that needs no star; not as a divisor, where readers would disagree. */
static bool starts_with_multiple_of_pi(const sl_lexer *lexer)
{
    sl_token number = lexer->token;
    if (sl_token_is(&number, "-"))
        number = sl_token_after(&number);
    const sl_token next = sl_token_after(&number);
    return number.kind == SL_TOKEN_NUMBER && next.start == number.start + number.length &&
           sl_token_is(&next, "pi");
}

static sl_expr parse_product(sl_parser *parser)
{
    sl_lexer *lexer = &parser->lexer;
    bool implied = starts_with_multiple_of_pi(lexer);
    sl_expr e = parse_factor(parser);
    while (e != NULL) {
        const char *where = lexer->token.start;
        const bool divides = !implied && sl_accept(lexer, "/");
        if (!implied && !divides && !sl_accept(lexer, "*"))
            break;
        implied = !divides && starts_with_multiple_of_pi(lexer);
        sl_expr next = parse_factor(parser);
        e = next != NULL ? sl_checked(parser, (divides ? sl_div : sl_mul)(e, next), where) : NULL;
    }
    const sl_token *next = &lexer->token;
    if (e != NULL && !sl_token_is_keyword(next) && !sl_is_connective(next) &&
        (next->kind == SL_TOKEN_WORD || next->kind == SL_TOKEN_NUMBER || sl_token_is(next, "(") ||
         sl_token_is(next, "pi"))) {
        sl_unexpected(lexer, "an operator such as '*'");
        return NULL;
    }
    return e;
}

sl_expr sl_parse_expression(sl_parser *parser)
{
    sl_lexer *lexer = &parser->lexer;
    sl_expr e = parse_product(parser);
    while (e != NULL) {
        const char *where = lexer->token.start;
        const bool subtracts = sl_accept(lexer, "-");
        if (!subtracts && !sl_accept(lexer, "+"))
            break;
        sl_expr next = parse_product(parser);
        e = next != NULL ? sl_checked(parser, (subtracts ? sl_sub : sl_add)(e, next), where) : NULL;
    }
    return e;
}
