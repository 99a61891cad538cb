#include "src/prover/defined.h"

#include "certify/core/memory.h"
#include "src/prover/derived.h"
#include "src/prover/domains.h"
#include "src/prover/forms.h"
#include "src/prover/parts.h"
#include "src/prover/sample.h"

enum { MOST_FRAMES = 4, MOST_FACTOR_TERMS = 1000 };

typedef struct {
    sl_prover *prover;
    sl_domain domain;
    sl_flaw *flaw;
    bool has_suspect;
    sl_theorem *known;
    size_t count, capacity;
    sl_map defined;  /* the parts that `known` shows to be */
    sl_map required; /* for the f of a requirement, an operation among them that has it */
} walk;

static void learn(walk *w, sl_theorem theorem)
{
    w->known = sl_reserve(w->known, &w->capacity, w->count + 1, sizeof(void *));
    w->known[w->count++] = theorem;
}

static sl_theorem from_known(const walk *w, sl_expr e)
{
    return sl_rule_defined(w->domain, e, w->known, w->count);
}

static sl_theorem settle_frame(sl_prover *prover, sl_frame *frame)
{
    if (frame->was_tried)
        return frame->defined;
    frame->was_tried = true;
    if (frame->simplifies_outer)
        return frame->defined =
                   sl_rule_simplify(frame->outer->domain, settle_frame(prover, frame->outer));
    sl_frame *innermost = prover->frame;
    prover->frame = frame->outer;
    frame->defined = sl_prove_aside(prover, (sl_condition){frame->f, SL_ANY_SIGN}, frame->domain);
    prover->frame = innermost;
    return frame->defined;
}

/* Takes what the nearest frames show, until e is known to be defined. */
static sl_theorem recall(walk *w, sl_expr e)
{
    sl_theorem theorem = from_known(w, e);
    for (sl_frame *frame = w->prover->frame;
         frame != NULL && theorem == NULL && w->count < MOST_FRAMES; frame = frame->outer) {
        if (!frame->was_tried && sl_is_within(w->domain, frame->domain))
            settle_frame(w->prover, frame);
        if (sl_applies(frame->defined, w->domain)) {
            learn(w, frame->defined);
            theorem = from_known(w, e);
        }
    }
    return theorem;
}

static void note_defined(walk *w, sl_expr operation)
{
    sl_map_put(&w->defined, operation, operation);
    sl_expr f = sl_requirement(operation).f;
    if (f != NULL)
        sl_map_put(&w->required, f, operation);
}

static void note_known(walk *w)
{
    for (size_t i = 0; i < w->count; i++) {
        sl_exprs parts = {0};
        sl_collect(&parts, sl_subject(w->known[i]), SL_PARTIAL_OPS | SL_BIT(SL_IF));
        for (size_t j = 0; j < parts.count; j++)
            note_defined(w, parts.items[j]);
        sl_free(parts.items);
    }
}

/* The condition, if some operation that is defined requires it. */
static sl_theorem already_required(const walk *w, sl_condition condition)
{
    sl_expr operation = sl_map_get(&w->required, condition.f);
    sl_theorem theorem =
        operation != NULL ? sl_rule_requirement(w->domain, from_known(w, operation)) : NULL;
    return sl_shows(theorem, w->domain, condition) ? theorem : NULL;
}

static sl_theorem prove_above(walk *w, sl_expr f, bool strict)
{
    const sl_attempt attempt = sl_prove_sign_of(w->prover, from_known(w, f), strict, w->domain);
    w->has_suspect = attempt.has_suspect;
    return attempt.theorem;
}

static sl_theorem as(const walk *w, sl_expr f, sl_theorem theorem)
{
    return sl_rearranged(w->prover, f, theorem, w->domain, SL_BY_ARITHMETIC);
}

