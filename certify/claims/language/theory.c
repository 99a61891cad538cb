/* The statements of a claim file. */
#include "certify/claims/language/theory.h"

#include "certify/claims/language/parser.h"
#include "certify/core/memory.h"

void sl_theory_init(sl_theory *theory, sl_pool *pool, const char *text)
{
    *theory = (sl_theory){pool, .unread = text};
    pool->quantity = sl_sources_evaluate;
    pool->context = &theory->sources;
}

void sl_theory_clear(sl_theory *theory)
{
    for (size_t i = 0; i < theory->claim_count; i++)
        sl_free(theory->claims[i].instances);
    sl_free(theory->claims);
    for (size_t i = 0; i < SL_LET_BUCKETS; i++) {
        for (sl_let *let = theory->lets[i], *next; let != NULL; let = next) {
            next = let->same_bucket;
            sl_free(let);
        }
    }
    sl_sources_clear(&theory->sources);
}

/* Whether the statement ends here, and has no fault. */
static bool finish(sl_parser *parser)
{
    if (parser->token.kind != SL_TOKEN_END)
        sl_unexpected(parser, "the end of the statement");
    if (parser->fault->kind != SL_NO_FAULT)
        return false;
    parser->theory->unread = parser->token.start;
    return true;
}

/* Passes over what has no part in the meaning. */
static void skip_to(sl_parser *parser, const char *text)
{
    while (parser->token.kind != SL_TOKEN_END &&
           (text == NULL || !sl_token_is(parser->token, text)))
        sl_take(parser);
}

static void declare(sl_parser *parser, sl_token name)
{
    if (sl_find_variable(parser, name) >= 0)
        sl_blame(parser, name, "this variable is named twice");
    sl_push_variable(parser, name);
}

static bool parse_let(sl_parser *parser)
{
    sl_let let = {.name = sl_take(parser)};
    sl_check_name(parser, let.name);
    if (sl_accept(parser, "(")) {
        do
            declare(parser, sl_take(parser));
        while (sl_accept(parser, ",") &&
               !sl_is_full(parser, parser->scope_size, SL_MAX_PARAMETERS, "parameters"));
        sl_expect(parser, ")");
    }
    sl_expect(parser, "=");
    let.parameter_count = parser->scope_size;
    let.body = sl_parse_expression(parser);
    if (!finish(parser))
        return false;
    sl_enter_let(parser->theory, let);
    return true;
}

/* a..b}, after its bracket */
static sl_range parse_whole_range(sl_parser *parser)
{
    sl_expr first = sl_parse_expression(parser);
    sl_expect(parser, "..");
    sl_expr last = sl_parse_expression(parser);
    sl_expect(parser, "}");
    return sl_closed_range(first, last);
}

static sl_range parse_real_range(sl_parser *parser)
{
    const sl_token start = parser->token;
    sl_range range = {.open[SL_LOW] = sl_accept(parser, "(")};
    if (!range.open[SL_LOW] && !sl_accept(parser, "["))
        sl_unexpected(parser, "'[', '(' or '{'");
    range.end[SL_LOW] = sl_parse_end(parser, SL_LOW);
    sl_expect(parser, ",");
    range.end[SL_HIGH] = sl_parse_end(parser, SL_HIGH);
    range.open[SL_HIGH] = sl_accept(parser, ")");
    if (!range.open[SL_HIGH] && !sl_accept(parser, "]"))
        sl_unexpected(parser, "']' or ')'");
    for (int side = SL_LOW; side <= SL_HIGH; side++)
        if (sl_is_infinite(range.end[side]) && !range.open[side])
            sl_blame(parser, start, "an infinite end needs a round bracket");
    return range;
}

static void parse_variable(sl_parser *parser, sl_claim *claim)
{
    sl_ranges *ranges = &claim->assertion.ranges;
    if (sl_is_full(parser, ranges->count, SL_MAX_QUANTIFIERS, "variables"))
        return;
    const int i = ranges->count++;
    claim->variables[i] = sl_take(parser);
    sl_check_name(parser, claim->variables[i]);
    sl_expect(parser, "in");
    claim->is_whole[i] = sl_accept(parser, "{");
    ranges->range[i] = claim->is_whole[i] ? parse_whole_range(parser) : parse_real_range(parser);
    declare(parser, claim->variables[i]);
}

static bool add_claim(sl_parser *parser, sl_claim *claim)
{
    sl_theory *theory = parser->theory;
    sl_list_instances(parser, claim, (sl_choice){{0}}, 0);
    if (!finish(parser)) {
        sl_free(claim->instances);
        return false;
    }
    theory->claims =
        sl_reserve(theory->claims, &theory->capacity, theory->claim_count + 1, sizeof(sl_claim));
    theory->claims[theory->claim_count++] = *claim;
    return true;
}

static bool parse_claim(sl_parser *parser)
{
    skip_to(parser, ":");
    sl_expect(parser, ":");
    sl_claim claim = {.start = parser->token.start};
    while (sl_accept(parser, "forall")) {
        do
            parse_variable(parser, &claim);
        while (sl_accept(parser, ","));
        sl_expect(parser, ":");
    }
    sl_parse_comparisons(parser, &claim);
    claim.end = parser->token.start;
    if (sl_accept(parser, "by"))
        skip_to(parser, NULL);
    return add_claim(parser, &claim);
}

bool sl_theory_read_statement(sl_theory *theory, sl_syntax_fault *fault)
{
    sl_parser parser = {theory, theory->pool, fault, .token = sl_token_at(theory->unread)};
    if (sl_accept(&parser, "let"))
        return parse_let(&parser);
    if (sl_accept(&parser, "claim") || sl_accept(&parser, "erratum"))
        return parse_claim(&parser);
    skip_to(&parser, NULL);
    return finish(&parser);
}

bool sl_theory_read_expression(sl_theory *theory, sl_syntax_fault *fault)
{
    sl_parser parser = {theory, theory->pool, fault, .token = sl_token_at(theory->unread)};
    sl_claim claim = {.assertion.count = 1, .start = parser.token.start};
    claim.assertion.comparisons[0].left = sl_parse_expression(&parser);
    claim.end = parser.token.start;
    parser.token = sl_token_at(claim.end);
    if (parser.token.kind != SL_TOKEN_END)
        sl_unexpected(&parser, "the end of the expression");
    return add_claim(&parser, &claim);
}
