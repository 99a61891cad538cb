/* A damaged certificate is refused, proves nothing, or gives enclosures that are still true. */
#include <string.h>

#include "certify/core/memory.h"
#include "tests/optimum/problems.h"

typedef struct {
    int refused, empty, wider, unharmed, false_enclosures;
} tally;

static bool meets(const sl_enclosure *x, const sl_enclosure *truth)
{
    return !x->known || sl_enclosure_overlaps(x, truth);
}

static void judge(tally *counts, const char *text, const optimum_proof *truth)
{
    const sl_check_options options = {0};
    sl_certificate mutant;
    sl_error error;
    sl_certificate_init(&mutant);
    const sl_enclosure *quantity = mutant.optimum_result.quantity;
    if (!sl_certificate_parse(&mutant, text, strlen(text), &error) ||
        !sl_certificate_check(&mutant, &options, &error))
        counts->refused++;
    else if (mutant.verdict == SL_PROVED)
        counts->unharmed++;
    else if (quantity[SL_OPTIMUM_VALUE].known)
        counts->wider++;
    else
        counts->empty++;
    for (sl_optimum_key key = 0; key < SL_OPTIMUM_QUANTITY_COUNT; key++) {
        if (!meets(&quantity[key], found(truth, key))) {
            tap_note("a false %s", sl_optimum_key_name(key));
            counts->false_enclosures++;
        }
    }
    sl_certificate_clear(&mutant);
}

/* Moves the number on a line by a random amount of any size. */
static void append_nudged(text_buffer *out, const char *line, size_t length)
{
    const size_t keyword = strncmp(line, "width ", 6) == 0 ? 6 : 0;
    char *number = sl_copy_text(line + keyword, length - keyword - 1);
    mpq_t value, nudge;
    sl_error error;
    mpq_inits(value, nudge, NULL);
    mpq_set_si(nudge, test_random_below(2) ? 1 : -1, 1);
    mpq_div_2exp(nudge, nudge, (mp_bitcnt_t)test_random_below(36));
    if (sl_rational_parse(value, number, &error))
        mpq_add(value, value, nudge);
    char *text = sl_rational_text(value);
    text_appendf(out, "%.*s%s\n", (int)keyword, line, text);
    sl_free(text);
    sl_free(number);
    mpq_clears(value, nudge, NULL);
}

static void append_damaged(text_buffer *out, const char *line, size_t length)
{
    const size_t start = out->size;
    switch (test_random_below(8)) {
    case 0:
        break;
    case 1:
        text_appendf(out, "%.*s%.*s", (int)length, line, (int)length, line);
        break;
    case 2:
        text_appendf(out, "-%.*s", (int)length, line);
        break;
    case 3:
        text_append(out, line, length);
        out->data[start + (size_t)test_random_below((long)length - 1)] =
            (char)('0' + test_random_below(10));
        break;
    default:
        append_nudged(out, line, length);
    }
}

/* Damages about two lines after the settings. */
static char *mutate(const optimum_proof *proof)
{
    const char *body = proof->text.data + proof->settings_size;
    long lines = 0;
    for (const char *p = body; *p != '\0'; p++)
        lines += *p == '\n';
    text_buffer out = {0};
    text_append(&out, proof->text.data, proof->settings_size);
    const long chosen = test_random_below(lines);
    for (long i = 0; i < lines; i++) {
        const size_t length = strcspn(body, "\n") + 1;
        if (i == chosen || test_random_below(body[0] == 'w' ? 20 : 2 * lines) == 0)
            append_damaged(&out, body, length);
        else
            text_append(&out, body, length);
        body += length;
    }
    return out.data;
}

static void report_tally(const tally *counts, bool is_varied, const char *what, const char *arc,
                         const char *lambda, size_t k)
{
    tap_check(counts->false_enclosures == 0 && is_varied,
              "%s, arc %s, lambda %s, k %zu: %d refused, %d empty, %d wider, %d unharmed", what,
              arc, lambda, k, counts->refused, counts->empty, counts->wider, counts->unharmed);
}

