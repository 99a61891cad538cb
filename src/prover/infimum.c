/* An infimum is the minimum over a closed part of its range, or else the limit at one end. */
#include "src/prover/forms.h"

#include "src/prover/closed_form.h"
#include "src/prover/domains.h"
#include "src/prover/parts.h"
#include "src/prover/vanishing.h"

/* The survey has points at even steps, and more that crowd toward each end. */
enum { EVEN = 64, CROWDED = 60, POINTS = EVEN - 1 + 2 * CROWDED, MARGIN = 3 };

typedef struct {
    sl_prover *prover;
    sl_expr e, x, f; /* the infimum, the next variable, and the body in it */
    sl_domain domain, inside;
    sl_theorem in_order;
} infimum;

static sl_approach toward(const infimum *whole, sl_side side)
{
    return (sl_approach){whole->prover, whole->domain, sl_range_of(whole->e), side};
}

static sl_expr survey_point(const infimum *whole, int i)
{
    const sl_approach low = toward(whole, SL_LOW), high = toward(whole, SL_HIGH);
    if (i < CROWDED)
        return sl_approach_point(&low, 6 + CROWDED - i);
    if (i >= POINTS - CROWDED)
        return sl_approach_point(&high, 7 + CROWDED - (POINTS - i));
    return sl_range_at(&low.range, sl_ratio(whole->e->pool, i - CROWDED + 1, EVEN));
}

/* Where f is least, for one choice of the other variables. An end wins a tie. */
static int survey(const infimum *whole, int sample)
{
    enum { PREC = 512 };
    const sl_approach way = toward(whole, SL_LOW);
    arb_t value, least;
    arb_init(value);
    arb_init(least);
    arb_pos_inf(least);
    int best = 0;
    for (int k = 0; k < POINTS; k++) {
        const int i = k == 1 ? POINTS - 1 : k - (k > 1);
        sl_value_toward(value, &way, whole->f, survey_point(whole, i), sample, PREC);
        if (arb_is_finite(value) && arb_lt(value, least)) {
            arb_swap(least, value);
            best = i;
        }
    }
    arb_clear(value);
    arb_clear(least);
    return best;
}

/* f(x) - infimum >= 0, on a part of the range. */
static sl_theorem above_infimum(const infimum *whole, sl_theorem at_least, sl_domain part)
{
    sl_ranges ranges = *sl_ranges_of(whole->inside);
    ranges.given_count = 0;
    const sl_tuple itself = sl_same_variables(whole->e->pool, ranges.count);
    sl_located at;
    if (!sl_locate(&at, whole->prover, &itself, &ranges, part))
        return NULL;
    return sl_rule_above_minimum(part, sl_rule_defined(part, whole->e, &at_least, 1), whole->x,
                                 at.within[ranges.count - 1]);
}

static sl_equation from_both_bounds(const infimum *whole, sl_expr value, sl_theorem at_least,
                                    sl_theorem at_most)
{
    at_most = sl_rearranged(whole->prover, sl_sub(whole->e, value), sl_negated(at_most),
                            whole->domain, SL_BY_SUMS);
    return (sl_equation){value, sl_rule_both(whole->domain, at_least, at_most)};
}

static sl_equation as_limit(const infimum *whole, sl_side side, bool *is_hopeless)
{
    sl_prover *prover = whole->prover;
    const sl_approach way = toward(whole, side);
    sl_expr limit = sl_guess_limit(&way, whole->f), g = sl_sub(whole->f, limit);
    sl_stretch stretch;
    *is_hopeless = g->op == SL_INVALID || !sl_find_stretch(&stretch, &way, g, 0);
    sl_theorem above = !*is_hopeless ? sl_prove_weak(prover, g, whole->inside) : NULL;
    sl_theorem at_least =
        sl_rule_below_infimum(whole->domain, whole->e, limit, whole->in_order, above);
    sl_theorem vanishing = at_least != NULL ? sl_prove_vanishing(&stretch, &way, g) : NULL;
    if (vanishing == NULL)
        return (sl_equation){whole->e, NULL};
    sl_expr room = sl_sub(limit, whole->e);
    sl_theorem near =
        sl_rearranged(prover, sl_add(room, g), above_infimum(whole, at_least, stretch.domain),
                      stretch.domain, SL_BY_SUMS);
    return from_both_bounds(whole, limit, at_least,
                            sl_rule_limit(whole->domain, room, &stretch.tail, g, vanishing, near));
}

