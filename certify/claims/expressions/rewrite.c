#include "certify/claims/expressions/rewrite.h"

#include <string.h>

#include "certify/claims/expressions/map.h"
#include "certify/core/memory.h"

void sl_exprs_append(sl_exprs *list, sl_expr e)
{
    list->items = sl_reserve(list->items, &list->capacity, list->count + 1, sizeof(void *));
    list->items[list->count++] = e;
}

static void collect(sl_exprs *list, sl_expr e, uint64_t ops, sl_map *seen)
{
    if (e == NULL || (e->ops & ops) == 0 || sl_map_get(seen, e) != NULL)
        return;
    sl_map_put(seen, e, e);
    if (!sl_is_binder(e) && e->op != SL_IF)
        collect(list, e->a, ops, seen);
    if (e->op != SL_IF)
        collect(list, e->b, ops, seen);
    collect(list, e->c, ops, seen);
    if (SL_BIT(e->op) & ops)
        sl_exprs_append(list, e);
}

void sl_collect(sl_exprs *list, sl_expr e, uint64_t ops)
{
    sl_map seen = {0};
    collect(list, e, ops, &seen);
    sl_map_clear(&seen, NULL);
}

bool sl_may_jump(sl_expr e, uint64_t variables)
{
    enum { MOST_TERMS = 100000 };
    if (e == NULL || (e->ops & (SL_BIT(SL_IF) | SL_OPEN_BINDERS)) == 0 ||
        (e->variables & variables) == 0)
        return false;
    if (e->terms > MOST_TERMS || (SL_BIT(e->op) & SL_OPEN_BINDERS) != 0 ||
        (e->op == SL_IF && (e->c->variables & variables) != 0))
        return true;
    return sl_may_jump(e->a, sl_is_binder(e) ? variables | SL_BIT(e->index) : variables) ||
           sl_may_jump(e->b, variables) || sl_may_jump(e->c, variables);
}

/* The limits on parameters, quantifiers and binders keep the set far from full. */
int sl_unused_variable(uint64_t variables)
{
    return __builtin_ctzll(~variables);
}

typedef struct {
    sl_expr values[SL_VARIABLES];
    uint64_t replaced, introduced;
    sl_map done;
} substitution;

static sl_expr substitute(sl_expr e, substitution *s);

/* Renames the bound variable, so that it captures none that the values bring in. */
static sl_expr substitute_in_binder(sl_expr e, substitution *s)
{
    sl_expr values[SL_VARIABLES];
    memcpy(values, s->values, sizeof values);
    const int fresh = sl_unused_variable(e->variables | s->introduced);
    values[e->index] = sl_variable(e->pool, fresh);
    sl_expr body = sl_substitute_all(e->a, values, SL_VARIABLES);
    sl_expr from = substitute(e->b, s);
    return sl_make(e->op, fresh, body, from, substitute(e->c, s));
}

static sl_expr substitute(sl_expr e, substitution *s)
{
    if (e == NULL || (e->variables & s->replaced) == 0)
        return e;
    if (e->op == SL_VARIABLE)
        return s->values[e->index];
    if (e->pool->work > e->pool->most_work)
        return sl_ratio(e->pool, 0, 1); /* which is invalid by now, and says why */
    sl_expr result = sl_map_get(&s->done, e);
    if (result != NULL)
        return result;
    if (sl_is_binder(e))
        return sl_map_put(&s->done, e, substitute_in_binder(e, s));
    sl_expr a = substitute(e->a, s), b = substitute(e->b, s);
    return sl_map_put(&s->done, e, sl_make(e->op, e->index, a, b, substitute(e->c, s)));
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
    sl_expr result = substitute(e, &s);
    sl_map_clear(&s.done, NULL);
    return result;
}

sl_expr sl_substitute(sl_expr e, int variable, sl_expr value)
{
    sl_expr values[SL_VARIABLES] = {0};
    values[variable] = value;
    return sl_substitute_all(e, values, variable + 1);
}

sl_expr sl_body_at(sl_expr binder, sl_expr share)
{
    return sl_substitute(binder->a, binder->index, sl_between(binder->b, binder->c, share));
}

typedef struct {
    sl_expr (*change)(sl_expr, void *); /* NULL to leave bodies, and all but `done`, alone */
    void *context;
    sl_map done;
} transformation;

static sl_expr transform(sl_expr e, transformation *t)
{
    sl_expr result = e != NULL ? sl_map_get(&t->done, e) : NULL;
    if (e == NULL || result != NULL)
        return result;
    sl_expr a = sl_is_binder(e) && t->change == NULL ? e->a : transform(e->a, t);
    sl_expr b = transform(e->b, t), c = transform(e->c, t);
    e->pool->work++;
    result =
        a == NULL || (a == e->a && b == e->b && c == e->c) ? e : sl_make(e->op, e->index, a, b, c);
    return sl_map_put(&t->done, e, t->change != NULL ? t->change(result, t->context) : result);
}

sl_expr sl_transform(sl_expr e, sl_expr (*change)(sl_expr part, void *context), void *context)
{
    transformation t = {.change = change, .context = context};
    sl_expr result = transform(e, &t);
    sl_map_clear(&t.done, NULL);
    return result;
}

sl_expr sl_replace(sl_expr e, sl_expr from, sl_expr to)
{
    transformation t = {0};
    sl_map_put(&t.done, from, to);
    sl_expr result = transform(e, &t);
    sl_map_clear(&t.done, NULL);
    return result;
}
