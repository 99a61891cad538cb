/* The claim lines of an imported path, without a second run of the engines. */
#ifndef IMPORT_CLAIMS_H
#define IMPORT_CLAIMS_H

#include "src/solve/writer.h"

/* `certificate` is a proved path without claims. Adds its worst and average cost to the draft,
 * rounded up to `decimals` places, and reads that text back. It must have the same path, and claims
 * that the proved enclosures decide; the certificate then has the path as read. After a failure it
 * can only be cleared. */
bool claim_proved_costs(path_draft *draft, sl_certificate *certificate, long decimals,
                        sl_error *error);

#endif
