/* An improper integral is a proper one and a tail at each bad end. A tail has an exact value from a
 * primitive, or else is made so short that a bound on it will do. */
#include "src/prover/forms.h"

#include "src/prover/closed_form.h"
#include "src/prover/domains.h"
#include "src/prover/guess.h"
#include "src/prover/parts.h"
#include "src/prover/sample.h"
#include "src/prover/vanishing.h"

typedef struct {
    sl_prover *prover;
    sl_expr e;
    sl_domain domain;
    sl_expr x, f; /* the next variable, and the body in it */
    sl_theorem body_defined;
    bool *is_hopeless;
} integral;

typedef struct {
    sl_expr node, cut;
    sl_equation value;
} piece;

static sl_expr part_of(const integral *whole, sl_op op, sl_expr from, sl_expr to)
{
    return sl_make(op, whole->e->index, whole->e->a, from, to);
}

static sl_expr turn_far_atan(sl_expr e, void *way)
{
    if (e->op != SL_ATAN || !sl_seems_unbounded(way, e->a))
        return e;
    return sl_neg(sl_apply(SL_ATAN, sl_div(sl_ratio(e->pool, 1, 1), e->a)));
}

/* One that seems to vanish at the end; or invalid. */
static sl_expr guess_primitive(const integral *whole, const sl_approach *way)
{
    const int n = sl_approach_variable(way);
    sl_ranges finite = *sl_ranges_of(whole->domain);
    sl_range *range = &finite.range[finite.count++];
    *range = way->range;
    for (int side = SL_LOW; side <= SL_HIGH; side++)
        if (sl_is_infinite(range->end[side]))
            range->end[side] =
                sl_range_at(&way->range, sl_ratio(whole->e->pool, side == SL_LOW ? 1 : 3, 4));
    sl_expr primitive = sl_transform(sl_guess_primitive(whole->prover, whole->f, n, &finite),
                                     turn_far_atan, (void *)way);
    sl_expr gap = sl_sub(whole->f, sl_derivative(primitive, n));
    if (sl_likely_sign(whole->prover, gap, sl_domain_of(whole->body_defined)) != 0)
        return gap->pool->invalid;
    return sl_sub(primitive, sl_guess_limit(way, primitive));
}

static sl_equation exact_value(const integral *whole, const sl_approach *way, sl_stretch *stretch,
                               sl_expr primitive, sl_theorem defined)
{
    sl_prover *prover = whole->prover;
    const int n = sl_approach_variable(way);
    sl_theorem vanishing = sl_prove_vanishing(stretch, way, primitive);
    sl_theorem gap =
        vanishing != NULL
            ? sl_prove_zero(prover, sl_sub(whole->f, sl_derivative(primitive, n)), stretch->domain)
            : NULL;
    sl_expr at_cut = sl_substitute(primitive, n, stretch->tail.range.end[sl_other_side(way->side)]);
    sl_expr value = way->side == SL_LOW ? at_cut : sl_neg(at_cut);
    sl_theorem equal =
        sl_rule_tail_value(whole->domain, defined, &stretch->tail, primitive, vanishing, gap);
    return (sl_equation){value, sl_rearranged(prover, sl_sub(sl_subject(defined), value), equal,
                                              whole->domain, SL_BY_SUMS)};
}

/* From K - (c*I)^2 >= 0, that I = r*sin(asin(I/r)) for r = sqrt(K)/c. That has a ball. */
static sl_equation bounded_value(const integral *whole, const sl_tail *tail, sl_expr node,
                                 sl_theorem bounded)
{
    sl_prover *prover = whole->prover;
    sl_domain d = whole->domain;
    sl_expr scale =
        sl_mul(tail->power, sl_tail_weight(tail, tail->range.end[sl_other_side(tail->side)]));
    sl_expr radius = sl_div(sl_sqrt(tail->bound), scale),
            angle = sl_apply(SL_ASIN, sl_div(node, radius));
    sl_theorem inside = sl_scaled(bounded, sl_div(sl_ratio(node->pool, 1, 1), tail->bound));
    inside = sl_rearranged(prover, sl_requirement(angle).f, inside, d, SL_BY_ROOTS);
    sl_theorem known =
        sl_rule_operation(d, SL_ASIN, 0, sl_rule_defined(d, angle->a, &inside, 1), NULL, inside);
    sl_expr value = sl_mul(radius, sl_apply(SL_SIN, angle));
    const sl_expr opaque[] = {node, radius};
    return (sl_equation){
        value, sl_rule_identity(d, sl_rule_defined(d, sl_sub(node, value), &known, 1), opaque, 2)};
}

