/* A convex function of several variables is least at a critical point p. With one more variable t,
 * h = f(p + t*(x - p)) has h'' >= 0 and h'(0) = 0, so the monotone rule gives h(1) >= h(0). */
#include "src/prover/strategies.h"

#include "src/prover/defined.h"
#include "src/prover/derived.h"
#include "src/prover/domains.h"
#include "src/prover/places.h"
#include "src/prover/probe.h"
#include "src/prover/sample.h"

typedef struct {
    int axes[SL_MAX_AXES], count, t;
    sl_expr at[SL_MAX_AXES];
    sl_tuple on_ray;
    sl_domain domain; /* with t */
} rays;

/* Whether f has a few variables, and more than one. */
static bool find_axes(rays *r, sl_expr f)
{
    for (int i = 0; i < r->t; i++) {
        if (!sl_depends(f, i))
            continue;
        if (r->count == SL_MAX_AXES)
            return false;
        r->axes[r->count++] = i;
    }
    return r->count > 1;
}

static sl_expr along(const rays *r, sl_expr e)
{
    return sl_substitute_all(e, r->on_ray.at, r->on_ray.count);
}

/* One step of completing the square: with v = x - p and the Hessian m from row k on, the form
 * v.m.v is m[k][k]*(this)^2 plus the form of the matrix that is left in the later rows. */
static sl_expr eliminate(sl_expr m[][SL_MAX_AXES], const rays *r, int k)
{
    sl_pool *pool = m[k][k]->pool;
    sl_expr sum = sl_sub(sl_variable(pool, r->axes[k]), r->at[k]);
    for (int i = k + 1; i < r->count; i++) {
        sl_expr ratio = sl_div(m[k][i], m[k][k]);
        sum = sl_add(sum, sl_mul(ratio, sl_sub(sl_variable(pool, r->axes[i]), r->at[i])));
        for (int j = i; j < r->count; j++)
            m[i][j] = sl_sub(m[i][j], sl_mul(ratio, m[k][j]));
    }
    return sum;
}

/* h'', as a sum of squares with positive weights. */
static sl_theorem prove_curvature(sl_prover *prover, const rays *r, sl_expr f)
{
    sl_expr m[SL_MAX_AXES][SL_MAX_AXES];
    for (int i = 0; i < r->count; i++)
        for (int j = i; j < r->count; j++)
            m[i][j] = along(r, sl_derivative(sl_derivative(f, r->axes[i]), r->axes[j]));
    sl_domain d = r->domain;
    sl_theorem sum = sl_defined(prover, sl_ratio(f->pool, 0, 1), d);
    for (int k = 0; k < r->count && sum != NULL; k++) {
        sl_theorem defined = sl_prove_defined(prover, m[k][k], d, NULL).theorem;
        sl_theorem weight = sl_prove_sign_of(prover, defined, true, d).theorem;
        sl_theorem base = weight != NULL ? sl_defined(prover, eliminate(m, r, k), d) : NULL;
        sum = sl_sum(d, sum, sl_product(d, weight, sl_raised(d, base, 2)));
    }
    return sum;
}

static sl_attempt rising(sl_prover *prover, const rays *r, sl_expr h, bool strict, sl_theorem slope)
{
    if (slope == NULL)
        return (sl_attempt){0};
    sl_attempt start = sl_prove_sign(prover, h, strict, sl_domain_face(r->domain, r->t, SL_LOW));
    if (start.theorem != NULL)
        start.theorem = sl_rule_monotone(r->domain, sl_defined(prover, h, r->domain), r->t, SL_LOW,
                                         start.theorem, slope);
    return start;
}

sl_attempt sl_by_convexity(sl_prover *prover, const sl_goal *goal)
{
    const sl_ranges *ranges = sl_ranges_of(goal->domain);
    rays r = {.t = ranges->count, .on_ray = sl_same_variables(prover->pool, ranges->count)};
    if (!find_axes(&r, goal->f) ||
        !sl_guess_critical_point(r.at, prover, goal->f, r.axes, r.count, ranges) ||
        (r.domain = sl_with_unit_range(prover, goal->domain, false)) == NULL)
        return (sl_attempt){0};
    for (int i = 0; i < r.count; i++)
        r.on_ray.at[r.axes[i]] =
            sl_between(r.at[i], r.on_ray.at[r.axes[i]], sl_variable(prover->pool, r.t));

    sl_expr h = along(&r, goal->f), slope = sl_derivative(h, r.t);
    sl_theorem curvature =
        sl_rearranged(prover, sl_derivative(slope, r.t), prove_curvature(prover, &r, goal->f),
                      r.domain, SL_BY_ARITHMETIC);
    sl_attempt result =
        rising(prover, &r, h, goal->strict, rising(prover, &r, slope, false, curvature).theorem);
    prover->suspect = sl_sample(ranges, 0);
    for (int i = 0; i < r.count; i++)
        prover->suspect.at[r.axes[i]] = r.at[i];
    result.has_suspect &= sl_seems_within(prover, &prover->suspect, ranges);
    sl_tuple end = sl_same_variables(prover->pool, ranges->count);
    end.at[end.count++] = sl_ratio(prover->pool, 1, 1);
    result.theorem =
        sl_rearranged(prover, goal->f, sl_instance(prover, result.theorem, &end, goal->domain),
                      goal->domain, SL_BY_ANYTHING);
    return result;
}
