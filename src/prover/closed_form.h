/* Exact values for integrals and minima: guessed, then proved. */
#ifndef PROVER_CLOSED_FORM_H
#define PROVER_CLOSED_FORM_H

#include "src/prover/derived.h"
#include "src/prover/parts.h"

typedef enum { SL_ALL_BINDERS, SL_VARYING_BINDERS } sl_which;

/* e, without the integrals and minima for which a closed form could be guessed and proved. */
sl_equation sl_closed_form(sl_prover *prover, sl_expr e, sl_domain domain, sl_which which);

/* That a minimum, less its body at x, is 0; or an argmin, less x. */
sl_theorem sl_prove_least_at(sl_prover *prover, sl_expr e, sl_expr x, sl_domain domain);

#endif
