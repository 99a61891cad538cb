#include "certify/claims/language/builtins.h"

#include "certify/claims/expressions/rewrite.h"

static sl_expr one_over(sl_expr x)
{
    return sl_div(sl_ratio(x->pool, 1, 1), x);
}

static sl_expr times_pi(sl_expr x)
{
    return sl_mul(x, sl_pi(x->pool));
}

static sl_expr tangent(sl_expr x)
{
    sl_expr sine = sl_apply(SL_SIN, x);
    return sl_div(sine, sl_apply(SL_COS, x));
}

static sl_expr cotangent(sl_expr x)
{
    sl_expr cosine = sl_apply(SL_COS, x);
    return sl_div(cosine, sl_apply(SL_SIN, x));
}

static sl_expr secant(sl_expr x)
{
    return one_over(sl_apply(SL_COS, x));
}

static sl_expr cosecant(sl_expr x)
{
    return one_over(sl_apply(SL_SIN, x));
}

static sl_expr arc_cosine(sl_expr x)
{
    sl_expr right_angle = sl_scale(sl_pi(x->pool), 1, 2);
    return sl_sub(right_angle, sl_apply(SL_ASIN, x));
}

static sl_expr hyperbolic_sine(sl_expr x)
{
    sl_expr growth = sl_apply(SL_EXP, x);
    return sl_scale(sl_sub(growth, sl_apply(SL_EXP, sl_neg(x))), 1, 2);
}

static sl_expr hyperbolic_cosine(sl_expr x)
{
    sl_expr growth = sl_apply(SL_EXP, x);
    return sl_scale(sl_add(growth, sl_apply(SL_EXP, sl_neg(x))), 1, 2);
}

/* 1 - 2/(exp(2x) + 1) */
static sl_expr hyperbolic_tangent(sl_expr x)
{
    return sl_plus(sl_scale(one_over(sl_plus(sl_apply(SL_EXP, sl_scale(x, 2, 1)), 1)), -2, 1), 1);
}

/* log((1 + x)/(1 - x))/2 */
static sl_expr area_tangent(sl_expr x)
{
    sl_expr above = sl_plus(x, 1);
    return sl_scale(sl_apply(SL_LOG, sl_div(above, sl_plus(sl_neg(x), 1))), 1, 2);
}

/* With r = sqrt(x^2 + y^2) it is 2*atan(y/(r + x)), but pi where r + x = 0. It needs r > 0. */
static sl_expr angle_of(sl_expr y, sl_expr x)
{
    sl_expr square = sl_power(x, 2);
    square = sl_add(square, sl_power(y, 2));
    sl_expr reach = sl_add(x, sl_sqrt(square));
    sl_expr off_cut = sl_scale(sl_apply(SL_ATAN, sl_div(y, reach)), 2, 1), on_cut = sl_pi(x->pool);
    sl_expr angle = sl_if(sl_neg(reach), on_cut, off_cut);
    return sl_make(SL_GUARD, 0, angle, one_over(square), NULL);
}

/* The w >= -1 with w*exp(w) = z, for z >= -1/e. It is at most log(1 + z), since w*exp(w) >= exp(w)
 * - 1. */
static sl_expr lambert_w(sl_expr z)
{
    const int index = sl_unused_variable(z->variables);
    sl_expr w = sl_variable(z->pool, index), high = sl_apply(SL_LOG, sl_plus(z, 2));
    sl_expr excess = sl_sub(sl_mul(w, sl_apply(SL_EXP, w)), z);
    sl_expr low = sl_ratio(z->pool, -1, 1), zero = sl_make(SL_ZERO_OF, index, excess, low, high);
    return sl_make(SL_GUARD, 0, zero, sl_sqrt(sl_add(z, sl_apply(SL_EXP, low))), NULL);
}

static const sl_builtin builtins[] = {
    {"pi", SL_CALL_CONSTANT, .unary = times_pi, .is_reserved = true},
    {"sin", SL_CALL_UNARY, SL_SIN, .is_reserved = true},
    {"cos", SL_CALL_UNARY, SL_COS, .is_reserved = true},
    {"tan", SL_CALL_UNARY, .unary = tangent, .is_reserved = true},
    {"sec", SL_CALL_UNARY, .unary = secant, .is_reserved = true},
    {"asin", SL_CALL_UNARY, SL_ASIN, .is_reserved = true},
    {"acos", SL_CALL_UNARY, .unary = arc_cosine, .is_reserved = true},
    {"atan", SL_CALL_UNARY, SL_ATAN, .is_reserved = true},
    {"atanh", SL_CALL_UNARY, .unary = area_tangent, .is_reserved = true},
    {"sqrt", SL_CALL_UNARY, .unary = sl_sqrt, .is_reserved = true},
    {"exp", SL_CALL_UNARY, SL_EXP, .is_reserved = true},
    {"log", SL_CALL_UNARY, SL_LOG, .is_reserved = true},
    {"abs", SL_CALL_UNARY, .unary = sl_abs, .is_reserved = true},
    {"min", SL_CALL_FOLDED, .binary = sl_min, .is_reserved = true},
    {"max", SL_CALL_FOLDED, .binary = sl_max, .is_reserved = true},
    {"diff", SL_CALL_DIFF, .is_reserved = true},
    {"integral", SL_CALL_BINDER, SL_INTEGRAL, .is_reserved = true},
    {"minimum", SL_CALL_BINDER, SL_MINIMUM, .is_reserved = true},
    {"argmin", SL_CALL_BINDER, SL_ARGMIN, .is_reserved = true},

    {"e", SL_CALL_CONSTANT, .op = SL_EXP},
    {"ln", SL_CALL_UNARY, .op = SL_LOG},
    {"cot", SL_CALL_UNARY, .unary = cotangent},
    {"csc", SL_CALL_UNARY, .unary = cosecant},
    {"sinh", SL_CALL_UNARY, .unary = hyperbolic_sine},
    {"cosh", SL_CALL_UNARY, .unary = hyperbolic_cosine},
    {"tanh", SL_CALL_UNARY, .unary = hyperbolic_tangent},
    {"arcsin", SL_CALL_UNARY, .op = SL_ASIN},
    {"arccos", SL_CALL_UNARY, .unary = arc_cosine},
    {"arctan", SL_CALL_UNARY, .op = SL_ATAN},
    {"lambertw", SL_CALL_UNARY, .unary = lambert_w},
    {"atan2", SL_CALL_BINARY, .binary = angle_of},
    {"if", SL_CALL_IF, .op = SL_IF},
    {"maximum", SL_CALL_BINDER, SL_MINIMUM, .negates_body = true, .negates_value = true},
    {"argmax", SL_CALL_BINDER, SL_ARGMIN, .negates_body = true},
    {"infimum", SL_CALL_BINDER, .op = SL_INFIMUM},
    {"supremum", SL_CALL_BINDER, SL_INFIMUM, .negates_body = true, .negates_value = true},
    {"root", SL_CALL_BINDER, .op = SL_ZERO_OF},
    {"sum", SL_CALL_BINDER, .op = SL_SUM},
    {"product", SL_CALL_BINDER, .op = SL_PRODUCT},
};

const sl_builtin *sl_builtin_at(size_t index)
{
    return index < sizeof builtins / sizeof *builtins ? &builtins[index] : NULL;
}
