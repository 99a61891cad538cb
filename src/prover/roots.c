/* The only zero of a function: that there is one, its exact value, and what else it satisfies. */
#include "src/prover/forms.h"

#include "certify/claims/enclosures/evaluate.h"
#include "certify/core/memory.h"
#include "src/prover/closed_form.h"
#include "src/prover/domains.h"
#include "src/prover/guess.h"
#include "src/prover/linear.h"
#include "src/prover/sample.h"

static sl_attempt prove_signed(sl_prover *prover, sl_expr f, int sign, bool strict,
                               sl_domain domain)
{
    return sl_prove_signed(prover, &(sl_goal){f, strict, domain}, f, sign);
}

/* That the slope has this sign between the ends, or else at each zero. */
static sl_attempt prove_slope(sl_prover *prover, sl_expr e, int sign, sl_domain domain)
{
    const int n = sl_ranges_of(domain)->count;
    sl_expr f = sl_body_of(e, sl_variable(e->pool, n)), slope = sl_derivative(f, n);
    const long reserve = prover->fuel / 2;
    prover->fuel -= reserve;
    const sl_attempt inside =
        prove_signed(prover, slope, sign, true,
                     sl_with_range(prover, domain, (sl_range){{e->b, e->c}, {true, true}}));
    prover->fuel += reserve;
    if (inside.theorem != NULL)
        return inside;
    sl_domain closed = sl_with_range(prover, domain, sl_closed_range(e->b, e->c));
    return prove_signed(prover, slope, sign, true,
                        sl_domain_assume(closed, (sl_condition){f, SL_ZERO}));
}

sl_attempt sl_prove_root_defined(sl_prover *prover, sl_expr e, sl_domain domain, sl_flaw *flaw)
{
    const sl_attempt continuous =
        sl_prove_defined(prover, sl_make(SL_MINIMUM, e->index, e->a, e->b, e->c), domain, flaw);
    if (continuous.theorem == NULL && flaw->operation != NULL && flaw->operation->op == SL_MINIMUM)
        flaw->operation = e;
    if (continuous.theorem == NULL)
        return continuous;
    *flaw = (sl_flaw){.operation = e};
    sl_expr at_low = sl_body_of(e, e->b), at_high = sl_body_of(e, e->c);
    const int rise = sl_orientation(prover, sl_sub(at_high, at_low), domain);
    const sl_attempt low = prove_signed(prover, at_low, -rise, false, domain);
    const sl_attempt high =
        low.theorem != NULL ? prove_signed(prover, at_high, rise, false, domain) : low;
    sl_attempt result = high.theorem != NULL ? prove_slope(prover, e, rise, domain) : high;
    result.theorem = sl_rule_root(domain, e, continuous.theorem,
                                  sl_product(domain, low.theorem, high.theorem), result.theorem);
    return result;
}

static void guess_zeros(sl_exprs *list, const sl_prover *prover, sl_expr e, sl_expr context)
{
    sl_exprs_append(list, e->b);
    sl_exprs_append(list, e->c);
    if (e->variables == 0) {
        arb_t where;
        arb_init(where);
        sl_evaluate(where, e, prover->prec);
        sl_guess_numbers(list, prover->pool, where, prover->prec);
        arb_clear(where);
    }
    /* The goal may well say what the root is. */
    sl_expr weight = sl_weight_in(context, e);
    if (sl_is_rational(weight) && !sl_is_integer(weight, 0))
        sl_exprs_append(list,
                        sl_div(sl_replace(context, e, sl_ratio(e->pool, 0, 1)), sl_neg(weight)));
    sl_guess_parts(list, e->a, e->variables);
    sl_guess_parts(list, context, e->variables);
}

static sl_theorem prove_root_is(sl_prover *prover, sl_expr e, sl_expr x, sl_domain domain)
{
    sl_theorem zero = sl_prove_zero(prover, sl_body_of(e, x), domain);
    if (zero == NULL)
        return NULL;
    const sl_theorem within[2] = {sl_prove_weak(prover, sl_sub(x, e->b), domain),
                                  sl_prove_weak(prover, sl_sub(e->c, x), domain)};
    return sl_rule_root_is(domain, sl_defined(prover, e, domain), x, within, zero);
}

