/* With R = q'^2 + q^2 - w^2, |b - q| grows no faster than min(|R|/q', sqrt|R|).
 *
 * A polynomial with the partial sums S_0 ... S_n of its coefficients equals S_n*s^n plus the sum of
 * S_i*(s^i - s^(i+1)) over i < n. On [0, 1] that is a weighted mean of the S_i, which bounds it. */
#include "certify/optimum_mpfi/residual.h"

#include "certify/core/memory.h"
#include "certify/optimum_mpfi/square.h"

static void set_least_partial_sum(mpz_t least, mpz_srcptr coefficients, size_t count)
{
    mpz_t sum;
    mpz_init_set(sum, coefficients);
    mpz_set(least, sum);
    for (size_t i = 1; i < count; i++) {
        mpz_add(sum, sum, coefficients + i);
        if (mpz_cmp(sum, least) < 0)
            mpz_set(least, sum);
    }
    mpz_clear(sum);
}

/* Bounds the integral of a polynomial's size over [0, 1]. The weight s^i - s^(i+1) of S_i has the
 * integral 1/((i + 1)*(i + 2)), and the last weight, s^n, has 1/(n + 1). */
static void bound_mean_size(mpfi_ptr bound, mpfi_srcptr coefficients, size_t count)
{
    mpfi_t sum, term;
    sl_iv_inits(mpfi_get_prec(bound), sum, term, NULL);
    mpfi_set_ui(bound, 0);
    for (size_t i = 0; i < count; i++) {
        mpfi_add(sum, sum, coefficients + i);
        mpfi_abs(term, sum);
        mpfi_div_ui(term, term, i + 1 < count ? (i + 1) * (i + 2) : i + 1);
        mpfi_add(bound, bound, term);
    }
    sl_iv_clears(sum, term, NULL);
}

/* Adds the square of factor * (a polynomial with whole coefficients) to `total`. */
static void add_square(mpfi_ptr total, mpz_srcptr coefficients, size_t count, mpfi_srcptr factor)
{
    mpz_ptr square = sl_integers_new(2 * count - 1);
    sl_integers_square(square, coefficients, count);
    mpfi_t squared_factor, term;
    sl_iv_inits(mpfi_get_prec(factor), squared_factor, term, NULL);
    mpfi_sqr(squared_factor, factor);
    for (size_t i = 0; i < 2 * count - 1; i++) {
        mpfi_set_z(term, square + i);
        mpfi_mul(term, term, squared_factor);
        mpfi_add(total + i, total + i, term);
    }
    sl_iv_clears(squared_factor, term, NULL);
    sl_integers_free(square, 2 * count - 1);
}

/* Sets the first three coefficients to those of -w^2, where w = w(start) + slope*width*s. */
static void set_minus_weight_squared(mpfi_ptr residual, const sl_iv_piece *piece,
                                     const sl_iv_weight *weight)
{
    sl_iv_weight_at(residual, weight, piece->start);
    mpfi_mul(residual + 2, weight->slope, piece->width);
    mpfi_mul(residual + 1, residual, residual + 2);
    mpfi_mul_2ui(residual + 1, residual + 1, 1);
    mpfi_sqr(residual, residual);
    mpfi_sqr(residual + 2, residual + 2);
    for (size_t i = 0; i < 3; i++)
        mpfi_neg(residual + i, residual + i);
}

/* Lowers `mean` to a bound on the mean of |R|/q', if that is less. Here q' = unit * slopes. */
static void try_quotient(mpfi_ptr mean, mpfi_srcptr residual, size_t residual_count,
                         mpz_srcptr slopes, size_t slope_count, mpfi_srcptr unit)
{
    /* At lambda = 0 both vanish where u = 0, and s cancels. */
    const size_t cancelled = slope_count > 1 && mpz_sgn(slopes) == 0 && mpfi_is_zero(residual);
    mpz_t least;
    mpz_init(least);
    set_least_partial_sum(least, slopes + cancelled, slope_count - cancelled);
    mpfi_t quotient, least_slope;
    sl_iv_inits(mpfi_get_prec(mean), quotient, least_slope, NULL);
    mpfi_mul_z(least_slope, unit, least);
    bound_mean_size(quotient, residual + cancelled, residual_count - cancelled);
    sl_iv_divide(quotient, quotient, least_slope);
    if (sl_iv_is_finite(quotient))
        sl_iv_min(mean, mean, quotient);
    sl_iv_clears(quotient, least_slope, NULL);
    mpz_clear(least);
}

static void bound_drift(mpfi_ptr drift, const sl_iv_piece *piece, mpz_srcptr slopes,
                        const sl_iv_weight *weight)
{
    const size_t count = 2 * piece->count - 1;
    mpfi_ptr residual = sl_allocate(count, sizeof *residual);
    for (size_t i = 0; i < count; i++)
        sl_iv_inits(weight->prec, residual + i, NULL);
    mpfi_t unit;
    mpfi_init2(unit, weight->prec);

    set_minus_weight_squared(residual, piece, weight);
    mpfi_set_ui(unit, 1);
    mpfi_div_2ui(unit, unit, piece->scale);
    add_square(residual, piece->coefficients, piece->count, unit);
    sl_iv_divide(unit, unit, piece->width);
    add_square(residual, slopes, piece->count - 1, unit);

    /* The mean of sqrt|R| is at most the root of the mean of |R|. */
    bound_mean_size(drift, residual, count);
    mpfi_sqrt(drift, drift);
    try_quotient(drift, residual, count, slopes, piece->count - 1, unit);
    mpfi_mul(drift, drift, piece->width);

    mpfi_clear(unit);
    for (size_t i = 0; i < count; i++)
        mpfi_clear(residual + i);
    sl_free(residual);
}

bool sl_iv_bound_drift(mpfi_ptr drift, const sl_iv_piece *piece, const sl_iv_weight *weight)
{
    const size_t slope_count = piece->count - 1;
    mpz_ptr slopes = sl_integers_new(slope_count);
    for (size_t i = 0; i < slope_count; i++)
        mpz_mul_ui(slopes + i, piece->coefficients + i + 1, i + 1);
    mpz_t least_slope;
    mpz_init(least_slope);
    set_least_partial_sum(least_slope, slopes, slope_count);
    const bool rises = mpz_sgn(piece->coefficients) >= 0 && mpz_sgn(least_slope) >= 0;
    if (rises)
        bound_drift(drift, piece, slopes, weight);
    mpz_clear(least_slope);
    sl_integers_free(slopes, slope_count);
    return rises;
}
