/* The second engine for `problem ordered`. docs/method-mpfi.md has its proofs. */
#ifndef SL_OPTIMUM_MPFI_ENGINE_H
#define SL_OPTIMUM_MPFI_ENGINE_H

#include "certify/optimum/check.h"

sl_optimum_engine sl_iv_optimum_engine;

#endif
