/* The rule for boxes, on plans that are wrong in one way each; and the second engine. */
#include "certify/claims/enclosures/evaluate.h"
#include "src/prover/scan.h"
#include "tests/claims/claim_text.h"
#include "tests/support/tap.h"

enum { PREC = 64, MOST_STEPS = 8 };

/* A plan is a letter and a digit for each step: Halve, Low face, Upper face, Taylor or Part. */
static const struct {
    bool holds;
    const char *what, *claim, *plan;
} plans[] = {
    {true, "a plain enclosure", "forall x in [0, 1]: x + 1 > 0", "T0"},
    {true, "halves", "forall x in [0, 1]: x^2 - x + 0.5 > 0", "H0T2H0T2T2"},
    {true, "a low face", "forall x in [0, 1]: 2*x - sin(x) >= 0", "L0T0"},
    {true, "a high face", "forall x in [0, 1]: 1 - 2*x + x >= 0", "U0T0"},
    {true, "a high order", "forall x in [0, 1]: exp(x)*exp(-x) > 0.99", "T6"},
    {false, "no steps", "forall x in [0, 1]: x > 1", ""},
    {false, "no steps for what is true", "forall x in [0, 1]: x + 1 > 0", ""},
    {true, "a face along a flat axis", "forall x in [0, 1], y in [0, 1], z in [0, 1]: x + 1 > 0",
     "L1U2T0"},
    {false, "no lower half", "forall x in [0, 1]: x >= 0.25", "H0T0T0"},
    {false, "no upper half", "forall x in [0, 1]: x <= 0.75", "H0T0T0"},
    {false, "too few steps", "forall x in [0, 1]: x <= 0.75", "H0T0"},
    {false, "a variable that it lacks", "forall x in [0, 1]: x >= 0", "H1T0T0"},
    {false, "a face of one", "forall x in [0, 1]: x >= 0", "L1T0"},
    {false, "halves of a face", "forall x in [0, 1]: x >= 0", "L0H0T0T0"},
    {false, "a face of a face", "forall x in [0, 1]: x >= 0", "L0L0T0"},
    {false, "a zero", "forall x in [0, 1]: x > 0", "L0T0"},
    {false, "the high face of what rises", "forall x in [0, 1]: x > 0.5", "U0T0"},
    {false, "the low face of what falls", "forall x in [0, 1]: x < 0.5", "L0T0"},
    {false, "a face of what turns", "forall x in [0, 1]: (x - 0.5)^2 > 0.1", "L0T0"},
    {false, "a face at a pole", "forall x in (0, 1]: x + 1 + 0*log(x)^0 > 0", "L0T0"},
    {false, "a pole that the remainder does not see", "forall x in (0, 1]: 1 + log(x)^0 + 0*x > 0",
     "T1"},
    {false, "a tie taken for the second branch", "forall x in [-1, 0]: if(x >= 0, -1, 1) > 0",
     "T0"},
    {false, "the same with two variables",
     "forall x in [0, 1], y in [0, 1]: if(-x >= 0, -1, y) >= 0", "T0"},
    {false, "a condition without a ball", "forall x in (0, 1]: if(1/x >= 2, 1, 2) > 0", "T0"},
    {false, "a first branch without one", "forall x in [0, 1]: if(x > 0, 1/x^2, 1) > 0", "T0"},
    {false, "a second", "forall x in [0, 1]: if(x <= 0, 1, 1/x^2) + if(-x^2 >= 0, 1, 0) > 0", "T0"},
    {false, "an infimum, which has none", "infimum(-1/t, t, 1, 2) >= 0", "T0"},
    {false, "a slope", "forall x in [0, 1]: x >= 0.49", "T1"},
    {false, "a curvature", "forall x in [0, 1]: 0.24 >= (x - 1/2)^2", "T2"},
    {false, "a mixed curvature", "forall x in [-1, 1], y in [-1, 1]: x*y >= -0.99", "T2"},
    {false, "a third derivative", "forall x in [-1, 1]: x^3 >= -0.99", "T3"},
    {false, "a sum that is 0 if rounded to nearest", "forall x in [0, 1]: x - 2^-100 >= 0", "T1"},
    {false, "a kink", "forall x in [0, 1]: 0.1 >= abs(x - 0.45)", "T2"},
    {false, "an order past the limit", "forall x in [0, 1]: x + 1 > 0", "T9"},
    {false, "a part that it lacks", "forall x in [0, 1]: x + 1 > 0", "P0"},
};

