/* The tree of unseen arcs, when it is large. The Arb engine, which has no such tree, must agree. */
#include <math.h>

#include "certify/core/memory.h"
#include "src/cli/text.h"
#include "tests/support/tap.h"

enum { POINTS = 1009 }; /* a prime, so that any stride visits each place once */

/* Each point sees 1.5 times its share of the circle, so only its neighbours' arcs meet its own. */
static sl_verdict verdict_of(long stride, long count)
{
    const double radius = 1 / cos(1.5 * M_PI / POINTS);
    text_buffer text = {0};
    text_appendf(&text, "shoreline-certificate 1\nkind polyline\narc 2*pi\npoints %ld\n", count);
    for (long i = 0; i < count; i++) {
        const double angle = 2 * M_PI * (double)(i * stride % POINTS) / POINTS;
        text_appendf(&text, "%.12f %.12f\n", radius * cos(angle), radius * sin(angle));
    }
    text_appendf(&text, "end\n");
    sl_certificate certificate;
    const bool agree = certify_text(&certificate, text.data, 15, SL_ENGINES_BOTH);
    const sl_verdict verdict = agree ? certificate.verdict : SL_UNDECIDED;
    sl_certificate_clear(&certificate);
    sl_free(text.data);
    return verdict;
}

int main(void)
{
    const long strides[] = {2, POINTS - 3, 32, 385, 2 + test_random_below(POINTS - 2)};
    for (size_t i = 0; i < sizeof strides / sizeof *strides; i++) {
        tap_check(verdict_of(strides[i], POINTS) == SL_PROVED,
                  "in strides of %ld, the engines agree on the costs", strides[i]);
        tap_check(verdict_of(strides[i], POINTS - 1) == SL_REFUTED,
                  "and on the gap that the last point closes");
    }
    return tap_done();
}
