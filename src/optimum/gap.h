/* How far a certified path is from the best possible. All of this is exact arithmetic on proved
 * enclosures. A status and its `error` are as for least_cost. */
#ifndef OPTIMUM_GAP_H
#define OPTIMUM_GAP_H

#include "certify/certificate.h"
#include "src/report/report.h"

// clang-format off
#define CLI_OPTION_GAP {"gap", 0, NULL, "prove how far the average is from the best possible"}
// clang-format on

/* from + share*(to - from). `result` may be `to`. */
void blend(mpq_t result, const mpq_t from, const mpq_t to, const mpq_t share);

/* lambda*worst + (1 - lambda)*average; unknown unless the certificate's check proved both. */
void weighted_cost(sl_enclosure *cost, const sl_certificate *certificate, const mpq_t lambda);

/* The digits of a lower bound that goes with a path of `digits`: as many, up to a limit. */
long lower_bound_digits(long digits);

/* least_cost to lower_bound_digits, or to fewer if the search cannot reach them. */
exit_status prove_lower_bound(sl_enclosure *bound, char **text, const sl_angle *arc,
                              const mpq_t lambda, const sl_check_options *options, sl_error *error);

/* Encloses cost - bound, which is never negative, given both. It is an error if the enclosures say
 * that the path beats the bound: one of the two proofs is then wrong. */
exit_status enclose_gap(sl_enclosure *gap, const sl_enclosure *cost, const sl_enclosure *bound,
                        sl_error *error);

/* Adds `lower_bound`, under `label` in text, `gap` and their scope, for a path with this cost. */
exit_status describe_gap(report_entry *entry, const char *label, const sl_enclosure *cost,
                         const sl_angle *arc, const mpq_t lambda, const sl_check_options *options,
                         sl_error *error);

/* What --gap adds to the entry of a checked certificate: describe_gap for its average. Adds nothing
 * unless it is a path with a proved average. `*verdict` is the entry's, and falls to undecided if
 * no gap is found. Fails on an error; the entry must then be cleared, not emitted. */
bool describe_average_gap(report_entry *entry, sl_verdict *verdict,
                          const sl_certificate *certificate, const sl_check_options *options,
                          sl_error *error);

#endif
