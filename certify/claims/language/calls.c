/* What a word stands for: a variable, a let, or a call of a function. */
#include "certify/claims/language/parser.h"

#include "certify/claims/language/builtins.h"

/* Reads "(a, b, ...)", and returns how many there are. */
static int parse_arguments(sl_expr arguments[SL_MAX_PARAMETERS], sl_parser *parser, sl_token name,
                           int least, bool takes_more)
{
    int count = 0;
    sl_expect(parser, "(");
    do
        arguments[count++] = sl_parse_expression(parser);
    while (sl_accept(parser, ",") && !sl_is_full(parser, count, SL_MAX_PARAMETERS, "arguments"));
    sl_expect(parser, ")");
    if (count < least || (count > least && !takes_more))
        sl_blame(parser, name, "'%.*s' takes %s%d argument%s", (int)name.length, name.start,
                 takes_more ? "at least " : "", least, least == 1 ? "" : "s");
    return count;
}

/* A function is defined only where all its arguments are, so it carries those that it uses only in
 * a branch or a body, or not at all. */
static sl_expr call(sl_expr body, const sl_expr *values, int count)
{
    sl_expr e = sl_substitute_all(body, values, count);
    for (int i = 0; i < count; i++)
        if (values[i] != NULL && (body->needed & SL_BIT(i)) == 0)
            e = sl_add(e, sl_scale(values[i], 0, 1));
    return e;
}

static sl_expr apply(const sl_builtin *function, sl_pool *pool, sl_expr u, sl_expr v)
{
    if (function->definition == NULL)
        return sl_make(function->op, 0, u, v, NULL);
    sl_parser inner = {.pool = pool,
                       .fault = &(sl_syntax_fault){0},
                       .token = sl_token_at(function->definition),
                       .scope = {sl_token_at("u"), sl_token_at("v")},
                       .scope_size = 2};
    const size_t work = pool->work;
    sl_expr body = sl_parse_expression(&inner);
    pool->work = work; /* only the file's own text counts toward its limit */
    return call(body, (sl_expr[]){u, v}, 2);
}

static sl_expr parse_plain_call(sl_parser *parser, sl_token name, const sl_builtin *function)
{
    sl_expr arguments[SL_MAX_PARAMETERS] = {0};
    const int count =
        parse_arguments(arguments, parser, name, function->form == SL_CALL_UNARY ? 1 : 2,
                        function->form == SL_CALL_FOLDED);
    sl_expr e = apply(function, parser->pool, arguments[0], arguments[1]);
    for (int i = 2; i < count; i++)
        e = apply(function, parser->pool, e, arguments[i]);
    return e;
}

static sl_expr parse_if(sl_parser *parser)
{
    sl_expect(parser, "(");
    sl_expr truth = sl_parse_truth(parser);
    sl_expect(parser, ",");
    sl_expr where_true = sl_parse_expression(parser);
    sl_expect(parser, ",");
    sl_expr elsewhere = sl_parse_expression(parser);
    sl_expect(parser, ")");
    return sl_if(truth, where_true, elsewhere);
}

/* Reads "(f, x". The name x is looked up ahead, since f uses it. Unless it is a variable in scope
 * that the call leaves free, it gets a new number. */
static sl_expr parse_body(int *variable, sl_parser *parser, sl_token function, bool may_be_free)
{
    sl_expect(parser, "(");
    const sl_token comma = sl_end_of_operand(parser, parser->token), name = sl_token_after(comma);
    const int outer = parser->scope_size;
    *variable = outer;
    if (!sl_token_is(comma, ","))
        return sl_blame(parser, function, "'%.*s' takes a variable as its second argument",
                        (int)function.length, function.start);
    if (!may_be_free || sl_token_is(sl_token_after(name), ","))
        sl_push_variable(parser, name);
    else if (sl_find_variable(parser, name) >= 0)
        *variable = sl_find_variable(parser, name);
    else
        sl_blame(parser, name, "this is no variable here; diff(f, x, a) is the slope at x = a");
    sl_expr body = sl_parse_expression(parser);
    parser->scope_size = outer;
    sl_expect(parser, ",");
    sl_take(parser);
    return body;
}

