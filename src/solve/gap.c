#include "src/solve/gap.h"

/* from + share*(to - from) */
static void blend(mpq_t result, const mpq_t from, const mpq_t to, const mpq_t share)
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

void enclose_difference(sl_enclosure *difference, const sl_enclosure *x, const sl_enclosure *y)
{
    difference->known = x->known && y->known;
    mpq_sub(difference->lo, x->lo, y->hi);
    mpq_sub(difference->hi, x->hi, y->lo);
}
