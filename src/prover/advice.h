/* How much the kernel's enclosures spend on an integral, a minimum or a zero, and where. */
#ifndef PROVER_ADVICE_H
#define PROVER_ADVICE_H

#include "certify/claims/enclosures/advice.h"

/* It takes a deadline by sl_milliseconds, or 0 for none. */
extern const struct sl_adviser sl_usual_adviser;

int64_t sl_milliseconds(void);

#endif
