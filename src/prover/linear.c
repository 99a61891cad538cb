#include "src/prover/linear.h"

#include "src/prover/bounds.h"
#include "src/prover/defined.h"
#include "src/prover/derived.h"
#include "src/prover/parts.h"

enum { MOST_TERMS = 10000 };

sl_expr sl_weight_in(sl_expr f, sl_expr part)
{
    if (f == part)
        return sl_ratio(f->pool, 1, 1);
    if (f->terms > MOST_TERMS)
        return f->pool->invalid;
    if (f->op == SL_ADD) {
        sl_expr first = sl_weight_in(f->a, part);
        return sl_add(first, sl_weight_in(f->b, part));
    }
    if (f->op == SL_MUL && sl_is_rational(f->a))
        return sl_mul(f->a, sl_weight_in(f->b, part));
    sl_expr zero = sl_ratio(f->pool, 0, 1);
    return sl_replace(f, part, zero) == f ? zero : f->pool->invalid;
}

sl_theorem sl_from_bound(sl_prover *prover, sl_expr f, sl_expr part, sl_side side,
                         sl_theorem at_bound, sl_domain domain)
{
    sl_expr weight = sl_weight_in(f, part);
    if (at_bound == NULL || !sl_is_rational(weight))
        return NULL;
    sl_theorem margin = sl_bound(prover, domain, sl_defined(prover, part, domain), side);
    margin = sl_scaled(margin, fmpq_sgn(weight->offset) < 0 ? sl_neg(weight) : weight);
    return sl_rearranged(prover, f, sl_sum(domain, at_bound, margin), domain, SL_BY_SUMS);
}
