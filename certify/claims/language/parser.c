/* Taking tokens, faults, and the names of variables and lets. */
#include "certify/claims/language/parser.h"

#include <stdarg.h>

#include "certify/claims/language/builtins.h"
#include "certify/core/memory.h"

sl_expr sl_report(sl_parser *parser, sl_fault_kind kind, sl_token token, const char *format, ...)
{
    if (parser->fault->kind == SL_NO_FAULT) {
        *parser->fault = (sl_syntax_fault){kind, .token = token};
        va_list arguments;
        va_start(arguments, format);
        vsnprintf(parser->fault->message, sizeof parser->fault->message, format, arguments);
        va_end(arguments);
    }
    parser->token = sl_token_at("");
    return parser->pool->invalid;
}

bool sl_is_full(sl_parser *parser, int count, int limit, const char *of_what)
{
    if (count >= limit)
        sl_blame(parser, parser->token, "past the limit of %d %s", limit, of_what);
    return count >= limit;
}

sl_expr sl_checked(sl_parser *parser, sl_expr e, sl_token token)
{
    if (parser->pool->failure != NULL)
        return sl_blame(parser, token, "%s", parser->pool->failure);
    if (e->op == SL_INVALID)
        return sl_blame(parser, token,
                        "there is no derivative for a minimum, an infimum, an improper integral, a "
                        "product with open ends or an integral or root of an if");
    if (e->terms > SL_MAX_TERMS)
        return sl_blame(parser, token, "past the limit of %d operations, with lets expanded",
                        SL_MAX_TERMS);
    return e;
}

sl_token sl_take(sl_parser *parser)
{
    const sl_token token = parser->token;
    parser->token = sl_token_after(token);
    return token;
}

bool sl_accept(sl_parser *parser, const char *text)
{
    const bool is_next = sl_token_is(parser->token, text);
    if (is_next)
        sl_take(parser);
    return is_next;
}

void sl_expect(sl_parser *parser, const char *text)
{
    if (!sl_accept(parser, text))
        sl_report(parser, SL_UNEXPECTED_TOKEN, parser->token, "'%s'", text);
}

sl_token sl_end_of_operand(sl_parser *parser, sl_token token)
{
    for (long depth = 0; token.kind != SL_TOKEN_END; token = sl_token_after(token)) {
        if (depth == 0 && (sl_token_is(token, ",") || sl_token_is(token, ")")))
            break;
        depth += sl_token_is(token, "(") - sl_token_is(token, ")");
        /* Nested brackets are read again and again, so each token counts as a step of work. */
        if (parser->nesting > 0 && sl_checked(parser, sl_pi(parser->pool), token)->op == SL_INVALID)
            return parser->token;
    }
    return token;
}

void sl_check_name(sl_parser *parser, sl_token name)
{
    const sl_builtin *builtin = sl_find_builtin(name);
    if (name.kind != SL_TOKEN_WORD)
        sl_report(parser, SL_UNEXPECTED_TOKEN, name, "a name");
    else if (sl_token_is_keyword(name) || (builtin != NULL && builtin->is_reserved))
        sl_blame(parser, name, "'%.*s' is a word of the language; choose another name",
                 (int)name.length, name.start);
}

void sl_push_variable(sl_parser *parser, sl_token name)
{
    sl_check_name(parser, name);
    if (!sl_is_full(parser, parser->scope_size, SL_MAX_SCOPE, "variables in scope"))
        parser->scope[parser->scope_size++] = name;
}

int sl_find_variable(const sl_parser *parser, sl_token name)
{
    int i = parser->scope_size - 1;
    while (i >= 0 && !sl_same_text(parser->scope[i], name))
        i--;
    return i;
}

static size_t bucket_of(sl_token name)
{
    size_t hash = 0;
    for (size_t i = 0; i < name.length; i++)
        hash = (hash * 257 + (unsigned char)name.start[i]) % SL_LET_BUCKETS;
    return hash;
}

const sl_let *sl_find_let(const sl_parser *parser, sl_token name)
{
    const sl_let *let = parser->theory != NULL ? parser->theory->lets[bucket_of(name)] : NULL;
    while (let != NULL && !sl_same_text(let->name, name))
        let = let->same_bucket;
    return let;
}

void sl_enter_let(sl_theory *theory, sl_let let)
{
    sl_let **bucket = &theory->lets[bucket_of(let.name)];
    let.same_bucket = *bucket;
    *bucket = sl_allocate(1, sizeof(sl_let));
    **bucket = let;
}
