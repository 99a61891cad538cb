/* Integrals, by Arb's integrator. It samples the real integrand, and bounds its error by the
 * integrand's size on a complex ball, where it must be holomorphic. */
#include "certify/claims/enclosures/evaluate.h"

#include "certify/claims/expressions/rewrite.h"

static void evaluate_at(acb_t value, sl_expr e, int variable, const acb_t z, slong prec)
{
    sl_assign_complex(e->pool, variable, z);
    sl_evaluate_complex(value, e, prec);
}

typedef struct {
    sl_expr body; /* over [0, 1] */
    int variable;
} integrand;

/* Arb asks for a holomorphic integrand by an order of 1, and z is then not real. */
static int sample(acb_ptr value, const acb_t z, void *context, slong order, slong prec)
{
    const integrand *f = context;
    if (sl_out_of_time(f->body->pool) || (order > 0 && acb_is_real(z)))
        acb_indeterminate(value);
    else
        evaluate_at(value, f->body, f->variable, z, prec);
    return 0;
}

void sl_integrate(acb_t value, sl_expr integral, slong bits, slong prec)
{
    sl_expr body = sl_body_at(integral, sl_variable(integral->pool, integral->index));
    integrand f = {sl_mul(sl_sub(integral->c, integral->b), body), integral->index};
    acb_calc_integrate_opt_t options;
    acb_calc_integrate_opt_init(options);
    integral->pool->adviser->limit_integration(options, bits);
    acb_ptr ends = _acb_vec_init(2);
    acb_one(ends + 1);
    mag_t tolerance;
    mag_init(tolerance);
    mag_set_ui_2exp_si(tolerance, 1, -bits);
    acb_calc_integrate(value, sample, &f, ends, ends + 1, bits, tolerance, options, prec);
    _acb_vec_clear(ends, 2);
    mag_clear(tolerance);
}

/* Encloses e over the real parts of its variables' balls. */
static void on_real_line(arb_t value, sl_expr e, slong prec)
{
    if (!sl_is_complex(e)) {
        sl_evaluate(value, e, prec);
        return;
    }
    const int variable = __builtin_ctzll(e->variables & e->pool->complex_variables);
    acb_t z;
    acb_init(z);
    acb_set(z, &e->pool->values[variable]);
    sl_assign(e->pool, variable, acb_realref(z));
    on_real_line(value, e, prec);
    sl_assign_complex(e->pool, variable, z);
    acb_clear(z);
}

/* If m - f(m)/f'(w) lies inside a box w with middle m, then f has just one zero in w, and that is
 * holomorphic in the parameters. It continues the real zero, since w holds that too. */
void sl_continue_zero(acb_t value, sl_expr zero, slong prec)
{
    enum { ATTEMPTS = 3 };
    acb_ptr w = _acb_vec_init(4), middle = w + 1, at_middle = w + 2, slope = w + 3;
    on_real_line(acb_realref(w), zero, prec);
    acb_get_mid(middle, w);
    evaluate_at(at_middle, zero->a, zero->index, middle, prec);
    bool is_inside = false;
    for (int i = 0; i < ATTEMPTS && !is_inside && acb_is_finite(w); i++) {
        evaluate_at(slope, zero->a, zero->index, w, prec);
        if (acb_is_finite(slope))
            sl_evaluate_complex(slope, sl_derivative(zero->a, zero->index), prec);
        if (!acb_is_finite(slope))
            break;
        acb_div(value, at_middle, slope, prec);
        acb_mul_2exp_si(slope, value, 1);
        acb_sub(value, middle, value, prec);
        is_inside = acb_is_finite(value) && acb_contains_interior(w, value);
        arb_add_error(acb_realref(w), acb_realref(slope));
        arb_add_error(acb_imagref(w), acb_imagref(slope));
    }
    if (!is_inside)
        acb_indeterminate(value);
    _acb_vec_clear(w, 4);
}
