/* Integrals, by Arb's integrator. It samples the real integrand, and bounds its error by the
 * integrand's size in a complex neighbourhood, where it must be holomorphic. */
#include "certify/claims/enclosures/evaluate.h"

#include <acb.h>
#include <acb_calc.h>

#include "certify/claims/expressions/map.h"
#include "certify/claims/expressions/rewrite.h"
#include "certify/core/memory.h"

/* Variables in the set `complex` take their values from here, and the rest from the pool. */
typedef struct {
    uint64_t complex;
    acb_srcptr values[SL_VARIABLES];
} complex_point;

typedef struct {
    sl_expr body; /* over [0, 1] */
    int variable;
    complex_point point;
} integrand;

static void integrate(acb_t value, sl_expr integral, const complex_point *point, slong prec);

static void holomorphic_asin(acb_t value, const acb_t z, slong prec)
{
    arb_t size;
    arb_init(size);
    arb_abs(size, acb_realref(z));
    arb_sub_ui(size, size, 1, prec);
    if (arb_is_negative(size) || arb_is_nonzero(acb_imagref(z)))
        acb_asin(value, z, prec);
    else
        acb_indeterminate(value);
    arb_clear(size);
}

/* Its cuts lie on the imaginary axis, beyond i and -i. */
static void holomorphic_atan(acb_t value, const acb_t z, slong prec)
{
    mag_t height;
    mag_init(height);
    arb_get_mag(height, acb_imagref(z));
    if (mag_cmp_2exp_si(height, 0) < 0 || arb_is_nonzero(acb_realref(z)))
        acb_atan(value, z, prec);
    else
        acb_indeterminate(value);
    mag_clear(height);
}

static void operate(acb_t value, sl_expr e, const acb_t a, const acb_t b, slong prec)
{
    switch (e->op) {
    case SL_ADD:
        acb_add(value, a, b, prec);
        break;
    case SL_MUL:
        acb_mul(value, a, b, prec);
        break;
    case SL_DIV:
        acb_div(value, a, b, prec);
        break;
    case SL_SIN:
        acb_sin(value, a, prec);
        break;
    case SL_COS:
        acb_cos(value, a, prec);
        break;
    case SL_EXP:
        acb_exp(value, a, prec);
        break;
    case SL_ASIN:
        holomorphic_asin(value, a, prec);
        break;
    case SL_ATAN:
        holomorphic_atan(value, a, prec);
        break;
    case SL_POWER:
        acb_pow_ui(value, a, (ulong)e->index, prec);
        break;
    case SL_ROOT:
        acb_sqrt_analytic(value, a, 1, prec);
        if (e->index != 2 && acb_is_finite(value))
            acb_root_ui(value, a, (ulong)e->index, prec);
        break;
    case SL_LOG:
        acb_log_analytic(value, a, 1, prec);
        break;
    case SL_MAX:
        acb_real_max(value, a, b, 1, prec);
        break;
    case SL_GUARD:
        acb_set(value, a);
        break;
    default:
        acb_indeterminate(value);
    }
}

static void release(void *ball)
{
    acb_clear(ball);
    sl_free(ball);
}

static acb_srcptr holomorphic(sl_expr e, const complex_point *point, sl_map *done, slong prec);

/* The same, with one more complex variable. */
static void holomorphic_at(acb_t value, sl_expr e, complex_point point, int variable, const acb_t z,
                           slong prec)
{
    point.complex |= SL_BIT(variable);
    point.values[variable] = z;
    sl_map done = {0};
    acb_set(value, holomorphic(e, &point, &done, prec));
    sl_map_clear(&done, release);
}

/* Encloses e over the real parts of the point's balls, if each of them meets the real line. */
static void on_real_line(arb_t value, sl_expr e, const complex_point *point, slong prec)
{
    sl_pool *pool = e->pool;
    arb_ptr outer = _arb_vec_init(SL_VARIABLES);
    const uint64_t used = e->variables & point->complex;
    bool meets = true;
    for (int i = 0; i < SL_VARIABLES; i++) {
        if ((used & SL_BIT(i)) == 0)
            continue;
        meets = meets && arb_contains_zero(acb_imagref(point->values[i]));
        arb_set(outer + i, &pool->values[i]);
        sl_assign(pool, i, acb_realref(point->values[i]));
    }
    arb_indeterminate(value);
    if (meets)
        sl_evaluate(value, e, prec);
    for (int i = 0; i < SL_VARIABLES; i++)
        if ((used & SL_BIT(i)) != 0)
            sl_assign(pool, i, outer + i);
    _arb_vec_clear(outer, SL_VARIABLES);
}

/* If m - f(m)/f'(w) lies inside a box w with middle m, then f has just one zero in w, and that is
 * holomorphic in the parameters. It continues the real zero if w holds that too. */
