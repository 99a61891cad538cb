/* The second checker: MPFI, MPFR and GMP, in Cartesian coordinates. See docs/method-mpfi.md. */
#ifndef SL_ENGINE_MPFI_ENGINE_H
#define SL_ENGINE_MPFI_ENGINE_H

#include "certify/path/findings.h"

sl_engine sl_mpfi_engine;

#endif
