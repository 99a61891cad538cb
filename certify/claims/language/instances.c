/* A claim over whole numbers stands for one instance for each choice of them. */
#include "certify/claims/language/parser.h"

#include "certify/claims/expressions/pool.h"
#include "certify/core/memory.h"

/* By now an exponent that is not rational makes a^b = exp(b*log(a)). */
static sl_expr settle(sl_walk *walk, sl_expr e)
{
    e = sl_rebuild(walk, e, sl_visit(walk, e->a));
    if (e->op == SL_SUM || e->op == SL_PRODUCT)
        return sl_pool_fail(e->pool, "the ends of a sum or product must be whole numbers");
    if (e->op != SL_POW)
        return e;
    return sl_guard(sl_apply(SL_EXP, sl_mul(e->b, sl_apply(SL_LOG, e->a))), e->a);
}

sl_expr sl_instantiate(sl_expr e, const sl_claim *claim, const sl_choice *choice)
{
    sl_expr numbers[SL_MAX_QUANTIFIERS] = {0};
    for (int i = 0; i < SL_MAX_QUANTIFIERS; i++)
        if (claim->is_whole[i])
            numbers[i] = sl_ratio(e->pool, choice->at[i], 1);
    e = sl_substitute_all(e, numbers, SL_MAX_QUANTIFIERS);
    return sl_walk_over(e, SL_UNSETTLED_OPS, settle, NULL);
}

void sl_list_instances(sl_parser *parser, sl_claim *claim, sl_choice choice, int variable)
{
    while (variable < SL_MAX_QUANTIFIERS && !claim->is_whole[variable])
        variable++;
    if (variable == SL_MAX_QUANTIFIERS) {
        sl_is_full(parser, (int)claim->instance_count, SL_MAX_CASES, "choices of whole numbers");
        claim->instances = sl_reserve(claim->instances, &claim->capacity, claim->instance_count + 1,
                                      sizeof(sl_choice));
        claim->instances[claim->instance_count++] = choice;
        parser->pool->work++;
        return;
    }
    const sl_token name = claim->variables[variable];
    const sl_expr *end = claim->assertion.ranges.range[variable].end;
    slong first = 0, last = 0;
    if (!sl_get_whole(&first, sl_instantiate(end[SL_LOW], claim, &choice)) ||
        !sl_get_whole(&last, sl_instantiate(end[SL_HIGH], claim, &choice)))
        sl_blame(parser, name, "the ends of the range of %.*s must be whole numbers",
                 (int)name.length, name.start);
    if (last < first)
        sl_blame(parser, name, "the range of %.*s is empty or reversed", (int)name.length,
                 name.start);
    for (slong n = first; n <= last && parser->fault->kind == SL_NO_FAULT; n++) {
        choice.at[variable] = n;
        sl_list_instances(parser, claim, choice, variable + 1);
    }
}
