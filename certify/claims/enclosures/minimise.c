/* Global minima in one variable. The range is mapped to [0, 1], and a list of pieces always holds
 * every minimiser: the two ends, and balls that cover those in between. */
#include "certify/claims/enclosures/evaluate.h"

#include "certify/claims/expressions/rewrite.h"
#include "certify/core/memory.h"

typedef struct {
    arb_t where;
    arf_t least;  /* bounds the function from below there */
    bool flat;    /* the function is constant there, to this precision */
    bool settled; /* halving it would gain nothing at this precision */
} piece;

typedef struct {
    piece *items;
    size_t count, capacity;
} pieces;

typedef struct {
    sl_expr f[3]; /* the function and two derivatives */
    int variable;
    sl_expr inner; /* NULL, or a minimum in f, over [0, 1]; its variable is free in f[1] */
    bool needs_place;
    arf_t best; /* bounds the minimum from above */
    arb_t unit;
    slong prec;
} search;

static void minimise(arb_t value, sl_expr e, bool needs_place, slong prec);

static void evaluate_at(arb_ptr values, const search *s, int count, const arb_t x)
{
    sl_assign(s->f[0]->pool, s->variable, x);
    if (s->inner != NULL && count > 1) {
        minimise(values, s->inner, true, s->prec);
        sl_assign(s->inner->pool, s->inner->index, values);
    }
    for (int i = 0; i < count; i++)
        sl_evaluate(values + i, s->f[i], s->prec);
}

static void keep(pieces *list, const arb_t where, const arb_t value, bool settled, slong prec)
{
    list->items = sl_reserve(list->items, &list->capacity, list->count + 1, sizeof(piece));
    piece *p = &list->items[list->count++];
    arb_init(p->where);
    arf_init(p->least);
    arb_set(p->where, where);
    if (arb_is_finite(value))
        arb_get_lbound_arf(p->least, value, prec);
    else
        arf_neg_inf(p->least);
    p->flat = arb_rel_accuracy_bits(value) > prec - 10;
    p->settled = settled;
}

static void clear_piece(piece *p)
{
    arb_clear(p->where);
    arf_clear(p->least);
}

static void note_attained(search *s, const arb_t value)
{
    arf_t upper;
    arf_init(upper);
    arb_get_ubound_arf(upper, value, s->prec);
    if (arb_is_finite(value) && arf_cmp(upper, s->best) < 0)
        arf_set(s->best, upper);
    arf_clear(upper);
}

/* Narrows x to `other` where both are finite. False if they have no point in common. */
static bool narrow(arb_t x, const arb_t other, slong prec)
{
    if (!arb_is_finite(other) || arb_contains(other, x))
        return true;
    if (arb_is_finite(x))
        return arb_intersection(x, x, other, prec) != 0;
    arb_set(x, other);
    return true;
}

/* Keeps what part of x may hold a minimiser inside (0, 1), where the slope would be zero. */
static void examine(pieces *list, search *s, arb_t x)
{
    arb_ptr over = _arb_vec_init(3), at = _arb_vec_init(2);
    arb_t middle, step;
    arb_init(middle);
    arb_init(step);
    evaluate_at(over, s, 3, x);
    arb_get_mid_arb(middle, x);
    const bool inside = arb_contains(s->unit, middle), smooth = arb_is_finite(over + 1);
    bool possible = arb_overlaps(x, s->unit) && !(smooth && arb_is_nonzero(over + 1));
    bool settled = mag_cmp_2exp_si(arb_radref(x), -s->prec) < 0;
    if (possible && inside) {
        evaluate_at(at, s, arb_is_finite(over + 2) ? 2 : 1, middle);
        note_attained(s, at);
    }
    if (possible && inside && smooth) {
        arb_sub(step, x, middle, s->prec);
        arb_addmul(at, over + 1, step, s->prec);
        narrow(over, at, s->prec);
        if (arb_is_finite(over + 2) && arb_is_nonzero(over + 2)) {
            arb_div(step, at + 1, over + 2, s->prec);
            arb_sub(step, middle, step, s->prec);
            mag_mul_2exp_si(arb_radref(at), arb_radref(step), 2);
            settled |= arb_contains_zero(at + 1) && mag_cmp(arb_radref(at), arb_radref(x)) > 0;
            possible = narrow(x, step, s->prec);
        }
    }
    if (possible)
        keep(list, x, over, settled, s->prec);
    _arb_vec_clear(over, 3);
    _arb_vec_clear(at, 2);
    arb_clear(middle);
    arb_clear(step);
}

static void examine_halves(pieces *list, search *s, const arb_t x)
{
    arb_t half;
    arb_init(half);
    for (int side = -1; side <= 1; side += 2) {
        mag_mul_2exp_si(arb_radref(half), arb_radref(x), -1);
        arf_set_mag(arb_midref(half), arb_radref(half));
        arf_mul_si(arb_midref(half), arb_midref(half), side, ARF_PREC_EXACT, ARF_RND_DOWN);
        arf_add(arb_midref(half), arb_midref(half), arb_midref(x), ARF_PREC_EXACT, ARF_RND_DOWN);
        examine(list, s, half);
    }
    arb_clear(half);
}

/* Flat pieces wait for the others, which may well rule them out, and then matter only to an
 * argmin. False once nothing is left to halve. */
