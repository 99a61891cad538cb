/* Single steps of the engine, on input at which one rounding or one end of an interval decides. */
#include <math.h>
#include <string.h>

#include "certify/core/memory.h"
#include "certify/engine_mpfi/marks.h"
#include "certify/engine_mpfi/walk.h"
#include "src/cli/text.h"
#include "tests/support/tap.h"

enum { FINE = 200 };

static bool contains(mpfi_srcptr outer, mpfi_srcptr inner)
{
    return mpfr_lessequal_p(&outer->left, &inner->left) &&
           mpfr_lessequal_p(&inner->right, &outer->right);
}

static void test_choices(void)
{
    mpfi_t third, zero, out;
    sl_iv_inits(FINE, third, zero, NULL);
    sl_iv_inits(8, out, NULL);
    mpfi_set_ui(third, 1);
    mpfi_div_ui(third, third, 3);
    sl_iv_max(out, third, zero);
    tap_check(contains(out, third), "a maximum rounds outward");
    sl_iv_divide(out, third, zero);
    tap_check(mpfr_nan_p(&out->left) && mpfr_nan_p(&out->right), "a failure leaves no old end");
    sl_iv_clears(third, zero, out, NULL);
}

/* Very near a multiple of pi/2 the slope is 1 to within the last bit, so no slack hides an error.
 * Every other angle has no width. */
static void test_directions(void)
{
    mpfi_t angle, offset, exact;
    sl_iv_inits(FINE, angle, offset, exact, NULL);
    bool ok = true;
    for (int i = 0; i < 1000; i++) {
        sl_vector direction;
        sl_vector_init(&direction, 8 + test_random_below(50));
        const double start = test_random_between(-1e-12, 1e-12);
        mpfi_interv_d(offset, start, start + (i % 2) * test_random_between(0, 1e-12));
        mpfi_const_pi(angle);
        mpfi_mul_d(angle, angle, (double)test_random_below(4) / 2);
        mpfi_add(angle, angle, offset);
        if (i % 2 == 0)
            mpfr_set(&angle->right, &angle->left, MPFR_RNDN);
        sl_vector_set_direction(&direction, angle);
        mpfi_cos(exact, angle);
        ok = ok && contains(direction.x, exact);
        mpfi_sin(exact, angle);
        ok = ok && contains(direction.y, exact);
        sl_vector_clear(&direction);
    }
    tap_check(ok, "a direction near an axis rounds outward");
    sl_iv_clears(angle, offset, exact, NULL);
}

static void test_wide_logarithm(void)
{
    sl_plane plane;
    mpfi_t y, value;
    sl_plane_init(&plane, 40);
    sl_iv_inits(plane.prec, y, value, NULL);
    mpfi_interv_d(y, 1e-9, 0.5);
    sl_plane_log_ratio(value, plane.one, y, &plane);
    tap_check(mpfi_is_inside_d(log(2.001), value) && mpfi_is_inside_d(log(0.999e9), value),
              "the series is not used where only one end is small");
    sl_iv_clears(y, value, NULL);
    sl_plane_clear(&plane);
}

static void test_tangent_term(void)
{
    sl_walk walk;
    sl_walk_init(&walk, 64);
    bool ok = true;
    for (int i = 0; i < 200; i++) {
        const double weight = exp(test_random_between(-20, 0));
        const double along = exp(test_random_between(-5, 30));
        const double length = exp(test_random_between(-5, 30));
        mpfi_interv_d(walk.weight, -weight, 0);
        mpfi_interv_d(walk.along, -along, 0);
        mpfi_interv_d(walk.length, 0, length);
        sl_walk_bound_tangent_term(&walk);
        const double size = weight * log(2 + 2 * (along + length + 1) / weight);
        ok = ok && mpfi_is_inside_d(1.4 * size, walk.term) &&
             mpfi_is_inside_d(-1.4 * size, walk.term);
    }
    tap_check(ok, "a tangent's term is bounded with room for rounding");
    sl_walk_clear(&walk);
}

/* Initialises the certificate of a polyline with these points. */
static bool read_points(sl_certificate *certificate, int count, const char *points)
{
    sl_error error;
    char *text = text_format("shoreline-certificate 1\nkind polyline\narc 1\npoints %d\n%send\n",
                             count, points);
    sl_certificate_init(certificate);
    const bool ok = sl_certificate_parse(certificate, text, strlen(text), &error);
    sl_free(text);
    return ok;
}

static bool key_holds_cosine(const sl_path *path, mpfr_prec_t prec, sl_side side)
{
    sl_marks marks;
    mpfi_t key;
    sl_marks_init(&marks, path, prec);
    sl_iv_inits(FINE, key, NULL);
    const sl_mark mark = sl_marks_end(&marks, 0, side);
    mpfr_set_sj_2exp(&key->left, mark.low, -60, MPFR_RNDN);
    mpfr_set_sj_2exp(&key->right, mark.high, -60, MPFR_RNDN);
    const bool ok = contains(key, sl_marks_point(&marks, &mark)->x);
    sl_iv_clears(key, NULL);
    sl_marks_clear(&marks);
    return ok;
}

static void test_keys(void)
{
    bool ok = true;
    for (int x = 2; ok && x < 100; x++) {
        sl_certificate certificate;
        char point[32];
        snprintf(point, sizeof point, "%d 200\n", x);
        ok = read_points(&certificate, 1, point) &&
             key_holds_cosine(&certificate.path, 127, SL_SIDE_FROM) &&
             key_holds_cosine(&certificate.path, 31, SL_SIDE_TO);
        sl_certificate_clear(&certificate);
    }
    tap_check(ok, "a mark's key holds its cosine");
}

static void test_tangent_sense(void)
{
    sl_certificate certificate;
    sl_vertex v[3];
    sl_integers scratch;
    memset(&scratch, 0x55, sizeof scratch);
    sl_integers_init(&scratch);
    const bool ok = read_points(&certificate, 3, "1 -1\n1 2\n2 2\n");
    for (size_t i = 0; i < 3; i++) {
        sl_vertex_init(&v[i]);
        if (ok)
            sl_vertex_read(&v[i], &certificate.path.numbers, i);
    }
    tap_check(ok && sl_vertex_tangent_sense(&v[0], &v[1], &scratch) == 1 &&
                  sl_vertex_tangent_sense(&v[1], &v[0], &scratch) == -1 &&
                  sl_vertex_tangent_sense(&v[0], &v[2], &scratch) == 0,
              "a tangent has a sense, and another line has none");
    for (size_t i = 0; i < 3; i++)
        sl_vertex_clear(&v[i]);
    sl_integers_clear(&scratch);
    sl_certificate_clear(&certificate);
}

int main(void)
{
    test_choices();
    test_directions();
    test_wide_logarithm();
    test_tangent_term();
    test_keys();
    test_tangent_sense();
    return tap_done();
}
