#include "certify/engine_arb/eps_shape.h"

/* (c - 2*theta) / parts, for one of the two coefficients of an angle. */
static void divide_remainder(mpq_t out, const mpq_t arc, const mpq_t theta, size_t parts)
{
    mpq_mul_2exp(out, theta, 1);
    mpq_sub(out, arc, out);
    mpz_mul_ui(mpq_denref(out), mpq_denref(out), parts);
    mpq_canonicalize(out);
}

static sl_fault range_fault(const sl_path *path, const sl_angle *step)
{
    if (sl_angle_compare_pi(&path->theta, 0, 1) < 0)
        return SL_FAULT_THETA_NEGATIVE;
    if (sl_angle_compare_pi(&path->theta, 1, 2) >= 0)
        return SL_FAULT_THETA_RIGHT_ANGLE;
    if (sl_angle_compare_pi(step, 0, 1) < 0)
        return SL_FAULT_THETA_PAST_HALF;
    if (path->count > 0 && sl_angle_compare_pi(step, 1, 1) >= 0)
        return SL_FAULT_STEP_TOO_WIDE;
    return SL_FAULT_NONE;
}

static void for_each_ball(sl_eps_shape *s, void (*action)(arb_ptr))
{
    sl_balls_apply(action,
                   (arb_ptr[]){s->arc, s->theta, s->full_turn, s->heading.x, s->heading.y, s->step,
                               s->turn.x, s->turn.y, s->threshold, s->divisor, NULL});
}

sl_fault sl_eps_shape_init(sl_eps_shape *shape, const sl_path *path, slong prec)
{
    shape->path = path;
    shape->prec = prec;
    for_each_ball(shape, arb_init);
    mpz_inits(shape->numerator, shape->denominator, NULL);

    sl_angle step;
    sl_angle_init(&step);
    const size_t parts = path->count > 0 ? path->count : 1;
    divide_remainder(step.offset, path->arc.offset, path->theta.offset, parts);
    divide_remainder(step.pis, path->arc.pis, path->theta.pis, parts);
    const sl_fault fault = range_fault(path, &step);
    shape->first_vertex_sees_all = sl_angle_compare_pi(&step, 0, 1) == 0;

    sl_ball_set_angle(shape->arc, &path->arc, prec);
    sl_ball_set_angle(shape->theta, &path->theta, prec);
    sl_ball_set_angle(shape->step, &step, prec);
    sl_ball_sin_cos(shape->heading.y, shape->heading.x, &path->theta, prec);
    sl_ball_sin_cos(shape->turn.y, shape->turn.x, &step, prec);
    arb_add_ui(shape->threshold, shape->turn.x, 1, prec);
    arb_div(shape->threshold, shape->turn.y, shape->threshold, prec);
    arb_const_pi(shape->full_turn, prec);
    arb_mul_2exp_si(shape->full_turn, shape->full_turn, 1);
    sl_angle_clear(&step);
    return fault;
}

void sl_eps_shape_clear(sl_eps_shape *shape)
{
    for_each_ball(shape, arb_clear);
    mpz_clears(shape->numerator, shape->denominator, NULL);
}

void sl_eps_shape_t(arb_t t, sl_eps_shape *shape, size_t j)
{
    if (j == 0) {
        arb_div(t, shape->heading.y, shape->heading.x, shape->prec);
        return;
    }
    sl_numbers_get_fraction(shape->numerator, shape->denominator, &shape->path->numbers, j - 1);
    arf_set_mpz(arb_midref(t), shape->numerator);
    mag_zero(arb_radref(t));
    arf_set_mpz(arb_midref(shape->divisor), shape->denominator);
    arb_div(t, t, shape->divisor, shape->prec);
}

void sl_eps_shape_phi(arb_t phi, const sl_eps_shape *shape, size_t j)
{
    arb_mul_2exp_si(phi, shape->theta, 1);
    arb_addmul_ui(phi, shape->step, j, shape->prec);
}

void sl_eps_far_end(arb_t end, const arb_t phi, const arb_t t, slong prec)
{
    arb_atan(end, t, prec);
    arb_mul_2exp_si(end, end, 1);
    arb_sub(end, phi, end, prec);
}
