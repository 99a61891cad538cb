/* Constants to a given number of digits: finds a form and a precision that reach them. */
#include "src/prover/decide.h"

#include "certify/claims/enclosures/evaluate.h"
#include "certify/core/limits.h"
#include "src/prover/closed_form.h"
#include "src/prover/forms.h"

enum { MOST_ATTEMPTS = 13, LAST_ATTEMPT_WITH_TAIL = 2 };

typedef struct {
    sl_equation equation;
    slong prec;
    bool is_huge;
} recipe;

static bool is_huge(const arb_t value)
{
    mag_t least;
    mag_init(least);
    arb_get_mag_lower(least, value);
    const bool huge = arb_is_finite(value) && mag_cmp_2exp_si(least, SL_MAX_PRECISION / 2) > 0;
    mag_clear(least);
    return huge;
}

/* e without the binders of that class that have a simpler form. */
static sl_equation eliminated(sl_kernel *kernel, sl_expr e, sl_equation equation,
                              sl_binder_class class, slong bits)
{
    enum { MOST_BINDERS = 32 };
    sl_domain constants = sl_no_variables(kernel);
    sl_expr last = NULL;
    for (int i = 0; i < MOST_BINDERS && equation.form != last; i++) {
        sl_prover prover = sl_prover_at_level(e->pool, kernel, 0);
        prover.tail_bits = (int)bits;
        if (class == SL_WITHOUT_BALLS)
            prover.prec = FLINT_MAX(prover.prec, 4 * bits);
        last = equation.form;
        sl_frame frame;
        sl_enter(&prover, &frame, equation.equal);
        sl_equation next = sl_eliminate(&prover, last, constants, class);
        if (next.equal == NULL && class == SL_WITH_BALLS)
            next = sl_closed_form(&prover, last, constants, SL_ALL_BINDERS);
        equation = sl_chained(&prover, e, equation, next, constants);
    }
    return equation;
}

static recipe find_recipe(sl_kernel *kernel, sl_expr e, long digits, int attempts)
{
    slong prec = FLINT_MAX(128, sl_bits_for_digits(digits) + 60);
    const slong bits = sl_bits_for_digits(digits + 2) + 16;
    sl_equation equation = eliminated(kernel, e, (sl_equation){e, NULL}, SL_WITHOUT_BALLS, bits);
    recipe best = {equation, prec, false};
    arb_t value;
    mag_t narrowest;
    arb_init(value);
    mag_init(narrowest);
    mag_inf(narrowest);
    for (int i = 0; i < attempts && prec <= SL_MAX_PRECISION && !sl_is_rational(e);
         i++, prec *= 2) {
        sl_evaluate(value, equation.form, prec);
        if (arb_is_finite(value) && mag_cmp(arb_radref(value), narrowest) < 0) {
            mag_set(narrowest, arb_radref(value));
            best = (recipe){equation, prec, is_huge(value)};
        }
        if (best.is_huge || mag_cmp_2exp_si(narrowest, -sl_bits_for_digits(digits + 2)) < 0 ||
            sl_out_of_time(e->pool))
            break;
        if (i == 0)
            equation = eliminated(kernel, e, equation, SL_WITH_BALLS, bits);
        /* No precision narrows a tail that was cut off. */
        if (i == LAST_ATTEMPT_WITH_TAIL && (equation.form->ops & SL_OPEN_BINDERS) != 0)
            break;
    }
    arb_clear(value);
    mag_clear(narrowest);
    return best;
}

void sl_enclose(sl_enclosure *enclosure, const sl_outcome *outcome, sl_expr e, long digits,
                int attempts)
{
    const recipe r = find_recipe(outcome->ruling->kernel, e, digits, attempts);
    if (!r.is_huge)
        sl_judge_enclose(enclosure, outcome->judge, e, r.equation.form, r.equation.equal, r.prec);
}

bool sl_decide_value(sl_enclosure *value, const sl_outcome *outcome, long digits, sl_error *error)
{
    const sl_case *now = outcome->ruling;
    const recipe r =
        find_recipe(now->kernel, now->assertion.comparisons->left, digits, MOST_ATTEMPTS);
    if (r.is_huge)
        return sl_fail(error, 0, "the value is past the limit of 2^262144 in size");
    sl_judge_value(value, outcome->judge, r.equation.form, r.equation.equal, r.prec, digits + 1);
    return sl_check_engines(outcome, error);
}
