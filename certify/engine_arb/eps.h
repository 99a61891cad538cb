/* Feasibility and costs of an EPS path, in one pass and constant memory. */
#ifndef SL_ENGINE_ARB_EPS_H
#define SL_ENGINE_ARB_EPS_H

#include "certify/path/findings.h"

sl_engine sl_arb_check_eps;

#endif
