#include "certify/path/check.h"

#include "certify/core/ball.h"
#include "certify/core/memory.h"
#include "certify/core/threads.h"
#include "certify/engine_arb/engine.h"
#include "certify/engine_mpfi/engine.h"

/* Work is counted as segments times bits of precision. */
enum {
    PARALLEL_WORK = 50000, /* below this, a thread costs more than it saves */
    CHEAP_WORK = 1 << 20,  /* always worth a try */
    MOST_WORK = 1 << 23,   /* so that a few huge numbers cannot make a long path take hours */
    FIXED_SEGMENTS = 32,   /* what setting up costs */
    ALWAYS_ALLOWED_BITS = 1024
};

typedef struct {
    sl_engine *engine;
    const sl_path *path;
    long digits;
    const sl_monitor *monitor;
    sl_findings *findings;
    long prec;
} engine_run;

void sl_path_result_init(sl_path_result *result)
{
    *result = (sl_path_result){.verdict = SL_UNDECIDED};
    sl_findings_init(&result->findings);
}

void sl_path_result_clear(sl_path_result *result)
{
    sl_findings_clear(&result->findings);
    sl_free(result->claim_verdicts);
}

static long rational_bits(const mpq_t x)
{
    return (long)(mpz_sizeinbase(mpq_numref(x), 2) + mpz_sizeinbase(mpq_denref(x), 2));
}

/* Sums of k terms lose log2(k) bits, and so do the differences between neighbouring vertices. */
static long first_precision(const sl_path *path, long digits)
{
    const long bits = sl_bits_for_digits(digits + 2) + 2 * (long)FLINT_BIT_COUNT(path->count) + 6;
    return (bits + 63) / 64 * 64;
}

/* A claim that holds with equality may never be decided, so the search must stop: well past what
 * the size of the file's numbers can call for, and sooner for long paths than for short ones. */
static long last_precision(const sl_path *path, long digits)
{
    long input = sl_bits_for_digits((long)path->numbers.most_digits) +
                 rational_bits(path->arc.offset) + rational_bits(path->arc.pis) +
                 rational_bits(path->theta.offset) + rational_bits(path->theta.pis);
    for (size_t i = 0; i < path->claims.count; i++)
        input = FLINT_MAX(input, rational_bits(path->claims.items[i].bound));
    const long segments = (long)path->count + FIXED_SEGMENTS;
    const long least = FLINT_MAX(2 * first_precision(path, digits), ALWAYS_ALLOWED_BITS);
    const long useful = FLINT_MAX(CHEAP_WORK / segments, least + 8 * input);
    return FLINT_MAX(least, FLINT_MIN(useful, MOST_WORK / segments));
}

static sl_verdict decide_claim(const sl_findings *findings, const sl_bound_claim *claim)
{
    if (findings->feasible != SL_PROVED)
        return SL_UNDECIDED;
    return sl_enclosure_decide(&findings->quantity[claim->quantity], claim->relation, claim->bound);
}

static bool reaches(const sl_findings *findings, const sl_path *path, long digits)
{
    for (size_t i = 0; i < sl_path_quantity_count(path); i++)
        if (!sl_enclosure_within(&findings->quantity[i], digits))
            return false;
    return true;
}

/* Whether a positive size is known to 12 significant digits or so, if it is known at all. */
static bool is_quotable(const sl_enclosure *size)
{
    mpq_t width;
    mpq_init(width);
    mpq_sub(width, size->hi, size->lo);
    mpq_mul_2exp(width, width, 40);
    const bool quotable = !size->known || mpq_cmp(width, size->lo) <= 0;
    mpq_clear(width);
    return quotable;
}

static bool is_settled(const engine_run *run)
{
    const sl_findings *findings = run->findings;
    if (findings->feasible == SL_REFUTED)
        return is_quotable(&findings->shortfall) && is_quotable(&findings->unseen);
    if (findings->feasible != SL_PROVED || !reaches(findings, run->path, run->digits + 2))
        return false;
    for (size_t i = 0; i < run->path->claims.count; i++)
        if (decide_claim(findings, &run->path->claims.items[i]) == SL_UNDECIDED)
            return false;
    return true;
}

/* No point is seen after the path ends. This keeps `worst <= 8` provable when the length is 8. */
static void cap_worst_by_length(sl_findings *findings)
{
    const sl_enclosure *length = &findings->quantity[SL_LENGTH];
    sl_enclosure *worst = &findings->quantity[SL_WORST];
    if (sl_enclosure_overlaps(worst, length) && mpq_cmp(worst->hi, length->hi) > 0)
        mpq_set(worst->hi, length->hi);
}