static piece tail_by(const integral *whole, const sl_approach *way, sl_expr primitive)
{
    sl_prover *prover = whole->prover;
    const sl_tail shape = {.range = way->range, .side = way->side};
    sl_expr g = sl_mul(whole->f, sl_tail_distance(&shape, whole->x));
    sl_stretch stretch;
    *whole->is_hopeless =
        !sl_find_stretch(&stretch, way, g, primitive != NULL ? 0 : prover->tail_bits);
    if (*whole->is_hopeless)
        return (piece){0};
    const sl_range *range = &stretch.tail.range;
    piece result = {part_of(whole, SL_IMPROPER, range->end[SL_LOW], range->end[SL_HIGH]),
                    .cut = range->end[sl_other_side(way->side)]};
    sl_stretch again = stretch;
    sl_theorem vanishing = sl_prove_vanishing(&stretch, way, g);
    sl_theorem bounded =
        vanishing != NULL ? sl_rule_converges(whole->domain, result.node, &stretch.tail, vanishing)
                          : NULL;
    if (bounded == NULL)
        return (piece){0};
    sl_frame frame;
    sl_enter(prover, &frame, bounded);
    result.value = primitive != NULL
                       ? exact_value(whole, way, &again, primitive,
                                     sl_rule_defined(whole->domain, result.node, &bounded, 1))
                       : bounded_value(whole, &stretch.tail, result.node, bounded);
    sl_leave(prover);
    return result;
}

static piece tail_at(const integral *whole, sl_side side)
{
    const sl_approach way = {whole->prover, whole->domain, sl_range_of(whole->e), side};
    sl_expr primitive = guess_primitive(whole, &way);
    const piece exact = primitive->op != SL_INVALID ? tail_by(whole, &way, primitive) : (piece){0};
    return exact.value.equal != NULL ? exact : tail_by(whole, &way, NULL);
}

/* That the body is defined at x, a point that varies over the domain. */
static sl_theorem defined_at(const integral *whole, sl_expr x, sl_domain domain)
{
    if (whole->body_defined == NULL)
        return NULL;
    sl_tuple point = sl_same_variables(x->pool, sl_ranges_of(whole->domain)->count + 1);
    point.at[point.count - 1] = x;
    return sl_instance(whole->prover,
                       sl_restricted(whole->body_defined, sl_domain_of(whole->body_defined)),
                       &point, domain);
}

static sl_theorem proper_part(const integral *whole, sl_expr from, sl_expr to)
{
    sl_prover *prover = whole->prover;
    sl_frame frame;
    sl_enter(prover, &frame,
             defined_at(whole, sl_between(from, to, whole->x),
                        sl_with_unit_range(prover, whole->domain, false)));
    sl_theorem theorem =
        sl_prove_defined(prover, part_of(whole, SL_INTEGRAL, from, to), whole->domain, NULL)
            .theorem;
    sl_leave(prover);
    return theorem;
}

/* The integral from `from` to `to`, out of its tail at one side and an equation for the rest. */
static sl_equation joined(const integral *whole, sl_expr node, const piece *tail, sl_side side,
                          sl_expr rest_node, sl_equation rest, sl_theorem known)
{
    sl_domain d = whole->domain;
    sl_theorem parts[2];
    parts[side] = sl_rule_defined(d, tail->node, &tail->value.equal, 1);
    parts[sl_other_side(side)] = sl_rule_defined(d, rest_node, &known, 1);
    sl_theorem equal = sl_rule_split(d, node, tail->cut, parts, defined_at(whole, tail->cut, d));
    equal = sl_sum(d, equal, tail->value.equal);
    if (rest.equal != NULL)
        equal = sl_sum(d, equal, rest.equal);
    sl_expr form = sl_add(tail->value.form, rest.form);
    return (sl_equation){form,
                         sl_rearranged(whole->prover, sl_sub(node, form), equal, d, SL_BY_SUMS)};
}

