/* Constants to a given number of digits: finds a form and a precision that reach them, and proves
 * the two bounds. */
#include "src/prover/decide.h"

#include "certify/claims/enclosures/second.h"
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

/* Widens the ball to hold MPFI's interval too, so that both engines can confirm its ends; unless
 * that is more than a thousand times wider. */
static void add_second_opinion(arb_t ball, sl_expr form, slong prec)
{
    sl_second_engine second = {0};
    mpfi_srcptr other = sl_second_opinion(&second, form, ball, prec);
    arb_t hull;
    mag_t most;
    arb_init(hull);
    mag_init(most);
    mag_mul_ui(most, arb_radref(ball), 1000);
    if (other != NULL) {
        arb_set_interval_mpfr(hull, &other->left, &other->right, prec);
        arb_union(hull, hull, ball, prec);
        if (mag_cmp(arb_radref(hull), most) <= 0)
            arb_swap(ball, hull);
    }
    arb_clear(hull);
    mag_clear(most);
    sl_second_engine_clear(&second);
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
    add_second_opinion(ball, form, prec);
    add_margin(ball, prec);
    sl_enclosure_set_ball(value, ball);
    arb_clear(ball);
}

/* That e is within one end of the range, since its form is. */
static sl_theorem prove_within(const sl_outcome *outcome, sl_expr e, const recipe *r,
                               const sl_range *range, sl_side side)
{
    sl_prover prover = sl_prover_at_level(e->pool, outcome->ruling->kernel, 0);
    sl_domain constants = sl_no_variables(prover.kernel);
    sl_theorem equal = r->equation.equal;
    sl_expr room = sl_within_end(range, side, r->equation.form).f;
    sl_theorem defined = equal != NULL
                             ? sl_rule_defined(constants, room, &equal, 1)
                             : sl_rule_defined(constants, room, outcome->parts, SL_MAX_COMPARISONS);
    if (defined == NULL)
        defined = sl_defined(&prover, room, constants);
    const sl_box_plan plan = {&(sl_box_step){SL_STEP_TAYLOR, 0}, 1, .prec = r->prec};
    sl_theorem within = sl_rule_boxes(constants, defined, false, &plan);
    if (equal != NULL)
        within = sl_sum(constants, within, side == SL_LOW ? equal : sl_negated(equal));
    return sl_rearranged(&prover, sl_within_end(range, side, e).f, within, constants, SL_BY_SUMS);
}

/* Leaves the value unknown unless both bounds are proved. */
static void prove_enclosure(sl_enclosure *value, sl_theorem bounds[2], const sl_outcome *outcome,
                            sl_expr e, const recipe *r)
{
    guess_enclosure(value, r->equation.form, r->prec);
    const sl_range range = sl_closed_range(sl_exact_angle(e->pool, value->lo, NULL),
                                           sl_exact_angle(e->pool, value->hi, NULL));
    for (sl_side side = SL_LOW; side <= SL_HIGH; side++) {
        bounds[side] = value->known ? prove_within(outcome, e, r, &range, side) : NULL;
        value->known = sl_shows(bounds[side], sl_no_variables(outcome->ruling->kernel),
                                sl_within_end(&range, side, e));
    }
}

void sl_enclose(sl_enclosure *enclosure, const sl_outcome *outcome, sl_expr e, long digits,
                int attempts)
{
    const recipe r = find_recipe(outcome->ruling->kernel, e, digits, attempts);
    sl_theorem bounds[2];
    if (!r.is_huge)
        prove_enclosure(enclosure, bounds, outcome, e, &r);
}

bool sl_decide_value(sl_enclosure *value, const sl_outcome *outcome, long digits, sl_error *error)
{
    const sl_case *now = outcome->ruling;
    sl_expr e = now->assertion.comparisons->left;
    const recipe r = find_recipe(now->kernel, e, digits, MOST_ATTEMPTS);
    if (r.is_huge)
        return sl_fail(error, 0, "the value is past the limit of 2^262144 in size");
    sl_theorem bounds[2];
    prove_enclosure(value, bounds, outcome, e, &r);
    value->known = sl_judge_value(outcome->judge, value, bounds, digits + 1);
    return sl_check_engines(outcome, error);
}
