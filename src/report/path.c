#include "src/report/path.h"

#include <mpfr.h>

#include "certify/core/memory.h"

enum { GAPS_IN_TEXT = 10, LEAST_GAP_DECIMALS = 12 };

/* A size to ten significant digits. */
static void append_size(text_buffer *text, const sl_enclosure *size)
{
    char digits[48];
    mpfr_t value;
    mpfr_init2(value, 64);
    mpfr_set_q(value, size->lo, MPFR_RNDN);
    mpfr_snprintf(digits, sizeof digits, "%.10Rg", value);
    mpfr_clear(value);
    text_appendf(text, "%s", digits);
}

/* Decimals that show twelve digits of a small positive number, and at least `digits`. */
static long decimals_to_show(const mpq_t size, long digits)
{
    const long zeros =
        (long)mpz_sizeinbase(mpq_denref(size), 10) - (long)mpz_sizeinbase(mpq_numref(size), 10);
    const long decimals = LEAST_GAP_DECIMALS + (zeros > 3 ? zeros : 0);
    return decimals > digits ? decimals : digits;
}

static long gap_decimals(const sl_gap *gap, long digits)
{
    mpq_t width;
    mpq_init(width);
    mpq_sub(width, gap->to.lo, gap->from.hi);
    const long decimals = decimals_to_show(width, digits);
    mpq_clear(width);
    return decimals;
}

/* Rounded inward, so that every angle between the printed ends is unseen. */
static void append_gap(text_buffer *text, const sl_gap *gap)
{
    const long decimals = gap_decimals(gap, 0);
    char *from = sl_rounded_text(gap->from.hi, decimals, SL_ROUND_UP);
    char *to = sl_rounded_text(gap->to.lo, decimals, SL_ROUND_DOWN);
    text_appendf(text, "(%s, %s)", from, to);
    sl_free(from);
    sl_free(to);
}

static void append_unseen(text_buffer *text, const sl_findings *findings)
{
    if (findings->gap_count == 0 || !findings->unseen.known) {
        text_appendf(text, "part of the arc is never seen");
        return;
    }
    append_size(text, &findings->unseen);
    text_appendf(text, " of arc is never seen: ");
    for (size_t i = 0; i < findings->gap_count && i < GAPS_IN_TEXT; i++) {
        text_appendf(text, "%s", i > 0 ? ", " : "");
        append_gap(text, &findings->gaps[i]);
    }
    if (findings->gap_count > GAPS_IN_TEXT)
        text_appendf(text, " and %zu more arcs", findings->gap_count - GAPS_IN_TEXT);
}

static void append_shortfall(text_buffer *text, const sl_findings *findings)
{
    text_appendf(text, "t_%zu is below the threshold (1 - cos d)/sin d by ", findings->first_short);
    append_size(text, &findings->shortfall);
    if (findings->short_count > 1 && findings->worst_shortfall.known) {
        text_appendf(text, " (%zu values are, by up to ", findings->short_count);
        append_size(text, &findings->worst_shortfall);
        text_appendf(text, ")");
    }
    if (findings->gap_count > 0) {
        text_appendf(text, "; ");
        append_unseen(text, findings);
    } else if (findings->unseen.known) {
        text_appendf(text, "; no unseen arc was found, as other vertices may cover the sector, "
                           "but an EPS path must meet the threshold");
    }
}

char *rejection_reason(const sl_path *path, const sl_findings *findings)
{
    static const char *const range_faults[] = {
        [SL_FAULT_NONE] = "the path is infeasible",
        [SL_FAULT_THETA_NEGATIVE] = "theta is negative",
        [SL_FAULT_THETA_RIGHT_ANGLE] = "theta is not below pi/2",
        [SL_FAULT_THETA_PAST_HALF] = "theta is more than half of the arc"};
    text_buffer text = {0};
    if (findings->fault == SL_FAULT_THRESHOLD)
        append_shortfall(&text, findings);
    else if (findings->fault == SL_FAULT_UNSEEN)
        append_unseen(&text, findings);
    else if (findings->fault == SL_FAULT_STEP_TOO_WIDE)
        text_appendf(&text, "with k = %zu, the step d = (arc - 2*theta)/k is not below pi",
                     path->count);
    else
        text_appendf(&text, "%s", range_faults[findings->fault]);
    return text.data;
}

static void describe_gaps(report_entry *entry, const sl_findings *findings, long digits)
{
    json_t *gaps = json_array();
    for (size_t i = 0; i < sl_findings_listed_gaps(findings); i++) {
        const sl_gap *gap = &findings->gaps[i];
        const long decimals = gap_decimals(gap, digits);
        json_array_append_new(gaps, json_pack("{s:o, s:o}", "from",
                                              report_json_enclosure(&gap->from, decimals), "to",
                                              report_json_enclosure(&gap->to, decimals)));
    }
    json_object_set_new(entry->object, "unseen_arcs", gaps);
    entry_integer(entry, "unseen_count", (long)findings->gap_count);
    entry_enclosure(entry, "unseen", NULL, &findings->unseen,
                    decimals_to_show(findings->unseen.lo, digits));
}

static void give_reason(report_entry *entry, char *reason)
{
    entry_string(entry, "reason", reason);
    entry_line(entry, "%s.", reason);
    sl_free(reason);
}

static void describe_rejection(report_entry *entry, const sl_path *path,
                               const sl_findings *findings, long digits)
{
    give_reason(entry, rejection_reason(path, findings));
    if (findings->fault == SL_FAULT_THRESHOLD) {
        entry_integer(entry, "index", (long)findings->first_short);
        entry_enclosure(entry, "shortfall", NULL, &findings->shortfall,
                        decimals_to_show(findings->shortfall.lo, digits));
    }
    if (findings->gap_count > 0)
        describe_gaps(entry, findings, digits);
}

