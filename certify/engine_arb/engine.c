#include "certify/engine_arb/engine.h"

#include "certify/engine_arb/eps.h"
#include "certify/engine_arb/polyline.h"

void sl_arb_engine(sl_findings *findings, const sl_path *path, long prec, const sl_monitor *monitor)
{
    if (path->kind == SL_KIND_EPS)
        sl_arb_check_eps(findings, path, prec, monitor);
    else
        sl_arb_check_polyline(findings, path, prec, monitor);
}
