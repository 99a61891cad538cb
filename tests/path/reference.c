/* Costs of chosen paths, by each engine alone. The expected values come from 60-digit quadrature of
 * the first-seen time, not from the closed form. */
#include "tests/path/cases.h"

typedef struct {
    const char *name, *arc, *theta, *rows;
    const char *costs[3]; /* length, worst, average */
} reference;

static const reference references[] = {
    {"a plain EPS path",
     "2*pi",
     "0.59",
     "0.5;0.5;0.5;0.6;0.9;1.7",
     {"6.90959303463827742163901", "6.90959303463827742163901", "3.61394515799386235547621"}},
    {"ties in every sector", "2*pi", "0", "1;1;1;1", {"8.0", "8.0", "4.44127120030530318679291"}},
    {"a tangent segment among others",
     "7*pi/4",
     "pi/8",
     "2;1;3",
     {"8.64287013260746135993027", "8.64287013260746135993027", "4.13284703287256019666134"}},
    {"the straight segment", "2*pi/3", "pi/3", "", {"2.0", "2.0", "1.25760215483694820006834"}},
    {"moves along the last tangent",
     "2",
     "1",
     "3;0;0",
     {"6.29340799302602338740478", "1.85081571768092561791175", "1.22619117088351707081306"}},
    {"a t that wraps past angle 0",
     "2*pi",
     "0.1",
     "40;0.6;0.6;0.6;0.6;0.6",
     {"85.1682739736008696795912", "83.4564871287303439258099", "42.7897575553129644701101"}},
    {"two wraps, one inside the other",
     "2*pi",
     "0",
     "3;1000;0.5;0.5;0.5;0.5;0.5;0.5",
     {"2005.11810597461850466228", "2003.31411120365559721678", "958.476758237802174847691"}},
    {"a wrap that stops short of c",
     "4",
     "0.1",
     "3;0.6;0.6;0.6;0.6",
     {"9.1220323746332152896921", "9.1220323746332152896921", "5.97880336896205266269065"}},
    {"a wrap into a partial arc",
     "5.5",
     "0.05",
     "30;0.6;0.6;0.6;0.6;7",
     {"69.5487899913985325369483", "63.371734112183981571489", "37.2123757673973558605471"}},
    {"a wrap that ends on a sector's edge",
     "2*pi",
     "0",
     "1;0.5;0.5;0.5;0.5;0.5;0.5;0.5",
     {"7.90336254090509733910983", "7.04765637227381349133501", "3.74057078771839014325925"}},
    {"a wrap that ends exactly at c",
     "7*pi/4",
     "0",
     "1;0.5;0.5;0.5;0.5;0.5;0.5",
     {"7.04765637227381349133501", "7.04765637227381349133501", "4.11462379958125155597179"}},
    {"one wide step",
     "3",
     "0.2",
     "4",
     {"5.17117636168582139209004", "5.17117636168582139209004", "2.08582083470576821919521"}},
    {"the square",
     "2*pi",
     NULL,
     "1 0;1 1;-1 1;-1 -1;1 -1",
     {"8.0", "8.0", "4.44127120030530318679291"}},
    {"the square, clockwise, with repeats and a tail",
     "2*pi",
     NULL,
     "0 0;1 -1;1 -1;-1 -1;-1 1;1 1;7 7;0 0",
     {"25.7989898732233306832236", "7.41421356237309504880169", "3.92216349817838874026381"}},
    {"a star through the disk",
     "2*pi",
     NULL,
     "2 0;-2 0;0 2;0 -2",
     {"12.8284271247461900976034", "11.9831276631254416266217", "5.37115471629045941358631"}},
    {"a rotated square that touches at 3-4-5 points",
     "2*pi",
     NULL,
     "-0.2 1.4;-1.4 -0.2;0.2 -1.4;1.4 0.2",
     {"7.41421356237309504880169", "7.41421356237309504880169", "3.92216349817838874026381"}},
    {"an arc's end exactly at pi/2",
     "pi/2",
     NULL,
     "1 1",
     {"1.41421356237309504880169", "1.41421356237309504880169", "1.12219970467836025427144"}},
    {"an arc's end exactly at pi/3",
     "pi/3",
     NULL,
     "2 0;9 9",
     {"13.4017542509913797913605", "2.0", "1.25760215483694820006834"}},
    {"an arc's end exactly at 5*pi/6",
     "5*pi/6",
     NULL,
     "1 3;0 2",
     {"4.57649122254147438080058", "4.57649122254147438080058", "1.57257577305719987418302"}},
    {"an arc's start exactly at 7*pi/6",
     "7*pi/6",
     NULL,
     "0 -2;-3 0;1 4;-9 -9",
     {"27.6636249918130946514007", "11.262405524956369488326", "6.19268672812083423845134"}},
    {"irrational ends that meet",
     "pi",
     NULL,
     "2 0;-2 0;0 1.5;0 3",
     {"10.0", "8.17482258673933069196789", "4.68924337949410629491999"}},
};

