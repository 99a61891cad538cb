#include "certify/core/enclosure.h"

void sl_enclosure_init(sl_enclosure *x)
{
    x->known = false;
    mpq_inits(x->lo, x->hi, NULL);
}

void sl_enclosure_clear(sl_enclosure *x)
{
    mpq_clears(x->lo, x->hi, NULL);
}

void sl_enclosure_set(sl_enclosure *x, const sl_enclosure *source)
{
    x->known = source->known;
    mpq_set(x->lo, source->lo);
    mpq_set(x->hi, source->hi);
}

void sl_enclosure_join(sl_enclosure *x, const sl_enclosure *y)
{
    x->known = x->known && y->known;
    if (mpq_cmp(y->lo, x->lo) < 0)
        mpq_set(x->lo, y->lo);
    if (mpq_cmp(y->hi, x->hi) > 0)
        mpq_set(x->hi, y->hi);
}

bool sl_enclosure_overlaps(const sl_enclosure *x, const sl_enclosure *y)
{
    return x->known && y->known && mpq_cmp(x->lo, y->hi) <= 0 && mpq_cmp(y->lo, x->hi) <= 0;
}

bool sl_enclosure_within(const sl_enclosure *x, long digits)
{
    mpq_t width, allowed;
    mpq_inits(width, allowed, NULL);
    mpq_sub(width, x->hi, x->lo);
    mpz_set_ui(mpq_numref(allowed), 1);
    mpz_ui_pow_ui(mpq_denref(allowed), 10, (unsigned long)digits);
    const bool within = x->known && mpq_cmp(width, allowed) <= 0;
    mpq_clears(width, allowed, NULL);
    return within;
}

static sl_verdict verdict_of(bool holds, bool fails)
{
    if (holds)
        return SL_PROVED;
    return fails ? SL_REFUTED : SL_UNDECIDED;
}

sl_verdict sl_enclosure_decide(const sl_enclosure *x, sl_relation relation, const mpq_t bound)
{
    if (!x->known)
        return SL_UNDECIDED;
    const int lo = mpq_cmp(x->lo, bound), hi = mpq_cmp(x->hi, bound);
    switch (relation) {
    case SL_LESS:
        return verdict_of(hi < 0, lo >= 0);
    case SL_LESS_EQUAL:
        return verdict_of(hi <= 0, lo > 0);
    case SL_EQUAL:
        return verdict_of(lo == 0 && hi == 0, lo > 0 || hi < 0);
    case SL_GREATER_EQUAL:
        return verdict_of(lo >= 0, hi < 0);
    case SL_GREATER:
        return verdict_of(lo > 0, hi <= 0);
    }
    return SL_UNDECIDED;
}

const char *sl_relation_symbol(sl_relation relation)
{
    static const char *const symbols[] = {"<", "<=", "=", ">=", ">"};
    return symbols[relation];
}

static void scale_and_round(mpz_t scaled, const mpq_t value, long decimals, sl_rounding rounding)
{
    mpz_ui_pow_ui(scaled, 10, (unsigned long)decimals);
    mpz_mul(scaled, scaled, mpq_numref(value));
    if (rounding == SL_ROUND_UP)
        mpz_cdiv_q(scaled, scaled, mpq_denref(value));
    else
        mpz_fdiv_q(scaled, scaled, mpq_denref(value));
}

char *sl_rounded_text(const mpq_t value, long decimals, sl_rounding rounding)
{
    mpz_t scaled;
    mpz_init(scaled);
    scale_and_round(scaled, value, decimals, rounding);
    char *text = sl_scaled_text(scaled, (size_t)decimals);
    mpz_clear(scaled);
    return text;
}

void sl_enclosure_text(char **lo, char **hi, const sl_enclosure *x, long digits)
{
    mpz_t below, units;
    mpz_inits(below, units, NULL);
    scale_and_round(below, x->lo, digits, SL_ROUND_DOWN);
    scale_and_round(units, x->hi, digits, SL_ROUND_UP);
    mpz_sub(units, units, below);
    const long decimals = digits + (mpz_cmp_ui(units, 2) == 0);
    mpz_clears(below, units, NULL);
    *lo = sl_rounded_text(x->lo, decimals, SL_ROUND_DOWN);
    *hi = sl_rounded_text(x->hi, decimals, SL_ROUND_UP);
}
