/* Let G be the inverse, so that G(e) = u. G increases strictly on the image, so any other sign of
 * e - value would give u - G(value) that sign too. */
#include "src/prover/inverse.h"

#include "src/prover/bounds.h"
#include "src/prover/defined.h"
#include "src/prover/derived.h"
#include "src/prover/domains.h"
#include "src/prover/strategies.h"

typedef struct {
    sl_prover *prover;
    sl_expr e, value;
    sl_theorem gap;
    sl_theorem e_within[2], value_within[2]; /* the ends of the image */
    sl_theorem rising;                       /* for an angle: G(y) > G(x), for y > x */
} comparison;

sl_expr sl_inverse(sl_expr e, sl_expr value)
{
    switch (e->op) {
    case SL_ROOT:
        return sl_power(value, e->index);
    case SL_ASIN:
        return sl_apply(SL_SIN, value);
    case SL_ATAN:
        return sl_div(sl_apply(SL_SIN, value), sl_apply(SL_COS, value));
    case SL_EXP:
        return sl_apply(SL_LOG, value);
    case SL_LOG:
        return sl_apply(SL_EXP, value);
    default:
        return e->pool->invalid;
    }
}

sl_range sl_image(sl_expr e)
{
    const bool open = e->op == SL_ATAN || e->op == SL_EXP;
    sl_expr quarter_turn = sl_scale(sl_pi(e->pool), 1, 2);
    if (e->op == SL_ASIN || e->op == SL_ATAN)
        return (sl_range){{sl_neg(quarter_turn), quarter_turn}, {open, open}};
    return (sl_range){{e->op != SL_LOG ? sl_ratio(e->pool, 0, 1) : NULL, NULL}, {open, open}};
}

/* Returns a theorem that allows no sign, on the domain of the assumption. */
typedef sl_theorem refuter(const comparison *c, sl_theorem assumption);

static sl_theorem by_contradiction(const comparison *c, sl_condition wanted, refuter *refute,
                                   sl_domain domain)
{
    static const sl_signs each[] = {SL_NEGATIVE, SL_ZERO, SL_POSITIVE};
    const int next = sl_ranges_of(domain)->given_count;
    sl_theorem theorem = sl_defined(c->prover, wanted.f, domain);
    for (int i = 0; i < 3 && theorem != NULL; i++) {
        const sl_signs left = sl_statement_of(theorem).signs;
        if ((left & each[i] & ~wanted.signs) == 0)
            continue;
        sl_theorem wrong =
            sl_rule_given(sl_domain_assume(domain, (sl_condition){wanted.f, each[i]}), next);
        sl_domain rest = sl_domain_assume(domain, (sl_condition){wanted.f, left & ~each[i]});
        theorem = sl_rule_cases(domain, wanted.f, theorem, each[i],
                                wrong != NULL ? refute(c, wrong) : NULL, sl_rule_given(rest, next));
    }
    return theorem;
}

/* A goal that is 0 on a face. The other strategies might come back here for it. */
static sl_theorem lemma(sl_prover *prover, sl_expr f, bool strict, sl_domain domain)
{
    sl_prover aside = sl_prover_at_level(prover->pool, prover->kernel, 0);
    aside.nesting = prover->nesting;
    return domain != NULL ? sl_by_tight_face(&aside, &(sl_goal){f, strict, domain}).theorem : NULL;
}

/* If 1 + u or 1 - u is negative, then the other is positive, and asin has no value. */
static sl_theorem refute_beyond_one(const comparison *c, sl_theorem beyond)
{
    sl_domain domain = sl_domain_of(beyond);
    sl_theorem two = sl_defined(c->prover, sl_ratio(c->prover->pool, 2, 1), domain);
    sl_theorem product = sl_product(domain, beyond, sl_sum(domain, two, sl_negated(beyond)));
    return sl_rule_both(
        domain, sl_rule_requirement(domain, sl_defined(c->prover, c->e, domain)),
        sl_rearranged(c->prover, sl_requirement(c->e).f, product, domain, SL_BY_ARITHMETIC));
}

