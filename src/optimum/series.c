#include "src/optimum/series.h"

static void set_zeros(arb_poly_t series, slong count)
{
    arb_poly_fit_length(series, count);
    _arb_poly_set_length(series, count);
    _arb_vec_zero(series->coeffs, count);
}

/* Subtracts the terms x_i * x_(order - i) with both indices at least `least`. */
static void subtract_square(arb_t sum, arb_srcptr x, slong order, slong least, slong prec)
{
    const slong pairs = (order + 1) / 2 - least;
    if (pairs > 0) {
        arb_mul_2exp_si(sum, sum, -1);
        arb_approx_dot(sum, sum, 1, x + least, 1, x + order - least, -1, pairs, prec);
        arb_mul_2exp_si(sum, sum, 1);
    }
    if (order % 2 == 0 && order / 2 >= least)
        arb_submul(sum, x + order / 2, x + order / 2, prec);
}

/* Matches powers in d^2 + a^2 = w^2, where d = a' and its first term not zero is d_lead. */
static void extend(arb_ptr a, arb_ptr d, const arb_poly_t w_squared, slong lead, slong count,
                   slong prec)
{
    for (slong k = lead; k + 1 < count; k++) {
        if (k > lead) {
            arb_poly_get_coeff_arb(d + k, w_squared, k + lead);
            subtract_square(d + k, a, k + lead, 2 * lead, prec);
            subtract_square(d + k, d, k + lead, lead + 1, prec);
            arb_div(d + k, d + k, d + lead, prec);
            arb_mul_2exp_si(d + k, d + k, -1);
        }
        mag_zero(arb_radref(d + k));
        arb_div_si(a + k + 1, d + k, k + 1, prec);
        mag_zero(arb_radref(a + k + 1));
    }
}

bool series_through(arb_poly_t series, const sl_weight *weight, const arb_t u, const arb_t b,
                    slong count)
{
    const slong prec = weight->prec;
    arb_ptr d = _arb_vec_init(count);
    arb_poly_t w_squared;
    arb_poly_init(w_squared);
    sl_weight_at(d, weight, u, prec);
    const slong lead = arb_is_zero(d);
    arb_poly_set_coeff_arb(w_squared, 0, d);
    arb_poly_set_coeff_arb(w_squared, 1, weight->slope);
    arb_poly_mul(w_squared, w_squared, w_squared, prec);

    arb_sqr(d, d, prec);
    arb_submul(d, b, b, prec);
    const bool ok = lead == 1 || arb_is_positive(d);
    if (ok) {
        arb_sqrt(d, d, prec);
        arb_set(d + 1, weight->slope);
        set_zeros(series, count);
        arb_get_mid_arb(series->coeffs, b);
        extend(series->coeffs, d, w_squared, lead, count, prec);
    }
    arb_poly_clear(w_squared);
    _arb_vec_clear(d, count);
    return ok;
}

/* In y = (slope/w)^2 the equation is S^2 + y P^2 = 1, where P = S - 2 y S'. */
bool slow_expansion(arb_poly_t expansion, const sl_weight *weight, slong bits)
{
    const slong prec = weight->prec, most = bits + 2;
    arb_ptr s = _arb_vec_init(most), p = _arb_vec_init(most);
    arb_t y, term, before;
    arb_init(y);
    arb_init(term);
    arb_init(before);
    arb_div(y, weight->slope, weight->lambda, 30);
    arb_one(s);
    arb_one(p);
    arb_one(before);
    arb_poly_one(expansion);
    bool is_small = false;
    for (slong j = 1; j < most && !is_small; j++) {
        subtract_square(s + j, s, j, 1, prec);
        subtract_square(s + j, p, j - 1, 0, prec);
        arb_mul_2exp_si(s + j, s + j, -1);
        arb_mul_si(p + j, s + j, 1 - 2 * j, prec);
        arb_poly_set_coeff_arb(expansion, j, s + j);
        arb_pow_ui(term, y, 2 * (ulong)j, 30);
        arb_mul(term, term, s + j, 30);
        arb_abs(term, term);
        if (!arb_lt(term, before))
            break;
        is_small = arf_cmpabs_2exp_si(arb_midref(term), -bits) < 0;
        arb_swap(before, term);
    }
    arb_clear(y);
    arb_clear(term);
    arb_clear(before);
    _arb_vec_clear(s, most);
    _arb_vec_clear(p, most);
    return is_small;
}

/* Expands each power w^(1 - 2j) by the binomial theorem. */
void slow_series(arb_poly_t series, const arb_poly_t expansion, const sl_weight *weight,
                 const arb_t u, slong count)
{
    const slong prec = weight->prec;
    arb_t scale, ratio, term;
    arb_init(scale);
    arb_init(ratio);
    arb_init(term);
    sl_weight_at(scale, weight, u, prec);
    arb_div(ratio, weight->slope, scale, prec);
    set_zeros(series, count);
    for (slong j = 0; j < arb_poly_length(expansion); j++) {
        arb_mul(term, scale, expansion->coeffs + j, prec);
        for (slong k = 0; k < count; k++) {
            arb_add(series->coeffs + k, series->coeffs + k, term, prec);
            arb_mul(term, term, ratio, prec);
            arb_mul_si(term, term, 1 - 2 * j - k, prec);
            arb_div_si(term, term, k + 1, prec);
        }
        arb_mul(scale, scale, ratio, prec);
        arb_mul(scale, scale, ratio, prec);
    }
    arb_clear(scale);
    arb_clear(ratio);
    arb_clear(term);
}