/* f - minimum >= 0 beside the core, through the minimum's exact value if it has one. */
static sl_theorem above_minimum(const infimum *whole, sl_expr minimum, sl_equation exact,
                                sl_domain part)
{
    sl_theorem theorem = sl_prove_weak(whole->prover, sl_sub(whole->f, exact.form), part);
    if (exact.equal != NULL)
        theorem = sl_sum(part, theorem, sl_negated(exact.equal));
    return sl_restricted(
        sl_rearranged(whole->prover, sl_sub(whole->f, minimum), theorem, part, SL_BY_SUMS), part);
}

static sl_equation as_minimum(const infimum *whole, sl_expr from, sl_expr to)
{
    sl_prover *prover = whole->prover;
    const int n = whole->x->index;
    sl_expr minimum = sl_make(SL_MINIMUM, whole->e->index, whole->e->a, from, to);
    sl_theorem defined = sl_prove_defined(prover, minimum, whole->domain, NULL).theorem;
    sl_domain outer[2], inner[2];
    if (defined == NULL || !sl_split(outer, prover, whole->inside, n, from, SL_CUT_IN_BOTH) ||
        !sl_split(inner, prover, outer[SL_HIGH], n, to, SL_CUT_IN_BOTH))
        return (sl_equation){whole->e, NULL};
    sl_frame frame;
    sl_enter(prover, &frame, defined);
    const sl_equation exact = sl_closed_form(prover, minimum, whole->domain, SL_ALL_BINDERS);
    sl_theorem before = above_minimum(whole, minimum, exact, outer[SL_LOW]);
    sl_theorem after = before != NULL ? above_minimum(whole, minimum, exact, inner[SL_HIGH]) : NULL;
    sl_leave(prover);

    sl_domain core = inner[SL_LOW];
    const sl_theorem within[2] = {sl_rule_in_range(core, n, SL_LOW),
                                  sl_rule_in_range(core, n, SL_HIGH)};
    sl_theorem above = sl_rule_join(outer[SL_HIGH], n, to,
                                    sl_rule_above_minimum(core, defined, whole->x, within), after);
    above = sl_rule_join(whole->inside, n, from, before, above);
    sl_theorem at_least =
        sl_rule_below_infimum(whole->domain, whole->e, minimum, whole->in_order, above);
    if (at_least == NULL)
        return (sl_equation){whole->e, NULL};
    sl_theorem at_most = sl_rule_below_minimum(whole->domain, defined, whole->e,
                                               above_infimum(whole, at_least, core));
    return from_both_bounds(whole, minimum, at_least, at_most);
}

static sl_equation close_defined(const infimum *whole, bool *is_hopeless)
{
    int first = POINTS, last = 0;
    for (int sample = 0; sample < (whole->e->variables != 0 ? SL_PARAMETER_SAMPLES : 1); sample++) {
        const int best = survey(whole, sample);
        first = FLINT_MIN(first, best - MARGIN);
        last = FLINT_MAX(last, best + MARGIN);
    }
    if (first < 0 || last >= POINTS)
        return as_limit(whole, first < 0 ? SL_LOW : SL_HIGH, is_hopeless);
    return as_minimum(whole, survey_point(whole, first), survey_point(whole, last));
}

sl_equation sl_close_infimum(sl_prover *prover, sl_expr e, sl_domain domain, bool *is_hopeless)
{
    const int n = sl_ranges_of(domain)->count;
    const sl_range range = sl_range_of(e);
    sl_expr x = sl_variable(e->pool, n);
    sl_theorem in_order = sl_prove_in_order(prover, &range, domain, n).theorem;
    const infimum whole = {prover,  e,
                           x,       sl_substitute(e->a, e->index, x),
                           domain,  sl_domain_extend(domain, &range, in_order),
                           in_order};
    const sl_attempt body = sl_prove_defined(prover, whole.f, whole.inside, NULL);
    *is_hopeless = body.has_suspect;
    if (body.theorem == NULL)
        return (sl_equation){e, NULL};
    sl_frame frame;
    sl_enter(prover, &frame, body.theorem);
    const sl_equation result = close_defined(&whole, is_hopeless);
    sl_leave(prover);
    return result;
}
