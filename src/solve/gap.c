#include "src/solve/gap.h"

#include <math.h>

#include "certify/core/memory.h"
#include "src/optimum/ordered.h"

enum { MOST_DIGITS = 100, GUARD_DIGITS = 2, FALLBACK_DIGITS = 6, WEIGHT_BITS = 30 };

/* from + share*(to - from) */
static void blend(mpq_t result, const mpq_t from, const mpq_t to, const mpq_t share)
{
    mpq_sub(result, to, from);
    mpq_mul(result, result, share);
    mpq_add(result, result, from);
}

void weighted_cost(sl_enclosure *cost, const sl_certificate *certificate, const mpq_t lambda)
{
    const sl_enclosure *worst = sl_certificate_quantity(certificate, sl_quantity_name(SL_WORST));
    const sl_enclosure *mean = sl_certificate_quantity(certificate, sl_quantity_name(SL_AVERAGE));
    cost->known = worst != NULL && mean != NULL;
    if (cost->known) {
        blend(cost->lo, mean->lo, worst->lo, lambda);
        blend(cost->hi, mean->hi, worst->hi, lambda);
    }
}

void enclose_difference(sl_enclosure *difference, const sl_enclosure *x, const sl_enclosure *y)
{
    difference->known = x->known && y->known;
    mpq_sub(difference->lo, x->lo, y->hi);
    mpq_sub(difference->hi, x->hi, y->lo);
}

long lower_bound_digits(long digits)
{
    return digits < MOST_DIGITS ? digits : MOST_DIGITS;
}

bool best_ordered_cost(sl_enclosure *value, char **text, const sl_angle *arc, const mpq_t lambda,
                       long digits, sl_error *error)
{
    return ordered_optimum(value, text, arc, lambda, lower_bound_digits(digits) + GUARD_DIGITS,
                           error) ||
           ordered_optimum(value, text, arc, lambda, FALLBACK_DIGITS, error);
}

/* A path with worst <= W has s*W + (1 - s)*cost >= s*worst + (1 - s)*cost, which is its cost under
 * the weight s + (1 - s)*lambda. Any s in [0, 1) gives a bound; the solver's gives the best. */
static bool bound_within_budget(sl_enclosure *bound, const solve_request *request,
                                double budget_weight, long digits, sl_error *error)
{
    mpq_t s, one, lambda;
    mpq_inits(s, one, lambda, NULL);
    mpq_set_ui(one, 1, 1);
    mpq_set_d(s, ldexp(floor(ldexp(budget_weight, WEIGHT_BITS)), -WEIGHT_BITS));
    blend(lambda, request->lambda, one, s);
    const bool ok = best_ordered_cost(bound, NULL, &request->arc, lambda, digits, error);
    mpq_sub(s, one, s);
    mpq_inv(s, s);
    blend(bound->lo, request->max_worst, bound->lo, s);
    mpq_set(bound->hi, bound->lo);
    mpq_clears(s, one, lambda, NULL);
    return ok;
}

static void describe_scope(report_entry *entry, const char *scope)
{
    entry_string(entry, "scope", scope);
    entry_line(entry, "%s", scope);
}

static void describe_free_gap(report_entry *entry, const sl_enclosure *best,
                              const sl_enclosure *gap, long digits)
{
    entry_enclosure(entry, "lower_bound", "best ordered", best, digits);
    entry_enclosure(entry, "gap", "gap", gap, digits);
    describe_scope(entry, ordered_scope);
}

/* The best cost within a budget is bounded from below only, so each key gets one end. */
static void describe_budget_gap(report_entry *entry, const sl_enclosure *bound,
                                const sl_enclosure *gap, const solve_request *request, long digits)
{
    char *least = sl_rounded_text(bound->lo, digits, SL_ROUND_DOWN);
    char *most = sl_rounded_text(gap->hi, digits, SL_ROUND_UP);
    char *budget = sl_rational_text(request->max_worst);
    char *scope = text_format("Only for a worst cost of at most %s. %s", budget, ordered_scope);
    json_object_set_new(entry->object, "lower_bound", json_pack("{s:s}", "lo", least));
    json_object_set_new(entry->object, "gap", json_pack("{s:s}", "hi", most));
    entry_line(entry, "best ordered  >= %s", least);
    entry_line(entry, "gap           <= %s", most);
    describe_scope(entry, scope);
    sl_free(least);
    sl_free(most);
    sl_free(budget);
    sl_free(scope);
}

void describe_gap(report_entry *entry, const sl_certificate *certificate,
                  const solve_request *request, double budget_weight, long digits)
{
    sl_enclosure cost, bound, gap;
    sl_enclosure_init(&cost);
    sl_enclosure_init(&bound);
    sl_enclosure_init(&gap);
    weighted_cost(&cost, certificate, request->lambda);
    const bool mixed = mpq_sgn(request->lambda) > 0 && mpq_cmp_ui(request->lambda, 1, 1) < 0;
    entry_enclosure(entry, "cost", mixed ? "weighted cost" : NULL, &cost, digits);

    sl_error error;
    const bool binds = budget_weight > 0 && budget_weight < 1;
    if (binds ? bound_within_budget(&bound, request, budget_weight, digits, &error)
              : best_ordered_cost(&bound, NULL, &request->arc, request->lambda, digits, &error)) {
        enclose_difference(&gap, &cost, &bound);
        if (binds)
            describe_budget_gap(entry, &bound, &gap, request, lower_bound_digits(digits));
        else
            describe_free_gap(entry, &bound, &gap, lower_bound_digits(digits));
    } else {
        entry_line(entry, "No gap is known: %s.", error.message);
    }
    sl_enclosure_clear(&cost);
    sl_enclosure_clear(&bound);
    sl_enclosure_clear(&gap);
}
