#include "src/prover/bounds.h"

#include "src/prover/defined.h"
#include "src/prover/derived.h"
#include "src/prover/domains.h"

/* A lemma takes none of the caller's fuel, and its goals are too plain to come back here. */
static sl_prover for_lemma(const sl_prover *prover)
{
    return sl_prover_at_level(prover->pool, prover->kernel, 0);
}

static sl_theorem number(sl_domain domain, sl_expr n)
{
    return sl_rule_defined(domain, n, NULL, 0);
}

static sl_domain line_over(sl_prover *prover, sl_range range)
{
    return sl_with_range(prover, sl_no_variables(prover->kernel), range);
}

static sl_range whole_line(sl_pool *pool)
{
    return (sl_range){{sl_infinity(pool, SL_LOW), sl_infinity(pool, SL_HIGH)}, {true, true}};
}

/* 1 + 0*u > 0, which says that the argument u is within an infinite end. */
static sl_theorem has_argument(sl_domain domain, sl_theorem defined)
{
    sl_expr u = sl_subject(defined)->a;
    sl_theorem zero = sl_product(domain, number(domain, sl_ratio(u->pool, 0, 1)),
                                 sl_rule_defined(domain, u, &defined, 1));
    return sl_sum(domain, number(domain, sl_ratio(u->pool, 1, 1)), zero);
}

/* f >= 0, or f > 0, on a line: it is so at one end, and rises from there. */
static sl_theorem from_end(sl_prover *prover, sl_expr f, bool strict, sl_domain line, sl_side side)
{
    if (line == NULL)
        return NULL;
    const sl_ranges *ranges = sl_ranges_of(line);
    const bool is_open = ranges->range[0].open[side];
    sl_theorem face =
        sl_prove_sign(prover, f, strict && !is_open, sl_domain_face(line, 0, side)).theorem;
    sl_theorem slope =
        sl_prove_sign(prover, sl_slope_from(ranges, f, 0, side), strict && is_open, line).theorem;
    return sl_rule_monotone(line, sl_defined(prover, f, line), 0, side, face, slope);
}

/* With c for the other of sin and cos, 1 +- s = ((1 +- s)^2 + c^2)/2. */
static sl_theorem wave_lemma(sl_prover *prover, sl_op op, int sign)
{
    sl_domain line = line_over(prover, whole_line(prover->pool));
    sl_expr x = sl_variable(prover->pool, 0), f = sl_plus(sl_scale(sl_apply(op, x), sign, 1), 1);
    sl_expr other = sl_apply(op == SL_SIN ? SL_COS : SL_SIN, x);
    sl_theorem squares = sl_sum(line, sl_raised(line, sl_defined(prover, f, line), 2),
                                sl_raised(line, sl_defined(prover, other, line), 2));
    return sl_rearranged(prover, f, sl_scaled(squares, sl_ratio(prover->pool, 1, 2)), line,
                         SL_BY_ANYTHING);
}

/* f = pi/2 +- atan(x) > 0. From x = -+1 it rises one way; the other way it equals -+atan(1/x). */
static sl_theorem atan_lemma(sl_prover *prover, sl_side side)
{
    sl_pool *pool = prover->pool;
    const int sign = side == SL_LOW ? 1 : -1;
    sl_expr x = sl_variable(pool, 0), cut = sl_ratio(pool, -sign, 1);
    sl_expr f = sl_add(sl_scale(sl_apply(SL_ATAN, x), sign, 1), sl_scale(sl_pi(pool), 1, 2));
    sl_domain line = line_over(prover, whole_line(pool)), parts[2];
    if (line == NULL || !sl_split(parts, prover, line, 0, cut, SL_CUT_IN_BOTH))
        return NULL;
    sl_domain far = parts[side];
    sl_theorem x_sign =
        sl_prove(prover, (sl_condition){x, sign > 0 ? SL_NEGATIVE : SL_POSITIVE}, far);
    sl_theorem inverse = sl_quotient_of(far, number(far, sl_ratio(pool, 1, 1)), x_sign);
    sl_theorem small = sl_scaled(sl_rule_operation(far, SL_ATAN, 0, inverse, NULL, NULL), cut);
    if (small == NULL)
        return NULL;
    sl_theorem rest =
        from_end(prover, sl_sub(f, sl_subject(small)), false, far, sl_other_side(side));
    sl_theorem halves[2];
    halves[side] = sl_rearranged(prover, f, sl_sum(far, rest, small), far, SL_BY_SUMS);
    halves[sl_other_side(side)] = from_end(prover, f, true, parts[sl_other_side(side)], side);
    return sl_rule_join(line, 0, cut, halves[SL_LOW], halves[SL_HIGH]);
}

