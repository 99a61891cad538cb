/* Antiderivatives by undetermined coefficients, after Risch and Norman. The candidates are
 * monomials in the integrand's own parts over its denominator, and a few logs and angles. The
 * coefficients are fitted to values at points, so no relation among the parts need be known. */
#include "src/prover/guess.h"

#include <arb_mat.h>

#include "certify/claims/enclosures/evaluate.h"
#include "certify/core/memory.h"
#include "src/prover/polynomial.h"

enum { MOST_CANDIDATES = 130, SPARE_POINTS = 4, BITS_PER_CANDIDATE = 20, FIT_BITS = 160 };
enum { WORKING_BITS = 2 * FIT_BITS };

/* Multiplies the list by each power of the part up to `highest`. Empties it if it grows too long.
 */
static void times_powers(sl_exprs *list, sl_expr part, slong highest)
{
    const size_t count = list->count;
    if (count * (size_t)(highest + 1) > MOST_CANDIDATES)
        list->count = 0;
    for (int k = 1; k <= highest && list->count > 0; k++)
        for (size_t i = 0; i < count; i++)
            sl_exprs_append(list, sl_mul(list->items[i], sl_power(part, k)));
}

static slong degree_in(const sl_expansion *all, sl_expr part)
{
    for (int i = 0; i < all->count; i++)
        if (all->parts[i] == part)
            return FLINT_MAX(fmpz_mpoly_degree_si(&all->value->num, i, all->ring),
                             fmpz_mpoly_degree_si(&all->value->den, i, all->ring));
    return 0;
}

static void times_part(sl_exprs *list, const sl_expansion *all, sl_expr part)
{
    const slong degree = degree_in(all, part);
    if (part->op == SL_SIN || part->op == SL_COS) {
        sl_expr sine = sl_apply(SL_SIN, part->a), cosine = sl_apply(SL_COS, part->a);
        if (part == cosine && degree_in(all, sine) > 0)
            return;
        times_powers(list, sine, degree_in(all, sine) + degree_in(all, cosine));
        times_powers(list, cosine, 1);
    } else if (part->op == SL_ROOT) {
        times_powers(list, part, part->index - 1);
    } else if (part->op != SL_VARIABLE) {
        times_powers(list, part, degree + (part->op != SL_EXP));
    }
    if (part->op == SL_ASIN)
        times_powers(list, sl_sqrt(sl_plus(sl_neg(sl_power(part->a, 2)), 1)), 1);
}

static void add_monomials(sl_exprs *list, const sl_expansion *all, sl_expr x)
{
    sl_exprs_append(list, sl_ratio(x->pool, 1, 1));
    slong highest = degree_in(all, x) + 1;
    for (int i = 0; i < all->count; i++) {
        sl_expr part = all->parts[i];
        if (part->variables != 0)
            times_part(list, all, part);
        /* A divisor sqrt(u) comes back as u/sqrt(u). */
        if (part->op == SL_ROOT && fmpz_mpoly_degree_si(&all->value->den, i, all->ring) > 0)
            highest++;
    }
    times_powers(list, x, highest);
    sl_expr denominator = sl_polynomial(x->pool, &all->value->den, all);
    for (size_t i = 0; i < list->count && denominator->variables != 0; i++)
        list->items[i] = sl_div(list->items[i], denominator);
}

/* For each divisor q of the derivative, log|q| and what the table has for 1/q; and for a root,
 * the functions that its substitution leads to. */
static void add_logs(sl_exprs *list, sl_expr e, int variable)
{
    sl_factors factors;
    const bool ok = sl_factorise(&factors, sl_derivative(e, variable), SL_OPEN_DIVISIONS);
    for (int i = 0; ok && i < factors.count; i++) {
        sl_expr q = factors.bases[i];
        if (factors.powers[i] > 0 || q->variables == 0)
            continue;
        sl_exprs_append(list, sl_guess_antiderivative(sl_power(q, -1), variable));
        sl_exprs_append(list, sl_log_abs(q));
        if (q->op == SL_ROOT) {
            sl_exprs_append(list, sl_apply(SL_ATAN, q));
            sl_exprs_append(list, sl_apply(SL_LOG, sl_plus(q, 1)));
        }
    }
}

/* A row for each point: the derivatives of the candidates, and last the integrand. */
static void fill(arb_mat_t table, const sl_exprs *candidates, sl_expr e, int variable,
                 const sl_range *range, slong prec)
{
    sl_exprs columns = {0};
    for (size_t j = 0; j < candidates->count; j++)
        sl_exprs_append(&columns, sl_derivative(candidates->items[j], variable));
    sl_exprs_append(&columns, e);
    arb_t x;
    arb_init(x);
    for (slong i = 0; i < arb_mat_nrows(table); i++) {
        sl_expr share = sl_ratio(e->pool, 13 * i + 5, 13 * (ulong)arb_mat_nrows(table));
        sl_evaluate(x, sl_between(range->end[SL_LOW], range->end[SL_HIGH], share), prec);
        sl_assign(e->pool, variable, x);
        for (size_t j = 0; j < columns.count; j++)
            sl_evaluate(arb_mat_entry(table, i, (slong)j), columns.items[j], prec);
    }
    arb_clear(x);
    sl_free(columns.items);
}

