/* A claim is proved in three stages: its domain is proper, its expressions are defined there, and
 * its comparisons hold. What a stage leaves open is tried again with more effort. */
#include "certify/claims/decide.h"

#include "certify/claims/rewrite.h"
#include "certify/claims/steps.h"
#include "certify/claims/witness.h"
#include "certify/core/memory.h"

enum { MOST_GOALS = 2 * SL_MAX_COMPARISONS, LAST_LEVEL_FOR_STEPS = 2, MOST_BALLS = 1 << 22 };

typedef struct {
    sl_outcome *outcome;
    sl_claim_file *file;
    const sl_item *claim;
    sl_error *error;
    bool failed;
    int level, last_level;
    sl_domain domain;
    int proper_ranges;
    bool defined[SL_MAX_COMPARISONS], holds[SL_MAX_COMPARISONS][2];
    sl_goal facts[SL_MAX_STEPS * MOST_GOALS];
    int fact_count;
} decision;

static sl_verdict because(decision *d, sl_reason reason, int culprit)
{
    if (d->outcome->reason == SL_BECAUSE_NOTHING || reason <= SL_BECAUSE_UNDEFINED) {
        d->outcome->reason = reason;
        d->outcome->culprit = culprit;
    }
    return reason <= SL_BECAUSE_UNDEFINED ? SL_REFUTED : SL_UNDECIDED;
}

static sl_expr resolve_quantity(sl_expr e, void *context)
{
    decision *d = context;
    if (e->op != SL_QUANTITY || d->failed)
        return e;
    sl_expr resolved = sl_sources_resolve(&d->file->sources, e, d->error);
    d->failed = resolved == NULL;
    if (d->failed)
        return e;
    d->outcome->uses_source[sl_source_of(e)] = true;
    if (d->file->sources.items[sl_source_of(e)].certificate->verdict != SL_PROVED)
        because(d, SL_BECAUSE_CERTIFICATE, (int)sl_source_of(e));
    return resolved;
}

static sl_expr resolved(decision *d, sl_expr e)
{
    return e != NULL && (e->ops & SL_BIT(SL_QUANTITY)) ? sl_transform(e, resolve_quantity, d) : e;
}

/* The item's domain and comparisons, with their certificates checked. */
static void resolve_item(sl_domain *domain, sl_comparison *comparisons, decision *d,
                         const sl_item *item)
{
    *domain = item->domain;
    for (int i = 0; i < domain->count; i++)
        for (int side = SL_LOW; side <= SL_HIGH; side++)
            domain->range[i].end[side] = resolved(d, domain->range[i].end[side]);
    for (int i = 0; i < item->comparison_count; i++) {
        comparisons[i] = item->comparisons[i];
        comparisons[i].left = resolved(d, comparisons[i].left);
        comparisons[i].right = resolved(d, comparisons[i].right);
    }
}

/* The values that print as `right` in one of the readings, as two goals. Truncation is toward
 * zero, and a value half way may round either way. No positive value prints with a minus. */
static void printed_goals(sl_goal goals[2], const sl_comparison *c, unsigned readings,
                          const sl_domain *domain)
{
    sl_expr excess = sl_sub(c->left, c->right);
    const int sign = c->has_minus ? -1 : fmpq_sgn(c->right->offset);
    for (int i = 0, direction = 1; i < 2; i++, direction = -1) {
        const bool cut_off = (readings & SL_AS_TRUNCATION) != 0 && sign != -direction;
        const bool past_zero = sign == -direction && sl_is_integer(c->right, 0);
        const slong halves = cut_off ? 2 : (readings & SL_AS_ROUNDING) != 0 && !past_zero;
        sl_expr allowed = sl_scale(c->last_place, halves, 2);
        goals[i] = (sl_goal){sl_sub(allowed, sl_scale(excess, direction, 1)), cut_off, *domain};
    }
}

/* Returns how many goals say the same as the comparison. */
static int goals_of(sl_goal goals[2], const sl_comparison *c, const sl_domain *domain)
{
    if (c->right == NULL)
        return 0;
    if (c->last_place != NULL) {
        printed_goals(goals, c, SL_AS_ROUNDING | SL_AS_TRUNCATION, domain);
        return 2;
    }
    sl_expr excess = sl_sub(c->left, c->right);
    const bool strict = c->relation == SL_LESS || c->relation == SL_GREATER;
    const bool below = c->relation == SL_LESS || c->relation == SL_LESS_EQUAL;
    goals[0] = (sl_goal){below ? sl_neg(excess) : excess, strict, *domain};
    goals[1] = (sl_goal){sl_neg(excess), false, *domain};
    return c->relation == SL_EQUAL ? 2 : 1;
}

