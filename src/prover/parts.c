#include "src/prover/parts.h"

#include "certify/core/memory.h"

void sl_exprs_append(sl_exprs *list, sl_expr e)
{
    list->items = sl_reserve(list->items, &list->capacity, list->count + 1, sizeof(void *));
    list->items[list->count++] = e;
}

static sl_expr collect(sl_walk *walk, sl_expr e)
{
    if (!sl_is_binder(e) && e->op != SL_IF)
        sl_visit(walk, e->a);
    if (e->op != SL_IF)
        sl_visit(walk, e->b);
    sl_visit(walk, e->c);
    if (SL_BIT(e->op) & walk->ops)
        sl_exprs_append(walk->context, e);
    return e;
}

void sl_collect(sl_exprs *list, sl_expr e, uint64_t ops)
{
    sl_walk_over(e, ops, collect, list);
}

typedef struct {
    sl_expr (*change)(sl_expr, void *);
    void *context;
} transformation;

static sl_expr transform(sl_walk *walk, sl_expr e)
{
    const transformation *t = walk->context;
    return t->change(sl_rebuild(walk, e, sl_visit(walk, e->a)), t->context);
}

sl_expr sl_transform(sl_expr e, sl_expr (*change)(sl_expr part, void *context), void *context)
{
    return sl_walk_over(e, UINT64_MAX, transform, &(transformation){change, context});
}

bool sl_is_abs(sl_expr e)
{
    return e->op == SL_MAX && e->b == sl_neg(e->a);
}
