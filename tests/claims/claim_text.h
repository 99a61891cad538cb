/* Expressions, domains and theorems from text. All abort on text that is bad, or not proved. */
#ifndef TESTS_CLAIMS_CLAIM_TEXT_H
#define TESTS_CLAIMS_CLAIM_TEXT_H

#include "certify/claims/expressions/map.h"
#include "src/claims/file.h"
#include "src/prover/advice.h"
#include "src/prover/prover.h"

/* Initialises the file, and reads all of its text. Clear it afterwards. */
bool read_claims(sl_claim_file *file, const char *text, sl_error *error);

/* One pool and kernel, in which the functions below work. */
typedef struct {
    sl_pool *pool;
    sl_theory theory;
    sl_map texts;
    sl_kernel *kernel;
    sl_prover prover;
} workbench;

void workbench_init(workbench *w);
void workbench_clear(workbench *w);

/* In the variables x, y, z and t. */
sl_expr read_expr(workbench *w, const char *text);

/* From "x in [0, 1], y in (0, x]", or "" for none. */
sl_domain read_domain(workbench *w, const char *ranges);

/* From an assertion with one comparison. For `=`, the goal is left - right >= 0. The domain is NULL
 * if it is not shown to be proper. */
sl_goal read_goal(workbench *w, const char *claim);

/* That f has none but these signs, on exactly this domain. */
sl_theorem prove_expr(workbench *w, sl_domain domain, sl_expr f, sl_signs signs);
sl_theorem prove_text(workbench *w, sl_domain domain, const char *f, sl_signs signs);

#endif
