/* A claim over whole numbers stands for one claim for each choice of them. */
#include "certify/claims/language/parser.h"

#include "certify/claims/expressions/rewrite.h"
#include "certify/core/memory.h"

/* By now an exponent that is not rational makes a^b = exp(b*log(a)). */
static sl_expr settle(sl_expr e, void *unused)
{
    (void)unused;
    if (e->op == SL_SUM || e->op == SL_PRODUCT)
        return sl_pool_fail(e->pool, "the ends of a sum or product must be whole numbers");
    if (e->op != SL_POW)
        return e;
    return sl_make(SL_GUARD, 0, sl_apply(SL_EXP, sl_mul(e->b, sl_apply(SL_LOG, e->a))), e->a, NULL);
}

static sl_expr with_values(sl_expr e, const sl_item *item, const sl_instance_values *values,
                           int count)
{
    sl_expr numbers[SL_MAX_QUANTIFIERS] = {0};
    for (int i = 0; i < count; i++)
        if (item->is_whole[i])
            numbers[i] = sl_ratio(e->pool, values->at[i], 1);
    e = sl_substitute_all(e, numbers, count);
    const uint64_t unsettled = SL_BIT(SL_POW) | SL_BIT(SL_SUM) | SL_BIT(SL_PRODUCT);
    return (e->ops & unsettled) != 0 ? sl_transform(e, settle, NULL) : e;
}

void sl_instantiate(sl_ranges *ranges, sl_comparison *comparisons, const sl_item *item,
                    size_t which)
{
    const sl_instance_values *values = &item->instances[which];
    *ranges = item->ranges;
    for (int i = 0; i < ranges->count; i++) {
        for (int side = SL_LOW; side <= SL_HIGH; side++) {
            sl_expr *end = &ranges->range[i].end[side];
            *end = item->is_whole[i] ? sl_ratio((*end)->pool, values->at[i], 1)
                                     : with_values(*end, item, values, i);
        }
    }
    for (int i = 0; i < item->comparison_count; i++) {
        sl_comparison *c = &comparisons[i];
        *c = item->comparisons[i];
        c->left = with_values(c->left, item, values, ranges->count);
        if (c->right != NULL)
            c->right = with_values(c->right, item, values, ranges->count);
    }
}

typedef struct {
    sl_lexer *lexer;
    const char *where;
    sl_item *item;
    size_t capacity;
    sl_instance_values values;
} listing;

static bool add_instance(listing *l)
{
    sl_item *item = l->item;
    if (item->instance_count == SL_MAX_CASES)
        return sl_blame(l->lexer, l->where, "past the limit of %d choices of whole numbers",
                        SL_MAX_CASES);
    item->instances = sl_reserve(item->instances, &l->capacity, item->instance_count + 1,
                                 sizeof(sl_instance_values));
    item->instances[item->instance_count++] = l->values;
    return true;
}

static bool list_from(listing *l, int variable)
{
    const sl_item *item = l->item;
    if (variable == item->ranges.count)
        return add_instance(l);
    if (!item->is_whole[variable])
        return list_from(l, variable + 1);
    const sl_expr *end = item->ranges.range[variable].end;
    slong first, last;
    if (!sl_get_whole(&first, with_values(end[SL_LOW], item, &l->values, variable)) ||
        !sl_get_whole(&last, with_values(end[SL_HIGH], item, &l->values, variable)))
        return sl_blame(l->lexer, l->where, "the ends of the range of %s must be whole numbers",
                        item->variables[variable]);
    if (last < first)
        return sl_blame(l->lexer, l->where, "the range of %s is empty or reversed",
                        item->variables[variable]);
    bool ok = true;
    for (slong n = first; n <= last && ok; n++) {
        l->values.at[variable] = n;
        ok = list_from(l, variable + 1);
    }
    return ok;
}

bool sl_list_instances(sl_parser *parser, sl_item *item, const char *where)
{
    if (!list_from(&(listing){&parser->lexer, where, .item = item}, 0))
        return false;
    /* A fault in the first instance is found now, so that the file is refused with its place. */
    sl_ranges ranges;
    sl_comparison comparisons[SL_MAX_COMPARISONS] = {0};
    sl_instantiate(&ranges, comparisons, item, 0);
    parser->file->pool->work += item->instance_count;
    return sl_checked(parser, comparisons[0].left, where) != NULL;
}
