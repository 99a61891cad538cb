#include "src/prover/probe.h"

#include "certify/claims/enclosures/evaluate.h"
#include "src/prover/sample.h"

enum { MOST_AXES = 3, END_BITS = 96, MARGIN_BITS = 24, LEAST_MARGIN_BITS = 48 };

/* A probe is 2^-closeness of the width away from an end. */
static const int closeness[] = {2, 4, 8, 14, 22, 32, 60};
enum { STEPS = sizeof closeness / sizeof *closeness };

sl_tuple sl_corner(sl_pool *pool, const sl_ranges *ranges, uint64_t which)
{
    sl_expr shares[SL_MAX_RANGES];
    for (int i = 0; i < ranges->count; i++)
        shares[i] = sl_ratio(pool, (which & SL_BIT(i)) != 0, 1);
    return sl_point_at(ranges, shares);
}

bool sl_seems_within(const sl_prover *prover, const sl_tuple *point, const sl_ranges *ranges)
{
    bool within = true;
    for (int i = 0; i < ranges->count; i++) {
        for (sl_side side = SL_LOW; side <= SL_HIGH; side++) {
            const sl_condition end = sl_point_within(point, ranges, i, side);
            within &= sl_sign_of_ball(end.f, prover->prec) >= (end.signs == SL_POSITIVE ? 1 : 0);
        }
    }
    return within;
}

bool sl_is_bounded(const sl_prover *prover, sl_expr e, sl_domain domain)
{
    sl_assign_ranges(sl_ranges_of(domain), prover->prec);
    return sl_sign_of_ball(e, prover->prec) != SL_NOT_FINITE;
}

/* Each of the first few variables that are not fixed goes to one end, or stays inside. */
static int direction_count(const sl_ranges *ranges)
{
    int count = 1;
    for (int i = 0, axes = 0; i < ranges->count && axes < MOST_AXES; i++) {
        axes += !sl_is_fixed(&ranges->range[i]);
        count *= sl_is_fixed(&ranges->range[i]) ? 1 : 3;
    }
    return count;
}

static sl_tuple probe(sl_pool *pool, const sl_ranges *ranges, int direction, int step)
{
    sl_expr near = sl_mul(sl_ratio(pool, 5, 7), sl_power(sl_ratio(pool, 1, 2), closeness[step]));
    const sl_expr choices[3] = {sl_ratio(pool, 4, 9), near, sl_plus(sl_neg(near), 1)};
    sl_expr shares[SL_MAX_RANGES];
    for (int i = 0; i < ranges->count; i++) {
        shares[i] = choices[direction % 3];
        direction /= sl_is_fixed(&ranges->range[i]) ? 1 : 3;
    }
    return sl_point_at(ranges, shares);
}

static void value_at(arb_t value, sl_expr e, const sl_tuple *point, const sl_prover *prover)
{
    sl_assign_point(point, 3 * prover->prec);
    sl_evaluate(value, e, 3 * prover->prec);
}

bool sl_probe_negative(sl_tuple *point, const sl_prover *prover, sl_expr e, sl_domain domain)
{
    const sl_ranges *ranges = sl_ranges_of(domain);
    arb_t value;
    arb_init(value);
    bool found = false;
    for (int step = 0; step < STEPS && !found; step++) {
        for (int direction = 1; direction < direction_count(ranges) && !found; direction++) {
            *point = probe(e->pool, ranges, direction, step);
            value_at(value, e, point, prover);
            found = arb_is_negative(value);
        }
    }
    arb_clear(value);
    return found;
}

/* Takes in the probes of one step. False if one has no value. */
static bool widen(arf_t ends[2], const sl_prover *prover, sl_expr e, const sl_ranges *ranges,
                  int step)
{
    arb_t value;
    arb_init(value);
    for (int direction = 0; direction < direction_count(ranges) && arb_is_finite(value);
         direction++) {
        const sl_tuple point = probe(e->pool, ranges, direction, step);
        value_at(value, e, &point, prover);
        arf_min(ends[SL_LOW], ends[SL_LOW], arb_midref(value));
        arf_max(ends[SL_HIGH], ends[SL_HIGH], arb_midref(value));
    }
    const bool finite = arb_is_finite(value);
    arb_clear(value);
    return finite;
}

/* end + margin, or 0 if that is on the way, since a sign is often what matters. */
static void set_end(sl_range *range, sl_side side, const arf_t end, const arf_t margin,
                    sl_pool *pool)
{
    arf_t moved;
    fmpq_t exact;
    arf_init(moved);
    fmpq_init(exact);
    if (side == SL_LOW)
        arf_sub(moved, end, margin, END_BITS, ARF_RND_FLOOR);
    else
        arf_add(moved, end, margin, END_BITS, ARF_RND_CEIL);
    range->open[side] = arf_sgn(moved) * arf_sgn(end) < 0;
    if (!range->open[side])
        arf_get_fmpq(exact, moved);
    range->end[side] = sl_rational(pool, exact);
    arf_clear(moved);
    fmpq_clear(exact);
}

bool sl_guess_range(sl_range *range, const sl_prover *prover, sl_expr e, sl_domain domain)
{
    arf_t ends[2], earlier, margin;
    arf_init(ends[SL_LOW]);
    arf_init(ends[SL_HIGH]);
    arf_init(earlier);
    arf_init(margin);
    arf_pos_inf(ends[SL_LOW]);
    arf_neg_inf(ends[SL_HIGH]);
    bool ok = true;
    for (int step = 0; step < STEPS && ok; step++) {
        arf_swap(earlier, margin);
        ok = widen(ends, prover, e, sl_ranges_of(domain), step);
        arf_sub(margin, ends[SL_HIGH], ends[SL_LOW], MARGIN_BITS, ARF_RND_CEIL);
    }
    /* The last step may add a quarter to the width, and half the width is added on each side. */
    arf_mul_ui(earlier, earlier, 5, MARGIN_BITS, ARF_RND_CEIL);
    arf_mul_2exp_si(earlier, earlier, -2);
    ok = ok && arf_cmp(margin, earlier) <= 0 && arf_cmpabs_2exp_si(margin, END_BITS) < 0;
    arf_mul_2exp_si(margin, margin, -1);
    if (arf_cmpabs_2exp_si(margin, -LEAST_MARGIN_BITS) < 0)
        arf_set_si_2exp_si(margin, 1, -LEAST_MARGIN_BITS);
    for (sl_side side = SL_LOW; side <= SL_HIGH && ok; side++)
        if ((ok = arf_cmpabs_2exp_si(ends[side], END_BITS) < 0))
            set_end(range, side, ends[side], margin, e->pool);
    arf_clear(ends[SL_LOW]);
    arf_clear(ends[SL_HIGH]);
    arf_clear(earlier);
    arf_clear(margin);
    return ok;
}