static void run_engine(engine_run *run)
{
    const long last = last_precision(run->path, run->digits);
    for (run->prec = first_precision(run->path, run->digits);;
         run->prec = FLINT_MIN(2 * run->prec, last)) {
        run->engine(run->findings, run->path, run->prec, run->monitor);
        cap_worst_by_length(run->findings);
        if (is_settled(run) || run->prec >= last)
            return;
        sl_findings_clear(run->findings);
        sl_findings_init(run->findings);
    }
}

static void run_engine_in_thread(void *run)
{
    run_engine(run);
}

static void run_both(engine_run *first, engine_run *second)
{
    const long work = (long)first->path->count * first_precision(first->path, first->digits);
    sl_thread thread;
    const bool threaded =
        work >= PARALLEL_WORK && sl_thread_start(&thread, run_engine_in_thread, second);
    run_engine(first);
    if (threaded)
        sl_thread_join(&thread);
    else
        run_engine(second);
}

static bool contradict(sl_verdict a, sl_verdict b)
{
    return a != b && a != SL_UNDECIDED && b != SL_UNDECIDED;
}

static bool are_apart(const sl_enclosure *x, const sl_enclosure *y)
{
    return x->known && y->known && !sl_enclosure_overlaps(x, y);
}

/* The name of something on which the findings cannot both be right, or NULL. Overlapping
 * enclosures cannot contradict each other on a claim. */
static const char *find_disagreement(const sl_findings *a, const sl_findings *b)
{
    if (contradict(a->feasible, b->feasible))
        return "feasibility";
    if (a->feasible == SL_REFUTED && b->feasible == SL_REFUTED &&
        (a->fault != b->fault || a->first_short != b->first_short ||
         are_apart(&a->shortfall, &b->shortfall)))
        return "why the path is infeasible";
    for (sl_quantity i = 0; i < SL_QUANTITY_COUNT; i++)
        if (are_apart(&a->quantity[i], &b->quantity[i]))
            return sl_quantity_name(i);
    return NULL;
}

/* Keeps only what both say. The hull, not the intersection: it is right if either engine is. */
static void keep_common(sl_findings *kept, const sl_findings *other)
{
    if (kept->feasible != other->feasible)
        kept->feasible = SL_UNDECIDED;
    for (size_t i = 0; i < SL_QUANTITY_COUNT; i++)
        sl_enclosure_join(&kept->quantity[i], &other->quantity[i]);
}

static void conclude(sl_path_result *result, const sl_path *path, long digits)
{
    sl_verdict verdict = result->findings.feasible;
    if (!reaches(&result->findings, path, digits + 1))
        verdict = sl_verdict_and(verdict, SL_UNDECIDED);
    for (size_t i = 0; i < path->claims.count; i++) {
        result->claim_verdicts[i] = decide_claim(&result->findings, &path->claims.items[i]);
        verdict = sl_verdict_and(verdict, result->claim_verdicts[i]);
    }
    result->verdict = verdict;
}

bool sl_path_check_with(sl_path_result *result, const sl_path *path, sl_engine *first,
                        sl_engine *second, const sl_check_options *options, sl_error *error)
{
    sl_findings other;
    sl_findings_init(&other);
    engine_run runs[2] = {{first, path, options->digits, NULL, &result->findings, 0},
                          {second, path, options->digits, NULL, &other, 0}};
    runs[second != NULL].monitor = options->monitor; /* the slower one shows progress */
    const char *disagreement = NULL;
    if (second == NULL) {
        run_engine(&runs[0]);
    } else {
        run_both(&runs[0], &runs[1]);
        disagreement = find_disagreement(&result->findings, &other);
        keep_common(&result->findings, &other);
    }
    sl_findings_clear(&other);
    result->precision = FLINT_MAX(runs[0].prec, runs[1].prec);
    result->claim_verdicts = sl_allocate(path->claims.count, sizeof *result->claim_verdicts);
    if (disagreement != NULL) {
        result->findings.feasible = SL_UNDECIDED;
        return sl_fail(error, 0,
                       "THE TWO ENGINES DISAGREE on %s. This is a bug in shoreline or in a "
                       "library; nothing is proved. Please report it with this certificate",
                       disagreement);
    }
    conclude(result, path, options->digits);
    return true;
}

bool sl_path_check(sl_path_result *result, const sl_path *path, const sl_check_options *options,
                   sl_error *error)
{
    sl_engine *first = options->engines == SL_ENGINES_MPFI ? sl_mpfi_engine : sl_arb_engine;
    sl_engine *second = options->engines == SL_ENGINES_BOTH ? sl_mpfi_engine : NULL;
    return sl_path_check_with(result, path, first, second, options, error);
}
