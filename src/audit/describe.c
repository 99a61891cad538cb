/* Why a claim has its verdict. */
#include "src/audit/describe.h"

#include "certify/claims/enclosures/evaluate.h"
#include "certify/core/memory.h"
#include "src/audit/print.h"
#include "src/prover/sample.h"

static const char *flaw_of(sl_op operation)
{
    switch (operation) {
    case SL_DIV:
        return "a pole or a division by zero";
    case SL_ROOT:
        return "a root of a negative number";
    case SL_LOG:
        return "a log, atanh or real power outside its domain";
    case SL_ASIN:
        return "an asin or acos outside [-1, 1]";
    case SL_MINIMUM:
    case SL_ARGMIN:
        return "a minimum over a reversed range";
    case SL_ZERO_OF:
        return "a root over a reversed range, or of a function with no zero or with several";
    case SL_INFIMUM:
        return "an infimum or supremum over no points, or of what is unbounded or undefined";
    case SL_IMPROPER:
        return "an integral that does not converge absolutely, or has a pole inside its range";
    case SL_IF:
        return "a jump under a minimum or a root, or an unbounded one under an integral";
    case SL_QUANTITY:
        return "a certificate that gives no value";
    default:
        return "an expression past the prover's limits";
    }
}

static char *unproved_certificate(const sl_claim_file *file, size_t source)
{
    char *name = sl_certificate_name(file, source);
    char *text =
        text_format("the certificate %s is %s, and supports no claim", name,
                    sl_verdict_name(file->theory.sources.items[source].certificate->verdict));
    sl_free(name);
    return text;
}

static char *reason_text(const sl_claim_file *file, const sl_item *claim, const sl_outcome *outcome)
{
    const char *effort =
        outcome->out_of_time ? "in the time allowed" : "within the prover's limits";
    const int i = outcome->culprit;
    switch (outcome->reason) {
    case SL_BECAUSE_FALSE:
        if (outcome->ruling->claim->is_logical)
            return text_format("the assertion is false");
        if (outcome->ruling->assertion.comparisons[i].last_place != NULL)
            return text_format("the digits are neither a rounding nor a truncation");
        return outcome->ruling->assertion.count > 1 ? text_format("comparison %d is false", i + 1)
                                                    : text_format("the comparison is false");
    case SL_BECAUSE_UNDEFINED:
        return text_format("undefined: %s", flaw_of(outcome->operation));
    case SL_BECAUSE_RANGE:
        return text_format(
            "the ends of the range of %s were not shown to be defined, continuous and in order %s",
            claim->variables[i], effort);
    case SL_BECAUSE_DEFINEDNESS:
        return text_format("not shown to be defined %s: there may be %s", effort,
                           flaw_of(outcome->operation));
    case SL_BECAUSE_STEP:
        return text_format("its step %s is not proved", file->items[claim->steps[i]].name);
    case SL_BECAUSE_GAP:
        return text_format("its steps were not shown to imply it");
    case SL_BECAUSE_CERTIFICATE:
        return unproved_certificate(file, (size_t)i);
    default:
        return text_format("neither proved nor refuted %s", effort);
    }
}

/* Returns "x = 1, y = pi/2". */
static char *describe_point(report_entry *entry, const char *key, const sl_claim_file *file,
                            const sl_item *claim, const sl_tuple *point)
{
    text_buffer line = {0};
    json_t *object = json_object();
    for (int i = 0; i < point->count; i++) {
        char *value = constant_text(point->at[i], file);
        json_object_set_new(object, claim->variables[i], report_json_string(value));
        text_appendf(&line, "%s%s = %s", i > 0 ? ", " : "", claim->variables[i], value);
        sl_free(value);
    }
    json_object_set_new(entry->object, key, object);
    return line.data;
}

static void describe_witness(report_entry *entry, text_buffer *summary, const sl_claim_file *file,
                             const sl_item *claim, const sl_outcome *outcome)
{
    char *first = describe_point(entry, "witness", file, claim, &outcome->witnesses[0]), *phrase;
    if (outcome->witness_count == 2) {
        char *second = describe_point(entry, "second_witness", file, claim, &outcome->witnesses[1]);
        phrase = text_format("a divisor changes sign between %s and %s", first, second);
        sl_free(second);
    } else {
        phrase = text_format("at %s", first);
    }
    entry_line(entry, "%-13s %s", "witness", phrase);
    summarise(summary, "%s", phrase);
    sl_free(first);
    sl_free(phrase);
}

