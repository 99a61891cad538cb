#include "certify/claims/enclosures/evaluate.h"

void sl_assign(sl_pool *pool, int variable, const arb_t ball)
{
    if (arb_equal(&pool->values[variable], ball))
        return; /* what was evaluated with it stays good */
    arb_set(&pool->values[variable], ball);
    pool->assigned_at[variable] = ++pool->clock;
}

static bool is_cached(sl_expr e, slong prec)
{
    for (uint64_t rest = e->variables; rest != 0; rest &= rest - 1)
        if (e->pool->assigned_at[__builtin_ctzll(rest)] > e->evaluated_at)
            return false;
    return e->prec == prec;
}

static void set_number(arb_t value, sl_expr e, slong prec)
{
    arb_t pis;
    arb_init(pis);
    arb_set_fmpq(pis, e->pis, prec);
    arb_const_pi(value, prec);
    arb_mul(pis, pis, value, prec);
    arb_set_fmpq(value, e->offset, prec);
    arb_add(value, value, pis, prec);
    arb_clear(pis);
}

/* The value at one end of an operand, moved into the function's domain. */
static void at_end(arb_t value, sl_expr e, const arf_t end, slong prec)
{
    arb_set_arf(value, end);
    if (e->op == SL_POWER) {
        arb_pow_ui(value, value, (ulong)e->index, prec);
    } else if (e->op == SL_ROOT && arf_sgn(end) <= 0) {
        arb_zero(value);
    } else if (e->op == SL_ROOT) {
        arb_root_ui(value, value, (ulong)e->index, prec);
    } else if (e->op == SL_ASIN) {
        if (arf_cmpabs_2exp_si(end, 0) > 0)
            arb_set_si(value, arf_sgn(end));
        arb_asin(value, value, prec);
    } else if (e->op == SL_ATAN) {
        arb_atan(value, value, prec);
    } else {
        arb_exp(value, value, prec);
    }
}

/* For a function that increases, or for an even power, which increases with |x|. */
static void by_ends(arb_t value, sl_expr e, const arb_t x, slong prec)
{
    const bool is_even = e->op == SL_POWER && e->index % 2 == 0;
    arf_t end;
    arb_t upper;
    arf_init(end);
    arb_init(upper);
    (is_even ? arb_get_abs_lbound_arf : arb_get_lbound_arf)(end, x, prec);
    at_end(value, e, end, prec);
    (is_even ? arb_get_abs_ubound_arf : arb_get_ubound_arf)(end, x, prec);
    at_end(upper, e, end, prec);
    if (arb_is_finite(value) && arb_is_finite(upper))
        arb_union(value, value, upper, prec);
    else
        arb_indeterminate(value);
    arf_clear(end);
    arb_clear(upper);
}

static void sine_or_cosine(arb_t value, sl_expr e, const arb_t x, slong prec)
{
    if (e->a->op == SL_NUMBER && fmpq_is_zero(e->a->offset) && fmpq_height_bits(e->a->pis) < 16)
        (e->op == SL_SIN ? arb_sin_pi_fmpq : arb_cos_pi_fmpq)(value, e->a->pis, prec);
    else
        (e->op == SL_SIN ? arb_sin : arb_cos)(value, x, prec);
}

static void operate(arb_t value, sl_expr e, const arb_t a, const arb_t b, slong prec)
{
    switch (e->op) {
    case SL_ADD:
        arb_add(value, a, b, prec);
        break;
    case SL_MUL:
        arb_mul(value, a, b, prec);
        break;
    case SL_DIV:
        arb_div(value, a, b, prec);
        break;
    case SL_MAX:
        arb_max(value, a, b, prec);
        break;
    case SL_SIN:
    case SL_COS:
        sine_or_cosine(value, e, a, prec);
        break;
    case SL_LOG:
        arb_log(value, a, prec);
        break;
    case SL_GUARD:
        arb_set(value, a);
        break;
    case SL_POWER:
    case SL_ROOT:
    case SL_ASIN:
    case SL_ATAN:
    case SL_EXP:
        by_ends(value, e, a, prec);
        break;
    default:
        arb_indeterminate(value);
    }
}

