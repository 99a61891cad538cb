#include "certify/claims/enclosures/second.h"

#include "certify/claims/enclosures/evaluate.h"
#include "certify/core/memory.h"

/* Reducing a larger angle would take as many bits of pi. */
enum { LARGEST_ANGLE_BITS = 1 << 16 };

typedef struct {
    mpfi_t value;
    uint64_t evaluated_at;
} entry;

static void set_unknown(mpfi_t x)
{
    mpfr_set_inf(&x->left, -1);
    mpfr_set_inf(&x->right, 1);
}

static void set_number(mpfi_t x, sl_expr e)
{
    mpq_t part;
    mpq_init(part);
    mpfi_const_pi(x);
    fmpq_get_mpq(part, e->pis);
    mpfi_mul_q(x, x, part);
    fmpq_get_mpq(part, e->offset);
    mpfi_add_q(x, x, part);
    mpq_clear(part);
}

/* The value of a variable or a certificate, which is an input to both engines. */
static void set_input(mpfi_t x, sl_expr e, slong prec)
{
    arb_t ball;
    arb_init(ball);
    sl_evaluate(ball, e, prec);
    if (arb_is_finite(ball))
        arb_get_interval_mpfr(&x->left, &x->right, ball);
    else
        set_unknown(x);
    arb_clear(ball);
}

/* Replaces an end by the function's value there, once it is moved into the function's domain. */
static void at_end(mpfr_t x, sl_expr e, mpfr_rnd_t rounding)
{
    if (e->op == SL_ROOT && mpfr_sgn(x) < 0)
        mpfr_set_zero(x, 1);
    if (e->op == SL_ASIN && (mpfr_cmp_si(x, 1) > 0 || mpfr_cmp_si(x, -1) < 0))
        mpfr_set_si(x, mpfr_sgn(x), rounding);
    if (e->op == SL_ASIN)
        mpfr_asin(x, x, rounding);
    else
        (e->op == SL_ROOT ? mpfr_rootn_ui : mpfr_pow_ui)(x, x, (unsigned long)e->index, rounding);
}

static bool is_huge(const mpfr_t x)
{
    return mpfr_regular_p(x) && mpfr_get_exp(x) > LARGEST_ANGLE_BITS;
}

static void sine_or_cosine(mpfi_t x, sl_op op, const mpfi_t a)
{
    if (is_huge(&a->left) || is_huge(&a->right))
        mpfi_interv_si(x, -1, 1);
    else if (op == SL_SIN)
        mpfi_sin(x, a);
    else
        mpfi_cos(x, a);
}

static void operate(mpfi_t x, sl_expr e, const mpfi_t a, const mpfi_t b)
{
    switch (e->op) {
    case SL_ADD:
        mpfi_add(x, a, b);
        break;
    case SL_MUL:
        mpfi_mul(x, a, b);
        break;
    case SL_DIV:
        mpfi_div(x, a, b);
        break;
    case SL_MAX:
        mpfr_max(&x->left, &a->left, &b->left, MPFR_RNDD);
        mpfr_max(&x->right, &a->right, &b->right, MPFR_RNDU);
        break;
    case SL_POWER:
    case SL_ROOT:
    case SL_ASIN:
        /* Each increases with a; an even power, with |a|. */
        (e->op == SL_POWER && e->index % 2 == 0 ? mpfi_abs : mpfi_set)(x, a);
        at_end(&x->left, e, MPFR_RNDD);
        at_end(&x->right, e, MPFR_RNDU);
        break;
    case SL_SIN:
    case SL_COS:
        sine_or_cosine(x, e->op, a);
        break;
    case SL_ATAN:
        mpfi_atan(x, a);
        break;
    case SL_EXP:
        mpfi_exp(x, a);
        break;
    case SL_LOG:
        mpfi_log(x, a);
        break;
    case SL_GUARD:
        mpfi_set(x, a);
        break;
    default:
        set_unknown(x);
    }
}

/* MPFI wants a left end of zero to be +0, and a right end -0. */
static void sign_zeros(mpfi_t x)
{
    if (mpfr_zero_p(&x->left))
        mpfr_set_zero(&x->left, 1);
    if (mpfr_zero_p(&x->right))
        mpfr_set_zero(&x->right, -1);
}

static mpfi_srcptr evaluate(sl_map *values, sl_expr e, slong prec);

static void choose(mpfi_t x, sl_map *values, sl_expr e, slong prec)
{
    mpfi_srcptr c = evaluate(values, e->c, prec);
    if (!mpfi_bounded_p(c))
        return;
    mpfi_srcptr a = evaluate(values, mpfr_sgn(&c->right) < 0 ? e->b : e->a, prec);
    mpfi_srcptr b = evaluate(values, mpfr_sgn(&c->left) < 0 ? e->b : e->a, prec);
    if (mpfi_bounded_p(a) && mpfi_bounded_p(b))
        mpfi_union(x, a, b);
}

static void compute(mpfi_t x, sl_map *values, sl_expr e, slong prec)
{
    set_unknown(x);
    if (e->op == SL_NUMBER) {
        set_number(x, e);
    } else if (e->op == SL_VARIABLE || e->op == SL_QUANTITY) {
        set_input(x, e, prec);
    } else if (e->op == SL_IF) {
        choose(x, values, e, prec);
    } else if (e->a != NULL) {
        mpfi_srcptr a = evaluate(values, e->a, prec);
        mpfi_srcptr b = e->b != NULL && e->op != SL_GUARD ? evaluate(values, e->b, prec) : a;
        if (mpfi_bounded_p(a) && mpfi_bounded_p(b) && !(e->op == SL_DIV && mpfi_has_zero(b)))
            operate(x, e, a, b);
    }
    sign_zeros(x);
}

static mpfi_srcptr evaluate(sl_map *values, sl_expr e, slong prec)
{
    entry *known = sl_map_get(values, e);
    if (known == NULL) {
        known = sl_map_put(values, e, sl_allocate(1, sizeof(entry)));
        mpfi_init2(known->value, prec);
    } else if (e->variables == 0 || known->evaluated_at == e->pool->clock) {
        return known->value;
    }
    compute(known->value, values, e, prec);
    known->evaluated_at = e->pool->clock;
    return known->value;
}

static void release(void *known)
{
    mpfi_clear(((entry *)known)->value);
    sl_free(known);
}

void sl_second_engine_clear(sl_second_engine *engine)
{
    sl_map_clear(&engine->values, release);
}

mpfi_srcptr sl_second_opinion(sl_second_engine *engine, sl_expr e, const arb_t ball, slong prec)
{
    mpfi_srcptr x = (e->ops & SL_BINDERS) == 0 ? evaluate(&engine->values, e, prec) : NULL;
    if (x == NULL || !mpfi_bounded_p(x))
        return NULL;
    arb_t own;
    arb_init(own);
    arb_set_interval_mpfr(own, &x->left, &x->right, prec);
    engine->disagreed |= !arb_overlaps(own, ball);
    arb_clear(own);
    return x;
}
