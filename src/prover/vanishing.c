/* g vanishes if g*weight is bounded. A product is bounded if its size falls toward the end, which
 * its logarithmic derivative shows without any limit. */
#include "src/prover/vanishing.h"

#include <math.h>

#include "certify/claims/enclosures/evaluate.h"
#include "src/prover/bounds.h"
#include "src/prover/domains.h"
#include "src/prover/forms.h"
#include "src/prover/parts.h"
#include "src/prover/sample.h"

enum { MOST_FACTORS = 24, MOST_DEPTH = 6, MOST_STEPS = 20000, MOST_BITS = 60000 };

/* The weight's power is a power of two, no less than this. */
static const double least_power = 1.0 / 64;

static sl_expr calm_wave(sl_expr e, void *way)
{
    const bool is_wave =
        (e->op == SL_SIN || e->op == SL_COS) && sl_depends(e, sl_approach_variable(way));
    return is_wave && sl_seems_unbounded(way, e->a) ? sl_ratio(e->pool, 3, 7) : e;
}

/* With a number for each wave that never settles, so that samples show the size of e. */
static sl_expr calmed(const sl_approach *way, sl_expr e)
{
    return sl_transform(e, calm_wave, (void *)way);
}

/* The p for which g seems to be of the size of 2^(-p*steps). */
static double order_of(const sl_approach *way, sl_expr g)
{
    const double near = sl_size_toward(way, g, 24), far = sl_size_toward(way, g, 48);
    return far < -1000 ? 2 : (near - far) / 24;
}

static sl_expr power_for(const sl_approach *way, double order)
{
    double power = 1;
    while (power > order / 2 && power > least_power)
        power /= 2;
    return sl_ratio(way->prover->pool, 1, (ulong)(1 / power));
}

static bool falls_from(const sl_approach *way, sl_expr e, int steps)
{
    double last = sl_size_toward(way, e, steps);
    for (int i = 1; i <= 8 && last < 1e9; i *= 2) {
        const double next = sl_size_toward(way, e, steps + i);
        if (next > last && next > -1000)
            return false;
        last = next;
    }
    return last < 1e9;
}

bool sl_find_stretch(sl_stretch *stretch, const sl_approach *way, sl_expr g, int bits)
{
    sl_expr calm = calmed(way, g), x = sl_variable(g->pool, sl_approach_variable(way));
    const double order = order_of(way, calm);
    if (order < 3 * least_power)
        return false;
    sl_tail *tail = &stretch->tail;
    *tail = (sl_tail){way->range, way->side, .power = power_for(way, order)};
    int steps = 2;
    while (steps < 200 && !falls_from(way, sl_mul(calm, sl_tail_weight(tail, x)), steps))
        steps += 1 + steps / 4;
    /* No integrator can follow a wave very far. */
    const int first_try = sl_is_infinite(way->range.end[way->side]) ? 8 : 18;
    const int most = calm != g ? first_try + 2 * way->prover->level : MOST_STEPS;
    for (steps++; bits > 0 && steps < most && sl_size_toward(way, calm, steps) > -bits;)
        steps += 1 + steps / 8;
    tail->range.end[sl_other_side(way->side)] = sl_approach_point(way, steps);
    tail->range.open[sl_other_side(way->side)] = false;
    tail->range.open[way->side] = true;
    stretch->domain = sl_with_range(way->prover, way->domain, tail->range);
    return stretch->domain != NULL;
}

/* bound - e^2 >= 0 */
typedef struct {
    sl_expr bound;
    sl_theorem theorem;
} cap;

typedef struct {
    const sl_approach *way;
    sl_prover *prover;
    sl_domain domain;
    sl_tail *tail;
    sl_expr distance;
    int n;
} task;

typedef struct {
    int count;
    sl_expr base[MOST_FACTORS];
    int exponent[MOST_FACTORS];
} factors;

