/* The right values: what the two sides of a comparison come to. */
#include "src/audit/describe.h"

#include "certify/core/memory.h"
#include "src/audit/print.h"
#include "src/prover/parts.h"

enum { TABLE_DECIMALS = 10, MOST_DIGITS = 2500, ATTEMPTS = 2 };

static const char *const reading_names[] = {"rounding or truncation", "rounding", "truncation",
                                            "rounding and truncation"};

/* How many decimals show a unit of this size. */
static long decimals_of(const mpq_t unit)
{
    const long places =
        (long)mpz_sizeinbase(mpq_denref(unit), 2) - (long)mpz_sizeinbase(mpq_numref(unit), 2);
    return mpq_sgn(unit) == 0 || places < 0 ? 0
                                            : FLINT_MIN((places + 1) * 1000 / 3321, MOST_DIGITS);
}

/* The decimals that tell the two sides apart, or that go beyond those printed. */
static long decimals_needed(const sl_outcome *outcome, const sl_comparison *c, bool differ)
{
    sl_enclosure gap;
    sl_enclosure_init(&gap);
    long decimals = 0;
    if (c->last_place != NULL) {
        fmpq_get_mpq(gap.lo, c->last_place->offset);
        decimals = decimals_of(gap.lo) + 3;
    }
    for (long digits = 20; differ && digits <= MOST_DIGITS && decimals == 0; digits *= 5) {
        sl_enclose(&gap, outcome, sl_sub(c->left, c->right), digits, 1);
        if (gap.known && mpq_sgn(gap.lo) * mpq_sgn(gap.hi) > 0)
            decimals = decimals_of(gap.lo) + 3;
        /* More digits would not find the value of a binder, and could cost the verdict its time. */
        if (!gap.known && ((c->left->ops | c->right->ops) & SL_BINDERS) != 0)
            break;
    }
    sl_enclosure_clear(&gap);
    return decimals;
}

static void describe_side(report_entry *side, text_buffer *summary, const char *key,
                          const sl_outcome *outcome, sl_expr e, long digits, long needed)
{
    sl_enclosure x;
    sl_enclosure_init(&x);
    sl_enclose(&x, outcome, e, FLINT_MAX(digits, needed), ATTEMPTS);
    entry_enclosure(side, key, summary != NULL ? key : NULL, &x, FLINT_MAX(digits, needed));
    if (summary != NULL && x.known) {
        char *text = nearest_text(&x, FLINT_MAX(TABLE_DECIMALS, needed));
        text_appendf(summary, "%s", text);
        sl_free(text);
    }
    sl_enclosure_clear(&x);
}

/* Only JSON has a side that is written out in the claim, or is proved equal to the other. */
static void describe_sides(report_entry *sides, text_buffer *summary, const sl_comparison *c,
                           const sl_comparison *written, const sl_outcome *outcome, long digits)
{
    const sl_verdict verdict = outcome->ruling->verdict;
    const bool is_equal = verdict == SL_PROVED && c->relation == SL_EQUAL;
    const bool may_tie = c->relation == SL_LESS || c->relation == SL_GREATER;
    const bool is_costly =
        ((c->left->ops | c->right->ops) & (SL_BINDERS | SL_BIT(SL_QUANTITY))) != 0;
    const long needed =
        decimals_needed(outcome, c, verdict == SL_REFUTED && !(may_tie && is_costly));
    const bool show_left = !sl_is_rational(written->left);
    const bool show_right = !sl_is_rational(written->right) && !is_equal;
    text_buffer phrase = {0};
    describe_side(sides, show_left ? &phrase : NULL, "left", outcome, c->left, digits, needed);
    text_appendf(&phrase, "%s", show_left && show_right ? " against " : "");
    describe_side(sides, show_right ? &phrase : NULL, "right", outcome, c->right, digits, needed);
    if (phrase.size > 0)
        summarise(summary, "%s", phrase.data);
    sl_free(phrase.data);
}

static void describe_comparison(report_entry *entry, text_buffer *summary,
                                const sl_outcome *outcome, int i, long digits)
{
    sl_comparison c = outcome->ruling->assertion.comparisons[i];
    report_entry sides;
    entry_init(&sides);
    if (outcome->ruling->verdict == SL_REFUTED) {
        const sl_tuple *witness = outcome->witnesses;
        c.left = sl_substitute_all(c.left, witness->at, witness->count);
        c.right = sl_substitute_all(c.right, witness->at, witness->count);
    }
    if (outcome->ruling->verdict == SL_REFUTED || outcome->ruling->assertion.ranges.count == 0)
        describe_sides(&sides, summary, &c, &outcome->ruling->assertion.comparisons[i], outcome,
                       digits);
    if (outcome->ruling->verdict == SL_PROVED && c.last_place != NULL) {
        entry_string(&sides, "match", reading_names[outcome->readings[i]]);
        entry_line(&sides, "the digits are a correct %s", reading_names[outcome->readings[i]]);
        text_appendf(summary, " (%s)", reading_names[outcome->readings[i]]);
    }
    if (json_object_size(sides.object) > 0) {
        entry_integer(&sides, "comparison", i + 1);
        if (json_object_get(entry->object, "values") == NULL)
            json_object_set_new(entry->object, "values", json_array());
        json_array_append(json_object_get(entry->object, "values"), sides.object);
    }
    if (sides.lines.size > 0)
        text_append(&entry->lines, sides.lines.data, sides.lines.size);
    entry_clear(&sides);
}

void describe_values(report_entry *entry, text_buffer *summary, const sl_outcome *outcome,
                     long digits)
{
    for (int i = 0; i < outcome->ruling->assertion.count && !outcome->ruling->claim->is_logical;
         i++)
        if (outcome->ruling->verdict == SL_PROVED ||
            (outcome->reason == SL_BECAUSE_FALSE && outcome->culprit == i))
            describe_comparison(entry, summary, outcome, i, digits);
}
