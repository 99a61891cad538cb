/* The rules of differentiation. Where a function is not smooth, its rule divides by zero. */
#include "certify/claims/expressions/map.h"
#include "certify/claims/expressions/rewrite.h"

typedef enum { WITHIN_DOMAIN, TWO_SIDED } reach;

static sl_expr derivative(sl_expr e, int variable, reach kind);

/* A part that does not vary adds nothing, however it enters. */
static sl_expr times(sl_expr slope, sl_expr factor)
{
    return sl_is_integer(slope, 0) ? slope : sl_mul(slope, factor);
}

static sl_expr over(sl_expr slope, sl_expr divisor)
{
    return sl_is_integer(slope, 0) ? slope : sl_div(slope, divisor);
}

/* What one end adds. If it moves, it may take the body past the range. */
static sl_expr of_end(sl_expr e, sl_expr end, sl_expr d_end, reach kind)
{
    sl_expr body = e->a;
    if (kind == TWO_SIDED && (body->ops & SL_PARTIAL_OPS) != 0 && !sl_is_integer(d_end, 0))
        body = sl_make(SL_GUARD, 0, body, derivative(body, e->index, kind), NULL);
    return times(d_end, sl_substitute(body, e->index, end));
}

static sl_expr of_integral(sl_expr e, int variable, sl_expr d_from, sl_expr d_to, reach kind)
{
    sl_expr at_to = of_end(e, e->c, d_to, kind);
    sl_expr ends = sl_sub(at_to, of_end(e, e->b, d_from, kind));
    if (!sl_depends(e->a, variable))
        return ends;
    sl_expr slope = derivative(e->a, variable, kind);
    return sl_add(ends, sl_make(SL_INTEGRAL, e->index, slope, e->b, e->c));
}

/* max(a, b) = (a + b + |a - b|)/2 */
static sl_expr of_max(sl_expr e, sl_expr da, sl_expr db)
{
    sl_expr gap = sl_sub(e->a, e->b);
    sl_expr d_abs = times(sl_sub(da, db), sl_div(gap, sl_abs(gap)));
    return sl_scale(sl_add(sl_add(da, db), d_abs), 1, 2);
}

static sl_expr of_pow(sl_expr e, sl_expr da, sl_expr db)
{
    sl_expr lower = sl_make(SL_POW, SL_OPEN_POW, e->a, sl_plus(e->b, -1), NULL);
    sl_expr by_base = times(da, sl_mul(e->b, lower));
    return sl_add(by_base, times(db, sl_mul(e, sl_apply(SL_LOG, e->a))));
}

static sl_expr of_unary(sl_expr e, sl_expr da)
{
    sl_expr a = e->a;
    switch (e->op) {
    case SL_POWER:
        return e->index == 0 ? sl_ratio(e->pool, 0, 1)
                             : times(da, sl_scale(sl_power(a, e->index - 1), e->index, 1));
    case SL_ROOT:
        return over(sl_scale(da, 1, (ulong)e->index), sl_power(e, e->index - 1));
    case SL_SIN:
        return times(da, sl_apply(SL_COS, a));
    case SL_COS:
        return times(sl_neg(da), sl_apply(SL_SIN, a));
    case SL_ASIN:
        return over(da, sl_sqrt(sl_plus(sl_neg(sl_power(a, 2)), 1)));
    case SL_ATAN:
        return over(da, sl_plus(sl_power(a, 2), 1));
    case SL_EXP:
        return times(da, e);
    case SL_LOG:
        return over(da, a);
    case SL_GUARD:
        return da;
    default:
        return e->pool->invalid;
    }
}

static sl_expr of_binary(sl_expr e, sl_expr da, sl_expr db)
{
    switch (e->op) {
    case SL_ADD:
        return sl_add(da, db);
    case SL_MUL: {
        sl_expr second = times(db, e->a);
        return sl_add(times(da, e->b), second);
    }
    case SL_DIV:
        return over(sl_sub(da, times(db, e)), e->b);
    case SL_MAX:
        return of_max(e, da, db);
    case SL_POW:
        return of_pow(e, da, db);
    default:
        return e->pool->invalid;
    }
}

