/* Building expressions. */
#include "certify/claims/expressions/expr.h"

#include <flint/fmpq_vec.h>

#include "certify/claims/expressions/pool.h"
#include "certify/claims/expressions/rewrite.h"
#include "certify/claims/limits.h"

/* Arithmetic on larger numbers is left to the evaluator. */
enum { MOST_FOLDED_BITS = 1 << 18, LARGEST_ROOT = 1000 };

static const fmpq zero = {0, 1}, one = {1, 1};

sl_expr sl_rational(sl_pool *pool, const fmpq_t value)
{
    return fmpq_is_canonical(value) ? sl_number(pool, value, &zero) : pool->invalid;
}

sl_expr sl_ratio(sl_pool *pool, slong numerator, ulong denominator)
{
    if (denominator == 0)
        return pool->invalid;
    fmpq_t value;
    fmpq_init(value);
    fmpq_set_si(value, numerator, denominator);
    sl_expr e = sl_number(pool, value, &zero);
    fmpq_clear(value);
    return e;
}

sl_expr sl_exact_angle(sl_pool *pool, const mpq_t offset, const mpq_t pis)
{
    fmpq *parts = _fmpq_vec_init(2);
    fmpq_set_mpq(parts, offset);
    if (pis != NULL)
        fmpq_set_mpq(parts + 1, pis);
    const bool is_canonical = fmpq_is_canonical(parts) && fmpq_is_canonical(parts + 1);
    sl_expr e = is_canonical ? sl_number(pool, parts, parts + 1) : pool->invalid;
    _fmpq_vec_clear(parts, 2);
    return e;
}

sl_expr sl_pi(sl_pool *pool)
{
    return sl_number(pool, &zero, &one);
}

sl_expr sl_variable(sl_pool *pool, int index)
{
    return sl_intern(pool, SL_VARIABLE, index, NULL, NULL, NULL);
}

bool sl_is_rational(sl_expr e)
{
    return e->op == SL_NUMBER && fmpq_is_zero(e->pis);
}

bool sl_is_integer(sl_expr e, slong n)
{
    return sl_is_rational(e) && fmpz_is_one(fmpq_denref(e->offset)) &&
           fmpz_equal_si(fmpq_numref(e->offset), n);
}

bool sl_get_whole(slong *n, sl_expr e)
{
    const bool is_whole = sl_is_rational(e) && fmpz_is_one(fmpq_denref(e->offset)) &&
                          fmpz_bits(fmpq_numref(e->offset)) <= SL_WHOLE_BITS;
    *n = is_whole ? fmpz_get_si(fmpq_numref(e->offset)) : 0;
    return is_whole;
}

static size_t bits(sl_expr number)
{
    return fmpq_height_bits(number->offset) + fmpq_height_bits(number->pis);
}

static bool can_fold(sl_expr a, sl_expr b)
{
    return a->op == SL_NUMBER && b->op == SL_NUMBER && bits(a) + bits(b) <= MOST_FOLDED_BITS;
}

typedef void arithmetic(fmpq_t, const fmpq_t, const fmpq_t);

static sl_expr fold(arithmetic *operation, sl_expr a, const fmpq_t with_offset,
                    const fmpq_t with_pis)
{
    fmpq *parts = _fmpq_vec_init(2);
    operation(parts, a->offset, with_offset);
    operation(parts + 1, a->pis, with_pis);
    a->pool->work += bits(a) / 16;
    sl_expr e = sl_number(a->pool, parts, parts + 1);
    _fmpq_vec_clear(parts, 2);
    return e;
}

static bool is_total(sl_expr e)
{
    return (e->ops & SL_PARTIAL_OPS) == 0;
}

static bool is_negation(sl_expr e, sl_expr of)
{
    return e->op == SL_MUL && sl_is_integer(e->a, -1) && e->b == of;
}

