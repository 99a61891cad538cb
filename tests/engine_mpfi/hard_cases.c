/* Ties, slivers and rejections, decided by the MPFI engine alone. */
#include "certify/core/memory.h"
#include "src/cli/text.h"
#include "tests/support/tap.h"

#define EPS(arc, theta, k) "kind eps\narc " arc "\ntheta " theta "\nt " #k "\n"
#define POLYLINE(arc, n) "kind polyline\narc " arc "\npoints " #n "\n"
#define NINES "999999999999999999999999999999999999999999999999999999999999"
#define ZEROS "00000000000000000000000000000000000000000000000000000000000"
#define SQUARE "1 0\n1 1\n-1 1\n-1 -1\n1 -1\n"

typedef struct {
    const char *name, *body;
    sl_quantity quantity;
    const char *value, *tolerance;
} cost_case;

typedef struct {
    const char *name, *body;
    sl_fault fault;
    size_t first_short, gap_count;
    const char *unseen; /* to 1e-9, or NULL */
} rejection;

// clang-format off
#define SIX EPS("2*pi", "0.59", 6) "0.5\n0.5\n0.5\n0.6\n0.9\n1.7\n"

static const cost_case costs[] = {
    {"six sectors: worst", SIX, SL_WORST, "6.909593034638277421639", "1e-20"},
    {"six sectors: average", SIX, SL_AVERAGE, "3.613945157993862355476", "1e-20"},
    {"six sectors: paper's bound", SIX, SL_PAPER_BOUND, "4.071624722349964155437", "1e-20"},
    {"the square as eps: worst", EPS("2*pi", "0", 4) "1\n1\n1\n1\n", SL_WORST, "8", "0"},
    {"the square as eps: average", EPS("2*pi", "0", 4) "1\n1\n1\n1\n", SL_AVERAGE, "4.441271200305303186793", "1e-20"},
    {"the square as a polyline: worst", POLYLINE("2*pi", 5) SQUARE, SL_WORST, "8", "0"},
    {"the square as a polyline: average", POLYLINE("2*pi", 5) SQUARE, SL_AVERAGE, "4.441271200305303186793", "1e-20"},
    {"the square clockwise", POLYLINE("2*pi", 5) "1 0\n1 -1\n-1 -1\n-1 1\n1 1\n", SL_AVERAGE, "4.441271200305303186793", "1e-20"},
    {"a useless tail", POLYLINE("2*pi", 7) SQUARE "1 -1\n9 -1\n", SL_WORST, "8", "0"},
    {"a tangent that runs past c", POLYLINE("pi/2", 2) "1 -1\n1 5\n", SL_WORST, "3.414213562373095048802", "1e-20"},
    {"the same, clockwise", POLYLINE("pi/2", 2) "-1 1\n5 1\n", SL_WORST, "3.414213562373095048802", "1e-20"},
    {"three agents", EPS("2*pi/3", "pi/3", 0), SL_WORST, "2", "0"},
    {"three agents: average", EPS("2*pi/3", "pi/3", 0), SL_AVERAGE, "1.25760215483695", "1e-14"},
    {"theta = c/2 with a tail", EPS("2*pi/3", "pi/3", 2) "0\n3\n", SL_WORST, "2", "0"},
    {"its length", EPS("2*pi/3", "pi/3", 2) "0\n3\n", SL_LENGTH, "6.732050807568877293527", "1e-20"},
    {"a tie at irrational angles", EPS("pi+0.6", "0.3", 2) "1\n1\n", SL_WORST, "4.356087851147709", "1e-14"},
    {"1e-60 above the threshold", EPS("2*pi", "0", 4) "1\n1." ZEROS "1\n1\n1\n", SL_AVERAGE, "4.441271200305303186793", "1e-20"},
    {"a wrap past angle 0 ends the search early", EPS("2*pi", "0", 4) "1e9\n1\n1\n1\n", SL_WORST, "2000000004", "1e-5"},
    {"an arc that ends on c = pi/3", POLYLINE("pi/3", 1) "2 0\n", SL_WORST, "2", "1e-20"},
    {"an arc that ends on c = 5*pi/6", POLYLINE("5*pi/6", 2) "2 0\n0 2\n", SL_WORST, "4.828427124746190097603", "1e-20"},
    {"an arc that starts on c = pi/6 adds nothing", POLYLINE("pi/6", 3) "1 1\n0 2\n0 3\n", SL_WORST, "1.414213562373095048802", "1e-20"},
    {"an arc of 1e-60", POLYLINE("1e-60", 1) "2 0\n", SL_AVERAGE, "1", "1e-20"},
};

