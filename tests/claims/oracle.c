#include "tests/claims/oracle.h"

#include <math.h>

enum { BINDER_STEPS = 32, MOST_TERMS = 400 };

/* NaN where there is no value. An error of 0 means that no rounding took place, so that a tie can
 * be told from a near miss; an infinite one, that nothing can be told. */
typedef struct {
    long double value, error;
} estimate;

static const long double rounding = 1e-12L, pi = 3.14159265358979323846264338327950288L;
static const estimate undefined = {NAN, 0}, unknown = {0, INFINITY};

static estimate value_of(sl_expr e, estimate *at);

/* Sums and products of short binary fractions are exact. */
static estimate rounded(long double value, long double error)
{
    if (!(fabsl(value) < 1e6L) || !(error < 1))
        return unknown;
    const bool is_short = error == 0 && value * 65536 == floorl(value * 65536) &&
                          (value == 0 || fabsl(value) > rounding);
    return (estimate){value, is_short ? 0 : error + rounding * (1 + fabsl(value))};
}

static estimate inexact(long double value, long double error)
{
    return rounded(value, error + rounding);
}

/* The signs that the true value may have. */
static sl_signs possible_signs(estimate x)
{
    return (x.value - x.error < 0 ? SL_NEGATIVE : 0U) | (fabsl(x.value) <= x.error ? SL_ZERO : 0U) |
           (x.value + x.error > 0 ? SL_POSITIVE : 0U);
}

static long double fraction(const fmpq_t q)
{
    return (long double)fmpz_get_d(fmpq_numref(q)) / fmpz_get_d(fmpq_denref(q));
}

/* For a function that increases on [low, high], and is undefined outside. */
static estimate increasing(long double (*f)(long double), estimate a, long double low,
                           long double high)
{
    if (a.value + a.error < low || a.value - a.error > high)
        return undefined;
    if (a.value - a.error < low || a.value + a.error > high)
        return unknown;
    const long double spread = f(a.value + a.error) - f(a.value - a.error);
    return a.error == 0 && (a.value == 0 || f(a.value) == 0) ? rounded(f(a.value), 0)
                                                             : inexact(f(a.value), spread);
}

static estimate product(estimate a, estimate b)
{
    return rounded(a.value * b.value,
                   fabsl(a.value) * b.error + (fabsl(b.value) + b.error) * a.error);
}

static estimate quotient(estimate a, estimate b)
{
    if (fabsl(b.value) <= b.error)
        return b.error == 0 ? undefined : unknown;
    const long double least = fabsl(b.value) - b.error;
    return product(a, rounded(1 / b.value, b.error / least / least));
}

static estimate operate(sl_expr e, estimate a, estimate b)
{
    estimate power = {1, 0};
    switch (e->op) {
    case SL_ADD:
        return rounded(a.value + b.value, a.error + b.error);
    case SL_MUL:
        return product(a, b);
    case SL_DIV:
        return quotient(a, b);
    case SL_MAX:
        return rounded(fmaxl(a.value, b.value), a.error + b.error);
    case SL_POWER:
        for (int i = 0; i < e->index; i++)
            power = product(power, a);
        return power;
    case SL_ROOT:
        return e->index <= 3 ? increasing(e->index == 2 ? sqrtl : cbrtl, a, 0, INFINITY) : unknown;
    case SL_LOG:
        return a.value == 0 && a.error == 0 ? undefined : increasing(logl, a, 0, INFINITY);
    case SL_ASIN:
        return increasing(asinl, a, -1, 1);
    case SL_ATAN:
        return increasing(atanl, a, -INFINITY, INFINITY);
    case SL_EXP:
        return increasing(expl, a, -INFINITY, INFINITY);
    case SL_SIN:
    case SL_COS:
        a.error += a.value != 0 ? rounding : 0;
        return rounded(e->op == SL_SIN ? sinl(a.value) : cosl(a.value), a.error);
    case SL_GUARD:
        return a;
    default:
        return unknown;
    }
}

/* From the changes of sign between samples. */
static estimate of_zero(sl_expr e, estimate from, estimate to, estimate *at)
{
    const estimate outer = at[e->index];
    const long double step = (to.value - from.value) / BINDER_STEPS;
    estimate result = unknown;
    sl_signs last = SL_NO_SIGN;
    int changes = 0, sure = 0;
    for (int i = 0, last_sure = 0; i <= BINDER_STEPS && changes < 2; i++) {
        at[e->index] = rounded(from.value + step * i, from.error + to.error);
        const estimate y = value_of(e->a, at);
        const sl_signs signs = possible_signs(y);
        changes += isnan(y.value) ? 2 : 0;
        if (signs != SL_POSITIVE && signs != SL_NEGATIVE)
            continue;
        if (sure++ > 0 && signs != last && ++changes == 1)
            result = inexact(at[e->index].value, step * (i - last_sure) + at[e->index].error);
        last = signs;
        last_sure = i;
    }
    at[e->index] = outer;
    return changes > 1 || (changes == 0 && sure > BINDER_STEPS) ? undefined : result;
}

