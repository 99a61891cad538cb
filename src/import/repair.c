#include "src/import/repair.h"

#include <math.h>

#include "certify/core/ball.h"
#include "certify/core/memory.h"
#include "src/import/reach.h"

enum { PRECISION = 256, THRESHOLD_DIGITS = 20, SIZE_DIGITS = 3 };

void repair_init(repair *plan)
{
    *plan = (repair){0};
    sl_angle_init(&plan->theta);
    mpq_inits(plan->size, plan->threshold, NULL);
}

void repair_clear(repair *plan)
{
    sl_angle_clear(&plan->theta);
    mpq_clears(plan->size, plan->threshold, NULL);
}

/* Rounds up to so many significant digits. */
static void round_up(mpq_t value, int digits)
{
    MPFR_DECL_INIT(binary, PRECISION);
    char text[64];
    mpfr_set_q(binary, value, MPFR_RNDD); /* so that 0.001 stays as it is */
    mpfr_snprintf(text, sizeof text, "%.*RUe", digits - 1, binary);
    sl_error unused; /* a value too extreme to be read back stays exact */
    mpq_t rounded;
    mpq_init(rounded);
    if (sl_rational_parse(rounded, text, &unused) && mpq_cmp(rounded, value) >= 0)
        mpq_set(value, rounded);
    mpq_clear(rounded);
}

static bool get_upper_bound(mpq_t bound, const arb_t ball)
{
    sl_enclosure value;
    sl_enclosure_init(&value);
    sl_enclosure_set_ball(&value, ball);
    const bool known = value.known;
    mpq_set(bound, value.hi);
    sl_enclosure_clear(&value);
    return known;
}

/* (a/2 - b)/divisor. */
static void half_less(sl_angle *out, const sl_angle *a, const sl_angle *b, size_t divisor)
{
    mpq_ptr parts[2] = {out->offset, out->pis};
    for (int i = 0; i < 2; i++) {
        mpq_div_2exp(parts[i], i == 0 ? a->offset : a->pis, 1);
        mpq_sub(parts[i], parts[i], i == 0 ? b->offset : b->pis);
        mpz_mul_ui(mpq_denref(parts[i]), mpq_denref(parts[i]), divisor);
        mpq_canonicalize(parts[i]);
    }
}

static bool clamp_theta(repair *plan, const sl_path *path)
{
    sl_angle zero, room;
    sl_angle_init(&zero);
    sl_angle_init(&room);
    half_less(&room, &path->arc, &path->theta, 1);
    const bool negative = sl_angle_compare_pi(&path->theta, 0, 1) < 0;
    plan->moves_theta = negative || sl_angle_compare_pi(&room, 0, 1) < 0;
    if (!plan->moves_theta)
        sl_angle_set(&plan->theta, &path->theta);
    else if (!negative)
        half_less(&plan->theta, &path->arc, &zero, 1);
    arb_t move;
    arb_init(move);
    if (plan->moves_theta)
        sl_ball_set_angle(move, negative ? &path->theta : &room, PRECISION);
    arb_neg(move, move);
    const bool ok = get_upper_bound(plan->size, move);
    if (negative && mpq_sgn(path->theta.pis) == 0)
        mpq_neg(plan->size, path->theta.offset);
    arb_clear(move);
    sl_angle_clear(&zero);
    sl_angle_clear(&room);
    return ok && sl_angle_compare_pi(&plan->theta, 1, 2) < 0;
}

/* A short decimal that is not below tan(d/2). */
static bool find_threshold(mpq_t threshold, const sl_path *path, const sl_angle *theta)
{
    sl_angle half_step;
    sl_angle_init(&half_step);
    half_less(&half_step, &path->arc, theta, path->count);
    arb_t sine, cosine;
    arb_init(sine);
    arb_init(cosine);
    sl_ball_sin_cos(sine, cosine, &half_step, PRECISION);
    arb_div(sine, sine, cosine, PRECISION);
    const bool ok = sl_angle_compare_pi(&half_step, 1, 2) < 0 && get_upper_bound(threshold, sine);
    if (sl_angle_compare_pi(&half_step, 1, 4) == 0)
        mpq_set_ui(threshold, 1, 1);
    round_up(threshold, THRESHOLD_DIGITS);
    arb_clear(sine);
    arb_clear(cosine);
    sl_angle_clear(&half_step);
    return ok;
}

bool repair_by_lifting(repair *plan, const sl_path *path)
{
    if (path->count == 0 || !clamp_theta(plan, path) ||
        !find_threshold(plan->threshold, path, &plan->theta))
        return false;
    mpq_t lift;
    mpq_init(lift);
    for (size_t i = 0; i < path->count; i++) {
        sl_numbers_get(lift, &path->numbers, i);
        mpq_sub(lift, plan->threshold, lift);
        if (mpq_cmp(lift, plan->size) > 0)
            mpq_set(plan->size, lift);
        plan->changed += mpq_sgn(lift) > 0;
    }
    /* A lift far above the threshold's own rounding shows that a t is below the true one. */
    mpq_div_2exp(lift, plan->threshold, 3 * (mp_bitcnt_t)THRESHOLD_DIGITS);
    plan->is_surely_needed = plan->moves_theta || mpq_cmp(plan->size, lift) > 0;
    round_up(plan->size, SIZE_DIGITS);
    mpq_clear(lift);
    return true;
}

bool repair_by_scaling(repair *plan, const sl_path *path, int attempt)
{
    const double reach = estimate_reach(&plan->is_surely_needed, path);
    if (!(reach > 1e-9))
        return false;
    mpq_set_d(plan->size, fmax(1 / reach - 1, 0) + 1e-15 * pow(100, attempt));
    round_up(plan->size, SIZE_DIGITS);
    plan->changed = path->count;
    return true;
}

char *repaired_number(const repair *plan, const sl_path *path, size_t index)
{
    mpq_t value, change;
    mpq_inits(value, change, NULL);
    sl_numbers_get(value, &path->numbers, index);
    char *text = NULL;
    if (path->kind == SL_KIND_POLYLINE) {
        mpq_mul(change, value, plan->size);
        mpq_add(value, value, change);
        text = sl_rational_text(value);
    } else if (mpq_cmp(value, plan->threshold) < 0) {
        text = sl_rational_text(plan->threshold);
    }
    mpq_clears(value, change, NULL);
    return text;
}

void repair_undo_scaling(repair *undo, const repair *plan)
{
    mpq_set_ui(undo->size, 1, 1);
    mpq_add(undo->size, undo->size, plan->size);
    mpq_div(undo->size, plan->size, undo->size);
    mpq_neg(undo->size, undo->size);
}
