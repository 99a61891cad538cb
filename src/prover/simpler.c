#include "src/prover/simpler.h"

#include <flint/ulong_extras.h>

#include "certify/claims/enclosures/evaluate.h"
#include "certify/core/memory.h"
#include "src/prover/guess.h"
#include "src/prover/parts.h"
#include "src/prover/polynomial.h"
#include "src/prover/sample.h"

enum { LARGEST_ROOT = 12, LARGEST_PRIME = 200 };

static bool has_value(const sl_setting *s, sl_expr e, sl_expr form)
{
    return form->op != SL_INVALID && sl_likely_sign_in(s->prover, sl_sub(e, form), s->ranges) == 0;
}

static bool seems_negative(const sl_setting *s, sl_expr e)
{
    return sl_likely_sign_in(s->prover, e, s->ranges) < 0;
}

/* A simple number that has the value of e at a sample, or invalid. */
static sl_expr number_like(const sl_setting *s, sl_expr e)
{
    const sl_tuple sample = sl_sample(s->ranges, 0);
    arb_t value;
    arb_init(value);
    sl_assign_point(&sample, s->prover->prec);
    sl_evaluate(value, e, s->prover->prec);
    sl_expr number = sl_guess_number(e->pool, value, s->prover->prec);
    arb_clear(value);
    return number;
}

/* The factors of e, each turned to be positive. */
static bool positive_factors(sl_factors *factors, const sl_setting *s, sl_expr e)
{
    if (!sl_factorise(factors, e, SL_OPEN_DIVISIONS))
        return false;
    for (int i = 0; i < factors->count; i++)
        if (seems_negative(s, factors->bases[i]))
            factors->bases[i] = sl_cancelled(sl_neg(factors->bases[i]));
    if (fmpq_sgn(factors->constant->offset) < 0)
        factors->constant = sl_neg(factors->constant);
    return true;
}

/* As a sum over its small primes. */
static sl_expr log_of_whole(sl_pool *pool, const fmpz_t n)
{
    fmpz_t rest;
    fmpz_init_set(rest, n);
    sl_expr sum = sl_ratio(pool, 0, 1);
    for (fmpz p = 2; p <= LARGEST_PRIME && !fmpz_is_one(rest); p++) {
        const slong times = fmpz_remove(rest, rest, &p);
        if (times > 0)
            sum = sl_add(sum, sl_scale(sl_apply(SL_LOG, sl_ratio(pool, p, 1)), times, 1));
    }
    if (!fmpz_is_one(rest))
        sum = sl_add(sum, sl_apply(SL_LOG, sl_rational(pool, &(fmpq){*rest, 1})));
    fmpz_clear(rest);
    return sum;
}

static sl_expr log_of_factor(sl_expr base)
{
    if (base->op == SL_ROOT)
        return sl_scale(sl_apply(SL_LOG, base->a), 1, (ulong)base->index);
    return base->op == SL_EXP ? base->a : sl_apply(SL_LOG, base);
}

static sl_expr of_log(const sl_setting *s, sl_expr e)
{
    sl_factors factors;
    if (!positive_factors(&factors, s, e->a))
        return e;
    bool is_wanted = s->expands;
    for (int i = 0; i < factors.count; i++)
        is_wanted |= factors.bases[i]->op == SL_EXP && factors.bases[i]->variables != 0;
    if (!is_wanted)
        return e;
    const fmpq *constant = factors.constant->offset;
    sl_expr above = log_of_whole(e->pool, fmpq_numref(constant));
    sl_expr sum = sl_sub(above, log_of_whole(e->pool, fmpq_denref(constant)));
    for (int i = 0; i < factors.count; i++)
        sum = sl_add(sum, sl_scale(log_of_factor(factors.bases[i]), factors.powers[i], 1));
    return sum;
}

static sl_expr root_of(sl_expr e, int n)
{
    if (e->op == SL_EXP)
        return sl_apply(SL_EXP, sl_scale(e->a, 1, (ulong)n));
    if (e->op == SL_ROOT && e->index * n <= LARGEST_ROOT)
        return root_of(e->a, e->index * n);
    return sl_is_integer(e, 1) ? e : sl_make(SL_ROOT, n, e, NULL, NULL);
}

/* Whole powers come out of the root, and so do all divisors. */
static sl_expr of_powers(const sl_setting *s, sl_expr e)
{
    const int n = e->index;
    sl_factors factors;
    if (!positive_factors(&factors, s, e->a) || factors.count == 0)
        return e;
    sl_expr outside = sl_ratio(e->pool, 1, 1), inside = factors.constant;
    for (int i = 0; i < factors.count; i++) {
        const int rest = (factors.powers[i] % n + n) % n;
        if (factors.powers[i] != rest)
            outside = sl_mul(outside, sl_power(factors.bases[i], (factors.powers[i] - rest) / n));
        if (rest > 0 && s->expands)
            outside = sl_mul(outside, sl_power(root_of(factors.bases[i], n), rest));
        else if (rest > 0)
            inside = sl_mul(inside, sl_power(factors.bases[i], rest));
    }
    return sl_is_integer(outside, 1) ? e : sl_mul(outside, root_of(inside, n));
}

