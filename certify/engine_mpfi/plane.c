#include "certify/engine_mpfi/plane.h"

typedef enum { CIRCULAR, HYPERBOLIC } series_kind;

void sl_plane_init(sl_plane *plane, mpfr_prec_t prec)
{
    plane->prec = prec;
    sl_iv_inits(prec, plane->zero, plane->one, plane->pi, plane->product, plane->top, plane->bottom,
                plane->square, plane->sum, NULL);
    mpfi_set_ui(plane->one, 1);
    mpfi_const_pi(plane->pi);
    for (unsigned long i = 0; i < SL_SERIES_TERMS; i++) {
        mpfi_init2(plane->odd_inverse[i], prec);
        mpfi_div_ui(plane->odd_inverse[i], plane->one, 2 * i + 1);
    }
}

void sl_plane_clear(sl_plane *plane)
{
    sl_iv_clears(plane->zero, plane->one, plane->pi, plane->product, plane->top, plane->bottom,
                 plane->square, plane->sum, NULL);
    for (int i = 0; i < SL_SERIES_TERMS; i++)
        mpfi_clear(plane->odd_inverse[i]);
}

void sl_vector_init(sl_vector *p, mpfr_prec_t prec)
{
    sl_iv_inits(prec, p->x, p->y, NULL);
}

void sl_vector_clear(sl_vector *p)
{
    sl_iv_clears(p->x, p->y, NULL);
}

void sl_vector_set(sl_vector *p, const sl_vector *source)
{
    mpfi_set(p->x, source->x);
    mpfi_set(p->y, source->y);
}

void sl_vector_swap(sl_vector *p, sl_vector *q)
{
    mpfi_swap(p->x, q->x);
    mpfi_swap(p->y, q->y);
}

int sl_sixths_of_pi(const sl_angle *angle)
{
    for (int m = 0; m <= 12 && mpq_sgn(angle->offset) == 0; m++)
        if (mpq_cmp_si(angle->pis, m, 6) == 0)
            return m;
    return -1;
}

/* x->left holds a value rounded down, from a function of slope at most 1 in size. */
static void widen_from_left(mpfi_ptr x, mpfr_srcptr distance)
{
    mpfr_set(&x->right, &x->left, MPFR_RNDU);
    if (!mpfr_zero_p(&x->right)) /* sin and cos of a binary number are 0 only exactly */
        mpfr_nextabove(&x->right);
    mpfr_sub(&x->left, &x->left, distance, MPFR_RNDD);
    mpfr_add(&x->right, &x->right, distance, MPFR_RNDU);
}

void sl_vector_set_direction(sl_vector *p, mpfi_srcptr angle)
{
    mpfr_t width;
    mpfr_init2(width, 32);
    mpfr_sub(width, &angle->right, &angle->left, MPFR_RNDU);
    mpfr_sin_cos(&p->y->left, &p->x->left, &angle->left, MPFR_RNDD);
    widen_from_left(p->x, width);
    widen_from_left(p->y, width);
    mpfr_clear(width);
}

static void set_cosine_of_sixths(mpfi_ptr out, int m)
{
    static const unsigned long square_of_double[6] = {4, 3, 1, 0, 1, 3};
    mpfi_set_ui(out, square_of_double[m % 6]);
    mpfi_sqrt(out, out);
    mpfi_div_2ui(out, out, 1);
    if (m % 12 > 3 && m % 12 < 9)
        mpfi_neg(out, out);
}

void sl_vector_set_exact_direction(sl_vector *p, const sl_angle *angle)
{
    const int m = sl_sixths_of_pi(angle);
    if (m >= 0) {
        set_cosine_of_sixths(p->x, m);
        set_cosine_of_sixths(p->y, m + 9);
        return;
    }
    mpfi_t value;
    mpfi_init2(value, mpfi_get_prec(p->x));
    sl_iv_set_angle(value, angle);
    sl_vector_set_direction(p, value);
    mpfi_clear(value);
}

