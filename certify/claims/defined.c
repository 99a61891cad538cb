/* That an expression is defined on a domain, and that a domain is proper. */
#include "certify/claims/prover.h"

#include "certify/claims/evaluate.h"
#include "certify/claims/map.h"
#include "certify/claims/rewrite.h"

typedef struct {
    sl_prover *prover;
    const sl_domain *domain;
    sl_flaw *flaw;
    sl_map defined;
} walk;

static sl_verdict visit(walk *w, sl_expr e);

static sl_verdict require(walk *w, sl_expr operation, sl_expr condition)
{
    const bool strict = operation->op == SL_DIV || operation->op == SL_LOG;
    *w->flaw = (sl_flaw){operation, condition, .refutes = true};
    return sl_prove_sign(w->prover, condition, strict, w->domain);
}

/* Factor by factor, since a square hides a change of sign. */
static sl_verdict require_nonzero(walk *w, sl_expr division, sl_expr e)
{
    if (e->op == SL_POWER && e->index > 0)
        return require_nonzero(w, division, e->a);
    if (e->op != SL_MUL || e->terms > 1000)
        return require(w, division, sl_likely_sign(w->prover, e, w->domain) < 0 ? sl_neg(e) : e);
    const sl_verdict first = require_nonzero(w, division, e->a);
    return first == SL_PROVED ? require_nonzero(w, division, e->b) : first;
}

/* An improper integral may converge, and a derivative exist, where the rules here give no value. */
static sl_verdict without_refuting(walk *w, sl_verdict verdict)
{
    w->flaw->refutes = false;
    return verdict;
}

static sl_verdict visit_binder(walk *w, sl_expr e)
{
    sl_verdict verdict = visit(w, e->b);
    if (verdict == SL_PROVED)
        verdict = visit(w, e->c);
    if (verdict == SL_PROVED && e->op != SL_INTEGRAL)
        verdict = require(w, e, sl_sub(e->c, e->b));
    if (verdict != SL_PROVED)
        return verdict;
    sl_domain inner = *w->domain;
    if (inner.count == SL_MAX_RANGES)
        return SL_UNDECIDED;
    sl_expr body = sl_body_at(e, sl_variable(e->pool, inner.count));
    inner.range[inner.count++] = sl_closed_range(sl_ratio(e->pool, 0, 1), sl_ratio(e->pool, 1, 1));
    return without_refuting(w, sl_prove_defined(w->prover, body, &inner, w->flaw));
}

/* The operands are defined by now. */
static sl_verdict visit_operation(walk *w, sl_expr e)
{
    switch (e->op) {
    case SL_DIV:
        return require_nonzero(w, e, e->b);
    case SL_ROOT:
    case SL_LOG:
        return require(w, e, e->a);
    case SL_ASIN: {
        const sl_verdict above = require(w, e, sl_plus(e->a, 1));
        return above == SL_PROVED ? require(w, e, sl_plus(sl_neg(e->a), 1)) : above;
    }
    case SL_QUANTITY:
        *w->flaw = (sl_flaw){.operation = e};
        return sl_sign_at(w->prover, e, &(sl_point){0}) != SL_NO_SIGN ? SL_PROVED : SL_UNDECIDED;
    case SL_INVALID:
    case SL_POW:
        *w->flaw = (sl_flaw){.operation = e};
        return SL_UNDECIDED;
    default:
        return SL_PROVED;
    }
}

static sl_verdict visit(walk *w, sl_expr e)
{
    if (e == NULL || (e->ops & SL_PARTIAL_OPS) == 0 || sl_map_get(&w->defined, e) != NULL)
        return SL_PROVED;
    sl_verdict verdict = sl_is_binder(e) ? visit_binder(w, e) : visit(w, e->b);
    if (verdict == SL_PROVED && !sl_is_binder(e))
        verdict = e->op == SL_GUARD ? without_refuting(w, visit(w, e->a)) : visit(w, e->a);
    if (verdict == SL_PROVED)
        verdict = visit_operation(w, e);
    if (verdict == SL_PROVED)
        sl_map_put(&w->defined, e, e);
    return verdict;
}

sl_verdict sl_prove_defined(sl_prover *prover, sl_expr e, const sl_domain *domain, sl_flaw *flaw)
{
    sl_flaw ignored = {0};
    walk w = {prover, domain, flaw != NULL ? flaw : &ignored, {0}};
    const sl_verdict verdict = visit(&w, e);
    sl_map_clear(&w.defined, NULL);
    return verdict;
}

bool sl_shows_defined(sl_prover *prover, sl_expr e, const sl_domain *domain)
{
    return sl_prove_defined(prover, e, domain, NULL) == SL_PROVED;
}

static sl_verdict prove_in_order(sl_prover *prover, const sl_domain *domain, int variable)
{
    const sl_range *range = &domain->range[variable];
    const bool has_open_end = range->open[SL_LOW] || range->open[SL_HIGH];
    const sl_domain before = sl_domain_prefix(domain, variable);
    return sl_prove_sign(prover, sl_width(range), has_open_end, &before);
}

bool sl_shows_proper(sl_prover *prover, const sl_domain *domain, int variable)
{
    return prove_in_order(prover, domain, variable) == SL_PROVED;
}

/* Opens an end of an earlier range, if `variable` has no value there. */
static void open_if_empty(sl_prover *prover, sl_domain *domain, int variable, int earlier, int side)
{
    sl_expr width = sl_width(&domain->range[variable]);
    sl_domain opened = sl_domain_prefix(domain, variable);
    if (!sl_depends(width, earlier) || opened.range[earlier].open[side])
        return;
    const sl_domain face = sl_domain_fix(&opened, earlier, opened.range[earlier].end[side]);
    opened.range[earlier].open[side] = true;
    if (sl_shows_zero(prover, width, &face) && sl_shows_proper(prover, &opened, earlier))
        domain->range[earlier].open[side] = true;
}

sl_verdict sl_make_proper(sl_prover *prover, sl_domain *domain, int variable)
{
    const sl_range *range = &domain->range[variable];
    for (int i = 0; i < variable && (range->open[SL_LOW] || range->open[SL_HIGH]); i++)
        for (int side = SL_LOW; side <= SL_HIGH; side++)
            open_if_empty(prover, domain, variable, i, side);
    return prove_in_order(prover, domain, variable);
}
