#include "src/prover/places.h"

#include <arb_mat.h>

#include "certify/claims/enclosures/evaluate.h"
#include "certify/core/memory.h"
#include "src/prover/guess.h"
#include "src/prover/inverse.h"
#include "src/prover/polynomial.h"
#include "src/prover/sample.h"

enum { MOST_ITERATIONS = 16, MOST_TERMS = 3000 };

static void solve(sl_exprs *list, sl_expr e, sl_expr value, int variable);

static void solve_binary(sl_exprs *list, sl_expr e, sl_expr value, int variable)
{
    const bool in_first = sl_depends(e->a, variable);
    sl_expr unknown = in_first ? e->a : e->b, known = in_first ? e->b : e->a;
    if (sl_depends(known, variable))
        return;
    if (e->op == SL_ADD)
        solve(list, unknown, sl_sub(value, known), variable);
    else if (e->op == SL_MUL)
        solve(list, unknown, sl_div(value, known), variable);
    else
        solve(list, unknown, in_first ? sl_mul(value, known) : sl_div(known, value), variable);
}

/* Appends solutions of e = value, if the variable occurs just once in e. */
static void solve(sl_exprs *list, sl_expr e, sl_expr value, int variable)
{
    if (e->op == SL_VARIABLE) {
        sl_exprs_append(list, value);
    } else if (e->op == SL_ADD || e->op == SL_MUL || e->op == SL_DIV) {
        solve_binary(list, e, value, variable);
    } else if (e->op == SL_POWER && e->index > 0) {
        sl_expr root = sl_is_integer(value, 0) || sl_is_integer(value, 1)
                           ? value
                           : sl_make(SL_ROOT, e->index, value, NULL, NULL);
        solve(list, e->a, root, variable);
        if (e->index % 2 == 0 && e->a->depth <= 3)
            solve(list, e->a, sl_neg(root), variable);
    } else if ((SL_BIT(e->op) & SL_INCREASING_OPS) != 0) {
        solve(list, e->a, sl_inverse(e, value), variable);
    }
}

static void solve_quadratic(sl_exprs *list, sl_expr e, int variable)
{
    sl_expr zero = sl_ratio(e->pool, 0, 1), slope = sl_derivative(e, variable);
    sl_expr curvature = sl_derivative(slope, variable);
    if (sl_depends(curvature, variable))
        return;
    sl_expr b = sl_substitute(slope, variable, zero), c = sl_substitute(e, variable, zero);
    if (sl_is_integer(curvature, 0)) {
        sl_exprs_append(list, sl_div(sl_neg(c), b));
        return;
    }
    sl_expr root = sl_sqrt(sl_sub(sl_power(b, 2), sl_scale(sl_mul(curvature, c), 2, 1)));
    sl_exprs_append(list, sl_div(sl_sub(root, b), curvature));
    sl_exprs_append(list, sl_div(sl_neg(sl_add(root, b)), curvature));
}

static void solve_factors(sl_exprs *list, sl_expr target, int variable)
{
    sl_factors factors;
    const bool ok = sl_factorise(&factors, target, SL_OPEN_DIVISIONS);
    for (int i = 0; ok && i < factors.count; i++) {
        if (factors.powers[i] < 0 || !sl_depends(factors.bases[i], variable))
            continue;
        solve(list, factors.bases[i], sl_ratio(target->pool, 0, 1), variable);
        solve_quadratic(list, factors.bases[i], variable);
    }
}

/* Moves x by the step. Returns whether that was too small to matter. */
static bool settle(arb_t x, const arb_t step, slong prec)
{
    arb_sub(x, x, step, 4 * prec);
    arb_get_mid_arb(x, x);
    return arf_cmpabs_2exp_si(arb_midref(step), -prec) < 0;
}

/* Newton's method on f/f', whose zeros are all simple. It stays within `range`. */
static bool newton(arb_t x, const sl_expr f[3], int variable, const arb_t range, slong prec)
{
    arb_ptr at = _arb_vec_init(3);
    bool found = false;
    for (int i = 0; i < MOST_ITERATIONS && !found && arb_contains(range, x); i++) {
        sl_assign(f[0]->pool, variable, x);
        for (int k = 0; k < 3; k++)
            sl_evaluate(at + k, f[k], 4 * prec);
        if ((found = arb_is_finite(at) && arb_contains_zero(at)))
            break;
        arb_mul(at + 2, at + 2, at, 4 * prec);
        arb_submul(at + 2, at + 1, at + 1, 4 * prec);
        arb_mul(at, at, at + 1, 4 * prec);
        arb_div(at, at, at + 2, 4 * prec);
        arb_neg(at, at);
        if (!arb_is_finite(at))
            break;
        found = settle(x, at, prec);
    }
    _arb_vec_clear(at, 3);
    arb_add_error_2exp_si(x, -prec + 8);
    return found;
}