/* Under conditions, or with a jump, e may have both signs and yet no zero. */
static sl_theorem prove_either_sign(walk *w, sl_expr e)
{
    sl_theorem size = prove_above(w, sl_abs(e), true);
    const int next = sl_ranges_of(w->domain)->given_count;
    sl_domain apart = sl_domain_assume(w->domain, (sl_condition){e, SL_NONZERO});
    sl_domain at_zero = sl_domain_assume(w->domain, (sl_condition){e, SL_ZERO});
    sl_theorem zero = sl_rule_given(at_zero, next);
    sl_theorem no_size = sl_rule_operation(at_zero, SL_MAX, 0, zero, sl_negated(zero), NULL);
    return sl_rule_cases(w->domain, e, from_known(w, e), SL_NONZERO, sl_rule_given(apart, next),
                         sl_rule_both(at_zero, no_size, size));
}

/* Factor by factor, since a square hides a change of sign. */
static sl_theorem prove_nonzero(walk *w, sl_expr e)
{
    sl_theorem theorem = already_required(w, (sl_condition){e, SL_NONZERO});
    if (theorem != NULL)
        return theorem;
    if (e->op == SL_POWER && e->index > 0)
        return as(w, e, sl_raised(w->domain, prove_nonzero(w, e->a), e->index));
    if (e->op == SL_MUL && e->terms <= MOST_FACTOR_TERMS) {
        theorem = prove_nonzero(w, e->a);
        return theorem != NULL ? as(w, e, sl_product(w->domain, theorem, prove_nonzero(w, e->b)))
                               : NULL;
    }
    w->flaw->culprit = e;
    if (sl_ranges_of(w->domain)->given_count > 0 || e->jumps != 0)
        return prove_either_sign(w, e);
    if (sl_orientation(w->prover, e, w->domain) > 0)
        return prove_above(w, e, true);
    return as(w, e, sl_negated(prove_above(w, sl_neg(e), true)));
}

static sl_theorem prove_requirement(walk *w, sl_expr e)
{
    const sl_condition required = sl_requirement(e);
    *w->flaw = (sl_flaw){e, required.f, .refutes = true};
    if (e->op == SL_DIV)
        return prove_nonzero(w, e->b);
    sl_theorem theorem = already_required(w, required);
    if (theorem != NULL)
        return theorem;
    if (e->op != SL_ASIN)
        return prove_above(w, required.f, required.signs == SL_POSITIVE);
    theorem = prove_above(w, sl_plus(e->a, 1), false);
    return theorem != NULL
               ? sl_product(w->domain, theorem, prove_above(w, sl_plus(sl_neg(e->a), 1), false))
               : NULL;
}

static sl_theorem prove_closed_binder(walk *w, sl_expr e)
{
    sl_theorem required = e->op != SL_INTEGRAL ? prove_requirement(w, e) : NULL;
    if (e->op != SL_INTEGRAL && required == NULL)
        return NULL;
    sl_domain unit = sl_with_unit_range(w->prover, w->domain, false);
    sl_expr body = sl_body_at(e, sl_variable(e->pool, sl_ranges_of(w->domain)->count)),
            bound = NULL;
    sl_attempt inside = sl_prove_defined(w->prover, body, unit, w->flaw);
    if (inside.theorem != NULL && sl_may_jump(e->a, e->index)) {
        *w->flaw = (sl_flaw){.operation = sl_if(body, body, body)};
        inside.theorem = e->op == SL_INTEGRAL
                             ? sl_prove_body_bounded(&bound, w->prover, inside.theorem, unit)
                             : NULL;
        inside.has_suspect = e->op != SL_INTEGRAL;
    }
    w->flaw->refutes = false;
    w->flaw->is_in_integral = e->op == SL_INTEGRAL;
    w->has_suspect = inside.has_suspect;
    const sl_theorem ends[2] = {from_known(w, e->b), from_known(w, e->c)};
    return sl_rule_binder(w->domain, e, ends, required, bound, inside.theorem);
}

