#include "certify/engine_mpfi/engine.h"

void sl_mpfi_engine(sl_findings *findings, const sl_path *path, long prec,
                    const sl_monitor *monitor)
{
    (void)path, (void)prec, (void)monitor;
    findings->feasible = SL_UNDECIDED;
}
