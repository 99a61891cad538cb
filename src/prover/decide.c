/* A claim is proved in three stages: its ranges are in order, its expressions are defined there,
 * and its comparisons hold. What a stage leaves open is tried again with more effort. */
#include "src/prover/decide.h"

#include "src/prover/defined.h"
#include "src/prover/derived.h"
#include "src/prover/domains.h"
#include "src/prover/steps.h"
#include "src/prover/witness.h"

enum { LAST_LEVEL_FOR_STEPS = 2, MOST_BALLS = 1 << 22 };

/* The comparison that a range's end stands for, where a flaw is an error and not a refutation. */
enum { IN_RANGE = -1 };

typedef struct {
    sl_outcome *outcome;
    sl_judge *judge;
    const sl_claim_file *file;
    const sl_item *item;
    sl_error *error;
    const sl_case *now;
    bool failed, is_accepted, needs_improper;
    sl_theorem facts[SL_MAX_STEPS * SL_MAX_COMPARISONS * 2]; /* the goals of the steps */
    int fact_count;
    int level, last_level;
    sl_theorem defined[SL_MAX_COMPARISONS], holds[SL_MAX_COMPARISONS][2];
} decision;

static bool is_over(const decision *d)
{
    return d->failed || d->now->verdict != SL_UNDECIDED || d->is_accepted || d->needs_improper;
}

/* The first reason stands, unless the claim is then refuted. */
static void because(decision *d, sl_reason reason, int culprit)
{
    if (d->outcome->reason == SL_BECAUSE_NOTHING || d->now->verdict == SL_REFUTED) {
        d->outcome->reason = reason;
        d->outcome->culprit = culprit;
    }
}

static sl_prover new_prover(const decision *d)
{
    return sl_prover_at_level(d->file->pool, d->now->kernel, d->level);
}

static void note_region(decision *d, const sl_prover *prover)
{
    const sl_ranges *whole = sl_ranges_of(d->now->domain);
    if (d->outcome->reason != SL_BECAUSE_NOTHING)
        return;
    d->outcome->region = prover->resisted.count >= whole->count ? prover->resisted : *whole;
    d->outcome->region.count = whole->count;
}

static void note_witnesses(decision *d, const sl_witness *witnesses, int count)
{
    d->outcome->witness_count = count;
    for (int i = 0; i < count; i++)
        d->outcome->witnesses[i] = witnesses[i].at.point;
}

/* A claim about nothing proves nothing, and must not pass as an erratum either. */
static void reject_range(decision *d, const char *problem)
{
    const int i = sl_ranges_of(d->now->domain)->count;
    d->failed = true;
    sl_error_set(d->error, 0, "the range of %s is %s%s", d->item->variables[i], problem,
                 i > 0 ? " for some values of the variables before it" : "");
}

static void pursue_flaw(decision *d, sl_prover *prover, const sl_flaw *flaw, int comparison)
{
    sl_domain domain = d->now->domain;
    sl_witness witnesses[2];
    const sl_condition failure = {flaw->culprit,
                                  SL_ANY_SIGN & ~sl_requirement(flaw->operation).signs};
    const int count = flaw->operation->op == SL_DIV
                          ? sl_find_zero(witnesses, prover, flaw->culprit, domain)
                          : sl_find_witness(witnesses, prover, failure, domain);
    if (count > 0 && comparison == IN_RANGE)
        reject_range(d, "undefined");
    else if (count == 1)
        sl_judge_undefined(d->judge, flaw->operation, flaw->culprit, witnesses);
    else if (count == 2)
        sl_judge_pole(d->judge, flaw->operation, sl_defined(prover, flaw->culprit, domain),
                      witnesses);
    if (d->now->verdict == SL_REFUTED)
        note_witnesses(d, witnesses, count);
}

static sl_theorem decide_defined(decision *d, sl_expr e, int comparison)
{
    sl_prover prover = new_prover(d);
    sl_flaw flaw = {0};
    const sl_attempt attempt = sl_prove_defined(&prover, e, d->now->domain, &flaw);
    if (attempt.theorem != NULL)
        return attempt.theorem;
    d->needs_improper = attempt.has_suspect && flaw.is_in_integral && comparison != IN_RANGE &&
                        !d->now->reads_improper;
    if (attempt.has_suspect && flaw.refutes)
        pursue_flaw(d, &prover, &flaw, comparison);
    else if (attempt.has_suspect)
        d->last_level = d->level; /* more effort would find the same flaw */
    const bool is_refuted = d->now->verdict == SL_REFUTED;
    if (is_refuted || d->outcome->reason == SL_BECAUSE_NOTHING)
        d->outcome->operation = flaw.operation != NULL ? flaw.operation->op : SL_INVALID;
    note_region(d, &prover);
    because(d, is_refuted ? SL_BECAUSE_UNDEFINED : SL_BECAUSE_DEFINEDNESS, comparison);
    return NULL;
}