static sl_theorem by_plan(workbench *w, const sl_goal *goal, const char *text,
                          const sl_box_part *part)
{
    static const sl_step_kind kinds[] = {['H'] = SL_STEP_HALVE,
                                         ['L'] = SL_STEP_LOW_FACE,
                                         ['U'] = SL_STEP_HIGH_FACE,
                                         ['T'] = SL_STEP_TAYLOR,
                                         ['P'] = SL_STEP_PART};
    /* The steps past the plan's end would do, were they read. */
    sl_box_step steps[MOST_STEPS];
    for (int i = 0; i < MOST_STEPS; i++)
        steps[i] = (sl_box_step){SL_STEP_TAYLOR, 0};
    sl_box_plan plan = {steps, 0, part, part != NULL, PREC};
    for (; *text != '\0'; text += 2)
        steps[plan.step_count++] = (sl_box_step){kinds[(int)text[0]], text[1] - '0'};
    return sl_rule_boxes(goal->domain, prove_expr(w, goal->domain, goal->f, SL_ANY_SIGN),
                         goal->strict, &plan);
}

static sl_box_part part_of(workbench *w, const sl_goal *goal, int32_t low, int32_t high,
                           sl_signs signs)
{
    const sl_box box = {{low}, {high}};
    return (sl_box_part){box, prove_expr(w, sl_domain_region(goal->domain, &box), goal->f, signs)};
}

static void check_parts(workbench *w)
{
    enum { HALF = SL_BOX_SIDE / 2 };
    sl_goal goal = read_goal(w, "forall x in (0, 1]: x > 0");
    sl_box_part part = part_of(w, &goal, 0, HALF, SL_POSITIVE);
    tap_check(by_plan(w, &goal, "H0P0T0", &part) != NULL, "a part may stand for a box");
    tap_check(by_plan(w, &goal, "P0", &part) == NULL, "but not for one that reaches above it");
    tap_check(by_plan(w, &goal, "L0P0", &part) == NULL, "nor for a face");
    part = part_of(w, &goal, HALF, SL_BOX_SIDE, SL_POSITIVE);
    tap_check(by_plan(w, &goal, "P0", &part) == NULL, "nor for one that reaches below it");
    part.box.low[0] = 0;
    tap_check(by_plan(w, &goal, "P0", &part) == NULL, "its theorem must be on its box");
    goal = read_goal(w, "forall x in [0, 1]: x > 0");
    part = part_of(w, &goal, 0, HALF, SL_NONNEGATIVE);
    tap_check(by_plan(w, &goal, "H0P0T0", &part) == NULL, "and as strict as the goal");

    sl_theorem defined = prove_text(w, read_domain(w, "x in [0, 1]"), "1 + sqrt(x)", SL_ANY_SIGN);
    sl_box_plan plan = {&(sl_box_step){SL_STEP_TAYLOR, 0}, 1, .prec = PREC};
    tap_check(sl_rule_boxes(read_domain(w, "x in [-1, 1]"), defined, true, &plan) == NULL,
              "a finite ball does not stand for definedness");
    plan.prec = 0;
    tap_check(sl_rule_boxes(goal.domain, defined, true, &plan) == NULL, "a plan needs a precision");
}

static bool is_confirmed(workbench *w, const char *claim)
{
    const sl_goal goal = read_goal(w, claim);
    return sl_is_confirmed(prove_expr(w, goal.domain, goal.f, sl_above_zero(goal.strict)));
}

