/* The walk over an expression. Each node keeps its ball until one of its variables changes. */
#include "certify/claims/enclosures/evaluate.h"

void sl_assign_complex(sl_pool *pool, int variable, const acb_t ball)
{
    if (acb_equal(&pool->values[variable], ball))
        return;
    acb_set(&pool->values[variable], ball);
    pool->assigned_at[variable] = ++pool->clock;
    pool->complex_variables &= ~SL_BIT(variable);
    pool->complex_variables |= acb_is_real(ball) ? 0 : SL_BIT(variable);
}

void sl_assign(sl_pool *pool, int variable, const arb_t ball)
{
    acb_t z;
    acb_init(z);
    acb_set_arb(z, ball);
    sl_assign_complex(pool, variable, z);
    acb_clear(z);
}

static bool is_cached(sl_expr e, slong prec)
{
    for (uint64_t rest = e->variables; rest != 0; rest &= rest - 1)
        if (e->pool->assigned_at[__builtin_ctzll(rest)] > e->evaluated_at)
            return false;
    return e->prec == prec;
}

static acb_srcptr value_of(sl_expr e, slong prec);

static void evaluate_operation(acb_t value, sl_expr e, slong prec)
{
    /* A binder in b assigns to its variable, and so may overwrite the ball that a's node keeps. */
    const bool needs_b = e->b != NULL && e->op != SL_GUARD;
    acb_srcptr a = value_of(e->a, prec);
    acb_t copy;
    acb_init(copy);
    if (needs_b && (e->b->ops & SL_BINDERS) != 0) {
        acb_set(copy, a);
        a = copy;
    }
    acb_srcptr b = needs_b && acb_is_finite(a) ? value_of(e->b, prec) : a;
    if (acb_is_finite(a) && acb_is_finite(b) && !(e->op == SL_DIV && acb_contains_zero(b)))
        sl_operate(value, e, a, b, prec);
    else
        acb_indeterminate(value);
    acb_clear(copy);
}

/* A real condition of no one sign gives the hull of the branches. A complex one may jump. */
static void evaluate_if(acb_t value, sl_expr e, slong prec)
{
    acb_srcptr c = value_of(e->c, prec);
    const bool takes_a = arb_is_nonnegative(acb_realref(c)),
               takes_b = arb_is_negative(acb_realref(c));
    if (!acb_is_finite(c) || (sl_is_complex(e->c) && !takes_a && !takes_b))
        return;
    acb_set(value, value_of(takes_b ? e->b : e->a, prec));
    acb_srcptr other = takes_a || takes_b ? value : value_of(e->b, prec);
    if (!acb_is_finite(value) || !acb_is_finite(other))
        acb_indeterminate(value);
    else if (!takes_a && !takes_b)
        acb_union(value, value, other, prec);
}

static void evaluate_binder(acb_t value, sl_expr e, slong prec)
{
    sl_pool *pool = e->pool;
    slong accuracy = prec;
    for (int i = 0; i < SL_VARIABLES; i++)
        if (sl_depends(e, i))
            accuracy = FLINT_MIN(accuracy, acb_rel_one_accuracy_bits(&pool->values[i]));
    const slong advised = pool->adviser->bits_for(e->op, e->binders, accuracy, prec);
    const slong bits = FLINT_MAX(FLINT_MIN(advised, prec), 2); /* Arb is wrong with fewer */
    acb_t outer;
    acb_init(outer);
    acb_set(outer, &pool->values[e->index]);
    if (e->op == SL_INTEGRAL)
        sl_integrate(value, e, bits, prec);
    else if (e->op == SL_ZERO_OF && sl_is_complex(e))
        sl_continue_zero(value, e, prec);
    else if ((e->op == SL_ZERO_OF || e->op == SL_MINIMUM || e->op == SL_ARGMIN) &&
             !sl_is_complex(e))
        sl_cover(acb_realref(value), e, bits);
    sl_assign_complex(pool, e->index, outer);
    acb_clear(outer);
}

/* These two may evaluate e itself on the way, so their result is put together apart. */
static void evaluate_apart(acb_t value, sl_expr e, slong prec)
{
    acb_t result;
    acb_init(result);
    acb_indeterminate(result);
    (e->op == SL_IF ? evaluate_if : evaluate_binder)(result, e, prec);
    acb_swap(value, result);
    acb_clear(result);
}

static void set_number(arb_t value, sl_expr e, slong prec)
{
    arb_t part;
    arb_init(part);
    arb_const_pi(value, prec);
    arb_set_fmpq(part, e->pis, prec);
    arb_mul(value, value, part, prec);
    arb_set_fmpq(part, e->offset, prec);
    arb_add(value, value, part, prec);
    arb_clear(part);
}

/* An improper integral has no ball, but once |I| <= r is proved, I is r*sin(asin(I/r)). */
static bool is_sine_of_unknown(sl_expr e)
{
    return e->op == SL_SIN && e->variables == 0 && (e->ops & SL_BIT(SL_IMPROPER)) != 0;
}

static acb_srcptr value_of(sl_expr e, slong prec)
{
    sl_pool *pool = e->pool;
    if (e->op == SL_VARIABLE)
        return &pool->values[e->index];
    if (is_cached(e, prec))
        return e->value;
    struct sl_node *keeper = (struct sl_node *)e;
    if (e->op == SL_NUMBER)
        set_number(acb_realref(keeper->value), e, prec);
    else if (e->op == SL_QUANTITY)
        pool->quantity(acb_realref(keeper->value), pool->context, e->index, prec);
    else if (e->op == SL_IF || sl_is_binder(e))
        evaluate_apart(keeper->value, e, prec);
    else if (is_sine_of_unknown(e))
        arb_zero_pm_one(acb_realref(keeper->value));
    else if (e->a != NULL)
        evaluate_operation(keeper->value, e, prec);
    else
        acb_indeterminate(keeper->value);
    if (!sl_is_complex(e))
        arb_zero(acb_imagref(keeper->value));

    /* What a deadline cut short is true, but too wide to keep for the next claim. */
    keeper->prec = (e->ops & SL_BINDERS) != 0 && sl_out_of_time(pool) ? 0 : prec;
    keeper->evaluated_at = pool->clock;
    return e->value;
}

void sl_evaluate_complex(acb_t value, sl_expr e, slong prec)
{
    acb_set(value, value_of(e, prec));
}

void sl_evaluate(arb_t value, sl_expr e, slong prec)
{
    arb_set(value, acb_realref(value_of(e, prec)));
}
