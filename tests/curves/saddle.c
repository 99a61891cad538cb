/* Holds the derivatives of K(a, c) in docs/method-teams.md against finite differences. K is the
 * least cost of the arc c under the weight a + u. */
#include <math.h>

#include "tests/curves/dual.h"
#include "tests/support/tap.h"

enum { WEIGHTS = 40, ARCS = 40 };

static const double step = 1e-3;

/* The weights a - step, a and a + step. */
static dual weights[3];

typedef struct {
    double c, aa, ac, cc;
} derivatives;

typedef struct {
    long wrong_formulas, wrong_bounds, wrong_directions, concave, large_y;
} tally;

static double least_cost(int a_steps, double arc, int arc_steps)
{
    return best_cost(&weights[1 + a_steps], arc + arc_steps * step);
}

static derivatives differences(double arc)
{
    const double middle = least_cost(0, arc, 0), square = step * step;
    const double twist = least_cost(1, arc, 1) - least_cost(1, arc, -1) - least_cost(-1, arc, 1) +
                         least_cost(-1, arc, -1);
    return (derivatives){
        .c = (least_cost(0, arc, 1) - least_cost(0, arc, -1)) / (2 * step),
        .aa = (least_cost(1, arc, 0) + least_cost(-1, arc, 0) - 2 * middle) / square,
        .ac = twist / (4 * square),
        .cc = (least_cost(0, arc, 1) + least_cost(0, arc, -1) - 2 * middle) / square};
}

static bool is_near(double found, double expected)
{
    return fabs(found - expected) < 0.01 * (1 + fabs(expected));
}

/* Checks the bounds on K_ac and K_aa, and returns the direction in which K is to bend upward. */
static double direction_for_large_y(tally *results, derivatives found, double theta, double y,
                                    double divisor)
{
    const double r = 1 / sqrt(2 * (y - 1.0 / 6)), lead = sin(theta) - r * cos(theta) / divisor;
    const double bend =
        2 * pow(r, 4) * (hypot(1, r) * (tan(theta) + 5 * M_PI / 3) + 1 / (cos(theta) * divisor));
    results->large_y++;
    results->wrong_bounds += !(found.ac >= 2 * lead && -found.aa <= bend);
    return 2 * lead / bend;
}

static void check_point(tally *results, double arc)
{
    const derivatives found = differences(arc);
    const double theta = best_theta(&weights[1], arc), rest = arc - 2 * theta;
    const double w = weight_at(&weights[1], rest), y = w - tan(heading_at(&weights[1], rest));
    const double turn = y / w, divisor = 3 - 2 * turn;
    const double cc = sin(theta) * (6 - turn / pow(cos(theta), 2) - 2 * y / tan(theta)) / divisor;
    results->wrong_formulas +=
        !is_near(found.c, 1 / cos(theta) + 2 * w * sin(theta)) || !is_near(found.cc, cc);
    const double kappa = y > 4.0 / 3 ? direction_for_large_y(results, found, theta, y, divisor) : 0;
    results->wrong_directions += !(found.cc + kappa * (2 * found.ac + kappa * found.aa) > 0);
    results->concave += found.cc < 0;
}

int main(void)
{
    tally results = {0};
    for (int i = 0; i < WEIGHTS; i++) {
        const double a = exp(test_random_between(log(0.1), log(30)));
        for (int j = 0; j < 3; j++)
            dual_init(&weights[j], a + (j - 1) * step, 1);
        for (int j = 0; j < ARCS; j++)
            check_point(&results, test_random_between(2.1, j % 4 == 0 ? 6.28 : M_PI));
    }
    tap_check(results.wrong_formulas == 0, "the formulas for K_c and K_cc match");
    tap_check(results.large_y > 100 && results.wrong_bounds == 0,
              "the bounds on K_ac and K_aa hold at %ld points with y > 4/3", results.large_y);
    tap_check(results.wrong_directions == 0, "K bends upward in the direction of the proof");
    tap_check(results.concave > 50, "with a held fixed it would not, at %ld points",
              results.concave);
    return tap_done();
}
