/* The judge by itself, given theorems that do not quite bear out a verdict. */
#include <string.h>

#include "certify/claims/enclosures/evaluate.h"
#include "certify/core/memory.h"
#include "src/prover/decide.h"
#include "src/prover/derived.h"
#include "src/prover/parts.h"
#include "src/prover/sample.h"
#include "tests/claims/claim_text.h"
#include "tests/support/tap.h"

static sl_claim_file file;
static sl_judge *judge;
static const sl_case *now;

static sl_theorem prove(sl_domain domain, sl_expr f, sl_signs signs)
{
    sl_prover prover = sl_prover_at_level(file.pool, now->kernel, 0);
    return sl_prove(&prover, (sl_condition){f, signs}, domain);
}

static bool accept_range(void)
{
    const sl_condition in_order =
        sl_in_order(&now->assertion.ranges.range[sl_ranges_of(now->domain)->count]);
    return sl_judge_range(judge, prove(now->domain, in_order.f, in_order.signs));
}

static void close_case(void)
{
    if (judge == NULL)
        return;
    sl_judge_free(judge);
    sl_claim_file_clear(&file);
}

/* Opens the last claim, and accepts so many of its ranges. */
static void open_case(const char *text, int ranges)
{
    sl_error error;
    close_case();
    read_claims(&file, text, &error);
    file.pool->most_work = SIZE_MAX;
    judge = sl_judge_new(&file.theory);
    now = sl_judge_open(judge, file.count - 1, false);
    for (int i = 0; i < ranges; i++)
        accept_range();
}

static sl_expr number(slong n)
{
    return sl_ratio(file.pool, n, 1);
}

static sl_expr excess(int comparison)
{
    return sl_sub(now->assertion.comparisons[comparison].left,
                  now->assertion.comparisons[comparison].right);
}

/* With whatever can be proved of it. */
static sl_witness witness_at(slong x, sl_expr f, sl_signs signs)
{
    sl_prover prover = sl_prover_at_level(file.pool, now->kernel, 0);
    sl_domain constants = sl_no_variables(now->kernel);
    sl_witness witness = {.value = prove(constants, sl_substitute(f, 0, number(x)), signs)};
    sl_locate(&witness.at, &prover, &(sl_tuple){1, {number(x)}}, &now->assertion.ranges, constants);
    return witness;
}

static bool is_proof(sl_theorem first, sl_theorem second, sl_theorem of_next)
{
    const sl_theorem theorems[2][2] = {{first, second}, {of_next, NULL}};
    return sl_judge_proof(judge, theorems) || now->verdict != SL_UNDECIDED;
}

static void check_proofs(void)
{
    open_case("claim a: forall x in [0, 1]: x >= 0", 1);
    tap_check(is_proof(prove(now->domain, excess(0), SL_NONNEGATIVE), NULL, NULL), "a proof");
    open_case("claim a: forall x in [0, 1]: x > 0", 1);
    tap_check(!is_proof(prove(now->domain, excess(0), SL_NONNEGATIVE), NULL, NULL),
              "but not a weak one");
    sl_domain half = sl_domain_region(now->domain, &(sl_box){{1}, {SL_BOX_SIDE}});
    tap_check(!is_proof(prove(half, excess(0), SL_POSITIVE), NULL, NULL), "nor one on a part");
    open_case("claim a: 2 = 1", 0);
    sl_theorem one = prove(now->domain, number(1), SL_POSITIVE);
    tap_check(!is_proof(one, one, NULL), "nor half of an equation");
    open_case("claim a: 2 > 1 and 1 > 2", 0);
    one = prove(now->domain, number(1), SL_POSITIVE);
    tap_check(!is_proof(one, one, one), "nor one of two comparisons");
    open_case("claim a: forall x in [1, 0]: 2 > 1", 0);
    one = prove(now->domain, number(1), SL_POSITIVE);
    tap_check(!sl_judge_range(judge, one), "a reversed range is refused");
    tap_check(!is_proof(one, NULL, NULL), "and there is no verdict without it");
}

