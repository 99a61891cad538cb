#include "certify/optimum_mpfi/weight.h"

/* In an arc such as pi - 3.14159 the terms cancel. As the arc is positive, the loop ends. */
static void set_arc(mpfi_ptr out, const sl_angle *arc, mpfr_prec_t prec)
{
    mpfi_t fine;
    mpfr_t spread;
    mpfi_init2(fine, 2 * prec);
    mpfr_init2(spread, 32);
    for (;; mpfi_set_prec(fine, 2 * mpfi_get_prec(fine))) {
        sl_iv_set_angle(fine, arc);
        mpfi_diam_rel(spread, fine);
        if (sl_iv_is_positive(fine) && mpfr_cmp_ui_2exp(spread, 1, -prec) < 0)
            break;
    }
    mpfi_set(out, fine);
    mpfi_clear(fine);
    mpfr_clear(spread);
}

void sl_iv_weight_init(sl_iv_weight *weight, const sl_problem *problem, mpfr_prec_t prec)
{
    weight->prec = prec;
    sl_iv_inits(prec, weight->arc, weight->lambda, weight->slope, NULL);
    set_arc(weight->arc, &problem->arc, prec);
    mpfi_set_q(weight->lambda, problem->lambda);
    mpq_t rest;
    mpq_init(rest);
    mpq_set_ui(rest, 1, 1);
    mpq_sub(rest, rest, problem->lambda);
    mpfi_set_q(weight->slope, rest);
    sl_iv_divide(weight->slope, weight->slope, weight->arc);
    mpq_clear(rest);
}

void sl_iv_weight_clear(sl_iv_weight *weight)
{
    sl_iv_clears(weight->arc, weight->lambda, weight->slope, NULL);
}

void sl_iv_weight_at(mpfi_ptr w, const sl_iv_weight *weight, mpfi_srcptr u)
{
    mpfi_mul(w, weight->slope, u);
    mpfi_add(w, w, weight->lambda);
}

void sl_iv_sine_of_heading(mpfi_ptr sine, const sl_iv_weight *weight, mpfi_srcptr b, mpfi_srcptr u)
{
    mpfi_t one;
    mpfi_init2(one, mpfi_get_prec(sine));
    mpfi_set_ui(one, 1);
    sl_iv_weight_at(sine, weight, u);
    sl_iv_divide(sine, b, sine);
    sl_iv_clamp(sine, one);
    mpfi_clear(one);
}

void sl_iv_first_segment_cost(mpfi_ptr cost, const sl_iv_weight *weight, mpfi_srcptr theta,
                              mpfi_srcptr secant, mpfi_srcptr u)
{
    mpfi_t on_the_way;
    mpfi_init2(on_the_way, weight->prec);
    mpfi_sin(on_the_way, theta);
    mpfi_atanh(on_the_way, on_the_way);
    mpfi_mul(on_the_way, on_the_way, weight->slope);
    mpfi_mul_2ui(on_the_way, on_the_way, 1);
    sl_iv_weight_at(cost, weight, u);
    mpfi_mul(cost, cost, secant);
    mpfi_add(cost, cost, on_the_way);
    mpfi_clear(on_the_way);
}
