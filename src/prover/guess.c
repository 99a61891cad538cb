#include "src/prover/guess.h"

#include <flint/fmpq_vec.h>

#include "certify/claims/enclosures/evaluate.h"
#include "certify/core/memory.h"
#include "src/prover/places.h"
#include "src/prover/sample.h"

enum { MOST_CANDIDATES = 400, STARTS_FOR_KINKS = 8, STARTS_FOR_CUTS = 2 };

/* The simplest rational in the ball, or an invalid expression. */
static sl_expr simplest(sl_pool *pool, const arb_t ball, slong prec)
{
    if (!arb_is_finite(ball) || arf_cmpabs_2exp_si(arb_midref(ball), 256) > 0 ||
        mag_cmp_2exp_si(arb_radref(ball), 256) > 0)
        return pool->invalid;
    arb_t wider;
    arf_t end;
    arb_init(wider);
    arf_init(end);
    fmpq *ends = _fmpq_vec_init(3);
    arb_set(wider, ball);
    arb_add_error_2exp_si(wider, -prec);
    arb_get_lbound_arf(end, wider, prec);
    arf_get_fmpq(ends, end);
    arb_get_ubound_arf(end, wider, prec);
    arf_get_fmpq(ends + 1, end);
    if (!arb_contains_zero(wider) && fmpq_sgn(ends) > 0)
        fmpq_simplest_between(ends + 2, ends, ends + 1);
    if (!arb_contains_zero(wider) && fmpq_sgn(ends) < 0) {
        fmpq_neg(ends, ends);
        fmpq_neg(ends + 1, ends + 1);
        fmpq_simplest_between(ends + 2, ends + 1, ends);
        fmpq_neg(ends + 2, ends + 2);
    }
    /* Any ball holds some fraction of about half its bits. */
    const bool is_simple = (slong)fmpz_bits(fmpq_denref(ends + 2)) <= prec / 3;
    sl_expr e = is_simple ? sl_rational(pool, ends + 2) : pool->invalid;
    _fmpq_vec_clear(ends, 3);
    arb_clear(wider);
    arf_clear(end);
    return e;
}

/* False for sqrt(1), exp(0) and the like, which are among the rationals. */
static bool is_new(sl_expr value)
{
    return value->op != SL_INVALID && !sl_is_integer(value->a, 0) &&
           (value->op == SL_EXP || !sl_is_integer(value->a, 1));
}

void sl_guess_numbers(sl_exprs *list, sl_pool *pool, const arb_t ball, slong prec)
{
    static const struct {
        void (*inverse)(arb_t, const arb_t, slong);
        sl_op op;
    } functions[] = {{arb_exp, SL_LOG}, {arb_log, SL_EXP}, {arb_tan, SL_ATAN}, {arb_sin, SL_ASIN}};
    arb_t x;
    arb_init(x);
    sl_exprs_append(list, simplest(pool, ball, prec));
    arb_const_pi(x, prec);
    arb_div(x, ball, x, prec);
    sl_expr pis = simplest(pool, x, prec);
    sl_exprs_append(list, sl_mul(pis, sl_pi(pool)));
    for (int n = 2; n <= 3; n++) {
        arb_abs(x, ball);
        arb_pow_ui(x, x, (ulong)n, prec);
        sl_expr root = sl_make(SL_ROOT, n, simplest(pool, x, prec), NULL, NULL);
        if (is_new(root))
            sl_exprs_append(list, arb_is_negative(ball) ? sl_neg(root) : root);
    }
    for (size_t i = 0; i < sizeof functions / sizeof *functions; i++) {
        functions[i].inverse(x, ball, prec);
        sl_expr value = sl_apply(functions[i].op, simplest(pool, x, prec));
        if (is_new(value))
            sl_exprs_append(list, value);
    }
    arb_clear(x);
}

sl_expr sl_guess_number(sl_pool *pool, const arb_t ball, slong prec)
{
    sl_expr found = simplest(pool, ball, prec);
    sl_exprs list = {0};
    if (found->op == SL_INVALID)
        sl_guess_numbers(&list, pool, ball, prec);
    for (size_t i = 0; i < list.count && found->op == SL_INVALID; i++)
        found = list.items[i];
    sl_free(list.items);
    return found;
}

