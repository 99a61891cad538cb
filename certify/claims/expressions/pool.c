/* The store of nodes, and the limits on it. */
#include "certify/claims/expressions/pool.h"

#include <time.h>

#include "certify/claims/limits.h"
#include "certify/core/memory.h"

enum { BUCKETS = 65521, WORK_PER_LIMB = 8 };

static sl_expr store(sl_pool *pool, const struct sl_node *parts)
{
    struct sl_node *e = sl_allocate(1, sizeof(struct sl_node));
    *e = *parts;
    fmpq_init(e->offset);
    fmpq_init(e->pis);
    if (e->op == SL_NUMBER) {
        fmpq_set(e->offset, parts->offset);
        fmpq_set(e->pis, parts->pis);
    }
    arb_init(e->value);
    e->pool = pool;
    e->serial = pool->count++;
    e->older = pool->newest;
    e->same_bucket = pool->buckets[e->hash];
    return pool->newest = pool->buckets[e->hash] = e;
}

sl_pool *sl_pool_new(void)
{
    sl_pool *pool = sl_allocate(1, sizeof(sl_pool));
    pool->buckets = sl_allocate(BUCKETS, sizeof(void *));
    pool->most_nodes = SL_MAX_SUBEXPRESSIONS;
    pool->most_work = SL_MAX_EXPANSION;
    for (int i = 0; i < SL_VARIABLES; i++)
        arb_init(&pool->values[i]);
    pool->invalid = store(pool, &(struct sl_node){.op = SL_INVALID, .ops = SL_BIT(SL_INVALID)});
    return pool;
}

void sl_pool_truncate(sl_pool *pool, size_t count)
{
    for (; pool->count > count; pool->count--) {
        struct sl_node *e = (struct sl_node *)pool->newest;
        pool->newest = e->older;
        pool->buckets[e->hash] = e->same_bucket;
        fmpq_clear(e->offset);
        fmpq_clear(e->pis);
        arb_clear(e->value);
        sl_free(e);
    }
}

void sl_pool_free(sl_pool *pool)
{
    sl_pool_truncate(pool, 0);
    for (int i = 0; i < SL_VARIABLES; i++)
        arb_clear(&pool->values[i]);
    sl_free(pool->buckets);
    sl_free(pool);
}

sl_expr sl_pool_fail(sl_pool *pool, const char *limit)
{
    pool->failure = limit;
    return pool->invalid;
}

static bool same(const struct sl_node *x, const struct sl_node *y)
{
    return x->op == y->op && x->index == y->index && x->a == y->a && x->b == y->b && x->c == y->c &&
           (x->op != SL_NUMBER || (fmpq_equal(x->offset, y->offset) && fmpq_equal(x->pis, y->pis)));
}

static sl_expr find_or_store(sl_pool *pool, const struct sl_node *parts)
{
    if (++pool->work > pool->most_work)
        return sl_pool_fail(pool, "the file is past the limit of 2000000 steps of expansion");
    for (sl_expr e = pool->buckets[parts->hash]; e != NULL; e = e->same_bucket)
        if (same(e, parts))
            return e;
    if (pool->count >= pool->most_nodes)
        return sl_pool_fail(pool, "past the limit of 300000 distinct subexpressions");
    return store(pool, parts);
}

static void add_operand(struct sl_node *parts, sl_expr operand, uint64_t bound)
{
    if (operand == NULL)
        return;
    parts->variables |= operand->variables & ~bound;
    parts->ops |= operand->ops;
    parts->depth = FLINT_MAX(parts->depth, operand->depth + 1);
    parts->binders = FLINT_MAX(parts->binders, operand->binders + (bound != 0));
    parts->terms = FLINT_MIN(parts->terms + operand->terms, SL_MAX_TERMS + 1);
    parts->hash = (parts->hash * 31627 + operand->serial) % BUCKETS;
}

