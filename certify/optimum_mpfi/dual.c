/* |b - q| is at most |q(0)|, plus the jumps of q, plus the drift across each piece. */
#include "certify/optimum_mpfi/dual.h"

#include "certify/core/memory.h"
#include "certify/optimum_mpfi/residual.h"
#include "certify/optimum_mpfi/square.h"

/* Widens x by the size of `radius` on each side. */
static void widen(mpfi_ptr x, mpfi_srcptr radius)
{
    mpfi_t spread;
    mpfi_init2(spread, mpfi_get_prec(x));
    mpfi_interv_si(spread, -1, 1);
    mpfi_mul(spread, spread, radius);
    mpfi_add(x, x, spread);
    mpfi_clear(spread);
}

/* The bound holds for any q, so we may round the certificate's. Upward, so that q and q' can only
 * gain. A constant gets a second coefficient, 0. */
static void piece_init(sl_iv_piece *piece, const sl_piece *written, const sl_numbers *numbers,
                       mpfi_srcptr start)
{
    const mpfr_prec_t prec = mpfi_get_prec(start);
    piece->count = written->count < 2 ? 2 : written->count;
    piece->coefficients = sl_integers_new(piece->count);
    piece->scale = (mp_bitcnt_t)prec;
    mpz_t denominator;
    mpz_init(denominator);
    for (size_t i = 0; i < written->count; i++) {
        mpz_ptr scaled = piece->coefficients + i;
        sl_numbers_get_fraction(scaled, denominator, numbers, written->first + i);
        mpz_mul_2exp(scaled, scaled, piece->scale);
        mpz_cdiv_q(scaled, scaled, denominator);
    }
    mpz_clear(denominator);
    sl_iv_inits(prec, piece->start, piece->width, NULL);
    mpfi_set(piece->start, start);
    mpfi_set_q(piece->width, written->width);
}

static void piece_clear(sl_iv_piece *piece)
{
    sl_integers_free(piece->coefficients, piece->count);
    sl_iv_clears(piece->start, piece->width, NULL);
}

static void get_coefficient(mpfi_ptr out, const sl_iv_piece *piece, size_t i)
{
    mpfi_set_z(out, piece->coefficients + i);
    mpfi_div_2ui(out, out, piece->scale);
}

/* The terms too small to matter go into the constant one, with the distance from q to b. */
static void sketch_init(sl_iv_sketch *sketch, const sl_iv_piece *piece, mpfi_srcptr distance)
{
    sl_iv_inits(SL_IV_SKETCH_BITS, sketch->start, sketch->width, NULL);
    mpfi_set(sketch->start, piece->start);
    mpfi_set(sketch->width, piece->width);
    sketch->count = 1;
    for (size_t i = 1; i < piece->count; i++)
        if (mpz_sizeinbase(piece->coefficients + i, 2) + SL_IV_SKETCH_BITS / 2 > piece->scale)
            sketch->count = i + 1;
    sketch->coefficients = sl_allocate(sketch->count, sizeof *sketch->coefficients);
    for (size_t i = 0; i < sketch->count; i++) {
        mpfi_init2(sketch->coefficients + i, SL_IV_SKETCH_BITS);
        get_coefficient(sketch->coefficients + i, piece, i);
    }
    mpfi_t dropped;
    mpfi_init2(dropped, SL_IV_SKETCH_BITS);
    for (size_t i = sketch->count; i < piece->count; i++) {
        get_coefficient(dropped, piece, i);
        widen(sketch->coefficients, dropped);
    }
    widen(sketch->coefficients, distance);
    mpfi_clear(dropped);
}

/* Takes q at the last piece's end, and the bound on |b - q| there, to the end of this one. */
static bool cross_piece(sl_iv_dual *dual, mpfi_ptr q, mpfi_ptr distance, const sl_iv_piece *piece,
                        const sl_iv_weight *weight)
{
    mpfi_t term, mean;
    sl_iv_inits(weight->prec, term, mean, NULL);
    const bool rises = sl_iv_bound_drift(term, piece, weight);
    if (rises) {
        mpfi_add(distance, distance, term);
        get_coefficient(term, piece, 0);
        mpfi_sub(term, term, q);
        mpfi_abs(term, term);
        mpfi_add(distance, distance, term);

        mpfi_set_ui(q, 0);
        for (size_t i = 0; i < piece->count; i++) {
            get_coefficient(term, piece, i);
            mpfi_add(q, q, term);
            mpfi_div_ui(term, term, i + 1);
            mpfi_add(mean, mean, term);
        }
        widen(mean, distance);
        mpfi_mul(term, mean, piece->width);
        mpfi_add(dual->integral, dual->integral, term);
        mpfi_add(dual->end, dual->end, piece->width);
        sketch_init(&dual->sketches[dual->sketch_count++], piece, distance);
    }
    sl_iv_clears(term, mean, NULL);
    return rises;
}

