/* The least cost of any curve, for the commands that set it beside a path. It is that of the best
 * ordered path, which a certificate of `problem ordered` encloses. Safe from several threads. */
#ifndef OPTIMUM_ORDERED_H
#define OPTIMUM_ORDERED_H

#include "certify/path/check.h"
#include "src/cli/command.h"

/* Encloses the least lambda*worst + (1 - lambda)*average within 10^-digits: searches, writes a
 * certificate, and checks that text with the options' engines. If `text` is not NULL it receives
 * the certificate, for sl_free, or NULL on failure. The status is undecided if the search cannot
 * reach the digits, and an error if the engines disagree; `error` then says why. */
exit_status least_cost(sl_enclosure *value, char **text, const sl_angle *arc, const mpq_t lambda,
                       const sl_check_options *options, sl_error *error);

#endif