static void holomorphic_zero(acb_t value, sl_expr e, const complex_point *point, slong prec)
{
    enum { ATTEMPTS = 3 };
    acb_t w, middle, step, slope;
    acb_init(w);
    acb_init(middle);
    acb_init(step);
    acb_init(slope);
    on_real_line(acb_realref(w), e, point, prec);
    acb_get_mid(middle, w);
    holomorphic_at(step, e->a, *point, e->index, middle, prec);
    bool is_inside = false;
    for (int i = 0; i < ATTEMPTS && !is_inside && acb_is_finite(w) && acb_is_finite(step); i++) {
        holomorphic_at(slope, e->a, *point, e->index, w, prec);
        if (acb_is_finite(slope))
            holomorphic_at(slope, sl_derivative(e->a, e->index), *point, e->index, w, prec);
        acb_div(value, step, slope, prec);
        acb_sub(value, middle, value, prec);
        is_inside = acb_is_finite(slope) && acb_is_finite(value) && acb_contains_interior(w, value);
        acb_sub(slope, value, middle, prec);
        acb_mul_2exp_si(slope, slope, 1);
        arb_add_error(acb_realref(w), acb_realref(slope));
        arb_add_error(acb_imagref(w), acb_imagref(slope));
    }
    if (!is_inside)
        acb_indeterminate(value);
    acb_clear(w);
    acb_clear(middle);
    acb_clear(step);
    acb_clear(slope);
}

/* One branch, if the real path cannot leave it. */
static void holomorphic_if(acb_t value, sl_expr e, const complex_point *point, sl_map *done,
                           slong prec)
{
    acb_srcptr c = holomorphic(e->c, point, done, prec);
    const bool is_negative = arb_is_negative(acb_realref(c));
    if (acb_is_finite(c) && (is_negative || arb_is_nonnegative(acb_realref(c))))
        acb_set(value, holomorphic(is_negative ? e->b : e->a, point, done, prec));
    else
        acb_indeterminate(value);
}

/* Finite only if e is holomorphic on the whole of the point's balls. */
static acb_srcptr holomorphic(sl_expr e, const complex_point *point, sl_map *done, slong prec)
{
    acb_ptr value = sl_map_get(done, e);
    if (value != NULL)
        return value;
    value = sl_map_put(done, e, sl_allocate(1, sizeof(acb_struct)));
    acb_init(value);
    if ((e->variables & point->complex) == 0) {
        sl_evaluate(acb_realref(value), e, prec);
    } else if (e->op == SL_VARIABLE) {
        acb_set(value, point->values[e->index]);
    } else if (e->op == SL_INTEGRAL) {
        integrate(value, e, point, prec);
    } else if (e->op == SL_ZERO_OF) {
        holomorphic_zero(value, e, point, prec);
    } else if (e->op == SL_IF) {
        holomorphic_if(value, e, point, done, prec);
    } else if (sl_is_binder(e)) {
        acb_indeterminate(value);
    } else {
        acb_srcptr a = holomorphic(e->a, point, done, prec);
        acb_srcptr b = e->b != NULL && e->op != SL_GUARD ? holomorphic(e->b, point, done, prec) : a;
        if (acb_is_finite(a) && acb_is_finite(b))
            operate(value, e, a, b, prec);
        else
            acb_indeterminate(value);
    }
    return value;
}

static int sample(acb_ptr value, const acb_t z, void *context, slong order, slong prec)
{
    const integrand *f = context;
    if (sl_out_of_time(f->body->pool)) {
        acb_indeterminate(value);
    } else if (order == 0 && f->point.complex == 0 && acb_is_real(z)) {
        sl_assign(f->body->pool, f->variable, acb_realref(z));
        sl_evaluate(acb_realref(value), f->body, prec);
        arb_zero(acb_imagref(value));
    } else {
        holomorphic_at(value, f->body, f->point, f->variable, z, prec);
    }
    return 0;
}

/* The bits worth aiming for: a wide parameter blurs the result anyway. */
static slong useful_bits(sl_expr integral, const complex_point *point, slong prec)
{
    slong bits = prec;
    for (int i = 0; i < SL_VARIABLES; i++) {
        if (!sl_depends(integral, i))
            continue;
        const slong accuracy = point->complex & SL_BIT(i)
                                   ? acb_rel_one_accuracy_bits(point->values[i])
                                   : arb_rel_one_accuracy_bits(&integral->pool->values[i]);
        bits = FLINT_MIN(bits, FLINT_MAX(FLINT_MIN(accuracy, prec), 0) + 4);
    }
    return bits;
}

static void integrate(acb_t value, sl_expr integral, const complex_point *point, slong prec)
{
    sl_expr body = sl_body_at(integral, sl_variable(integral->pool, integral->index));
    integrand f = {sl_mul(sl_sub(integral->c, integral->b), body), integral->index, *point};
    const slong bits = useful_bits(integral, point, prec);
    acb_calc_integrate_opt_t options;
    acb_calc_integrate_opt_init(options);
    options->eval_limit = 4 * bits * bits;
    options->depth_limit = 2 * bits;
    options->use_heap = 1; /* largest error first, so that one kink cannot take the whole budget */
    acb_t from, to;
    mag_t tolerance;
    acb_init(from);
    acb_init(to);
    mag_init(tolerance);
    acb_one(to);
    mag_set_ui_2exp_si(tolerance, 1, -bits);
    acb_calc_integrate(value, sample, &f, from, to, bits, tolerance, options, prec);
    acb_clear(from);
    acb_clear(to);
    mag_clear(tolerance);
}

void sl_integrate(arb_t value, sl_expr integral, slong prec)
{
    acb_t result;
    acb_init(result);
    integrate(result, integral, &(complex_point){0}, prec);
    arb_set(value, acb_realref(result));
    if (!acb_is_finite(result))
        arb_indeterminate(value);
    acb_clear(result);
}
