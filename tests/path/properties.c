/* Random paths: the certifier against brute force, and against itself at low precision. */
#include <math.h>

#include "certify/engine_mpfi/engine.h"
#include "tests/path/brute_force.h"
#include "tests/path/cases.h"

enum { ROUNDS = 150 };

static const long double pi = 3.14159265358979323846264338327950288L;

typedef struct {
    brute_path points;
    char arc[32], theta[32];
    text_buffer rows;
    bool below_threshold;
} sample;

/* Four decimals, so that the text and the float are the same number. */
static long double draw(double low, double high)
{
    return roundl(test_random_between(low, high) * 1e4L) / 1e4L;
}

static void add_point(sample *s, long double x, long double y)
{
    s->points.x[s->points.count] = x;
    s->points.y[s->points.count++] = y;
}

static void add_row(sample *s, const char *format, long double a, long double b)
{
    if (s->rows.size > 0)
        text_append(&s->rows, ";", 1);
    text_appendf(&s->rows, format, a, b);
}

static void set_arc_twelfths(sample *s, long twelfths)
{
    s->points.arc = pi * (long double)twelfths / 12;
    snprintf(s->arc, sizeof s->arc, "%ld*pi/12", twelfths);
}

static void draw_arc(sample *s)
{
    if (test_random_below(2) == 0) {
        set_arc_twelfths(s, 24);
    } else {
        s->points.arc = draw(0.5, 6.28);
        snprintf(s->arc, sizeof s->arc, "%.4Lf", s->points.arc);
    }
}

static void draw_eps_with(sample *s, long short_odds)
{
    draw_arc(s);
    const long double c = s->points.arc;
    const long double theta =
        test_random_below(5) == 0 ? 0 : draw(0.01, fmin(1.5, (double)c / 2 - 0.1));
    snprintf(s->theta, sizeof s->theta, "%.4Lf", theta);
    add_point(s, 1, tanl(theta));
    const long k = 3 + test_random_below(12);
    const long double step = (c - 2 * theta) / (long double)k, threshold = tanl(step / 2);
    for (long j = 1; j <= k; j++) {
        static const double spreads[] = {0.0001, 0.3, 0.3, 3, 60};
        long double t =
            ceill(threshold * 1e4L + 0.1L) / 1e4L + draw(0, spreads[test_random_below(5)]);
        if (short_odds > 0 && test_random_below(short_odds) == 0) {
            t = test_random_below(2) == 0 ? draw(-3, -0.01) : floorl(threshold * 6e3L) / 1e4L;
            s->below_threshold = true;
        }
        const long double phi = 2 * theta + step * (long double)j;
        add_point(s, cosl(phi) + t * sinl(phi), sinl(phi) - t * cosl(phi));
        add_row(s, "%.4Lf", t, 0);
    }
}

static void draw_eps(sample *s)
{
    draw_eps_with(s, 0);
}

static void draw_tampered_eps(sample *s)
{
    draw_eps_with(s, 6);
}

static void draw_polyline(sample *s)
{
    draw_arc(s);
    const double reach = test_random_between(1.2, 4);
    for (long n = 1 + test_random_below(30); n > 0; n--) {
        const long double x = draw(-reach, reach), y = draw(-reach, reach);
        if (fabsl(hypotl(x, y) - 1) > 0.001L) {
            add_point(s, x, y);
            add_row(s, "%.4Lf %.4Lf", x, y);
        }
    }
}

/* Points of a coarse grid, which are full of ties, tangent moves and repeats. */
static void draw_grid_polyline(sample *s)
{
    set_arc_twelfths(s, test_random_below(3) == 0 ? 24 : 1 + test_random_below(24));
    const long per_unit = 1 + test_random_below(2);
    for (long n = 1 + test_random_below(14); n > 0; n--) {
        const long double x = (long double)(test_random_below(5) - 2) / (long double)per_unit;
        const long double y = (long double)(test_random_below(5) - 2) / (long double)per_unit;
        add_point(s, x, y);
        add_row(s, "%.1Lf %.1Lf", x, y);
    }
}

static bool matches(const sl_enclosure *x, long double expected)
{
    if (x->known && fabsl(mpq_get_d(x->lo) - expected) < 1e-6L * (1 + expected))
        return true;
    tap_note("certified %.10g, brute force %.10Lg", mpq_get_d(x->lo), expected);
    return false;
}

static bool matches_brute_force(const sl_certificate *certificate, const sample *s)
{
    const brute_costs costs = brute_force(&s->points);
    const sl_findings *findings = &certificate->path_result.findings;
    if (costs.unseen > 0 || s->below_threshold)
        return certificate->verdict == SL_REFUTED && matches(&findings->unseen, costs.unseen);
    return certificate->verdict == SL_PROVED &&
           matches(&findings->quantity[SL_LENGTH], costs.length) &&
           matches(&findings->quantity[SL_WORST], costs.worst) &&
           matches(&findings->quantity[SL_AVERAGE], costs.average);
}

static void check_family(const char *name, void (*draw_sample)(sample *))
{
    int counts[3] = {0}, mismatches = 0, unsound = 0;
    for (int round = 0; round < ROUNDS; round++) {
        sample s = {.points.count = 1};
        text_append(&s.rows, "", 0);
        draw_sample(&s);
        sl_certificate certificate;
        const bool right = certify_case(&certificate, s.arc, *s.theta != '\0' ? s.theta : NULL,
                                        s.rows.data, "", SL_ENGINES_BOTH) &&
                           matches_brute_force(&certificate, &s);
        bool sound = true;
        for (long prec = 4; prec <= 24; prec += 1 + test_random_below(5))
            sound = sound && is_sound_at(&certificate, sl_arb_engine, prec) &&
                    is_sound_at(&certificate, sl_mpfi_engine, prec);
        if (!right || !sound)
            tap_note("arc %s, theta '%s', rows %s", s.arc, s.theta, s.rows.data);
        mismatches += !right;
        unsound += !sound;
        counts[certificate.verdict]++;
        sl_certificate_clear(&certificate);
        sl_free(s.rows.data);
    }
    tap_check(mismatches == 0 && counts[SL_PROVED] >= ROUNDS / 20,
              "%s match brute force (%d proved, %d refuted)", name, counts[SL_PROVED],
              counts[SL_REFUTED]);
    tap_check(unsound == 0, "%s get no false answer at low precision", name);
}

int main(void)
{
    check_family("random EPS paths", draw_eps);
    check_family("tampered EPS paths", draw_tampered_eps);
    check_family("random polylines", draw_polyline);
    check_family("polylines on a grid", draw_grid_polyline);
    return tap_done();
}