void sl_guess_parts(sl_exprs *list, sl_expr e, uint64_t allowed)
{
    sl_exprs parts = {0};
    sl_collect(&parts, e, ~(uint64_t)0);
    for (size_t i = 0; i < parts.count && list->count < MOST_CANDIDATES; i++) {
        if ((parts.items[i]->variables & ~allowed) == 0) {
            sl_exprs_append(list, parts.items[i]);
            sl_exprs_append(list, sl_neg(parts.items[i]));
        }
    }
    sl_free(parts.items);
}

/* Appends the zero of e, if e is linear in the variable. */
static void solve_linear(sl_exprs *list, sl_expr e, int variable)
{
    if (!sl_depends(e, variable) || e->terms > 1000 || list->count >= MOST_CANDIDATES)
        return;
    sl_expr slope = sl_derivative(e, variable);
    if (!sl_depends(slope, variable))
        sl_exprs_append(list,
                        sl_div(sl_neg(sl_substitute(e, variable, sl_ratio(e->pool, 0, 1))), slope));
}

/* Appends simple numbers from within the range, if its ends are constant. */
static void numbers_in(sl_exprs *list, const sl_prover *prover, const sl_range *range)
{
    if ((range->end[SL_LOW]->variables | range->end[SL_HIGH]->variables) != 0)
        return;
    arb_t low, high;
    arb_init(low);
    arb_init(high);
    const sl_expr *end = range->end;
    sl_evaluate(low, sl_between(end[0], end[1], sl_ratio(prover->pool, 1, 1024)), prover->prec);
    sl_evaluate(high, sl_between(end[1], end[0], sl_ratio(prover->pool, 1, 1024)), prover->prec);
    arb_union(low, low, high, prover->prec);
    sl_guess_numbers(list, prover->pool, low, prover->prec);
    arb_clear(low);
    arb_clear(high);
}

/* Appends the lines +-x + m*pi/2 in each earlier variable x, on which sines and cosines of the two
 * variables coincide though f need not name them. */
static void mirror_lines(sl_exprs *list, sl_expr f, int variable)
{
    sl_exprs waves = {0}, earlier = {0};
    sl_collect(&waves, f, SL_BIT(SL_SIN) | SL_BIT(SL_COS));
    sl_collect(&earlier, f, SL_BIT(SL_VARIABLE));
    for (size_t i = 0; i < earlier.count && waves.count > 0; i++) {
        sl_expr x = earlier.items[i];
        for (int m = -4; m <= 4 && x->variables < SL_BIT(variable); m++) {
            sl_expr shift = sl_scale(sl_pi(f->pool), m, 2);
            sl_exprs_append(list, sl_add(shift, x));
            sl_exprs_append(list, sl_sub(shift, x));
        }
    }
    sl_free(waves.items);
    sl_free(earlier.items);
}

/* Whether, at some sample, the cut is inside the range, and the target vanishes on it. */
static bool fits(const sl_prover *prover, const sl_ranges *ranges, int variable, sl_expr cut,
                 sl_expr target)
{
    const sl_expr *end = ranges->range[variable].end;
    const sl_ranges face = sl_fixed_at(ranges, variable, cut);
    for (int i = 0; i < SL_SAMPLES && cut->variables < SL_BIT(variable); i++) {
        const sl_tuple sample = sl_sample(ranges, i);
        if (sl_sign_at(prover, sl_sub(cut, end[SL_LOW]), &sample) == 1 &&
            sl_sign_at(prover, sl_sub(end[SL_HIGH], cut), &sample) == 1)
            return sl_likely_sign_in(prover, target, &face) == 0;
    }
    return false;
}

static void add_kinks(sl_exprs *targets, sl_expr e, int variable)
{
    sl_exprs maxima = {0};
    sl_collect(&maxima, e, SL_BIT(SL_MAX));
    for (size_t i = 0; i < maxima.count; i++)
        if (sl_depends(maxima.items[i], variable))
            sl_exprs_append(targets, sl_sub(maxima.items[i]->a, maxima.items[i]->b));
    sl_free(maxima.items);
}

/* What a cut should be a zero of. One that leaves the range is of no use unless the earlier
 * variables are first cut where it does. */
static void find_targets(sl_exprs *targets, const sl_prover *prover, const sl_goal *goal,
                         int variable)
{
    const sl_ranges *ranges = sl_ranges_of(goal->domain);
    add_kinks(targets, goal->f, variable);
    if (sl_likely_sign(prover, goal->f, goal->domain) != 0) {
        sl_exprs_append(targets, sl_derivative(goal->f, variable));
        sl_exprs_append(targets, goal->f);
    }
    for (int i = variable + 1; i < ranges->count; i++) {
        const sl_range *later = &ranges->range[i];
        sl_expr cut = sl_guess_cut(prover, goal, i);
        for (int side = SL_LOW; side <= SL_HIGH && !sl_is_fixed(later); side++) {
            add_kinks(targets, later->end[side], variable);
            if (cut != NULL && sl_depends(sl_sub(cut, later->end[side]), variable))
                sl_exprs_append(targets, sl_sub(cut, later->end[side]));
        }
    }
}

