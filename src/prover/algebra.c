#include "src/prover/algebra.h"

#include "certify/claims/expressions/map.h"
#include "certify/core/memory.h"

enum { LARGEST_POWER = 64 };

/* A numerator over powers of the shared divisors. */
typedef struct {
    sl_expr numerator;
    int powers[SL_MAX_DIVISORS];
} part;

/* The numerator of x, once x is brought over the larger denominator `powers`. */
static sl_expr expand(const sl_fraction *shared, const part *x, const int *powers)
{
    sl_expr numerator = x->numerator;
    for (int i = 0; i < shared->count; i++)
        if (powers[i] > x->powers[i])
            numerator = sl_mul(numerator, sl_power(shared->divisors[i], powers[i] - x->powers[i]));
    return numerator;
}

static void divide(part *x, sl_fraction *shared, sl_expr divisor, int power)
{
    int i = 0;
    while (i < shared->count && shared->divisors[i] != divisor)
        i++;
    if (divisor->variables == 0) {
        x->numerator = sl_div(x->numerator, sl_power(divisor, power));
    } else if (i == SL_MAX_DIVISORS || power > LARGEST_POWER || divisor->terms > 100000) {
        x->numerator = divisor->pool->invalid;
    } else if (divisor->op == SL_MUL) {
        divide(x, shared, divisor->a, power);
        divide(x, shared, divisor->b, power);
    } else if (divisor->op == SL_POWER && divisor->index > 0) {
        divide(x, shared, divisor->a, power * divisor->index);
    } else {
        shared->count += i == shared->count;
        shared->divisors[i] = divisor;
        x->powers[i] += power;
    }
}

static void join(part *x, sl_fraction *shared, sl_expr e, const part *a, const part *b)
{
    for (int i = 0; i < SL_MAX_DIVISORS; i++)
        x->powers[i] = e->op == SL_POWER ? a->powers[i] * e->index
                       : e->op == SL_MUL ? a->powers[i] + b->powers[i]
                                         : FLINT_MAX(a->powers[i], b->powers[i]);
    if (e->op == SL_POWER) {
        x->numerator = sl_power(a->numerator, e->index);
    } else if (e->op == SL_MUL) {
        x->numerator = sl_mul(a->numerator, b->numerator);
    } else if (e->op == SL_ADD) {
        sl_expr first = expand(shared, a, x->powers);
        x->numerator = sl_add(first, expand(shared, b, x->powers));
    } else {
        x->numerator = expand(shared, a, x->powers);
        for (int i = 0; i < SL_MAX_DIVISORS; i++)
            x->powers[i] -= b->powers[i];
        divide(x, shared, b->numerator, 1);
    }
}

static const part *as_fraction(sl_fraction *shared, sl_expr e, sl_map *done)
{
    part *x = sl_map_get(done, e);
    if (x != NULL)
        return x;
    x = sl_map_put(done, e, sl_allocate(1, sizeof(part)));
    x->numerator = e;
    if (e->variables != 0 &&
        (e->op == SL_ADD || e->op == SL_MUL || e->op == SL_DIV || e->op == SL_POWER)) {
        const part *a = as_fraction(shared, e->a, done);
        join(x, shared, e, a, e->b != NULL ? as_fraction(shared, e->b, done) : a);
    }
    for (int i = 0; i < SL_MAX_DIVISORS; i++)
        if (x->powers[i] > LARGEST_POWER)
            *x = (part){.numerator = e->pool->invalid};
    return x;
}

void sl_common_denominator(sl_fraction *fraction, sl_expr e)
{
    sl_map done = {0};
    fraction->count = 0;
    const part *whole = as_fraction(fraction, e, &done);
    fraction->numerator = whole->numerator;
    for (int i = 0; i < SL_MAX_DIVISORS; i++)
        fraction->powers[i] = whole->powers[i];
    sl_map_clear(&done, sl_free);
}

static sl_expr product(sl_expr a, sl_expr b)
{
    if (sl_is_integer(a, 0))
        return a;
    return sl_is_integer(b, 0) ? b : sl_mul(a, b);
}

static sl_linear multiply(sl_linear x, sl_linear y, sl_expr unknown)
{
    sl_expr plain = product(x.plain, y.plain), cross = product(x.plain, y.factor);
    const bool is_surd = unknown->op == SL_ROOT && unknown->index == 2;
    sl_expr square = is_surd ? unknown->a : unknown->pool->invalid;
    plain = sl_add(plain, product(product(x.factor, y.factor), square));
    return (sl_linear){plain, sl_add(cross, product(x.factor, y.plain))};
}

static bool has_unknown(sl_linear x, sl_expr e)
{
    return e != NULL && (x.plain != e || !sl_is_integer(x.factor, 0));
}

static sl_linear operate(sl_expr e, sl_linear a, sl_linear b, sl_expr unknown)
{
    if (e->op == SL_ADD) {
        sl_expr plain = sl_add(a.plain, b.plain);
        return (sl_linear){plain, sl_add(a.factor, b.factor)};
    }
    if (e->op == SL_MUL)
        return multiply(a, b, unknown);
    if (e->op == SL_DIV && !has_unknown(b, e->b)) {
        sl_expr plain = sl_is_integer(a.plain, 0) ? a.plain : sl_div(a.plain, e->b);
        return (sl_linear){plain, sl_div(a.factor, e->b)};
    }
    if (e->op != SL_POWER || e->index == 0 || e->index > LARGEST_POWER)
        return (sl_linear){e->pool->invalid, e->pool->invalid};
    sl_linear x = a;
    for (int i = 1; i < e->index; i++)
        x = multiply(x, a, unknown);
    return x;
}

static sl_linear separate(sl_expr e, sl_expr unknown, sl_map *done)
{
    sl_expr zero = sl_ratio(unknown->pool, 0, 1);
    if (e == unknown)
        return (sl_linear){zero, sl_ratio(unknown->pool, 1, 1)};
    if (e == NULL || (e->ops & SL_BIT(unknown->op)) == 0 || sl_is_binder(e))
        return (sl_linear){e != NULL ? e : zero, zero};
    sl_linear *x = sl_map_get(done, e);
    if (x == NULL) {
        const sl_linear a = separate(e->a, unknown, done), b = separate(e->b, unknown, done);
        x = sl_map_put(done, e, sl_allocate(1, sizeof(sl_linear)));
        *x = has_unknown(a, e->a) || has_unknown(b, e->b) ? operate(e, a, b, unknown)
                                                          : (sl_linear){e, zero};
    }
    return *x;
}

sl_linear sl_separate(sl_expr e, sl_expr unknown)
{
    sl_map done = {0};
    const sl_linear x = separate(e, unknown, &done);
    sl_map_clear(&done, sl_free);
    return x;
}
