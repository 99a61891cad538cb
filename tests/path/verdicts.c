/* Every reason for which each engine says no, and the nearest case in which it says yes. */
#include "tests/path/cases.h"

/* The threshold for theta = 0.59, k = 6 and c = 2*pi, and tan 1, rounded at the 60th decimal. */
#define THRESHOLD_BELOW "0.452903004064658344118374104088199841186607840484346744867248"
#define THRESHOLD_ABOVE "0.452903004064658344118374104088199841186607840484346744867249"
#define TAN_1_BELOW "1.557407724654902230506974807458360173087250772381520038383946"
#define TAN_1_ABOVE "1.557407724654902230506974807458360173087250772381520038383947"
#define NEARLY_1 "0.999999999999999999999999999999999999999999999999999999999999"
#define PLAIN "0.5;0.5;0.5;0.6;0.9;1.7"
#define SQUARE "1 0;1 1;-1 1;-1 -1;1 -1"

typedef struct {
    const char *name, *arc, *theta, *rows;
    sl_fault fault;
    size_t first_short;
} feasibility_case;

static const feasibility_case feasibility_cases[] = {
    {"theta just below 0", "2*pi", "-1e-60", "2;2;2;2", SL_FAULT_THETA_NEGATIVE, 0},
    {"theta = pi/2", "2*pi", "pi/2", "2;2;2;2", SL_FAULT_THETA_RIGHT_ANGLE, 0},
    {"theta = c/2 = pi/2", "pi", "pi/2", "", SL_FAULT_THETA_RIGHT_ANGLE, 0},
    {"theta just past c/2", "2", "1+1e-60", "", SL_FAULT_THETA_PAST_HALF, 0},
    {"theta just past c/2, with k = 1", "2", "1+1e-60", "1", SL_FAULT_THETA_PAST_HALF, 0},
    {"theta just short of c/2, with k = 0", "2", "1-1e-60", "", SL_FAULT_UNSEEN, 0},
    {"k = 0 on the whole circle", "2*pi", "0", "", SL_FAULT_UNSEEN, 0},
    {"d = pi", "2*pi", "0", "1e9;1e9", SL_FAULT_STEP_TOO_WIDE, 0},
    {"d > pi, where tan(d/2) < 0", "2*pi", "0.5", "1", SL_FAULT_STEP_TOO_WIDE, 0},
    {"a first t just short", "2*pi", "0.59", THRESHOLD_BELOW ";1;1;1;1;1", SL_FAULT_THRESHOLD, 1},
    {"a last t just short", "2*pi", "0.59", "1;1;1;1;1;" THRESHOLD_BELOW, SL_FAULT_THRESHOLD, 6},
    {"a t just short, before a plainly short one", "2*pi", "0.59", "1;" THRESHOLD_BELOW ";1;0;1;1",
     SL_FAULT_THRESHOLD, 2},
    {"a t just long enough, before a short one", "2*pi", "0.59", "1;" THRESHOLD_ABOVE ";1;0;1;1",
     SL_FAULT_THRESHOLD, 4},
    {"two t just long enough", "2*pi", "0.59", THRESHOLD_ABOVE ";" THRESHOLD_ABOVE ";1;1;1;1",
     SL_FAULT_NONE, 0},
    {"a tie missed by 1e-60", "2*pi", "0", "1;1;" NEARLY_1 ";1", SL_FAULT_THRESHOLD, 3},
    {"a step too wide for t = 1 by 1e-60", "pi+1e-60", "0", "2;1", SL_FAULT_THRESHOLD, 2},
    {"a negative t", "2*pi", "0.59", "1;1;-5;1;1;1", SL_FAULT_THRESHOLD, 3},
    {"a negative t where d = 0", "2", "1", "0;-1e-60", SL_FAULT_THRESHOLD, 2},
    {"no points", "1e-9", NULL, "", SL_FAULT_UNSEEN, 0},
    {"points on the circle only", "1e-9", NULL, "1 0;0.6 0.8", SL_FAULT_UNSEEN, 0},
    {"a square open at its end", "2*pi", NULL, "1 1;-1 1;-1 -1;" NEARLY_1 " -1", SL_FAULT_UNSEEN,
     0},
    {"a square dented in the middle", "2*pi", NULL, "1 1;-1 " NEARLY_1 ";-1 -1;1 -1",
     SL_FAULT_UNSEEN, 0},
    {"angle 0 just missed", "1", NULL, NEARLY_1 " 1", SL_FAULT_UNSEEN, 0},
    {"c just missed", "2", NULL, "1 " TAN_1_BELOW, SL_FAULT_UNSEEN, 0},
    {"c just reached", "2", NULL, "1 " TAN_1_ABOVE, SL_FAULT_NONE, 0},
    {"c just past a rational tie", "pi/2+1e-60", NULL, "1 1", SL_FAULT_UNSEEN, 0},
    {"c just past a tie, as a multiple of pi", "pi/3+1e-60*pi", NULL, "2 0", SL_FAULT_UNSEEN, 0},
    {"an irrational tie just missed", "pi/3", NULL,
     "1.999999999999999999999999999999999999999999999999999999999999 0", SL_FAULT_UNSEEN, 0},
    {"mirror images that just fail to meet at pi", "3*pi/2", NULL,
     "1 1;-" NEARLY_1 " 1.5;-" NEARLY_1 " -1.5", SL_FAULT_UNSEEN, 0},
    {"mirror images that just fail to meet at pi/2", "pi", NULL, "1.5 " NEARLY_1 ";-1.5 " NEARLY_1,
     SL_FAULT_UNSEEN, 0},
    {"only the other side of angle 0 seen", "1", NULL, "1 -5", SL_FAULT_UNSEEN, 0},
};

