/* Opening a case, its ranges, and its proof. */
#include "certify/claims/verdicts/court.h"

#include <string.h>

#include "certify/claims/expressions/pool.h"
#include "certify/core/memory.h"

sl_judge *sl_judge_new(sl_theory *theory)
{
    sl_judge *judge = sl_allocate(1, sizeof(sl_judge));
    *judge = (sl_judge){theory, theory->claim_count, theory->pool->count,
                        sl_allocate(theory->claim_count, sizeof(sl_record)),
                        .now.kernel = sl_kernel_new(theory->pool)};
    return judge;
}

void sl_judge_free(sl_judge *judge)
{
    sl_kernel_free(judge->now.kernel);
    sl_free(judge->records);
    sl_free(judge);
}

static sl_expr resolve(sl_walk *walk, sl_expr e)
{
    sl_judge *judge = walk->context;
    if (e->op != SL_QUANTITY)
        return sl_rebuild(walk, e, sl_visit(walk, e->a));
    const sl_sources *sources = &judge->theory->sources;
    const sl_certificate *source = sources->items[e->index / SL_QUANTITY_FUNCTIONS].certificate;
    judge->sources_rest_on_arb |=
        source->kind == SL_KIND_OPTIMUM && source->optimum_result.engines != SL_ENGINES_BOTH;
    return sl_resolve_quantity(sources, e);
}

static sl_expr as_improper(sl_walk *walk, sl_expr e)
{
    if (e->op == SL_GUARD)
        return e;
    e = sl_rebuild(walk, e, sl_is_binder(e) ? e->a : sl_visit(walk, e->a));
    return e->op == SL_INTEGRAL ? sl_make(SL_IMPROPER, e->index, e->a, e->b, e->c) : e;
}

static sl_expr meaning(sl_expr e, sl_judge *judge, const sl_claim *claim, const sl_choice *choice,
                       bool reads_improper)
{
    if (e != NULL)
        e = sl_walk_over(sl_instantiate(e, claim, choice), SL_BIT(SL_QUANTITY), resolve, judge);
    return reads_improper ? sl_walk_over(e, SL_BIT(SL_INTEGRAL), as_improper, NULL) : e;
}

/* What an instance says. The range of a whole number is then fixed. */
static sl_assertion assertion_of(sl_judge *judge, const sl_claim *claim, size_t instance,
                                 bool reads_improper)
{
    const sl_choice *choice = &claim->instances[instance];
    sl_assertion assertion = claim->assertion;
    for (int i = 0; i < assertion.ranges.count; i++) {
        sl_expr *end = assertion.ranges.range[i].end;
        for (int side = SL_LOW; side <= SL_HIGH; side++)
            end[side] = claim->is_whole[i] ? sl_ratio(judge->theory->pool, choice->at[i], 1)
                                           : meaning(end[side], judge, claim, choice, false);
    }
    for (int i = 0; i < assertion.count; i++) {
        sl_comparison *c = &assertion.comparisons[i];
        c->left = meaning(c->left, judge, claim, choice, reads_improper);
        c->right = meaning(c->right, judge, claim, choice, reads_improper);
    }
    return assertion;
}

const sl_case *sl_judge_open(sl_judge *judge, size_t claim, bool reads_improper)
{
    if (claim >= judge->claim_count)
        return NULL;
    sl_case *now = &judge->now;
    sl_pool *pool = judge->theory->pool;
    if (now->kernel->engines_disagreed)
        judge->records[now->claim - judge->theory->claims].proved = 0;
    sl_kernel_free(now->kernel);
    sl_pool_truncate(pool, judge->node_count);
    *now = (sl_case){&judge->theory->claims[claim], .kernel = sl_kernel_new(pool),
                     .reads_improper = reads_improper};
    now->instance = judge->records[claim].proved % now->claim->instance_count;
    judge->sources_rest_on_arb = false;
    now->assertion = assertion_of(judge, now->claim, now->instance, reads_improper);
    now->domain = sl_no_variables(now->kernel);
    return now;
}

sl_theorem sl_judge_recall(sl_judge *judge, size_t claim, int comparison, int goal)
{
    if (claim >= judge->claim_count ||
        judge->records[claim].proved != judge->theory->claims[claim].instance_count)
        return NULL;
    const sl_record *record = &judge->records[claim];
    const sl_assertion proved = assertion_of(judge, &judge->theory->claims[claim],
                                             record->proved - 1, record->reads_improper);
    sl_condition goals[2];
    if (comparison < 0 || comparison >= proved.count || goal < 0 ||
        goal >= sl_goals_of(goals, &proved.comparisons[comparison], SL_EITHER_READING))
        return NULL;
    struct sl_proper_domain parts = {proved.ranges, judge->now.kernel, NULL, record->rests_on_arb};
    for (int i = 0; i < parts.ranges.count; i++)
        memcpy(parts.ranges.range[i].open, record->open[i], sizeof record->open[i]);
    return sl_conclude(&(sl_inference){.on = sl_new_domain(&parts)}, goals[goal].f,
                       goals[goal].signs);
}

