/* Enclosures by two engines. The second, on MPFI, shares no arithmetic with the first. */
#ifndef SL_CLAIMS_SECOND_H
#define SL_CLAIMS_SECOND_H

#include "certify/claims/expressions/expr.h"
#include "certify/claims/expressions/map.h"

typedef enum { SL_BY_ARB, SL_BY_MPFI } sl_evaluator;

/* What each engine found. Both ends are infinite if it found no finite enclosure. */
typedef struct {
    arf_t low[2], high[2];
} sl_bounds;

/* All zeros is a fresh one, which is switched off. */
typedef struct {
    bool is_on;
    bool disagreed; /* two enclosures had no point in common, so a library is at fault */
    sl_map values;
} sl_second_engine;

void sl_bounds_init(sl_bounds *bounds);
void sl_bounds_clear(sl_bounds *bounds);
void sl_second_engine_clear(sl_second_engine *engine);

/* As sl_evaluate. MPFI finds nothing for an expression with a binder. */
void sl_enclose_twice(sl_bounds *bounds, sl_second_engine *engine, sl_expr e, slong prec);

#endif