static bool refine(pieces *list, search *s)
{
    bool all_flat = true;
    for (size_t i = 0; i < list->count; i++)
        all_flat = all_flat && (list->items[i].flat || list->items[i].settled);
    pieces next = {0};
    bool halved = false;
    for (size_t i = 0; i < list->count; i++) {
        piece *p = &list->items[i];
        const bool possible = arf_cmp(p->least, s->best) <= 0;
        if (possible && (p->settled || (p->flat && !(all_flat && s->needs_place)))) {
            next.items = sl_reserve(next.items, &next.capacity, next.count + 1, sizeof(piece));
            next.items[next.count++] = *p;
            continue;
        }
        if (possible)
            examine_halves(&next, s, p->where);
        halved = true;
        clear_piece(p);
    }
    sl_free(list->items);
    *list = next;
    return halved;
}

static void start(pieces *list, search *s)
{
    arb_t x, value;
    arb_init(x);
    arb_init(value);
    for (int end = 0; end <= 1; end++) {
        arb_set_si(x, end);
        evaluate_at(value, s, 1, x);
        note_attained(s, value);
        keep(list, x, value, true, s->prec);
    }
    arb_indeterminate(value);
    keep(list, s->unit, value, false, s->prec);
    arb_clear(x);
    arb_clear(value);
}

static void conclude(arb_t value, sl_expr e, const pieces *list, const search *s)
{
    arb_t hull;
    arf_t least;
    arb_init(hull);
    arf_init(least);
    arf_pos_inf(least);
    for (size_t i = 0; i < list->count; i++) {
        const piece *p = &list->items[i];
        if (arf_cmp(p->least, s->best) > 0)
            continue;
        arb_union(hull, arf_is_pos_inf(least) ? p->where : hull, p->where, s->prec);
        arf_min(least, least, p->least);
    }
    if (!arf_is_finite(least) || !arf_is_finite(s->best)) {
        arb_indeterminate(value);
    } else if (!s->needs_place) {
        arb_set_interval_arf(value, least, s->best, s->prec);
    } else {
        sl_assign(e->pool, e->index, hull);
        sl_evaluate(value, sl_between(e->b, e->c, sl_variable(e->pool, e->index)), s->prec);
    }
    arb_clear(hull);
    arf_clear(least);
}

/* A minimum in f has one-sided slopes: those of its body, with the place held at some minimiser.
 * So the body's slope over a ball of all minimisers bounds them. There is then no f[2]. */
static sl_expr a_minimum_in(sl_expr e, int variable)
{
    if (e == NULL || (e->ops & SL_BIT(SL_MINIMUM)) == 0 || !sl_depends(e, variable))
        return NULL;
    if (e->op == SL_MINIMUM)
        return e;
    sl_expr found = a_minimum_in(e->a, variable);
    return found != NULL ? found : a_minimum_in(e->b, variable);
}

static void differentiate(search *s)
{
    sl_expr f = s->f[0], minimum = f->binders == 1 ? a_minimum_in(f, s->variable) : NULL;
    if (minimum != NULL) {
        const int held = sl_unused_variable(f->variables);
        sl_expr body = sl_body_at(minimum, sl_variable(f->pool, held));
        sl_expr inner =
            sl_make(SL_MINIMUM, held, body, sl_ratio(f->pool, 0, 1), sl_ratio(f->pool, 1, 1));
        s->inner = inner->op == SL_MINIMUM && inner->index == held ? inner : NULL;
        f = s->inner != NULL ? sl_replace(f, minimum, body) : f;
    }
    s->f[1] = sl_derivative(f, s->variable);
    s->f[2] = f == s->f[0] ? sl_derivative(s->f[1], s->variable) : f->pool->invalid;
}

static void minimise(arb_t value, sl_expr e, bool needs_place, slong prec)
{
    search s = {.variable = e->index, .needs_place = needs_place, .prec = prec};
    s.f[0] = sl_body_at(e, sl_variable(e->pool, e->index));
    differentiate(&s);
    arb_t held;
    arb_init(held);
    if (s.inner != NULL)
        arb_set(held, &e->pool->values[s.inner->index]);
    arf_init(s.best);
    arf_pos_inf(s.best);
    arb_init(s.unit);
    arb_unit_interval(s.unit);

    /* A wide parameter leaves many pieces possible, however small they become. */
    const size_t most = (size_t)(e->variables != 0 || e->binders > 2 ? prec / 8 : 4 * prec);
    pieces list = {0};
    start(&list, &s);
    while (list.count <= most && !sl_out_of_time(e->pool) && refine(&list, &s))
        continue;
    conclude(value, e, &list, &s);
    if (s.inner != NULL)
        sl_assign(e->pool, s.inner->index, held);
    arb_clear(held);

    for (size_t i = 0; i < list.count; i++)
        clear_piece(&list.items[i]);
    sl_free(list.items);
    arf_clear(s.best);
    arb_clear(s.unit);
}

void sl_minimise(arb_t value, sl_expr e, slong prec)
{
    /* A third level of nesting multiplies the cost of each bit. */
    minimise(value, e, e->op == SL_ARGMIN, e->binders > 2 ? FLINT_MAX(prec / 4, 16) : prec);
}