static void check_steps(void)
{
    open_case("claim s: 1 > 0 and 1 = 1\nclaim a: 2 > 1 by s", 0);
    tap_check(sl_judge_recall(judge, 0, 0, 0) == NULL, "a step that is not proved is no theorem");
    now = sl_judge_open(judge, 0, false);
    sl_theorem zero = prove(now->domain, number(0), SL_ZERO);
    sl_judge_proof(
        judge, (const sl_theorem[][2]){{prove(now->domain, number(1), SL_POSITIVE)}, {zero, zero}});
    now = sl_judge_open(judge, 1, false);
    tap_check(is_proof(sl_judge_recall(judge, 0, 0, 0), NULL, NULL) &&
                  sl_judge_recall(judge, 0, 1, 1) != NULL,
              "one that is proved is");
    static const int missing[][3] = {{1 << 28, 0, 0}, {0, -1, 0}, {0, 2, 0}, {0, 0, -1}, {0, 0, 1}};
    for (size_t i = 0; i < sizeof missing / sizeof *missing; i++)
        tap_check(sl_judge_recall(judge, (size_t)missing[i][0], missing[i][1], missing[i][2]) ==
                      NULL,
                  "there is no claim %d, comparison %d, goal %d", missing[i][0], missing[i][1],
                  missing[i][2]);
    open_case("claim a: worst(\"unread.cert\") - worst(\"unread.cert\") >= 0", 0);
    tap_check(excess(0)->op == SL_INVALID, "a certificate that is not proved has no quantities");
    open_case("claim a: segments(\"unread.cert\") >= 0", 0);
    tap_check(excess(0)->op == SL_INVALID, "and no parameters");
}

static bool opens_end(const char *claim, sl_signs width)
{
    open_case(claim, 1);
    sl_domain face = sl_domain_face(now->domain, 0, SL_LOW);
    return sl_judge_open_end(judge, 0, SL_LOW,
                             prove(face, sl_in_order(&now->assertion.ranges.range[1]).f, width),
                             sl_rule_defined(sl_no_variables(now->kernel), number(1), NULL, 0));
}

static void check_open_ends(void)
{
    tap_check(opens_end("claim a: forall x in [0, 1], y in [0, x): x > 0", SL_ZERO) &&
                  accept_range(),
              "an end with no point over it is opened");
    tap_check(!sl_judge_open_end(judge, 0, SL_HIGH, NULL, NULL) && !sl_judge_range(judge, NULL),
              "none once all ranges are accepted");
    tap_check(!opens_end("claim a: forall x in [0, 1], y in [0, x]: x > 0", SL_ZERO),
              "not one with a point");
    tap_check(!opens_end("claim a: forall x in [0, 1], y in [-1, x): x > 0", SL_POSITIVE),
              "or with many");
}

static bool is_counterexample(const char *claim, slong x, sl_signs signs)
{
    open_case(claim, 1);
    const sl_witness witness = witness_at(x, excess(0), signs);
    return sl_judge_counterexample(judge, &witness) || now->verdict != SL_UNDECIDED;
}

static sl_expr first_part(sl_op op, sl_expr e)
{
    sl_exprs parts = {0};
    sl_collect(&parts, sl_is_binder(e) ? e->a : e, SL_BIT(op));
    sl_expr first = parts.items[0];
    sl_free(parts.items);
    return first;
}

/* Blames the first such operation of the left side, for the value of x itself. */
static bool is_undefined(const char *claim, sl_op op, slong x, sl_signs signs)
{
    open_case(claim, 1);
    sl_expr culprit = sl_variable(file.pool, 0);
    const sl_witness witness = witness_at(x, culprit, signs);
    return sl_judge_undefined(judge, first_part(op, now->assertion.comparisons->left), culprit,
                              &witness);
}

static bool is_pole(const char *claim, slong above, slong below)
{
    open_case(claim, 1);
    sl_expr division = now->assertion.comparisons->left, f = division->b;
    const sl_witness witnesses[2] = {witness_at(above, f, SL_POSITIVE),
                                     witness_at(below, f, SL_NEGATIVE)};
    return sl_judge_pole(judge, division, prove(now->domain, f, SL_ANY_SIGN), witnesses);
}

/* The divisor y is 1 at (1, 1) and -1 at (-1, -1). */
static bool is_pole_between_corners(const char *claim)
{
    open_case(claim, 2);
    sl_prover prover = sl_prover_at_level(file.pool, now->kernel, 0);
    sl_domain constants = sl_no_variables(now->kernel);
    sl_witness witnesses[2];
    for (int i = 0; i < 2; i++) {
        sl_expr x = number(1 - 2 * i);
        witnesses[i].value = sl_rule_defined(constants, x, NULL, 0);
        sl_locate(&witnesses[i].at, &prover, &(sl_tuple){2, {x, x}}, &now->assertion.ranges,
                  constants);
    }
    sl_expr division = now->assertion.comparisons->left;
    return sl_judge_pole(judge, division, sl_rule_defined(now->domain, division->b, NULL, 0),
                         witnesses);
}