static const rejection rejections[] = {
    {"theta < 0", EPS("1", "-1e-60", 1) "9\n", SL_FAULT_THETA_NEGATIVE, 0, 0, NULL},
    {"theta = pi/2", EPS("2*pi", "pi/2", 2) "9\n9\n", SL_FAULT_THETA_RIGHT_ANGLE, 0, 0, NULL},
    {"theta > c/2", EPS("2", "1." ZEROS "1", 0), SL_FAULT_THETA_PAST_HALF, 0, 0, NULL},
    {"d = pi", EPS("2*pi", "0", 2) "9\n9\n", SL_FAULT_STEP_TOO_WIDE, 0, 0, NULL},
    {"k = 0 and theta < c/2", EPS("2", "0.9", 0), SL_FAULT_UNSEEN, 0, 1, "0.2"},
    {"a negative t with d = 0", EPS("2", "1", 2) "0\n-1e-60\n", SL_FAULT_THRESHOLD, 2, 0, NULL},
    {"a negative t lists no gaps", EPS("2*pi", "0", 4) "1\n-0.5\n1\n1\n", SL_FAULT_THRESHOLD, 2, 0, NULL},
    {"a short t", EPS("2*pi", "0.59", 6) "0.5\n0.45\n0.5\n0.6\n0.9\n1.7\n", SL_FAULT_THRESHOLD, 2, 1, "0.004823032264"},
    {"1e-60 short, before a plainly short one", EPS("2*pi", "0", 4) "1\n0." NINES "\n1\n0\n", SL_FAULT_THRESHOLD, 2, 2, "1.570796326795"},
    {"t = 1 is no tie if d > pi/2", EPS("pi/2+1e-60", "0", 1) "1\n", SL_FAULT_THRESHOLD, 1, 1, "0"},
    {"no points", POLYLINE("1", 0), SL_FAULT_UNSEEN, 0, 1, "1"},
    {"a point on the circle splits a gap", POLYLINE("2", 1) "0.6 0.8\n", SL_FAULT_UNSEEN, 0, 2, "2"},
    {"the square, 1e-60 short", POLYLINE("2*pi", 4) "1 1\n-1 1\n-1 -1\n0." NINES " -1\n", SL_FAULT_UNSEEN, 0, 1, "0"},
    {"1e-60 short of pi/3", POLYLINE("pi/3", 1) "1." NINES " 0\n", SL_FAULT_UNSEEN, 0, 1, "0"},
    {"c is 1e-60 past pi/3", POLYLINE("pi/3+1e-60", 1) "2 0\n", SL_FAULT_UNSEEN, 0, 1, "0"},
    {"separate arcs", POLYLINE("2*pi", 2) "0 2\n0 -2\n", SL_FAULT_UNSEEN, 0, 3, "2.094395102393"},
};
// clang-format on

static const sl_findings *check(sl_certificate *certificate, const char *body)
{
    char *text = text_format("shoreline-certificate 1\n%send\n", body);
    certify_text(certificate, text, 22, SL_ENGINES_MPFI);
    sl_free(text);
    return &certificate->path_result.findings;
}

static bool gaps_are_in_order(const sl_findings *found)
{
    for (size_t i = 0; i < sl_findings_listed_gaps(found); i++)
        if (mpq_cmp(found->gaps[i].from.hi, found->gaps[i].to.lo) >= 0 ||
            (i > 0 && mpq_cmp(found->gaps[i - 1].from.hi, found->gaps[i].from.lo) >= 0))
            return false;
    return true;
}

int main(void)
{
    sl_certificate certificate;
    for (const cost_case *c = costs; c < costs + sizeof costs / sizeof *c; c++) {
        const sl_findings *found = check(&certificate, c->body);
        tap_check(certificate.verdict == SL_PROVED &&
                      enclosure_near(&found->quantity[c->quantity], c->value, c->tolerance),
                  "%s", c->name);
        sl_certificate_clear(&certificate);
    }
    for (const rejection *r = rejections; r < rejections + sizeof rejections / sizeof *r; r++) {
        const sl_findings *found = check(&certificate, r->body);
        tap_check(certificate.verdict == SL_REFUTED && found->fault == r->fault &&
                      found->first_short == r->first_short && found->gap_count == r->gap_count &&
                      gaps_are_in_order(found) &&
                      (r->unseen == NULL || enclosure_near(&found->unseen, r->unseen, "1e-9")),
                  "rejects: %s", r->name);
        sl_certificate_clear(&certificate);
    }
    return tap_done();
}
