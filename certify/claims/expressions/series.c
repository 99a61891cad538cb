/* Sums and products over whole numbers, written out term by term. */
#include "certify/claims/expressions/rewrite.h"

#include "certify/claims/limits.h"

bool sl_get_whole(slong *n, sl_expr e)
{
    if (!sl_is_rational(e) || !fmpz_is_one(fmpq_denref(e->offset)) ||
        fmpz_bits(fmpq_numref(e->offset)) > SL_WHOLE_BITS)
        return false;
    *n = fmpz_get_si(fmpq_numref(e->offset));
    return true;
}

/* By halves, which keeps the result shallow. */
static sl_expr written_out(sl_expr series, slong first, slong last)
{
    if (first == last)
        return sl_substitute(series->a, series->index, sl_ratio(series->pool, first, 1));
    const slong middle = first + (last - first) / 2;
    sl_expr early = written_out(series, first, middle);
    if (early->op == SL_INVALID)
        return early;
    sl_expr late = written_out(series, middle + 1, last);
    return series->op == SL_SUM ? sl_add(early, late) : sl_mul(early, late);
}

sl_expr sl_write_out(sl_expr series)
{
    slong first, last;
    if ((series->op != SL_SUM && series->op != SL_PRODUCT) || !sl_get_whole(&first, series->b) ||
        !sl_get_whole(&last, series->c))
        return series;
    if (last - first >= SL_MAX_CASES)
        return sl_pool_fail(series->pool, "a sum or product is past the limit of 10000 terms");
    if (last < first)
        return sl_ratio(series->pool, series->op == SL_SUM ? 0 : 1, 1);
    return written_out(series, first, last);
}
