/* Opening a case, its ranges, and its proof. */
#include "certify/claims/verdicts/court.h"

#include <string.h>

#include "certify/claims/expressions/pool.h"
#include "certify/claims/expressions/rewrite.h"
#include "certify/core/memory.h"

sl_judge *sl_judge_new(sl_claim_file *file)
{
    sl_judge *judge = sl_allocate(1, sizeof(sl_judge));
    judge->file = file;
    judge->records = sl_allocate(file->count, sizeof(sl_record));
    judge->now.kernel = sl_kernel_new(file->pool);
    return judge;
}

void sl_judge_free(sl_judge *judge)
{
    sl_kernel_free(judge->now.kernel);
    sl_free(judge->records);
    sl_free(judge);
}

bool sl_judge_has_proved(const sl_judge *judge, size_t index)
{
    return index < judge->file->count && judge->records[index].proved;
}

typedef struct {
    sl_judge *judge;
    sl_error *error;
    bool failed;
} resolution;

static sl_expr resolve_quantity(sl_expr e, void *context)
{
    resolution *r = context;
    if (e->op != SL_QUANTITY || r->failed)
        return e;
    sl_sources *sources = &r->judge->file->sources;
    sl_expr resolved = sl_sources_resolve(sources, e, r->error);
    r->failed = resolved == NULL;
    if (r->failed)
        return e;
    sl_case *now = &r->judge->now;
    now->uses_source[sl_source_of(e)] = true;
    if (sources->items[sl_source_of(e)].certificate->verdict != SL_PROVED &&
        now->unproved_source < 0)
        now->unproved_source = (int)sl_source_of(e);
    return resolved;
}

static sl_expr resolved(resolution *r, sl_expr e)
{
    return e != NULL && (e->ops & SL_BIT(SL_QUANTITY)) ? sl_transform(e, resolve_quantity, r) : e;
}

/* An instance may fold a certificate away, but each one that the claim names must be proved. */
static void resolve_all(resolution *r, const sl_item *item)
{
    for (int i = 0; i < item->ranges.count; i++)
        for (int side = SL_LOW; side <= SL_HIGH; side++)
            resolved(r, item->ranges.range[i].end[side]);
    for (int i = 0; i < item->comparison_count; i++) {
        resolved(r, item->comparisons[i].left);
        resolved(r, item->comparisons[i].right);
    }
}

static void resolve_item(sl_ranges *ranges, sl_comparison *comparisons, resolution *r,
                         const sl_item *item, size_t instance)
{
    sl_instantiate(ranges, comparisons, item, instance);
    for (int i = 0; i < ranges->count; i++)
        for (int side = SL_LOW; side <= SL_HIGH; side++)
            ranges->range[i].end[side] = resolved(r, ranges->range[i].end[side]);
    for (int i = 0; i < item->comparison_count; i++) {
        comparisons[i].left = resolved(r, comparisons[i].left);
        comparisons[i].right = resolved(r, comparisons[i].right);
    }
}

static sl_expr as_improper(sl_expr e, sl_map *done)
{
    if (e == NULL || (e->ops & SL_BIT(SL_INTEGRAL)) == 0 || e->op == SL_GUARD)
        return e;
    sl_expr result = sl_map_get(done, e);
    if (result != NULL)
        return result;
    sl_expr a = sl_is_binder(e) ? e->a : as_improper(e->a, done), b = as_improper(e->b, done);
    const sl_op op = e->op == SL_INTEGRAL ? SL_IMPROPER : e->op;
    return sl_map_put(done, e, sl_make(op, e->index, a, b, as_improper(e->c, done)));
}

static void read_improper(sl_comparison *comparisons, int count)
{
    sl_map done = {0};
    for (int i = 0; i < count; i++) {
        comparisons[i].left = as_improper(comparisons[i].left, &done);
        comparisons[i].right = as_improper(comparisons[i].right, &done);
    }
    sl_map_clear(&done, NULL);
}

void sl_judge_read_improper(sl_judge *judge)
{
    judge->now.reads_improper = true;
    read_improper(judge->now.comparisons, judge->now.claim->comparison_count);
}

/* Makes again the theorems on which an earlier claim was found proved. */
static void recall(resolution *r, size_t index)
{
    sl_case *now = &r->judge->now;
    const sl_item *step = &r->judge->file->items[index];
    const sl_record *record = &r->judge->records[index];
    struct sl_proper_domain parts = {.kernel = now->kernel, .confirmed = record->confirmed};
    sl_comparison comparisons[SL_MAX_COMPARISONS];
    resolve_item(&parts.ranges, comparisons, r, step, 0);
    if (record->reads_improper)
        read_improper(comparisons, step->comparison_count);
    for (int i = 0; i < parts.ranges.count; i++)
        memcpy(parts.ranges.range[i].open, record->open[i], sizeof record->open[i]);
    sl_domain domain = sl_new_domain(&parts);
    for (int i = 0; i < step->comparison_count; i++) {
        sl_condition goals[2];
        const int count = sl_goals_of(goals, &comparisons[i], SL_EITHER_READING);
        for (int j = 0; j < count; j++) {
            now->facts[now->fact_count] = sl_conclude(domain, goals[j].f, goals[j].signs, true);
            now->fact_count += now->facts[now->fact_count] != NULL;
        }
    }
}

