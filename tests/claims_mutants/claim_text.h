/* Claims from text. Clear the file afterwards. */
#ifndef TESTS_CLAIMS_MUTANTS_CLAIM_TEXT_H
#define TESTS_CLAIMS_MUTANTS_CLAIM_TEXT_H

#include "certify/claims/file.h"
#include "certify/claims/prover.h"

/* Initialises the file, and reads all of its text. */
bool read_claims(sl_claim_file *file, const char *text, sl_error *error);

/* The same for one claim, without its name, whose relation is >, >= or =. Aborts if it is bad. */
sl_goal read_goal(sl_claim_file *file, const char *claim);

#endif
