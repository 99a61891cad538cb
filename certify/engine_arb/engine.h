/* The path checker on Arb. docs/method.md proves what it relies on. */
#ifndef SL_ENGINE_ARB_ENGINE_H
#define SL_ENGINE_ARB_ENGINE_H

#include "certify/path/findings.h"

sl_engine sl_arb_engine;

#endif
