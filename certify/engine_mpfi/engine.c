#include "certify/engine_mpfi/engine.h"

#include "certify/engine_mpfi/eps.h"
#include "certify/engine_mpfi/polyline.h"

static void check_eps(sl_findings *findings, const sl_path *path, long prec,
                      const sl_monitor *monitor)
{
    sl_eps eps;
    sl_eps_init(&eps, path, prec);
    findings->feasible = sl_eps_check_parameters(findings, &eps);
    if (findings->feasible == SL_PROVED)
        findings->feasible = sl_eps_follow(findings, &eps, monitor);
    else if (findings->fault == SL_FAULT_THRESHOLD || findings->fault == SL_FAULT_UNSEEN)
        sl_eps_list_gaps(findings, &eps);
    sl_eps_clear(&eps);
}

void sl_mpfi_engine(sl_findings *findings, const sl_path *path, long prec,
                    const sl_monitor *monitor)
{
    /* MPFR's fastest code needs a spare bit in the last limb. */
    (path->kind == SL_KIND_EPS ? check_eps : sl_mpfi_follow_polyline)(findings, path, prec - 1,
                                                                      monitor);
}