/* Rationals, then other numbers, then the rest by age. */
static bool comes_before(sl_expr a, sl_expr b)
{
    const int rank_a = (a->op == SL_NUMBER) + sl_is_rational(a);
    const int rank_b = (b->op == SL_NUMBER) + sl_is_rational(b);
    return rank_a != rank_b ? rank_a > rank_b : a->serial < b->serial;
}

sl_expr sl_add(sl_expr a, sl_expr b)
{
    if (comes_before(b, a))
        return sl_add(b, a);
    if (can_fold(a, b))
        return fold(fmpq_add, a, b->offset, b->pis);
    if (sl_is_integer(a, 0))
        return b;
    if (is_negation(b, a) && is_total(a))
        return sl_ratio(a->pool, 0, 1);
    return sl_intern(a->pool, SL_ADD, 0, a, b, NULL);
}

sl_expr sl_mul(sl_expr a, sl_expr b)
{
    if (comes_before(b, a))
        return sl_mul(b, a);
    if (sl_is_rational(a) && can_fold(a, b))
        return fold(fmpq_mul, b, a->offset, a->offset);
    if (sl_is_integer(a, 1))
        return b;
    if (sl_is_integer(a, 0) && is_total(b))
        return a;
    if (sl_is_rational(a) && b->op == SL_MUL && can_fold(a, b->a))
        return sl_mul(sl_mul(a, b->a), b->b);
    return a == b ? sl_power(a, 2) : sl_intern(a->pool, SL_MUL, 0, a, b, NULL);
}

static sl_expr rational_power(sl_expr a, int exponent)
{
    fmpq_t value;
    fmpq_init(value);
    fmpq_pow_si(value, a->offset, exponent);
    sl_expr e = sl_rational(a->pool, value);
    fmpq_clear(value);
    return e;
}

sl_expr sl_div(sl_expr a, sl_expr b)
{
    if (sl_is_rational(b) && !fmpq_is_zero(b->offset))
        return sl_mul(rational_power(b, -1), a);
    return sl_intern(a->pool, SL_DIV, 0, a, b, NULL);
}

sl_expr sl_power(sl_expr a, int exponent)
{
    if (exponent < 0)
        return sl_div(sl_ratio(a->pool, 1, 1), sl_power(a, -exponent));
    if (exponent == 1)
        return a;
    if (exponent == 0 && is_total(a))
        return sl_ratio(a->pool, 1, 1);
    if (sl_is_rational(a) && fmpq_height_bits(a->offset) * (uint64_t)exponent <= MOST_FOLDED_BITS)
        return rational_power(a, exponent);
    return sl_intern(a->pool, SL_POWER, exponent, a, NULL, NULL);
}

static sl_expr real_power(sl_expr a, sl_expr b, int index)
{
    if (a->op == SL_EXP && !sl_is_rational(b))
        return sl_apply(SL_EXP, sl_mul(a->a, b));
    if (!sl_is_rational(b) || fmpz_cmp_ui(fmpq_denref(b->offset), LARGEST_ROOT) > 0)
        return sl_intern(a->pool, SL_POW, index, a, b, NULL);
    const fmpz *numerator = fmpq_numref(b->offset);
    if (fmpz_cmp_si(numerator, SL_MAX_POWER) > 0 || fmpz_cmp_si(numerator, -SL_MAX_POWER) < 0)
        return sl_pool_fail(a->pool, "an exponent is past the limit of 1000000");
    const int root = (int)fmpz_get_si(fmpq_denref(b->offset));
    sl_expr base = root > 1 ? sl_make(SL_ROOT, root, a, NULL, NULL) : a;
    if (root > 1 && index == SL_OPEN_POW)
        base = sl_guard(base, sl_apply(SL_LOG, a));
    return sl_power(base, (int)fmpz_get_si(numerator));
}

