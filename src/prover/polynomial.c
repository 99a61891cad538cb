#include "src/prover/polynomial.h"

#include <flint/fmpz_mpoly_factor.h>

enum { MOST_DEGREE = 40, MOST_TERMS = 400, MOST_BITS = 4000 };

static bool set_part(fmpz_mpoly_q_t q, sl_expansion *all, sl_expr e)
{
    int i = 0;
    while (i < all->count && all->parts[i] != e)
        i++;
    if (i == SL_MAX_PARTS || e->op == SL_INVALID)
        return false;
    all->count += i == all->count;
    all->parts[i] = e;
    fmpz_mpoly_q_gen(q, i, all->ring);
    return true;
}

static bool is_small(const fmpz_mpoly_t p, const sl_expansion *all)
{
    return fmpz_mpoly_length(p, all->ring) <= MOST_TERMS &&
           fmpz_mpoly_total_degree_si(p, all->ring) <= MOST_DEGREE &&
           FLINT_ABS(fmpz_mpoly_max_bits(p)) <= MOST_BITS;
}

static bool are_small(const fmpz_mpoly_q_t q, const sl_expansion *all)
{
    return is_small(&q->num, all) && is_small(&q->den, all);
}

static bool expand_number(fmpz_mpoly_q_t q, sl_expansion *all, sl_expr e)
{
    fmpz_mpoly_q_zero(q, all->ring);
    if (!sl_is_rational(e) && !set_part(q, all, sl_pi(e->pool)))
        return false;
    fmpz_mpoly_q_mul_fmpq(q, q, e->pis, all->ring);
    fmpz_mpoly_q_add_fmpq(q, q, e->offset, all->ring);
    return true;
}

static bool combine(fmpz_mpoly_q_t q, const fmpz_mpoly_q_t first, sl_op op, sl_expansion *all)
{
    if (op == SL_ADD)
        fmpz_mpoly_q_add(q, first, q, all->ring);
    else if (op == SL_MUL)
        fmpz_mpoly_q_mul(q, first, q, all->ring);
    else if (fmpz_mpoly_q_is_zero(q, all->ring))
        return false;
    else
        fmpz_mpoly_q_div(q, first, q, all->ring);
    return are_small(q, all);
}

static bool expand(fmpz_mpoly_q_t q, sl_expansion *all, sl_expr e)
{
    if (e->op == SL_NUMBER)
        return expand_number(q, all, e);
    if (e->op != SL_ADD && e->op != SL_MUL && e->op != SL_POWER &&
        (e->op != SL_DIV || all->divisions == SL_KEEP_DIVISIONS))
        return set_part(q, all, e);
    fmpz_mpoly_q_t first;
    fmpz_mpoly_q_init(first, all->ring);
    bool ok = e->index <= MOST_DEGREE && expand(first, all, e->a);
    if (e->op == SL_POWER) {
        fmpz_mpoly_q_one(q, all->ring);
        for (int i = 0; i < e->index && ok; i++)
            ok = combine(q, first, SL_MUL, all);
    } else {
        ok = ok && expand(q, all, e->b) && combine(q, first, e->op, all);
    }
    fmpz_mpoly_q_clear(first, all->ring);
    return ok;
}

bool sl_expand(sl_expansion *expansion, sl_expr e, sl_divisions divisions)
{
    *expansion = (sl_expansion){.divisions = divisions};
    fmpz_mpoly_ctx_init(expansion->ring, SL_MAX_PARTS, ORD_LEX);
    fmpz_mpoly_q_init(expansion->value, expansion->ring);
    return e->terms <= MOST_TERMS && expand(expansion->value, expansion, e);
}

void sl_expansion_clear(sl_expansion *expansion)
{
    fmpz_mpoly_q_clear(expansion->value, expansion->ring);
    fmpz_mpoly_ctx_clear(expansion->ring);
}

static sl_expr whole_number(sl_pool *pool, const fmpz_t n)
{
    return sl_rational(pool, &(fmpq){*n, 1});
}

sl_expr sl_polynomial(sl_pool *pool, const fmpz_mpoly_t p, const sl_expansion *expansion)
{
    sl_expr sum = sl_ratio(pool, 0, 1);
    for (slong i = 0; i < p->length; i++) {
        sl_expr term = whole_number(pool, p->coeffs + i);
        for (int j = 0; j < expansion->count; j++) {
            const int degree = (int)fmpz_mpoly_get_term_var_exp_si(p, i, j, expansion->ring);
            term = degree > 0 ? sl_mul(term, sl_power(expansion->parts[j], degree)) : term;
        }
        sum = sl_add(sum, term);
    }
    return sum;
}

sl_expr sl_cancelled(sl_expr e)
{
    sl_expansion all;
    if (sl_expand(&all, e, SL_OPEN_DIVISIONS)) {
        sl_expr numerator = sl_polynomial(e->pool, &all.value->num, &all);
        e = sl_div(numerator, sl_polynomial(e->pool, &all.value->den, &all));
    }
    sl_expansion_clear(&all);
    return e;
}

/* Multiplies by p, or divides by it if `sign` is -1. */
static bool add_factors(sl_factors *factors, const fmpz_mpoly_t p, int sign,
                        const sl_expansion *all)
{
    sl_pool *pool = factors->constant->pool;
    fmpz_mpoly_factor_t found;
    fmpz_mpoly_factor_init(found, all->ring);
    const bool ok = p->length > 0 && fmpz_mpoly_factor(found, p, all->ring) &&
                    factors->count + found->num <= SL_MAX_FACTORS;
    for (slong i = 0; ok && i < found->num; i++) {
        factors->bases[factors->count] = sl_polynomial(pool, found->poly + i, all);
        factors->powers[factors->count++] = sign * (int)fmpz_get_si(found->exp + i);
    }
    if (ok)
        factors->constant =
            sl_mul(factors->constant, sl_power(whole_number(pool, found->constant), sign));
    fmpz_mpoly_factor_clear(found, all->ring);
    return ok;
}

bool sl_factorise(sl_factors *factors, sl_expr e, sl_divisions divisions)
{
    *factors = (sl_factors){.constant = sl_ratio(e->pool, 1, 1)};
    sl_expansion all;
    const bool ok = sl_expand(&all, e, divisions) &&
                    add_factors(factors, &all.value->num, 1, &all) &&
                    add_factors(factors, &all.value->den, -1, &all);
    sl_expansion_clear(&all);
    return ok && sl_is_rational(factors->constant);
}
