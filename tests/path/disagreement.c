/* The comparison of the engines, shown with a second engine that is wrong on purpose. */
#include "certify/engine_arb/engine.h"
#include "tests/path/cases.h"

#define FEASIBLE "0.5;0.5;0.5;0.6;0.9;1.7"
#define INFEASIBLE "0.5;0.45;0.5;0.6;0.9;1.7"

static void (*spoil)(sl_findings *findings);
static sl_quantity target;

static void spoilt_engine(sl_findings *findings, const sl_path *path, long prec,
                          const sl_monitor *monitor)
{
    sl_arb_engine(findings, path, prec, monitor);
    spoil(findings);
}

static void add_one(mpq_t x)
{
    mpz_add(mpq_numref(x), mpq_numref(x), mpq_denref(x));
}

static void shift(sl_findings *f)
{
    sl_enclosure *x = f->feasible == SL_PROVED ? &f->quantity[target] : &f->shortfall;
    add_one(x->lo);
    add_one(x->hi);
}

static void widen(sl_findings *f)
{
    add_one(f->quantity[target].hi);
}

/* Too little to miss the digits, but enough to lose a close claim. */
static void widen_slightly(sl_findings *f)
{
    mpq_t amount;
    mpq_init(amount);
    mpq_set_ui(amount, 1, 1000000);
    mpq_add(f->quantity[SL_AVERAGE].hi, f->quantity[SL_AVERAGE].hi, amount);
    mpq_clear(amount);
}

static void forget(sl_findings *f)
{
    f->quantity[target].known = false;
}

static void flip(sl_findings *f)
{
    f->feasible = f->feasible == SL_PROVED ? SL_REFUTED : SL_PROVED;
}

static void give_up(sl_findings *f)
{
    f->feasible = SL_UNDECIDED;
}

static void blame_another_index(sl_findings *f)
{
    f->first_short++;
}

static void blame_another_cause(sl_findings *f)
{
    f->fault = SL_FAULT_UNSEEN;
}

typedef enum { LOUD_ERROR, UNDECIDED } outcome;

/* Runs the spoilt engine second, and then first. */
static void check(const char *name, void (*how)(sl_findings *), const char *rows,
                  const char *claims, outcome expected)
{
    spoil = how;
    char *text = path_text("2*pi", "0.59", rows, claims);
    sl_certificate certificate;
    sl_certificate_init(&certificate);
    sl_error error;
    bool ok = sl_certificate_parse(&certificate, text, strlen(text), &error);
    sl_engine *const engines[] = {sl_arb_engine, spoilt_engine, sl_arb_engine};
    for (int i = 0; i < 2; i++) {
        sl_path_result result;
        sl_path_result_init(&result);
        const bool agreed =
            sl_path_check_with(&result, &certificate.path, engines[i], engines[i + 1],
                               &(sl_check_options){.digits = 3}, &error);
        ok = ok && result.verdict == SL_UNDECIDED && agreed == (expected == UNDECIDED) &&
             (agreed || (strstr(error.message, "DISAGREE") != NULL &&
                         result.findings.feasible == SL_UNDECIDED));
        if (*claims != '\0')
            ok = ok && result.claim_verdicts[0] == SL_UNDECIDED;
        sl_path_result_clear(&result);
    }
    tap_check(ok, "%s (%s): %s", name, sl_quantity_name(target),
              expected == LOUD_ERROR ? "an error" : "undecided");
    sl_certificate_clear(&certificate);
    sl_free(text);
}

int main(void)
{
    for (target = 0; target < SL_QUANTITY_COUNT; target++) {
        check("an enclosure is elsewhere", shift, FEASIBLE, "", LOUD_ERROR);
        check("an enclosure is missing", forget, FEASIBLE, "", UNDECIDED);
        if (target != SL_WORST) /* which the length caps */
            check("an enclosure is too wide", widen, FEASIBLE, "", UNDECIDED);
    }
    target = SL_AVERAGE;
    check("one engine cannot prove a claim", widen_slightly, FEASIBLE, "claim average <= 3.6139452",
          UNDECIDED);
    check("one engine rejects a feasible path", flip, FEASIBLE, "", LOUD_ERROR);
    check("one engine accepts an infeasible path", flip, INFEASIBLE, "", LOUD_ERROR);
    check("one engine cannot decide", give_up, FEASIBLE, "claim average <= 9", UNDECIDED);
    check("the short index differs", blame_another_index, INFEASIBLE, "", LOUD_ERROR);
    check("the cause differs", blame_another_cause, INFEASIBLE, "", LOUD_ERROR);
    check("the shortfall differs", shift, INFEASIBLE, "", LOUD_ERROR);
    return tap_done();
}
