#include "certify/optimum/dual.h"

#include "certify/core/memory.h"

void sl_dual_init(sl_dual *dual)
{
    *dual = (sl_dual){0};
    arb_init(dual->end);
    arb_init(dual->last);
    arb_init(dual->integral);
    mag_init(dual->error);
}

void sl_dual_clear(sl_dual *dual)
{
    for (size_t i = 0; i < dual->count; i++) {
        arb_poly_clear(dual->pieces[i].q);
        arb_clear(dual->pieces[i].start);
        arb_clear(dual->pieces[i].width);
    }
    sl_free(dual->pieces);
    arb_clear(dual->end);
    arb_clear(dual->last);
    arb_clear(dual->integral);
    mag_clear(dual->error);
}

/* On [0, 1], p is a weighted mean of the partial sums of its coefficients. */
void sl_polynomial_range(arf_t lo, arf_t hi, const arb_poly_t p, slong prec)
{
    arb_t sum;
    arf_t end;
    arb_init(sum);
    arf_init(end);
    arf_zero(lo);
    arf_zero(hi);
    for (slong i = 0; i < arb_poly_length(p); i++) {
        arb_add(sum, sum, p->coeffs + i, prec);
        arb_get_lbound_arf(end, sum, prec);
        if (i == 0 || arf_cmp(end, lo) < 0)
            arf_set(lo, end);
        arb_get_ubound_arf(end, sum, prec);
        if (i == 0 || arf_cmp(end, hi) > 0)
            arf_set(hi, end);
    }
    if (!arb_is_finite(sum)) {
        arf_neg_inf(lo);
        arf_pos_inf(hi);
    }
    arb_clear(sum);
    arf_clear(end);
}

static bool vanishes_at_zero(const arb_poly_t p)
{
    return arb_poly_length(p) == 0 || arb_is_zero(p->coeffs);
}

/* q' and q'^2 + q^2 - w^2, both as polynomials in s. */
static void set_residual(arb_poly_t speed, arb_poly_t residual, const sl_dual_piece *piece,
                         const sl_weight *weight)
{
    const slong prec = weight->prec;
    arb_poly_t square;
    arb_t x;
    arb_poly_init(square);
    arb_init(x);
    arb_poly_derivative(speed, piece->q, prec);
    arb_poly_scalar_div(speed, speed, piece->width, prec);
    arb_poly_mul(residual, speed, speed, prec);

    sl_weight_at(x, weight, piece->start, prec);
    arb_poly_set_coeff_arb(square, 0, x);
    arb_mul(x, weight->slope, piece->width, prec);
    arb_poly_set_coeff_arb(square, 1, x);
    arb_poly_mul(square, square, square, prec);
    arb_poly_sub(residual, residual, square, prec);

    arb_poly_mul(square, piece->q, piece->q, prec);
    arb_poly_add(residual, residual, square, prec);
    arb_poly_clear(square);
    arb_clear(x);
}

/* Bounds |sqrt(w^2 - q^2) - q'| on the piece by the lesser of |R|/q' and sqrt|R|, where R is the
 * residual. Fails unless q' >= 0. */
static bool bound_defect(mag_t defect, const sl_dual_piece *piece, const sl_weight *weight)
{
    arb_poly_t speed, residual;
    arf_t lo, hi;
    mag_t size, quotient;
    arb_poly_init(speed);
    arb_poly_init(residual);
    arf_init(lo);
    arf_init(hi);
    mag_init(size);
    mag_init(quotient);
    set_residual(speed, residual, piece, weight);
    /* At lambda = 0 both start from 0. Dividing by s keeps R/q', and cannot lessen |R|. */
    if (vanishes_at_zero(speed) && vanishes_at_zero(residual)) {
        arb_poly_shift_right(speed, speed, 1);
        arb_poly_shift_right(residual, residual, 1);
    }
    sl_polynomial_range(lo, hi, residual, weight->prec);
    arf_get_mag(size, arf_cmpabs(lo, hi) > 0 ? lo : hi);
    mag_sqrt(defect, size);

    sl_polynomial_range(lo, hi, speed, weight->prec);
    const int sign = arf_sgn(lo);
    if (sign > 0) {
        arf_get_mag_lower(quotient, lo);
        mag_div(quotient, size, quotient);
        mag_min(defect, defect, quotient);
    }
    arb_poly_clear(speed);
    arb_poly_clear(residual);
    arf_clear(lo);
    arf_clear(hi);
    mag_clear(size);
    mag_clear(quotient);
    return sign >= 0;
}

static void load_piece(sl_dual_piece *piece, const sl_piece *written, const sl_numbers *numbers,
                       slong prec)
{
    mpq_t exact;
    arb_t coefficient;
    mpq_init(exact);
    arb_init(coefficient);
    arb_poly_init2(piece->q, (slong)written->count);
    arb_init(piece->start);
    arb_init(piece->width);
    sl_ball_set_rational(piece->width, written->width, prec);
    for (size_t i = 0; i < written->count; i++) {
        sl_numbers_get(exact, numbers, written->first + i);
        sl_ball_set_rational(coefficient, exact, prec);
        arb_poly_set_coeff_arb(piece->q, (slong)i, coefficient);
    }
    mpq_clear(exact);
    arb_clear(coefficient);
}