static sl_theorem asin_within(sl_prover *prover, sl_expr e, sl_side side, sl_domain domain)
{
    const sl_range image = sl_image(e);
    const sl_range unit = sl_closed_range(sl_ratio(e->pool, -1, 1), sl_ratio(e->pool, 1, 1));
    sl_located at = {.point = {1, {e->a}}};
    for (sl_side each = SL_LOW; each <= SL_HIGH; each++)
        at.within[0][each] =
            by_contradiction(&(comparison){prover, .e = e}, sl_within_end(&unit, each, e->a),
                             refute_beyond_one, domain);
    sl_expr angle = sl_apply(SL_ASIN, sl_variable(e->pool, 0));
    sl_theorem general = lemma(prover, sl_within_end(&image, side, angle).f, false,
                               sl_with_range(prover, sl_no_variables(prover->kernel), unit));
    return sl_rule_substitute(domain, general, &at);
}

sl_theorem sl_within_image(sl_prover *prover, sl_expr e, sl_side side, sl_domain domain)
{
    if (e->op == SL_ASIN)
        return asin_within(prover, e, side, domain);
    sl_theorem defined = sl_defined(prover, e, domain);
    if (e->op == SL_ATAN)
        return sl_bound(prover, domain, defined, side);
    return sl_rule_operation(domain, e->op, e->index, sl_defined(prover, e->a, domain), NULL,
                             sl_rule_requirement(domain, defined));
}

static sl_theorem prove_rising(sl_prover *prover, sl_expr e)
{
    sl_expr x = sl_variable(e->pool, 0), y = sl_variable(e->pool, 1);
    sl_range lower = sl_image(e), upper = lower;
    lower.open[SL_HIGH] = upper.open[SL_LOW] = true;
    upper.end[SL_LOW] = x;
    sl_domain pairs =
        sl_with_range(prover, sl_with_range(prover, sl_no_variables(prover->kernel), lower), upper);
    return lemma(prover, sl_sub(sl_inverse(e, y), sl_inverse(e, x)), true, pairs);
}

/* The signs of w, from those of a - b, where exp(w) = a/b and b > 0. */
static sl_theorem of_exponent(sl_prover *prover, sl_expr w, sl_theorem gap, sl_theorem b,
                              sl_domain domain)
{
    sl_theorem ratio =
        sl_rule_operation(domain, SL_EXP, 0, sl_defined(prover, w, domain), NULL, NULL);
    sl_theorem logarithm = sl_rule_operation(domain, SL_LOG, 0, ratio, NULL, ratio);
    if (logarithm == NULL)
        return NULL;
    sl_theorem excess = sl_rearranged(prover, sl_plus(sl_subject(ratio), -1),
                                      sl_quotient_of(domain, gap, b), domain, SL_BY_ANYTHING);
    return sl_rearranged(prover, w, sl_increasing(prover, domain, logarithm, excess), domain,
                         SL_BY_ANYTHING);
}

/* y^n - x^n > 0, from x >= 0 and y - x > 0: it is y*(y^(n-1) - x^(n-1)) + (y - x)*x^(n-1). */
static sl_theorem of_powers(sl_prover *prover, sl_expr y, sl_theorem x, sl_theorem rise, int n,
                            sl_domain domain)
{
    sl_theorem larger = sl_rearranged(prover, y, sl_sum(domain, x, rise), domain, SL_BY_SUMS);
    sl_theorem gap = rise;
    for (int k = 1; k < n; k++)
        gap = sl_sum(domain, sl_product(domain, larger, gap),
                     sl_product(domain, rise, sl_raised(domain, x, k)));
    return gap;
}