/* The variables must have their ranges assigned. */
static void enclose_range(sl_enclosure *x, const sl_range *range, slong prec)
{
    arb_t ball;
    sl_enclosure high;
    arb_init(ball);
    sl_enclosure_init(&high);
    sl_evaluate(ball, range->end[SL_LOW], prec);
    sl_enclosure_set_ball(x, ball);
    sl_evaluate(ball, range->end[SL_HIGH], prec);
    sl_enclosure_set_ball(&high, ball);
    sl_enclosure_join(x, &high);
    sl_enclosure_clear(&high);
    arb_clear(ball);
}

static void describe_region(report_entry *entry, const sl_item *claim, const sl_ranges *region)
{
    enum { DIGITS = 12, PREC = 128 };
    report_entry ranges;
    entry_init(&ranges);
    sl_enclosure x;
    sl_enclosure_init(&x);
    sl_assign_ranges(region, PREC);
    for (int i = 0; i < region->count; i++) {
        enclose_range(&x, &region->range[i], PREC);
        char *label = text_format("%-13s %s", "resisted", claim->variables[i]);
        entry_enclosure(&ranges, claim->variables[i], label, &x, DIGITS);
        sl_free(label);
    }
    json_object_set(entry->object, "region", ranges.object);
    if (ranges.lines.size > 0)
        text_append(&entry->lines, ranges.lines.data, ranges.lines.size);
    entry_clear(&ranges);
    sl_enclosure_clear(&x);
}

/* What a certificate is about, so that a claim cannot quietly mean something else. */
static char *scope_of(const sl_certificate *certificate)
{
    const sl_problem *problem = &certificate->optimum.problem;
    const bool is_path = certificate->kind != SL_KIND_OPTIMUM;
    char *arc = sl_angle_text(is_path ? &certificate->path.arc : &problem->arc), *scope;
    char *lambda = sl_rational_text(problem->lambda), *epsilon = sl_rational_text(problem->epsilon);
    if (is_path)
        scope = text_format(
            "one %s, arc %s, %s %zu", certificate->kind == SL_KIND_EPS ? "EPS path" : "polyline",
            arc, certificate->kind == SL_KIND_EPS ? "k" : "points", certificate->path.count);
    else if (problem->kind == SL_PROBLEM_NLP)
        scope = text_format("minimum of the NLP, arc %s, lambda %s, k %zu, epsilon %s", arc, lambda,
                            problem->k, epsilon);
    else
        scope = text_format("minimum over all curves, arc %s, lambda %s", arc, lambda);
    sl_free(arc);
    sl_free(lambda);
    sl_free(epsilon);
    return scope;
}

static void describe_sources(report_entry *entry, const sl_claim_file *file,
                             const sl_outcome *outcome)
{
    json_t *list = json_array();
    for (size_t i = 0; i < file->theory.sources.count; i++) {
        if (!outcome->certificates.is_used[i])
            continue;
        char *name = sl_certificate_name(file, i);
        char *scope = scope_of(file->theory.sources.items[i].certificate);
        json_array_append_new(
            list, json_pack("{s:o, s:s}", "file", report_json_string(name), "scope", scope));
        entry_line(entry, "%-13s %s: %s", "certificate", name, scope);
        sl_free(name);
        sl_free(scope);
    }
    if (json_array_size(list) > 0)
        json_object_set(entry->object, "certificates", list);
    json_decref(list);
}

void describe_engine(report_entry *entry, const sl_case *ruling)
{
    entry_string(entry, "engine", ruling->confirmed ? "both" : "arb");
}

void describe_outcome(report_entry *entry, text_buffer *summary, const sl_claim_file *file,
                      const sl_item *claim, const sl_outcome *outcome)
{
    describe_engine(entry, outcome->ruling);
    describe_sources(entry, file, outcome);
    if (outcome->ruling->verdict == SL_PROVED)
        return;
    char *reason = reason_text(file, claim, outcome);
    entry_string(entry, "reason", reason);
    entry_line(entry, "%s", reason);
    if (outcome->reason != SL_BECAUSE_FALSE)
        summarise(summary, "%s", reason);
    sl_free(reason);
    if (outcome->ruling->verdict == SL_REFUTED && outcome->ruling->assertion.ranges.count > 0)
        describe_witness(entry, summary, file, claim, outcome);
    if (outcome->ruling->verdict == SL_UNDECIDED && outcome->region.count > 0)
        describe_region(entry, claim, &outcome->region);
}
