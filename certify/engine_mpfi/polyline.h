#ifndef SL_ENGINE_MPFI_POLYLINE_H
#define SL_ENGINE_MPFI_POLYLINE_H

#include "certify/path/findings.h"

/* The engine, for paths of kind polyline. */
sl_engine sl_mpfi_follow_polyline;

#endif
