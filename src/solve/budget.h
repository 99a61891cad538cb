/* Lower bounds for a request with a budget on the worst cost. A status and its `error` are as for
 * least_cost. */
#ifndef SOLVE_BUDGET_H
#define SOLVE_BUDGET_H

#include "src/report/report.h"
#include "src/solve/request.h"

/* The least worst cost of any curve, which is the least cost at lambda = 1. The enclosure is
 * narrowed until it shows whether that is above the budget, or until the limit on digits. */
exit_status enclose_least_worst(sl_enclosure *least, const solve_request *request,
                                const sl_check_options *options, sl_error *error);

/* Adds that enclosure and its scope. */
void describe_least_worst(report_entry *entry, const sl_enclosure *least,
                          const solve_request *request, long digits);

/* Adds a lower bound on the cost of any curve within the budget, the gap of a path with this cost,
 * and their scope. `budget_weight` is the solver's, in (0, 1); a poor one only weakens the bound.
 */
exit_status describe_budget_gap(report_entry *entry, const sl_enclosure *cost,
                                const solve_request *request, double budget_weight,
                                const sl_check_options *options, sl_error *error);

#endif
