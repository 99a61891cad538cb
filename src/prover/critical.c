/* Relations that hold because a slope, or some other function, is 0 at a place with no closed form.
 */
#include "src/prover/strategies.h"

#include "certify/claims/enclosures/evaluate.h"
#include "certify/core/memory.h"
#include "src/prover/closed_form.h"
#include "src/prover/defined.h"
#include "src/prover/parts.h"
#include "src/prover/polynomial.h"
#include "src/prover/sample.h"

enum { BRACKET_BITS = 10, MIDDLE_BITS = 20 };

/* f is 0 if it is the root's equation times something that has a value there. */
static sl_theorem as_multiple(sl_prover *prover, const sl_goal *goal, sl_expr root)
{
    sl_domain domain = goal->domain;
    sl_expr multiple = sl_cancelled(sl_div(goal->f, sl_body_of(root, root)));
    const sl_tuple sample = sl_sample(sl_ranges_of(domain), 0);
    if (sl_sign_at(prover, multiple, &sample) == SL_NOT_FINITE)
        return NULL;
    sl_theorem zero = sl_product(domain, sl_prove_defined(prover, multiple, domain, NULL).theorem,
                                 sl_rule_root_solves(domain, sl_defined(prover, root, domain)));
    return sl_rearranged(prover, goal->f, zero, domain, SL_BY_ARITHMETIC);
}

sl_attempt sl_by_equation_of_root(sl_prover *prover, const sl_goal *goal)
{
    sl_exprs roots = {0};
    sl_collect(&roots, goal->f, SL_BIT(SL_ZERO_OF));
    sl_theorem theorem = NULL;
    for (size_t i = 0; i < roots.count && theorem == NULL && !goal->strict; i++)
        theorem = as_multiple(prover, goal, roots.items[i]);
    sl_free(roots.items);
    return sl_found(theorem);
}

/* The zero of the slope in a short range around the argmin, or invalid. */
static sl_expr zero_of_slope(sl_expr argmin, slong prec)
{
    arb_t place;
    fmpq_t near;
    arb_init(place);
    fmpq_init(near);
    sl_evaluate(place, argmin, prec);
    sl_expr root = argmin->pool->invalid;
    if (arb_rel_accuracy_bits(place) > prec / 2) {
        arf_set_round(arb_midref(place), arb_midref(place), MIDDLE_BITS, ARF_RND_NEAR);
        arf_get_fmpq(near, arb_midref(place));
        sl_expr middle = sl_rational(argmin->pool, near);
        sl_expr reach = sl_scale(middle, fmpq_sgn(near), 1 << BRACKET_BITS);
        root = sl_make(SL_ZERO_OF, argmin->index, sl_derivative(argmin->a, argmin->index),
                       sl_sub(middle, reach), sl_add(middle, reach));
    }
    arb_clear(place);
    fmpq_clear(near);
    return root;
}

/* A root for the place of a minimum: one that f has already, if any fits. */
static sl_expr place_of(const sl_prover *prover, sl_expr f, sl_expr e)
{
    sl_expr argmin = sl_make(SL_ARGMIN, e->index, e->a, e->b, e->c), found = NULL;
    sl_exprs roots = {0};
    sl_collect(&roots, f, SL_BIT(SL_ZERO_OF));
    for (size_t i = 0; i < roots.count && found == NULL; i++)
        if (sl_sign_of_ball(sl_sub(roots.items[i], argmin), prover->prec) == 0)
            found = roots.items[i];
    sl_free(roots.items);
    return found != NULL ? found : zero_of_slope(argmin, prover->prec);
}

sl_attempt sl_by_critical_point(sl_prover *prover, const sl_goal *goal)
{
    sl_domain domain = goal->domain;
    sl_exprs minima = {0};
    sl_collect(&minima, goal->f, SL_BIT(SL_MINIMUM) | SL_BIT(SL_ARGMIN));
    sl_expr e = minima.count > 0 ? minima.items[0] : NULL;
    sl_free(minima.items);
    if (e == NULL || goal->strict || e->binders > 1)
        return (sl_attempt){0};
    sl_expr x = place_of(prover, goal->f, e), value = e->op == SL_MINIMUM ? sl_body_of(e, x) : x;
    sl_frame frame;
    sl_enter(prover, &frame, sl_prove_defined(prover, sl_body_of(e, x), domain, NULL).theorem);
    sl_theorem equal = frame.defined != NULL ? sl_prove_least_at(prover, e, x, domain) : NULL;
    sl_leave(prover);
    if (equal == NULL)
        return (sl_attempt){0};
    return sl_by_equation(prover, goal, sl_replaced(prover, goal->f, e, value, equal, domain));
}