static void add_factors(factors *list, sl_expr e, int exponent)
{
    const bool has_room =
        list->count < MOST_FACTORS / 2 && e->terms < 1000 && FLINT_ABS(exponent) < 1000;
    if (has_room && (e->op == SL_MUL || e->op == SL_DIV)) {
        add_factors(list, e->a, exponent);
        add_factors(list, e->b, e->op == SL_MUL ? exponent : -exponent);
    } else if (has_room && e->op == SL_POWER) {
        add_factors(list, e->a, exponent * e->index);
    } else {
        int i = 0;
        while (i < list->count && i < MOST_FACTORS - 1 && list->base[i] != e)
            i++;
        list->count = FLINT_MAX(list->count, i + 1);
        list->base[i] = e;
        list->exponent[i] += exponent;
    }
}

/* Their product, with factor `less` taken out once. */
static sl_expr product_without(const factors *list, int less)
{
    sl_expr product = sl_ratio(list->base[0]->pool, 1, 1);
    for (int i = 0; i < list->count; i++)
        if (list->exponent[i] != (i == less))
            product = sl_mul(product, sl_power(list->base[i], list->exponent[i] - (i == less)));
    return product;
}

static sl_expr slack(sl_expr bound, sl_expr e)
{
    return sl_sub(bound, sl_power(e, 2));
}

static cap capped(const task *t, sl_expr e, sl_expr bound, sl_theorem theorem)
{
    return (cap){bound,
                 sl_rearranged(t->prover, slack(bound, e), theorem, t->domain, SL_BY_ARITHMETIC)};
}

/* A power of two that is well above e^2 at the closed end of the tail. */
static sl_expr guess_bound(const task *t, sl_expr e)
{
    sl_expr at_end =
        sl_substitute(calmed(t->way, e), t->n, t->tail->range.end[sl_other_side(t->tail->side)]);
    const double bits = 2 * sl_size_toward(t->way, at_end, 1) + 4;
    return sl_power(sl_ratio(e->pool, 2, 1), (int)ceil(fmax(fmin(bits, MOST_BITS), -MOST_BITS)));
}

static sl_theorem square_of(const task *t, sl_expr e)
{
    return sl_raised(t->domain, sl_defined(t->prover, e, t->domain), 2);
}

static cap cap_of(const task *t, sl_expr e, int depth);

/* 4K - (qP)^2 = (4 - q^2)*P^2 + 4*(K - P^2) */
static cap by_bounded_factor(const task *t, sl_expr e, sl_expr q, sl_expr rest, int depth)
{
    const cap inner = cap_of(t, rest, depth + 1);
    if (inner.theorem == NULL)
        return inner;
    sl_domain d = t->domain;
    sl_expr four = sl_ratio(e->pool, 4, 1);
    sl_expr top = q->op == SL_ATAN ? sl_scale(sl_pi(e->pool), 1, 2) : sl_ratio(e->pool, 1, 1);
    sl_theorem defined = sl_defined(t->prover, q, d);
    sl_theorem room = sl_product(d, sl_bound(t->prover, d, defined, SL_LOW),
                                 sl_bound(t->prover, d, defined, SL_HIGH));
    room = sl_sum(d, room, sl_prove_weak(t->prover, slack(four, top), d));
    return capped(
        t, e, sl_mul(four, inner.bound),
        sl_sum(d, sl_product(d, room, square_of(t, rest)), sl_scaled(inner.theorem, four)));
}

/* 2K + 2L - (a + b)^2 = 2*(K - a^2) + 2*(L - b^2) + (a - b)^2 */
static cap by_terms(const task *t, sl_expr e, sl_expr a, sl_expr b, int depth)
{
    const cap first = cap_of(t, a, depth + 1);
    const cap second = first.theorem != NULL ? cap_of(t, b, depth + 1) : first;
    if (second.theorem == NULL)
        return second;
    sl_expr two = sl_ratio(e->pool, 2, 1);
    sl_theorem both = sl_scaled(sl_sum(t->domain, first.theorem, second.theorem), two);
    return capped(t, e, sl_mul(two, sl_add(first.bound, second.bound)),
                  sl_sum(t->domain, both, square_of(t, sl_sub(a, b))));
}

