/* Holds the costs of polylines, and of pairs of them, against the certified lower bound. Half of
 * them wander at random. The others are a best path with a flaw, so that a bound which is a little
 * too high would show. */
#include <math.h>

#include "tests/curves/dual.h"
#include "tests/curves/plane.h"
#include "tests/optimum/problems.h"
#include "tests/path/cases.h"

enum { ROUNDS = 40, SEGMENTS = 32 };

typedef struct {
    const char *text;
    double value;
} number;

typedef struct {
    double worst, average;
} costs;

typedef costs trial(number arc, double lambda, bool wanders);

/* The best path's vertices on evenly spaced tangents, a little outside them for rounding. */
static void add_best_path(polyline *path, double arc, double lambda)
{
    static dual weights;
    dual_init(&weights, lambda, (1 - lambda) / arc);
    const double theta = best_theta(&weights, arc), step = (arc - 2 * theta) / SEGMENTS;
    const double least = tan(step / 2);
    double tangent = tan(theta);
    for (int j = 0; j <= SEGMENTS; j++) {
        const double angle = 2 * theta + j * step;
        add_vertex(path, polar((1 + 1e-9) * hypot(1, tangent), angle - atan(tangent)));
        const double psi = heading_at(&weights, arc - angle - step / 2);
        tangent = least + (least + tangent) * fmax(cos(step / 2 + psi) / cos(step / 2 - psi), 0);
    }
}

/* Moves one vertex outward, or one time in four makes a detour from it. */
static void add_flaw(polyline *path, const polyline *best)
{
    const size_t flawed = 1 + (size_t)test_random_below((long)best->count - 1);
    for (size_t i = 1; i < best->count; i++) {
        const double scale = i == flawed ? 1 + pow(10, test_random_between(-5, -1)) : 1;
        add_vertex(path, (point){scale * best->vertex[i].x, scale * best->vertex[i].y});
        if (i == flawed && test_random_below(4) == 0)
            wander(path, 2);
    }
}

static void draw_path(polyline *path, double arc, double lambda, bool wanders)
{
    polyline_init(path);
    if (wanders) {
        wander(path, 2 + test_random_below(14));
    } else {
        polyline best;
        polyline_init(&best);
        add_best_path(&best, arc, lambda);
        add_flaw(path, &best);
    }
    add_square(path);
}

/* The upper ends of the certified costs, or NaN. */
static costs certified(const polyline *path, const char *arc)
{
    text_buffer rows = {0};
    text_appendf(&rows, "%.12f %.12f", path->vertex[1].x, path->vertex[1].y);
    for (size_t i = 2; i < path->count; i++)
        text_appendf(&rows, ";%.12f %.12f", path->vertex[i].x, path->vertex[i].y);
    char *text = path_text(arc, NULL, rows.data, "");
    sl_certificate certificate;
    costs found = {NAN, NAN};
    if (certify_text(&certificate, text, 12, SL_ENGINES_BOTH) && certificate.verdict == SL_PROVED)
        found = (costs){mpq_get_d(sl_certificate_quantity(&certificate, "worst")->hi),
                        mpq_get_d(sl_certificate_quantity(&certificate, "average")->hi)};
    sl_certificate_clear(&certificate);
    sl_free(text);
    sl_free(rows.data);
    return found;
}

static costs one_agent(number arc, double lambda, bool wanders)
{
    polyline path;
    draw_path(&path, arc.value, lambda, wanders);
    return certified(&path, arc.text);
}

/* Lets the agent with the larger share favour the worst cost more, as a good team would. */
static double lambda_for_share(double lambda, double excess)
{
    return lambda == 1 ? 1 : fmin(fmax(lambda + 2 * excess * test_random_between(0, 1), 0), 0.95);
}

/* In thousandths of a half turn, small more often than large. */
static long draw_excess(void)
{
    return 1 + test_random_below(1L << test_random_below(10));
}

