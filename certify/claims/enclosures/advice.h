/* What the enclosures leave to the search: how much to spend, and where. Any advice gives a true
 * enclosure. The adviser sees numbers only, so it cannot disturb an evaluation that is under way.
 */
#ifndef SL_CLAIMS_ADVICE_H
#define SL_CLAIMS_ADVICE_H

#include "certify/claims/expressions/expr.h"

#include <acb_calc.h>

/* A part of [0, 1] that may hold a minimiser, or a zero. */
typedef struct {
    arb_t given, where; /* before and after a step of Newton's method */
    arb_t step;         /* what that step gave; not finite if it did not apply */
    arf_t least;        /* bounds the body from below there, for a minimum */
} sl_candidate;

/* The pieces that cover all the points sought, for one binder. */
typedef struct {
    sl_op op;
    int binders;
    bool has_parameters;
    slong prec, halvings;
    arf_t best; /* bounds a minimum from above */
    const sl_candidate *pieces;
    size_t count;
} sl_survey;

typedef enum { SL_KEEP, SL_NARROW, SL_HALVE } sl_move;

struct sl_adviser {
    bool (*has_passed)(int64_t deadline);
    /* The bits to aim for, when the widest parameter has so many. */
    slong (*bits_for)(sl_op op, int binders, slong accuracy, slong prec);
    void (*limit_integration)(acb_calc_integrate_opt_t options, slong bits);
    /* A move for each piece; each starts as SL_KEEP. False when it is time to stop. */
    bool (*choose)(sl_move *moves, const sl_survey *survey);
};

static inline bool sl_out_of_time(const sl_pool *pool)
{
    return pool->adviser->has_passed(pool->deadline);
}

#endif