static sl_expr parse_diff(sl_parser *parser, sl_token name)
{
    int variable;
    sl_expr body = parse_body(&variable, parser, name, true), values[SL_MAX_SCOPE + 1] = {0};
    if (variable == parser->scope_size) {
        sl_expect(parser, ",");
        values[variable] = sl_parse_expression(parser);
    }
    sl_expect(parser, ")");
    return call(sl_two_sided_derivative(body, variable), values, variable + 1);
}

sl_expr sl_parse_end(sl_parser *parser, sl_side side)
{
    const bool has_sign = sl_token_is(parser->token, side == SL_LOW ? "-" : "+");
    const sl_token word = has_sign ? sl_token_after(parser->token) : parser->token;
    if (!sl_token_is(word, "inf") || (side == SL_LOW && !has_sign) ||
        sl_find_variable(parser, word) >= 0 || sl_find_let(parser, word) != NULL)
        return sl_parse_expression(parser);
    parser->token = sl_token_after(word);
    return sl_infinity(parser->pool, side);
}

static sl_expr parse_binder(sl_parser *parser, sl_token name, const sl_builtin *function)
{
    int variable;
    sl_expr body = parse_body(&variable, parser, name, false), ends[2];
    for (sl_side side = SL_LOW; side <= SL_HIGH; side++) {
        sl_expect(parser, ",");
        ends[side] = sl_parse_end(parser, side);
    }
    sl_expect(parser, ")");
    const bool is_endless = sl_is_infinite(ends[SL_LOW]) || sl_is_infinite(ends[SL_HIGH]);
    const sl_op op = function->op == SL_INTEGRAL && is_endless ? SL_IMPROPER : function->op;
    if (is_endless && op != SL_IMPROPER && op != SL_INFIMUM)
        return sl_blame(parser, name, "'%s' needs finite ends%s", function->name,
                        op == SL_MINIMUM ? "; infimum and supremum do not" : "");
    sl_expr e = sl_make(op, variable, function->negates_body ? sl_neg(body) : body, ends[SL_LOW],
                        ends[SL_HIGH]);
    if (op == SL_ARGMIN && e->variables != 0)
        return sl_blame(parser, name,
                        "argmin may not depend on any other variable, nor may argmax");
    return function->negates_value ? sl_neg(e) : e;
}

static sl_expr parse_builtin(sl_parser *parser, sl_token name, const sl_builtin *function)
{
    switch (function->form) {
    case SL_CALL_CONSTANT:
        return apply(function, parser->pool, NULL, NULL);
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
    sl_expect(parser, "(");
    if (parser->token.kind != SL_TOKEN_STRING || parser->token.length == 2)
        return sl_unexpected(parser, "a certificate's file name in double quotes");
    const sl_token file = sl_take(parser);
    sl_expect(parser, ")");
    return sl_sources_mention(&parser->theory->sources, parser->pool, function, file);
}

sl_expr sl_parse_word(sl_parser *parser)
{
    const sl_token name = sl_take(parser);
    const int variable = sl_find_variable(parser, name), quantity = sl_quantity_function(name);
    const sl_builtin *builtin = sl_find_builtin(name);
    const sl_let *let = sl_find_let(parser, name);
    /* theta and length are good names for variables too, so the quotes decide. */
    if (quantity >= 0 && sl_token_is(parser->token, "(") &&
        ((variable < 0 && let == NULL) || sl_token_after(parser->token).kind == SL_TOKEN_STRING))
        return parse_quantity(parser, quantity);
    if (variable >= 0)
        return sl_variable(parser->pool, variable);
    if (let != NULL && let->parameter_count == 0)
        return let->body;
    if (let != NULL) {
        sl_expr arguments[SL_MAX_PARAMETERS] = {0};
        parse_arguments(arguments, parser, name, let->parameter_count, false);
        return call(let->body, arguments, let->parameter_count);
    }
    if (builtin != NULL && (!builtin->is_private || parser->theory == NULL))
        return parse_builtin(parser, name, builtin);
    return sl_report(parser, SL_UNKNOWN_NAME, name, "unknown name");
}
