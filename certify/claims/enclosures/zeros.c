/* The zeros of a function of one variable. Its range is mapped to [0, 1], and pieces are halved
 * until they hold no zero, or Newton's method can narrow them. */
#include "certify/claims/enclosures/evaluate.h"

#include "certify/claims/expressions/rewrite.h"

enum { MOST_HALVINGS = 200 };

typedef struct {
    sl_expr f, slope;
    int variable;
    slong prec, pieces_left;
    arb_t unit, hull; /* the hull of what may hold a zero */
    bool is_empty;
} search;

/* Narrows x around its zeros, by x' = m - f(m)/f'(x) for its middle m. False if it has none. */
static bool narrow(arb_t x, bool *is_monotone, const search *s)
{
    arb_t value, slope, middle;
    arb_init(value);
    arb_init(slope);
    arb_init(middle);
    sl_assign(s->f->pool, s->variable, x);
    sl_evaluate(value, s->f, s->prec);
    bool possible = !(arb_is_finite(value) && arb_is_nonzero(value));
    if (possible)
        sl_evaluate(slope, s->slope, s->prec);
    arb_get_mid_arb(middle, x);
    *is_monotone = arb_is_finite(value) && arb_is_finite(slope) && arb_is_nonzero(slope) &&
                   arb_contains(s->unit, middle);
    if (*is_monotone) {
        sl_assign(s->f->pool, s->variable, middle);
        sl_evaluate(value, s->f, s->prec);
        arb_div(value, value, slope, s->prec);
        arb_sub(value, middle, value, s->prec);
        possible = !arb_is_finite(value) || arb_intersection(x, x, value, s->prec) != 0;
    }
    arb_clear(value);
    arb_clear(slope);
    arb_clear(middle);
    return possible;
}

/* Narrows x for as long as that takes a quarter off it. */
static bool contract(arb_t x, bool *is_monotone, const search *s)
{
    mag_t enough;
    mag_init(enough);
    bool possible;
    do {
        mag_mul_ui(enough, arb_radref(x), 3);
        mag_mul_2exp_si(enough, enough, -2);
        possible = narrow(x, is_monotone, s);
    } while (possible && mag_cmp(arb_radref(x), enough) < 0 &&
             mag_cmp_2exp_si(arb_radref(x), -s->prec) > 0);
    mag_clear(enough);
    return possible;
}

static void examine(search *s, arb_t x, int halvings)
{
    bool is_monotone;
    if (!contract(x, &is_monotone, s))
        return;
    const bool is_settled = is_monotone && mag_cmp_2exp_si(arb_radref(x), -4) < 0;
    if (is_settled || halvings == MOST_HALVINGS || --s->pieces_left < 0) {
        arb_union(s->hull, s->is_empty ? x : s->hull, x, s->prec);
        s->is_empty = false;
        return;
    }
    arb_t half;
    arb_init(half);
    for (int side = -1; side <= 1; side += 2) {
        sl_half_of(half, x, side);
        examine(s, half, halvings + 1);
    }
    arb_clear(half);
}

void sl_half_of(arb_t half, const arb_t x, int side)
{
    mag_mul_2exp_si(arb_radref(half), arb_radref(x), -1);
    arf_set_mag(arb_midref(half), arb_radref(half));
    arf_mul_si(arb_midref(half), arb_midref(half), side, ARF_PREC_EXACT, ARF_RND_DOWN);
    arf_add(arb_midref(half), arb_midref(half), arb_midref(x), ARF_PREC_EXACT, ARF_RND_DOWN);
}

void sl_find_zeros(arb_t value, sl_expr e, slong prec)
{
    sl_expr u = sl_variable(e->pool, e->index), f = sl_body_at(e, u);
    /* A wide parameter leaves many pieces possible, however small they become. */
    search s = {f, sl_derivative(f, e->index), e->index, prec, .is_empty = true};
    s.pieces_left = e->variables != 0 ? prec / 4 : 2 * prec;
    arb_init(s.unit);
    arb_init(s.hull);
    arb_unit_interval(s.unit);
    arb_set(value, s.unit);
    examine(&s, value, 0);
    if (s.is_empty)
        arb_indeterminate(s.hull);
    sl_assign(e->pool, e->index, s.hull);
    sl_evaluate(value, sl_between(e->b, e->c, u), prec);
    arb_clear(s.unit);
    arb_clear(s.hull);
}
