#include "src/prover/approach.h"

#include <math.h>

#include "certify/claims/enclosures/evaluate.h"
#include "certify/core/memory.h"
#include "src/prover/guess.h"
#include "src/prover/sample.h"

enum { MOST_TERMS = 500 };
static const double huge = 1e18;

int sl_approach_variable(const sl_approach *way)
{
    return sl_ranges_of(way->domain)->count;
}

sl_expr sl_approach_point(const sl_approach *way, int steps)
{
    sl_expr share = sl_power(sl_ratio(way->prover->pool, 1, 2), steps);
    return sl_range_at(&way->range, way->side == SL_LOW ? share : sl_plus(sl_neg(share), 1));
}

static sl_tuple parameters(const sl_approach *way, int sample)
{
    if (sample < SL_SAMPLES)
        return sl_sample(sl_ranges_of(way->domain), sample);
    sl_expr shares[SL_MAX_RANGES];
    for (int i = 0; i < SL_MAX_RANGES; i++)
        shares[i] = sl_ratio(way->prover->pool, sample == SL_SAMPLES ? 1 : 4095, 4096);
    return sl_point_at(sl_ranges_of(way->domain), shares);
}

void sl_value_toward(arb_t value, const sl_approach *way, sl_expr e, sl_expr x, int sample,
                     slong prec)
{
    sl_tuple point = parameters(way, sample);
    point.at[point.count++] = x;
    sl_assign_point(&point, prec);
    sl_evaluate(value, e, prec);
}

double sl_size_toward(const sl_approach *way, sl_expr e, int steps)
{
    arb_t value;
    mag_t size;
    arb_init(value);
    mag_init(size);
    double most = -huge;
    for (int i = 0; i < (sl_approach_variable(way) > 0 ? SL_PARAMETER_SAMPLES : 1); i++) {
        sl_value_toward(value, way, e, sl_approach_point(way, steps), i, 128 + 8 * (slong)steps);
        arb_get_mag(size, value);
        if (!arb_is_finite(value))
            most = huge;
        else if (!mag_is_zero(size))
            most = fmax(most, fmin(fmpz_get_d(MAG_EXPREF(size)), huge) +
                                  log2((double)MAG_MAN(size)) - MAG_BITS);
    }
    arb_clear(value);
    mag_clear(size);
    return most;
}

bool sl_seems_unbounded(const sl_approach *way, sl_expr e)
{
    const double far = sl_size_toward(way, e, 96);
    return far > 3 && far > sl_size_toward(way, e, 24) + 1;
}

static bool seems_to_vanish(const sl_approach *way, sl_expr e)
{
    return e->op != SL_INVALID && sl_size_toward(way, e, 400) < -24;
}

static sl_expr simple_limit(const sl_approach *way, sl_expr e)
{
    enum { PREC = 4000, NEAR = 300 };
    arb_t near, far;
    arb_init(near);
    arb_init(far);
    sl_value_toward(near, way, e, sl_approach_point(way, NEAR), 0, PREC);
    sl_value_toward(far, way, e, sl_approach_point(way, 2 * NEAR), 0, PREC);
    arb_sub(near, near, far, PREC);
    arb_add_error(far, near);
    arb_add_error_2exp_si(far, -120);
    sl_exprs guesses = {0};
    sl_guess_numbers(&guesses, e->pool, far, 128);
    sl_expr limit = e->pool->invalid;
    for (size_t i = guesses.count; i-- > 0;)
        if (seems_to_vanish(way, sl_sub(e, guesses.items[i])))
            limit = guesses.items[i];
    sl_free(guesses.items);
    arb_clear(near);
    arb_clear(far);
    return limit;
}

static sl_expr limit_by_parts(const sl_approach *way, sl_expr e)
{
    if (e->a == NULL || e->c != NULL)
        return e->pool->invalid;
    if (e->op == SL_ATAN && sl_seems_unbounded(way, e->a)) {
        sl_expr right_angle = sl_scale(sl_pi(e->pool), 1, 2);
        return seems_to_vanish(way, sl_sub(e, right_angle)) ? right_angle : sl_neg(right_angle);
    }
    sl_expr a = sl_guess_limit(way, e->a);
    return sl_make(e->op, e->index, a, e->b != NULL ? sl_guess_limit(way, e->b) : NULL, NULL);
}

sl_expr sl_guess_limit(const sl_approach *way, sl_expr e)
{
    const int n = sl_approach_variable(way);
    if (!sl_depends(e, n))
        return e;
    if (e->terms > MOST_TERMS || sl_out_of_time(e->pool) || sl_seems_unbounded(way, e))
        return e->pool->invalid;
    if (seems_to_vanish(way, e))
        return sl_ratio(e->pool, 0, 1);
    sl_expr limit = sl_substitute(e, n, way->range.end[way->side]);
    if (!seems_to_vanish(way, sl_sub(e, limit)))
        limit = limit_by_parts(way, e);
    return seems_to_vanish(way, sl_sub(e, limit)) ? limit : simple_limit(way, e);
}