/* From samples, with their largest step as a generous error. */
static estimate of_binder(sl_expr e, estimate from, estimate to, estimate *at)
{
    if (e->op != SL_INTEGRAL && e->op != SL_IMPROPER &&
        to.value - from.value < from.error + to.error)
        return to.value + to.error < from.value - from.error ? undefined : unknown;
    if (e->op == SL_ZERO_OF)
        return of_zero(e, from, to, at);
    const estimate outer = at[e->index];
    const int skip = (SL_BIT(e->op) & SL_OPEN_BINDERS) != 0;
    long double sum = 0, least = INFINITY, last = 0, error = 0;
    for (int i = skip; i <= BINDER_STEPS - skip && !isnan(sum); i++) {
        at[e->index] =
            rounded(from.value + (to.value - from.value) * i / BINDER_STEPS, from.error + to.error);
        const estimate y = value_of(e->a, at);
        sum += i == 0 || i == BINDER_STEPS ? y.value / 2 : y.value;
        least = fminl(least, y.value);
        error = fmaxl(error, y.error + (i > skip ? fabsl(y.value - last) : 0));
        last = y.value;
    }
    at[e->index] = outer;
    if (isnan(sum) || e->op == SL_ARGMIN)
        return isnan(sum) ? undefined : unknown;
    const estimate width = rounded(to.value - from.value, from.error + to.error);
    if (e->op == SL_IMPROPER)
        return unknown;
    return e->op != SL_INTEGRAL ? inexact(least, error * (1 + 8 * skip))
                                : product(width, inexact(sum / BINDER_STEPS, error));
}

static estimate value_of(sl_expr e, estimate *at)
{
    if (e->op == SL_NUMBER)
        return rounded(fraction(e->offset) + pi * fraction(e->pis), 0);
    if (e->op == SL_VARIABLE)
        return at[e->index];
    if (e->a == NULL || e->terms > MOST_TERMS || e->binders > 1)
        return unknown;
    if (e->op == SL_IF) {
        const estimate c = value_of(e->c, at);
        const sl_signs signs = possible_signs(c);
        if (isnan(c.value) || (signs != SL_NEGATIVE && !sl_is_nonnegative(signs)))
            return isnan(c.value) ? undefined : unknown;
        return value_of(signs == SL_NEGATIVE ? e->b : e->a, at);
    }
    const estimate a = value_of(sl_is_binder(e) ? e->b : e->a, at);
    const estimate b = e->b != NULL ? value_of(sl_is_binder(e) ? e->c : e->b, at) : a;
    if (isnan(a.value) || isnan(b.value))
        return undefined;
    if (isinf(a.error) || isinf(b.error))
        return unknown;
    return sl_is_binder(e) ? of_binder(e, a, b, at) : operate(e, a, b);
}

static bool surely_holds(sl_condition condition, estimate *at)
{
    const estimate x = value_of(condition.f, at);
    return !isnan(x.value) && !isinf(x.error) && (possible_signs(x) & ~condition.signs) == 0;
}

static oracle_finding at_point(sl_theorem theorem, estimate *at)
{
    const sl_ranges *ranges = sl_ranges_of(sl_domain_of(theorem));
    for (int i = 0; i < ranges->given_count; i++)
        if (!surely_holds(ranges->given[i], at))
            return NO_POINT_TRIED;
    const sl_condition statement = sl_statement_of(theorem);
    const estimate x = value_of(statement.f, at);
    if (isinf(x.error))
        return NO_POINT_TRIED;
    return isnan(x.value) || (possible_signs(x) & statement.signs) == 0 ? IS_FALSE : SEEMS_TRUE;
}

/* An infinite end is taken to be some way beyond the other. */
static estimate end_of(const sl_range *range, sl_side side, estimate *at)
{
    if (!sl_is_infinite(range->end[side]))
        return value_of(range->end[side], at);
    sl_expr other = range->end[sl_other_side(side)];
    const estimate start = sl_is_infinite(other) ? (estimate){0, 0} : value_of(other, at);
    return rounded(start.value + (side == SL_LOW ? -16 : 16), start.error);
}

static oracle_finding from_variable(sl_theorem theorem, int variable, estimate *at)
{
    const sl_ranges *ranges = sl_ranges_of(sl_domain_of(theorem));
    if (variable == ranges->count)
        return at_point(theorem, at);
    const sl_range *range = &ranges->range[variable];
    const estimate low = end_of(range, SL_LOW, at), high = end_of(range, SL_HIGH, at);
    if (isnan(low.value) || isnan(high.value))
        return IS_FALSE;
    const estimate width = rounded(high.value - low.value, low.error + high.error);
    if ((possible_signs(width) & sl_above_zero(range->open[SL_LOW] || range->open[SL_HIGH])) == 0)
        return IS_FALSE;
    const int steps = sl_is_fixed(range) ? 0 : variable < 2 ? 8 : 2;
    oracle_finding finding = NO_POINT_TRIED;
    for (int i = range->open[SL_LOW]; i <= steps - range->open[SL_HIGH] && !isinf(width.error);
         i++) {
        at[variable] =
            rounded(low.value + width.value * i / fmaxl(steps, 1), low.error + width.error);
        const oracle_finding here = from_variable(theorem, variable + 1, at);
        if (here == IS_FALSE)
            return here;
        finding = here == SEEMS_TRUE ? here : finding;
    }
    return finding;
}

oracle_finding oracle_judge(sl_theorem theorem)
{
    estimate at[SL_VARIABLES] = {{0}};
    return from_variable(theorem, 0, at);
}
