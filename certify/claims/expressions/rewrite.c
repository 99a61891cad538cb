#include "certify/claims/expressions/rewrite.h"

sl_expr sl_walk_over(sl_expr e, uint64_t ops, sl_visitor *visitor, void *context)
{
    sl_walk walk = {ops, visitor, context, .done = {0}};
    sl_expr result = sl_visit(&walk, e);
    sl_map_clear(&walk.done, NULL);
    return result;
}

sl_expr sl_visit(sl_walk *walk, sl_expr e)
{
    if (e == NULL || (e->ops & walk->ops) == 0)
        return e;
    if (e->pool->work > e->pool->most_work)
        return sl_ratio(e->pool, 0, 1); /* which is invalid by now, and says why */
    sl_expr result = sl_map_get(&walk->done, e);
    return result != NULL ? result : sl_map_put(&walk->done, e, walk->visitor(walk, e));
}

sl_expr sl_rebuild(sl_walk *walk, sl_expr e, sl_expr a)
{
    sl_expr b = sl_visit(walk, e->b), c = sl_visit(walk, e->c);
    if (a != e->a || b != e->b || c != e->c)
        return sl_make(e->op, e->index, a, b, c);
    e->pool->work++;
    return e;
}

void sl_enter_parts(sl_map *parts, sl_expr e, uint64_t closed)
{
    if (e == NULL || (e->ops & SL_PARTIAL_OPS) == 0 || sl_map_get(parts, e) != NULL)
        return;
    sl_map_put(parts, e, e);
    if (e->op != SL_IF && (SL_BIT(e->op) & closed) == 0)
        sl_enter_parts(parts, e->a, closed);
    if (e->op != SL_IF)
        sl_enter_parts(parts, e->b, closed);
    sl_enter_parts(parts, e->c, closed);
}

/* The limits on parameters, quantifiers and binders keep the set far from full. */
int sl_unused_variable(uint64_t variables)
{
    return __builtin_ctzll(~variables);
}

typedef struct {
    sl_expr values[SL_VARIABLES];
    uint64_t replaced, introduced;
} substitution;

static sl_expr substitute(sl_walk *walk, sl_expr e)
{
    const substitution *s = walk->context;
    if ((e->variables & s->replaced) == 0)
        return e;
    if (e->op == SL_VARIABLE)
        return s->values[e->index];
    if (!sl_is_binder(e))
        return sl_rebuild(walk, e, sl_visit(walk, e->a));
    /* The bound variable is renamed, so that it captures none that the values bring in. */
    substitution inner = *s;
    const int fresh = sl_unused_variable(e->variables | s->introduced);
    inner.values[e->index] = sl_variable(e->pool, fresh);
    sl_expr body = sl_substitute_all(e->a, inner.values, SL_VARIABLES), from = sl_visit(walk, e->b);
    return sl_make(e->op, fresh, body, from, sl_visit(walk, e->c));
}

sl_expr sl_substitute_all(sl_expr e, const sl_expr *values, int count)
{
    substitution s = {0};
    for (int i = 0; i < count; i++) {
        if (values[i] != NULL && sl_depends(e, i)) {
            s.values[i] = values[i];
            s.replaced |= SL_BIT(i);
            s.introduced |= values[i]->variables;
        }
    }
    return sl_walk_over(e, SL_BIT(SL_VARIABLE), substitute, &s);
}

sl_expr sl_substitute(sl_expr e, int variable, sl_expr value)
{
    sl_expr values[SL_VARIABLES] = {0};
    values[variable] = value;
    return sl_substitute_all(e, values, variable + 1);
}

static sl_expr replace(sl_walk *walk, sl_expr e)
{
    const sl_expr *from_and_to = walk->context;
    if (e == from_and_to[0])
        return from_and_to[1];
    return sl_rebuild(walk, e, sl_is_binder(e) ? e->a : sl_visit(walk, e->a));
}

sl_expr sl_replace(sl_expr e, sl_expr from, sl_expr to)
{
    return sl_walk_over(e, SL_BIT(from->op), replace, (sl_expr[]){from, to});
}

sl_expr sl_body_of(sl_expr binder, sl_expr x)
{
    return sl_substitute(binder->a, binder->index, x);
}

sl_expr sl_body_at(sl_expr binder, sl_expr share)
{
    return sl_body_of(binder, sl_between(binder->b, binder->c, share));
}