static void gather_facts(decision *d)
{
    for (int i = 0; i < d->claim->step_count; i++) {
        const sl_item *step = &d->file->items[d->claim->steps[i]];
        if (!step->proved) {
            because(d, SL_BECAUSE_STEP, i);
            return;
        }
        sl_domain domain;
        sl_comparison comparisons[SL_MAX_COMPARISONS];
        resolve_item(&domain, comparisons, d, step);
        for (int j = 0; j < step->comparison_count; j++)
            d->fact_count += goals_of(d->facts + d->fact_count, &comparisons[j], &domain);
    }
}

static sl_prover new_prover(const decision *d)
{
    return sl_prover_at_level(d->file->pool, d->level);
}

static void note_region(decision *d, const sl_prover *prover)
{
    if (d->outcome->reason == SL_BECAUSE_NOTHING)
        d->outcome->region = prover->resisted.count >= d->domain.count
                                 ? sl_domain_prefix(&prover->resisted, d->domain.count)
                                 : d->domain;
}

static sl_verdict decide_defined(decision *d, sl_expr e, const sl_domain *domain, int culprit)
{
    sl_prover prover = new_prover(d);
    sl_flaw flaw = {0};
    const sl_verdict verdict = sl_prove_defined(&prover, e, domain, &flaw);
    if (verdict == SL_PROVED)
        return verdict;
    sl_outcome *outcome = d->outcome;
    const sl_op op = flaw.operation != NULL ? flaw.operation->op : SL_INVALID;
    if (verdict == SL_REFUTED && flaw.refutes)
        outcome->witness_count =
            op == SL_DIV ? sl_find_zero(outcome->witnesses, &prover, flaw.condition, domain)
                         : sl_find_witness(outcome->witnesses, &prover,
                                           &(sl_goal){flaw.condition, op == SL_LOG, *domain});
    else if (verdict == SL_REFUTED)
        d->last_level = d->level; /* more effort would find the same flaw */
    if (outcome->witness_count > 0 || outcome->reason == SL_BECAUSE_NOTHING)
        outcome->operation = op;
    note_region(d, &prover);
    return because(d, outcome->witness_count > 0 ? SL_BECAUSE_UNDEFINED : SL_BECAUSE_DEFINEDNESS,
                   culprit);
}

/* A claim about nothing proves nothing, and must not pass as an erratum either. */
static void reject_range(decision *d, int i, const char *problem)
{
    d->failed = true;
    sl_error_set(d->error, 0, "the range of %s is %s%s", d->claim->variables[i], problem,
                 i > 0 ? " for some values of the variables before it" : "");
}

static bool shows_range(decision *d, int i)
{
    const sl_range *range = &d->domain.range[i];
    sl_goal in_order = {.domain = sl_domain_prefix(&d->domain, i)};
    for (int side = SL_LOW; side <= SL_HIGH; side++) {
        const sl_verdict defined = decide_defined(d, range->end[side], &in_order.domain, i);
        if (defined == SL_REFUTED)
            reject_range(d, i, "undefined");
        if (defined != SL_PROVED)
            return false;
    }
    sl_prover prover = new_prover(d);
    const sl_verdict verdict = sl_make_proper(&prover, &d->domain, i);
    in_order = (sl_goal){sl_width(range), range->open[SL_LOW] || range->open[SL_HIGH],
                         sl_domain_prefix(&d->domain, i)};
    if (verdict == SL_REFUTED && sl_find_witness(d->outcome->witnesses, &prover, &in_order))
        reject_range(d, i, "empty or reversed");
    return verdict == SL_PROVED;
}

static sl_verdict decide_goal(decision *d, const sl_goal *goal, int comparison)
{
    sl_prover prover = new_prover(d);
    const bool in_steps = d->claim->step_count > 0, defined = d->defined[comparison];
    if (in_steps && defined && sl_follows(&prover, goal, d->facts, d->fact_count))
        return SL_PROVED;
    /* Where no proof of its own would count, the search may still find a witness. */
    prover = new_prover(d);
    const sl_verdict verdict = sl_prove_sign(&prover, goal->f, goal->strict, &goal->domain);
    if (verdict == SL_PROVED && defined && !in_steps)
        return SL_PROVED;
    if (verdict == SL_PROVED && defined)
        d->last_level = FLINT_MIN(d->last_level, LAST_LEVEL_FOR_STEPS);
    if (verdict == SL_REFUTED && sl_find_witness(d->outcome->witnesses, &prover, goal)) {
        d->outcome->witness_count = 1;
        return because(d, SL_BECAUSE_FALSE, comparison);
    }
    note_region(d, &prover);
    return because(d, in_steps ? SL_BECAUSE_GAP : SL_BECAUSE_RESISTED, comparison);
}