/* A sum or a product, term by term. By halves, which keeps it shallow. */
static sl_expr written_out(sl_expr series, slong first, slong last)
{
    if (last - first >= SL_MAX_CASES)
        return sl_pool_fail(series->pool, "a sum or product is past the limit of 10000 terms");
    if (last < first)
        return sl_ratio(series->pool, series->op == SL_SUM ? 0 : 1, 1);
    if (first == last)
        return sl_substitute(series->a, series->index, sl_ratio(series->pool, first, 1));
    const slong middle = first + (last - first) / 2;
    sl_expr early = written_out(series, first, middle);
    if (early->op == SL_INVALID)
        return early;
    sl_expr late = written_out(series, middle + 1, last);
    return series->op == SL_SUM ? sl_add(early, late) : sl_mul(early, late);
}

/* Takes the first free number for the bound variable, so that its name makes no difference. */
static sl_expr binder(sl_op op, int variable, sl_expr body, sl_expr from, sl_expr to)
{
    if (variable < 0 || variable >= SL_VARIABLES)
        return body->pool->invalid;
    const uint64_t taken = (body->variables & ~SL_BIT(variable)) | from->variables | to->variables;
    const int index = sl_unused_variable(taken);
    if (index != variable)
        body = sl_substitute(body, variable, sl_variable(body->pool, index));
    sl_expr e = sl_intern(body->pool, op, index, body, from, to);
    slong first, last;
    if ((e->op == SL_SUM || e->op == SL_PRODUCT) && sl_get_whole(&first, from) &&
        sl_get_whole(&last, to))
        return written_out(e, first, last);
    return e;
}

sl_expr sl_make(sl_op op, int index, sl_expr a, sl_expr b, sl_expr c)
{
    switch (op) {
    case SL_ADD:
        return sl_add(a, b);
    case SL_MUL:
        return sl_mul(a, b);
    case SL_DIV:
        return sl_div(a, b);
    case SL_POWER:
        return sl_power(a, index);
    case SL_POW:
        return real_power(a, b, index);
    case SL_MAX:
        return sl_max(a, b);
    case SL_GUARD:
        return sl_guard(a, b);
    case SL_IF:
        return sl_if(c, a, b);
    default:
        return op >= SL_INTEGRAL ? binder(op, index, a, b, c)
                                 : sl_intern(a->pool, op, index, a, b, c);
    }
}

sl_expr sl_apply(sl_op op, sl_expr a)
{
    return sl_intern(a->pool, op, 0, a, NULL, NULL);
}

sl_expr sl_scale(sl_expr a, slong numerator, ulong denominator)
{
    return sl_mul(sl_ratio(a->pool, numerator, denominator), a);
}

sl_expr sl_plus(sl_expr a, slong n)
{
    return sl_add(sl_ratio(a->pool, n, 1), a);
}

sl_expr sl_neg(sl_expr a)
{
    return sl_scale(a, -1, 1);
}

sl_expr sl_sub(sl_expr a, sl_expr b)
{
    return sl_add(a, sl_neg(b));
}

sl_expr sl_max(sl_expr a, sl_expr b)
{
    return a == b ? a : sl_intern(a->pool, SL_MAX, 0, a, b, NULL);
}

sl_expr sl_guard(sl_expr a, sl_expr b)
{
    return is_total(a) && is_total(b) ? a : sl_intern(a->pool, SL_GUARD, 0, a, b, NULL);
}

sl_expr sl_if(sl_expr c, sl_expr a, sl_expr b)
{
    if (sl_is_rational(c))
        return fmpq_sgn(c->offset) >= 0 ? a : b;
    if (c->op == SL_IF && sl_is_rational(c->a) && sl_is_rational(c->b))
        return sl_if(c->c, sl_if(c->a, a, b), sl_if(c->b, a, b));
    return sl_intern(c->pool, SL_IF, 0, a, b, c);
}

sl_expr sl_abs(sl_expr a)
{
    return sl_max(a, sl_neg(a));
}

sl_expr sl_sqrt(sl_expr a)
{
    return sl_intern(a->pool, SL_ROOT, 2, a, NULL, NULL);
}

sl_expr sl_between(sl_expr from, sl_expr to, sl_expr share)
{
    if (sl_is_integer(share, 0) || from == to)
        return from;
    return sl_is_integer(share, 1) ? to : sl_add(from, sl_mul(sl_sub(to, from), share));
}