/* G(y) - G(x) > 0, from y - x > 0. */
static sl_theorem of_angles(const comparison *c, sl_expr x, sl_expr y, sl_theorem rise,
                            sl_domain domain)
{
    const sl_theorem *of_x = x == c->e ? c->e_within : c->value_within;
    const sl_theorem *of_y = x == c->e ? c->value_within : c->e_within;
    const sl_range image = sl_image(c->e);
    sl_theorem room = sl_rearranged(c->prover, sl_within_end(&image, SL_HIGH, x).f,
                                    sl_sum(domain, of_y[SL_HIGH], rise), domain, SL_BY_SUMS);
    const sl_located at = {{2, {x, y}}, {{of_x[SL_LOW], room}, {rise, of_y[SL_HIGH]}}};
    return sl_rule_substitute(domain, c->rising, &at);
}

/* About G(e) - G(value), in some form, if e - value has just one sign. */
static sl_theorem of_inverses(const comparison *c, sl_theorem assumption, sl_domain domain)
{
    const sl_signs sign = sl_statement_of(assumption).signs;
    if (sign == SL_ZERO)
        return sl_replaced(c->prover, sl_inverse(c->e, c->e), c->e, c->value, assumption, domain)
            .equal;
    const bool is_above = sign == SL_POSITIVE;
    sl_expr x = is_above ? c->value : c->e, y = is_above ? c->e : c->value;
    sl_theorem rise = is_above ? assumption
                               : sl_rearranged(c->prover, sl_sub(y, x), sl_negated(assumption),
                                               domain, SL_BY_SUMS);
    sl_theorem gap = c->e->op != SL_ROOT
                         ? of_angles(c, x, y, rise, domain)
                         : of_powers(c->prover, y, (is_above ? c->value_within : c->e_within)[0],
                                     rise, c->e->index, domain);
    return is_above ? gap : sl_negated(gap);
}

static sl_theorem refute_sign(const comparison *c, sl_theorem assumption)
{
    sl_domain domain = sl_domain_of(assumption);
    sl_expr gap = sl_subject(c->gap);
    sl_theorem wrong =
        c->e->op == SL_EXP
            ? of_exponent(c->prover, gap, assumption, c->value_within[SL_LOW], domain)
            : sl_rearranged(c->prover, gap, of_inverses(c, assumption, domain), domain,
                            SL_BY_ROOTS);
    return sl_rule_both(domain, wrong, c->gap);
}

static sl_theorem of_logarithm(const comparison *c, sl_domain domain)
{
    sl_theorem inverse =
        sl_rule_operation(domain, SL_EXP, 0, sl_defined(c->prover, c->value, domain), NULL, NULL);
    return of_exponent(c->prover, sl_sub(c->e, c->value), c->gap, inverse, domain);
}

static sl_theorem compare(comparison *c, sl_domain domain)
{
    const sl_range image = sl_image(c->e);
    if (c->e->op == SL_LOG)
        return of_logarithm(c, domain);
    for (sl_side side = SL_LOW; side <= SL_HIGH && image.end[side] != NULL; side++) {
        c->value_within[side] = sl_prove(c->prover, sl_within_end(&image, side, c->value), domain);
        if (c->value_within[side] == NULL)
            return NULL;
        c->e_within[side] = sl_within_image(c->prover, c->e, side, domain);
    }
    if (image.end[SL_HIGH] != NULL)
        c->rising = prove_rising(c->prover, c->e);
    const sl_condition wanted = {sl_sub(c->e, c->value), sl_statement_of(c->gap).signs};
    return by_contradiction(c, wanted, refute_sign, domain);
}

sl_theorem sl_from_inverse(sl_prover *prover, sl_expr e, sl_expr value, sl_theorem gap,
                           sl_domain domain)
{
    sl_theorem both = gap != NULL ? sl_sum(domain, gap, sl_defined(prover, e, domain)) : NULL;
    if (both == NULL)
        return NULL;
    sl_frame frame;
    sl_enter(prover, &frame, both);
    sl_theorem theorem = compare(&(comparison){prover, e, value, .gap = gap}, domain);
    sl_leave(prover);
    return theorem;
}
