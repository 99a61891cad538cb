#ifndef SL_ENGINE_MPFI_ENGINE_H
#define SL_ENGINE_MPFI_ENGINE_H

#include "certify/path/findings.h"

sl_engine sl_mpfi_engine;

#endif