/* Two agents with unequal arcs, each certified on its own. */
static costs split_pair(number half_turn, double lambda, bool wanders)
{
    const long excess = draw_excess();
    costs team = {0, 0};
    for (long share = 1000 - excess; share <= 1000 + excess; share += 2 * excess) {
        char text[32];
        snprintf(text, sizeof text, "%ld*pi/1000", share);
        const double ratio = (double)share / 1000;
        const number arc = {text, ratio * half_turn.value};
        const costs own = one_agent(arc, lambda_for_share(lambda, ratio - 1), wanders);
        team.worst = fmax(team.worst, own.worst);
        team.average += ratio / 2 * own.average;
    }
    return team;
}

/* An agent on its way to vertex `next`. Vertex 0 is moved along with it. */
typedef struct {
    polyline path;
    size_t next;
} walker;

static void walk_on(walker *agent, holes *unseen, double time)
{
    point *here = &agent->path.vertex[0];
    for (; agent->next < agent->path.count; agent->next++) {
        const point goal = agent->path.vertex[agent->next];
        const double length = distance(*here, goal);
        *here = time < length ? between(*here, goal, time / length) : goal;
        look_from(unseen, *here);
        if (time < length)
            return;
        time -= length;
    }
}

/* Two agents who see whatever they pass, in any number of pieces. No certificate covers that, so
 * this is an upper sum over time, in floating point. */
static costs free_pair(number half_turn, double lambda, bool wanders)
{
    const double tick = 0.002, excess = (double)draw_excess() / 1000;
    walker agents[2] = {{.next = 1}, {.next = 1}};
    draw_path(&agents[0].path, half_turn.value * (1 + excess), lambda, wanders);
    draw_path(&agents[1].path, half_turn.value * (1 - excess), lambda, wanders);
    for (size_t i = 1; i < agents[1].path.count; i++)
        agents[1].path.vertex[i].y *= -1;
    holes unseen;
    holes_init(&unseen);
    costs team = {0, 0};
    while (unseen.count > 0) {
        team.worst += tick;
        team.average += tick * holes_measure(&unseen) / (2 * M_PI);
        walk_on(&agents[0], &unseen, tick);
        walk_on(&agents[1], &unseen, tick);
    }
    return team;
}

static void hold_against_bound(const char *who, trial *draw, number arc, number lambda)
{
    optimum_proof proof;
    const bool proved = prove(&proof, arc.text, lambda.text, 0, 12);
    const double bound = proved ? mpq_get_d(found(&proof, SL_OPTIMUM_VALUE)->lo) : NAN;
    optimum_proof_clear(&proof);
    bool all_above = true;
    double least = INFINITY;
    for (int round = 0; round < ROUNDS; round++) {
        const costs path = draw(arc, lambda.value, round % 2 == 0);
        const double cost = lambda.value * path.worst + (1 - lambda.value) * path.average;
        all_above = all_above && cost >= bound;
        least = fmin(least, cost);
    }
    tap_check(all_above, "%s, arc %s, lambda %s: none is below the bound", who, arc.text,
              lambda.text);
    tap_check(least < 1.01 * bound, "a bound 1%% higher would fail: %.6f against %.6f", least,
              bound);
}

int main(void)
{
    static const number lambdas[] = {{"0", 0}, {"0.5", 0.5}, {"0.9", 0.9}, {"1", 1}};
    const number short_arc = {"2.4", 2.4}, half_turn = {"pi", M_PI}, turn = {"2*pi", 2 * M_PI};
    for (size_t i = 0; i < sizeof lambdas / sizeof *lambdas; i++) {
        hold_against_bound("one agent", one_agent, short_arc, lambdas[i]);
        hold_against_bound("one agent", one_agent, turn, lambdas[i]);
        hold_against_bound("a pair on unequal arcs", split_pair, half_turn, lambdas[i]);
        hold_against_bound("a pair that shares freely", free_pair, half_turn, lambdas[i]);
    }
    return tap_done();
}