/* s*e'/e for one factor, where s is the distance. */
static sl_expr growth_of(const task *t, sl_expr e)
{
    if (!sl_depends(e, t->n) || e == t->distance)
        return sl_derivative(e, t->n);
    if (e->op == SL_ROOT)
        return sl_scale(growth_of(t, e->a), 1, (ulong)e->index);
    if (e->op == SL_EXP && e->a->op == SL_MUL && sl_is_rational(e->a->a) && e->a->b->op == SL_LOG)
        return sl_mul(e->a->a, growth_of(t, e->a->b->a));
    if (e->op == SL_EXP)
        return e->a->op == SL_LOG ? growth_of(t, e->a->a)
                                  : sl_mul(t->distance, sl_derivative(e->a, t->n));
    sl_expr slope =
        e->op == SL_LOG ? growth_of(t, e->a) : sl_mul(t->distance, sl_derivative(e, t->n));
    return sl_div(slope, e);
}

static cap by_falling(const task *t, sl_expr e, const factors *list)
{
    sl_prover *prover = t->prover;
    sl_domain d = t->domain;
    const sl_side near = sl_other_side(t->tail->side);
    sl_expr fall = sl_ratio(e->pool, 0, 1);
    for (int i = 0; i < list->count; i++)
        if (list->exponent[i] != 0)
            fall =
                sl_add(fall, sl_scale(growth_of(t, list->base[i]),
                                      near == SL_LOW ? -list->exponent[i] : list->exponent[i], 1));
    if (sl_likely_sign(prover, fall, d) < 0)
        return (cap){0};
    sl_theorem rate = sl_prove_weak(prover, fall, d);
    if (rate == NULL)
        return (cap){0};
    sl_expr bound = guess_bound(t, e), f = slack(bound, e);
    rate = sl_product(d, sl_scaled(rate, sl_ratio(e->pool, 2, 1)), square_of(t, e));
    rate = sl_quotient_of(d, rate, sl_prove_strict(prover, t->distance, d));
    rate = sl_rearranged(prover, sl_slope_from(sl_ranges_of(d), f, t->n, near), rate, d,
                         SL_BY_ARITHMETIC);
    sl_theorem face = sl_prove_weak(prover, f, sl_domain_face(d, t->n, near));
    return (cap){bound, sl_rule_monotone(d, sl_defined(prover, f, d), t->n, near, face, rate)};
}

static cap cap_of(const task *t, sl_expr e, int depth)
{
    factors list = {0};
    add_factors(&list, e, 1);
    cap result = {0};
    if (depth > MOST_DEPTH || sl_seems_unbounded(t->way, calmed(t->way, e)))
        return result;
    for (int i = 0; i < list.count && result.theorem == NULL; i++) {
        sl_expr q = list.base[i];
        if (list.exponent[i] > 0 && sl_depends(q, t->n) &&
            (q->op == SL_SIN || q->op == SL_COS || q->op == SL_ATAN))
            result = by_bounded_factor(t, e, q, product_without(&list, i), depth);
    }
    const long reserve = t->prover->fuel / 2;
    t->prover->fuel -= reserve;
    if (result.theorem == NULL && calmed(t->way, e) == e)
        result = by_falling(t, e, &list);
    t->prover->fuel += reserve;
    for (int i = 0; i < list.count && result.theorem == NULL; i++) {
        sl_expr sum = list.base[i], rest = product_without(&list, i);
        if (list.exponent[i] > 0 && sum->op == SL_ADD && sl_depends(sum, t->n))
            result = by_terms(t, e, sl_mul(sum->a, rest), sl_mul(sum->b, rest), depth);
    }
    return result;
}

