/* Comparisons, and what and, or and implies make of them. */
#include "certify/claims/language/parser.h"

#include "certify/claims/language/goals.h"

static bool parse_printed(sl_parser *parser, sl_comparison *comparison)
{
    sl_lexer *lexer = &parser->lexer;
    const bool negative = comparison->has_minus = sl_accept(lexer, "-");
    if (lexer->token.kind != SL_TOKEN_NUMBER)
        return sl_unexpected(lexer, "a decimal after '~'");
    sl_expr printed = sl_parse_number(parser, &comparison->last_place);
    if (printed != NULL)
        comparison->right =
            sl_checked(parser, negative ? sl_neg(printed) : printed, lexer->last_end);
    return comparison->right != NULL;
}

static bool accept_relation(sl_lexer *lexer, sl_relation *relation)
{
    for (*relation = SL_LESS; *relation <= SL_GREATER; ++*relation)
        if (sl_accept(lexer, sl_relation_symbol(*relation)))
            return true;
    *relation = SL_EQUAL;
    return false;
}

/* a < b <= c compares each operand with the next. A `~` ends the chain. */
static bool parse_chain(sl_parser *parser, sl_comparison *comparisons, int *count)
{
    sl_lexer *lexer = &parser->lexer;
    const int first = *count;
    for (sl_expr left = sl_parse_expression(parser); left != NULL;) {
        sl_comparison next = {.left = left};
        const bool printed = sl_accept(lexer, "~");
        if (!printed && !accept_relation(lexer, &next.relation))
            return *count > first || sl_unexpected(lexer, "one of < <= = >= > ~");
        if (*count == SL_MAX_COMPARISONS)
            return sl_past_limit(lexer, SL_MAX_COMPARISONS, "comparisons");
        if (printed ? !parse_printed(parser, &next)
                    : (next.right = sl_parse_expression(parser)) == NULL)
            return false;
        comparisons[(*count)++] = next;
        if (printed)
            return true;
        left = next.right;
    }
    return false;
}

bool sl_is_connective(const sl_token *token)
{
    return sl_token_is(token, "and") || sl_token_is(token, "or") || sl_token_is(token, "implies");
}

/* A bracket holds an assertion, and not an operand, if no operator or relation follows it. */
static bool starts_group(sl_parser *parser)
{
    sl_token token = parser->lexer.token;
    if (!sl_token_is(&token, "("))
        return false;
    sl_pool *pool = parser->file->pool;
    long depth = 0;
    do {
        pool->work += parser->nesting > 0; /* nested brackets are read again and again */
        depth += sl_token_is(&token, "(") - sl_token_is(&token, ")");
        token = sl_token_after(&token);
    } while (depth > 0 && token.kind != SL_TOKEN_END && pool->work <= pool->most_work);
    return depth == 0 &&
           (token.kind == SL_TOKEN_END || sl_is_connective(&token) || sl_token_is(&token, "by") ||
            sl_token_is(&token, ")") || sl_token_is(&token, ","));
}

static sl_expr truth_of_chain(sl_parser *parser)
{
    sl_comparison comparisons[SL_MAX_COMPARISONS];
    int count = 0;
    if (!parse_chain(parser, comparisons, &count))
        return NULL;
    sl_expr truth = sl_ratio(parser->file->pool, 1, 1), no = sl_neg(truth);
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
    if (parser->nesting >= SL_MAX_NESTING) {
        sl_past_limit(&parser->lexer, SL_MAX_NESTING, "nested brackets and connectives");
        return NULL;
    }
    parser->nesting++;
    sl_expr truth = parse_truth(parser, level);
    parser->nesting--;
    return truth;
}

/* Each connective looks at its second operand only where the first leaves the matter open. */
static sl_expr parse_truth(sl_parser *parser, binding level)
{
    static const char *const words[] = {[IMPLIES] = "implies", [OR] = "or", [AND] = "and"};
    sl_lexer *lexer = &parser->lexer;
    if (level == GROUP && !starts_group(parser))
        return truth_of_chain(parser);
    if (level == GROUP) {
        sl_lexer_advance(lexer);
        sl_expr inside = parse_nested(parser, IMPLIES);
        return inside != NULL && sl_expect(lexer, ")") ? inside : NULL;
    }
    sl_expr first = parse_truth(parser, level + 1);
    if (first == NULL || !sl_accept(lexer, words[level]))
        return first;
    sl_expr second = parse_nested(parser, level), yes = sl_ratio(first->pool, 1, 1);
    if (second == NULL)
        return NULL;
    return level == OR ? sl_if(first, yes, second)
                       : sl_if(first, second, level == AND ? sl_neg(yes) : yes);
}

sl_expr sl_parse_truth(sl_parser *parser)
{
    const char *where = parser->lexer.token.start;
    return sl_checked(parser, parse_nested(parser, IMPLIES), where);
}

bool sl_parse_comparisons(sl_parser *parser, sl_item *item)
{
    sl_lexer *lexer = &parser->lexer;
    const sl_token start = lexer->token;
    do {
        item->is_logical = starts_group(parser);
        if (!item->is_logical && !parse_chain(parser, item->comparisons, &item->comparison_count))
            return false;
    } while (!item->is_logical && sl_accept(lexer, "and"));
    item->is_logical |= sl_is_connective(&lexer->token);
    if (!item->is_logical)
        return true;
    lexer->token = start;
    item->comparison_count = 1;
    item->comparisons[0] = (sl_comparison){
        sl_parse_truth(parser), sl_ratio(parser->file->pool, 0, 1), .relation = SL_GREATER};
    return item->comparisons[0].left != NULL;
}
