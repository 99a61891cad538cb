/* The functions of the language, each in terms of the few operations that the rules know. */
#ifndef SL_CLAIMS_BUILTINS_H
#define SL_CLAIMS_BUILTINS_H

#include "certify/claims/expressions/expr.h"
#include "certify/claims/language/lexer.h"

typedef enum {
    SL_CALL_CONSTANT,
    SL_CALL_UNARY,
    SL_CALL_BINARY,
    SL_CALL_FOLDED, /* of two or more arguments */
    SL_CALL_IF,
    SL_CALL_DIFF,
    SL_CALL_BINDER /* (f, x, a, b) */
} sl_call_form;

typedef struct {
    const char *name;
    sl_call_form form;
    const char *definition; /* in the language itself, for the arguments u and v */
    sl_op op;               /* if there is none */
    bool negates_body, negates_value;
    bool is_reserved; /* if not, a file may give the name another meaning */
    bool is_private;  /* to the definitions */
} sl_builtin;

/* The last has no name. */
extern const sl_builtin sl_builtins[];

const sl_builtin *sl_find_builtin(sl_token name);

#endif
