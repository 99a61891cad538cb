/* The functions of the language, each in terms of the few operations that the rules know. */
#ifndef SL_CLAIMS_BUILTINS_H
#define SL_CLAIMS_BUILTINS_H

#include "certify/claims/expressions/expr.h"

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
    sl_op op;                  /* for a binder; or a function that is an operation */
    sl_expr (*unary)(sl_expr); /* or else this; a constant is its value at 1 */
    sl_expr (*binary)(sl_expr, sl_expr);
    bool negates_body, negates_value; /* how a binder is made from its `op` */
    bool is_reserved;                 /* if not, a file may give the name another meaning */
} sl_builtin;

/* From 0; NULL after the last. */
const sl_builtin *sl_builtin_at(size_t index);

#endif
