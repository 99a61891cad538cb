#include "src/prover/forms.h"

#include "certify/core/memory.h"
#include "src/prover/parts.h"
#include "src/prover/sample.h"

static bool has_infinite_end(const sl_ranges *ranges)
{
    for (int i = 0; i < ranges->count; i++)
        if (sl_is_infinite(ranges->range[i].end[SL_LOW]) ||
            sl_is_infinite(ranges->range[i].end[SL_HIGH]))
            return true;
    return false;
}

static bool fails_at_suspect(sl_prover *prover, const sl_goal *goal)
{
    if (prover->suspect.count != sl_ranges_of(goal->domain)->count)
        return false;
    const int sign = sl_sign_at(prover, goal->f, &prover->suspect);
    return sign == -1 || (sign == 0 && goal->strict);
}

sl_attempt sl_try_forms(sl_prover *prover, const sl_goal *goal, sl_clues clues)
{
    const bool is_far = has_infinite_end(sl_ranges_of(goal->domain));
    const bool has_waves = (goal->f->ops & (SL_BIT(SL_SIN) | SL_BIT(SL_COS))) != 0;
    const bool is_unbounded = clues.unbounded || is_far;
    const sl_row rows[] = {
        {sl_by_cases, (goal->f->ops & SL_BIT(SL_IF)) != 0, 80},
        {sl_by_root_facts, (goal->f->ops & SL_BIT(SL_ZERO_OF)) != 0, 25},
        {sl_by_alternatives, goal->f->op == SL_MAX && !sl_is_abs(goal->f), 50},
        {sl_by_collecting, is_far, 75},

        {sl_by_operands, is_far, 25},
        {sl_by_any_atan, is_unbounded, 10},
        {sl_by_bounded_part, is_far && has_waves, 10},
        {sl_by_turning_atan, is_unbounded, 40},
        {sl_by_factorising, is_far, 25},
        {sl_by_tight_face, is_far, 50},
        {sl_by_monotonicity, is_far, 25},
        {sl_by_denominators, is_far, 25},
        {sl_by_reciprocal, is_far, 50},
    };
    return sl_try_rows(prover, goal, rows, sizeof rows / sizeof *rows, fails_at_suspect);
}

/* e with a number for each sin(asin(u)), which is how improper.c writes a tail that it has bounded.
 */
static sl_expr without_bounded_tails(sl_expr e, void *unused)
{
    (void)unused;
    return e->op == SL_SIN && e->a->op == SL_ASIN && (e->ops & SL_BIT(SL_IMPROPER)) != 0
               ? sl_ratio(e->pool, 1, 7)
               : e;
}

static sl_equation close_binder(sl_prover *prover, sl_expr binder, sl_expr context,
                                sl_domain domain)
{
    bool is_hopeless;
    switch (binder->op) {
    case SL_INFIMUM:
        return sl_close_infimum(prover, binder, domain, &is_hopeless);
    case SL_IMPROPER:
        return sl_close_improper(prover, binder, domain, &is_hopeless);
    case SL_ZERO_OF:
        return sl_close_root(prover, binder, context, domain);
    default:
        return sl_close_piecewise(prover, binder, domain);
    }
}

sl_equation sl_eliminate(sl_prover *prover, sl_expr e, sl_domain domain, sl_binder_class class)
{
    const uint64_t ops =
        class == SL_WITHOUT_BALLS ? SL_OPEN_BINDERS : SL_BIT(SL_ZERO_OF) | SL_BIT(SL_INTEGRAL);
    sl_exprs binders = {0};
    if ((e->ops & ops) != 0 && sl_ranges_of(domain)->count < SL_MAX_RANGES)
        sl_collect(
            &binders,
            (e->ops & SL_BIT(SL_IMPROPER)) != 0 ? sl_transform(e, without_bounded_tails, NULL) : e,
            ops);
    sl_equation result = {e, NULL};
    for (size_t i = binders.count; i-- > 0 && result.equal == NULL;) {
        const sl_equation closed = close_binder(prover, binders.items[i], e, domain);
        if (closed.equal != NULL)
            result = sl_replaced(prover, e, binders.items[i], closed.form, closed.equal, domain);
    }
    sl_free(binders.items);
    return result.equal != NULL ? result : (sl_equation){e, NULL};
}
