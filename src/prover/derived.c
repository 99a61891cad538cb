#include "src/prover/derived.h"

#include "certify/core/memory.h"
#include "src/prover/defined.h"
#include "src/prover/parts.h"

sl_theorem sl_restricted(sl_theorem theorem, sl_domain domain)
{
    return sl_rule_both(domain, theorem, theorem);
}

sl_theorem sl_sum(sl_domain domain, sl_theorem a, sl_theorem b)
{
    return sl_rule_operation(domain, SL_ADD, 0, a, b, NULL);
}

sl_theorem sl_product(sl_domain domain, sl_theorem a, sl_theorem b)
{
    return sl_rule_operation(domain, SL_MUL, 0, a, b, NULL);
}

sl_theorem sl_quotient_of(sl_domain domain, sl_theorem a, sl_theorem nonzero)
{
    return sl_rule_operation(domain, SL_DIV, 0, a, nonzero, nonzero);
}

sl_theorem sl_raised(sl_domain domain, sl_theorem a, int exponent)
{
    return sl_rule_operation(domain, SL_POWER, exponent, a, NULL, NULL);
}

sl_theorem sl_scaled(sl_theorem theorem, sl_expr number)
{
    if (theorem == NULL || sl_is_integer(number, 1))
        return theorem;
    sl_domain domain = sl_domain_of(theorem);
    return sl_product(domain, sl_rule_defined(domain, number, NULL, 0), theorem);
}

sl_theorem sl_negated(sl_theorem theorem)
{
    return theorem != NULL ? sl_scaled(theorem, sl_ratio(sl_subject(theorem)->pool, -1, 1)) : NULL;
}

static bool looks_into(sl_expr e, sl_algebra algebra)
{
    switch (e->op) {
    case SL_NUMBER:
    case SL_VARIABLE:
    case SL_ADD:
        return true;
    case SL_MUL:
        return algebra >= SL_BY_ARITHMETIC || sl_is_rational(e->a);
    case SL_DIV:
    case SL_POWER:
        return algebra >= SL_BY_ARITHMETIC;
    case SL_ROOT:
        return algebra >= SL_BY_ROOTS;
    default:
        return false;
    }
}

static void find_opaque(sl_exprs *list, sl_expr e, sl_algebra algebra, sl_map *seen)
{
    if (e == NULL || algebra == SL_BY_ANYTHING || sl_map_get(seen, e) != NULL)
        return;
    sl_map_put(seen, e, e);
    if (!looks_into(e, algebra)) {
        sl_exprs_append(list, e);
        return;
    }
    find_opaque(list, e->a, algebra, seen);
    find_opaque(list, e->b, algebra, seen);
}

static sl_theorem identity(sl_theorem defined, sl_domain domain, sl_algebra algebra)
{
    sl_theorem zero = NULL;
    for (; defined != NULL && zero == NULL && algebra <= SL_BY_ANYTHING; algebra++) {
        sl_exprs opaque = {0};
        sl_map seen = {0};
        find_opaque(&opaque, sl_subject(defined), algebra, &seen);
        zero = sl_rule_identity(domain, defined, opaque.items, opaque.count);
        sl_map_clear(&seen, NULL);
        sl_free(opaque.items);
    }
    return zero;
}

sl_theorem sl_rearranged(sl_prover *prover, sl_expr f, sl_theorem theorem, sl_domain domain,
                         sl_algebra algebra)
{
    if (theorem == NULL || sl_subject(theorem) == f)
        return theorem;
    sl_frame frame;
    sl_enter(prover, &frame, theorem);
    sl_theorem defined = sl_defined(prover, sl_sub(f, sl_subject(theorem)), domain);
    sl_leave(prover);
    return sl_rule_rewrite(domain, f, f, sl_subject(theorem), identity(defined, domain, algebra),
                           theorem);
}

sl_attempt sl_by_equation(sl_prover *prover, const sl_goal *goal, sl_equation equation)
{
    sl_frame frame;
    sl_enter(prover, &frame, equation.equal);
    sl_attempt result = sl_prove_sign(prover, equation.form, goal->strict, goal->domain);
    sl_leave(prover);
    result.theorem = sl_rule_rewrite(goal->domain, goal->f, goal->f, equation.form, equation.equal,
                                     result.theorem);
    return result;
}

sl_equation sl_chained(sl_prover *prover, sl_expr e, sl_equation first, sl_equation second,
                       sl_domain domain)
{
    if (first.equal == NULL || second.equal == NULL)
        return second.equal != NULL ? second : first;
    second.equal = sl_rearranged(prover, sl_sub(e, second.form),
                                 sl_sum(domain, first.equal, second.equal), domain, SL_BY_SUMS);
    return second.equal != NULL ? second : first;
}