void sl_plane_dot(mpfi_ptr out, const sl_vector *p, const sl_vector *q, sl_plane *plane)
{
    mpfi_mul(out, p->x, q->x);
    mpfi_mul(plane->product, p->y, q->y);
    mpfi_add(out, out, plane->product);
}

void sl_plane_cross(mpfi_ptr out, const sl_vector *p, const sl_vector *q, sl_plane *plane)
{
    mpfi_mul(out, p->x, q->y);
    mpfi_mul(plane->product, p->y, q->x);
    mpfi_sub(out, out, plane->product);
}

void sl_plane_norm(mpfi_ptr out, const sl_vector *p, sl_plane *plane)
{
    mpfi_sqr(out, p->x);
    mpfi_sqr(plane->product, p->y);
    mpfi_add(out, out, plane->product);
    mpfi_sqrt(out, out);
}

void sl_plane_rotate(sl_vector *out, const sl_vector *p, const sl_vector *turn, sl_plane *plane)
{
    mpfi_mul(out->x, p->x, turn->x);
    mpfi_mul(plane->product, p->y, turn->y);
    mpfi_sub(out->x, out->x, plane->product);
    mpfi_mul(out->y, p->x, turn->y);
    mpfi_mul(plane->product, p->y, turn->x);
    mpfi_add(out->y, out->y, plane->product);
}

void sl_plane_fraction(mpfi_ptr out, const mpz_t top, const mpz_t bottom, sl_plane *plane)
{
    mpfi_set_z(plane->top, top);
    mpfi_set_z(plane->bottom, bottom);
    sl_iv_divide(out, plane->top, plane->bottom);
}

/* 2*atan(z) or 2*atanh(z) by the series, if z is so small that few terms reach full precision. */
static bool sum_series(mpfi_ptr out, mpfi_srcptr z, series_kind kind, sl_plane *plane)
{
    mpfi_sqr(plane->square, z);
    if (!sl_iv_is_finite(plane->square))
        return false;
    mpfr_srcptr most = &plane->square->right;
    const long bits_a_term = mpfr_zero_p(most) ? plane->prec : -mpfr_get_exp(most);
    if (bits_a_term < 2 || plane->prec / bits_a_term >= SL_SERIES_TERMS)
        return false;
    if (kind == CIRCULAR)
        mpfi_neg(plane->square, plane->square);
    mpfi_interv_ui(plane->sum, 0, 1); /* the tail, as z^2 < 1/4 */
    for (long i = plane->prec / bits_a_term; i >= 0; i--) {
        mpfi_mul(plane->product, plane->sum, plane->square);
        mpfi_add(plane->sum, plane->product, plane->odd_inverse[i]);
    }
    mpfi_mul(out, plane->sum, z);
    mpfi_mul_2ui(out, out, 1);
    return true;
}

/* tan(s/2) = sin s/(1 + cos s), and an obtuse angle is pi less an acute one. */
void sl_plane_span(mpfi_ptr out, const sl_vector *from, const sl_vector *to, sl_plane *plane)
{
    sl_plane_cross(plane->top, from, to, plane);
    sl_plane_dot(plane->bottom, from, to, plane);
    const bool obtuse = sl_iv_less(plane->bottom, plane->zero);
    (obtuse ? mpfi_sub : mpfi_add)(plane->bottom, plane->one, plane->bottom);
    sl_iv_divide(plane->top, plane->top, plane->bottom);
    if (!sum_series(out, plane->top, CIRCULAR, plane)) {
        mpfi_atan(out, plane->top);
        mpfi_mul_2ui(out, out, 1);
    }
    if (obtuse)
        mpfi_sub(out, plane->pi, out);
}

void sl_plane_log_ratio(mpfi_ptr out, mpfi_srcptr x, mpfi_srcptr y, sl_plane *plane)
{
    mpfi_sub(plane->top, x, y);
    mpfi_add(plane->bottom, x, y);
    sl_iv_divide(plane->top, plane->top, plane->bottom);
    if (sum_series(out, plane->top, HYPERBOLIC, plane))
        return;
    sl_iv_divide(plane->top, x, y);
    mpfi_log(out, plane->top);
}