/* The first target's zero that can be solved for or recognised; or NULL. */
static sl_expr solved_cut(const sl_prover *prover, const sl_exprs *targets, int variable,
                          const sl_ranges *ranges, int starts)
{
    sl_expr found = NULL;
    for (size_t i = 0; i < targets->count && found == NULL && !sl_out_of_time(prover->pool); i++) {
        sl_exprs cuts = {0};
        sl_guess_zeros(&cuts, prover, targets->items[i], variable, ranges, starts);
        for (size_t j = 0; j < cuts.count && found == NULL; j++)
            if (fits(prover, ranges, variable, cuts.items[j], targets->items[i]))
                found = cuts.items[j];
        sl_free(cuts.items);
    }
    return found;
}

sl_expr sl_guess_tight_cut(const sl_prover *prover, const sl_goal *goal, int variable)
{
    const sl_ranges *ranges = sl_ranges_of(goal->domain);
    sl_exprs cuts = {0};
    sl_guess_zeros(&cuts, prover, sl_derivative(goal->f, variable), variable, ranges, 0);
    sl_guess_parts(&cuts, goal->f, SL_BIT(variable) - 1);
    sl_expr found = NULL;
    for (size_t i = 0; i < cuts.count && found == NULL; i++)
        if (cuts.items[i]->variables != 0 && fits(prover, ranges, variable, cuts.items[i], goal->f))
            found = cuts.items[i];
    sl_free(cuts.items);
    return found;
}

/* A root or asin has a kink where its argument touches the end of its domain and turns back. */
static void add_touches(sl_exprs *targets, sl_expr e, int variable)
{
    sl_exprs parts = {0};
    sl_collect(&parts, e, SL_BIT(SL_ROOT) | SL_BIT(SL_ASIN));
    for (size_t i = 0; i < parts.count; i++)
        if (sl_depends(parts.items[i], variable))
            sl_exprs_append(targets, sl_requirement(parts.items[i]).f);
    sl_free(parts.items);
}

sl_expr sl_guess_kink(const sl_prover *prover, sl_expr f, int variable, const sl_ranges *ranges)
{
    sl_exprs targets = {0};
    add_kinks(&targets, f, variable);
    add_touches(&targets, f, variable);
    sl_expr found = solved_cut(prover, &targets, variable, ranges, STARTS_FOR_KINKS);
    sl_free(targets.items);
    return found;
}

sl_expr sl_guess_cut(const sl_prover *prover, const sl_goal *goal, int variable)
{
    const sl_ranges *ranges = sl_ranges_of(goal->domain);
    if (sl_is_fixed(&ranges->range[variable]))
        return NULL;
    sl_exprs targets = {0}, cuts = {0}, sums = {0};
    find_targets(&targets, prover, goal, variable);
    numbers_in(&cuts, prover, &ranges->range[variable]);
    for (size_t i = 0; i < targets.count; i++)
        solve_linear(&cuts, targets.items[i], variable);
    for (int i = 0; i < variable; i++)
        solve_linear(&cuts, sl_derivative(goal->f, i), variable);
    sl_guess_parts(&cuts, goal->f, SL_BIT(variable) - 1);
    sl_collect(&sums, goal->f, SL_BIT(SL_ADD));
    for (size_t i = 0; i < sums.count; i++)
        solve_linear(&cuts, sums.items[i], variable);
    mirror_lines(&cuts, goal->f, variable);

    sl_expr found = NULL;
    for (size_t i = 0; i < targets.count && found == NULL && !sl_out_of_time(prover->pool); i++)
        for (size_t j = 0; j < cuts.count && found == NULL; j++)
            if (fits(prover, ranges, variable, cuts.items[j], targets.items[i]))
                found = cuts.items[j];
    add_touches(&targets, goal->f, variable);
    if (found == NULL)
        found = solved_cut(prover, &targets, variable, ranges, STARTS_FOR_CUTS);
    sl_free(targets.items);
    sl_free(cuts.items);
    sl_free(sums.items);
    return found;
}