/* Any rising nodes will do, so small damage to those of the NLP is mostly harmless. */
static void test_damage(const char *arc, const char *lambda, size_t k)
{
    optimum_proof original, truth;
    tally counts = {0};
    bool ok = prove(&original, arc, lambda, k, 6);
    ok = prove(&truth, arc, lambda, k, 25) && ok;
    for (int i = 0; ok && i < 150; i++) {
        char *text = mutate(&original);
        judge(&counts, text, &truth);
        sl_free(text);
    }
    report_tally(&counts, counts.refused > 0 && (k > 0 ? counts.unharmed : counts.wider) > 0,
                 "damage", arc, lambda, k);
    optimum_proof_clear(&original);
    optimum_proof_clear(&truth);
}

/* Keeps a random share of the nodes. */
static char *thin_out(const optimum_proof *proof)
{
    const sl_numbers *nodes = &proof->certificate.optimum.numbers;
    const long share = test_random_below(100);
    text_buffer kept = {0};
    size_t count = 0;
    text_appendf(&kept, "\n");
    for (size_t i = 0; i < nodes->count; i++) {
        if (test_random_below(100) < share) {
            text_appendf(&kept, "%s\n", sl_numbers_text(nodes, i));
            count++;
        }
    }
    char *text = text_format("%.*snodes %zu%send\n", (int)proof->settings_size, proof->text.data,
                             count, kept.data);
    sl_free(kept.data);
    return text;
}

static void test_thinning(const char *arc, const char *lambda, size_t k)
{
    optimum_proof truth;
    tally counts = {0};
    const bool ok = prove(&truth, arc, lambda, k, 10);
    for (int i = 0; ok && i < 60; i++) {
        char *text = thin_out(&truth);
        judge(&counts, text, &truth);
        sl_free(text);
    }
    report_tally(&counts, counts.wider > 0 && counts.refused == 0, "thinning", arc, lambda, k);
    optimum_proof_clear(&truth);
}

/* The pieces or nodes of one problem, under the settings of another. They are smooth and nearly
 * right, so only the residual and the imbalance can tell. */
static void test_transplants(size_t k)
{
    static const char *const rows[][2] = {{"2*pi", "0"}, {"6.283", "0"},   {"2*pi", "1e-4"},
                                          {"6", "0"},    {"2*pi", "0.1"},  {"2.2", "0"},
                                          {"2.39", "0"}, {"2.39", "0.01"}, {"2.3", "0.9"},
                                          {"3", "0.9"},  {"3", "0.9001"}};
    enum { COUNT = sizeof rows / sizeof *rows };
    optimum_proof proofs[COUNT];
    tally counts = {0};
    bool ok = true;
    for (size_t i = 0; i < COUNT; i++)
        ok = prove(&proofs[i], rows[i][0], rows[i][1], k, 10) && ok;
    for (size_t i = 0; ok && i < COUNT; i++) {
        for (size_t j = 0; j < COUNT; j++) {
            char *text = text_format("%.*s%s", (int)proofs[i].settings_size, proofs[i].text.data,
                                     proofs[j].text.data + proofs[j].settings_size);
            judge(&counts, text, &proofs[i]);
            sl_free(text);
        }
    }
    report_tally(&counts, counts.unharmed >= COUNT && counts.wider > COUNT, "transplants",
                 "various", "various", k);
    for (size_t i = 0; i < COUNT; i++)
        optimum_proof_clear(&proofs[i]);
}

int main(void)
{
    test_damage("2*pi", "0", 0);
    test_damage("2.2", "0", 0);
    test_damage("4", "1/2", 0);
    test_damage("2*pi", "0.99", 0);
    test_damage("2.5", "1e-20", 0);
    test_damage("2*pi", "1/2", 12);
    test_thinning("2*pi", "0", 30);
    test_thinning("2*pi", "1", 30);
    test_thinning("2.39", "0", 30);
    test_thinning("2.12", "1", 30);
    test_transplants(0);
    test_transplants(20);
    return tap_done();
}
