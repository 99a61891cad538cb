#include "src/optimum/gap.h"

#include "src/optimum/ordered.h"
#include "src/optimum/scope.h"

enum { MOST_DIGITS = 100, GUARD_DIGITS = 2, FALLBACK_DIGITS = 6 };

void blend(mpq_t result, const mpq_t from, const mpq_t to, const mpq_t share)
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

long lower_bound_digits(long digits)
{
    return digits < MOST_DIGITS ? digits : MOST_DIGITS;
}

exit_status prove_lower_bound(sl_enclosure *bound, char **text, const sl_angle *arc,
                              const mpq_t lambda, const sl_check_options *options, sl_error *error)
{
    sl_check_options wanted = *options;
    wanted.digits = lower_bound_digits(options->digits) + GUARD_DIGITS;
    const exit_status status = least_cost(bound, text, arc, lambda, &wanted, error);
    if (status != STATUS_UNDECIDED)
        return status;
    wanted.digits = FALLBACK_DIGITS;
    return least_cost(bound, text, arc, lambda, &wanted, error);
}

exit_status enclose_gap(sl_enclosure *gap, const sl_enclosure *cost, const sl_enclosure *bound,
                        sl_error *error)
{
    gap->known = false;
    if (!cost->known || !bound->known) {
        sl_error_set(error, 0, "the cost or its lower bound was not enclosed");
        return STATUS_UNDECIDED;
    }
    mpq_sub(gap->lo, cost->lo, bound->hi);
    mpq_sub(gap->hi, cost->hi, bound->lo);
    if (mpq_sgn(gap->hi) < 0) {
        sl_error_set(error, 0,
                     "THE PATH COSTS LESS THAN THE LOWER BOUND. This is a fault in shoreline or in "
                     "its proofs; nothing is proved. Please report it with this input");
        return STATUS_ERROR;
    }
    if (mpq_sgn(gap->lo) < 0)
        mpq_set_ui(gap->lo, 0, 1);
    gap->known = true;
    return STATUS_PROVED;
}

exit_status describe_gap(report_entry *entry, const char *label, const sl_enclosure *cost,
                         const sl_angle *arc, const mpq_t lambda, const sl_check_options *options,
                         sl_error *error)
{
    sl_enclosure bound, gap;
    sl_enclosure_init(&bound);
    sl_enclosure_init(&gap);
    exit_status status = prove_lower_bound(&bound, NULL, arc, lambda, options, error);
    if (status == STATUS_PROVED)
        status = enclose_gap(&gap, cost, &bound, error);
    if (status == STATUS_PROVED) {
        const long digits = lower_bound_digits(options->digits);
        entry_enclosure(entry, "lower_bound", label, &bound, digits);
        entry_enclosure(entry, "gap", "gap", &gap, digits);
        describe_scope(entry, least_cost_scope(arc), NULL);
    }
    sl_enclosure_clear(&bound);
    sl_enclosure_clear(&gap);
    return status;
}

bool describe_average_gap(report_entry *entry, sl_verdict *verdict,
                          const sl_certificate *certificate, const sl_check_options *options,
                          sl_error *error)
{
    const sl_enclosure *mean = sl_certificate_quantity(certificate, sl_quantity_name(SL_AVERAGE));
    if (mean == NULL)
        return true;
    mpq_t zero;
    mpq_init(zero);
    const exit_status status =
        describe_gap(entry, "best average", mean, &certificate->path.arc, zero, options, error);
    mpq_clear(zero);
    if (status == STATUS_UNDECIDED) {
        entry_line(entry, "No gap is known: %s.", error->message);
        if (*verdict == SL_PROVED) {
            entry_string(entry, "reason", error->message);
            *verdict = SL_UNDECIDED;
        }
    }
    return status != STATUS_ERROR;
}