/* That both are defined. The second may be NULL. */
static sl_theorem decide_both_defined(decision *d, sl_expr first, sl_expr second, int comparison)
{
    sl_theorem theorem = decide_defined(d, first, comparison);
    if (second == NULL || is_over(d))
        return theorem;
    return sl_sum(d->now->domain, theorem, decide_defined(d, second, comparison));
}

static void open_empty_ends(decision *d, sl_prover *prover, sl_expr width)
{
    for (int i = 0; i < sl_ranges_of(d->now->domain)->count; i++) {
        for (sl_side side = SL_LOW; side <= SL_HIGH; side++) {
            sl_empty_end end = {.variable = i, .side = side};
            if (sl_find_empty_end(&end, prover, width, d->now->domain))
                sl_judge_open_end(d->judge, i, side, end.empty, end.in_order);
        }
    }
}

static bool decide_range(decision *d, const sl_range *range)
{
    sl_expr ends[2];
    for (int side = SL_LOW; side <= SL_HIGH; side++)
        ends[side] =
            sl_is_infinite(range->end[side]) ? sl_ratio(d->file->pool, 0, 1) : range->end[side];
    sl_theorem defined = decide_both_defined(d, ends[SL_LOW], ends[SL_HIGH], IN_RANGE);
    if (defined == NULL)
        return false;
    sl_prover prover = new_prover(d);
    sl_frame frame;
    sl_enter(&prover, &frame, defined);
    const sl_condition in_order = sl_in_order(range);
    const bool strict = in_order.signs == SL_POSITIVE;
    if (strict)
        open_empty_ends(d, &prover, in_order.f);
    const sl_attempt attempt = sl_prove_sign(&prover, in_order.f, strict, d->now->domain);
    const sl_condition failure = {in_order.f, SL_ANY_SIGN & ~in_order.signs};
    sl_witness witness;
    if (attempt.has_suspect && sl_find_witness(&witness, &prover, failure, d->now->domain))
        reject_range(d, "empty or reversed");
    return sl_judge_range(d->judge, attempt.theorem);
}

static sl_theorem by_steps(const decision *d, const sl_goal *goal, int comparison)
{
    sl_prover prover = new_prover(d);
    sl_frame frame;
    sl_enter(&prover, &frame, d->defined[comparison]);
    return sl_follows(&prover, goal, d->facts, d->fact_count);
}

static sl_theorem decide_goal(decision *d, sl_condition wanted, int comparison)
{
    const sl_goal goal = {wanted.f, wanted.signs == SL_POSITIVE, d->now->domain};
    const bool in_steps = d->item->step_count > 0;
    sl_theorem defined = d->defined[comparison];
    if (wanted.signs == SL_ANY_SIGN)
        return defined;
    sl_theorem theorem = in_steps && defined != NULL ? by_steps(d, &goal, comparison) : NULL;
    if (theorem != NULL)
        return theorem;

    /* Where no proof of its own would count, the search may still find a witness. */
    sl_prover prover = new_prover(d);
    sl_frame frame;
    sl_enter(&prover, &frame, defined);
    const sl_attempt attempt = sl_prove_sign(&prover, goal.f, goal.strict, goal.domain);
    if (attempt.theorem != NULL && !in_steps)
        return attempt.theorem;
    if (attempt.theorem != NULL)
        d->last_level = FLINT_MIN(d->last_level, LAST_LEVEL_FOR_STEPS);
    const sl_condition failure = {goal.f, SL_ANY_SIGN & ~wanted.signs};
    sl_witness witness;
    if (attempt.has_suspect && sl_find_witness(&witness, &prover, failure, goal.domain) &&
        sl_judge_counterexample(d->judge, &witness)) {
        note_witnesses(d, &witness, 1);
        d->outcome->parts[comparison] = witness.value;
        because(d, SL_BECAUSE_FALSE, comparison);
        return NULL;
    }
    note_region(d, &prover);
    because(d, in_steps ? SL_BECAUSE_GAP : SL_BECAUSE_RESISTED, comparison);
    return NULL;
}

static void decide_comparison(decision *d, int i)
{
    const sl_comparison *c = &d->now->assertion.comparisons[i];
    if (d->defined[i] == NULL)
        d->outcome->parts[i] = d->defined[i] = decide_both_defined(d, c->left, c->right, i);
    sl_condition goals[2];
    const int count = sl_goals_of(goals, c, SL_EITHER_READING);
    for (int j = 0; j < count && !is_over(d); j++)
        if (d->holds[i][j] == NULL)
            d->holds[i][j] = decide_goal(d, goals[j], i);
}

static void attempt(decision *d)
{
    d->outcome->reason = SL_BECAUSE_NOTHING;
    d->outcome->region.count = 0;
    for (int i = sl_ranges_of(d->now->domain)->count; i < d->now->assertion.ranges.count; i++) {
        if (!decide_range(d, &d->now->assertion.ranges.range[i])) {
            d->outcome->reason = SL_BECAUSE_NOTHING;
            d->outcome->region.count = 0;
            because(d, SL_BECAUSE_RANGE, i);
            return;
        }
    }
    for (int i = 0; i < d->now->assertion.count && !is_over(d); i++)
        decide_comparison(d, i);
    if (!is_over(d))
        d->is_accepted = sl_judge_proof(d->judge, (const sl_theorem(*)[2])d->holds);
}

