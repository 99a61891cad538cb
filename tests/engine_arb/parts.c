/* Parts of the Arb engine, on inputs that whole paths reach only by accident. */
#include "certify/engine_arb/marks.h"
#include "tests/path/cases.h"

enum { PREC = 64 };

/* A move from the origin to (2, 0), begun at time 63, sees the angles near 0 at 64 or just after.
 */
static void check_sliver(double middle, double radius)
{
    sl_ball_vector origin, step, east;
    arb_t width, sum, most;
    const arb_ptr balls[] = {origin.x, origin.y, step.x, step.y, east.x,
                             east.y,   width,    sum,    most,   NULL};
    sl_balls_apply(arb_init, balls);
    arb_set_ui(step.x, 2);
    arb_one(east.x);
    arb_set_d(width, middle);
    mag_set_d_lower(arb_radref(width), radius);
    if (middle == radius)
        arf_set_mag(arb_midref(width), arb_radref(width));
    arb_get_ubound_arf(arb_midref(most), width, PREC);
    arb_mul_ui(most, most, 64, PREC);

    sl_segment segment;
    sl_segment_init(&segment);
    arb_set_ui(segment.end_time, 63);
    sl_segment_advance(&segment, &origin, &step, SL_NOT_TANGENT, PREC);
    sl_segment_add_integral(sum, &segment, &east, &east, width, PREC);
    tap_check(arb_contains_zero(sum) && arb_contains(sum, most),
              "a sliver of width %g +- %g counts as both empty and full", middle, radius);
    sl_segment_clear(&segment);
    sl_balls_apply(arb_clear, balls);
}

static void check_marks(const char *name, const char *arc, const char *rows, size_t first,
                        size_t second, bool same)
{
    char *text = path_text(arc, NULL, rows, "");
    sl_certificate certificate;
    sl_certificate_init(&certificate);
    sl_error error;
    tap_check(sl_certificate_parse(&certificate, text, strlen(text), &error) &&
                  sl_marks_coincide(&certificate.path, first, second) == same,
              "%s: %s", name, same ? "the same point" : "two points");
    sl_certificate_clear(&certificate);
    sl_free(text);
}

int main(void)
{
    check_sliver(0, 0.001);
    check_sliver(0.001, 0.001);
    const size_t c = 2 + SL_MARK_ARC; /* after one vertex */
    check_marks("ends that differ in the sign of a root", "1", "2 0", 0, 1, false);
    check_marks("ends that differ in a rational part", "1", "2 0;-2 0", 1, 2, false);
    check_marks("ends that are equal and irrational", "1", "2 1;2 1", 1, 3, true);
    check_marks("the end of (2, 0) and pi/3", "pi/3", "2 0", 1, c, true);
    check_marks("the start of (2, 0) and 5*pi/3", "5*pi/3", "2 0", 0, c, true);
    check_marks("the start of (2, 0) and pi/3", "pi/3", "2 0", 0, c, false);
    check_marks("the end of (0, -2) and 11*pi/6", "11*pi/6", "0 -2", 1, c, true);
    check_marks("0 and 1 + 2*pi/3", "1+2*pi/3", "2 0", 2, c, false);
    check_marks("0 and pi/13", "pi/13", "2 0", 2, c, false);
    check_marks("0 and pi/12", "pi/12", "2 0", 2, c, false);
    check_marks("the end of (2, 0) and 2*pi/5", "2*pi/5", "2 0", 1, c, false);
    return tap_done();
}