sl_equation sl_replaced(sl_prover *prover, sl_expr e, sl_expr from, sl_expr to, sl_theorem equal,
                        sl_domain domain)
{
    sl_expr form = sl_replace(e, from, to);
    if (form == e || e == from)
        return (sl_equation){form, form != e ? equal : NULL};
    sl_expr gap = sl_sub(e, form);
    sl_frame frame;
    sl_enter(prover, &frame, equal);
    sl_theorem defined = sl_defined(prover, sl_replace(gap, from, to), domain);
    sl_leave(prover);
    sl_theorem zero = identity(defined, domain, SL_BY_SUMS);
    return (sl_equation){form, sl_rule_rewrite(domain, gap, from, to, equal, zero)};
}

static sl_theorem in_branch(sl_expr f, sl_expr maximum, sl_theorem gap, sl_signs signs,
                            sl_theorem branch, sl_domain domain)
{
    const sl_condition order = {sl_subject(gap), sl_statement_of(gap).signs & signs};
    sl_domain part = sl_domain_assume(domain, order);
    sl_theorem given = sl_rule_given(part, sl_ranges_of(domain)->given_count);
    if (order.signs == SL_NO_SIGN)
        return given;
    return sl_rule_rewrite(part, f, maximum, signs == SL_NONNEGATIVE ? maximum->a : maximum->b,
                           sl_rule_larger(part, maximum, given), branch);
}

sl_theorem sl_from_branches(sl_prover *prover, sl_expr f, sl_expr maximum,
                            const sl_theorem branches[2], sl_domain domain)
{
    if (branches[0] == NULL || branches[1] == NULL)
        return NULL;
    sl_theorem gap = sl_defined(prover, sl_sub(maximum->a, maximum->b), domain);
    if (gap == NULL)
        return NULL;
    sl_theorem first = in_branch(f, maximum, gap, SL_NONNEGATIVE, branches[0], domain);
    sl_theorem second = in_branch(f, maximum, gap, SL_NEGATIVE, branches[1], domain);
    return sl_rule_cases(domain, f, gap, SL_NONNEGATIVE, first, second);
}

/* A variable is within another end if its own end is. */
static sl_theorem within_by_end(sl_prover *prover, sl_condition wanted, sl_expr end, int variable,
                                sl_side side, sl_domain domain)
{
    sl_theorem own = sl_rule_in_range(domain, variable, side);
    if (own == NULL || sl_shows(own, domain, wanted))
        return own;
    const sl_range *range = &sl_ranges_of(domain)->range[variable];
    if (sl_is_infinite(end) || sl_is_infinite(range->end[side]))
        return sl_prove(prover, wanted, domain);
    sl_expr room = side == SL_LOW ? sl_sub(range->end[side], end) : sl_sub(end, range->end[side]);
    const bool strict = wanted.signs == SL_POSITIVE && !range->open[side];
    sl_domain where =
        room->variables < SL_BIT(variable) ? sl_domain_prefix(domain, variable) : domain;
    sl_theorem spare = sl_prove_sign(prover, room, strict, where).theorem;
    return sl_rearranged(prover, wanted.f, sl_sum(domain, own, spare), domain, SL_BY_SUMS);
}

bool sl_locate(sl_located *located, sl_prover *prover, const sl_tuple *point,
               const sl_ranges *ranges, sl_domain domain)
{
    located->point = *point;
    if (domain == NULL || point->count != ranges->count)
        return false;
    for (int i = 0; i < ranges->count; i++) {
        for (sl_side side = SL_LOW; side <= SL_HIGH; side++) {
            const sl_condition wanted = sl_point_within(point, ranges, i, side);
            sl_expr end = sl_substitute_all(ranges->range[i].end[side], point->at, i);
            located->within[i][side] =
                point->at[i]->op == SL_VARIABLE
                    ? within_by_end(prover, wanted, end, point->at[i]->index, side, domain)
                    : sl_prove(prover, wanted, domain);
            if (located->within[i][side] == NULL)
                return false;
        }
    }
    return true;
}

sl_theorem sl_instance(sl_prover *prover, sl_theorem general, const sl_tuple *point,
                       sl_domain domain)
{
    sl_located located;
    if (general == NULL ||
        !sl_locate(&located, prover, point, sl_ranges_of(sl_domain_of(general)), domain))
        return NULL;
    return sl_rule_substitute(domain, general, &located);
}

sl_tuple sl_same_variables(sl_pool *pool, int count)
{
    sl_tuple point = {.count = count};
    for (int i = 0; i < count; i++)
        point.at[i] = sl_variable(pool, i);
    return point;
}
