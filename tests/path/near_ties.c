/* Near ties at which a cost is steep, so that an engine which picks a side of a doubtful comparison
 * is visibly wrong. At every precision, what an engine says must agree with the true value. */
#include "certify/engine_mpfi/engine.h"
#include "tests/path/cases.h"

typedef struct {
    const char *name, *arc, *theta, *rows;
} near_tie;

static const near_tie near_ties[] = {
    {"the limit 1e-20 into a nearly tangent segment", "2*pi", "0",
     "0.99999999999999999999;0.5;0.5;0.5;0.5;0.5;0.5;0.414213562374095"},
    {"the limit 1e-20 into a very long segment", "2*pi", "0",
     "0.99999999999999999999;0.5;0.5;0.5;0.5;0.5;1e12;0.5"},
    {"the limit 1e-27 into a nearly tangent segment", "2*pi", "0",
     "0.999999999999999999999999999;0.5;0.5;0.5;0.5;0.5;0.5;0.414213562374095"},
    {"the limit 1e-27 into a very long segment", "2*pi", "0",
     "0.999999999999999999999999999;0.5;0.5;0.5;0.5;0.5;1e12;0.5"},
    {"the limit 1e-20 short of a nearly tangent segment", "2*pi", "0",
     "1.00000000000000000001;0.5;0.5;0.5;0.5;0.5;0.5;0.414213562374095"},
    {"the limit 1e-20 short of a very long segment", "2*pi", "0",
     "1.00000000000000000001;0.5;0.5;0.5;0.5;0.5;1e12;0.5"},
    {"the limit 1e-27 short of a nearly tangent segment", "2*pi", "0",
     "1.000000000000000000000000001;0.5;0.5;0.5;0.5;0.5;0.5;0.414213562374095"},
    {"the limit 1e-27 short of a very long segment", "2*pi", "0",
     "1.000000000000000000000000001;0.5;0.5;0.5;0.5;0.5;1e12;0.5"},
    {"the limit 1e-27 short of a long segment after another", "2*pi", "0",
     "1.000000000000000000000000001;0.5;0.5;0.5;0.5;0.5;1e12;1e12"},
    {"a wrap of 1e-25 before a very long segment", "7*pi/4", "0",
     "1.0000000000000000000000001;0.5;0.5;0.5;0.5;0.5;1e12"},
    {"a wrap of 1e-30 by a huge t", "3*pi/2+1e-30", "0", "1e40;2;1e80"},
    {"a segment 1e-25 off the tangent", "2*pi", "0", "1;1.0000000000000000000000001;1;3"},
    {"a gap of 1e-25 that is closed last", "2*pi", NULL,
     "1 1;-1 0.9999999999999999999999999;-1 -1;1 -1;0 5"},
    {"an overlap of 1e-25, and a tail", "2*pi", NULL,
     "1 1;-1 1.0000000000000000000000001;-1 -1;1 -1;0 5"},
    {"an arc of 1e-25 that a later vertex would see", "2", NULL,
     "0.6 0.80000000000000000000000000000000000000000000000001;1 9"},
};

int main(void)
{
    for (size_t i = 0; i < sizeof near_ties / sizeof *near_ties; i++) {
        const near_tie *c = &near_ties[i];
        char *text = path_text(c->arc, c->theta, c->rows, "");
        sl_certificate certificate;
        bool sound = certify_text(&certificate, text, 100, SL_ENGINES_BOTH) &&
                     certificate.verdict == SL_PROVED;
        for (long prec = 2; sound && prec <= 200; prec++)
            sound = is_sound_at(&certificate, sl_arb_engine, prec) &&
                    is_sound_at(&certificate, sl_mpfi_engine, prec);
        tap_check(sound, "%s", c->name);
        sl_certificate_clear(&certificate);
        sl_free(text);
    }
    return tap_done();
}