static void check_refutations(void)
{
    tap_check(is_counterexample("claim a: forall x in [0, 1]: x > 0", 0, SL_ZERO),
              "a counterexample");
    tap_check(!is_counterexample("claim a: forall x in [0, 1]: x >= 0", 0, SL_ZERO), "but no tie");
    tap_check(!is_counterexample("claim a: forall x in (0, 1]: x > 0", 0, SL_ZERO), "no open end");
    tap_check(!is_counterexample("claim a: forall x in [0, 1]: 1 >= x", 2, SL_NEGATIVE),
              "no point beyond");
    open_case("claim a: forall x in [1, 0]: 0 > 1", 0);
    tap_check(!sl_judge_counterexample(
                  judge, &(sl_witness){.value = prove(now->domain, number(-1), SL_NEGATIVE)}),
              "nor any before the ranges are accepted");

    tap_check(is_undefined("claim a: forall x in [0, 1]: log(x) < 1", SL_LOG, 0, SL_ZERO),
              "the log of 0");
    tap_check(is_undefined("claim a: forall x in [0, 1]: 1/(2*x^2) > 0", SL_DIV, 0, SL_ZERO),
              "a factor of a divisor");
    tap_check(!is_undefined("claim a: forall x in [0, 1]: sqrt(x) < 2", SL_ROOT, 0, SL_ZERO),
              "but not the root of 0");
    tap_check(!is_undefined("claim a: forall x in [0, 1]: 1/(x + 1) > 0", SL_DIV, 0, SL_ZERO),
              "nor a term of a divisor");
    tap_check(!is_undefined("claim a: forall x in [0, 1]: log(x + 1) < 1", SL_LOG, 0, SL_ZERO),
              "or of an argument");
    tap_check(!is_undefined("claim a: forall x in [0, 1]: integral(1/t, t, 1, 2) > 0", SL_DIV, 0,
                            SL_ZERO),
              "nor a body");
    tap_check(!is_undefined("claim a: forall x in [0, 1]: x^pi < 2", SL_LOG, 0, SL_ZERO),
              "nor what a guard hides");

    tap_check(is_pole("claim a: forall x in [-1, 1]: 1/x < 9", 1, -1),
              "a divisor that changes sign");
    tap_check(!is_pole("claim a: forall x in [1, 2]: 1/x < 9", 1, 2),
              "but not one that stays positive");
    tap_check(!is_pole("claim a: forall x in [-2, -1]: 1/x < 9", -1, -2), "or negative");
    tap_check(!is_pole("claim a: forall x in [-1, 1]: 1/diff(abs(x), x) < 9", 1, -1),
              "nor one with a gap");
    open_case("claim a: forall x in [-1, 1]: 1/(x + 2) < 9", 1);
    sl_expr x = sl_variable(file.pool, 0);
    const sl_witness both_signs[2] = {witness_at(1, x, SL_POSITIVE),
                                      witness_at(-1, x, SL_NEGATIVE)};
    sl_theorem defined = prove(now->domain, x, SL_ANY_SIGN);
    tap_check(!sl_judge_pole(judge, now->assertion.comparisons->left, defined, both_signs),
              "nor a term of one");
    tap_check(!sl_judge_pole(judge, sl_div(number(1), x), defined, both_signs),
              "nor one that the claim lacks");
    tap_check(!is_pole("claim a: forall x in [-1, 1]: 1/if(x > 0, 1, -1) < 9", 1, -1),
              "nor one that jumps");
    tap_check(is_pole_between_corners("claim a: forall x in [-1, 1], y in [x, x]: 1/y < 9"),
              "a pole on a diagonal");
    tap_check(
        !is_pole_between_corners(
            "claim a: forall x in [-1, 1], y in [if(x > 0, 1, -1), if(x > 0, 1, -1)]: 1/y < 9"),
        "but none between two pieces of a domain");
    open_case("claim a: forall x in [0, 1]: if(x >= 1, log(x), 0) < 1", 1);
    sl_expr branch = now->assertion.comparisons->left->a;
    const sl_witness at_zero = witness_at(0, branch->a, SL_ZERO);
    tap_check(!sl_judge_undefined(judge, branch, branch->a, &at_zero),
              "a branch that is not taken refutes nothing");
}

static void check_instances(void)
{
    open_case("claim a: forall n in {1..2}: 2 > n", 1);
    tap_check(sl_judge_proof(
                  judge, (const sl_theorem[][2]){{prove(now->domain, excess(0), SL_POSITIVE)}}) &&
                  now->verdict == SL_UNDECIDED && sl_judge_recall(judge, 0, 0, 0) == NULL,
              "one instance is no proof");
    now = sl_judge_open(judge, 0, false);
    tap_check(now->instance == 1 && sl_is_integer(excess(0), 0), "and leads to the next");
    open_case("claim a: integral(t, t, 0, 1) + diff(integral(x*t, t, 0, 1), x, 1) = 1", 0);
    now = sl_judge_open(judge, 0, true);
    sl_exprs parts = {0};
    sl_collect(&parts, now->assertion.comparisons->left, SL_BIT(SL_IMPROPER));
    tap_check(parts.count == 1 &&
                  (now->assertion.comparisons->left->ops & SL_BIT(SL_INTEGRAL)) != 0,
              "an integral under a derivative stays proper");
    sl_free(parts.items);
    tap_check(sl_judge_open(judge, 1, false) == NULL, "there is no case past the file's end");
}

