/* How far a certified path is from the best ordered path. All of this is exact arithmetic on
 * proved enclosures. */
#ifndef SOLVE_GAP_H
#define SOLVE_GAP_H

#include "src/report/report.h"
#include "src/solve/request.h"

/* lambda*worst + (1 - lambda)*average; unknown unless the certificate's check proved both. */
void weighted_cost(sl_enclosure *cost, const sl_certificate *certificate, const mpq_t lambda);

/* Encloses x - y; unknown if either is. */
void enclose_difference(sl_enclosure *difference, const sl_enclosure *x, const sl_enclosure *y);

/* The digits of a lower bound that goes with a path of `digits`: as many, up to a limit. */
long lower_bound_digits(long digits);

/* The best ordered cost to lower_bound_digits(digits), or to fewer if the search cannot reach them.
 * `text` is as for ordered_optimum. */
bool best_ordered_cost(sl_enclosure *value, char **text, const sl_angle *arc, const mpq_t lambda,
                       long digits, sl_error *error);

/* Adds the weighted cost of a proved path, the lower bound, the gap and the class of paths. */
void describe_gap(report_entry *entry, const sl_certificate *certificate,
                  const solve_request *request, double budget_weight, long digits);

#endif
