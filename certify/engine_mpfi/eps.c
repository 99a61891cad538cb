#include "certify/engine_mpfi/eps.h"

static void set_step_part(mpq_t step, const mpq_t arc, const mpq_t start, size_t k)
{
    mpq_sub(step, arc, start);
    mpz_mul_ui(mpq_denref(step), mpq_denref(step), k > 0 ? k : 1);
    mpq_canonicalize(step);
}

void sl_eps_init(sl_eps *eps, const sl_path *path, mpfr_prec_t prec)
{
    eps->path = path;
    sl_angle *start = &eps->exact_start, *step = &eps->exact_step;
    sl_angle_init(start);
    sl_angle_init(step);
    mpq_mul_2exp(start->offset, path->theta.offset, 1);
    mpq_mul_2exp(start->pis, path->theta.pis, 1);
    set_step_part(step->offset, path->arc.offset, start->offset, path->count);
    set_step_part(step->pis, path->arc.pis, start->pis, path->count);
    sl_iv_inits(prec, eps->arc, eps->start, eps->step, eps->t, NULL);
    sl_iv_set_angle(eps->arc, &path->arc);
    sl_iv_set_angle(eps->start, start);
    sl_iv_set_angle(eps->step, step);
    sl_plane_init(&eps->plane, prec);
    mpz_inits(eps->numerator, eps->denominator, NULL);
}

void sl_eps_clear(sl_eps *eps)
{
    sl_angle_clear(&eps->exact_start);
    sl_angle_clear(&eps->exact_step);
    sl_iv_clears(eps->arc, eps->start, eps->step, eps->t, NULL);
    sl_plane_clear(&eps->plane);
    mpz_clears(eps->numerator, eps->denominator, NULL);
}

void sl_eps_read(sl_eps *eps, size_t j)
{
    sl_numbers_get_fraction(eps->numerator, eps->denominator, &eps->path->numbers, j - 1);
    sl_plane_fraction(eps->t, eps->numerator, eps->denominator, &eps->plane);
}

bool sl_eps_is_tie(const sl_eps *eps)
{
    return mpz_cmp(eps->numerator, eps->denominator) == 0 && sl_sixths_of_pi(&eps->exact_step) == 3;
}

void sl_eps_angle(mpfi_ptr out, const sl_eps *eps, size_t j)
{
    mpfi_mul_ui(out, eps->step, j);
    mpfi_add(out, out, eps->start);
}

void sl_eps_arc_start(mpfi_ptr out, sl_eps *eps, size_t j)
{
    mpfi_t width;
    mpfi_init2(width, eps->plane.prec);
    sl_eps_read(eps, j);
    mpfi_atan(width, eps->t);
    mpfi_mul_2ui(width, width, 1);
    sl_eps_angle(out, eps, j);
    mpfi_sub(out, out, width);
    mpfi_clear(width);
}

static sl_fault find_range_fault(const sl_eps *eps)
{
    const int step_sign = sl_angle_compare_pi(&eps->exact_step, 0, 1);
    if (sl_angle_compare_pi(&eps->path->theta, 0, 1) < 0)
        return SL_FAULT_THETA_NEGATIVE;
    if (sl_angle_compare_pi(&eps->path->theta, 1, 2) >= 0)
        return SL_FAULT_THETA_RIGHT_ANGLE;
    if (step_sign < 0)
        return SL_FAULT_THETA_PAST_HALF;
    if (eps->path->count == 0)
        return step_sign > 0 ? SL_FAULT_UNSEEN : SL_FAULT_NONE;
    if (sl_angle_compare_pi(&eps->exact_step, 1, 1) >= 0)
        return SL_FAULT_STEP_TOO_WIDE;
    return SL_FAULT_NONE;
}

static void find_threshold(mpfi_ptr threshold, const sl_eps *eps)
{
    sl_vector half;
    sl_vector_init(&half, eps->plane.prec);
    mpfi_div_2ui(threshold, eps->step, 1);
    sl_vector_set_direction(&half, threshold);
    sl_iv_divide(threshold, half.y, half.x);
    sl_vector_clear(&half);
}

/* A value that this precision cannot place might be the first short one, so it ends the search,
 * unless a short one came before it. */
static sl_verdict check_threshold(sl_findings *findings, sl_eps *eps)
{
    mpfi_t threshold, shortfall, most;
    sl_iv_inits(eps->plane.prec, threshold, shortfall, most, NULL);
    find_threshold(threshold, eps);
    sl_verdict verdict = SL_PROVED;
    for (size_t j = 1; j <= eps->path->count && verdict != SL_UNDECIDED; j++) {
        sl_eps_read(eps, j);
        if (sl_iv_at_most(threshold, eps->t) || sl_eps_is_tie(eps))
            continue;
        mpfi_sub(shortfall, threshold, eps->t);
        sl_iv_max(most, most, shortfall);
        if (sl_iv_is_positive(shortfall) && findings->short_count++ == 0) {
            verdict = SL_REFUTED;
            findings->fault = SL_FAULT_THRESHOLD;
            findings->first_short = j;
            sl_iv_export(&findings->shortfall, shortfall);
        } else if (verdict == SL_PROVED) {
            verdict = SL_UNDECIDED;
        }
    }
    if (verdict == SL_REFUTED)
        sl_iv_export(&findings->worst_shortfall, most);
    sl_iv_clears(threshold, shortfall, most, NULL);
    return verdict;
}

sl_verdict sl_eps_check_parameters(sl_findings *findings, sl_eps *eps)
{
    findings->fault = find_range_fault(eps);
    return findings->fault == SL_FAULT_NONE ? check_threshold(findings, eps) : SL_REFUTED;
}