/* These are defined because they equal something. */
static sl_theorem prove_open_binder(walk *w, sl_expr e)
{
    if (e->op == SL_INFIMUM && prove_requirement(w, e) == NULL)
        return NULL;
    *w->flaw = (sl_flaw){.operation = e};
    if (sl_ranges_of(w->domain)->count == SL_MAX_RANGES)
        return NULL;
    return (e->op == SL_INFIMUM ? sl_close_infimum : sl_close_improper)(w->prover, e, w->domain,
                                                                        &w->has_suspect)
        .equal;
}

static sl_theorem taken_from(walk *w, sl_attempt attempt)
{
    w->has_suspect = attempt.has_suspect;
    return attempt.theorem;
}

/* The operands are defined by now; of an if, the condition is. */
static sl_theorem prove_operation(walk *w, sl_expr e)
{
    sl_theorem theorem = NULL;
    switch (e->op) {
    case SL_INTEGRAL:
    case SL_MINIMUM:
    case SL_ARGMIN:
        return prove_closed_binder(w, e);
    case SL_INFIMUM:
    case SL_IMPROPER:
        return prove_open_binder(w, e);
    case SL_ZERO_OF:
        return taken_from(w, sl_prove_root_defined(w->prover, e, w->domain, w->flaw));
    case SL_IF:
        theorem = from_known(w, e);
        if (theorem == NULL)
            theorem = taken_from(w, sl_prove_if_defined(w->prover, e, w->domain, w->flaw));
        w->flaw->refutes = false;
        return theorem;
    default:
        *w->flaw = (sl_flaw){.operation = e};
        if (sl_requirement(e).f != NULL)
            theorem = prove_requirement(w, e);
        return theorem != NULL ? sl_rule_operation(w->domain, e->op, e->index, from_known(w, e->a),
                                                   theorem, theorem)
                               : NULL;
    }
}

static bool visit(walk *w, sl_expr e)
{
    if (e == NULL || (e->ops & SL_PARTIAL_OPS) == 0 || e->op == SL_QUANTITY || sl_is_infinite(e) ||
        sl_map_get(&w->defined, e) != NULL)
        return true;
    const bool is_if = e->op == SL_IF;
    if ((!is_if && !visit(w, e->b)) || !visit(w, e->c))
        return false;
    if (!is_if && !sl_is_binder(e) && !visit(w, e->a)) {
        /* A derivative may exist where its formula has no value. */
        w->flaw->refutes &= e->op != SL_GUARD;
        return false;
    }
    if (is_if || (SL_BIT(e->op) & SL_PARTIAL_OPS) != 0) {
        sl_theorem theorem = prove_operation(w, e);
        if (theorem == NULL)
            return false;
        learn(w, theorem);
    }
    note_defined(w, e);
    return true;
}

static void clear_walk(walk *w)
{
    sl_free(w->known);
    sl_map_clear(&w->defined, NULL);
    sl_map_clear(&w->required, NULL);
}

sl_attempt sl_prove_defined(sl_prover *prover, sl_expr e, sl_domain domain, sl_flaw *flaw)
{
    sl_flaw ignored = {0};
    walk w = {prover, domain, .flaw = flaw != NULL ? flaw : &ignored};
    sl_theorem theorem = recall(&w, e);
    if (theorem == NULL && domain != NULL) {
        note_known(&w);
        theorem = visit(&w, e) ? from_known(&w, e) : NULL;
    }
    clear_walk(&w);
    return (sl_attempt){theorem, theorem == NULL && w.has_suspect};
}

sl_theorem sl_defined(sl_prover *prover, sl_expr e, sl_domain domain)
{
    return sl_prove_aside(prover, (sl_condition){e, SL_ANY_SIGN}, domain);
}

sl_theorem sl_prove_nonzero(sl_prover *prover, sl_expr e, sl_domain domain)
{
    sl_expr reciprocal = sl_div(sl_ratio(e->pool, 1, 1), e);
    if (reciprocal->op != SL_DIV)
        return sl_is_rational(e) ? sl_rule_defined(domain, e, NULL, 0) : NULL;
    return sl_rule_requirement(domain, sl_prove_defined(prover, reciprocal, domain, NULL).theorem);
}
