/* The certificate reader. A small path goes on to both engines, which must not disagree. */
#include <stdlib.h>

#include "certify/certificate.h"
#include "fuzz/target.h"

static bool is_short(const mpq_t x)
{
    return mpz_size(mpq_numref(x)) + mpz_size(mpq_denref(x)) <= 8;
}

static bool is_small(const sl_path *path)
{
    return path->count <= 30 && path->numbers.most_digits <= 150 && is_short(path->arc.offset) &&
           is_short(path->arc.pis) && is_short(path->theta.offset) && is_short(path->theta.pis);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    sl_certificate certificate;
    sl_certificate_init(&certificate);
    sl_error error;
    if (sl_certificate_parse(&certificate, (const char *)data, size, &error) &&
        certificate.kind != SL_KIND_OPTIMUM && is_small(&certificate.path)) {
        /* Only a claim may stay undecided. */
        if (!sl_certificate_check(&certificate, &(sl_check_options){.digits = 12}, &error) ||
            (certificate.verdict == SL_UNDECIDED && certificate.path.claims.count == 0))
            abort();
    }
    sl_certificate_clear(&certificate);
    return 0;
}
