#include "src/import/claims.h"

#include <string.h>

#include "certify/core/memory.h"

static bool same_angle(const sl_angle *a, const sl_angle *b)
{
    return mpq_equal(a->offset, b->offset) && mpq_equal(a->pis, b->pis);
}

static bool same_path(const sl_path *a, const sl_path *b)
{
    bool same = a->kind == b->kind && a->count == b->count && same_angle(&a->arc, &b->arc) &&
                same_angle(&a->theta, &b->theta) && a->numbers.count == b->numbers.count;
    for (size_t i = 0; same && i < a->numbers.count; i++)
        same = strcmp(sl_numbers_text(&a->numbers, i), sl_numbers_text(&b->numbers, i)) == 0;
    return same;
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

static bool take_claims(sl_certificate *certificate, sl_path *written)
{
    sl_path_result *result = &certificate->path_result;
    const sl_bound_claims claims = written->claims;
    written->claims = certificate->path.claims;
    certificate->path.claims = claims;
    sl_free(result->claim_verdicts);
    result->claim_verdicts = sl_allocate(claims.count, sizeof *result->claim_verdicts);
    bool proved = true;
    for (size_t i = 0; i < claims.count; i++) {
        const sl_bound_claim *claim = &claims.items[i];
        result->claim_verdicts[i] = sl_enclosure_decide(&result->findings.quantity[claim->quantity],
                                                        claim->relation, claim->bound);
        proved = proved && result->claim_verdicts[i] == SL_PROVED;
    }
    return proved;
}

bool claim_proved_costs(path_draft *draft, sl_certificate *certificate, long decimals,
                        sl_error *error)
{
    for (sl_quantity quantity = SL_WORST; quantity <= SL_AVERAGE; quantity++)
        claim_cost(draft, quantity, &certificate->path_result.findings.quantity[quantity],
                   decimals);
    sl_certificate written;
    sl_certificate_init(&written);
    const bool ok =
        sl_certificate_parse(&written, draft->text.data, draft->text.size, error) &&
        ((certificate->verdict == SL_PROVED && same_path(&written.path, &certificate->path) &&
          take_claims(certificate, &written.path)) ||
         sl_fail(error, 0, "the certificate's text is not what was proved. This is a bug"));
    sl_certificate_clear(&written);
    return ok;
}
