#include "src/optimum/balance.h"

#include "certify/optimum/ordered.h"
#include "src/optimum/decimal.h"

enum { MOST_SECANT_STEPS = 100 };

void look_ahead(arb_t g, arb_t b, const sl_dual_piece *piece, const sl_weight *weight,
                const arb_t s)
{
    arb_t u;
    arb_init(u);
    arb_poly_evaluate(b, piece->q, s, weight->prec);
    mag_zero(arb_radref(b));
    arb_mul(u, piece->width, s, weight->prec);
    arb_add(u, u, piece->start, weight->prec);
    sl_ordered_imbalance(g, weight, b, u);
    mag_zero(arb_radref(g));
    arb_clear(u);
}

/* Replaces x by the nearest number in [lo, hi], and NaN by lo. */
static void clamp(arb_t x, double lo, double hi)
{
    mag_zero(arb_radref(x));
    if (arf_is_nan(arb_midref(x)) || arf_cmp_d(arb_midref(x), lo) < 0)
        arb_set_d(x, lo);
    else if (arf_cmp_d(arb_midref(x), hi) > 0)
        arb_set_d(x, hi);
}

/* The secant method from s = 1, helped by knowing that -3/2 <= dg/du <= -1/2. */
void find_balance(arb_t s, const sl_dual_piece *piece, const sl_weight *weight, long digits)
{
    const slong prec = weight->prec;
    arb_t g, g_before, b, slope, step;
    arb_ptr balls[] = {g, g_before, b, slope, step};
    for (size_t i = 0; i < sizeof balls / sizeof(arb_ptr); i++)
        arb_init(balls[i]);
    arb_one(s);
    for (int i = 0; i < MOST_SECANT_STEPS; i++) {
        look_ahead(g, b, piece, weight, s);
        if (size_of(g) < (double)-digits)
            break;
        arb_sub(slope, g_before, g, prec);
        arb_div(slope, slope, step, prec);
        clamp(slope, -1.5, -0.5);
        arb_set(b, s);
        arb_div(step, g, slope, prec);
        arb_div(step, step, piece->width, prec);
        arb_sub(s, s, step, prec);
        clamp(s, 0, 1);
        arb_sub(step, b, s, prec);
        arb_mul(step, step, piece->width, prec);
        arb_swap(g_before, g);
    }
    for (size_t i = 0; i < sizeof balls / sizeof(arb_ptr); i++)
        arb_clear(balls[i]);
}
