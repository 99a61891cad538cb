/* Expressions as quotients of polynomials in their other parts. All of it is guesswork: a result
 * may be defined where the expression is not, and the rules prove what is taken from it. */
#ifndef PROVER_POLYNOMIAL_H
#define PROVER_POLYNOMIAL_H

#include "certify/claims/expressions/expr.h"

#include <flint/fmpz_mpoly.h>

#include <fmpz_mpoly_q.h>

enum { SL_MAX_PARTS = 10, SL_MAX_FACTORS = 16 };

typedef enum { SL_KEEP_DIVISIONS, SL_OPEN_DIVISIONS } sl_divisions;

typedef struct {
    fmpz_mpoly_ctx_t ring;
    fmpz_mpoly_q_t value;
    sl_expr parts[SL_MAX_PARTS]; /* the ring's variables */
    int count;
    sl_divisions divisions;
} sl_expansion;

/* False if e is too large. Clear it either way. */
bool sl_expand(sl_expansion *expansion, sl_expr e, sl_divisions divisions);
void sl_expansion_clear(sl_expansion *expansion);

sl_expr sl_polynomial(sl_pool *pool, const fmpz_mpoly_t p, const sl_expansion *expansion);

/* e as one fraction in lowest terms; e itself if it is too large. */
sl_expr sl_cancelled(sl_expr e);

/* A rational constant times powers, which are negative for divisors. */
typedef struct {
    sl_expr constant;
    int count;
    sl_expr bases[SL_MAX_FACTORS];
    int powers[SL_MAX_FACTORS];
} sl_factors;

/* False if e is too large, or is 0. */
bool sl_factorise(sl_factors *factors, sl_expr e, sl_divisions divisions);

#endif