/* max(a, b) - operand >= 0, in the case that a - b has these signs. */
static sl_theorem max_in_case(sl_prover *prover, sl_domain domain, sl_theorem defined, sl_side side,
                              sl_condition gap)
{
    sl_expr e = sl_subject(defined), f = sl_sub(e, side == SL_LOW ? e->a : e->b);
    sl_domain part = sl_domain_assume(domain, gap);
    sl_theorem given = sl_rule_given(part, sl_ranges_of(domain)->given_count);
    sl_theorem equal = sl_rule_larger(part, e, given);
    if (gap.signs == SL_NO_SIGN || equal == NULL)
        return given;
    if (sl_subject(equal) == f)
        return equal;
    sl_theorem lead = side == SL_LOW ? sl_negated(given) : given;
    return sl_rearranged(prover, f, sl_sum(part, equal, lead), part, SL_BY_SUMS);
}

static sl_theorem max_bound(sl_prover *prover, sl_domain domain, sl_theorem defined, sl_side side)
{
    sl_expr e = sl_subject(defined);
    sl_theorem split = sl_rule_defined(domain, sl_sub(e->a, e->b), &defined, 1);
    if (split == NULL)
        return NULL;
    sl_condition first = sl_statement_of(split), second = first;
    first.signs &= SL_NONNEGATIVE;
    second.signs &= SL_NEGATIVE;
    sl_theorem where_first = max_in_case(prover, domain, defined, side, first);
    return sl_rule_cases(domain, sl_sub(e, side == SL_LOW ? e->a : e->b), split, SL_NONNEGATIVE,
                         where_first, max_in_case(prover, domain, defined, side, second));
}

sl_theorem sl_bound(sl_prover *prover, sl_domain domain, sl_theorem defined, sl_side side)
{
    if (!sl_applies(defined, domain))
        return NULL;
    sl_expr e = sl_subject(defined);
    sl_prover aside = for_lemma(prover);
    if (e->op == SL_MAX)
        return max_bound(&aside, domain, defined, side);
    if (e->op != SL_SIN && e->op != SL_COS && e->op != SL_ATAN)
        return NULL;
    sl_theorem general = e->op == SL_ATAN ? atan_lemma(&aside, side)
                                          : wave_lemma(&aside, e->op, side == SL_LOW ? 1 : -1);
    sl_theorem exists = has_argument(domain, defined);
    return sl_rule_substitute(domain, general, &(sl_located){{1, {e->a}}, {{exists, exists}}});
}

/* log(u) has the signs of u - 1, which are all on this side of 0. */
static sl_theorem log_on_side(sl_prover *prover, sl_domain domain, sl_theorem defined,
                              sl_theorem argument, sl_side side)
{
    sl_pool *pool = prover->pool;
    sl_expr u = sl_subject(defined)->a, one = sl_ratio(pool, 1, 1);
    sl_expr logarithm = sl_apply(SL_LOG, sl_variable(pool, 0));
    const bool strict = (sl_statement_of(argument).signs & SL_ZERO) == 0;
    if (side == SL_HIGH) {
        sl_domain line =
            line_over(prover, (sl_range){{one, sl_infinity(pool, SL_HIGH)}, {strict, true}});
        const sl_located at = {{1, {u}}, {{argument, has_argument(domain, defined)}}};
        return sl_rule_substitute(domain, from_end(prover, logarithm, strict, line, SL_LOW), &at);
    }
    sl_domain line = line_over(prover, (sl_range){{sl_ratio(pool, 0, 1), one}, {true, strict}});
    sl_theorem below =
        sl_rearranged(prover, sl_sub(one, u), sl_negated(argument), domain, SL_BY_SUMS);
    const sl_located at = {{1, {u}}, {{sl_rule_requirement(domain, defined), below}}};
    sl_theorem general = from_end(prover, sl_neg(logarithm), strict, line, SL_HIGH);
    return sl_negated(sl_rule_substitute(domain, general, &at));
}

sl_theorem sl_increasing(sl_prover *prover, sl_domain domain, sl_theorem defined,
                         sl_theorem argument)
{
    if (!sl_applies(defined, domain) || argument == NULL)
        return NULL;
    sl_expr e = sl_subject(defined);
    if (e->op != SL_LOG)
        return sl_rule_both(domain, defined,
                            sl_rule_operation(domain, e->op, e->index, argument, NULL,
                                              sl_rule_requirement(domain, defined)));
    const sl_signs signs = sl_statement_of(argument).signs;
    sl_prover aside = for_lemma(prover);
    sl_theorem theorem = defined;
    for (sl_side side = SL_LOW; side <= SL_HIGH; side++)
        if ((signs & (side == SL_LOW ? SL_POSITIVE : SL_NEGATIVE)) == 0)
            theorem =
                sl_rule_both(domain, theorem, log_on_side(&aside, domain, defined, argument, side));
    return theorem;
}
