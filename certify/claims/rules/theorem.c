/* The store of domains and theorems. */
#include "certify/claims/rules/kernel.h"

#include <string.h>

#include "certify/core/memory.h"

enum { MOST_OBJECTS = 2000000 };

static void *keep(sl_kernel *kernel, const void *object, size_t size)
{
    if (sl_kernel_has_stopped(kernel))
        return NULL;
    kernel->objects =
        sl_reserve(kernel->objects, &kernel->capacity, kernel->count + 1, sizeof(void *));
    return kernel->objects[kernel->count++] = memcpy(sl_allocate(1, size), object, size);
}

sl_kernel *sl_kernel_new(sl_pool *pool)
{
    sl_kernel *kernel = sl_allocate(1, sizeof(sl_kernel));
    kernel->pool = pool;
    kernel->no_variables = sl_new_domain(&(struct sl_proper_domain){.kernel = kernel});
    return kernel;
}

void sl_kernel_free(sl_kernel *kernel)
{
    for (size_t i = 0; i < kernel->count; i++)
        sl_free(kernel->objects[i]);
    sl_free(kernel->objects);
    sl_free(kernel);
}

bool sl_kernel_has_stopped(const sl_kernel *kernel)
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
    return e->pool == kernel->pool && e->op != SL_INVALID && (e->ops & SL_UNSETTLED_OPS) == 0 &&
           !sl_is_infinite(e) && e->variables < SL_BIT(variable_count);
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

sl_theorem sl_conclude(const sl_inference *step, sl_expr f, sl_signs signs)
{
    sl_domain d = step->on;
    if (d == NULL || !uses_only(d->kernel, f, d->ranges.count) || signs > SL_ANY_SIGN)
        return NULL;
    const struct sl_true_statement theorem = {d, {f, signs}, step->rests_on_arb || d->rests_on_arb};
    return keep(d->kernel, &theorem, sizeof theorem);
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
    return !theorem->rests_on_arb;
}