static const sl_case *open_instance(sl_judge *judge, const sl_item *claim, size_t instance,
                                    sl_error *error)
{
    sl_case *now = &judge->now;
    sl_pool *pool = judge->file->pool;
    sl_kernel_free(now->kernel);
    sl_pool_truncate(pool, judge->file->node_count);
    pool->most_nodes = pool->count + SL_MAX_SUBEXPRESSIONS;
    pool->most_work = SIZE_MAX;

    *now = (sl_case){
        claim, pool, sl_kernel_new(pool), instance, .unproved_source = -1, .unproved_step = -1};
    resolution r = {judge, error, false};
    resolve_all(&r, claim);
    resolve_item(&now->ranges, now->comparisons, &r, claim, instance);
    for (int i = 0; i < claim->step_count && now->unproved_step < 0; i++) {
        if (sl_judge_has_proved(judge, claim->steps[i]))
            recall(&r, claim->steps[i]);
        else
            now->unproved_step = i;
    }
    if (r.failed) {
        error->line = claim->line;
        return NULL;
    }
    now->domain = sl_no_variables(now->kernel);
    return now;
}

const sl_case *sl_judge_open(sl_judge *judge, size_t index, sl_error *error)
{
    sl_error earlier;
    sl_judge_close(judge, &earlier);
    judge->confirmed_so_far = true;
    if (index >= judge->file->count || !sl_item_is_decided(&judge->file->items[index])) {
        sl_error_set(error, 0, "this is no claim and no erratum");
        return NULL;
    }
    return open_instance(judge, &judge->file->items[index], 0, error);
}

/* The next range to be accepted, or NULL. */
static const sl_range *next_range(const sl_case *now)
{
    return now->domain != NULL && now->domain->ranges.count < now->ranges.count
               ? &now->ranges.range[now->domain->ranges.count]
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
    sl_domain face = sl_domain_face(now->domain, variable, side);
    if (width.signs != SL_POSITIVE || !sl_shows(empty, face, (sl_condition){width.f, SL_ZERO}))
        return false;
    sl_expr end = now->domain->ranges.range[variable].end[side];
    struct sl_proper_domain whole = *now->domain;
    whole.confirmed &= empty->confirmed;
    return accept_domain(
        now, sl_domain_narrow(sl_new_domain(&whole), variable, side, end, true, NULL, in_order));
}

bool sl_case_is_ready(const sl_case *now)
{
    return now->domain != NULL && next_range(now) == NULL && now->unproved_source < 0 &&
           now->unproved_step < 0;
}

bool sl_pronounce(sl_judge *judge, sl_verdict verdict, bool confirmed)
{
    sl_case *now = &judge->now;
    now->verdict = now->kernel->engines_disagreed ? SL_UNDECIDED : verdict;
    now->confirmed = confirmed && now->domain->confirmed;
    for (size_t i = 0; i < judge->file->sources.count; i++)
        if (now->uses_source[i])
            now->confirmed &= sl_source_is_confirmed(&judge->file->sources.items[i]);
    sl_record *record = &judge->records[now->claim - judge->file->items];
    *record = (sl_record){.proved = now->verdict == SL_PROVED,
                          .confirmed = now->confirmed,
                          .reads_improper = now->reads_improper};
    for (int i = 0; i < now->domain->ranges.count; i++)
        memcpy(record->open[i], now->domain->ranges.range[i].open, sizeof record->open[i]);
    return true;
}

bool sl_judge_proof(sl_judge *judge, const sl_theorem theorems[][2])
{
    const sl_case *now = &judge->now;
    if (!sl_case_is_ready(now))
        return false;
    bool confirmed = true;
    for (int i = 0; i < now->claim->comparison_count; i++) {
        sl_condition goals[2];
        const int count = sl_goals_of(goals, &now->comparisons[i], SL_EITHER_READING);
        for (int j = 0; j < count; j++) {
            if (!sl_shows(theorems[i][j], now->domain, goals[j]))
                return false;
            confirmed &= theorems[i][j]->confirmed;
        }
    }
    judge->confirmed_so_far &= confirmed && now->domain->confirmed;
    if (now->instance + 1 == now->claim->instance_count || now->kernel->engines_disagreed)
        return sl_pronounce(judge, SL_PROVED, judge->confirmed_so_far);
    sl_error ignored; /* the first instance has opened the same certificates */
    return open_instance(judge, now->claim, now->instance + 1, &ignored) != NULL;
}

bool sl_judge_close(sl_judge *judge, sl_error *error)
{
    if (!judge->now.kernel->engines_disagreed)
        return true;
    sl_pronounce(judge, SL_UNDECIDED, false);
    return sl_fail(error, 0,
                   "the two engines disagree, so one of Arb and MPFI is at fault; "
                   "please report this claim");
}