/* Offers an enclosure of the left side, in hundredths, through the form sqrt(2) and with whatever
 * can be proved of that. */
static sl_verdict verdict_on_value(const char *claim, bool is_defined, long lo, long hi,
                                   bool is_known, long digits)
{
    open_case(claim, 0);
    if (is_defined)
        is_proof(prove(now->domain, excess(0), SL_POSITIVE), NULL, NULL);
    sl_expr root = sl_sqrt(number(2)), gap = sl_sub(now->assertion.comparisons->left, root);
    sl_expr low = sl_ratio(file.pool, lo, 100), high = sl_ratio(file.pool, hi, 100);
    const sl_value_proof proof = {root,
                                  prove(now->domain, gap, SL_NONNEGATIVE),
                                  {prove(now->domain, sl_sub(root, low), SL_NONNEGATIVE),
                                   prove(now->domain, sl_sub(high, root), SL_NONNEGATIVE)}};
    sl_enclosure value;
    sl_enclosure_init(&value);
    fmpq_get_mpq(value.lo, low->offset);
    fmpq_get_mpq(value.hi, high->offset);
    value.known = is_known;
    sl_judge_value(judge, &value, &proof, digits);
    sl_enclosure_clear(&value);
    return now->verdict;
}

static void check_values(void)
{
    const char *root = "claim a: sqrt(2) > 1";
    tap_check(verdict_on_value("claim a: 2/sqrt(2) > 1", true, 141, 142, true, 2) == SL_PROVED,
              "an equal form");
    tap_check(verdict_on_value("claim a: sqrt(3) > 1", true, 141, 142, true, 2) == SL_UNDECIDED,
              "but no other");
    tap_check(verdict_on_value(root, true, 141, 142, true, 2) == SL_PROVED && now->confirmed,
              "a value");
    tap_check(verdict_on_value(root, true, 142, 143, true, 2) == SL_UNDECIDED,
              "but not one too high");
    tap_check(verdict_on_value(root, true, 140, 141, true, 2) == SL_UNDECIDED, "or too low");
    tap_check(verdict_on_value(root, true, 141, 142, false, 2) == SL_UNDECIDED, "or unknown");
    tap_check(verdict_on_value(root, false, 141, 142, true, 2) == SL_UNDECIDED,
              "nor before it is defined");
    tap_check(verdict_on_value(root, true, 141, 142, true, 3) == SL_UNDECIDED,
              "nor without the digits");
}

static void check_disagreement(void)
{
    open_case("claim a: cos(3) > 0", 0);
    sl_expr e = now->assertion.comparisons->left;
    arb_t ball;
    arb_init(ball);
    sl_evaluate(ball, e, 128);
    arb_neg((arb_ptr)e->value, ball); /* stands for a fault in Arb */
    arb_clear(ball);
    sl_outcome outcome;
    sl_error error;
    tap_check(!sl_decide(&outcome, judge, &file, 0, 0, &error) &&
                  strstr(error.message, "disagree") != NULL &&
                  sl_judge_recall(judge, 0, 0, 0) == NULL,
              "engines that disagree are an error");
}

/* Makes the engines disagree about an expression that the claim does not have. */
static void plant_disagreement(void)
{
    sl_expr e = sl_apply(SL_EXP, number(3));
    sl_sign_of_ball(e, 64);
    arb_one((arb_ptr)e->value);
    const sl_box_plan plan = {&(sl_box_step){SL_STEP_TAYLOR, 0}, 1, .prec = 64};
    sl_rule_boxes(now->domain, sl_rule_defined(now->domain, e, NULL, 0), true, &plan);
}

static void check_late_disagreement(void)
{
    open_case("claim a: 2 > 1", 0);
    sl_theorem one = prove(now->domain, number(1), SL_POSITIVE);
    plant_disagreement();
    tap_check(!is_proof(one, NULL, NULL), "no theorem from before then gives a verdict");
    open_case("claim a: 2 > 1", 0);
    const bool was_proved = is_proof(prove(now->domain, number(1), SL_POSITIVE), NULL, NULL);
    plant_disagreement();
    now = sl_judge_open(judge, 0, false);
    tap_check(was_proved && sl_judge_recall(judge, 0, 0, 0) == NULL,
              "and a claim proved before then is no step");
}

int main(void)
{
    check_proofs();
    check_steps();
    check_open_ends();
    check_refutations();
    check_instances();
    check_values();
    check_disagreement();
    check_late_disagreement();
    close_case();
    flint_cleanup();
    return tap_done();
}
