#include "certify/claims/witness.h"

#include "certify/claims/evaluate.h"
#include "certify/claims/rewrite.h"

/* Whether e is defined at the point, and at least zero there, or more. */
static bool holds_at(const sl_prover *effort, sl_expr e, bool strict, const sl_point *point)
{
    sl_prover prover = sl_prover_at_level(effort->pool, effort->level);
    const sl_domain none = {0};
    sl_expr value = sl_substitute_all(e, point->at, point->count);
    return value->variables == 0 && sl_shows_defined(&prover, value, &none) &&
           sl_prove_sign(&prover, value, strict, &none) == SL_PROVED;
}

static bool lies_in(const sl_prover *prover, const sl_point *point, const sl_domain *domain)
{
    bool inside = point->count == domain->count;
    for (int i = 0; inside && i < domain->count; i++) {
        const sl_range *range = &domain->range[i];
        sl_expr x = sl_variable(prover->pool, i);
        inside = holds_at(prover, sl_sub(x, range->end[SL_LOW]), range->open[SL_LOW], point) &&
                 holds_at(prover, sl_sub(range->end[SL_HIGH], x), range->open[SL_HIGH], point);
    }
    return inside;
}

static bool is_witness(const sl_prover *prover, const sl_point *point, const sl_goal *goal)
{
    return lies_in(prover, point, &goal->domain) &&
           holds_at(prover, sl_neg(goal->f), !goal->strict, point);
}

/* x to so many decimals, or x itself if it is simpler. */
static sl_expr rounded(sl_expr x, ulong decimals, slong prec)
{
    if (x->op == SL_NUMBER && fmpq_height_bits(x->offset) + fmpq_height_bits(x->pis) <= 8)
        return x;
    arb_t value;
    fmpq_t decimal;
    arb_init(value);
    fmpq_init(decimal);
    sl_evaluate(value, x, prec);
    fmpz_set_ui(fmpq_denref(decimal), 10);
    fmpz_pow_ui(fmpq_denref(decimal), fmpq_denref(decimal), decimals);
    arb_mul_fmpz(value, value, fmpq_denref(decimal), prec);
    if (arb_is_finite(value) && arf_cmpabs_2exp_si(arb_midref(value), prec) < 0) {
        arf_get_fmpz(fmpq_numref(decimal), arb_midref(value), ARF_RND_NEAR);
        fmpq_canonicalise(decimal);
        x = sl_rational(x->pool, decimal);
    }
    arb_clear(value);
    fmpq_clear(decimal);
    return x;
}

/* A quick test first, since most tries fail. */
static bool is_clear_witness(const sl_prover *prover, const sl_point *point, const sl_goal *goal)
{
    const int sign = sl_sign_at(prover, goal->f, point);
    return (sign == -1 || (sign == 0 && goal->strict)) && is_witness(prover, point, goal);
}

static bool find_corner(sl_point *witness, const sl_prover *prover, const sl_goal *goal)
{
    for (uint64_t corner = 0; corner < SL_BIT(goal->domain.count); corner++) {
        sl_expr shares[SL_MAX_RANGES];
        for (int i = 0; i < goal->domain.count; i++)
            shares[i] = sl_ratio(prover->pool, (corner & SL_BIT(i)) != 0, 1);
        *witness = sl_domain_point(&goal->domain, shares);
        if (is_clear_witness(prover, witness, goal))
            return true;
    }
    return false;
}

bool sl_find_witness(sl_point *witness, const sl_prover *prover, const sl_goal *goal)
{
    if (find_corner(witness, prover, goal))
        return true;
    *witness = prover->suspect;
    for (ulong decimals = 0; decimals <= 100 && witness->count > 0; decimals += 1 + decimals / 8) {
        for (int i = 0; i < witness->count; i++)
            witness->at[i] = rounded(prover->suspect.at[i], decimals, 4 * prover->prec);
        if (is_clear_witness(prover, witness, goal))
            return true;
    }
    *witness = prover->suspect;
    return is_witness(prover, witness, goal);
}

int sl_find_zero(sl_point points[2], const sl_prover *prover, sl_expr divisor,
                 const sl_domain *domain)
{
    const sl_goal nonzero = {sl_abs(divisor), true, *domain};
    if (sl_find_witness(points, prover, &nonzero))
        return 1;
    sl_prover search = sl_prover_at_level(prover->pool, prover->level);
    if (sl_prove_sign(&search, nonzero.f, true, domain) == SL_REFUTED &&
        sl_find_witness(points, &search, &nonzero))
        return 1;

    /* The domain is connected, and the divisor is continuous on it. */
    search.suspect = sl_domain_sample(domain, 0);
    return sl_find_witness(points, &search, &(sl_goal){sl_neg(divisor), false, *domain}) &&
                   sl_find_witness(points + 1, prover, &(sl_goal){divisor, false, *domain})
               ? 2
               : 0;
}
