#include "src/optimum/describe.h"

#include "certify/core/memory.h"
#include "src/optimum/scope.h"
#include "src/report/path.h"

static void describe_problem(report_entry *entry, const sl_problem *problem, sl_engines engines)
{
    char *arc = sl_angle_text(&problem->arc), *lambda = sl_rational_text(problem->lambda);
    entry_string(entry, "kind", sl_kind_name(SL_KIND_OPTIMUM));
    entry_string(entry, "problem", sl_problem_name(problem->kind));
    entry_string(entry, "arc", arc);
    entry_string(entry, "lambda", lambda);
    if (problem->kind == SL_PROBLEM_NLP) {
        char *epsilon = sl_rational_text(problem->epsilon);
        entry_integer(entry, "k", (long)problem->k);
        entry_string(entry, "epsilon", epsilon);
        entry_line(entry,
                   "The global minimum of the paper's NLP on [0, %s], with lambda = %s, k = %zu "
                   "and epsilon = %s (%s).",
                   arc, lambda, problem->k, epsilon, engines_in_words(engines));
        sl_free(epsilon);
    } else {
        entry_line(entry,
                   "The least lambda*worst + (1 - lambda)*average on [0, %s], with "
                   "lambda = %s (%s).",
                   arc, lambda, engines_in_words(engines));
    }
    entry_string(entry, "engine", engines_key(engines));
    sl_free(arc);
    sl_free(lambda);
}

/* The decimals that an enclosure settles, up to `most`. */
static long settled_digits(const sl_enclosure *x, long most)
{
    long settled = 0;
    while (settled < most) {
        const long middle = (settled + most + 1) / 2;
        if (sl_enclosure_within(x, middle + 1))
            settled = middle;
        else
            most = middle - 1;
    }
    return settled;
}

static char *shortfall_reason(const sl_optimum_result *result)
{
    if (result->obstacle.message[0] != '\0')
        return text_format("the certificate proves nothing: %s", result->obstacle.message);
    if (result->is_accurate)
        return text_format("the enclosures are too wide to decide every claim");
    return text_format("the certificate gives %ld digits of the value and %ld of theta, short of "
                       "the %ld wanted; the enclosures shown still hold",
                       settled_digits(&result->quantity[SL_OPTIMUM_VALUE], result->digits),
                       settled_digits(&result->quantity[SL_OPTIMUM_THETA], result->digits),
                       result->digits);
}

void describe_optimum(report_entry *entry, const sl_optimum *optimum,
                      const sl_optimum_result *result, long digits)
{
    describe_problem(entry, &optimum->problem, result->engines);
    const long shown = FLINT_MIN(digits, result->digits);
    entry_integer(entry, "digits", shown);
    for (sl_optimum_key key = 0; key < SL_OPTIMUM_QUANTITY_COUNT; key++) {
        const sl_enclosure *x = &result->quantity[key];
        const long useful = key == SL_OPTIMUM_CLEARANCE ? settled_digits(x, shown) + 3 : shown;
        entry_enclosure(entry, sl_optimum_key_name(key), sl_optimum_key_name(key), x,
                        FLINT_MIN(useful, shown));
    }
    describe_scope(entry, problem_scope(&optimum->problem), NULL);
    for (size_t i = 0; i < optimum->claims.count; i++) {
        const sl_bound_claim *claim = &optimum->claims.items[i];
        describe_claim(entry, claim, sl_optimum_key_name((sl_optimum_key)claim->quantity),
                       result->claim_verdicts[i]);
    }
    if (result->verdict == SL_UNDECIDED) {
        char *reason = shortfall_reason(result);
        entry_string(entry, "reason", reason);
        entry_line(entry, "%s.", reason);
        sl_free(reason);
    }
}