/* An integral that is proper after all is the sum of itself and one over a point. */
static sl_equation as_proper(const integral *whole)
{
    sl_prover *prover = whole->prover;
    sl_expr e = whole->e, nothing = part_of(whole, SL_INTEGRAL, e->c, e->c);
    const sl_theorem parts[2] = {proper_part(whole, e->b, e->c), proper_part(whole, e->c, e->c)};
    if (parts[0] == NULL)
        return (sl_equation){e, NULL};
    sl_theorem at_end = sl_defined(prover, sl_substitute(e->a, e->index, e->c), whole->domain);
    sl_theorem equal = sl_sum(whole->domain, sl_rule_split(whole->domain, e, e->c, parts, at_end),
                              sl_closed_form(prover, nothing, whole->domain, SL_ALL_BINDERS).equal);
    sl_expr form = sl_subject(parts[0]);
    return (sl_equation){form,
                         sl_rearranged(prover, sl_sub(e, form), equal, whole->domain, SL_BY_SUMS)};
}

static sl_equation from_tails(const integral *whole, const bool is_bad[2])
{
    sl_expr e = whole->e, ends[2] = {e->b, e->c};
    piece tails[2];
    for (sl_side side = SL_LOW; side <= SL_HIGH; side++) {
        if (!is_bad[side])
            continue;
        tails[side] = tail_at(whole, side);
        if (tails[side].value.equal == NULL)
            return (sl_equation){e, NULL};
        ends[side] = tails[side].cut;
    }
    sl_theorem known = proper_part(whole, ends[SL_LOW], ends[SL_HIGH]);
    sl_expr node = part_of(whole, SL_INTEGRAL, ends[SL_LOW], ends[SL_HIGH]);
    sl_equation result = {node, NULL};
    for (sl_side side = SL_LOW; side <= SL_HIGH && known != NULL; side++) {
        if (!is_bad[side])
            continue;
        ends[side] = side == SL_LOW ? e->b : e->c;
        sl_expr longer = part_of(whole, SL_IMPROPER, ends[SL_LOW], ends[SL_HIGH]);
        result = joined(whole, longer, &tails[side], side, node, result, known);
        node = longer;
        known = result.equal;
    }
    return result;
}

sl_equation sl_close_improper(sl_prover *prover, sl_expr e, sl_domain domain, bool *is_hopeless)
{
    sl_expr x = sl_variable(e->pool, sl_ranges_of(domain)->count);
    integral whole = {prover, e, domain, x, sl_substitute(e->a, e->index, x), NULL, is_hopeless};
    sl_range range = sl_range_of(e);
    for (int side = SL_LOW; side <= SL_HIGH; side++)
        range.open[side] =
            sl_is_infinite(range.end[side]) ||
            sl_prove_defined(prover, sl_substitute(e->a, e->index, range.end[side]), domain, NULL)
                    .theorem == NULL;
    *is_hopeless = !range.open[SL_LOW] && !range.open[SL_HIGH];
    if (*is_hopeless)
        return as_proper(&whole);
    const sl_attempt in_order =
        sl_prove_in_order(prover, &range, domain, sl_ranges_of(domain)->count);
    sl_domain inside = sl_domain_extend(domain, &range, in_order.theorem);
    const sl_attempt body = sl_prove_defined(prover, whole.f, inside, NULL);
    *is_hopeless = in_order.has_suspect || body.has_suspect;
    whole.body_defined = sl_restricted(body.theorem, inside);
    return whole.body_defined != NULL ? from_tails(&whole, range.open) : (sl_equation){e, NULL};
}
