/* From a problem to a checked certificate: search, write the text, and replay that text. */
#ifndef OPTIMUM_PROVE_H
#define OPTIMUM_PROVE_H

#include "certify/certificate.h"
#include "src/cli/text.h"

/* For an ordered problem without a closed form. */
enum { OPTIMUM_MAX_SEARCH_DIGITS = 1000 };

typedef struct {
    sl_engines engines; /* those that replay it: both, unless the caller sets this first */
    bool check_failed;  /* whether a failure was the checker's, and not a limit */
    text_buffer text;
    size_t settings_size;       /* where claim lines go in the text */
    sl_certificate certificate; /* read from the text, and checked */
} optimum_proof;

void optimum_proof_init(optimum_proof *proof);
void optimum_proof_clear(optimum_proof *proof);

/* Fills a freshly initialised proof. Fails past a limit; falling short of the problem's digits is
 * the verdict "undecided". */
bool optimum_prove(optimum_proof *proof, const sl_problem *problem, const sl_monitor *monitor,
                   sl_error *error);

/* Writes the proved bounds on the value into the text as claim lines. Fails unless the new
 * text replays as proved. */
bool optimum_add_claims(optimum_proof *proof, const sl_monitor *monitor, sl_error *error);

#endif
