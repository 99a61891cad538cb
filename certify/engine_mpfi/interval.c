#include "certify/engine_mpfi/interval.h"

#include <stdarg.h>

typedef int end_choice(mpfr_ptr out, mpfr_srcptr x, mpfr_srcptr y, mpfr_rnd_t rounding);

void sl_iv_inits(mpfr_prec_t prec, mpfi_ptr first, ...)
{
    va_list rest;
    va_start(rest, first);
    for (mpfi_ptr x = first; x != NULL; x = va_arg(rest, mpfi_ptr)) {
        mpfi_init2(x, prec);
        mpfi_set_ui(x, 0);
    }
    va_end(rest);
}

void sl_iv_clears(mpfi_ptr first, ...)
{
    va_list rest;
    va_start(rest, first);
    for (mpfi_ptr x = first; x != NULL; x = va_arg(rest, mpfi_ptr))
        mpfi_clear(x);
    va_end(rest);
}

static void set_nan(mpfi_ptr out)
{
    mpfr_set_nan(&out->left);
    mpfr_set_nan(&out->right);
}

/* mpfr_min and mpfr_max ignore a NaN, so it is looked for first. */
static void choose_ends(mpfi_ptr out, mpfi_srcptr x, mpfi_srcptr y, end_choice *left,
                        end_choice *right)
{
    if (!sl_iv_is_finite(x) || !sl_iv_is_finite(y)) {
        set_nan(out);
        return;
    }
    left(&out->left, &x->left, &y->left, MPFR_RNDD);
    right(&out->right, &x->right, &y->right, MPFR_RNDU);
    if (mpfr_greater_p(&out->left, &out->right))
        set_nan(out);
}

void sl_iv_min(mpfi_ptr out, mpfi_srcptr x, mpfi_srcptr y)
{
    choose_ends(out, x, y, mpfr_min, mpfr_min);
}

void sl_iv_max(mpfi_ptr out, mpfi_srcptr x, mpfi_srcptr y)
{
    choose_ends(out, x, y, mpfr_max, mpfr_max);
}

void sl_iv_hull(mpfi_ptr out, mpfi_srcptr x, mpfi_srcptr y)
{
    choose_ends(out, x, y, mpfr_min, mpfr_max);
}

void sl_iv_intersect(mpfi_ptr out, mpfi_srcptr x, mpfi_srcptr y)
{
    choose_ends(out, x, y, mpfr_max, mpfr_min);
}

void sl_iv_clamp(mpfi_ptr x, mpfi_srcptr most)
{
    mpfi_t range;
    sl_iv_inits(mpfi_get_prec(x), range, NULL);
    sl_iv_hull(range, range, most);
    if (sl_iv_is_finite(x))
        sl_iv_intersect(x, x, range);
    else
        mpfi_set(x, range);
    mpfi_clear(range);
}

void sl_iv_divide(mpfi_ptr out, mpfi_srcptr x, mpfi_srcptr y)
{
    if (sl_iv_is_finite(x) && sl_iv_is_positive(y))
        mpfi_div(out, x, y);
    else
        set_nan(out);
}

void sl_iv_secant(mpfi_ptr out, mpfi_srcptr angle)
{
    mpfi_t one, cosine;
    sl_iv_inits(mpfi_get_prec(out), one, cosine, NULL);
    mpfi_set_ui(one, 1);
    mpfi_cos(cosine, angle);
    sl_iv_divide(out, one, cosine);
    sl_iv_clears(one, cosine, NULL);
}

void sl_iv_set_angle(mpfi_ptr out, const sl_angle *angle)
{
    mpfi_t factor;
    mpfi_init2(factor, mpfi_get_prec(out));
    mpfi_const_pi(out);
    mpfi_set_q(factor, angle->pis);
    mpfi_mul(out, out, factor);
    mpfi_set_q(factor, angle->offset);
    mpfi_add(out, out, factor);
    mpfi_clear(factor);
}

void sl_iv_export(sl_enclosure *out, mpfi_srcptr x)
{
    if (!sl_iv_is_finite(x))
        return;
    mpfr_get_q(out->lo, &x->left);
    mpfr_get_q(out->hi, &x->right);
    out->known = true;
}