static unsigned readings_of(const decision *d, int comparison)
{
    unsigned readings = 0;
    for (unsigned reading = SL_AS_ROUNDING; reading <= SL_AS_TRUNCATION; reading++) {
        sl_condition goals[2];
        sl_goals_of(goals, &d->now->assertion.comparisons[comparison], reading);
        sl_prover prover = new_prover(d);
        sl_frame frame;
        sl_enter(&prover, &frame, d->holds[comparison][0]);
        if (sl_shows(sl_prove(&prover, goals[0], d->now->domain), d->now->domain, goals[0]) &&
            sl_shows(sl_prove(&prover, goals[1], d->now->domain), d->now->domain, goals[1]))
            readings |= reading;
    }
    return readings;
}

/* Keeps the region of the last attempt that was not cut short, as it is the narrowest. */
static void deepen(decision *d)
{
    sl_pool *pool = d->file->pool;
    sl_outcome *outcome = d->outcome;
    d->last_level = SL_LEVELS - 1;
    for (d->level = 0;; d->level++) {
        const sl_ranges region = outcome->region;
        const sl_reason reason = outcome->reason;
        const int culprit = outcome->culprit;
        attempt(d);
        if (is_over(d))
            return;
        outcome->out_of_time = sl_out_of_time(pool);
        if (outcome->out_of_time && reason == outcome->reason && culprit == outcome->culprit)
            outcome->region = region;
        /* Each node keeps a ball, so the next precision could take too much memory. */
        const bool is_full = pool->count >= pool->most_nodes ||
                             pool->count << d->level > MOST_BALLS ||
                             sl_kernel_has_stopped(d->now->kernel);
        if (outcome->out_of_time || d->level >= d->last_level || is_full)
            return;
    }
}

/* Returns a step that is not proved, or -1. */
static int recall_steps(decision *d)
{
    for (int i = 0; i < d->item->step_count; i++) {
        const size_t step = d->file->items[d->item->steps[i]].claim;
        const int before = d->fact_count;
        for (int j = 0; j < 2 * d->file->theory.claims[step].assertion.count; j++) {
            d->facts[d->fact_count] = sl_judge_recall(d->judge, step, j / 2, j % 2);
            d->fact_count += d->facts[d->fact_count] != NULL;
        }
        if (d->fact_count == before)
            return i;
    }
    return -1;
}

static void decide_instance(decision *d, bool reads_improper)
{
    sl_outcome *outcome = d->outcome;
    d->now = outcome->ruling = sl_judge_open(d->judge, d->item->claim, reads_improper);
    for (int i = 0; i < SL_MAX_COMPARISONS; i++)
        outcome->parts[i] = NULL;
    const int unproved_step = recall_steps(d);
    if (outcome->certificates.unproved >= 0)
        because(d, SL_BECAUSE_CERTIFICATE, outcome->certificates.unproved);
    else if (unproved_step >= 0)
        because(d, SL_BECAUSE_STEP, unproved_step);
    else
        deepen(d);
}

static bool search(const decision *fresh)
{
    decision d = *fresh;
    do {
        const bool reads_improper = d.needs_improper;
        d = *fresh;
        decide_instance(&d, reads_improper);
    } while (d.needs_improper || (d.is_accepted && d.now->verdict == SL_UNDECIDED));
    const bool has_one_proof = d.now->verdict == SL_PROVED && d.now->claim->instance_count == 1;
    for (int i = 0; i < d.now->assertion.count && has_one_proof; i++)
        if (d.now->assertion.comparisons[i].last_place != NULL)
            d.outcome->readings[i] = readings_of(&d, i);
    return sl_check_engines(d.outcome, d.error) && !d.failed;
}

bool sl_check_engines(const sl_outcome *outcome, sl_error *error)
{
    return !sl_engines_disagreed(outcome->ruling->kernel) ||
           sl_fail(error, 0,
                   "the two engines disagree, so one of Arb and MPFI is at fault; "
                   "please report this claim");
}

bool sl_decide(sl_outcome *outcome, sl_judge *judge, sl_claim_file *file, size_t item,
               int64_t deadline, sl_error *error)
{
    sl_pool *pool = file->pool;
    pool->deadline = deadline;
    pool->most_work = SIZE_MAX;
    pool->most_nodes = file->node_count + SL_MAX_SUBEXPRESSIONS;
    *outcome = (sl_outcome){.judge = judge};
    const decision fresh = {outcome, judge, file, &file->items[item], .error = error};
    const bool ok =
        sl_open_certificates(&outcome->certificates, file, fresh.item, error) && search(&fresh);
    if (!ok)
        error->line = fresh.item->line;
    /* Room for the caller to describe the outcome. */
    pool->most_nodes += SL_MAX_SUBEXPRESSIONS / 10;
    return ok;
}
