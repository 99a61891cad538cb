/* One operation on finite balls: over the reals, or where it is holomorphic. */
#include "certify/claims/enclosures/evaluate.h"

/* Whether a ball keeps off an axis beyond 1 and -1, where asin and atan have their cuts. */
static bool is_off_cuts(const arb_t along, const arb_t across, slong prec)
{
    arf_t reach;
    arf_init(reach);
    arb_get_abs_ubound_arf(reach, along, prec);
    const bool is_off = arf_cmp_si(reach, 1) < 0 || arb_is_nonzero(across);
    arf_clear(reach);
    return is_off;
}

/* Whether the function is holomorphic on the whole ball. Arb itself tests max and log. */
static bool is_holomorphic(sl_op op, const acb_t z, slong prec)
{
    switch (op) {
    case SL_ROOT:
        return arb_is_positive(acb_realref(z)) || arb_is_nonzero(acb_imagref(z));
    case SL_ASIN:
        return is_off_cuts(acb_realref(z), acb_imagref(z), prec);
    case SL_ATAN:
        return is_off_cuts(acb_imagref(z), acb_realref(z), prec);
    default:
        return true;
    }
}

static void sine_or_cosine(acb_t value, sl_expr e, const acb_t z, slong prec)
{
    if (e->a->op == SL_NUMBER && fmpq_is_zero(e->a->offset) && fmpq_height_bits(e->a->pis) < 16)
        (e->op == SL_SIN ? arb_sin_pi_fmpq : arb_cos_pi_fmpq)(acb_realref(value), e->a->pis, prec);
    else
        (e->op == SL_SIN ? acb_sin : acb_cos)(value, z, prec);
}

/* With the principal branches. */
static void apply(acb_t value, sl_expr e, const acb_t a, const acb_t b, slong prec)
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
    case SL_POWER:
        acb_pow_ui(value, a, (ulong)e->index, prec);
        break;
    case SL_ROOT:
        acb_root_ui(value, a, (ulong)e->index, prec);
        break;
    case SL_SIN:
    case SL_COS:
        sine_or_cosine(value, e, a, prec);
        break;
    case SL_ASIN:
        acb_asin(value, a, prec);
        break;
    case SL_ATAN:
        acb_atan(value, a, prec);
        break;
    case SL_EXP:
        acb_exp(value, a, prec);
        break;
    case SL_LOG:
        acb_log_analytic(value, a, 1, prec);
        break;
    case SL_MAX:
        acb_real_max(value, a, b, sl_is_complex(e), prec);
        break;
    case SL_GUARD:
        acb_set(value, a);
        break;
    default:
        acb_indeterminate(value);
    }
}

/* The value at one end of a real operand, once that is moved into the function's domain. */
static void at_end(acb_t value, sl_expr e, const arb_t x, bool is_upper, slong prec)
{
    acb_t end;
    acb_init(end);
    arf_ptr point = arb_midref(acb_realref(end));
    if (e->op == SL_POWER && e->index % 2 == 0)
        (is_upper ? arb_get_abs_ubound_arf : arb_get_abs_lbound_arf)(point, x, prec);
    else
        (is_upper ? arb_get_ubound_arf : arb_get_lbound_arf)(point, x, prec);
    if (e->op == SL_ASIN && arf_cmpabs_2exp_si(point, 0) > 0)
        arf_set_si(point, arf_sgn(point));
    if (e->op == SL_ROOT && arf_sgn(point) <= 0)
        acb_zero(value);
    else
        apply(value, e, end, end, prec);
    acb_clear(end);
}

/* For a function that increases, or for an even power, which increases with |x|. */
static void by_ends(acb_t value, sl_expr e, const arb_t x, slong prec)
{
    acb_t upper;
    acb_init(upper);
    at_end(value, e, x, false, prec);
    at_end(upper, e, x, true, prec);
    if (acb_is_finite(value) && acb_is_finite(upper))
        arb_union(acb_realref(value), acb_realref(value), acb_realref(upper), prec);
    else
        acb_indeterminate(value);
    acb_clear(upper);
}

void sl_operate(acb_t value, sl_expr e, const acb_t a, const acb_t b, slong prec)
{
    const uint64_t increasing =
        SL_BIT(SL_POWER) | SL_BIT(SL_ROOT) | SL_BIT(SL_ASIN) | SL_BIT(SL_ATAN) | SL_BIT(SL_EXP);
    if (!sl_is_complex(e) && (SL_BIT(e->op) & increasing) != 0)
        by_ends(value, e, acb_realref(a), prec);
    else if (is_holomorphic(e->op, a, prec))
        apply(value, e, a, b, prec);
    else
        acb_indeterminate(value);
}