static int operand_count(sl_op op)
{
    switch (op) {
    case SL_VARIABLE:
    case SL_QUANTITY:
    case SL_INFINITY:
        return 0;
    case SL_ADD:
    case SL_MUL:
    case SL_DIV:
    case SL_POW:
    case SL_MAX:
    case SL_GUARD:
        return 2;
    default:
        return op >= SL_IF ? 3 : 1;
    }
}

static bool takes_index(sl_op op, int index)
{
    switch (op) {
    case SL_QUANTITY:
    case SL_POWER:
        return index >= 0;
    case SL_ROOT:
        return index >= 2;
    case SL_POW:
    case SL_INFINITY:
        return index == 0 || index == 1;
    default:
        return op == SL_VARIABLE || op >= SL_INTEGRAL ? index >= 0 && index < SL_VARIABLES
                                                      : index == 0;
    }
}

/* So that whoever builds an expression, it has a meaning. */
static bool is_well_formed(const struct sl_node *e)
{
    const bool has_open_ends = (SL_BIT(e->op) & SL_OPEN_BINDERS) != 0;
    if ((e->a != NULL && sl_is_infinite(e->a)) ||
        (e->b != NULL && sl_is_infinite(e->b) && !(has_open_ends && e->b->index == 0)) ||
        (e->c != NULL && sl_is_infinite(e->c) && !(has_open_ends && e->c->index == 1)))
        return false;
    /* A bound variable takes the first number that is not free, so it occurs in neither end. */
    return !sl_is_binder(e) || (e->index == __builtin_ctzll(~e->variables) &&
                                (e->op != SL_ARGMIN || e->variables == 0));
}

sl_expr sl_intern(sl_pool *pool, sl_op op, int index, sl_expr a, sl_expr b, sl_expr c)
{
    const sl_expr operands[] = {a, b, c};
    for (int i = 0; i < 3; i++)
        if (i < operand_count(op) ? operands[i] == NULL || operands[i]->pool != pool
                                  : operands[i] != NULL)
            return pool->invalid;
    if (op <= SL_NUMBER || op > SL_PRODUCT || !takes_index(op, index))
        return pool->invalid;
    struct sl_node parts = {
        .op = op, .index = index, .a = a, .b = b, .c = c, .ops = SL_BIT(op), .terms = 1};
    parts.hash = ((size_t)index * 32 + op) % BUCKETS;
    parts.variables = op == SL_VARIABLE ? SL_BIT(index) : 0;
    add_operand(&parts, a, sl_is_binder(&parts) ? SL_BIT(index) : 0);
    add_operand(&parts, b, 0);
    add_operand(&parts, c, 0);
    if ((parts.ops & SL_BIT(SL_INVALID)) != 0 || !is_well_formed(&parts))
        return pool->invalid;
    if (parts.depth > SL_MAX_DEPTH)
        return sl_pool_fail(pool, "operations are nested past the limit of 2000");
    if (parts.binders > SL_MAX_BINDERS)
        return sl_pool_fail(pool,
                            "integrals, minima, roots and sums are nested past the limit of 3");
    return find_or_store(pool, &parts);
}

sl_expr sl_number(sl_pool *pool, const fmpq_t offset, const fmpq_t pis)
{
    /* A shallow copy, which is only read. */
    struct sl_node parts = {
        .op = SL_NUMBER, .offset = {*offset}, .pis = {*pis}, .ops = SL_BIT(SL_NUMBER), .terms = 1};
    const fmpz *integers[] = {fmpq_numref(offset), fmpq_denref(offset), fmpq_numref(pis),
                              fmpq_denref(pis)};
    for (int i = 0; i < 4; i++) {
        parts.hash = (parts.hash * 31627 + fmpz_fdiv_ui(integers[i], BUCKETS)) % BUCKETS;
        pool->work += WORK_PER_LIMB * (fmpz_bits(integers[i]) / 64);
    }
    return find_or_store(pool, &parts);
}

int64_t sl_milliseconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

bool sl_out_of_time(const sl_pool *pool)
{
    return pool->deadline != 0 && sl_milliseconds() >= pool->deadline;
}
