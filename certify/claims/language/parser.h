/* What the parts of the parser share. Private to this folder.
 *
 * Only the first fault is kept. The statement then seems to end, so no caller need test for one. */
#ifndef SL_CLAIMS_PARSER_H
#define SL_CLAIMS_PARSER_H

#include "certify/claims/expressions/rewrite.h"
#include "certify/claims/language/theory.h"

/* A function of the first variables. */
typedef struct sl_let {
    sl_token name;
    int parameter_count;
    sl_expr body;
    struct sl_let *same_bucket;
} sl_let;

typedef struct {
    sl_theory *theory; /* NULL in the definition of a built-in function */
    sl_pool *pool;
    sl_syntax_fault *fault;
    sl_token token;               /* the next to be taken */
    sl_token scope[SL_MAX_SCOPE]; /* the name of each variable in scope */
    int scope_size, nesting;
} sl_parser;

/* ---- parser.c */

/* Records a fault, and returns the invalid expression. */
sl_expr sl_report(sl_parser *parser, sl_fault_kind kind, sl_token token, const char *format, ...)
    SL_PRINTF(4, 5);
#define sl_blame(parser, ...) sl_report(parser, SL_MISUSE, __VA_ARGS__)
#define sl_unexpected(parser, expected)                                                            \
    sl_report(parser, SL_UNEXPECTED_TOKEN, (parser)->token, expected)

/* Whether the count has reached the limit, which is a fault. */
bool sl_is_full(sl_parser *parser, int count, int limit, const char *of_what);

/* e. It is a fault at the token if e passed a limit, or could not be built. */
sl_expr sl_checked(sl_parser *parser, sl_expr e, sl_token token);

sl_token sl_take(sl_parser *parser);
bool sl_accept(sl_parser *parser, const char *text);
void sl_expect(sl_parser *parser, const char *text);

/* Looks ahead from a token to the comma or the closing bracket that ends its operand. */
sl_token sl_end_of_operand(sl_parser *parser, sl_token token);

/* It is a fault if the token may not name a variable or a let. */
void sl_check_name(sl_parser *parser, sl_token name);
void sl_push_variable(sl_parser *parser, sl_token name);

/* The innermost variable of this name, or -1; and the let, or NULL. */
int sl_find_variable(const sl_parser *parser, sl_token name);
const sl_let *sl_find_let(const sl_parser *parser, sl_token name);
void sl_enter_let(sl_theory *theory, sl_let let);

/* ---- arithmetic.c */

sl_expr sl_parse_expression(sl_parser *parser);

/* `last_place` may be NULL. */
sl_expr sl_parse_number(sl_parser *parser, sl_expr *last_place);

/* ---- calls.c */

/* What a word stands for: a variable, a let or a call. */
sl_expr sl_parse_word(sl_parser *parser);

/* An expression, or else -inf for the low end and inf for the high one. */
sl_expr sl_parse_end(sl_parser *parser, sl_side side);

/* ---- logic.c */

bool sl_is_connective(sl_token token);

/* An assertion, as an expression that is 1 where it holds and -1 where it does not. */
sl_expr sl_parse_truth(sl_parser *parser);
void sl_parse_comparisons(sl_parser *parser, sl_claim *claim);

/* ---- instances.c */

/* Adds each instance that has the choice's values before this variable. */
void sl_list_instances(sl_parser *parser, sl_claim *claim, sl_choice choice, int variable);

#endif