long agents_of_arc(const sl_angle *arc)
{
    if (mpq_sgn(arc->offset) != 0)
        return 0;
    mpq_t agents;
    mpq_init(agents);
    mpq_inv(agents, arc->pis);
    mpq_mul_2exp(agents, agents, 1);
    const bool whole =
        mpz_cmp_ui(mpq_denref(agents), 1) == 0 && mpz_fits_slong_p(mpq_numref(agents));
    const long size = whole ? mpz_get_si(mpq_numref(agents)) : 0;
    mpq_clear(agents);
    return size;
}

static void describe_costs(report_entry *entry, const sl_path *path, const sl_findings *findings,
                           long digits)
{
    static const char *const labels[SL_QUANTITY_COUNT] = {[SL_LENGTH] = "length",
                                                          [SL_WORST] = "worst cost",
                                                          [SL_AVERAGE] = "average cost",
                                                          [SL_PAPER_BOUND] = "paper's bound"};
    for (sl_quantity i = 0; i < sl_path_quantity_count(path); i++)
        entry_enclosure(entry, sl_quantity_name(i), labels[i], &findings->quantity[i], digits);
    const long agents = agents_of_arc(&path->arc);
    if (agents > 0)
        entry_integer(entry, "agents", agents);
    if (agents > 1)
        entry_line(entry, "The upper bounds hold for %ld agents on rotated copies of the path.",
                   agents);
}

/* A path may break the rules of its kind and yet see everything. */
static const char *outcome(const sl_findings *findings)
{
    if (findings->feasible != SL_REFUTED)
        return findings->feasible == SL_PROVED ? "sees all of" : "is not decided on";
    return findings->fault == SL_FAULT_UNSEEN || findings->gap_count > 0
               ? "is infeasible for"
               : "breaks the EPS constraints for";
}

const char *engines_key(sl_engines engines)
{
    static const char *const keys[] = {
        [SL_ENGINES_BOTH] = "both", [SL_ENGINES_ARB] = "arb", [SL_ENGINES_MPFI] = "mpfi"};
    return keys[engines];
}

const char *engines_in_words(sl_engines engines)
{
    static const char *const words[] = {[SL_ENGINES_BOTH] = "Arb and MPFI",
                                        [SL_ENGINES_ARB] = "Arb alone",
                                        [SL_ENGINES_MPFI] = "MPFI alone"};
    return words[engines];
}

static void describe_problem(report_entry *entry, const sl_path *path, const sl_findings *findings,
                             sl_engines engines)
{
    char *arc = sl_angle_text(&path->arc), *theta = sl_angle_text(&path->theta);
    char *subject = path->kind == SL_KIND_EPS
                        ? text_format("EPS path with theta = %s and k = %zu", theta, path->count)
                        : text_format("polyline of %zu points", path->count);
    entry_line(entry, "The %s %s [0, %s] (%s).", subject, outcome(findings), arc,
               engines_in_words(engines));
    entry_string(entry, "kind", sl_kind_name(path->kind));
    entry_string(entry, "arc", arc);
    entry_integer(entry, path->kind == SL_KIND_EPS ? "k" : "points", (long)path->count);
    entry_string(entry, "engine", engines_key(engines));
    sl_free(subject);
    sl_free(arc);
    sl_free(theta);
}

void describe_claim(report_entry *entry, const sl_bound_claim *claim, const char *quantity,
                    sl_verdict verdict)
{
    char *bound = sl_rational_text(claim->bound);
    char *text = text_format("%s %s %s", quantity, sl_relation_symbol(claim->relation), bound);
    if (verdict == SL_PROVED)
        entry_line(entry, "claim %s: proved", text);
    else
        entry_line(entry, "claim %s (line %ld): %s", text, claim->line, sl_verdict_name(verdict));
    if (verdict == SL_REFUTED && json_object_get(entry->object, "reason") == NULL)
        json_object_set_new(entry->object, "reason",
                            json_sprintf("the claim %s on line %ld is false", text, claim->line));
    if (json_object_get(entry->object, "claims") == NULL)
        json_object_set_new(entry->object, "claims", json_array());
    json_array_append_new(json_object_get(entry->object, "claims"),
                          json_pack("{s:s, s:I, s:s}", "claim", text, "line",
                                    (json_int_t)claim->line, "verdict", sl_verdict_name(verdict)));
    sl_free(text);
    sl_free(bound);
}

void describe_path(report_entry *entry, const sl_path *path, const sl_path_result *result,
                   const sl_check_options *options)
{
    const sl_findings *findings = &result->findings;
    describe_problem(entry, path, findings, options->engines);
    if (findings->feasible == SL_REFUTED)
        describe_rejection(entry, path, findings, options->digits);
    if (findings->feasible == SL_PROVED) {
        describe_costs(entry, path, findings, options->digits);
        for (size_t i = 0; i < path->claims.count; i++) {
            const sl_bound_claim *claim = &path->claims.items[i];
            describe_claim(entry, claim, sl_quantity_name((sl_quantity)claim->quantity),
                           result->claim_verdicts[i]);
        }
    }
    if (result->verdict == SL_UNDECIDED)
        give_reason(entry,
                    text_format("the limit of %ld bits of precision did not settle everything; a "
                                "claim that holds with equality may never be decided",
                                result->precision));
}
