/* What a word stands for: a variable, a let, or a call of a function. */
#include "certify/claims/language/parser.h"

#include "certify/claims/expressions/rewrite.h"
#include "certify/claims/language/builtins.h"
#include "certify/core/memory.h"

static const sl_builtin *find_builtin(const sl_token *name)
{
    size_t i = 0;
    while (sl_builtin_at(i) != NULL && !sl_token_is(name, sl_builtin_at(i)->name))
        i++;
    return sl_builtin_at(i);
}

bool sl_is_reserved(const sl_token *name)
{
    const sl_builtin *builtin = find_builtin(name);
    return builtin != NULL && builtin->is_reserved;
}

static sl_expr apply_unary(const sl_builtin *function, sl_expr x)
{
    return function->unary != NULL ? function->unary(x) : sl_apply(function->op, x);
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

/* The variables that e evaluates in any case: outside all branches and bodies. */
static uint64_t always_used(sl_expr e)
{
    sl_exprs list = {0};
    sl_collect(&list, e, SL_BIT(SL_VARIABLE));
    uint64_t used = 0;
    for (size_t i = 0; i < list.count; i++)
        used |= list.items[i]->variables;
    sl_free(list.items);
    return used;
}

/* A function is defined only where all its arguments are, so it carries those that it may ignore.
 */
static sl_expr call(sl_expr body, const sl_expr *values, int count)
{
    sl_expr e = sl_substitute_all(body, values, count);
    const uint64_t used = always_used(body);
    for (int i = 0; i < count; i++)
        if (values[i] != NULL && (used & SL_BIT(i)) == 0)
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

static sl_expr parse_plain_call(sl_parser *parser, const sl_token *name, const sl_builtin *function)
{
    sl_expr arguments[SL_MAX_PARAMETERS];
    const int least = function->form == SL_CALL_UNARY ? 1 : 2;
    const int count = parse_arguments(arguments, parser, name, least,
                                      function->form == SL_CALL_FOLDED ? SL_MAX_PARAMETERS : least);
    if (count == 0)
        return NULL;
    sl_expr e = count == 1 ? apply_unary(function, arguments[0]) : arguments[0];
    for (int i = 1; i < count; i++)
        e = function->binary(e, arguments[i]);
    return e;
}

static sl_expr parse_if(sl_parser *parser)
{
    sl_lexer *lexer = &parser->lexer;
    sl_expr truth = sl_expect(lexer, "(") ? sl_parse_truth(parser) : NULL, branches[2];
    for (int i = 0; i < 2; i++)
        if (truth == NULL || !sl_expect(lexer, ",") ||
            (branches[i] = sl_parse_expression(parser)) == NULL)
            return NULL;
    return sl_expect(lexer, ")") ? sl_if(truth, branches[0], branches[1]) : NULL;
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

static sl_expr parse_diff(sl_parser *parser, const sl_token *name)
{
    sl_lexer *lexer = &parser->lexer;
    int variable = 0;
    sl_expr body = sl_expect(lexer, "(") ? parse_body(&variable, parser, name, true) : NULL;
    if (body == NULL)
        return NULL;
    sl_expr values[SL_MAX_SCOPE] = {0};
    if (variable == parser->scope_size &&
        (!sl_expect(lexer, ",") || (values[variable] = sl_parse_expression(parser)) == NULL))
        return NULL;
    return sl_expect(lexer, ")")
               ? call(sl_two_sided_derivative(body, variable), values, variable + 1)
               : NULL;
}

static bool is_infinity(const sl_parser *parser, const sl_token *token)
{
    return sl_token_is(token, "inf") && sl_find_variable(parser, token) < 0 &&
           sl_find_item(parser, &parser->lets, token) == NULL;
}

sl_expr sl_parse_end(sl_parser *parser, sl_side side)
{
    sl_lexer *lexer = &parser->lexer;
    const bool has_sign = sl_token_is(&lexer->token, side == SL_LOW ? "-" : "+");
    const sl_token word = has_sign ? sl_token_after(&lexer->token) : lexer->token;
    if (!is_infinity(parser, &word) || (side == SL_LOW && !has_sign))
        return sl_parse_expression(parser);
    lexer->token = word;
    sl_lexer_advance(lexer);
    return sl_infinity(parser->file->pool, side);
}

static sl_expr parse_binder(sl_parser *parser, const sl_token *name, const sl_builtin *function)
{
    sl_lexer *lexer = &parser->lexer;
    int variable = 0;
    sl_expr body = sl_expect(lexer, "(") ? parse_body(&variable, parser, name, false) : NULL,
            ends[2];
    sl_op op = function->op;
    for (sl_side side = SL_LOW; side <= SL_HIGH; side++) {
        const char *where = lexer->token.start;
        if (body == NULL || !sl_expect(lexer, ",") ||
            (ends[side] = sl_parse_end(parser, side)) == NULL)
            return NULL;
        if (sl_is_infinite(ends[side]) && op == SL_INTEGRAL)
            op = SL_IMPROPER;
        if (sl_is_infinite(ends[side]) && op != SL_IMPROPER && op != SL_INFIMUM) {
            sl_blame(lexer, where, "'%s' needs finite ends%s", function->name,
                     op == SL_MINIMUM ? "; infimum and supremum do not" : "");
            return NULL;
        }
    }
    if (!sl_expect(lexer, ")"))
        return NULL;
    sl_expr e = sl_make(op, variable, function->negates_body ? sl_neg(body) : body, ends[SL_LOW],
                        ends[SL_HIGH]);
    return function->negates_value ? sl_neg(e) : e;
}

static sl_expr parse_builtin(sl_parser *parser, const sl_token *name, const sl_builtin *function)
{
    switch (function->form) {
    case SL_CALL_CONSTANT:
        return apply_unary(function, sl_ratio(parser->file->pool, 1, 1));
    case SL_CALL_IF:
        return parse_if(parser);
    case SL_CALL_DIFF:
        return parse_diff(parser, name);
    case SL_CALL_BINDER:
        return parse_binder(parser, name, function);
    default:
        return parse_plain_call(parser, name, function);
    }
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
    const int variable = sl_find_variable(parser, &name);
    const sl_builtin *builtin = find_builtin(&name);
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
    if (builtin != NULL)
        return parse_builtin(parser, &name, builtin);
    if (lexer->blamed == NULL)
        parser->file->unknown_name = sl_copy_text(name.start, name.length);
    sl_blame(lexer, name.start, "unknown name '%.*s'", name.length < 40 ? (int)name.length : 40,
             name.start);
    return NULL;
}
