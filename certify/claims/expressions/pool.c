/* The store of nodes, and the limits on it. */
#include "certify/claims/expressions/pool.h"

#include <limits.h>

#include "certify/claims/limits.h"
#include "certify/core/memory.h"

enum { BUCKETS = 65521, WORK_PER_LIMB = 8, LAST = SL_VARIABLES - 1 };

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
    acb_init(e->value);
    e->pool = pool;
    e->serial = pool->count++;
    e->older = pool->newest;
    e->same_bucket = pool->buckets[e->hash];
    return pool->newest = pool->buckets[e->hash] = e;
}

sl_pool *sl_pool_new(const struct sl_adviser *adviser)
{
    sl_pool *pool = sl_allocate(1, sizeof(sl_pool));
    pool->buckets = sl_allocate(BUCKETS, sizeof(void *));
    pool->adviser = adviser;
    pool->most_nodes = SL_MAX_SUBEXPRESSIONS;
    pool->most_work = SL_MAX_EXPANSION;
    for (int i = 0; i < SL_VARIABLES; i++)
        acb_init(&pool->values[i]);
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
        acb_clear(e->value);
        sl_free(e);
    }
}

void sl_pool_free(sl_pool *pool)
{
    sl_pool_truncate(pool, 0);
    for (int i = 0; i < SL_VARIABLES; i++)
        acb_clear(&pool->values[i]);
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

static void add_operand(struct sl_node *parts, sl_expr operand, uint64_t bound, bool is_branch)
{
    if (operand == NULL)
        return;
    parts->needed |= bound != 0 || is_branch ? 0 : operand->needed;
    parts->variables |= operand->variables & ~bound;
    parts->jumps |= operand->jumps & ~bound;
    parts->ops |= operand->ops;
    parts->depth = FLINT_MAX(parts->depth, operand->depth + 1);
    parts->binders = FLINT_MAX(parts->binders, operand->binders + (bound != 0));
    parts->terms = FLINT_MIN(parts->terms + operand->terms, SL_MAX_TERMS + 1);
    parts->hash = (parts->hash * 31627 + operand->serial) % BUCKETS;
}

/* The jumps that an if or a binder adds to those of its operands. */
static uint64_t own_jumps(sl_expr e)
{
    if (e->op == SL_IF)
        return e->c->variables;
    const bool may_jump =
        e->op == SL_ARGMIN || (SL_BIT(e->op) & SL_OPEN_BINDERS) != 0 || sl_may_jump(e->a, e->index);
    return may_jump ? e->variables : 0;
}

/* How many operands an operation has, and what its index may be. */
static const struct {
    int operands, least_index, most_index;
} shapes[] = {[SL_VARIABLE] = {0, 0, LAST}, [SL_QUANTITY] = {0, 0, INT_MAX},
              [SL_INFINITY] = {0, 0, 1},    [SL_POWER] = {1, 0, INT_MAX},
              [SL_ROOT] = {1, 2, INT_MAX},  [SL_POW] = {2, 0, SL_OPEN_POW},
              [SL_SIN] = {1, 0, 0},         [SL_COS] = {1, 0, 0},
              [SL_ASIN] = {1, 0, 0},        [SL_ATAN] = {1, 0, 0},
              [SL_EXP] = {1, 0, 0},         [SL_LOG] = {1, 0, 0},
              [SL_ADD] = {2, 0, 0},         [SL_MUL] = {2, 0, 0},
              [SL_DIV] = {2, 0, 0},         [SL_MAX] = {2, 0, 0},
              [SL_GUARD] = {2, 0, 0},       [SL_IF] = {3, 0, 0},
              [SL_INTEGRAL] = {3, 0, LAST}, [SL_MINIMUM] = {3, 0, LAST},
              [SL_ARGMIN] = {3, 0, LAST},   [SL_ZERO_OF] = {3, 0, LAST},
              [SL_INFIMUM] = {3, 0, LAST},  [SL_IMPROPER] = {3, 0, LAST},
              [SL_SUM] = {3, 0, LAST},      [SL_PRODUCT] = {3, 0, LAST}};

/* Only an open binder takes an infinity: minus for operand 1, and plus for operand 2. */
static bool may_be_operand(const sl_pool *pool, sl_op op, int place, sl_expr e)
{
    if (place >= shapes[op].operands)
        return e == NULL;
    return e != NULL && e->pool == pool && e != pool->invalid &&
           (!sl_is_infinite(e) || ((SL_BIT(op) & SL_OPEN_BINDERS) != 0 && place == e->index + 1));
}

sl_expr sl_intern(sl_pool *pool, sl_op op, int index, sl_expr a, sl_expr b, sl_expr c)
{
    if (op > SL_PRODUCT || index < shapes[op].least_index || index > shapes[op].most_index ||
        !may_be_operand(pool, op, 0, a) || !may_be_operand(pool, op, 1, b) ||
        !may_be_operand(pool, op, 2, c))
        return pool->invalid;
    struct sl_node parts = {op, index, a, b, c, .ops = SL_BIT(op), .terms = 1};
    parts.hash = ((size_t)index * 32 + op) % BUCKETS;
    parts.variables = parts.needed = op == SL_VARIABLE ? SL_BIT(index) : 0;
    add_operand(&parts, a, sl_is_binder(&parts) ? SL_BIT(index) : 0, op == SL_IF);
    add_operand(&parts, b, 0, op == SL_IF);
    add_operand(&parts, c, 0, false);
    if (a != NULL && c != NULL)
        parts.jumps |= own_jumps(&parts);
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