/* A power of two that is not far above the size of e, at the closed end of the tail and far out. */
static sl_expr close_bound(const task *t, sl_expr e)
{
    sl_expr at_end = sl_substitute(e, t->n, t->tail->range.end[sl_other_side(t->tail->side)]);
    const double bits =
        fmax(sl_size_toward(t->way, at_end, 1), sl_size_toward(t->way, e, 24)) + 0.5;
    return sl_power(sl_ratio(e->pool, 2, 1), (int)ceil(fmax(fmin(bits, MOST_BITS), -MOST_BITS)));
}

/* Far out, only the change to 1/x is of use, and the ways before it would take most of the fuel. */
static sl_theorem prove_on_tail(const task *t, sl_expr f)
{
    if (!sl_is_infinite(t->tail->range.end[t->tail->side]))
        return sl_prove_weak(t->prover, f, t->domain);
    return sl_by_reciprocal(t->prover, &(sl_goal){f, false, t->domain}).theorem;
}

/* Where g has a zero of the first order or more: g lies between -K/weight and K/weight. */
static sl_theorem by_first_order(const task *t, sl_expr g)
{
    factors list = {0};
    add_factors(&list, g, 1);
    sl_tail tail = *t->tail;
    tail.power = sl_ratio(g->pool, 1, 1);
    sl_expr weight = sl_tail_weight(&tail, sl_variable(g->pool, t->n)), scaled = sl_mul(g, weight);
    sl_expr size = close_bound(t, scaled), simple = product_without(&list, -1);
    sl_expr edge = sl_is_infinite(tail.range.end[tail.side]) ? sl_div(size, t->distance)
                                                             : sl_mul(size, t->distance);
    sl_theorem below = prove_on_tail(t, sl_sub(edge, simple));
    sl_theorem above = below != NULL ? prove_on_tail(t, sl_add(edge, simple)) : NULL;
    if (above == NULL)
        return NULL;
    tail.bound = sl_power(size, 2);
    *t->tail = tail;
    sl_theorem product =
        sl_product(t->domain, sl_product(t->domain, below, above), square_of(t, weight));
    return sl_rearranged(t->prover, slack(tail.bound, scaled), product, t->domain, SL_BY_ANYTHING);
}

sl_theorem sl_prove_vanishing(sl_stretch *stretch, const sl_approach *way, sl_expr g)
{
    const int n = sl_approach_variable(way);
    sl_expr x = sl_variable(g->pool, n);
    const task t = {
        way, way->prover, stretch->domain, &stretch->tail, sl_tail_distance(&stretch->tail, x), n};
    const bool is_smooth = calmed(way, g) == g && order_of(way, g) > 0.98;
    const bool is_far = sl_is_infinite(way->range.end[way->side]);
    /* Far out, a product is left to its logarithmic derivative. */
    const bool is_difference = g->op == SL_ADD && (g->ops & SL_BIT(SL_ATAN)) == 0;
    const long reserve = t.prover->fuel / 2;
    t.prover->fuel -= reserve;
    sl_theorem theorem = is_smooth && (!is_far || is_difference) ? by_first_order(&t, g) : NULL;
    t.prover->fuel += reserve;
    if (theorem != NULL)
        return theorem;

    sl_expr weight = sl_tail_weight(t.tail, x);
    sl_equation turned = sl_turn_atan(t.prover, g, t.domain);
    if (turned.equal != NULL) {
        turned.form = sl_collected(turned.form);
        turned.equal =
            sl_rearranged(t.prover, sl_sub(g, turned.form), turned.equal, t.domain, SL_BY_SUMS);
    }
    const cap found = cap_of(&t, sl_mul(turned.form, weight), 0);
    if (found.theorem == NULL)
        return NULL;
    t.tail->bound = found.bound;
    if (turned.equal == NULL)
        return found.theorem;
    return sl_rule_rewrite(t.domain, slack(found.bound, sl_mul(g, weight)), g, turned.form,
                           turned.equal, found.theorem);
}
