/* Keeps the ledger of docs/method-curves.md on random polylines, and checks each step of the proof
 * where it is taken. Each weakened form of the proof must then break the step that it touches. */
#include <math.h>
#include <stdlib.h>

#include "tests/curves/dual.h"
#include "tests/curves/stretches.h"
#include "tests/support/tap.h"

enum { POLYLINES = 200, WEAKENED_POLYLINES = 40, STEPS_PER_STRETCH = 16, MAX_ADVANCES = 256 };

static const double tolerance = 1e-6;

typedef enum {
    AS_PROVED,
    NO_PAYMENTS,
    NO_RESERVE,
    NO_TANGENT_TERM,
    LARGER_B,
    SPREADS_AS_SWEEPS,
    ALL_SPREADS_CENTRAL,
    LATEST_CROSSING_PAYS,
    EVERY_PAUSE_PAYS
} variant;

typedef enum {
    GROWTH,
    OPENING,
    SWEEP_STEP,
    PAUSE,
    PAYMENT,
    COMPONENT,
    CENTRAL_STEP,
    RESERVE,
    SLIDE,
    GAP,
    REMOTE_STEP,
    BALANCE,
    CLOSING,
    RULE_COUNT
} rule;

static const char *const rule_names[RULE_COUNT] = {
    [GROWTH] = "the seen measure grows as the free ends move",
    [OPENING] = "E starts at J(0) or above",
    [SWEEP_STEP] = "a sweep loses nothing",
    [PAUSE] = "a pause loses nothing",
    [PAYMENT] = "a crossing gains its payment",
    [COMPONENT] = "an earlier arc is inside a spread's arc or misses it",
    [CENTRAL_STEP] = "a central spread loses no more than J does",
    [RESERVE] = "the central spreads stay within the reserve",
    [SLIDE] = "the slack never rises",
    [GAP] = "the slack is not negative",
    [REMOTE_STEP] = "a remote spread loses no more than its slack",
    [BALANCE] = "no payment is overdrawn",
    [CLOSING] = "E ends as the integral, at J(theta*) or above"};

/* What all the polylines of one run showed. */
typedef struct {
    long tried[RULE_COUNT], broken[RULE_COUNT];
    long disk_crossings, reversals, remote_losses, shared_payments;
} tally;

typedef struct {
    point at;
    double unseen, total; /* u and E */
} entry;

/* The account of the pause that follows an advance. Only a crossing pays into it. */
typedef struct {
    entry from;
    bool is_crossing;
    double weight, slack, balance;
    long spreads;
} account;

typedef struct {
    const dual *weights;
    double arc;
    variant proof;
    tally *results;
    double integral, reserve;
    int side;
    size_t advances;
    account after[MAX_ADVANCES];
} ledger;

static void require(ledger *book, rule which, double greater, double lesser)
{
    book->results->tried[which]++;
    if (!(greater >= lesser - tolerance))
        book->results->broken[which]++;
}

static entry entry_at(const ledger *book, const stretch *part, point a)
{
    const double unseen = book->arc - seen_at(part, a);
    const dual_value value = dual_at(book->weights, unseen);
    const double tangent = book->proof == NO_TANGENT_TERM ? 0 : tangent_length(a);
    const double scale = book->proof == LARGER_B ? 1.01 : 1;
    return (entry){a, unseen, book->integral + scale * (value.b * tangent + value.integral)};
}

/* Steps crowd at both ends of a stretch, as the arc's width is not smooth at the circle. */
static double eased(double time)
{
    return time * time * (3 - 2 * time);
}

/* Adds one step's part of the integral of w, by Gauss's rule with three points. */
static entry take_step(ledger *book, const stretch *part, int step)
{
    static const double offsets[] = {0.1127016653792583, 0.5, 0.8872983346207417};
    static const double shares[] = {5.0 / 18, 8.0 / 18, 5.0 / 18};
    const double length = distance(part->start, part->end) / STEPS_PER_STRETCH;
    for (size_t i = 0; i < 3; i++) {
        const double time = (step + offsets[i]) / STEPS_PER_STRETCH;
        const double seen = seen_at(part, between(part->start, part->end, eased(time)));
        book->integral +=
            shares[i] * 6 * time * (1 - time) * length * weight_at(book->weights, book->arc - seen);
    }
    const double fraction = eased((step + 1.0) / STEPS_PER_STRETCH);
    return entry_at(book, part, between(part->start, part->end, fraction));
}