/* As sqrt(1 - sin(w)^2), sqrt(2 - 2*cos(w)) and sqrt(1 + tan(w)^2) are. */
static sl_expr multiple_of_wave(const sl_setting *s, sl_expr e, sl_expr w)
{
    sl_expr half = sl_scale(w, 1, 2), sine = sl_apply(SL_SIN, w), cosine = sl_apply(SL_COS, w);
    enum { SHAPES = 7 };
    const sl_expr shapes[SHAPES] = {sine,
                                    cosine,
                                    sl_apply(SL_SIN, half),
                                    sl_apply(SL_COS, half),
                                    sl_power(sine, -1),
                                    sl_power(cosine, -1),
                                    sl_div(sine, cosine)};
    for (size_t i = 0; i < SHAPES; i++) {
        sl_expr form = sl_mul(number_like(s, sl_div(e, shapes[i])), shapes[i]);
        if (has_value(s, e, form))
            return form;
    }
    return e;
}

/* As asin(sin(w)) and atan(sin(w)/(1 + cos(w))) are. */
static sl_expr linear_in_angle(const sl_setting *s, sl_expr e, sl_expr w)
{
    static const int halves[] = {2, -2, 1, -1, 4, -4};
    for (size_t i = 0; i < sizeof halves / sizeof *halves; i++) {
        sl_expr slope = sl_scale(w, halves[i], 2), shift = number_like(s, sl_sub(e, slope));
        if (shift->op == SL_NUMBER && has_value(s, e, sl_add(shift, slope)))
            return sl_add(shift, slope);
    }
    return e;
}

/* As cos(asin(u)) and sin(pi/2 - atan(u)) are. */
static sl_expr side_of_triangle(const sl_setting *s, sl_expr e, sl_expr u)
{
    sl_expr square = sl_power(u, 2), hypotenuse = sl_sqrt(sl_plus(square, 1));
    enum { SIDES = 4 };
    const sl_expr sides[SIDES] = {u, sl_sqrt(sl_plus(sl_neg(square), 1)), sl_div(u, hypotenuse),
                                  sl_power(hypotenuse, -1)};
    for (int i = 0; i < 2 * SIDES; i++) {
        sl_expr form = i % 2 == 0 ? sides[i / 2] : sl_neg(sides[i / 2]);
        if (has_value(s, e, form))
            return form;
    }
    return e;
}

typedef sl_expr guesser(const sl_setting *s, sl_expr e, sl_expr argument);

/* The first guess from the argument of a part of e. */
static sl_expr from_arguments(const sl_setting *s, sl_expr e, uint64_t ops, guesser *guess)
{
    sl_exprs parts = {0};
    sl_collect(&parts, e->a, ops);
    sl_expr form = e;
    for (size_t i = parts.count; i-- > 0 && form == e;)
        form = guess(s, e, parts.items[i]->a);
    sl_free(parts.items);
    return form;
}

/* In terms of a finer root of the same base, or of its log, if the whole has one. */
static sl_expr like_relatives(const sl_setting *s, sl_expr e)
{
    sl_exprs parts = {0};
    sl_collect(&parts, s->whole, SL_BIT(SL_ROOT) | SL_BIT(SL_LOG));
    sl_expr form = e;
    for (size_t i = 0; i < parts.count && form == e; i++) {
        sl_expr other = parts.items[i];
        if (other->a != e->a)
            continue;
        if (other->op == SL_LOG) {
            if ((s->whole->ops & SL_BIT(SL_EXP)) != 0)
                form = root_of(sl_apply(SL_EXP, other), e->index);
            continue;
        }
        const int times = other->index / (int)n_gcd((ulong)other->index, (ulong)e->index);
        if (times * e->index <= LARGEST_ROOT)
            form = sl_power(root_of(e->a, times * e->index), times);
    }
    sl_free(parts.items);
    return form;
}

static sl_expr of_root(const sl_setting *s, sl_expr e)
{
    sl_expr form = from_arguments(s, e, SL_BIT(SL_SIN) | SL_BIT(SL_COS), multiple_of_wave);
    if (form == e)
        form = of_powers(s, e);
    return form == e && s->expands ? like_relatives(s, e) : form;
}

static bool is_finite(const sl_setting *s, sl_expr e)
{
    sl_assign_ranges(s->ranges, s->prover->prec);
    return sl_sign_of_ball(e, s->prover->prec) != SL_NOT_FINITE;
}

/* A form that ball arithmetic can bound, where it cannot bound e. */
static sl_expr without_pole(const sl_setting *s, sl_expr e)
{
    if (e->variables == 0 || is_finite(s, e))
        return e;
    sl_expr form = e->op == SL_DIV ? sl_cancelled(e) : e;
    if (e->op == SL_ATAN) {
        sl_expr limit = sl_scale(sl_pi(e->pool), seems_negative(s, e) ? -1 : 1, 2);
        form = sl_sub(limit, sl_apply(SL_ATAN, sl_cancelled(sl_power(e->a, -1))));
    }
    return is_finite(s, form) ? form : e;
}

sl_expr sl_guess_simpler(const sl_setting *setting, sl_expr e)
{
    sl_expr form = e;
    if ((e->ops & SL_BINDERS) != 0)
        return e;
    if (e->op == SL_LOG && (setting->expands || (e->ops & SL_BIT(SL_EXP)) != 0))
        form = of_log(setting, e);
    else if (e->op == SL_ROOT && e->index <= LARGEST_ROOT)
        form = of_root(setting, e);
    else if (e->op == SL_ASIN || e->op == SL_ATAN)
        form = from_arguments(setting, e, SL_BIT(SL_SIN) | SL_BIT(SL_COS), linear_in_angle);
    else if (e->op == SL_SIN || e->op == SL_COS)
        form = from_arguments(setting, e, SL_BIT(SL_ASIN) | SL_BIT(SL_ATAN), side_of_triangle);
    if (form == e && (e->op == SL_DIV || e->op == SL_ATAN))
        form = without_pole(setting, e);
    return form != e && has_value(setting, e, form) ? form : e;
}
