/* Ipopt's functions, loaded on first use. Some builds of Ipopt start MPI as they load, which takes
 * a third of a second and may print; no other command should pay for that. */
#ifndef SOLVE_IPOPT_LIBRARY_H
#define SOLVE_IPOPT_LIBRARY_H

#include <IpStdCInterface.h>

#include "certify/core/error.h"

typedef struct {
    __typeof__(CreateIpoptProblem) *create;
    __typeof__(FreeIpoptProblem) *release;
    __typeof__(AddIpoptNumOption) *set_number;
    __typeof__(AddIpoptIntOption) *set_integer;
    __typeof__(AddIpoptStrOption) *set_string;
    __typeof__(SetIntermediateCallback) *set_callback;
    __typeof__(IpoptSolve) *solve;
} ipopt_library;

/* NULL on failure. */
const ipopt_library *ipopt_load(sl_error *error);

#endif
