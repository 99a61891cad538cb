/* A convex function of two variables is least at a critical point p. With one more variable t,
 * h = f(p + t*(x - p)) has h'' >= 0 and h'(0) = 0, so the monotone rule gives h(1) >= h(0). */
#include "src/prover/strategies.h"

#include "certify/claims/expressions/rewrite.h"
#include "src/prover/defined.h"
#include "src/prover/derived.h"
#include "src/prover/domains.h"
#include "src/prover/guess.h"

typedef struct {
    int axes[2], t;
    sl_expr slopes[2], at[2];
    sl_tuple on_ray;
    sl_domain domain; /* with t */
} rays;

/* Whether the ranges that are not fixed are just two, with constant ends. */
static bool is_rectangle(int axes[2], const sl_ranges *ranges)
{
    int count = 0;
    for (int i = 0; i < ranges->count; i++) {
        const sl_range *range = &ranges->range[i];
        if (sl_is_fixed(range))
            continue;
        if (count == 2 || (range->end[SL_LOW]->variables | range->end[SL_HIGH]->variables) != 0)
            return false;
        axes[count++] = i;
    }
    return count == 2;
}

static sl_expr along(const rays *r, sl_expr e)
{
    return sl_substitute_all(e, r->on_ray.at, r->on_ray.count);
}

static sl_theorem prove_positive(sl_prover *prover, const rays *r, sl_expr e)
{
    sl_theorem defined = sl_prove_defined(prover, along(r, e), r->domain, NULL).theorem;
    return sl_prove_sign_of(prover, defined, true, r->domain).theorem;
}

/* With (a, b) = x - p: h'' = ((fxx*a + fxy*b)^2 + (fxx*fyy - fxy^2)*b^2)/fxx. */
static sl_theorem prove_curvature(sl_prover *prover, const rays *r)
{
    sl_expr xx = sl_derivative(r->slopes[0], r->axes[0]);
    sl_expr xy = sl_derivative(r->slopes[0], r->axes[1]);
    sl_expr diagonal = sl_mul(xx, sl_derivative(r->slopes[1], r->axes[1]));
    sl_theorem corner = prove_positive(prover, r, xx);
    sl_theorem determinant =
        corner != NULL ? prove_positive(prover, r, sl_sub(diagonal, sl_power(xy, 2))) : NULL;
    if (determinant == NULL)
        return NULL;
    sl_expr a = sl_sub(sl_variable(prover->pool, r->axes[0]), r->at[0]);
    sl_expr b = sl_sub(sl_variable(prover->pool, r->axes[1]), r->at[1]);
    sl_expr first = sl_mul(along(r, xx), a);
    sl_expr mixed = sl_add(first, sl_mul(along(r, xy), b));
    sl_domain d = r->domain;
    sl_theorem square = sl_raised(d, sl_defined(prover, mixed, d), 2);
    sl_theorem rest = sl_product(d, determinant, sl_raised(d, sl_defined(prover, b, d), 2));
    return sl_quotient_of(d, sl_sum(d, square, rest), corner);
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
    if (!is_rectangle(r.axes, ranges))
        return (sl_attempt){0};
    for (int i = 0; i < 2; i++)
        r.slopes[i] = sl_derivative(goal->f, r.axes[i]);
    if (!sl_guess_critical_point(r.at, prover, r.slopes, r.axes, ranges) ||
        (r.domain = sl_with_unit_range(prover, goal->domain, false)) == NULL)
        return (sl_attempt){0};
    for (int i = 0; i < 2; i++)
        r.on_ray.at[r.axes[i]] =
            sl_between(r.at[i], r.on_ray.at[r.axes[i]], sl_variable(prover->pool, r.t));

    sl_expr h = along(&r, goal->f), slope = sl_derivative(h, r.t);
    sl_theorem curvature = sl_rearranged(prover, sl_derivative(slope, r.t),
                                         prove_curvature(prover, &r), r.domain, SL_BY_ARITHMETIC);
    sl_attempt result =
        rising(prover, &r, h, goal->strict, rising(prover, &r, slope, false, curvature).theorem);
    if (result.has_suspect) {
        prover->suspect.count = ranges->count;
        for (int i = 0; i < 2; i++)
            prover->suspect.at[r.axes[i]] = r.at[i];
    }
    sl_tuple end = sl_same_variables(prover->pool, ranges->count);
    end.at[end.count++] = sl_ratio(prover->pool, 1, 1);
    result.theorem =
        sl_rearranged(prover, goal->f, sl_instance(prover, result.theorem, &end, goal->domain),
                      goal->domain, SL_BY_ANYTHING);
    return result;
}
