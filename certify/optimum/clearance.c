#include "certify/optimum/clearance.h"

enum { STEPS = 1024, PREC = 64 };

/* The path is L_phi(t) with dt/dphi = 1 - t/a, where a = cot psi rises with phi. Holding a at
 * its value at either end of a step gives a solution below t and one above. */
typedef struct {
    arb_t below, above;             /* of t at the present phi */
    arb_t least_below, least_above; /* the least of each so far */
    arb_t a_below, a_above;         /* of a at the present phi; useless unless positive */
} bracket;

/* Outside (0, pi) the cotangent is on another branch, where it bounds nothing. */
static void cotangent_in_place(arb_t x)
{
    if (arf_sgn(arb_midref(x)) > 0 && arf_cmp_si(arb_midref(x), 3) < 0)
        arb_cot(x, x, PREC);
    else
        arb_indeterminate(x);
}

void sl_cotangent_range(arb_t below, arb_t above, const arb_t psi)
{
    arb_zero(below);
    arb_zero(above);
    arb_get_ubound_arf(arb_midref(below), psi, PREC);
    arb_get_lbound_arf(arb_midref(above), psi, PREC);
    cotangent_in_place(below);
    cotangent_in_place(above);
}

static void locate(bracket *state, const arb_t u, const sl_dual *dual, const sl_weight *weight)
{
    arb_t b, psi;
    arb_init(b);
    arb_init(psi);
    sl_dual_at(b, dual, u, PREC);
    sl_heading(psi, weight, b, u, PREC);
    sl_cotangent_range(state->a_below, state->a_above, psi);
    arb_clear(b);
    arb_clear(psi);
}

static bool is_usable(const arb_t a)
{
    return arb_is_finite(a) && arb_is_positive(a);
}

/* Follows dt/dphi = 1 - t/a for one step. */
static void relax(arb_t t, const arb_t a, const arb_t step)
{
    arb_t decay;
    arb_init(decay);
    arb_div(decay, step, a, PREC);
    arb_neg(decay, decay);
    arb_exp(decay, decay, PREC);
    arb_sub(t, t, a, PREC);
    arb_mul(t, t, decay, PREC);
    arb_add(t, t, a, PREC);
    arb_clear(decay);
}

/* Takes the step that ends at u. Where a is not known, t > 0 and dt/dphi <= 1 still hold. */
static void advance(bracket *state, const arb_t u, const arb_t step, const sl_dual *dual,
                    const sl_weight *weight)
{
    if (is_usable(state->a_below))
        relax(state->below, state->a_below, step);
    else
        arb_zero(state->below);
    locate(state, u, dual, weight);
    if (is_usable(state->a_above))
        relax(state->above, state->a_above, step);
    else
        arb_add(state->above, state->above, step, PREC);
    arb_min(state->least_below, state->least_below, state->below, PREC);
    arb_min(state->least_above, state->least_above, state->above, PREC);
}

bool sl_clearance_has_turned(const arb_t t_above, const arb_t a_below)
{
    return is_usable(a_below) && arb_le(t_above, a_below);
}

static void walk(bracket *state, const arb_t theta, const sl_dual *dual, const sl_weight *weight)
{
    arb_t u, step;
    arb_init(u);
    arb_init(step);
    arb_set(u, weight->arc);
    arb_submul_ui(u, theta, 2, PREC);
    arb_div_ui(step, u, STEPS, PREC);
    locate(state, u, dual, weight);
    for (ulong left = STEPS; left > 0 && !sl_clearance_has_turned(state->above, state->a_below);
         left--) {
        arb_mul_ui(u, step, left - 1, PREC);
        advance(state, u, step, dual, weight);
    }
    arb_clear(u);
    arb_clear(step);
}

/* sqrt(1 + t^2) - 1, for the larger of t and 0. */
static void distance_from_disk(arb_t t, slong prec)
{
    arb_nonnegative_part(t, t);
    arb_sqr(t, t, prec);
    arb_sqrt1pm1(t, t, prec);
}

void sl_clearance_enclose(arb_t clearance, const arb_t theta, const sl_dual *dual,
                          const sl_weight *weight)
{
    bracket state;
    arb_ptr balls[] = {state.below,       state.above,   state.least_below,
                       state.least_above, state.a_below, state.a_above};
    enum { BALL_COUNT = sizeof balls / sizeof(arb_ptr) };
    arb_tan(clearance, theta, weight->prec);
    for (size_t i = 0; i < BALL_COUNT; i++) {
        arb_init(balls[i]);
        arb_set(balls[i], clearance);
    }
    walk(&state, theta, dual, weight);
    distance_from_disk(state.least_below, weight->prec);
    distance_from_disk(state.least_above, weight->prec);
    arb_union(clearance, state.least_below, state.least_above, weight->prec);
    for (size_t i = 0; i < BALL_COUNT; i++)
        arb_clear(balls[i]);
}
