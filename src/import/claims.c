#include "src/import/claims.h"

#include <stdint.h>
#include <string.h>

#include "certify/core/memory.h"

static bool same_angle(const sl_angle *a, const sl_angle *b)
{
    return mpq_equal(a->offset, b->offset) && mpq_equal(a->pis, b->pis);
}

/* FNV-1a. It stands in for a second copy of the numbers, to catch a fault in writing them out. */
static uint64_t fingerprint(const sl_numbers *numbers)
{
    uint64_t hash = UINT64_C(14695981039346656037);
    for (size_t i = 0; i < numbers->count; i++) {
        const char *text = sl_numbers_text(numbers, i);
        for (size_t j = 0, size = strlen(text) + 1; j < size; j++)
            hash = (hash ^ (unsigned char)text[j]) * UINT64_C(1099511628211);
    }
    return hash;
}

static bool same_setting(const sl_path *a, const sl_path *b)
{
    return a->kind == b->kind && a->count == b->count && same_angle(&a->arc, &b->arc) &&
           same_angle(&a->theta, &b->theta);
}

/* Strictly above the enclosure: a claim that is tight might not be decided on a replay. */
static void claim_cost(path_draft *draft, sl_quantity quantity, const sl_enclosure *cost,
                       long decimals)
{
    mpq_t above;
    mpq_init(above);
    mpz_set_ui(mpq_numref(above), 1);
    mpz_ui_pow_ui(mpq_denref(above), 10, (unsigned long)decimals);
    mpq_add(above, above, cost->hi);
    char *bound = sl_rounded_text(above, decimals, SL_ROUND_DOWN);
    draft_claim(draft, quantity, bound);
    sl_free(bound);
    mpq_clear(above);
}

static bool decide_claims(sl_path_result *result, const sl_bound_claims *claims)
{
    sl_free(result->claim_verdicts);
    result->claim_verdicts = sl_allocate(claims->count, sizeof *result->claim_verdicts);
    bool proved = true;
    for (size_t i = 0; i < claims->count; i++) {
        const sl_bound_claim *claim = &claims->items[i];
        result->claim_verdicts[i] = sl_enclosure_decide(&result->findings.quantity[claim->quantity],
                                                        claim->relation, claim->bound);
        proved = proved && result->claim_verdicts[i] == SL_PROVED;
    }
    return proved;
}

bool claim_proved_costs(path_draft *draft, sl_certificate *certificate, long decimals,
                        sl_error *error)
{
    sl_path_result *result = &certificate->path_result;
    for (sl_quantity quantity = SL_WORST; quantity <= SL_AVERAGE; quantity++)
        claim_cost(draft, quantity, &result->findings.quantity[quantity], decimals);
    const uint64_t proved_numbers = fingerprint(&certificate->path.numbers);
    sl_numbers_clear(&certificate->path.numbers);
    certificate->path.numbers = (sl_numbers){0};

    sl_certificate written;
    sl_certificate_init(&written);
    bool ok = sl_certificate_parse(&written, draft->text.data, draft->text.size, error);
    if (ok &&
        !(certificate->verdict == SL_PROVED && same_setting(&written.path, &certificate->path) &&
          fingerprint(&written.path.numbers) == proved_numbers &&
          decide_claims(result, &written.path.claims)))
        ok = sl_fail(error, 0, "the certificate's text is not what was proved. This is a bug");
    const sl_path checked = certificate->path;
    certificate->path = written.path;
    written.path = checked;
    sl_certificate_clear(&written);
    return ok;
}
