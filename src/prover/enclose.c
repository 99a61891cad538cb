/* Constants to a given number of digits: finds a form and a precision that reach them, and proves
 * the two bounds. */
#include "src/prover/decide.h"

#include "certify/claims/enclosures/evaluate.h"
#include "certify/core/limits.h"
#include "src/prover/closed_form.h"
#include "src/prover/forms.h"

enum { MOST_ATTEMPTS = 13, LAST_ATTEMPT_WITH_TAIL = 2, SPARE_BITS = 64 };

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

/* Room for the rounding when the kernel subtracts an end. */
static void add_margin(arb_t ball, slong prec)
{
    mag_t margin;
    mag_init(margin);
    mag_mul_2exp_si(margin, arb_radref(ball), -20);
    mag_add(arb_radref(ball), arb_radref(ball), margin);
    arb_get_mag(margin, ball);
    mag_mul_2exp_si(margin, margin, 2 - prec);
    if (!arb_is_exact(ball))
        arb_add_error_mag(ball, margin);
    mag_clear(margin);
}

static void guess_enclosure(sl_enclosure *value, sl_expr form, slong prec)
{
    if (sl_is_rational(form)) {
        fmpq_get_mpq(value->lo, form->offset);
        mpq_set(value->hi, value->lo);
        value->known = true;
        return;
    }
    arb_t ball;
    arb_init(ball);
    sl_evaluate(ball, form, prec);
    add_margin(ball, prec);
    sl_enclosure_set_ball(value, ball);
    arb_clear(ball);
}

/* That the form is within one end of the range. */
static sl_theorem prove_within(const sl_outcome *outcome, const recipe *r, const sl_range *range,
                               sl_side side)
{
    sl_expr room = sl_within_end(range, side, r->equation.form).f;
    sl_prover prover = sl_prover_at_level(room->pool, outcome->ruling->kernel, 0);
    sl_domain constants = sl_no_variables(prover.kernel);
    sl_theorem defined = r->equation.equal != NULL
                             ? sl_rule_defined(constants, room, &r->equation.equal, 1)
                             : sl_rule_defined(constants, room, outcome->parts, SL_MAX_COMPARISONS);
    if (defined == NULL)
        defined = sl_defined(&prover, room, constants);
    /* Where they cost little, more bits keep both engines' enclosures well inside the ends. */
    const bool is_costly = (room->ops & (SL_BINDERS | SL_BIT(SL_QUANTITY))) != 0;
    const slong prec = is_costly ? r->prec : FLINT_MIN(r->prec + SPARE_BITS, SL_MAX_PRECISION);
    const sl_box_plan plan = {&(sl_box_step){SL_STEP_TAYLOR, 0}, 1, .prec = prec};
    return sl_rule_boxes(constants, defined, false, &plan);
}

/* Leaves the value unknown unless both bounds are proved. */
static sl_value_proof prove_enclosure(sl_enclosure *value, const sl_outcome *outcome,
                                      const recipe *r)
{
    sl_value_proof proof = {r->equation.form, .equal = r->equation.equal};
    guess_enclosure(value, proof.form, r->prec);
    const sl_range range = sl_closed_range(sl_exact_angle(proof.form->pool, value->lo, NULL),
                                           sl_exact_angle(proof.form->pool, value->hi, NULL));
    for (sl_side side = SL_LOW; side <= SL_HIGH && value->known; side++) {
        proof.bounds[side] = prove_within(outcome, r, &range, side);
        value->known = proof.bounds[side] != NULL;
    }
    return proof;
}

void sl_enclose(sl_enclosure *enclosure, const sl_outcome *outcome, sl_expr e, long digits,
                int attempts)
{
    const recipe r = find_recipe(outcome->ruling->kernel, e, digits, attempts);
    const sl_condition is_equal = {sl_sub(e, r.equation.form), SL_ZERO};
    if (!r.is_huge &&
        (r.equation.form == e ||
         sl_shows(r.equation.equal, sl_no_variables(outcome->ruling->kernel), is_equal)))
        prove_enclosure(enclosure, outcome, &r);
}

bool sl_decide_value(sl_enclosure *value, const sl_outcome *outcome, long digits, sl_error *error)
{
    const sl_case *now = outcome->ruling;
    sl_expr e = now->assertion.comparisons->left;
    const recipe r = find_recipe(now->kernel, e, digits, MOST_ATTEMPTS);
    if (r.is_huge)
        return sl_fail(error, 0, "the value is past the limit of 2^262144 in size");
    const sl_value_proof proof = prove_enclosure(value, outcome, &r);
    value->known = sl_judge_value(outcome->judge, value, &proof, digits + 1);
    return sl_check_engines(outcome, error);
}
