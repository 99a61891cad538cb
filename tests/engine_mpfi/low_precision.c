/* With few bits every rounding error and every fallback matters. Whatever the engine says then must
 * agree with what both engines prove with many. */
#include <math.h>

#include "certify/core/memory.h"
#include "certify/engine_mpfi/engine.h"
#include "src/cli/text.h"
#include "tests/support/tap.h"

enum { PATHS = 300, MOST_BITS = 70 };

static double random_margin(void)
{
    return pow(10, test_random_between(-14, test_random_below(4) == 0 ? 3 : 0));
}

static void write_eps(text_buffer *text, long twelfths)
{
    const double arc = M_PI * (double)twelfths / 12;
    const double theta = (double)test_random_below(3) * fmin(arc / 2, 1.5) / 3;
    const long k = test_random_below(20) == 0 ? 70 : 3 + test_random_below(5);
    const double threshold = tan((arc - 2 * theta) / (double)k / 2);
    text_appendf(text, "kind eps\narc %ld*pi/12\ntheta %.17g\nt %ld\n", twelfths, theta, k);
    for (long j = 0; j < k; j++)
        text_appendf(text, "%.17g\n",
                     threshold + (test_random_below(8 * k) == 0 ? -1 : 1) * random_margin());
}

/* A coarse grid makes ties and tangents common, and a nudge makes near ties. */
static void write_polyline(text_buffer *text, long twelfths)
{
    const long count = 4 + test_random_below(12);
    text_appendf(text, "kind polyline\narc %ld*pi/12\npoints %ld\n", twelfths, count);
    for (long i = 0; i < 2 * count; i++) {
        const double nudge = test_random_below(6) == 0 ? random_margin() : 0;
        text_appendf(text, "%.17g%c", (double)(test_random_below(5) - 2) + nudge, " \n"[i % 2]);
    }
}

static bool is_consistent(const sl_findings *rough, const sl_findings *fine)
{
    if (rough->feasible == SL_UNDECIDED)
        return true;
    for (size_t i = 0; i < SL_QUANTITY_COUNT; i++)
        if (rough->quantity[i].known &&
            !sl_enclosure_overlaps(&rough->quantity[i], &fine->quantity[i]))
            return false;
    if (rough->unseen.known && fine->unseen.known &&
        !sl_enclosure_overlaps(&rough->unseen, &fine->unseen))
        return false;
    return rough->feasible == fine->feasible && rough->fault == fine->fault &&
           rough->first_short == fine->first_short;
}

static void check_kind(const char *kind, void (*write)(text_buffer *, long))
{
    long failures = 0, verdicts[3] = {0};
    for (int i = 0; i < PATHS; i++) {
        text_buffer text = {0};
        text_appendf(&text, "shoreline-certificate 1\n");
        write(&text, test_random_below(2) == 0 ? 24 : 1 + test_random_below(24));
        text_appendf(&text, "end\n");
        sl_certificate fine;
        bool ok = certify_text(&fine, text.data, 40, SL_ENGINES_BOTH);
        for (long prec = 6 + test_random_below(8); ok && prec < MOST_BITS; prec += 8) {
            sl_findings rough;
            sl_findings_init(&rough);
            sl_mpfi_engine(&rough, &fine.path, prec, NULL);
            ok = is_consistent(&rough, &fine.path_result.findings);
            verdicts[rough.feasible]++;
            sl_findings_clear(&rough);
        }
        if ((!ok || fine.verdict == SL_UNDECIDED) && failures++ == 0)
            tap_note("%s", text.data);
        sl_certificate_clear(&fine);
        sl_free(text.data);
    }
    tap_check(failures == 0, "%s: rough results contain the fine ones", kind);
    tap_check(verdicts[SL_PROVED] > PATHS && verdicts[SL_REFUTED] > PATHS / 10,
              "%s: both verdicts were reached often", kind);
}

int main(void)
{
    check_kind("eps", write_eps);
    check_kind("polyline", write_polyline);
    return tap_done();
}