sl_equation sl_close_root(sl_prover *prover, sl_expr e, sl_expr context, sl_domain domain)
{
    sl_exprs guesses = {0};
    guess_zeros(&guesses, prover, e, context);
    sl_equation result = {e, NULL};
    for (size_t i = 0; i < guesses.count && result.equal == NULL; i++) {
        sl_expr x = guesses.items[i];
        /* One root may stand for another, but only one way round. */
        const bool is_simpler =
            (x->ops & SL_BINDERS) == 0 || (x->op == SL_ZERO_OF && x->serial < e->serial);
        if (is_simpler && sl_likely_sign(prover, sl_sub(e, x), domain) == 0)
            result = (sl_equation){x, prove_root_is(prover, e, x, domain)};
    }
    sl_free(guesses.items);
    return result;
}

/* f is a multiple of the body at its root, and a rest that does not change with the root. */
static sl_theorem by_equation(sl_prover *prover, const sl_goal *goal, sl_expr e)
{
    sl_domain domain = goal->domain;
    const int n = sl_ranges_of(domain)->count;
    sl_expr z = sl_variable(e->pool, n), f = sl_replace(goal->f, e, z), body = sl_body_of(e, z);
    sl_expr above = sl_derivative(f, n), ratio = sl_div(above, sl_derivative(body, n));
    sl_expr inner = sl_between(e->b, e->c, sl_ratio(e->pool, 3, 7));
    sl_expr multiple = sl_substitute(ratio, n, inner);
    sl_expr rest = sl_substitute(sl_sub(f, sl_mul(multiple, body)), n, inner);
    if (sl_likely_sign(prover, sl_sub(goal->f, rest), domain) != 0)
        return NULL;
    sl_theorem spare = sl_prove_sign(prover, rest, goal->strict, domain).theorem;
    if (spare == NULL)
        return NULL;
    sl_theorem zero = sl_product(domain, sl_defined(prover, multiple, domain),
                                 sl_rule_root_solves(domain, sl_defined(prover, e, domain)));
    return sl_rearranged(prover, goal->f, sl_sum(domain, zero, spare), domain, SL_BY_ARITHMETIC);
}

/* f is linear in the root, and holds with an end of the range in its place. */
static sl_theorem by_range(sl_prover *prover, const sl_goal *goal, sl_expr e)
{
    sl_domain domain = goal->domain;
    sl_expr weight = sl_weight_in(goal->f, e);
    if (!sl_is_rational(weight))
        return NULL;
    const int sign = fmpq_sgn(weight->offset) < 0 ? -1 : 1;
    sl_theorem at_end =
        sl_prove_sign(prover, sl_replace(goal->f, e, sign > 0 ? e->b : e->c), goal->strict, domain)
            .theorem;
    if (at_end == NULL)
        return NULL;
    sl_theorem margin =
        sl_rule_root_in_range(domain, sl_defined(prover, e, domain), sign > 0 ? SL_LOW : SL_HIGH);
    return sl_rearranged(prover, goal->f,
                         sl_sum(domain, at_end, sl_scaled(margin, sl_scale(weight, sign, 1))),
                         domain, SL_BY_SUMS);
}

sl_attempt sl_by_root_facts(sl_prover *prover, const sl_goal *goal)
{
    sl_exprs roots = {0};
    sl_collect(&roots, goal->f, SL_BIT(SL_ZERO_OF));
    sl_theorem theorem = NULL;
    for (size_t i = roots.count; i-- > 0 && theorem == NULL;) {
        theorem = by_equation(prover, goal, roots.items[i]);
        if (theorem == NULL)
            theorem = by_range(prover, goal, roots.items[i]);
    }
    sl_free(roots.items);
    return sl_found(theorem);
}
