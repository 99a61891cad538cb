/* The rules of differentiation. Where a function is not smooth, its rule divides by zero. */
#include "certify/claims/expressions/rewrite.h"

typedef struct {
    int variable;
    bool is_two_sided;
} direction;

static sl_visitor derive;

static sl_expr derivative(sl_expr e, int variable, bool is_two_sided)
{
    return sl_walk_over(e, UINT64_MAX, derive, &(direction){variable, is_two_sided});
}

/* A part that does not vary adds nothing, however it enters. */
static sl_expr times(sl_expr slope, sl_expr factor)
{
    return sl_is_integer(slope, 0) ? slope : sl_mul(slope, factor);
}

static sl_expr over(sl_expr slope, sl_expr divisor)
{
    return sl_is_integer(slope, 0) ? slope : sl_div(slope, divisor);
}

/* What one end of an integral adds. If it moves, it may take the body past the range. */
static sl_expr of_end(sl_expr e, sl_expr end, sl_expr d_end, const direction *by)
{
    sl_expr body = e->a;
    if (by->is_two_sided && (body->ops & SL_PARTIAL_OPS) != 0 && !sl_is_integer(d_end, 0))
        body = sl_guard(body, derivative(body, e->index, true));
    return times(d_end, sl_substitute(body, e->index, end));
}

/* Leibniz's rule: f(c)*c' - f(b)*b', and the integral of f'. */
static sl_expr of_integral(sl_walk *walk, sl_expr e, sl_expr db, sl_expr dc)
{
    const direction *by = walk->context;
    sl_expr at_high = of_end(e, e->c, dc, by), ends = sl_sub(at_high, of_end(e, e->b, db, by));
    if (!sl_depends(e->a, by->variable))
        return ends;
    return sl_add(ends, sl_make(SL_INTEGRAL, e->index, sl_visit(walk, e->a), e->b, e->c));
}

/* With f(r, p) = 0, r' = -f_p/f_r. For r to exist on both sides of p, it must be strictly inside
 * its range, and f must be smooth on all of that. */
static sl_expr of_zero(sl_walk *walk, sl_expr e, sl_expr db, sl_expr dc)
{
    const direction *by = walk->context;
    sl_expr along = sl_visit(walk, e->a), across = derivative(e->a, e->index, by->is_two_sided);
    sl_expr slope = sl_substitute(sl_div(sl_neg(along), across), e->index, e);
    if (!by->is_two_sided)
        return slope;
    sl_expr above = sl_sub(e, e->b), inside = sl_apply(SL_LOG, sl_mul(above, sl_sub(e->c, e)));
    sl_expr smooth = sl_make(SL_INTEGRAL, e->index, sl_guard(along, across), e->b, e->c);
    sl_expr needed = sl_add(inside, smooth);
    /* As a first operand, what is needed refutes nothing where it fails. */
    return sl_guard(slope, sl_guard(sl_add(needed, sl_guard(db, dc)), e));
}

static sl_expr of_binder(sl_walk *walk, sl_expr e, int variable)
{
    sl_expr db = sl_visit(walk, e->b), dc = sl_visit(walk, e->c);
    if (e->op == SL_SUM && !sl_depends(e->b, variable) && !sl_depends(e->c, variable))
        return sl_make(SL_SUM, e->index, sl_visit(walk, e->a), e->b, e->c);
    /* A jump in an end counts too: it may take the range to another zero. */
    if (sl_may_jump(e, variable) || (e->op != SL_INTEGRAL && e->op != SL_ZERO_OF))
        return e->pool->invalid;
    return e->op == SL_INTEGRAL ? of_integral(walk, e, db, dc) : of_zero(walk, e, db, dc);
}

/* max(a, b) = (a + b + |a - b|)/2 */
static sl_expr of_max(sl_expr e, sl_expr da, sl_expr db)
{
    sl_expr gap = sl_sub(e->a, e->b);
    sl_expr d_abs = times(sl_sub(da, db), sl_div(gap, sl_abs(gap)));
    return sl_scale(sl_add(sl_add(da, db), d_abs), 1, 2);
}

/* (a^b)' = a'*b*a^(b - 1) + b'*a^b*log(a) */
static sl_expr of_pow(sl_expr e, sl_expr da, sl_expr db)
{
    sl_expr lower = sl_make(SL_POW, SL_OPEN_POW, e->a, sl_plus(e->b, -1), NULL);
    sl_expr by_base = times(da, sl_mul(e->b, lower));
    return sl_add(by_base, times(db, sl_mul(e, sl_apply(SL_LOG, e->a))));
}

static sl_expr of_operation(sl_expr e, sl_expr da, sl_expr db)
{
    sl_expr a = e->a, by_b;
    switch (e->op) {
    case SL_ADD:
        return sl_add(da, db);
    case SL_MUL:
        by_b = times(db, a);
        return sl_add(times(da, e->b), by_b);
    case SL_DIV:
        return over(sl_sub(da, times(db, e)), e->b);
    case SL_MAX:
        return of_max(e, da, db);
    case SL_POW:
        return of_pow(e, da, db);
    case SL_POWER:
        return times(da, sl_scale(sl_power(a, e->index - 1), e->index, 1));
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
    default:
        return e->pool->invalid;
    }
}

/* An operand that the value ignores still limits where it is defined. */
static sl_expr ignoring(sl_walk *walk, sl_expr slope, sl_expr operand)
{
    const direction *by = walk->context;
    return by->is_two_sided ? sl_guard(slope, sl_visit(walk, operand)) : slope;
}

static sl_expr derive(sl_walk *walk, sl_expr e)
{
    const int variable = ((const direction *)walk->context)->variable;
    if (e->op == SL_INVALID)
        return e;
    if (!sl_depends(e, variable) || e->op == SL_VARIABLE)
        return sl_ratio(e->pool, sl_depends(e, variable), 1);
    if (sl_is_binder(e))
        return of_binder(walk, e, variable);
    if (e->op == SL_POWER && e->index == 0)
        return ignoring(walk, sl_ratio(e->pool, 0, 1), e->a);
    if (e->op == SL_GUARD)
        return ignoring(walk, sl_visit(walk, e->a), e->b);
    sl_expr da = sl_visit(walk, e->a), db = sl_visit(walk, e->b), dc = sl_visit(walk, e->c);
    if (e->op != SL_IF)
        return of_operation(e, da, db);
    /* Where the condition moves, 0*(c'/c) keeps the formula off a jump, and off those of c. */
    sl_expr slope = sl_if(e->c, da, db);
    return sl_depends(e->c, variable) ? sl_add(slope, sl_scale(sl_div(dc, e->c), 0, 1)) : slope;
}

sl_expr sl_derivative(sl_expr e, int variable)
{
    return derivative(e, variable, false);
}

sl_expr sl_two_sided_derivative(sl_expr e, int variable)
{
    return sl_guard(derivative(e, variable, true), e);
}