static void check_feasibility(const feasibility_case *c, sl_engines engines)
{
    sl_certificate certificate;
    const bool ran = certify_case(&certificate, c->arc, c->theta, c->rows, "", engines);
    const sl_findings *findings = &certificate.path_result.findings;
    const bool feasible = c->fault == SL_FAULT_NONE;
    tap_check(ran && certificate.verdict == (feasible ? SL_PROVED : SL_REFUTED) &&
                  findings->fault == c->fault && findings->first_short == c->first_short &&
                  (sl_certificate_quantity(&certificate, "length") != NULL) == feasible,
              "%s: %s", engines_name(engines), c->name);
    sl_certificate_clear(&certificate);
}

static void check_claims(const char *theta, const char *rows, const char *claims,
                         sl_verdict expected, sl_engines engines)
{
    sl_certificate certificate;
    tap_check(certify_case(&certificate, "2*pi", theta, rows, claims, engines) &&
                  certificate.verdict == expected,
              "%s: %.70s is %s", engines_name(engines), claims, sl_verdict_name(expected));
    sl_certificate_clear(&certificate);
}

static void check_all_claims(sl_engines e)
{
    check_claims("0.59", PLAIN, "claim worst <= 6.9096;claim average<=3.614", SL_PROVED, e);
    check_claims("0.59", PLAIN, "claim worst <= 6.9095;claim average <= 3.614", SL_REFUTED, e);
    check_claims("0.59", PLAIN, "claim worst <= 6.9096;claim average <= 3.613", SL_REFUTED, e);
    check_claims("0.59", PLAIN, "claim paper_bound > 4.07;claim length >= 6.9", SL_PROVED, e);
    check_claims("0.59", PLAIN, "claim theta = 0.59", SL_PROVED, e);
    check_claims("0.59", PLAIN, "claim theta = 0.6", SL_REFUTED, e);
    check_claims("pi/6", "1;1;1;1", "claim theta > 0.5235;claim theta < 0.5236", SL_PROVED, e);
    check_claims("0.59", "0.5;0.45;0.5;0.6;0.9;1.7", "claim worst <= 99", SL_REFUTED, e);
    check_claims("0", "1;1;1;1", "claim worst <= 8", SL_PROVED, e);
    check_claims(NULL, SQUARE, "claim worst <= 8", SL_PROVED, e);
    check_claims(NULL, SQUARE, "claim length < 8", SL_REFUTED, e);
    check_claims("0", "1;1;1;1", "claim paper_bound < 5.25", SL_UNDECIDED, e);
    check_claims("0", "1;1;1;1",
                 "claim paper_bound < 5.2500000000000000000000000000000000000000000000000000000001",
                 SL_PROVED, e);
    check_claims("0", "1;1;1;1",
                 "claim paper_bound > 5.2500000000000000000000000000000000000000000000000000000001",
                 SL_REFUTED, e);
}

static void check_gaps(const char *name, const char *theta, const char *rows, size_t count,
                       const char *unseen)
{
    sl_certificate certificate;
    const sl_findings *findings = &certificate.path_result.findings;
    tap_check(certify_case(&certificate, "2*pi", theta, rows, "", SL_ENGINES_BOTH) &&
                  certificate.verdict == SL_REFUTED && findings->gap_count == count &&
                  enclosure_near(&findings->unseen, unseen, "1e-12"),
              "%s: %zu unseen arcs, %s in all", name, count, unseen);
    sl_certificate_clear(&certificate);
}

static void check_refused_digits(long digits)
{
    char *text = path_text("2*pi", "0.59", PLAIN, "");
    sl_certificate certificate;
    tap_check(!certify_text(&certificate, text, digits, SL_ENGINES_BOTH) &&
                  certificate.verdict == SL_UNDECIDED,
              "%ld digits are refused", digits);
    sl_certificate_clear(&certificate);
    sl_free(text);
}

int main(void)
{
    check_refused_digits(10001);
    check_refused_digits(-1);
    for (sl_engines engines = SL_ENGINES_BOTH; engines <= SL_ENGINES_MPFI; engines++) {
        for (size_t i = 0; i < sizeof feasibility_cases / sizeof *feasibility_cases; i++)
            check_feasibility(&feasibility_cases[i], engines);
        check_all_claims(engines);
    }
    check_gaps("one short t", "0.59", "0.5;0.45;0.5;0.6;0.9;1.7", 1, "0.004823032264");
    check_gaps("a short t that a later vertex covers", "0.59", "0.5;0.45;9;0.6;0.9;1.7", 0, "0");
    check_gaps("a short last t that a wrap covers", "0", "9;1;1;1;1;1;1;0", 0, "0");
    check_gaps("a short first t that a negative last one covers", "0", "0;1;1;-1", 1,
               "1.570796326795");
    check_gaps("vertices on the circle", "0", "0;0;0;0", 4, "6.283185307180");
    check_gaps("a line through the disk", NULL, "2 0;-2 0", 2, "2.094395102393");
    return tap_done();
}
