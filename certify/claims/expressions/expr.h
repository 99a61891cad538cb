/* Expressions: partial real functions of numbered variables. Equal expressions are one node.
 *
 * Building an expression folds constants, but never changes its value or where it is defined:
 * x/x stays x/x. Each is continuous on the set where it is defined, except in its `jumps`. */
#ifndef SL_CLAIMS_EXPR_H
#define SL_CLAIMS_EXPR_H

#include <stdint.h>

#include "certify/core/ball.h"

#include <acb.h>

typedef enum {
    SL_INVALID,  /* stands for what could not be built; it spreads, and is defined nowhere */
    SL_NUMBER,   /* offset + pis*pi */
    SL_VARIABLE, /* number `index` */
    SL_QUANTITY, /* quantity number `index` of the certificates */
    SL_ADD,
    SL_MUL, /* a number comes first */
    SL_DIV,
    SL_POWER, /* a^index, for index >= 0 */
    SL_ROOT,  /* a^(1/index), for a >= 0 */
    SL_POW,   /* a^b, while b may yet turn out to be rational */
    SL_SIN,
    SL_COS,
    SL_ASIN,
    SL_ATAN,
    SL_EXP,
    SL_LOG,
    SL_MAX,
    SL_GUARD,    /* a, where b is defined too. That a is undefined refutes nothing. */
    SL_IF,       /* a where c >= 0, and b where c < 0; each need be defined only there */
    SL_INFINITY, /* no value, but an open end of a range; `index` is its sl_side */
    /* Binders: a is a function of variable `index`, which runs from b to c. */
    SL_INTEGRAL, /* of what is defined and bounded on the closed range */
    SL_MINIMUM,  /* of what is continuous there */
    SL_ARGMIN,   /* the least minimiser */
    SL_ZERO_OF,  /* the only zero of what is continuous there */
    SL_INFIMUM,  /* over the open range */
    SL_IMPROPER, /* the integral of what is absolutely integrable on the open range */
    SL_SUM,      /* these two, while b and c may yet turn out to be whole numbers */
    SL_PRODUCT
} sl_op;

#define SL_BIT(n) ((uint64_t)1 << (n))
#define SL_BINDERS (SL_BIT(SL_PRODUCT + 1) - SL_BIT(SL_INTEGRAL))
#define SL_OPEN_BINDERS (SL_BIT(SL_INFIMUM) | SL_BIT(SL_IMPROPER))
#define SL_UNSETTLED_OPS                                                                           \
    (SL_BIT(SL_POW) | SL_BIT(SL_SUM) | SL_BIT(SL_PRODUCT)) /* in no theorem                        \
                                                            */
#define SL_PARTIAL_OPS                                                                             \
    (SL_BIT(SL_INVALID) | SL_BIT(SL_QUANTITY) | SL_BIT(SL_DIV) | SL_BIT(SL_ROOT) |                 \
     SL_BIT(SL_POW) | SL_BIT(SL_ASIN) | SL_BIT(SL_LOG) | SL_BIT(SL_INFINITY) | SL_BINDERS)

enum { SL_VARIABLES = 64 };

/* As the index of an SL_POW: unless b turns out to be whole, a must be positive. */
enum { SL_OPEN_POW = 1 };

typedef struct sl_pool sl_pool;
typedef const struct sl_node *sl_expr;

struct sl_node {
    sl_op op;
    int index;
    sl_expr a, b, c; /* NULL where the operation has fewer operands */
    fmpq_t offset, pis;
    uint64_t variables; /* SL_BIT of each free variable */
    uint64_t jumps;     /* those of them in which it may not be continuous */
    uint64_t needed;    /* those of them that it uses outside all branches and bodies */
    uint64_t ops;       /* SL_BIT of each operation within */
    int depth, binders, terms;
    sl_pool *pool;
    size_t serial; /* in order of creation */
    /* private to pool.c */
    size_t hash;
    sl_expr older, same_bucket;
    /* private to evaluate.c */
    acb_t value;
    slong prec;
    uint64_t evaluated_at;
};

/* Owns the nodes, and the values of the variables. */
struct sl_pool {
    sl_expr invalid;
    size_t count, most_nodes;
    size_t work, most_work;
    const char *failure; /* the limit that was last passed, or NULL */
    const struct sl_adviser *adviser;
    int64_t deadline; /* for the adviser */
    void (*quantity)(arb_t value, void *context, int index, slong prec);
    void *context;
    /* private to pool.c */
    sl_expr newest, *buckets;
    /* private to evaluate.c */
    acb_struct values[SL_VARIABLES];
    uint64_t complex_variables, clock, assigned_at[SL_VARIABLES];
};

sl_pool *sl_pool_new(const struct sl_adviser *adviser);
void sl_pool_free(sl_pool *pool);

sl_expr sl_rational(sl_pool *pool, const fmpq_t value);
sl_expr sl_ratio(sl_pool *pool, slong numerator, ulong denominator);
sl_expr sl_exact_angle(sl_pool *pool, const mpq_t offset, const mpq_t pis); /* pis may be NULL */
sl_expr sl_pi(sl_pool *pool);
sl_expr sl_variable(sl_pool *pool, int index);

/* Any operation that has operands. */
sl_expr sl_make(sl_op op, int index, sl_expr a, sl_expr b, sl_expr c);

sl_expr sl_apply(sl_op op, sl_expr a);
sl_expr sl_add(sl_expr a, sl_expr b);
sl_expr sl_sub(sl_expr a, sl_expr b);
sl_expr sl_mul(sl_expr a, sl_expr b);
sl_expr sl_div(sl_expr a, sl_expr b);
sl_expr sl_max(sl_expr a, sl_expr b);
sl_expr sl_if(sl_expr c, sl_expr a, sl_expr b);
sl_expr sl_guard(sl_expr a, sl_expr b);
sl_expr sl_neg(sl_expr a);
sl_expr sl_abs(sl_expr a);
sl_expr sl_sqrt(sl_expr a);
sl_expr sl_power(sl_expr a, int exponent);
sl_expr sl_scale(sl_expr a, slong numerator, ulong denominator);
sl_expr sl_plus(sl_expr a, slong n);

/* from + (to - from)*share, wherever all three are defined. */
sl_expr sl_between(sl_expr from, sl_expr to, sl_expr share);

/* These test the form, not the value. The last is for whole numbers of up to SL_WHOLE_BITS. */
bool sl_is_rational(sl_expr e);
bool sl_is_integer(sl_expr e, slong n);
bool sl_get_whole(slong *n, sl_expr e);

static inline bool sl_is_binder(sl_expr e)
{
    return (SL_BIT(e->op) & SL_BINDERS) != 0;
}

static inline bool sl_is_infinite(sl_expr e)
{
    return e->op == SL_INFINITY;
}

static inline bool sl_depends(sl_expr e, int variable)
{
    return variable >= 0 && variable < SL_VARIABLES && (e->variables & SL_BIT(variable)) != 0;
}

static inline bool sl_may_jump(sl_expr e, int variable)
{
    return sl_depends(e, variable) && (e->jumps & SL_BIT(variable)) != 0;
}

#endif
