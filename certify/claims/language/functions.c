/* Variables, lets and the functions of the language, each in terms of the few operations that the
 * prover knows. */
#include "certify/claims/language/parser.h"

#include <string.h>

#include "certify/claims/expressions/rewrite.h"
#include "certify/core/memory.h"

/* In the order of their names. */
enum { SIN, COS, TAN, SEC, ASIN, ACOS, ATAN, ATANH, SQRT, EXP, LOG, ABS, MIN, MAX };
enum { DIFF = MAX + 1, INTEGRAL, MINIMUM, ARGMIN, PI };
static const char *const builtins[] = {
    "sin", "cos", "tan", "sec", "asin", "acos",     "atan",    "atanh",  "sqrt", "exp",
    "log", "abs", "min", "max", "diff", "integral", "minimum", "argmin", "pi"};

static int find_builtin(const sl_token *name)
{
    int i = PI;
    while (i >= 0 && !sl_token_is(name, builtins[i]))
        i--;
    return i;
}

const char *sl_function_name(size_t index)
{
    return index < sizeof builtins / sizeof *builtins ? builtins[index] : NULL;
}

bool sl_is_builtin(const sl_token *name)
{
    return find_builtin(name) >= 0;
}

static sl_expr apply_unary(int function, sl_expr x)
{
    static const sl_op direct[] = {[SIN] = SL_SIN,   [COS] = SL_COS, [ASIN] = SL_ASIN,
                                   [ATAN] = SL_ATAN, [EXP] = SL_EXP, [LOG] = SL_LOG};
    sl_expr first;
    switch (function) {
    case TAN:
    case SEC:
        first = function == TAN ? sl_apply(SL_SIN, x) : sl_ratio(x->pool, 1, 1);
        return sl_div(first, sl_apply(SL_COS, x));
    case ACOS:
        first = sl_scale(sl_pi(x->pool), 1, 2);
        return sl_sub(first, sl_apply(SL_ASIN, x));
    case ATANH:
        first = sl_plus(x, 1);
        return sl_scale(sl_apply(SL_LOG, sl_div(first, sl_plus(sl_neg(x), 1))), 1, 2);
    case SQRT:
        return sl_sqrt(x);
    case ABS:
        return sl_abs(x);
    default:
        return sl_apply(direct[function], x);
    }
}

/* Reads "(a, b, ...)". Returns how many there are, or 0 on an error. */
static int parse_arguments(sl_expr *arguments, sl_parser *parser, const sl_token *name, int least,
                           int most)
{
    sl_lexer *lexer = &parser->lexer;
    int count = 0;
    if (!sl_expect(lexer, "("))
        return 0;
    do {
        if ((arguments[count++] = sl_parse_expression(parser)) == NULL)
            return 0;
    } while (count < most && sl_accept(lexer, ","));
    if (count < least ? !sl_token_is(&lexer->token, ")") : !sl_token_is(&lexer->token, ","))
        return sl_expect(lexer, count < least ? "," : ")") ? count : 0;
    sl_blame(lexer, lexer->token.start, "'%.*s' takes %s%d argument%s", (int)name->length,
             name->start,
             least == most   ? ""
             : count < least ? "at least "
                             : "at most ",
             count < least ? least : most, most == 1 ? "" : "s");
    return 0;
}

/* A function is defined only where its arguments are, even one that it ignores. */
static sl_expr call(sl_expr body, const sl_expr *values, int count)
{
    sl_expr e = sl_substitute_all(body, values, count);
    for (int i = 0; i < count; i++)
        if (values[i] != NULL && !sl_depends(body, i))
            e = sl_add(e, sl_scale(values[i], 0, 1));
    return e;
}

static sl_expr parse_let_call(sl_parser *parser, const sl_token *name, const sl_item *let)
{
    sl_expr arguments[SL_MAX_PARAMETERS];
    const int count = let->parameter_count;
    if (count > 0 && parse_arguments(arguments, parser, name, count, count) == 0)
        return NULL;
    return count > 0 ? call(let->body, arguments, count) : let->body;
}

static sl_expr parse_plain_call(sl_parser *parser, const sl_token *name, int function)
{
    sl_expr arguments[SL_MAX_PARAMETERS];
    const bool unary = function < MIN;
    const int count =
        parse_arguments(arguments, parser, name, unary ? 1 : 2, unary ? 1 : SL_MAX_PARAMETERS);
    if (count == 0)
        return NULL;
    sl_expr e = unary ? apply_unary(function, arguments[0]) : arguments[0];
    for (int i = 1; i < count; i++)
        e = (function == MIN ? sl_min : sl_max)(e, arguments[i]);
    return e;
}