static sl_verdict decide_comparison(decision *d, int i)
{
    const sl_comparison *c = &d->outcome->comparisons[i];
    sl_verdict verdict = d->defined[i] ? SL_PROVED : decide_defined(d, c->left, &d->domain, i);
    if (!d->defined[i] && verdict != SL_REFUTED && c->right != NULL)
        verdict = sl_verdict_and(verdict, decide_defined(d, c->right, &d->domain, i));
    d->defined[i] = verdict == SL_PROVED;
    sl_goal goals[2];
    const int count = goals_of(goals, c, &d->domain);
    for (int j = 0; j < count && verdict != SL_REFUTED; j++) {
        const sl_verdict part = d->holds[i][j] ? SL_PROVED : decide_goal(d, &goals[j], i);
        d->holds[i][j] = part == SL_PROVED;
        verdict = sl_verdict_and(verdict, part);
    }
    return verdict;
}

static sl_verdict attempt(decision *d)
{
    d->outcome->reason = SL_BECAUSE_NOTHING;
    d->outcome->region.count = 0;
    for (; d->proper_ranges < d->domain.count; d->proper_ranges++) {
        if (!shows_range(d, d->proper_ranges)) {
            d->outcome->reason = SL_BECAUSE_NOTHING;
            d->outcome->region.count = 0;
            return because(d, SL_BECAUSE_RANGE, d->proper_ranges);
        }
    }
    sl_verdict verdict = SL_PROVED;
    for (int i = 0; i < d->claim->comparison_count && verdict != SL_REFUTED; i++)
        verdict = sl_verdict_and(verdict, decide_comparison(d, i));
    return verdict;
}

static unsigned readings_of(const decision *d, const sl_comparison *c)
{
    unsigned readings = 0;
    for (unsigned reading = SL_AS_ROUNDING; reading <= SL_AS_TRUNCATION; reading++) {
        sl_goal goals[2];
        printed_goals(goals, c, reading, &d->domain);
        sl_prover prover = new_prover(d);
        if (sl_prove_sign(&prover, goals[0].f, goals[0].strict, &d->domain) == SL_PROVED &&
            sl_prove_sign(&prover, goals[1].f, goals[1].strict, &d->domain) == SL_PROVED)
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
        const sl_domain region = outcome->region;
        const sl_reason reason = outcome->reason;
        const int culprit = outcome->culprit;
        outcome->verdict = attempt(d);
        if (outcome->verdict != SL_UNDECIDED || d->failed)
            return;
        outcome->out_of_time = sl_out_of_time(pool);
        if (outcome->out_of_time && reason == outcome->reason && culprit == outcome->culprit)
            outcome->region = region;
        /* Each node keeps a ball, so the next precision could take too much memory. */
        const bool is_full =
            pool->count >= pool->most_nodes || pool->count << d->level > MOST_BALLS;
        if (outcome->out_of_time || d->level >= d->last_level || is_full)
            return;
    }
}

bool sl_decide(sl_outcome *outcome, sl_claim_file *file, size_t index, int64_t deadline,
               sl_error *error)
{
    sl_pool *pool = file->pool;
    sl_pool_truncate(pool, file->node_count);
    pool->most_nodes = file->node_count + SL_MAX_SUBEXPRESSIONS;
    pool->most_work = SIZE_MAX;
    pool->deadline = deadline;

    sl_item *claim = &file->items[index];
    *outcome = (sl_outcome){.verdict = SL_UNDECIDED};
    decision *d = sl_allocate(1, sizeof(decision));
    *d = (decision){.outcome = outcome, .file = file, .claim = claim, .error = error};
    resolve_item(&d->domain, outcome->comparisons, d, claim);
    gather_facts(d);
    if (!d->failed && outcome->reason == SL_BECAUSE_NOTHING)
        deepen(d);

    const bool ok = !d->failed;
    claim->proved = ok && outcome->verdict == SL_PROVED;
    for (int i = 0; i < claim->comparison_count && claim->proved; i++)
        if (outcome->comparisons[i].last_place != NULL)
            outcome->readings[i] = readings_of(d, &outcome->comparisons[i]);
    if (!ok)
        error->line = claim->line;
    pool->most_nodes +=
        SL_MAX_SUBEXPRESSIONS / 10; /* room for the caller to describe the outcome */
    sl_free(d);
    return ok;
}