static arb_srcptr value_of(sl_expr e, slong prec);

static void evaluate_operation(arb_t value, sl_expr e, slong prec)
{
    /* A binder in b assigns to its variable, and so may overwrite the ball that a's node keeps. */
    const bool needs_b = e->b != NULL && e->op != SL_GUARD;
    arb_t copy;
    arb_init(copy);
    arb_srcptr a = value_of(e->a, prec);
    if (needs_b && (e->b->ops & SL_BINDERS) != 0) {
        arb_set(copy, a);
        a = copy;
    }
    arb_srcptr b = needs_b && arb_is_finite(a) ? value_of(e->b, prec) : a;
    if (arb_is_finite(a) && arb_is_finite(b) && !(e->op == SL_DIV && arb_contains_zero(b)))
        operate(value, e, a, b, prec);
    else
        arb_indeterminate(value);
    arb_clear(copy);
}

static void evaluate_if(arb_t value, sl_expr e, slong prec)
{
    arb_t ball;
    arb_init(ball);
    sl_evaluate(ball, e->c, prec);
    if (!arb_is_finite(ball)) {
        arb_indeterminate(ball);
    } else if (arb_is_nonnegative(ball) || arb_is_negative(ball)) {
        sl_evaluate(ball, arb_is_negative(ball) ? e->b : e->a, prec);
    } else {
        sl_evaluate(ball, e->a, prec);
        arb_srcptr other = value_of(e->b, prec);
        if (arb_is_finite(ball) && arb_is_finite(other))
            arb_union(ball, ball, other, prec);
        else
            arb_indeterminate(ball);
    }
    arb_swap(value, ball);
    arb_clear(ball);
}

/* An improper integral has no ball, but once |I| <= r is proved, I is r*sin(asin(I/r)). */
static bool is_sine_of_unknown(sl_expr e)
{
    return e->op == SL_SIN && e->variables == 0 && (e->ops & SL_BIT(SL_IMPROPER)) != 0;
}

static void evaluate_binder(arb_t value, sl_expr e, slong prec)
{
    arb_t outer, result;
    arb_init(outer);
    arb_init(result);
    arb_set(outer, &e->pool->values[e->index]);
    if (e->op == SL_INTEGRAL)
        sl_integrate(result, e, prec);
    else if (e->op == SL_MINIMUM || e->op == SL_ARGMIN)
        sl_minimise(result, e, prec);
    else if (e->op == SL_ZERO_OF)
        sl_find_zeros(result, e, prec);
    else
        arb_indeterminate(result);
    sl_assign(e->pool, e->index, outer);
    arb_swap(value, result);
    arb_clear(outer);
    arb_clear(result);
}

/* The ball that the node keeps, brought up to date. */
static arb_srcptr value_of(sl_expr e, slong prec)
{
    sl_pool *pool = e->pool;
    if (e->op == SL_VARIABLE)
        return &pool->values[e->index];
    if (is_cached(e, prec))
        return e->value;
    struct sl_node *keeper = (struct sl_node *)e;
    if (e->op == SL_NUMBER)
        set_number(keeper->value, e, prec);
    else if (e->op == SL_QUANTITY && pool->quantity != NULL)
        pool->quantity(keeper->value, pool->context, e->index, prec);
    else if (sl_is_binder(e))
        evaluate_binder(keeper->value, e, prec);
    else if (e->op == SL_IF)
        evaluate_if(keeper->value, e, prec);
    else if (is_sine_of_unknown(e))
        arb_zero_pm_one(keeper->value);
    else if (e->a != NULL)
        evaluate_operation(keeper->value, e, prec);
    else
        arb_indeterminate(keeper->value);

    /* What a deadline cut short is true, but too wide to keep for the next claim. */
    keeper->prec = (e->ops & SL_BINDERS) != 0 && sl_out_of_time(pool) ? 0 : prec;
    keeper->evaluated_at = pool->clock;
    return e->value;
}

void sl_evaluate(arb_t value, sl_expr e, slong prec)
{
    arb_set(value, value_of(e, prec));
}
