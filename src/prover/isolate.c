/* Goals that are solved for one of their parts. */
#include "src/prover/strategies.h"

#include "certify/core/memory.h"
#include "src/prover/algebra.h"
#include "src/prover/defined.h"
#include "src/prover/derived.h"
#include "src/prover/inverse.h"
#include "src/prover/parts.h"
#include "src/prover/polynomial.h"
#include "src/prover/probe.h"
#include "src/prover/sample.h"

enum { MOST_TERMS = 2000, MOST_DEGREE = 6, LARGEST_ROOT = 12 };

/* The same as sl_prove_signed, for what is not yet known to be defined. */
static sl_attempt prove_signed(sl_prover *prover, const sl_goal *goal, sl_expr e, int sign)
{
    sl_frame frame;
    sl_enter(prover, &frame, sl_prove_defined(prover, e, goal->domain, NULL).theorem);
    const sl_attempt result =
        frame.defined != NULL ? sl_prove_signed(prover, goal, e, sign) : (sl_attempt){0};
    sl_leave(prover);
    return result;
}

/* About part - value, for a value that lies beyond this end of the part's image. */
static sl_attempt beyond_image(sl_prover *prover, const sl_goal *goal, sl_expr part, sl_expr value,
                               sl_side side)
{
    const sl_range image = sl_image(part);
    sl_expr margin = sl_neg(sl_within_end(&image, side, value).f);
    sl_theorem beyond =
        sl_prove_sign(prover, margin, goal->strict && !image.open[side], goal->domain).theorem;
    if (beyond == NULL)
        return (sl_attempt){0};
    sl_theorem sum =
        sl_sum(goal->domain, beyond, sl_within_image(prover, part, side, goal->domain));
    return sl_found(side == SL_LOW ? sum : sl_negated(sum));
}

/* About part - value, which is to have this sign. */
static sl_attempt compare(sl_prover *prover, const sl_goal *goal, sl_expr part, sl_expr value,
                          int sign)
{
    const sl_range image = sl_image(part);
    const sl_side side = sign > 0 ? SL_LOW : SL_HIGH;
    if (image.end[side] != NULL && sl_likely_sign(prover, sl_within_end(&image, side, value).f,
                                                  goal->domain) < (image.open[side] ? 1 : 0))
        return beyond_image(prover, goal, part, value, side);
    sl_attempt result = prove_signed(prover, goal, sl_sub(part->a, sl_inverse(part, value)), sign);
    result.theorem = sl_from_inverse(prover, part, value, result.theorem, goal->domain);
    return result;
}

static sl_attempt solve_for(sl_prover *prover, const sl_goal *goal, sl_expr part, sl_linear f)
{
    const int sign = sl_orientation(prover, f.factor, goal->domain);
    sl_theorem factor = sl_prove(
        prover, (sl_condition){f.factor, sign > 0 ? SL_POSITIVE : SL_NEGATIVE}, goal->domain);
    if (factor == NULL)
        return (sl_attempt){0};
    sl_attempt result =
        compare(prover, goal, part, sl_cancelled(sl_div(sl_neg(f.plain), f.factor)), sign);
    result.theorem =
        sl_rearranged(prover, goal->f, sl_product(goal->domain, factor, result.theorem),
                      goal->domain, SL_BY_ARITHMETIC);
    return result;
}

/* The outermost part among `ops` in which f is linear, with coefficients free of `barred`. */
static sl_attempt solve_for_one(sl_prover *prover, const sl_goal *goal, uint64_t ops,
                                uint64_t barred)
{
    sl_exprs parts = {0};
    if (goal->f->terms <= MOST_TERMS)
        sl_collect(&parts, goal->f, ops);
    sl_attempt result = {0};
    for (size_t i = parts.count; i-- > 0;) {
        sl_expr part = parts.items[i];
        if (part->variables == 0 || part->index > LARGEST_ROOT)
            continue;
        const sl_linear f = sl_separate(goal->f, part);
        const uint64_t within = f.plain->ops | f.factor->ops;
        if ((within & (barred | SL_BIT(SL_INVALID))) == 0 && !sl_is_integer(f.factor, 0)) {
            result = solve_for(prover, goal, part, f);
            break;
        }
    }
    sl_free(parts.items);
    return result;
}

sl_attempt sl_by_inverse(sl_prover *prover, const sl_goal *goal)
{
    return solve_for_one(prover, goal, SL_INCREASING_OPS, SL_BIT(SL_VARIABLE));
}

sl_attempt sl_by_logarithm(sl_prover *prover, const sl_goal *goal)
{
    return solve_for_one(prover, goal, SL_BIT(SL_EXP), 0);
}

/* The coefficients of f as a polynomial in the part. Returns the degree, or 0 if it is none. */
static int coefficients_in(sl_expr coefficients[MOST_DEGREE + 1], sl_expr f, sl_expr part)
{
    sl_expr rest = sl_replace(f, part, sl_variable(f->pool, SL_MAX_RANGES));
    for (int k = 0; k <= MOST_DEGREE && rest->terms <= MOST_TERMS; k++) {
        coefficients[k] = sl_cancelled(sl_substitute(rest, SL_MAX_RANGES, sl_ratio(f->pool, 0, 1)));
        if (!sl_depends(rest, SL_MAX_RANGES))
            return k;
        rest = sl_scale(sl_derivative(rest, SL_MAX_RANGES), 1, (ulong)k + 1);
    }
    return 0;
}

static sl_attempt without_leading(sl_prover *prover, const sl_goal *goal, sl_expr part,
                                  const sl_expr *coefficients, int degree)
{
    sl_expr leading = coefficients[degree], monic = sl_power(part, degree);
    const int sign = sl_orientation(prover, leading, goal->domain);
    sl_theorem factor = sl_prove(
        prover, (sl_condition){leading, sign > 0 ? SL_POSITIVE : SL_NEGATIVE}, goal->domain);
    if (factor == NULL)
        return (sl_attempt){0};
    for (int k = 0; k < degree; k++) {
        sl_expr share = sl_cancelled(sl_div(coefficients[k], leading));
        if (!sl_is_integer(share, 0))
            monic = sl_add(monic, k > 0 ? sl_mul(share, sl_power(part, k)) : share);
    }
    sl_attempt result = prove_signed(prover, goal, monic, sign);
    result.theorem =
        sl_rearranged(prover, goal->f, sl_product(goal->domain, factor, result.theorem),
                      goal->domain, SL_BY_ARITHMETIC);
    return result;
}

/* Once nothing multiplies the highest power of a log, each derivative lowers that power. */
sl_attempt sl_by_lone_log(sl_prover *prover, const sl_goal *goal)
{
    sl_exprs logs = {0};
    sl_collect(&logs, goal->f, SL_BIT(SL_LOG));
    sl_attempt result = {0};
    for (size_t i = 0; i < logs.count; i++) {
        sl_expr coefficients[MOST_DEGREE + 1];
        if (sl_is_bounded(prover, logs.items[i], goal->domain))
            continue;
        const int degree = coefficients_in(coefficients, goal->f, logs.items[i]);
        if (degree > 0 && coefficients[degree]->variables != 0) {
            result = without_leading(prover, goal, logs.items[i], coefficients, degree);
            break;
        }
    }
    sl_free(logs.items);
    return result;
}