static bool arcs_are_disjoint(point a, point b)
{
    return angle_apart(a, b) > half_width(a) + half_width(b);
}

static double slack_at(const account *crossing, point a)
{
    return distance(a, crossing->from.at) - tangent_length(crossing->from.at) - tangent_length(a);
}

static void end_pause(ledger *book, entry now)
{
    account *pause = &book->after[book->advances - 1];
    require(book, PAUSE, now.total, pause->from.total);
    pause->is_crossing = arcs_are_disjoint(pause->from.at, now.at);
    pause->weight = weight_at(book->weights, now.unseen);
    pause->slack = slack_at(pause, now.at);
    if (!pause->is_crossing && book->proof != EVERY_PAUSE_PAYS)
        return;
    const double payment = pause->weight * pause->slack;
    require(book, GAP, pause->slack, 0);
    require(book, PAYMENT, now.total - pause->from.total, payment);
    pause->balance = book->proof == NO_PAYMENTS ? 0 : payment;
}

/* The crossing that a spread is charged to, or NULL if the spread is central. */
static account *payer_of(ledger *book, const stretch *spread)
{
    const point middle = between(spread->start, spread->end, 0.5);
    account *payer = NULL;
    for (size_t i = 0; i < book->advances; i++) {
        account *pause = &book->after[i];
        const point earlier = pause->from.at;
        if (arcs_are_disjoint(earlier, middle)) {
            payer = pause;
            continue;
        }
        require(book, COMPONENT, half_width(middle) - half_width(earlier),
                angle_apart(earlier, middle));
        if (book->proof == LATEST_CROSSING_PAYS && payer != NULL && pause->is_crossing)
            payer = pause;
    }
    return book->proof == ALL_SPREADS_CENTRAL ? NULL : payer;
}

static void check_central_step(ledger *book, entry before, entry now)
{
    const double from = half_width(before.at), to = half_width(now.at);
    const double change =
        ordered_cost(book->weights, book->arc, to) - ordered_cost(book->weights, book->arc, from);
    require(book, CENTRAL_STEP, now.total - before.total, change);
    book->reserve -= fmax(before.total - now.total, 0);
    require(book, RESERVE, book->reserve, 0);
}

static void move_slack(ledger *book, account *payer, point a)
{
    const double slack = slack_at(payer, a);
    require(book, SLIDE, payer->slack, slack);
    require(book, GAP, slack, 0);
    payer->slack = slack;
}

static void check_remote_step(ledger *book, account *payer, entry before, entry now)
{
    move_slack(book, payer, before.at);
    const double slack = payer->slack, loss = fmax(before.total - now.total, 0);
    move_slack(book, payer, now.at);
    require(book, REMOTE_STEP, payer->weight * (slack - payer->slack), loss);
    payer->balance -= loss;
    require(book, BALANCE, payer->balance, 0);
    book->results->remote_losses += loss > tolerance;
}

static void check_growth(ledger *book, const stretch *part, point from, point to)
{
    const double widening = half_width(to) - half_width(from);
    const double turn = remainder(direction(to) - direction(from), 2 * M_PI);
    double expected = 0;
    if (part->kind != IDLE)
        expected = widening + (part->kind == SPREAD ? widening : part->side * turn);
    require(book, GROWTH, 0, fabs(seen_at(part, to) - seen_at(part, from) - expected));
}

static entry walk_advance(ledger *book, const stretch *part, entry before)
{
    const bool spreads = part->kind == SPREAD && book->proof != SPREADS_AS_SWEEPS;
    account *payer = spreads ? payer_of(book, part) : NULL;
    if (payer != NULL)
        book->results->shared_payments += ++payer->spreads == 2;
    for (int step = 0; step < STEPS_PER_STRETCH; step++) {
        const entry now = take_step(book, part, step);
        if (!spreads)
            require(book, SWEEP_STEP, now.total, before.total);
        else if (payer == NULL)
            check_central_step(book, before, now);
        else
            check_remote_step(book, payer, before, now);
        before = now;
    }
    return before;
}

