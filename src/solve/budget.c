#include "src/solve/budget.h"

#include <math.h>

#include "certify/core/limits.h"
#include "certify/core/memory.h"
#include "src/optimum/gap.h"
#include "src/optimum/ordered.h"
#include "src/optimum/scope.h"

enum { WEIGHT_BITS = 30, LEAST_DIGITS = 20, DIGITS_GROWTH = 8 };

exit_status enclose_least_worst(sl_enclosure *least, const solve_request *request,
                                const sl_check_options *options, sl_error *error)
{
    mpq_t one;
    mpq_init(one);
    mpq_set_ui(one, 1, 1);
    sl_check_options finer = *options;
    finer.digits = FLINT_MAX(options->digits, LEAST_DIGITS);
    exit_status status = least_cost(least, NULL, &request->arc, one, &finer, error);
    while (status == STATUS_PROVED && finer.digits < SL_MAX_DIGITS &&
           sl_enclosure_decide(least, SL_GREATER, request->max_worst) == SL_UNDECIDED) {
        finer.digits = FLINT_MIN(DIGITS_GROWTH * finer.digits, SL_MAX_DIGITS);
        status = least_cost(least, NULL, &request->arc, one, &finer, error);
    }
    mpq_clear(one);
    return status;
}

void describe_least_worst(report_entry *entry, const sl_enclosure *least,
                          const solve_request *request, long digits)
{
    entry_enclosure(entry, "least_worst", "least worst", least, digits);
    describe_scope(entry, least_cost_scope(&request->arc), NULL);
}

/* Take any s in [0, 1), and let B be the least cost under the weight s + (1 - s)*lambda. Under that
 * weight a curve or a team costs s*worst + (1 - s)*cost, so worst <= W gives
 *
 *     cost >= (B - s*W)/(1 - s).
 */
static exit_status bound_within_budget(sl_enclosure *bound, const solve_request *request,
                                       const mpq_t s, const sl_check_options *options,
                                       sl_error *error)
{
    mpq_t one, weight, stretch;
    mpq_inits(one, weight, stretch, NULL);
    mpq_set_ui(one, 1, 1);
    blend(weight, request->lambda, one, s);
    const exit_status status =
        prove_lower_bound(bound, NULL, &request->arc, weight, options, error);
    mpq_sub(stretch, one, s);
    mpq_inv(stretch, stretch);
    blend(bound->lo, request->max_worst, bound->lo, stretch);
    mpq_set(bound->hi, bound->lo);
    mpq_clears(one, weight, stretch, NULL);
    return status;
}

/* The best cost within a budget is bounded from below only, so each key gets one end. */
static void describe_ends(report_entry *entry, const sl_enclosure *bound, const sl_enclosure *gap,
                          long digits)
{
    char *least = sl_rounded_text(bound->lo, digits, SL_ROUND_DOWN);
    char *most = sl_rounded_text(gap->hi, digits, SL_ROUND_UP);
    json_object_set_new(entry->object, "lower_bound", json_pack("{s:s}", "lo", least));
    json_object_set_new(entry->object, "gap", json_pack("{s:s}", "hi", most));
    entry_line(entry, "best possible >= %s", least);
    entry_line(entry, "gap           <= %s", most);
    sl_free(least);
    sl_free(most);
}

exit_status describe_budget_gap(report_entry *entry, const sl_enclosure *cost,
                                const solve_request *request, double budget_weight,
                                const sl_check_options *options, sl_error *error)
{
    mpq_t s;
    sl_enclosure bound, gap;
    mpq_init(s);
    sl_enclosure_init(&bound);
    sl_enclosure_init(&gap);
    mpq_set_d(s, ldexp(floor(ldexp(budget_weight, WEIGHT_BITS)), -WEIGHT_BITS));
    exit_status status = bound_within_budget(&bound, request, s, options, error);
    if (status == STATUS_PROVED)
        status = enclose_gap(&gap, cost, &bound, error);
    if (status == STATUS_PROVED) {
        describe_ends(entry, &bound, &gap, lower_bound_digits(options->digits));
        describe_scope(entry, least_cost_scope(&request->arc), request->max_worst);
    }
    mpq_clear(s);
    sl_enclosure_clear(&bound);
    sl_enclosure_clear(&gap);
    return status;
}
