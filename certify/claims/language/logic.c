/* Comparisons, and what and, or and implies make of them. */
#include "certify/claims/language/parser.h"

static void parse_printed(sl_parser *parser, sl_comparison *c)
{
    c->has_minus = sl_accept(parser, "-");
    c->right = parser->token.kind == SL_TOKEN_NUMBER ? sl_parse_number(parser, &c->last_place)
                                                     : sl_unexpected(parser, "a decimal after '~'");
    if (c->has_minus)
        c->right = sl_checked(parser, sl_neg(c->right), parser->token);
}

static bool accept_relation(sl_parser *parser, sl_relation *relation)
{
    for (*relation = SL_LESS; *relation <= SL_GREATER; ++*relation)
        if (sl_accept(parser, sl_relation_symbol(*relation)))
            return true;
    *relation = SL_EQUAL;
    return false;
}

/* a < b <= c compares each operand with the next. A `~` ends the chain. */
static void parse_chain(sl_parser *parser, sl_comparison *comparisons, int *count)
{
    const int first = *count;
    sl_comparison c = {.left = sl_parse_expression(parser)};
    while (accept_relation(parser, &c.relation) &&
           !sl_is_full(parser, *count, SL_MAX_COMPARISONS, "comparisons")) {
        c.right = sl_parse_expression(parser);
        comparisons[(*count)++] = c;
        c.left = c.right;
    }
    if (sl_accept(parser, "~") && !sl_is_full(parser, *count, SL_MAX_COMPARISONS, "comparisons")) {
        parse_printed(parser, &c);
        comparisons[(*count)++] = c;
    }
    if (*count == first)
        sl_unexpected(parser, "one of < <= = >= > ~");
}

bool sl_is_connective(sl_token token)
{
    return sl_token_is(token, "and") || sl_token_is(token, "or") || sl_token_is(token, "implies");
}

/* A bracket holds an assertion, and not an operand, if no operator or relation follows it. */
static bool starts_group(sl_parser *parser)
{
    if (!sl_token_is(parser->token, "("))
        return false;
    const sl_token end = sl_end_of_operand(parser, sl_token_after(parser->token));
    const sl_token next = sl_token_after(end);
    return sl_token_is(end, ")") &&
           (next.kind == SL_TOKEN_END || sl_is_connective(next) || sl_token_is(next, "by") ||
            sl_token_is(next, ")") || sl_token_is(next, ","));
}

static sl_expr truth_of_chain(sl_parser *parser)
{
    sl_comparison comparisons[SL_MAX_COMPARISONS];
    int count = 0;
    parse_chain(parser, comparisons, &count);
    sl_expr truth = sl_ratio(parser->pool, 1, 1), no = sl_neg(truth);
    while (count-- > 0) {
        sl_condition goals[2];
        for (int i = sl_goals_of(goals, &comparisons[count], SL_EITHER_READING); i-- > 0;)
            truth = goals[i].signs == SL_POSITIVE ? sl_if(sl_neg(goals[i].f), no, truth)
                                                  : sl_if(goals[i].f, truth, no);
    }
    return truth;
}

/* From the loosest to the tightest. */
typedef enum { IMPLIES, OR, AND, GROUP } binding;

static sl_expr parse_truth(sl_parser *parser, binding level);

static sl_expr parse_nested(sl_parser *parser, binding level)
{
    if (sl_is_full(parser, parser->nesting, SL_MAX_NESTING, "nested brackets and connectives"))
        return parser->pool->invalid;
    parser->nesting++;
    sl_expr truth = parse_truth(parser, level);
    parser->nesting--;
    return truth;
}

/* Each connective looks at its second operand only where the first leaves the matter open. */
static sl_expr parse_truth(sl_parser *parser, binding level)
{
    static const char *const words[] = {[IMPLIES] = "implies", [OR] = "or", [AND] = "and"};
    if (level == GROUP && !starts_group(parser))
        return truth_of_chain(parser);
    if (level == GROUP) {
        sl_expect(parser, "(");
        sl_expr inside = parse_nested(parser, IMPLIES);
        sl_expect(parser, ")");
        return inside;
    }
    sl_expr first = parse_truth(parser, level + 1);
    if (!sl_accept(parser, words[level]))
        return first;
    sl_expr second = parse_nested(parser, level), yes = sl_ratio(first->pool, 1, 1);
    return level == OR ? sl_if(first, yes, second)
                       : sl_if(first, second, level == AND ? sl_neg(yes) : yes);
}

sl_expr sl_parse_truth(sl_parser *parser)
{
    const sl_token start = parser->token;
    return sl_checked(parser, parse_nested(parser, IMPLIES), start);
}

/* Chains that only `and` joins stay apart. Anything else is read again, as one truth. */
void sl_parse_comparisons(sl_parser *parser, sl_claim *claim)
{
    sl_assertion *assertion = &claim->assertion;
    const sl_token start = parser->token;
    do {
        claim->is_logical = starts_group(parser);
        if (!claim->is_logical)
            parse_chain(parser, assertion->comparisons, &assertion->count);
    } while (!claim->is_logical && sl_accept(parser, "and"));
    claim->is_logical |= sl_is_connective(parser->token);
    if (!claim->is_logical)
        return;
    parser->token = start;
    sl_expr truth = sl_parse_truth(parser), zero = sl_ratio(parser->pool, 0, 1);
    assertion->comparisons[0] = (sl_comparison){truth, zero, .relation = SL_GREATER};
    assertion->count = 1;
}