/* The next range to be accepted, or NULL. */
static const sl_range *next_range(const sl_case *now)
{
    return now->domain != NULL && now->domain->ranges.count < now->assertion.ranges.count
               ? &now->assertion.ranges.range[now->domain->ranges.count]
               : NULL;
}

static bool accept_domain(sl_case *now, sl_domain domain)
{
    if (domain != NULL)
        now->domain = domain;
    return domain != NULL;
}

bool sl_judge_range(sl_judge *judge, sl_theorem in_order)
{
    sl_case *now = &judge->now;
    return next_range(now) != NULL &&
           accept_domain(now, sl_domain_extend(now->domain, next_range(now), in_order));
}

bool sl_judge_open_end(sl_judge *judge, int variable, sl_side side, sl_theorem empty,
                       sl_theorem in_order)
{
    sl_case *now = &judge->now;
    if (next_range(now) == NULL)
        return false;
    const sl_condition width = sl_in_order(next_range(now));
    sl_inference step = {.on = sl_domain_face(now->domain, variable, side)};
    if (width.signs != SL_POSITIVE || !sl_has(&step, empty, (sl_condition){width.f, SL_ZERO}))
        return false;
    sl_expr end = now->domain->ranges.range[variable].end[side];
    struct sl_proper_domain whole = *now->domain;
    whole.rests_on_arb |= step.rests_on_arb;
    return accept_domain(
        now, sl_domain_narrow(sl_new_domain(&whole), variable, side, end, true, NULL, in_order));
}

bool sl_case_is_ready(const sl_case *now)
{
    return now->domain != NULL && next_range(now) == NULL && !now->kernel->engines_disagreed;
}

bool sl_pronounce(sl_judge *judge, sl_verdict verdict, const sl_inference *step)
{
    judge->now.verdict = verdict;
    judge->now.confirmed =
        !step->rests_on_arb && !judge->now.domain->rests_on_arb && !judge->sources_rest_on_arb;
    return true;
}

bool sl_judge_proof(sl_judge *judge, const sl_theorem theorems[][2])
{
    const sl_case *now = &judge->now;
    if (!sl_case_is_ready(now))
        return false;
    sl_record *record = &judge->records[now->claim - judge->theory->claims];
    sl_inference step = {now->domain, now->instance > 0 && record->rests_on_arb};
    for (int i = 0; i < now->assertion.count; i++) {
        sl_condition goals[2];
        const int count = sl_goals_of(goals, &now->assertion.comparisons[i], SL_EITHER_READING);
        for (int j = 0; j < count; j++)
            if (!sl_has(&step, theorems[i][j], goals[j]))
                return false;
    }
    const bool is_last = now->instance + 1 == now->claim->instance_count;
    sl_pronounce(judge, is_last ? SL_PROVED : SL_UNDECIDED, &step);
    *record =
        (sl_record){now->instance + 1, !now->confirmed, .reads_improper = now->reads_improper};
    for (int i = 0; i < now->domain->ranges.count; i++)
        memcpy(record->open[i], now->domain->ranges.range[i].open, sizeof record->open[i]);
    return true;
}

bool sl_judge_value(sl_judge *judge, const sl_enclosure *value, const sl_value_proof *proof,
                    long digits)
{
    const sl_case *now = &judge->now;
    if (now->verdict != SL_PROVED)
        return false;
    sl_expr e = now->assertion.comparisons->left;
    sl_inference step = {now->domain, !now->confirmed};
    const sl_range range = sl_closed_range(sl_exact_angle(e->pool, value->lo, NULL),
                                           sl_exact_angle(e->pool, value->hi, NULL));
    const bool holds =
        value->known && sl_case_is_ready(now) &&
        sl_is_in_range(&step, range, proof->form, proof->bounds) &&
        (proof->form == e ||
         sl_has(&step, proof->equal, (sl_condition){sl_sub(e, proof->form), SL_ZERO}));
    step.rests_on_arb |= !holds;
    sl_pronounce(judge, holds && sl_enclosure_within(value, digits) ? SL_PROVED : SL_UNDECIDED,
                 &step);
    return holds;
}
