/* Arithmetic, by recursive descent. */
#include "certify/claims/language/parser.h"

#include <string.h>

#include "certify/core/memory.h"

static sl_expr read_decimal(sl_parser *parser, const char *text, sl_token token)
{
    const char *cursor = text, *exponent = strpbrk(text, "eE");
    sl_error error;
    mpq_t value;
    mpq_init(value);
    if (!sl_decimal_scan(value, &cursor, &error))
        sl_blame(parser, token, "%s", error.message);
    else if (*cursor != '\0')
        sl_blame(parser, token, "'%.40s' is not a number", text);
    sl_expr e = sl_exact_angle(parser->pool, value, NULL);
    mpq_clear(value);
    /* Reading 0e20000 takes work, however small the result is. */
    parser->pool->work += exponent != NULL && strlen(exponent) > 4 ? 200 : 0;
    return sl_checked(parser, e, token);
}

/* Turns 12.340e5 into 00.001e5. */
static char *with_last_place_only(char *text)
{
    char *last = text;
    for (char *p = text; *p != '\0' && *p != 'e' && *p != 'E'; p++)
        if (*p != '.')
            *(last = p) = '0';
    *last = '1';
    return text;
}

sl_expr sl_parse_number(sl_parser *parser, sl_expr *last_place)
{
    const sl_token token = sl_take(parser);
    char *text = sl_copy_text(token.start, token.length);
    sl_expr e = read_decimal(parser, text, token);
    if (last_place != NULL)
        *last_place = read_decimal(parser, with_last_place_only(text), token);
    sl_free(text);
    return e;
}

static sl_expr parse_primary(sl_parser *parser)
{
    if (parser->token.kind == SL_TOKEN_NUMBER)
        return sl_parse_number(parser, NULL);
    if (sl_accept(parser, "pi"))
        return sl_pi(parser->pool);
    if (parser->token.kind == SL_TOKEN_WORD && !sl_token_is_keyword(parser->token))
        return sl_parse_word(parser);
    if (!sl_accept(parser, "("))
        return sl_unexpected(parser, "a number, a name or '('");
    sl_expr e = sl_parse_expression(parser);
    sl_expect(parser, ")");
    return e;
}

/* -a^-b^c is -(a^(-(b^c))). */
static sl_expr parse_factor(sl_parser *parser)
{
    if (sl_is_full(parser, parser->nesting, SL_MAX_NESTING, "nested brackets, signs and powers"))
        return parser->pool->invalid;
    parser->nesting++;
    sl_token where = parser->token;
    sl_expr e;
    if (sl_accept(parser, "+")) {
        e = parse_factor(parser);
    } else if (sl_accept(parser, "-")) {
        e = sl_neg(parse_factor(parser));
    } else {
        e = sl_checked(parser, parse_primary(parser), where);
        where = parser->token;
        if (sl_accept(parser, "^"))
            e = sl_make(SL_POW, 0, e, parse_factor(parser), NULL);
    }
    parser->nesting--;
    return sl_checked(parser, e, where);
}

/* 2pi is the one product that needs no star; not as a divisor, where readers would disagree. */
static bool starts_with_multiple_of_pi(sl_token token)
{
    const sl_token number = sl_token_is(token, "-") ? sl_token_after(token) : token;
    const sl_token next = sl_token_after(number);
    return number.kind == SL_TOKEN_NUMBER && next.start == number.start + number.length &&
           sl_token_is(next, "pi");
}

static sl_expr parse_product(sl_parser *parser)
{
    bool is_implied = starts_with_multiple_of_pi(parser->token);
    sl_expr e = parse_factor(parser);
    while (is_implied || sl_token_is(parser->token, "*") || sl_token_is(parser->token, "/")) {
        const sl_token sign = is_implied ? parser->token : sl_take(parser);
        const bool divides = !is_implied && sl_token_is(sign, "/");
        is_implied = !divides && starts_with_multiple_of_pi(parser->token);
        e = sl_checked(parser, (divides ? sl_div : sl_mul)(e, parse_factor(parser)), sign);
    }
    const sl_token next = parser->token;
    if (next.kind == SL_TOKEN_NUMBER || sl_token_is(next, "(") || sl_token_is(next, "pi") ||
        (next.kind == SL_TOKEN_WORD && !sl_token_is_keyword(next) && !sl_is_connective(next)))
        return sl_unexpected(parser, "an operator such as '*'");
    return e;
}

sl_expr sl_parse_expression(sl_parser *parser)
{
    sl_expr e = parse_product(parser);
    while (sl_token_is(parser->token, "+") || sl_token_is(parser->token, "-")) {
        const sl_token sign = sl_take(parser);
        sl_expr next = parse_product(parser);
        e = sl_checked(parser, sl_token_is(sign, "+") ? sl_add(e, next) : sl_sub(e, next), sign);
    }
    return e;
}