/* Where the condition moves, 0*(c'/c) keeps the formula off a jump, and off those of c itself. */
static sl_expr of_if(sl_expr e, int variable, sl_expr da, sl_expr db, sl_expr dc)
{
    sl_expr slope = sl_if(e->c, da, db);
    return sl_depends(e->c, variable) ? sl_add(slope, sl_scale(sl_div(dc, e->c), 0, 1)) : slope;
}

/* With f(r, p) = 0, r' = -f_p/f_r. For r to exist on both sides of p, it must be strictly inside
 * its range, and f must be smooth on all of that. */
static sl_expr of_zero(sl_expr e, int variable, sl_expr d_from, sl_expr d_to, reach kind)
{
    sl_expr along = derivative(e->a, variable, kind), across = derivative(e->a, e->index, kind);
    sl_expr slope = sl_substitute(sl_div(sl_neg(along), across), e->index, e);
    if (kind != TWO_SIDED)
        return slope;
    sl_expr above = sl_sub(e, e->b), inside = sl_apply(SL_LOG, sl_mul(above, sl_sub(e->c, e)));
    sl_expr smooth =
        sl_make(SL_INTEGRAL, e->index, sl_make(SL_GUARD, 0, along, across, NULL), e->b, e->c);
    sl_expr needed = sl_add(inside, smooth);
    needed = sl_add(needed, sl_make(SL_GUARD, 0, d_from, d_to, NULL));
    /* As a first operand, what is needed refutes nothing where it fails. */
    return sl_make(SL_GUARD, 0, slope, sl_make(SL_GUARD, 0, needed, e, NULL), NULL);
}

static sl_expr of_binder(sl_expr e, int variable, sl_expr d_from, sl_expr d_to, reach kind)
{
    if (e->op == SL_SUM && !sl_depends(e->b, variable) && !sl_depends(e->c, variable))
        return sl_make(SL_SUM, e->index, derivative(e->a, variable, kind), e->b, e->c);
    /* A jump in an end counts too: it may take the range to another zero. */
    if (sl_may_jump(e, SL_BIT(variable)))
        return e->pool->invalid;
    if (e->op == SL_INTEGRAL)
        return of_integral(e, variable, d_from, d_to, kind);
    return e->op == SL_ZERO_OF ? of_zero(e, variable, d_from, d_to, kind) : e->pool->invalid;
}

static sl_expr derive(sl_expr e, int variable, reach kind, sl_map *done)
{
    if (e == NULL || e->op == SL_INVALID)
        return e;
    if (!sl_depends(e, variable) || e->op == SL_VARIABLE)
        return sl_ratio(e->pool, sl_depends(e, variable), 1);
    sl_expr result = sl_map_get(done, e);
    if (result != NULL)
        return result;
    sl_expr da = sl_is_binder(e) ? NULL : derive(e->a, variable, kind, done);
    sl_expr db = e->op == SL_GUARD ? NULL : derive(e->b, variable, kind, done);
    sl_expr dc = derive(e->c, variable, kind, done);
    if (sl_is_binder(e))
        result = of_binder(e, variable, db, dc, kind);
    else if (e->op == SL_IF)
        result = of_if(e, variable, da, db, dc);
    else
        result = db == NULL ? of_unary(e, da) : of_binary(e, da, db);

    /* An operand that the value ignores still limits where e is defined. */
    sl_expr ignored = e->op == SL_GUARD ? e->b : e->op == SL_POWER && e->index == 0 ? e->a : NULL;
    if (kind == TWO_SIDED && ignored != NULL)
        result = sl_make(SL_GUARD, 0, result, derive(ignored, variable, kind, done), NULL);
    return sl_map_put(done, e, result);
}

static sl_expr derivative(sl_expr e, int variable, reach kind)
{
    sl_map done = {0};
    sl_expr result = derive(e, variable, kind, &done);
    sl_map_clear(&done, NULL);
    return result;
}

sl_expr sl_derivative(sl_expr e, int variable)
{
    return derivative(e, variable, WITHIN_DOMAIN);
}

sl_expr sl_two_sided_derivative(sl_expr e, int variable)
{
    return sl_make(SL_GUARD, 0, derivative(e, variable, TWO_SIDED), e, NULL);
}
