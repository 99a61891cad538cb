/* Rules about single operations: where each is defined, and what sign it has. */
#include "certify/claims/rules/kernel.h"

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
    sl_inference step = {.on = d};
    if (e->op == SL_NUMBER)
        return sl_conclude(&step, e, sign_of_sum(fmpq_sgn(e->offset), fmpq_sgn(e->pis)));
    sl_map parts = {0};
    for (size_t i = 0; i < count && needs_proof(e); i++)
        sl_enter_parts(&parts, sl_subject_of(&step, known[i], SL_ANY_OP), SL_BINDERS);
    const bool is_defined = is_built_from(&parts, e);
    sl_map_clear(&parts, NULL);
    return is_defined ? sl_conclude(&step, e, SL_ANY_SIGN) : NULL;
}

sl_theorem sl_rule_requirement(sl_domain d, sl_theorem defined)
{
    sl_inference step = {.on = d};
    sl_expr e = sl_subject_of(&step, defined, SL_ANY_OP);
    const sl_condition required = e != NULL ? sl_requirement(e) : (sl_condition){0};
    return required.f != NULL ? sl_conclude(&step, required.f, required.signs) : NULL;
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
        return a >= 0 ? sign_of(a) : SL_NO_SIGN;
    case SL_ASIN:
    case SL_ATAN:
        return sign_of(a);
    case SL_EXP:
        return SL_POSITIVE;
    default:
        return SL_ANY_SIGN;
    }
}

sl_theorem sl_rule_operation(sl_domain d, sl_op op, int index, sl_theorem a, sl_theorem b,
                             sl_theorem required)
{
    sl_inference step = {.on = d};
    const bool is_binary = op == SL_ADD || op == SL_MUL || op == SL_DIV || op == SL_MAX;
    b = is_binary ? b : a;
    sl_expr first = sl_subject_of(&step, a, SL_ANY_OP), second = sl_subject_of(&step, b, SL_ANY_OP);
    if (first == NULL || second == NULL || op >= SL_GUARD || op == SL_POW || index < 0)
        return NULL;
    const struct sl_node e = {op, index, first, .b = is_binary ? second : NULL};
    if (sl_requirement(&e).f != NULL && !sl_has(&step, required, sl_requirement(&e)))
        return NULL;
    sl_signs signs = SL_NO_SIGN;
    for (int i = -1; i <= 1; i++)
        for (int j = -1; j <= 1; j++)
            if ((a->statement.signs & sign_of(i)) != 0 && (b->statement.signs & sign_of(j)) != 0)
                signs |= signs_of_result(&e, i, j);
    return sl_conclude(&step, sl_make(op, index, e.a, e.b, NULL), signs);
}

sl_theorem sl_rule_larger(sl_domain d, sl_expr maximum, sl_theorem gap)
{
    if (maximum->op != SL_MAX)
        return NULL;
    sl_inference step = {.on = d};
    const sl_signs signs = sl_signs_on(&step, gap, d, sl_sub(maximum->a, maximum->b));
    if (!sl_is_nonnegative(signs) && signs != SL_NEGATIVE && signs != SL_NONPOSITIVE)
        return NULL;
    return sl_conclude(&step, sl_sub(maximum, sl_is_nonnegative(signs) ? maximum->a : maximum->b),
                       SL_ZERO);
}

sl_theorem sl_rule_branch(sl_domain d, sl_expr e, sl_theorem condition, sl_theorem defined)
{
    if (e->op != SL_IF)
        return NULL;
    sl_inference step = {.on = d};
    const sl_signs signs = sl_signs_on(&step, condition, d, e->c);
    sl_expr branch = signs == SL_NEGATIVE ? e->b : e->a;
    if ((signs != SL_NEGATIVE && !sl_is_nonnegative(signs)) ||
        (!sl_has_defined(&step, defined, e) && !sl_has_defined(&step, defined, branch)))
        return NULL;
    return sl_conclude(&step, sl_sub(e, branch), SL_ZERO);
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
    sl_inference step = {.on = d};
    sl_expr f = sl_subject_of(&step, defined, SL_ANY_OP);
    if (f == NULL || is_nonzero_constant(f) || !sl_is_identically_zero(f, opaque, count))
        return NULL;
    return sl_conclude(&step, f, SL_ZERO);
}
