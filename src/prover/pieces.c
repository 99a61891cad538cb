/* An integral with spikes or many waves. The integrator has a budget for each integral and aims at
 * all the bits, so it does better on short pieces at a low precision. */
#include "src/prover/strategies.h"

#include "certify/claims/enclosures/evaluate.h"
#include "certify/core/memory.h"
#include "src/prover/defined.h"
#include "src/prover/derived.h"
#include "src/prover/parts.h"

enum { MOST_DEPTH = 12, MOST_PIECES = 48 };

typedef struct {
    sl_prover *prover;
    sl_domain domain;
    slong prec;
    int pieces_left;
} cutter;

static bool is_sharp(sl_expr integral, slong prec)
{
    arb_t value;
    arb_init(value);
    sl_evaluate(value, integral, prec);
    const bool sharp = arb_rel_one_accuracy_bits(value) >= prec / 2;
    arb_clear(value);
    return sharp;
}

/* e as a sum of sharp pieces. The form is invalid if there would be too many. */
static sl_equation in_pieces(cutter *c, sl_expr e, int depth)
{
    if (is_sharp(e, c->prec))
        return (sl_equation){e, NULL};
    if (depth == MOST_DEPTH || --c->pieces_left < 0 || sl_out_of_time(e->pool))
        return (sl_equation){e->pool->invalid, NULL};
    sl_expr cut = sl_scale(sl_add(e->b, e->c), 1, 2);
    const sl_expr halves[2] = {sl_make(SL_INTEGRAL, e->index, e->a, e->b, cut),
                               sl_make(SL_INTEGRAL, e->index, e->a, cut, e->c)};
    const sl_theorem defined[2] = {sl_defined(c->prover, halves[0], c->domain),
                                   sl_defined(c->prover, halves[1], c->domain)};
    sl_theorem at_cut = sl_defined(c->prover, sl_substitute(e->a, e->index, cut), c->domain);
    sl_equation sum = {sl_ratio(e->pool, 0, 1), sl_rule_split(c->domain, e, cut, defined, at_cut)};
    for (int i = 0; i < 2 && sum.form->op != SL_INVALID; i++) {
        const sl_equation half = in_pieces(c, halves[i], depth + 1);
        sum.form = sl_add(sum.form, half.form);
        if (half.form != halves[i])
            sum.equal = sl_sum(c->domain, sum.equal, half.equal);
    }
    sum.equal = sl_rearranged(c->prover, sl_sub(e, sum.form), sum.equal, c->domain, SL_BY_SUMS);
    return sum.equal != NULL ? sum : (sl_equation){e->pool->invalid, NULL};
}

/* The first integral in f that is not sharp, or NULL. */
static sl_expr blurred_integral(sl_expr f, slong prec)
{
    sl_exprs integrals = {0};
    sl_collect(&integrals, f, SL_BIT(SL_INTEGRAL));
    sl_expr found = NULL;
    for (size_t i = 0; i < integrals.count && found == NULL; i++)
        if (integrals.items[i]->binders == 1 && !is_sharp(integrals.items[i], prec))
            found = integrals.items[i];
    sl_free(integrals.items);
    return found;
}

sl_attempt sl_by_pieces(sl_prover *prover, const sl_goal *goal)
{
    cutter c = {prover, goal->domain, prover->prec / 2, MOST_PIECES};
    sl_expr e = blurred_integral(goal->f, c.prec);
    const sl_equation pieces = e != NULL ? in_pieces(&c, e, 0) : (sl_equation){0};
    if (pieces.equal == NULL)
        return (sl_attempt){0};
    return sl_by_equation(prover, goal,
                          sl_replaced(prover, goal->f, e, pieces.form, pieces.equal, goal->domain));
}
