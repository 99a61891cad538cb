/* Using the conditions of a domain. If g >= 0 is given, then h >= 0 follows from m >= 0 and
 * h - m*g >= 0. The multiplier m is a ratio of slopes, so that the rest is flat across g = 0. */
#include "src/prover/forms.h"

#include "certify/claims/enclosures/evaluate.h"
#include "src/prover/parts.h"
#include "src/prover/sample.h"

enum { MOST_MULTIPLIERS = 2 };

typedef struct {
    sl_prover *prover;
    sl_domain domain, bare;
    int count;
    sl_theorem given[SL_MAX_CONDITIONS]; /* each turned so that it is >= 0, or NULL */
} hypotheses;

static sl_theorem derive(const hypotheses *all, sl_expr h, bool strict, unsigned usable,
                         int multipliers);

static sl_theorem with_multiplier(const hypotheses *all, sl_expr h, bool strict, sl_theorem given,
                                  sl_expr m, unsigned usable, int multipliers)
{
    sl_prover *prover = all->prover;
    if (m->op == SL_INVALID || sl_likely_sign(prover, m, all->bare) <= 0)
        return NULL;
    const bool may_be_strict = strict && sl_statement_of(given).signs == SL_POSITIVE;
    sl_theorem factor = may_be_strict ? sl_prove_strict(prover, m, all->bare) : NULL;
    const bool is_strict = factor != NULL;
    if (factor == NULL)
        factor = sl_prove_weak(prover, m, all->bare);
    sl_theorem term = sl_product(all->domain, factor, given);
    if (term == NULL)
        return NULL;
    sl_theorem rest =
        derive(all, sl_sub(h, sl_subject(term)), strict && !is_strict, usable, multipliers - 1);
    return sl_rearranged(prover, h, sl_sum(all->domain, term, rest), all->domain, SL_BY_SUMS);
}

static sl_expr as_number(const hypotheses *all, sl_expr e)
{
    arb_t ball;
    fmpq_t middle;
    arb_init(ball);
    fmpq_init(middle);
    sl_evaluate(ball, e, all->prover->prec);
    arb_set_round(ball, ball, 24);
    if (arb_is_finite(ball) && fmpz_bits(ARF_EXPREF(arb_midref(ball))) < 12)
        arf_get_fmpq(middle, arb_midref(ball));
    sl_expr number = sl_rational(e->pool, middle);
    arb_clear(ball);
    fmpq_clear(middle);
    return number;
}

/* m0*(1 - g/G), for m0 the value of m at the centre and G well above g. It adds a multiple of g^2
 * to the rest, which may otherwise fall away from g = 0. */
static sl_expr with_penalty(const hypotheses *all, sl_expr m, sl_expr g)
{
    const sl_ranges *ranges = sl_ranges_of(all->bare);
    sl_expr shares[SL_MAX_RANGES], reach = sl_ratio(g->pool, 0, 1);
    for (int i = 0; i < ranges->count; i++)
        shares[i] = sl_ratio(g->pool, 1, 2);
    const sl_tuple centre = sl_point_at(ranges, shares);
    sl_assign_point(&centre, all->prover->prec);
    for (int i = 0; i < ranges->count; i++)
        reach =
            sl_add(reach, sl_abs(sl_mul(sl_derivative(g, i), sl_in_order(&ranges->range[i]).f)));
    sl_expr top = as_number(all, sl_scale(sl_add(sl_abs(g), reach), 4, 1));
    return sl_mul(as_number(all, m), sl_plus(sl_neg(sl_div(g, top)), 1));
}

static sl_theorem derive(const hypotheses *all, sl_expr h, bool strict, unsigned usable,
                         int multipliers)
{
    sl_prover *prover = all->prover;
    sl_theorem theorem = NULL;
    if (sl_likely_sign(prover, h, all->bare) >= 0) {
        const long reserve = prover->fuel / 2;
        prover->fuel -= reserve;
        theorem = sl_prove_sign(prover, h, strict, all->bare).theorem;
        prover->fuel += reserve;
    }
    for (int i = SL_MAX_CONDITIONS - 1; i >= 0 && multipliers > 0; i--) {
        if ((usable >> i & 1) == 0 || all->given[i] == NULL)
            continue;
        sl_expr g = sl_subject(all->given[i]);
        const unsigned others = usable & ~(1U << i);
        if (theorem == NULL && g->variables == 0 && h->variables == 0)
            theorem = with_multiplier(all, h, strict, all->given[i], sl_ratio(h->pool, 1, 1),
                                      others, multipliers);
        for (int v = sl_ranges_of(all->bare)->count - 1;
             v >= 0 && theorem == NULL && prover->fuel > 0; v--) {
            if (!sl_depends(g, v) || !sl_depends(h, v))
                continue;
            sl_expr above = sl_derivative(h, v), m = sl_div(above, sl_derivative(g, v));
            theorem = with_multiplier(all, h, strict, all->given[i], m, others, multipliers);
            if (theorem == NULL && strict)
                theorem = with_multiplier(all, h, strict, all->given[i], with_penalty(all, m, g),
                                          others, multipliers);
        }
    }
    return theorem;
}

/* That no point meets condition i and the others. */
static sl_theorem contradict(const hypotheses *all, int i)
{
    sl_theorem given = all->given[i];
    if (given == NULL)
        return NULL;
    const bool is_strict = sl_statement_of(given).signs == SL_POSITIVE;
    sl_theorem opposite =
        derive(all, sl_neg(sl_subject(given)), !is_strict, ~(1U << i), MOST_MULTIPLIERS);
    return sl_rule_both(all->domain, opposite, sl_negated(given));
}

sl_theorem sl_from_conditions(sl_prover *prover, const sl_goal *goal)
{
    const sl_ranges *ranges = sl_ranges_of(goal->domain);
    hypotheses all = {prover, goal->domain, sl_domain_prefix(goal->domain, ranges->count),
                      .count = ranges->given_count};
    for (int i = 0; i < all.count; i++) {
        const sl_signs signs = ranges->given[i].signs;
        sl_theorem given = sl_rule_given(goal->domain, i);
        if ((signs & SL_NONZERO) != SL_NONZERO)
            all.given[i] = sl_is_nonnegative(signs) ? given : sl_negated(given);
    }
    sl_theorem theorem =
        all.bare != NULL ? derive(&all, goal->f, goal->strict, ~0U, MOST_MULTIPLIERS) : NULL;
    for (int i = SL_MAX_CONDITIONS - 1;
         i >= 0 && theorem == NULL && prover->fuel > 0 && all.bare != NULL; i--)
        theorem = contradict(&all, i);
    return theorem;
}
