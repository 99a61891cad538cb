/* Minima and zeros in one variable. The range is mapped to [0, 1], and pieces always cover every
 * point sought. For a zero of f, those are the zeros of g = f. For a minimum they are the two ends
 * and the zeros of g = f', where f is not above a value that it attains elsewhere. */
#include "certify/claims/enclosures/evaluate.h"

#include "certify/claims/expressions/rewrite.h"
#include "certify/core/memory.h"

typedef struct {
    sl_expr f, g, slope; /* the last is g' */
    int variable;
    arb_t unit;
    sl_survey survey;
    sl_candidate *pieces; /* those of the survey, which the adviser may only read */
    size_t capacity;
} cover;

static void evaluate_at(arb_t value, const cover *c, sl_expr e, const arb_t x)
{
    sl_assign(e->pool, c->variable, x);
    sl_evaluate(value, e, c->survey.prec);
}

/* Each zero of g in the piece lies in m - g(m)/g'(piece). False if it has none. */
static bool narrow(sl_candidate *p, arb_t g, const cover *c, const arb_t middle)
{
    evaluate_at(g, c, c->g, p->given);
    if (!arb_is_finite(g) || arb_is_nonzero(g))
        return !arb_is_finite(g);
    arb_t slope;
    arb_init(slope);
    evaluate_at(slope, c, c->slope, p->given);
    if (arb_is_finite(slope) && arb_is_nonzero(slope)) {
        evaluate_at(p->step, c, c->g, middle);
        arb_div(p->step, p->step, slope, c->survey.prec);
        arb_sub(p->step, middle, p->step, c->survey.prec);
    }
    arb_clear(slope);
    return !arb_is_finite(p->step) || arb_intersection(p->where, p->given, p->step, c->survey.prec);
}

/* Makes `bound` tighter by the lower end of the ball, or by its upper end. */
static void tighten(arf_t bound, const arb_t ball, bool is_upper, slong prec)
{
    arf_t end;
    arf_init(end);
    (is_upper ? arb_get_ubound_arf : arb_get_lbound_arf)(end, ball, prec);
    if (arb_is_finite(ball))
        (is_upper ? arf_min : arf_max)(bound, bound, end);
    arf_clear(end);
}

/* f is attained at the middle m, and on the piece it lies in f(m) + g*(piece - m). */
static void bound(sl_candidate *p, cover *c, const arb_t g, const arb_t middle)
{
    const slong prec = c->survey.prec;
    arb_ptr value = _arb_vec_init(2), offset = value + 1;
    evaluate_at(value, c, c->f, p->given);
    tighten(p->least, value, false, prec);
    evaluate_at(value, c, c->f, middle);
    tighten(c->survey.best, value, true, prec);
    arb_sub(offset, p->where, middle, prec);
    arb_addmul(value, g, offset, prec);
    tighten(p->least, value, false, prec);
    _arb_vec_clear(value, 2);
}

static void clear_piece(sl_candidate *p)
{
    sl_balls_apply(arb_clear, (arb_ptr[]){p->given, p->where, p->step, NULL});
    arf_clear(p->least);
}

/* Adds what part of x may hold a point sought. A single point always may, for it may be an end. */
static void examine(cover *c, const arb_t x)
{
    sl_survey *s = &c->survey;
    s->pieces = c->pieces = sl_reserve(c->pieces, &c->capacity, s->count + 1, sizeof(sl_candidate));
    sl_candidate *p = &c->pieces[s->count];
    arb_t g, middle;
    sl_balls_apply(arb_init, (arb_ptr[]){p->given, p->where, p->step, g, middle, NULL});
    arf_init(p->least);
    arf_neg_inf(p->least);
    arb_set(p->given, x);
    arb_set(p->where, x);
    arb_indeterminate(p->step);
    arb_get_mid_arb(middle, x);
    /* Rounding may take a piece past the range, where f need not be defined. */
    if (!arb_contains(c->unit, middle))
        arb_indeterminate(middle);
    if (arb_is_exact(x) || (arb_overlaps(x, c->unit) && narrow(p, g, c, middle))) {
        if (s->op != SL_ZERO_OF)
            bound(p, c, g, middle);
        s->count++;
    } else {
        clear_piece(p);
    }
    sl_balls_apply(arb_clear, (arb_ptr[]){g, middle, NULL});
}

