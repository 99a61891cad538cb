/* The second engine, on MPFI. It shares no arithmetic with the first. */
#ifndef SL_CLAIMS_SECOND_H
#define SL_CLAIMS_SECOND_H

#include "certify/claims/expressions/expr.h"
#include "certify/claims/expressions/map.h"

#include <mpfi.h>

/* All zeros is a fresh one. */
typedef struct {
    bool disagreed; /* two enclosures had no point in common, so a library is at fault */
    sl_map values;
} sl_second_engine;

void sl_second_engine_clear(sl_second_engine *engine);

/* Encloses e as sl_evaluate does, and holds that against Arb's `ball`. NULL if it finds no bounded
 * interval, as for an expression with a binder. The interval lasts until the next call. */
mpfi_srcptr sl_second_opinion(sl_second_engine *engine, sl_expr e, const arb_t ball, slong prec);

#endif
