/* Factors of an expression, as a polynomial in its other parts. The rules prove the result. */
#include "src/prover/guess.h"

#include <flint/fmpq_mpoly.h>
#include <flint/fmpq_mpoly_factor.h>
#include <flint/fmpz_mpoly.h>

enum { MOST_PARTS = 6, MOST_DEGREE = 40, MOST_TERMS = 400, MOST_BITS = 1000 };

typedef struct {
    fmpq_mpoly_ctx_t ring;
    sl_expr parts[MOST_PARTS];
    int count;
} polynomials;

static bool set_part(fmpq_mpoly_t p, polynomials *all, sl_expr e)
{
    int i = 0;
    while (i < all->count && all->parts[i] != e)
        i++;
    if (i == MOST_PARTS)
        return false;
    all->count += i == all->count;
    all->parts[i] = e;
    fmpq_mpoly_gen(p, i, all->ring);
    return true;
}

static bool is_small(const fmpq_mpoly_t p, const polynomials *all)
{
    return fmpq_mpoly_length(p, all->ring) <= MOST_TERMS &&
           fmpq_mpoly_total_degree_si(p, all->ring) <= MOST_DEGREE &&
           fmpq_height_bits(p->content) <= MOST_BITS &&
           FLINT_ABS(fmpz_mpoly_max_bits(p->zpoly)) <= MOST_BITS;
}

static bool expand(fmpq_mpoly_t p, polynomials *all, sl_expr e)
{
    if (sl_is_rational(e)) {
        fmpq_mpoly_set_fmpq(p, e->offset, all->ring);
        return true;
    }
    if (e->op != SL_ADD && e->op != SL_MUL && e->op != SL_POWER)
        return set_part(p, all, e);
    fmpq_mpoly_t other;
    fmpq_mpoly_init(other, all->ring);
    bool ok = e->index <= MOST_DEGREE && expand(other, all, e->a);
    if (e->op == SL_POWER) {
        fmpq_mpoly_one(p, all->ring);
        for (int i = 0; i < e->index && (ok = ok && is_small(p, all)); i++)
            fmpq_mpoly_mul(p, p, other, all->ring);
    } else if ((ok = ok && expand(p, all, e->b))) {
        (e->op == SL_ADD ? fmpq_mpoly_add : fmpq_mpoly_mul)(p, p, other, all->ring);
    }
    fmpq_mpoly_clear(other, all->ring);
    return ok && is_small(p, all);
}

static sl_expr as_expression(sl_pool *pool, const fmpq_mpoly_t p, const polynomials *all)
{
    sl_expr sum = sl_ratio(pool, 0, 1);
    fmpq_t coefficient;
    fmpq_init(coefficient);
    for (slong i = 0; i < fmpq_mpoly_length(p, all->ring); i++) {
        fmpq_mpoly_get_term_coeff_fmpq(coefficient, p, i, all->ring);
        sl_expr term = sl_rational(pool, coefficient);
        for (int j = 0; j < all->count; j++) {
            const int degree = (int)fmpq_mpoly_get_term_var_exp_si(p, i, j, all->ring);
            term = degree > 0 ? sl_mul(term, sl_power(all->parts[j], degree)) : term;
        }
        sum = sl_add(sum, term);
    }
    fmpq_clear(coefficient);
    return sum;
}

sl_expr sl_guess_factors(sl_expr e)
{
    polynomials all = {0};
    fmpq_mpoly_t p;
    fmpq_mpoly_factor_t factors;
    fmpq_mpoly_ctx_init(all.ring, MOST_PARTS, ORD_LEX);
    fmpq_mpoly_init(p, all.ring);
    fmpq_mpoly_factor_init(factors, all.ring);
    sl_expr product = e->pool->invalid;
    if (e->terms <= MOST_TERMS && expand(p, &all, e) && fmpq_mpoly_factor(factors, p, all.ring) &&
        (factors->num > 1 || (factors->num == 1 && !fmpz_is_one(factors->exp)))) {
        product = sl_ratio(e->pool, 1, 1);
        for (slong i = 0; i < factors->num; i++)
            product = sl_mul(product, sl_power(as_expression(e->pool, factors->poly + i, &all),
                                               (int)fmpz_get_si(factors->exp + i)));
        product = sl_mul(sl_rational(e->pool, factors->constant), product);
    }
    fmpq_mpoly_factor_clear(factors, all.ring);
    fmpq_mpoly_clear(p, all.ring);
    fmpq_mpoly_ctx_clear(all.ring);
    return product;
}
