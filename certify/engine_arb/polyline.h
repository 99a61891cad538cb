/* Feasibility and costs of any polyline from the origin, in time O(n log n). */
#ifndef SL_ENGINE_ARB_POLYLINE_H
#define SL_ENGINE_ARB_POLYLINE_H

#include "certify/path/findings.h"

sl_engine sl_arb_check_polyline;

#endif