static void examine_halves(cover *c, const arb_t x)
{
    arb_t half;
    arb_init(half);
    mag_mul_2exp_si(arb_radref(half), arb_radref(x), -1);
    arf_set_mag(arb_midref(half), arb_radref(half));
    arf_sub(arb_midref(half), arb_midref(x), arb_midref(half), ARF_PREC_EXACT, ARF_RND_DOWN);
    examine(c, half);
    arf_set_mag(arb_midref(half), arb_radref(half));
    arf_add(arb_midref(half), arb_midref(x), arb_midref(half), ARF_PREC_EXACT, ARF_RND_DOWN);
    examine(c, half);
    arb_clear(half);
    c->survey.halvings++;
}

static bool is_beaten(const sl_candidate *p, const sl_survey *s)
{
    return arf_cmp(p->least, s->best) > 0;
}

/* Makes the moves that the adviser asks for. False if it asks for none. */
static bool refine(cover *c)
{
    sl_survey *s = &c->survey;
    sl_move *moves = sl_allocate(s->count, sizeof(sl_move));
    const bool goes_on = !sl_out_of_time(c->f->pool) && c->f->pool->adviser->choose(moves, s);
    for (size_t i = s->count; goes_on && i-- > 0;) {
        sl_candidate p = s->pieces[i];
        if (moves[i] == SL_KEEP && !is_beaten(&p, s))
            continue;
        c->pieces[i] = c->pieces[--s->count];
        if (!is_beaten(&p, s))
            (moves[i] == SL_HALVE ? examine_halves : examine)(c, p.where);
        clear_piece(&p);
    }
    sl_free(moves);
    return goes_on;
}

/* A minimum lies between the least bound and the best value; a place, in the hull of the pieces. */
static void conclude(arb_t value, sl_expr e, const cover *c)
{
    const sl_survey *s = &c->survey;
    arf_t least;
    arf_init(least);
    arf_pos_inf(least);
    bool is_empty = true;
    for (const sl_candidate *p = s->pieces; p < s->pieces + s->count; p++) {
        if (is_beaten(p, s))
            continue;
        arb_union(value, is_empty ? p->where : value, p->where, s->prec);
        arf_min(least, least, p->least);
        is_empty = false;
    }
    if (is_empty)
        arb_indeterminate(value);
    else if (e->op == SL_MINIMUM)
        arb_set_interval_arf(value, least, s->best, s->prec);
    else
        evaluate_at(value, c, sl_between(e->b, e->c, sl_variable(e->pool, e->index)), value);
    arf_clear(least);
}

/* A minimum in e that depends on the variable; or else a part that is none. */
static sl_expr inner_minimum(sl_expr e, int variable)
{
    const sl_expr operands[] = {e->a, e->b};
    for (int i = 0; i < 2 && !sl_is_binder(e) && operands[i] != NULL; i++)
        if ((operands[i]->ops & SL_BIT(SL_MINIMUM)) != 0 && sl_depends(operands[i], variable))
            return inner_minimum(operands[i], variable);
    return e;
}

/* By Danskin's theorem, each one-sided slope of an inner minimum is that of its body, with the
 * place held at some minimiser. The ball of an argmin holds them all, and it has no derivative. */
static sl_expr slope_of(sl_expr f, int variable)
{
    sl_expr inner = inner_minimum(f, variable);
    if (inner->op != SL_MINIMUM || f->binders > 1)
        return sl_derivative(f, variable);
    const int held = sl_unused_variable(f->variables | SL_BIT(variable));
    sl_expr body = sl_body_at(inner, sl_variable(f->pool, held));
    sl_expr place =
        sl_make(SL_ARGMIN, held, body, sl_ratio(f->pool, 0, 1), sl_ratio(f->pool, 1, 1));
    return sl_substitute(sl_derivative(sl_replace(f, inner, body), variable), held, place);
}

void sl_cover(arb_t value, sl_expr e, slong prec)
{
    cover c = {.f = sl_body_at(e, sl_variable(e->pool, e->index)),
               .variable = e->index,
               .survey = {e->op, e->binders, e->variables != 0, .prec = prec}};
    c.g = e->op == SL_ZERO_OF ? c.f : slope_of(c.f, e->index);
    c.slope = sl_derivative(c.g, e->index);
    arb_init(c.unit);
    arb_unit_interval(c.unit);
    arf_init(c.survey.best);
    arf_pos_inf(c.survey.best);
    for (int end = 0; end <= 1 && e->op != SL_ZERO_OF; end++) {
        arb_set_si(value, end);
        examine(&c, value);
    }
    examine(&c, c.unit);
    while (refine(&c))
        continue;
    conclude(value, e, &c);
    for (size_t i = 0; i < c.survey.count; i++)
        clear_piece(&c.pieces[i]);
    sl_free(c.pieces);
    arf_clear(c.survey.best);
    arb_clear(c.unit);
}