/* Appends exact forms of x: a simple number, or where an argument in the target is one. */
static void recognise(sl_exprs *list, const arb_t x, sl_expr target, int variable, slong prec)
{
    sl_pool *pool = target->pool;
    sl_exprs_append(list, sl_guess_number(pool, x, prec));
    sl_exprs functions = {0};
    sl_collect(&functions, target, SL_INCREASING_OPS | SL_BIT(SL_SIN) | SL_BIT(SL_COS));
    arb_t argument;
    arb_init(argument);
    sl_assign(pool, variable, x);
    for (size_t i = 0; i < functions.count; i++) {
        sl_expr u = functions.items[i]->a;
        if (!sl_depends(u, variable) || u->op == SL_VARIABLE)
            continue;
        sl_evaluate(argument, u, prec);
        solve(list, u, sl_guess_number(pool, argument, prec), variable);
    }
    arb_clear(argument);
    sl_free(functions.items);
}

void sl_guess_zeros(sl_exprs *list, const sl_prover *prover, sl_expr target, int variable,
                    const sl_ranges *ranges, int starts)
{
    if (target->terms > MOST_TERMS || !sl_depends(target, variable) ||
        (target->ops & SL_BINDERS) != 0)
        return;
    solve_factors(list, target, variable);
    sl_expr f[3] = {target, sl_derivative(target, variable)};
    f[2] = sl_derivative(f[1], variable);
    const sl_expr *end = ranges->range[variable].end;
    const sl_tuple sample = sl_sample(ranges, 0);
    sl_assign_point(&sample, 4 * prover->prec);
    arb_t x, range;
    arb_init(x);
    arb_init(range);
    sl_evaluate(range, end[SL_LOW], prover->prec);
    sl_evaluate(x, end[SL_HIGH], prover->prec);
    arb_union(range, range, x, prover->prec);
    for (int i = 0; i < starts && arb_is_finite(range); i++) {
        sl_expr share = sl_ratio(prover->pool, 17 * i + 8, 17 * (ulong)starts);
        sl_evaluate(x, sl_between(end[SL_LOW], end[SL_HIGH], share), prover->prec);
        arb_get_mid_arb(x, x);
        if (newton(x, f, variable, range, prover->prec))
            recognise(list, x, target, variable, prover->prec);
    }
    arb_clear(x);
    arb_clear(range);
}

/* One step of Newton's method toward a critical point, from the values of the pool's variables.
 * Returns how many coordinates are still moving, or -1 if there is no step. */
static int step_to_critical(arb_ptr x, sl_expr f, const int *axes, int count, slong prec)
{
    arb_mat_t hessian, slopes, step;
    arb_mat_init(hessian, count, count);
    arb_mat_init(slopes, count, 1);
    arb_mat_init(step, count, 1);
    for (int i = 0; i < count; i++) {
        sl_expr slope = sl_derivative(f, axes[i]);
        sl_evaluate(arb_mat_entry(slopes, i, 0), slope, 2 * prec);
        for (int j = 0; j < count; j++)
            sl_evaluate(arb_mat_entry(hessian, i, j), sl_derivative(slope, axes[j]), 2 * prec);
    }
    int moving = arb_mat_solve(step, hessian, slopes, 2 * prec) ? 0 : -1;
    for (int i = 0; i < count && moving >= 0; i++) {
        moving += !settle(x + i, arb_mat_entry(step, i, 0), prec);
        sl_assign(f->pool, axes[i], x + i);
        if (!arb_is_finite(x + i) || arf_cmpabs_2exp_si(arb_midref(x + i), 64) > 0)
            moving = -1;
    }
    arb_mat_clear(hessian);
    arb_mat_clear(slopes);
    arb_mat_clear(step);
    return moving;
}

/* A constant with the value x, or NULL. */
static sl_expr exact_coordinate(arb_t x, sl_expr f, int variable, const sl_range *range, slong prec)
{
    sl_exprs guesses = {0};
    arb_add_error_2exp_si(x, -prec + 8);
    sl_exprs_append(&guesses, range->end[SL_LOW]);
    sl_exprs_append(&guesses, range->end[SL_HIGH]);
    recognise(&guesses, x, f, variable, prec);
    sl_guess_parts(&guesses, f, 0);
    arb_t value;
    arb_init(value);
    sl_expr found = NULL;
    for (size_t i = 0; i < guesses.count && found == NULL; i++) {
        sl_evaluate(value, guesses.items[i], prec);
        if (guesses.items[i]->variables == 0 && arb_is_finite(value) && arb_overlaps(value, x))
            found = guesses.items[i];
    }
    arb_clear(value);
    sl_free(guesses.items);
    return found;
}

bool sl_guess_critical_point(sl_expr *at, const sl_prover *prover, sl_expr f, const int *axes,
                             int count, const sl_ranges *ranges)
{
    if (f->terms > MOST_TERMS || (f->ops & SL_BINDERS) != 0)
        return false;
    arb_ptr x = _arb_vec_init(count);
    const sl_tuple sample = sl_sample(ranges, 0);
    sl_assign_point(&sample, 2 * prover->prec);
    for (int i = 0; i < count; i++)
        sl_evaluate(x + i, sl_variable(f->pool, axes[i]), 2 * prover->prec);
    int moving = count;
    for (int i = 0; i < MOST_ITERATIONS && moving > 0; i++)
        moving = step_to_critical(x, f, axes, count, prover->prec);
    bool found = moving == 0;
    for (int i = 0; i < count && found; i++) {
        at[i] = exact_coordinate(x + i, f, axes[i], &ranges->range[axes[i]], prover->prec);
        found = at[i] != NULL;
    }
    _arb_vec_clear(x, count);
    return found;
}
