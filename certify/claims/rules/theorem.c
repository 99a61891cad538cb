/* The store of domains and theorems, and when a theorem applies. */
#include "certify/claims/rules/kernel.h"

#include <string.h>

#include "certify/claims/expressions/rewrite.h"
#include "certify/core/memory.h"

enum { MOST_OBJECTS = 2000000 };

static void *keep(sl_kernel *kernel, const void *object, size_t size)
{
    if (sl_kernel_is_full(kernel))
        return NULL;
    kernel->objects =
        sl_reserve(kernel->objects, &kernel->capacity, kernel->count + 1, sizeof(void *));
    return kernel->objects[kernel->count++] = memcpy(sl_allocate(1, size), object, size);
}

sl_kernel *sl_kernel_new(sl_pool *pool)
{
    sl_kernel *kernel = sl_allocate(1, sizeof(sl_kernel));
    kernel->pool = pool;
    kernel->no_variables =
        sl_new_domain(&(struct sl_proper_domain){.kernel = kernel, .confirmed = true});
    return kernel;
}

void sl_kernel_free(sl_kernel *kernel)
{
    for (size_t i = 0; i < kernel->count; i++)
        sl_free(kernel->objects[i]);
    sl_free(kernel->objects);
    sl_free(kernel);
}

bool sl_kernel_is_full(const sl_kernel *kernel)
{
    return kernel->count >= MOST_OBJECTS || kernel->engines_disagreed;
}

bool sl_engines_disagreed(const sl_kernel *kernel)
{
    return kernel->engines_disagreed;
}

/* Whether e is a function, of the first variables, that the rules can speak of. */
static bool uses_only(const sl_kernel *kernel, sl_expr e, int variable_count)
{
    const uint64_t unsettled =
        SL_BIT(SL_INVALID) | SL_BIT(SL_POW) | SL_BIT(SL_SUM) | SL_BIT(SL_PRODUCT);
    return e->pool == kernel->pool && (e->ops & unsettled) == 0 && !sl_is_infinite(e) &&
           e->variables < SL_BIT(variable_count);
}

static bool is_end(const sl_kernel *kernel, const sl_range *range, sl_side side, int variable)
{
    sl_expr end = range->end[side];
    return sl_is_infinite(end) ? end == sl_infinity(kernel->pool, side) && range->open[side]
                               : uses_only(kernel, end, variable) && end->jumps == 0;
}

sl_domain sl_new_domain(const struct sl_proper_domain *parts)
{
    const sl_ranges *ranges = &parts->ranges;
    for (int i = 0; i < ranges->count; i++)
        if (!is_end(parts->kernel, &ranges->range[i], SL_LOW, i) ||
            !is_end(parts->kernel, &ranges->range[i], SL_HIGH, i))
            return NULL;
    for (int i = 0; i < ranges->given_count; i++)
        if (!uses_only(parts->kernel, ranges->given[i].f, ranges->count))
            return NULL;
    return keep(parts->kernel, parts, sizeof *parts);
}

sl_theorem sl_conclude(sl_domain domain, sl_expr f, sl_signs signs, bool confirmed)
{
    if (domain == NULL || !uses_only(domain->kernel, f, domain->ranges.count) ||
        signs > SL_ANY_SIGN)
        return NULL;
    const struct sl_true_statement theorem = {domain, {f, signs}, confirmed && domain->confirmed};
    return keep(domain->kernel, &theorem, sizeof theorem);
}

const sl_ranges *sl_ranges_of(sl_domain domain)
{
    return &domain->ranges;
}

sl_domain sl_domain_of(sl_theorem theorem)
{
    return theorem->domain;
}

sl_condition sl_statement_of(sl_theorem theorem)
{
    return theorem->statement;
}

bool sl_is_confirmed(sl_theorem theorem)
{
    return theorem->confirmed;
}

/* Whether each of the outer ranges has the same ends as the inner one, and leaves out no more. */
static bool ranges_hold(const sl_ranges *outer, const sl_ranges *inner)
{
    for (int i = 0; i < outer->count; i++)
        for (int side = SL_LOW; side <= SL_HIGH; side++)
            if (outer->range[i].end[side] != inner->range[i].end[side] ||
                (outer->range[i].open[side] && !inner->range[i].open[side]))
                return false;
    return true;
}

static bool is_given(const sl_ranges *ranges, sl_condition condition)
{
    for (int i = 0; i < ranges->given_count; i++)
        if (ranges->given[i].f == condition.f && (ranges->given[i].signs & ~condition.signs) == 0)
            return true;
    return false;
}

bool sl_is_within(sl_domain domain, sl_domain outer_domain)
{
    if (domain == NULL || outer_domain == NULL || domain->kernel != outer_domain->kernel)
        return false;
    const sl_ranges *outer = &outer_domain->ranges;
    for (int i = 0; i < outer->given_count; i++)
        if (!is_given(&domain->ranges, outer->given[i]))
            return false;
    for (; domain != NULL && domain->ranges.count >= outer->count; domain = domain->larger)
        if (ranges_hold(outer, &domain->ranges))
            return true;
    return false;
}

bool sl_applies(sl_theorem theorem, sl_domain domain)
{
    return theorem != NULL && sl_is_within(domain, theorem->domain);
}

sl_signs sl_signs_shown(sl_theorem theorem, sl_domain domain, sl_expr f)
{
    return sl_applies(theorem, domain) && theorem->statement.f == f ? theorem->statement.signs
                                                                    : SL_NOT_SHOWN;
}

bool sl_shows(sl_theorem theorem, sl_domain domain, sl_condition condition)
{
    return (sl_signs_shown(theorem, domain, condition.f) & ~(condition.signs & SL_ANY_SIGN)) == 0;
}
