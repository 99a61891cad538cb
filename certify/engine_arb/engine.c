#include "certify/engine_arb/engine.h"

void sl_arb_engine(sl_findings *findings, const sl_path *path, long prec, const sl_monitor *monitor)
{
    (void)path, (void)prec, (void)monitor;
    findings->feasible = SL_UNDECIDED;
}