static void count_shape(ledger *book, const stretch *part)
{
    const point middle = between(part->start, part->end, 0.5);
    book->results->disk_crossings += book->advances > 0 && dot(middle, middle) < 1;
    if (part->kind == SWEEP) {
        book->results->reversals += book->side == -part->side;
        book->side = part->side;
    }
}

static void enter_stretch(void *context, const stretch *part)
{
    ledger *book = context;
    const entry start = entry_at(book, part, part->start);
    count_shape(book, part);
    check_growth(book, part, part->start, part->end);
    if (part->kind == IDLE) {
        book->integral += weight_at(book->weights, start.unseen) * distance(part->start, part->end);
        return;
    }
    if (book->advances == MAX_ADVANCES)
        abort();
    if (book->advances == 0)
        require(book, OPENING, start.total, ordered_cost(book->weights, book->arc, 0));
    else
        end_pause(book, start);
    const entry end = walk_advance(book, part, start);
    book->after[book->advances++] = (account){.from = end};
}

static void keep_ledger(tally *results, const dual *weights, double arc, variant proof)
{
    polyline path;
    polyline_init(&path);
    wander(&path, 2 + test_random_below(14));
    add_square(&path);
    const double bound = best_cost(weights, arc);
    ledger book = {.weights = weights, .arc = arc, .proof = proof, .results = results};
    book.reserve = proof == NO_RESERVE ? 0 : ordered_cost(weights, arc, 0) - bound;
    visit_stretches(&path, arc, enter_stretch, &book);
    require(&book, CLOSING, 0, fabs(book.after[book.advances - 1].from.total - book.integral));
    require(&book, CLOSING, book.integral, bound);
}

static tally run(variant proof, int polylines)
{
    static const double lambdas[] = {0, 0.3, 0.9, 1}, arcs[] = {1.5, 2.4, M_PI, 5, 2 * M_PI};
    static dual weights;
    tally results = {0};
    for (size_t i = 0; i < sizeof lambdas / sizeof *lambdas; i++)
        for (size_t j = 0; j < sizeof arcs / sizeof *arcs; j++) {
            dual_init(&weights, lambdas[i], (1 - lambdas[i]) / arcs[j]);
            for (int round = 0; round < polylines; round++)
                keep_ledger(&results, &weights, arcs[j], proof);
        }
    return results;
}

static void check_the_proof(void)
{
    const tally results = run(AS_PROVED, POLYLINES);
    for (rule which = 0; which < RULE_COUNT; which++)
        tap_check(results.tried[which] > 0 && results.broken[which] == 0,
                  "%s: %ld of %ld checks fail", rule_names[which], results.broken[which],
                  results.tried[which]);
    tap_check(results.disk_crossings > 1000, "%ld stretches cross the disk",
              results.disk_crossings);
    tap_check(results.reversals > 1000, "%ld sweeps turn back", results.reversals);
    tap_check(results.remote_losses > 1000, "%ld steps lose beyond a hole", results.remote_losses);
    tap_check(results.shared_payments > 20, "%ld crossings pay for several spreads",
              results.shared_payments);
}

static void check_weakened(variant proof, const char *change, rule broken)
{
    const tally results = run(proof, WEAKENED_POLYLINES);
    tap_check(results.broken[broken] > 0, "%s, '%s' fails %ld times", change, rule_names[broken],
              results.broken[broken]);
}

int main(void)
{
    check_the_proof();
    check_weakened(NO_PAYMENTS, "without the payments", BALANCE);
    check_weakened(NO_RESERVE, "without the reserve", RESERVE);
    check_weakened(NO_TANGENT_TERM, "without the term b*t", SWEEP_STEP);
    check_weakened(LARGER_B, "with b larger by 1%", SWEEP_STEP);
    check_weakened(SPREADS_AS_SWEEPS, "with spreads taken for sweeps", SWEEP_STEP);
    check_weakened(ALL_SPREADS_CENTRAL, "with every spread taken for central", RESERVE);
    check_weakened(LATEST_CROSSING_PAYS, "with the latest crossing charged", GAP);
    check_weakened(EVERY_PAUSE_PAYS, "with every pause taken for a crossing", GAP);
    return tap_done();
}