/* Carries the sums in `dual` across one more piece. */
static bool cross_piece(sl_dual *dual, const sl_dual_piece *piece, const sl_weight *weight)
{
    const slong prec = weight->prec;
    arb_t x, mean;
    mag_t part, width;
    arb_init(x);
    arb_init(mean);
    mag_init(part);
    mag_init(width);
    arb_poly_get_coeff_arb(x, piece->q, 0);
    const bool ok = arb_is_nonnegative(x) && bound_defect(part, piece, weight);
    arb_get_mag(width, piece->width);
    mag_addmul(dual->error, part, width);
    arb_sub(x, x, dual->last, prec); /* the jump at the joint */
    arb_get_mag(part, x);
    mag_add(dual->error, dual->error, part);

    arb_zero(dual->last);
    for (slong i = 0; i < arb_poly_length(piece->q); i++) {
        arb_add(dual->last, dual->last, piece->q->coeffs + i, prec);
        arb_div_si(x, piece->q->coeffs + i, i + 1, prec);
        arb_add(mean, mean, x, prec);
    }
    arb_addmul(dual->integral, mean, piece->width, prec);
    arb_add(dual->end, dual->end, piece->width, prec);
    arb_clear(x);
    arb_clear(mean);
    mag_clear(part);
    mag_clear(width);
    return ok;
}

bool sl_dual_enclose(sl_dual *dual, const sl_optimum *optimum, const sl_weight *weight,
                     const sl_monitor *monitor, sl_error *error)
{
    dual->pieces = sl_allocate(optimum->piece_count, sizeof *dual->pieces);
    for (size_t i = 0; i < optimum->piece_count; i++) {
        sl_monitor_step(monitor, "checking pieces", i, optimum->piece_count);
        sl_dual_piece *piece = &dual->pieces[dual->count++];
        load_piece(piece, &optimum->pieces[i], &optimum->numbers, weight->prec);
        arb_set(piece->start, dual->end);
        if (!cross_piece(dual, piece, weight))
            return sl_fail(error, 0,
                           "the piece on line %ld is not shown to be non-negative and "
                           "non-decreasing",
                           optimum->pieces[i].line);
    }
    return true;
}

/* Moves an exact number into [0, 1]. NaN becomes 0. */
static void clamp_to_unit(arf_t x)
{
    if (arf_is_nan(x) || arf_sgn(x) < 0)
        arf_zero(x);
    else if (arf_cmp_si(x, 1) > 0)
        arf_one(x);
}

/* Evaluates q at a point near u, and pays for the distance, as 0 <= b' <= 1. Any point will do,
 * so it is chosen from midpoints. */
void sl_dual_at(arb_t b, const sl_dual *dual, const arb_t u, slong prec)
{
    arb_t distance, s;
    arb_init(distance);
    arb_init(s);
    arb_set(distance, u);
    arb_zero(b);
    if (dual->count > 0) {
        const sl_dual_piece *piece = &dual->pieces[dual->count - 1];
        while (piece > dual->pieces && arf_cmp(arb_midref(u), arb_midref(piece->start)) < 0)
            piece--;
        arb_sub(distance, u, piece->start, prec);
        arf_div(arb_midref(s), arb_midref(distance), arb_midref(piece->width), prec, ARF_RND_DOWN);
        clamp_to_unit(arb_midref(s));
        arb_submul(distance, s, piece->width, prec);
        arb_poly_evaluate_horner(b, piece->q, s, prec);
    }
    arb_add_error(b, distance);
    arb_add_error_mag(b, dual->error);
    arb_clear(distance);
    arb_clear(s);
}

/* Uses 0 <= psi <= min(u, pi/2), which is all that is known where w may be 0. */
void sl_heading(arb_t psi, const sl_weight *weight, const arb_t b, const arb_t u, slong prec)
{
    arb_t sine, lo, hi;
    arb_init(sine);
    arb_init(lo);
    arb_init(hi);
    sl_weight_at(sine, weight, u, prec);
    arb_div(sine, b, sine, prec);
    arb_one(hi);
    if (arb_is_finite(sine)) {
        arb_get_interval_arf(arb_midref(lo), arb_midref(hi), sine, prec);
        clamp_to_unit(arb_midref(lo));
        clamp_to_unit(arb_midref(hi));
    }
    arb_asin(lo, lo, prec);
    arb_asin(hi, hi, prec);
    arb_min(hi, hi, u, prec);
    arb_union(psi, lo, hi, prec);
    arb_clear(sine);
    arb_clear(lo);
    arb_clear(hi);
}
