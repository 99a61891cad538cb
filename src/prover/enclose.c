/* Constants to a given number of digits: finds a form and a precision that reach them. */
#include "src/prover/decide.h"

#include "certify/claims/enclosures/evaluate.h"
#include "certify/core/limits.h"
#include "src/prover/closed_form.h"

enum { MOST_ATTEMPTS = 13 };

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

static recipe find_recipe(sl_kernel *kernel, sl_expr e, long digits, int attempts)
{
    slong prec = FLINT_MAX(128, sl_bits_for_digits(digits) + 60);
    sl_equation equation = {e, NULL};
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
        sl_prover prover = sl_prover_at_level(e->pool, kernel, 0);
        if (i == 0)
            equation = sl_closed_form(&prover, e, sl_no_variables(kernel), SL_ALL_BINDERS);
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
    const recipe r = find_recipe(now->kernel, now->comparisons->left, digits, MOST_ATTEMPTS);
    if (r.is_huge)
        return sl_fail(error, 0, "the value is past the limit of 2^262144 in size");
    sl_judge_value(value, outcome->judge, r.equation.form, r.equation.equal, r.prec, digits + 1);
    return sl_judge_close(outcome->judge, error);
}