/* The second argument names a variable that the first one uses, so it is looked up ahead. */
static sl_token second_argument(sl_parser *parser)
{
    sl_token token = parser->lexer.token;
    sl_pool *pool = parser->file->pool;
    for (long depth = 0; token.kind != SL_TOKEN_END && depth >= 0; token = sl_token_after(&token)) {
        if (depth == 0 && sl_token_is(&token, ","))
            return sl_token_after(&token);
        depth += sl_token_is(&token, "(") - sl_token_is(&token, ")");
        if (++pool->work > pool->most_work)
            break;
    }
    return (sl_token){.kind = SL_TOKEN_END, .start = token.start};
}

/* Reads "f, x". Unless x is a variable in scope that the call leaves free, gives it a new number.
 */
static sl_expr parse_body(int *variable, sl_parser *parser, const sl_token *function,
                          bool may_be_free)
{
    sl_lexer *lexer = &parser->lexer;
    const sl_token name = second_argument(parser), after = sl_token_after(&name);
    if (sl_checked(parser, sl_pi(parser->file->pool), function->start) == NULL)
        return NULL;
    if (name.kind == SL_TOKEN_END) {
        sl_blame(lexer, function->start, "'%.*s' takes a variable as its second argument",
                 (int)function->length, function->start);
        return NULL;
    }
    const int outer = parser->scope_size;
    const bool is_free = may_be_free && !sl_token_is(&after, ",");
    *variable = is_free ? sl_find_variable(parser, &name) : outer;
    if (*variable < 0)
        sl_blame(lexer, name.start,
                 "this is no variable here; diff(f, x, a) is the slope at x = a");
    if (*variable < 0 || (!is_free && !sl_push_variable(parser, &name)))
        return NULL;
    sl_expr body = sl_parse_expression(parser);
    parser->scope_size = outer;
    if (body == NULL || !sl_expect(lexer, ","))
        return NULL;
    sl_lexer_advance(lexer);
    return body;
}

static sl_expr parse_calculus(sl_parser *parser, const sl_token *name, int function)
{
    sl_lexer *lexer = &parser->lexer;
    int variable = 0;
    sl_expr body =
        sl_expect(lexer, "(") ? parse_body(&variable, parser, name, function == DIFF) : NULL;
    if (body == NULL)
        return NULL;
    sl_expr ends[2] = {NULL, NULL};
    const int count = function != DIFF ? 2 : variable == parser->scope_size;
    for (int i = 0; i < count; i++)
        if (!sl_expect(lexer, ",") || (ends[i] = sl_parse_expression(parser)) == NULL)
            return NULL;
    if (!sl_expect(lexer, ")"))
        return NULL;
    if (function != DIFF)
        return sl_make((sl_op)(SL_INTEGRAL + function - INTEGRAL), variable, body, ends[0],
                       ends[1]);
    sl_expr values[SL_MAX_SCOPE] = {0};
    values[variable] = ends[0];
    return call(sl_two_sided_derivative(body, variable), values, variable + 1);
}

static sl_expr parse_quantity(sl_parser *parser, int function)
{
    sl_lexer *lexer = &parser->lexer;
    sl_lexer_advance(lexer);
    const sl_token path = lexer->token;
    if (path.kind != SL_TOKEN_STRING || path.length == 2) {
        sl_unexpected(lexer, "a certificate's file name in double quotes");
        return NULL;
    }
    sl_lexer_advance(lexer);
    if (!sl_expect(lexer, ")"))
        return NULL;
    return sl_sources_mention(&parser->file->sources, parser->file->pool, function, path.start + 1,
                              path.length - 2);
}

sl_expr sl_parse_word(sl_parser *parser)
{
    sl_lexer *lexer = &parser->lexer;
    const sl_token name = lexer->token;
    sl_lexer_advance(lexer);
    const int variable = sl_find_variable(parser, &name), builtin = find_builtin(&name);
    const sl_item *let = sl_find_item(parser, &parser->lets, &name);

    /* theta and length are good names for variables too, so the quotes decide. */
    const int quantity =
        sl_token_is(&lexer->token, "(") ? sl_quantity_function(name.start, name.length) : -1;
    if (quantity >= 0 &&
        ((variable < 0 && let == NULL) || sl_token_after(&lexer->token).kind == SL_TOKEN_STRING))
        return parse_quantity(parser, quantity);
    if (variable >= 0)
        return sl_variable(parser->file->pool, variable);
    if (let != NULL)
        return parse_let_call(parser, &name, let);
    if (builtin >= 0)
        return (builtin >= DIFF ? parse_calculus : parse_plain_call)(parser, &name, builtin);
    if (lexer->blamed == NULL)
        parser->file->unknown_name = sl_copy_text(name.start, name.length);
    sl_blame(lexer, name.start, "unknown name '%.*s'", name.length < 40 ? (int)name.length : 40,
             name.start);
    return NULL;
}
