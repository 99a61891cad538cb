/* Integrals whose body may jump. */
#include "src/prover/forms.h"

#include "certify/core/memory.h"
#include "src/prover/domains.h"
#include "src/prover/guess.h"
#include "src/prover/parts.h"
#include "src/prover/sample.h"

sl_theorem sl_prove_body_bounded(sl_expr *bound, sl_prover *prover, sl_theorem defined,
                                 sl_domain domain)
{
    sl_theorem theorem = NULL;
    sl_frame frame;
    sl_enter(prover, &frame, defined);
    for (int bits = 32; bits <= 2048 && defined != NULL && theorem == NULL; bits *= 8) {
        *bound = sl_power(sl_ratio(prover->pool, 2, 1), bits);
        theorem = sl_prove_weak(prover, sl_sub(*bound, sl_abs(sl_subject(defined))), domain);
    }
    sl_leave(prover);
    return theorem;
}

static sl_equation split_at(sl_prover *prover, sl_expr e, sl_expr cut, sl_domain domain)
{
    sl_expr first = sl_make(SL_INTEGRAL, e->index, e->a, e->b, cut);
    sl_expr second = sl_make(SL_INTEGRAL, e->index, e->a, cut, e->c);
    const sl_theorem parts[2] = {sl_defined(prover, first, domain),
                                 sl_defined(prover, second, domain)};
    sl_theorem at_cut = sl_defined(prover, sl_substitute(e->a, e->index, cut), domain);
    return (sl_equation){sl_add(first, second), sl_rule_split(domain, e, cut, parts, at_cut)};
}

/* The body, in the variable n, with each if taken the way that it seems to go on the range. Gives
 * NULL and a cut if some condition seems to change its sign. */
static sl_expr one_piece(sl_expr *cut, sl_prover *prover, sl_expr body, sl_domain range, int n)
{
    for (bool is_done = false; !is_done && *cut == NULL;) {
        sl_exprs list = {0};
        sl_collect(&list, body, SL_BIT(SL_IF));
        is_done = list.count == 0;
        if (!is_done) {
            sl_expr e = list.items[0];
            *cut = sl_guess_cut(prover, &(sl_goal){sl_abs(e->c), false, range}, n);
            body = sl_replace(body, e, sl_likely_sign(prover, e->c, range) < 0 ? e->b : e->a);
        }
        sl_free(list.items);
    }
    return *cut == NULL ? body : NULL;
}

sl_equation sl_close_piecewise(sl_prover *prover, sl_expr e, sl_domain domain)
{
    if ((e->a->ops & SL_BIT(SL_IF)) == 0)
        return (sl_equation){e, NULL};
    const int n = sl_ranges_of(domain)->count;
    sl_domain range = sl_with_range(prover, domain, sl_closed_range(e->b, e->c));
    if (range == NULL)
        return (sl_equation){e, NULL};
    sl_expr cut = NULL;
    sl_expr piece =
        one_piece(&cut, prover, sl_substitute(e->a, e->index, sl_variable(e->pool, n)), range, n);
    if (piece == NULL)
        return split_at(prover, e, cut, domain);

    sl_expr primitive = sl_substitute(sl_guess_primitive(prover, piece, n, sl_ranges_of(range)), n,
                                      sl_variable(e->pool, e->index));
    sl_domain inside = sl_with_unit_range(prover, domain, true);
    sl_expr gap = sl_primitive_at(e, sl_sub(e->a, sl_derivative(primitive, e->index)), n);
    sl_theorem no_gap = sl_product(inside, sl_defined(prover, sl_sub(e->c, e->b), domain),
                                   sl_prove_zero(prover, gap, inside));
    if (no_gap == NULL)
        return (sl_equation){e, NULL};
    sl_theorem continuous = sl_defined(prover, sl_primitive_at(e, primitive, n),
                                       sl_with_unit_range(prover, domain, false));
    sl_expr at_end = sl_substitute(primitive, e->index, e->c);
    return (sl_equation){
        sl_sub(at_end, sl_substitute(primitive, e->index, e->b)),
        sl_rule_integral(domain, sl_defined(prover, e, domain), primitive, continuous, no_gap)};
}
