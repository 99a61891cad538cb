/* Rules about single operations: where each is defined, and what sign it has. */
#include "certify/claims/rules/kernel.h"

#include "certify/claims/enclosures/evaluate.h"
#include "certify/claims/expressions/rewrite.h"
#include "certify/claims/identities/exact.h"

sl_condition sl_requirement(const struct sl_node *operation)
{
    sl_expr a = operation->a, b = operation->b;
    switch (operation->op) {
    case SL_DIV:
        return (sl_condition){b, SL_NONZERO};
    case SL_ROOT:
        return (sl_condition){a, SL_NONNEGATIVE};
    case SL_LOG:
        return (sl_condition){a, SL_POSITIVE};
    case SL_ASIN:
        return (sl_condition){sl_mul(sl_plus(a, 1), sl_plus(sl_neg(a), 1)), SL_NONNEGATIVE};
    case SL_MINIMUM:
    case SL_ARGMIN:
    case SL_ZERO_OF:
    case SL_INFIMUM: {
        const sl_range range = sl_range_of(operation);
        return sl_in_order(&range);
    }
    default:
        return (sl_condition){NULL, SL_ANY_SIGN};
    }
}

static bool needs_proof(sl_expr e)
{
    return e != NULL && (e->ops & SL_PARTIAL_OPS) != 0 && e->op != SL_QUANTITY;
}

/* Enters the parts that are defined wherever e is. */
static void enter_parts(sl_map *parts, sl_expr e)
{
    if (!needs_proof(e) || sl_map_get(parts, e) != NULL)
        return;
    sl_map_put(parts, e, e);
    if (!sl_is_binder(e) && e->op != SL_IF)
        enter_parts(parts, e->a);
    if (e->op != SL_IF)
        enter_parts(parts, e->b);
    enter_parts(parts, e->c);
}

static bool is_built_from(sl_map *parts, sl_expr e)
{
    if (!needs_proof(e) || sl_map_get(parts, e) != NULL)
        return true;
    if ((SL_BIT(e->op) & SL_PARTIAL_OPS) != 0 || !is_built_from(parts, e->a) ||
        !is_built_from(parts, e->b) || !is_built_from(parts, e->c))
        return false;
    sl_map_put(parts, e, e);
    return true;
}

static sl_signs sign_of(int n)
{
    if (n == 0)
        return SL_ZERO;
    return n > 0 ? SL_POSITIVE : SL_NEGATIVE;
}

static sl_signs sign_of_sum(int a, int b)
{
    return a * b < 0 ? SL_ANY_SIGN : sign_of(a + b);
}

sl_theorem sl_rule_defined(sl_domain d, sl_expr e, const sl_theorem *known, size_t count)
{
    if (e->op == SL_NUMBER)
        return sl_conclude(d, e, sign_of_sum(fmpq_sgn(e->offset), fmpq_sgn(e->pis)), true);
    sl_map parts = {0};
    bool confirmed = true;
    for (size_t i = 0; i < count && needs_proof(e); i++) {
        if (sl_applies(known[i], d)) {
            enter_parts(&parts, known[i]->statement.f);
            confirmed &= known[i]->confirmed;
        }
    }
    const bool is_defined = is_built_from(&parts, e);
    sl_map_clear(&parts, NULL);
    return is_defined ? sl_conclude(d, e, SL_ANY_SIGN, confirmed) : NULL;
}

sl_theorem sl_rule_requirement(sl_domain d, sl_theorem defined)
{
    if (!sl_applies(defined, d))
        return NULL;
    const sl_condition required = sl_requirement(defined->statement.f);
    return required.f != NULL ? sl_conclude(d, required.f, required.signs, defined->confirmed)
                              : NULL;
}

/* The signs of the result, for operands of the signs a and b, each of which is -1, 0 or 1. */
static sl_signs signs_of_result(const struct sl_node *e, int a, int b)
{
    switch (e->op) {
    case SL_ADD:
        return sign_of_sum(a, b);
    case SL_MUL:
        return sign_of(a * b);
    case SL_DIV:
        return b != 0 ? sign_of(a * b) : SL_NO_SIGN;
    case SL_MAX:
        return sign_of(e->b == sl_neg(e->a) ? a * a : FLINT_MAX(a, b));
    case SL_POWER:
        return e->index == 0 ? SL_POSITIVE : sign_of(e->index % 2 == 0 ? a * a : a);
    case SL_ROOT:
        return SL_NONNEGATIVE;
    case SL_EXP:
        return SL_POSITIVE;
    case SL_SIN:
    case SL_COS:
    case SL_ASIN:
    case SL_ATAN:
    case SL_LOG:
        return SL_ANY_SIGN;
    default:
        return SL_NOT_SHOWN;
    }
}

