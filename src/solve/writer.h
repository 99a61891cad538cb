/* The text of a path certificate, with claim lines that state its costs. */
#ifndef SOLVE_WRITER_H
#define SOLVE_WRITER_H

#include "certify/certificate.h"
#include "src/cli/text.h"

/* All zeros is empty. Release `text.data` with sl_free. */
typedef struct {
    text_buffer text;
    size_t claims_at; /* where claim lines go */
} path_draft;

/* Writes all before the rows, through `t COUNT`, or `points COUNT` if `theta` is NULL. The caller
 * appends the rows and "end\n" to the text. `comment` is one line, or NULL. */
void draft_begin(path_draft *draft, const char *comment, const sl_angle *arc, const sl_angle *theta,
                 size_t count);

/* Adds `claim QUANTITY <= BOUND`. */
void draft_claim(path_draft *draft, sl_quantity quantity, const char *bound);

/* Claims the worst and the average cost of a finished draft, rounded up to `decimals` places. Skips
 * one that has a claim already, and both unless the path is feasible. Fails if the text cannot be
 * read. */
bool draft_claim_costs(path_draft *draft, long decimals, const sl_monitor *monitor,
                       sl_error *error);

/* Reads the very text into a freshly initialised certificate, and checks it. */
bool draft_certify(sl_certificate *certificate, const path_draft *draft,
                   const sl_check_options *options, sl_error *error);

#endif
