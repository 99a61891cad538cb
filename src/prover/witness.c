#include "src/prover/witness.h"

#include "certify/claims/enclosures/evaluate.h"
#include "src/prover/derived.h"
#include "src/prover/parts.h"
#include "src/prover/probe.h"
#include "src/prover/sample.h"

typedef struct {
    const sl_prover *effort;
    sl_condition failure;
    const sl_ranges *ranges;
} hunt;

static bool is_witness(sl_witness *witness, const hunt *h, const sl_tuple *point)
{
    sl_prover prover = sl_prover_at_level(h->effort->pool, h->effort->kernel, h->effort->level);
    sl_domain constants = sl_no_variables(prover.kernel);
    if (!sl_locate(&witness->at, &prover, point, h->ranges, constants))
        return false;
    sl_expr value = sl_substitute_all(h->failure.f, point->at, point->count);
    witness->value = sl_prove(&prover, (sl_condition){value, h->failure.signs}, constants);
    return witness->value != NULL;
}

/* x to so many decimals, or x itself if it is simpler. */
static sl_expr rounded(sl_expr x, ulong decimals, slong prec)
{
    if (x->op == SL_NUMBER && fmpq_height_bits(x->offset) + fmpq_height_bits(x->pis) <= 8)
        return x;
    arb_t value;
    fmpq_t decimal;
    arb_init(value);
    fmpq_init(decimal);
    sl_evaluate(value, x, prec);
    fmpz_set_ui(fmpq_denref(decimal), 10);
    fmpz_pow_ui(fmpq_denref(decimal), fmpq_denref(decimal), decimals);
    arb_mul_fmpz(value, value, fmpq_denref(decimal), prec);
    if (arb_is_finite(value) && arf_cmpabs_2exp_si(arb_midref(value), prec) < 0) {
        arf_get_fmpz(fmpq_numref(decimal), arb_midref(value), ARF_RND_NEAR);
        fmpq_canonicalise(decimal);
        x = sl_rational(x->pool, decimal);
    }
    arb_clear(value);
    fmpq_clear(decimal);
    return x;
}

/* A quick test first, since most tries fail. */
static bool is_clear_witness(sl_witness *witness, const hunt *h, const sl_tuple *point)
{
    static const sl_signs signs[] = {SL_NEGATIVE, SL_ZERO, SL_POSITIVE, SL_NO_SIGN};
    return (signs[1 + sl_sign_at(h->effort, h->failure.f, point)] & h->failure.signs) != 0 &&
           is_witness(witness, h, point);
}

static bool find_corner(sl_witness *witness, const hunt *h)
{
    for (uint64_t corner = 0; corner < SL_BIT(h->ranges->count); corner++) {
        const sl_tuple point = sl_corner(h->effort->pool, h->ranges, corner);
        if (is_clear_witness(witness, h, &point))
            return true;
    }
    return false;
}

bool sl_find_witness(sl_witness *witness, const sl_prover *prover, sl_condition failure,
                     sl_domain domain)
{
    const hunt h = {prover, failure, sl_ranges_of(domain)};
    if (find_corner(witness, &h))
        return true;
    sl_tuple point = prover->suspect;
    for (ulong decimals = 0; decimals <= 100 && point.count > 0; decimals += 1 + decimals / 8) {
        for (int i = 0; i < point.count; i++)
            point.at[i] = rounded(prover->suspect.at[i], decimals, 4 * prover->prec);
        if (is_clear_witness(witness, &h, &point))
            return true;
    }
    return is_witness(witness, &h, &prover->suspect);
}

int sl_find_zero(sl_witness witnesses[2], const sl_prover *prover, sl_expr divisor,
                 sl_domain domain)
{
    const sl_condition zero = {divisor, SL_ZERO};
    if (sl_find_witness(witnesses, prover, zero, domain))
        return 1;
    sl_prover search = sl_prover_at_level(prover->pool, prover->kernel, prover->level);
    if (sl_prove_sign(&search, sl_abs(divisor), true, domain).has_suspect &&
        sl_find_witness(witnesses, &search, zero, domain))
        return 1;

    /* The sample has the sign that was tried, and the suspect the other. */
    search.suspect = sl_sample(sl_ranges_of(domain), 0);
    const bool rises = sl_orientation(prover, divisor, domain) > 0;
    return sl_find_witness(&witnesses[0], rises ? &search : prover,
                           (sl_condition){divisor, SL_POSITIVE}, domain) &&
                   sl_find_witness(&witnesses[1], rises ? prover : &search,
                                   (sl_condition){divisor, SL_NEGATIVE}, domain)
               ? 2
               : 0;
}