sl_theorem sl_rule_operation(sl_domain d, sl_op op, int index, sl_theorem a, sl_theorem b,
                             sl_theorem required)
{
    const bool is_binary = op == SL_ADD || op == SL_MUL || op == SL_DIV || op == SL_MAX;
    b = is_binary ? b : a;
    if (!sl_applies(a, d) || !sl_applies(b, d) || op >= SL_GUARD || index < 0)
        return NULL;
    const struct sl_node e = {op, index, a->statement.f, .b = is_binary ? b->statement.f : NULL};
    const sl_condition requirement = sl_requirement(&e);
    if (requirement.f != NULL && !sl_shows(required, d, requirement))
        return NULL;
    sl_signs signs = SL_NO_SIGN;
    for (int i = -1; i <= 1; i++)
        for (int j = -1; j <= 1; j++)
            if ((a->statement.signs & sign_of(i)) != 0 && (b->statement.signs & sign_of(j)) != 0)
                signs |= signs_of_result(&e, i, j);
    if (signs_of_result(&e, 1, 1) == SL_NOT_SHOWN)
        return NULL;
    return sl_conclude(d, sl_make(op, index, e.a, e.b, NULL), signs,
                       a->confirmed && b->confirmed &&
                           (requirement.f == NULL || required->confirmed));
}

sl_theorem sl_rule_increasing(sl_domain d, sl_theorem defined, sl_theorem argument)
{
    if (!sl_applies(defined, d) || argument == NULL)
        return NULL;
    sl_expr e = defined->statement.f;
    if (e->op != SL_ROOT && e->op != SL_ASIN && e->op != SL_ATAN && e->op != SL_LOG)
        return NULL;
    sl_expr u = e->op == SL_LOG ? sl_plus(e->a, -1) : e->a;
    return sl_conclude(d, e, sl_signs_shown(argument, d, u),
                       defined->confirmed && argument->confirmed);
}

sl_theorem sl_rule_bound(sl_domain d, sl_theorem defined, sl_side side)
{
    if (!sl_applies(defined, d))
        return NULL;
    sl_expr e = defined->statement.f, signed_e = side == SL_LOW ? e : sl_neg(e);
    switch (e->op) {
    case SL_SIN:
    case SL_COS:
        return sl_conclude(d, sl_plus(signed_e, 1), SL_NONNEGATIVE, defined->confirmed);
    case SL_ATAN:
        return sl_conclude(d, sl_add(signed_e, sl_scale(sl_pi(e->pool), 1, 2)), SL_POSITIVE,
                           defined->confirmed);
    case SL_MAX:
        return sl_conclude(d, sl_sub(e, side == SL_LOW ? e->a : e->b), SL_NONNEGATIVE,
                           defined->confirmed);
    default:
        return NULL;
    }
}

sl_theorem sl_rule_larger(sl_domain d, sl_expr maximum, sl_theorem gap)
{
    if (maximum->op != SL_MAX)
        return NULL;
    sl_expr difference = sl_sub(maximum->a, maximum->b);
    if (sl_shows(gap, d, (sl_condition){difference, SL_NONNEGATIVE}))
        return sl_conclude(d, sl_sub(maximum, maximum->a), SL_ZERO, gap->confirmed);
    if (sl_shows(gap, d, (sl_condition){difference, SL_NONPOSITIVE}))
        return sl_conclude(d, sl_sub(maximum, maximum->b), SL_ZERO, gap->confirmed);
    return NULL;
}

sl_theorem sl_rule_branch(sl_domain d, sl_expr e, sl_theorem condition, sl_theorem defined)
{
    if (e->op != SL_IF || !sl_applies(defined, d))
        return NULL;
    const sl_signs signs = sl_signs_shown(condition, d, e->c);
    sl_expr branch = signs == SL_NEGATIVE ? e->b : e->a;
    if ((signs != SL_NEGATIVE && !sl_is_nonnegative(signs)) ||
        (defined->statement.f != e && defined->statement.f != branch))
        return NULL;
    return sl_conclude(d, sl_sub(e, branch), SL_ZERO, condition->confirmed && defined->confirmed);
}

/* A check on the algebra, where it costs little. */
static bool is_nonzero_constant(sl_expr e)
{
    arb_t ball;
    arb_init(ball);
    if (e->variables == 0 && (e->ops & SL_BINDERS) == 0)
        sl_evaluate(ball, e, 128);
    const bool is_nonzero = arb_is_finite(ball) && arb_is_nonzero(ball);
    arb_clear(ball);
    return is_nonzero;
}

sl_theorem sl_rule_identity(sl_domain d, sl_theorem defined, const sl_expr *opaque, size_t count)
{
    if (!sl_applies(defined, d) || is_nonzero_constant(defined->statement.f) ||
        !sl_is_identically_zero(defined->statement.f, opaque, count))
        return NULL;
    return sl_conclude(d, defined->statement.f, SL_ZERO, defined->confirmed);
}
