/* What the parsers of statements and of expressions share. Private to certify/claims. */
#ifndef SL_CLAIMS_PARSER_H
#define SL_CLAIMS_PARSER_H

#include "certify/claims/language/file.h"
#include "certify/claims/language/lexer.h"

enum { SL_NAME_SLOTS = 3 * SL_MAX_STATEMENTS + 11 };

/* A hash table of items by name: 0, or an item's index plus 1. */
typedef struct {
    uint16_t slots[SL_NAME_SLOTS];
} sl_names;

typedef struct {
    sl_lexer lexer;
    sl_claim_file *file;
    sl_names lets, claims;
    sl_token scope[SL_MAX_SCOPE]; /* the name of each variable in scope */
    int scope_size, nesting;
} sl_parser;

/* names.c */

/* The item of this name in one of the parser's tables, or NULL. */
const sl_item *sl_find_item(const sl_parser *parser, const sl_names *table, const sl_token *name);

/* Enters the file's last item under its name, which must be new. */
void sl_enter_item(const sl_parser *parser, sl_names *table);

/* The innermost variable of this name, or -1. */
int sl_find_variable(const sl_parser *parser, const sl_token *name);

/* Whether the token may name a variable or a let; an error if not. */
bool sl_check_name(sl_parser *parser, const sl_token *name);

bool sl_push_variable(sl_parser *parser, const sl_token *name);

/* functions.c */

/* Whether it is a function that a file may not define again. */
bool sl_is_reserved(const sl_token *name);

/* What a word stands for: a variable, a let or a call. NULL on an error. */
sl_expr sl_parse_word(sl_parser *parser);

/* An expression, or else -inf for the low end and inf for the high one. NULL on an error. */
sl_expr sl_parse_end(sl_parser *parser, sl_side side);

/* logic.c */

bool sl_is_connective(const sl_token *token);

/* An assertion, as an expression that is 1 where it holds and -1 where it does not. */
sl_expr sl_parse_truth(sl_parser *parser);

/* Fills in the claim's comparisons. */
bool sl_parse_comparisons(sl_parser *parser, sl_item *item);

/* instances.c */

/* Fills in the instances of a claim that is otherwise read. An error is at `where`. */
bool sl_list_instances(sl_parser *parser, sl_item *item, const char *where);

/* parse_expression.c */

/* NULL on an error. */
sl_expr sl_parse_expression(sl_parser *parser);

/* e, unless it passed a limit: that is an error at `where`. Takes NULL. */
sl_expr sl_checked(sl_parser *parser, sl_expr e, const char *where);

/* The number at the lexer. `last_place` may be NULL. */
sl_expr sl_parse_number(sl_parser *parser, sl_expr *last_place);

#endif