bool sl_iv_dual_init(sl_iv_dual *dual, const sl_optimum *optimum, const sl_iv_weight *weight,
                     const sl_monitor *monitor, sl_error *error)
{
    mpfi_t distance;
    sl_iv_inits(weight->prec, dual->end, dual->at_end, dual->integral, distance, NULL);
    dual->sketches = sl_allocate(optimum->piece_count, sizeof *dual->sketches);
    dual->sketch_count = 0;
    bool ok = true;
    for (size_t i = 0; ok && i < optimum->piece_count; i++) {
        sl_monitor_step(monitor, "checking pieces with MPFI", i, optimum->piece_count);
        sl_iv_piece piece;
        piece_init(&piece, &optimum->pieces[i], &optimum->numbers, dual->end);
        ok = cross_piece(dual, dual->at_end, distance, &piece, weight) ||
             sl_fail(error, optimum->pieces[i].line,
                     "the piece on line %ld is not shown to be positive and rising",
                     optimum->pieces[i].line);
        piece_clear(&piece);
    }
    widen(dual->at_end, distance);
    mpfi_clear(distance);
    return ok;
}

void sl_iv_dual_clear(sl_iv_dual *dual)
{
    for (size_t i = 0; i < dual->sketch_count; i++) {
        sl_iv_sketch *sketch = &dual->sketches[i];
        for (size_t j = 0; j < sketch->count; j++)
            mpfi_clear(sketch->coefficients + j);
        sl_free(sketch->coefficients);
        sl_iv_clears(sketch->start, sketch->width, NULL);
    }
    sl_free(dual->sketches);
    sl_iv_clears(dual->end, dual->at_end, dual->integral, NULL);
}

/* Sets b to b(place), for a place in the piece that is close to u. */
static void evaluate_near(mpfi_ptr b, mpfi_ptr place, const sl_iv_sketch *sketch, mpfi_srcptr u)
{
    mpfr_t s;
    mpfr_init2(s, SL_IV_SKETCH_BITS);
    mpfr_sub(s, &u->left, &sketch->start->left, MPFR_RNDN);
    mpfr_div(s, s, &sketch->width->right, MPFR_RNDN);
    if (mpfr_cmp_ui(s, 1) > 0)
        mpfr_set_ui(s, 1, MPFR_RNDN);
    if (mpfr_sgn(s) < 0)
        mpfr_set_ui(s, 0, MPFR_RNDN);
    mpfi_set(b, sketch->coefficients + sketch->count - 1);
    for (size_t i = sketch->count - 1; i > 0; i--) {
        mpfi_mul_fr(b, b, s);
        mpfi_add(b, b, sketch->coefficients + i - 1);
    }
    mpfi_mul_fr(place, sketch->width, s);
    mpfi_add(place, place, sketch->start);
    mpfr_clear(s);
}

void sl_iv_dual_at(mpfi_ptr b, const sl_iv_dual *dual, mpfi_srcptr u)
{
    mpfi_t place, slope;
    sl_iv_inits(SL_IV_SKETCH_BITS, place, slope, NULL);
    mpfi_set_ui(b, 0);
    size_t begun = 0;
    while (begun < dual->sketch_count && sl_iv_at_most(dual->sketches[begun].start, u))
        begun++;
    if (begun > 0)
        evaluate_near(b, place, &dual->sketches[begun - 1], u);
    /* From there to u, 0 <= b' <= 1. */
    mpfi_interv_si(slope, 0, 1);
    mpfi_sub(place, u, place);
    mpfi_mul(place, place, slope);
    mpfi_add(b, b, place);
    sl_iv_clears(place, slope, NULL);
}