/* The row, from `first` on, with the largest entry that is not 0; or -1. */
static slong find_pivot(const arb_mat_t table, slong first, slong column)
{
    slong best = -1;
    for (slong i = first; i < arb_mat_nrows(table); i++) {
        arb_srcptr entry = arb_mat_entry(table, i, column);
        if (!arb_is_finite(entry))
            return -1;
        if (arb_is_nonzero(entry) &&
            (best < 0 ||
             arf_cmpabs(arb_midref(entry), arb_midref(arb_mat_entry(table, best, column))) > 0))
            best = i;
    }
    return best;
}

static void eliminate(arb_mat_t table, slong row, slong column, slong prec)
{
    const slong length = arb_mat_ncols(table) - column - 1;
    arb_ptr pivot = arb_mat_entry(table, row, column);
    _arb_vec_scalar_div(pivot + 1, pivot + 1, length, pivot, prec);
    for (slong i = 0; i < arb_mat_nrows(table); i++)
        for (slong j = 1; j <= length && i != row; j++)
            arb_submul(arb_mat_entry(table, i, column + j), arb_mat_entry(table, i, column),
                       pivot + j, prec);
}

/* A simple number, or one times a power of a constant of the integrand. */
static sl_expr coefficient_like(const arb_t value, const sl_expansion *all, sl_pool *pool)
{
    static const int powers[] = {1, -1, 2, -2, 3, -3};
    enum { POWERS = sizeof powers / sizeof *powers };
    sl_expr found = sl_guess_number(pool, value, FIT_BITS);
    arb_t ratio;
    arb_init(ratio);
    for (int i = 0; i < all->count * POWERS && found->op == SL_INVALID; i++) {
        sl_expr unit = sl_power(all->parts[i / POWERS], powers[i % POWERS]);
        if (unit->variables != 0)
            continue;
        sl_evaluate(ratio, unit, WORKING_BITS);
        arb_div(ratio, value, ratio, WORKING_BITS);
        found = sl_mul(sl_guess_number(pool, ratio, FIT_BITS), unit);
    }
    arb_clear(ratio);
    return found;
}

/* Gauss-Jordan elimination, which passes over each candidate that depends on those before it. */
static sl_expr fit(const sl_exprs *candidates, const sl_expansion *all, sl_expr e, int variable,
                   const sl_range *range)
{
    const slong count = (slong)candidates->count, prec = WORKING_BITS + BITS_PER_CANDIDATE * count;
    arb_mat_t table;
    arb_mat_init(table, count + SPARE_POINTS, count + 1);
    fill(table, candidates, e, variable, range, prec);
    sl_exprs used = {0};
    for (slong j = 0; j < count && !sl_out_of_time(e->pool); j++) {
        const slong row = (slong)used.count, pivot = find_pivot(table, row, j);
        if (pivot < 0)
            continue;
        arb_mat_swap_rows(table, NULL, row, pivot);
        eliminate(table, row, j, prec);
        sl_exprs_append(&used, candidates->items[j]);
    }
    const bool fits = find_pivot(table, (slong)used.count, count) < 0;
    sl_expr sum = fits ? sl_ratio(e->pool, 0, 1) : e->pool->invalid;
    for (size_t i = 0; i < used.count && sum->op != SL_INVALID; i++) {
        sl_expr weight = coefficient_like(arb_mat_entry(table, (slong)i, count), all, e->pool);
        sum = sl_is_integer(weight, 0) ? sum : sl_add(sum, sl_mul(weight, used.items[i]));
    }
    sl_free(used.items);
    arb_mat_clear(table);
    return sum;
}

sl_expr sl_fit_antiderivative(sl_expr e, int variable, const sl_range *range)
{
    if (e->variables != SL_BIT(variable) || (e->ops & SL_BINDERS) != 0)
        return e->pool->invalid;
    sl_expansion all;
    sl_exprs candidates = {0};
    if (sl_expand(&all, e, SL_OPEN_DIVISIONS))
        add_monomials(&candidates, &all, sl_variable(e->pool, variable));
    sl_expr primitive = e->pool->invalid;
    if (candidates.count > 0) {
        add_logs(&candidates, e, variable);
        primitive = fit(&candidates, &all, e, variable, range);
    }
    sl_free(candidates.items);
    sl_expansion_clear(&all);
    return primitive;
}
