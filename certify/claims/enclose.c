/* Constants to a given number of digits. */
#include "certify/claims/decide.h"

#include "certify/claims/evaluate.h"
#include "certify/claims/prover.h"
#include "certify/core/limits.h"

static bool is_huge(const arb_t value)
{
    mag_t least;
    mag_init(least);
    arb_get_mag_lower(least, value);
    const bool huge = arb_is_finite(value) && mag_cmp_2exp_si(least, SL_MAX_PRECISION / 2) > 0;
    mag_clear(least);
    return huge;
}

bool sl_enclose(sl_enclosure *enclosure, sl_expr e, long digits, int attempts)
{
    if (sl_is_rational(e)) {
        fmpq_get_mpq(enclosure->lo, e->offset);
        mpq_set(enclosure->hi, enclosure->lo);
        return enclosure->known = true;
    }
    arb_t value, best;
    arb_init(value);
    arb_init(best);
    arb_zero_pm_inf(best);
    slong prec = FLINT_MAX(128, sl_bits_for_digits(digits) + 60);
    for (int i = 0; i < attempts && prec <= SL_MAX_PRECISION && !is_huge(best); i++, prec *= 2) {
        sl_evaluate(value, e, prec);
        if (arb_is_finite(value) && mag_cmp(arb_radref(value), arb_radref(best)) < 0)
            arb_swap(best, value);
        if (mag_cmp_2exp_si(arb_radref(best), -sl_bits_for_digits(digits + 2)) < 0 ||
            sl_out_of_time(e->pool))
            break;
        sl_prover prover = sl_prover_at_level(e->pool, 0);
        if (i == 0)
            e = sl_closed_form(&prover, e, &(sl_domain){0}, SL_ALL_BINDERS);
    }
    const bool huge = is_huge(best);
    if (!huge)
        sl_enclosure_set_ball(enclosure, best);
    arb_clear(value);
    arb_clear(best);
    return !huge;
}
