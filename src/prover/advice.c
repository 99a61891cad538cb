#include "src/prover/advice.h"

#include <time.h>

enum { MOST_HALVINGS_FOR_ZERO = 200, FLAT_MARGIN_BITS = 10 };

int64_t sl_milliseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

static bool has_passed(int64_t deadline)
{
    return deadline != 0 && sl_milliseconds() >= deadline;
}

/* A wide parameter blurs an integral anyway. For a minimum, a third level of nesting multiplies the
 * cost of each bit. */
static slong bits_for(sl_op op, int binders, slong accuracy, slong prec)
{
    if (op == SL_INTEGRAL)
        return FLINT_MIN(prec, FLINT_MAX(accuracy, 0) + 4);
    return op != SL_ZERO_OF && binders > 2 ? FLINT_MAX(prec / 4, 16) : prec;
}

static void limit_integration(acb_calc_integrate_opt_t options, slong bits)
{
    options->eval_limit = 4 * bits * bits;
    options->depth_limit = 2 * bits;
    options->use_heap = 1; /* largest error first, so that one kink cannot take the whole budget */
}

static bool is_narrower_than(const sl_candidate *p, slong bits)
{
    return mag_cmp_2exp_si(arb_radref(p->where), -bits) < 0;
}

/* Whether Newton's step took a quarter off the piece. */
static bool has_shrunk(const sl_candidate *p)
{
    mag_t enough;
    mag_init(enough);
    mag_mul_ui(enough, arb_radref(p->given), 3);
    mag_mul_2exp_si(enough, enough, -2);
    const bool shrunk = mag_cmp(arb_radref(p->where), enough) < 0;
    mag_clear(enough);
    return shrunk;
}

/* A wide parameter leaves many pieces possible, however small they become. */
static sl_move move_for_zero(const sl_candidate *p, const sl_survey *s)
{
    if (is_narrower_than(p, s->prec))
        return SL_KEEP;
    if (has_shrunk(p))
        return SL_NARROW;
    const bool is_settled = arb_is_finite(p->step) && is_narrower_than(p, 4);
    const slong most = s->has_parameters ? s->prec / 4 : 2 * s->prec;
    return is_settled || is_narrower_than(p, MOST_HALVINGS_FOR_ZERO) || s->halvings >= most
               ? SL_KEEP
               : SL_HALVE;
}

/* Whether the piece's bound is the best value, to this precision. */
static bool is_flat(const sl_candidate *p, const sl_survey *s)
{
    arf_t gap;
    arf_init(gap);
    arf_sub(gap, s->best, p->least, MAG_BITS, ARF_RND_UP);
    arf_mul_2exp_si(gap, gap, s->prec - FLAT_MARGIN_BITS);
    const bool flat = arf_is_finite(gap) && arf_cmpabs(gap, s->best) <= 0;
    arf_clear(gap);
    return flat;
}

/* Newton's method has stalled, and the slope may be zero at the middle itself. */
static bool is_settled(const sl_candidate *p, const sl_survey *s)
{
    return is_narrower_than(p, s->prec) || (arb_is_finite(p->step) && !has_shrunk(p) &&
                                            arb_contains_arf(p->step, arb_midref(p->given)));
}

static bool is_open(const sl_candidate *p, const sl_survey *s)
{
    return arf_cmp(p->least, s->best) <= 0 && !is_settled(p, s);
}

/* Flat pieces wait for the others, which may well rule them out, and then matter only to an argmin.
 */
static bool choose_for_minimum(sl_move *moves, const sl_survey *s)
{
    if (s->count > (size_t)(s->has_parameters || s->binders > 2 ? s->prec / 8 : 4 * s->prec))
        return false;
    bool has_move = false;
    for (int round = 0; round < (s->op == SL_ARGMIN ? 2 : 1) && !has_move; round++) {
        for (size_t i = 0; i < s->count; i++) {
            const sl_candidate *p = &s->pieces[i];
            if (!is_open(p, s) || (round == 0 && is_flat(p, s)))
                continue;
            moves[i] = has_shrunk(p) ? SL_NARROW : SL_HALVE;
            has_move = true;
        }
    }
    return has_move;
}

static bool choose(sl_move *moves, const sl_survey *s)
{
    if (s->op != SL_ZERO_OF)
        return choose_for_minimum(moves, s);
    bool has_move = false;
    for (size_t i = 0; i < s->count; i++) {
        moves[i] = move_for_zero(&s->pieces[i], s);
        has_move |= moves[i] != SL_KEEP;
    }
    return has_move;
}

const struct sl_adviser sl_usual_adviser = {has_passed, bits_for, limit_integration, choose};
