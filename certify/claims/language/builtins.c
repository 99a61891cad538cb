#include "certify/claims/language/builtins.h"

const sl_builtin sl_builtins[] = {
    {"pi", SL_CALL_CONSTANT, "pi", .is_reserved = true},
    {"sin", SL_CALL_UNARY, .op = SL_SIN, .is_reserved = true},
    {"cos", SL_CALL_UNARY, .op = SL_COS, .is_reserved = true},
    {"tan", SL_CALL_UNARY, "sin(u)/cos(u)", .is_reserved = true},
    {"sec", SL_CALL_UNARY, "1/cos(u)", .is_reserved = true},
    {"asin", SL_CALL_UNARY, .op = SL_ASIN, .is_reserved = true},
    {"acos", SL_CALL_UNARY, "pi/2 - asin(u)", .is_reserved = true},
    {"atan", SL_CALL_UNARY, .op = SL_ATAN, .is_reserved = true},
    {"atanh", SL_CALL_UNARY, "log((1 + u)/(1 - u))/2", .is_reserved = true},
    {"sqrt", SL_CALL_UNARY, "u^(1/2)", .is_reserved = true},
    {"exp", SL_CALL_UNARY, .op = SL_EXP, .is_reserved = true},
    {"log", SL_CALL_UNARY, .op = SL_LOG, .is_reserved = true},
    {"abs", SL_CALL_UNARY, "max(u, -u)", .is_reserved = true},
    {"min", SL_CALL_FOLDED, "-max(-u, -v)", .is_reserved = true},
    {"max", SL_CALL_FOLDED, .op = SL_MAX, .is_reserved = true},
    {"diff", SL_CALL_DIFF, .is_reserved = true},
    {"integral", SL_CALL_BINDER, .op = SL_INTEGRAL, .is_reserved = true},
    {"minimum", SL_CALL_BINDER, .op = SL_MINIMUM, .is_reserved = true},
    {"argmin", SL_CALL_BINDER, .op = SL_ARGMIN, .is_reserved = true},
    {"e", SL_CALL_CONSTANT, .definition = "exp(1)"},
    {"ln", SL_CALL_UNARY, .op = SL_LOG},
    {"cot", SL_CALL_UNARY, .definition = "cos(u)/sin(u)"},
    {"csc", SL_CALL_UNARY, .definition = "1/sin(u)"},
    {"sinh", SL_CALL_UNARY, .definition = "(exp(u) - exp(-u))/2"},
    {"cosh", SL_CALL_UNARY, .definition = "(exp(u) + exp(-u))/2"},
    {"tanh", SL_CALL_UNARY, .definition = "1 - 2/(exp(2*u) + 1)"},
    {"arcsin", SL_CALL_UNARY, .op = SL_ASIN},
    {"arccos", SL_CALL_UNARY, .definition = "acos(u)"},
    {"arctan", SL_CALL_UNARY, .op = SL_ATAN},
    /* The zero is below log(u + 2), since w*exp(w) >= exp(w) - 1. */
    {"lambertw", SL_CALL_UNARY,
     .definition = "guard(root(w*exp(w) - u, w, -1, log(u + 2)), sqrt(u + exp(-1)))"},
    /* The angle of the point (v, u), by the tangent of its half. */
    {"atan2", SL_CALL_BINARY,
     .definition = "guard(if(v + sqrt(v^2 + u^2) <= 0, pi, 2*atan(u/(v + sqrt(v^2 + u^2)))),"
                   "      1/(v^2 + u^2))"},
    {"guard", SL_CALL_BINARY, .op = SL_GUARD, .is_private = true},
    {"if", SL_CALL_IF, .op = SL_IF},
    {"maximum", SL_CALL_BINDER, .op = SL_MINIMUM, .negates_body = true, .negates_value = true},
    {"argmax", SL_CALL_BINDER, .op = SL_ARGMIN, .negates_body = true},
    {"infimum", SL_CALL_BINDER, .op = SL_INFIMUM},
    {"supremum", SL_CALL_BINDER, .op = SL_INFIMUM, .negates_body = true, .negates_value = true},
    {"root", SL_CALL_BINDER, .op = SL_ZERO_OF},
    {"sum", SL_CALL_BINDER, .op = SL_SUM},
    {"product", SL_CALL_BINDER, .op = SL_PRODUCT},
    {0}};

const sl_builtin *sl_find_builtin(sl_token name)
{
    for (const sl_builtin *builtin = sl_builtins; builtin->name != NULL; builtin++)
        if (sl_token_is(name, builtin->name))
            return builtin;
    return NULL;
}