static void check_reference(const reference *r, sl_engines engines)
{
    sl_certificate certificate;
    bool ok = certify_case(&certificate, r->arc, r->theta, r->rows, "", engines) &&
              certificate.verdict == SL_PROVED;
    for (sl_quantity i = SL_LENGTH; ok && i <= SL_AVERAGE; i++)
        ok = enclosure_near(sl_certificate_quantity(&certificate, sl_quantity_name(i)), r->costs[i],
                            "1e-19");
    tap_check(ok, "%s: %s", engines_name(engines), r->name);
    sl_certificate_clear(&certificate);
}

static void check_quantity(const reference *r, const char *name, const char *expected,
                           sl_engines engines)
{
    sl_certificate certificate;
    tap_check(certify_case(&certificate, r->arc, r->theta, r->rows, "", engines) &&
                  enclosure_near(sl_certificate_quantity(&certificate, name), expected, "1e-20"),
              "%s: %s of %s", engines_name(engines), name, r->name);
    sl_certificate_clear(&certificate);
}

static void check_digits(const reference *r, long digits)
{
    char *text = path_text(r->arc, r->theta, r->rows, "");
    sl_certificate certificate;
    tap_check(certify_text(&certificate, text, digits, SL_ENGINES_BOTH) &&
                  certificate.verdict == SL_PROVED &&
                  sl_enclosure_within(sl_certificate_quantity(&certificate, "worst"), digits) &&
                  sl_enclosure_within(sl_certificate_quantity(&certificate, "average"), digits),
              "the engines agree to %ld digits on %s", digits, r->name);
    sl_certificate_clear(&certificate);
    sl_free(text);
}

int main(void)
{
    const size_t count = sizeof references / sizeof *references;
    for (sl_engines engines = SL_ENGINES_ARB; engines <= SL_ENGINES_MPFI; engines++) {
        for (size_t i = 0; i < count; i++)
            check_reference(&references[i], engines);
        check_quantity(&references[0], "paper_bound", "4.071624722349964155437", engines);
        check_quantity(&references[0], "theta", "0.59", engines);
        check_quantity(&references[1], "paper_bound", "5.25", engines);
        check_quantity(&references[3], "paper_bound", references[3].costs[SL_AVERAGE], engines);
    }
    for (size_t i = 0; i < count; i++)
        check_digits(&references[i], 300);
    check_digits(&references[0], 10000);
    check_digits(&(reference){"a t of 1e400", "2*pi", "0.3", "1e400;1;1;1;1e300", {0}}, 30);
    check_digits(&(reference){"theta near pi/2", "4", "pi/2-1e-80", "1;1", {0}}, 30);
    check_digits(&(reference){"a step near pi", "pi-1e-50", "0", "1e51", {0}}, 30);
    check_digits(&(reference){"a tiny arc", "1e-100", "1e-101", "1e-100;1", {0}}, 300);
    return tap_done();
}