/* Stands for a fault in Arb: the node keeps another ball than its value. */
static bool proves_with_ball(const char *claim, slong middle, ulong radius)
{
    workbench w;
    workbench_init(&w);
    const sl_goal goal = read_goal(&w, claim);
    arb_t ball;
    arb_init(ball);
    sl_evaluate(ball, goal.f, PREC);
    arb_ptr kept = (arb_ptr)goal.f->value;
    arb_set_si(kept, middle);
    mag_set_ui(arb_radref(kept), radius);
    arb_clear(ball);
    const bool proves = by_plan(&w, &goal, "T0", NULL) != NULL;
    const bool goes_on = sl_rule_defined(goal.domain, goal.f, NULL, 0) != NULL;
    tap_check(proves == goes_on && proves != sl_engines_disagreed(w.kernel),
              "%s: every rule fails if, and only if, the engines have disagreed", claim);
    workbench_clear(&w);
    return proves;
}

static void check_engines(workbench *w)
{
    tap_check(is_confirmed(w, "forall x in [0, 1], y in [1, 2]: sin(x)*cos(y) + exp(x)/y^3 + "
                              "atan(y) + asin(x) + log(y) + max(x, sqrt(y)) + (x - y)^2 > pi/2"),
              "MPFI confirms every operation");
    const sl_goal exact = read_goal(w, "sin(pi) >= 0");
    tap_check(!sl_is_confirmed(by_plan(w, &exact, "T0", NULL)), "but not a tie that only Arb sees");
    tap_check(!is_confirmed(w, "integral(exp(x^2), x, 0, 1) > 1"), "and no integral");
    tap_check(!is_confirmed(
                  w, "forall x in [0, 1]: x^2 + log(minimum(2 + cos(t)*t, t, 0, 3) + 2)^2 >= 0"),
              "nor what rests on a minimum for its definedness");
    tap_check(!proves_with_ball("cos(3) > 0", 1, 0), "a fault in Arb gives no theorem");
    tap_check(!proves_with_ball("exp(2) > 0", 1, 0), "even where the sign is right");
    tap_check(proves_with_ball("exp(1) > 0", 3, 1), "a wide ball is no fault");
}

/* The scan may build `spare_nodes` expressions. */
static bool scan_proves(const char *claim, size_t spare_nodes)
{
    workbench w;
    workbench_init(&w);
    const sl_goal goal = read_goal(&w, claim);
    w.pool->most_nodes = w.pool->count + spare_nodes;
    sl_scan scan;
    const bool proved = sl_scan_run(&scan, &w.prover, &goal, 200) && scan.part_count == 0 &&
                        sl_scan_finish(&scan, &w.prover, &goal) != NULL;
    sl_scan_clear(&scan);
    workbench_clear(&w);
    return proved;
}

int main(void)
{
    workbench w;
    workbench_init(&w);
    for (size_t i = 0; i < sizeof plans / sizeof *plans; i++) {
        const sl_goal goal = read_goal(&w, plans[i].claim);
        tap_check((by_plan(&w, &goal, plans[i].plan, NULL) != NULL) == plans[i].holds, "%s %s",
                  plans[i].holds ? "accepted:" : "refused:", plans[i].what);
    }
    check_parts(&w);
    check_engines(&w);
    workbench_clear(&w);

    enum { PLENTY = 100 };
    bool proved = false;
    for (size_t spare = 0; spare < PLENTY; spare++)
        proved = proved || scan_proves("forall x in [0, 1]: cos(x - 1/2) >= 0.9", spare);
    tap_check(!proved, "a derivative that there was no room to build hides no failure");
    tap_check(scan_proves("forall x in [0, 1]: x^2 - x + 0.26 >= 0", PLENTY),
              "the scan finds a plan");
    flint_cleanup();
    return tap_done();
}
