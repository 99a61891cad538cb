/* As rules.c, for jumps, infinite ends, zeros and tails; and for arguments that mean nothing. */
#include "certify/claims/enclosures/evaluate.h"
#include "certify/claims/expressions/rewrite.h"
#include "tests/claims/claim_text.h"
#include "tests/claims/premises.h"

static void branches(void)
{
    sl_domain d = on("x in [0, 1]"), left = on("x in [-1, 0]");
    sl_expr e = expr("if(x >= 0, 2, 1/x)");
    sl_theorem x = fact(d, "x", SL_NONNEGATIVE), two = defined(d, "2");
    YES(sl_rule_branch(d, e, x, two), "a tie takes the first");
    NO(sl_rule_branch(left, e, fact(left, "x", SL_NONPOSITIVE), defined(left, "2")),
       "a condition with two ways");
    NO(sl_rule_branch(d, expr("if(x >= 0, 1/x, 2)"), x, two), "a branch that may be undefined");
    NO(sl_rule_branch(d, expr("if(x >= 0, 1/x, 2)"), x, defined(on("x in (0, 1]"), "1/x")),
       "one defined elsewhere");
    NO(sl_rule_branch(d, sl_make(SL_INTEGRAL, 1, expr("2"), expr("2"), expr("x")), x, two),
       "another operation");
    sl_theorem known = defined(d, "if(x > 0, log(x), 0) + if(x <= 0, 0, 1/x)");
    NO(sl_rule_defined(d, expr("log(x)"), &known, 1), "to take a second branch for defined");
    NO(sl_rule_defined(d, expr("1/x"), &known, 1), "or either");
    known = defined(d, "if(x >= 1/2, log(x), 0)");
    NO(sl_rule_defined(d, expr("log(x)"), &known, 1), "or a first");
    NO(sl_rule_defined(d, expr("if(log(x) > 0, 1, 2)"), NULL, 0),
       "a condition that may be undefined");
}

static void jumps(void)
{
    sl_domain d = on("x in [0, 1]"), inside = on("x in (0, 1)"), none = on("");
    const char *drop = "if(x <= 0, 0, x - 1)";
    NO(sl_rule_monotone(d, defined(d, drop), 0, SL_LOW,
                        fact(sl_domain_face(d, 0, SL_LOW), drop, SL_ZERO),
                        fact_about(inside, sl_derivative(expr(drop), 0), SL_POSITIVE)),
       "a monotone function that jumps at its face");
    sl_expr e = expr("integral(1, t, 0, 1)"), primitive = expr(drop);
    NO(sl_rule_integral(none, fact_about(none, e, SL_ANY_SIGN), primitive,
                        fact_about(d, sl_primitive_at(e, primitive, 0), SL_ANY_SIGN),
                        fact_about(inside, sl_primitive_gap(e, primitive, 0), SL_ZERO)),
       "a primitive that jumps");
    e = expr("integral(if(t < 1/2, 1, 2), t, 0, 1)");
    NO(sl_rule_integral(none, fact_about(none, e, SL_ANY_SIGN), expr("0"), defined(d, "0"),
                        fact_about(inside, sl_primitive_gap(e, expr("0"), 0), SL_POSITIVE)),
       "a mean value of what jumps");
    const sl_theorem ends[2] = {defined(none, "0"), defined(none, "1")};
    sl_theorem one = fact(none, "1", SL_POSITIVE),
               bounded = fact(d, "2 - abs(if(x > 0, x, 1))", SL_POSITIVE);
    YES(sl_rule_binder(none, expr("integral(if(t > 0, t, 1), t, 0, 1)"), ends, NULL, expr("2"),
                       bounded),
        "a bounded jump has an integral");
    NO(sl_rule_binder(none, expr("minimum(if(t > 0, t, 1), t, 0, 1)"), ends, one, expr("2"),
                      bounded),
       "to give it a minimum");
    e = expr("integral(if(t > 0, 1/t, 0), t, 0, 1)");
    sl_theorem body = fact_about(d, e->a, SL_ANY_SIGN);
    NO(sl_rule_binder(none, e, ends, NULL, NULL, body), "an integral of an unbounded jump");
    sl_expr size = sl_abs(e->a);
    NO(sl_rule_binder(none, e, ends, NULL, size, fact_about(d, sl_sub(size, size), SL_ZERO)),
       "a bound that is no number");
    NO(sl_rule_binder(none, expr("integral(if(t > 0, t, 1), t, 0, 1)"), ends, NULL, expr("0"),
                      fact(d, "-abs(if(x > 0, x, 1))", SL_ANY_SIGN)),
       "one that is no bound");
    NO(sl_rule_binder(none, expr("root(1, t, 0, 1)"), ends, one, NULL, one),
       "to define a root like a minimum");

    sl_expr step = expr("if(x > 1/2, 1, -1)");
    NO(sl_domain_extend(d, &(sl_range){.end = {step, step}}, fact(d, "0", SL_ZERO)),
       "a range whose end jumps");

    const int x = 0;
    YES(sl_may_jump(expr("if(y > 0, x, 1) + if(2 > pi, x, 0) + infimum(y*t, t, 0, 1)"), x)
            ? NULL
            : about_domain(none),
        "another variable's jump is none");
    static const char *const jumpy[] = {
        "infimum(x*t, t, 0, 1)", "integral(exp(-x*t), t, 0, inf)", "if(y > 0, 1, if(x > 0, 1, 2))",
        "integral(t, t, 0, if(x > 0, 1, 2))", "integral(if(t > 0, x, 0), t, 0, 1)"};
    for (size_t i = 0; i < sizeof jumpy / sizeof *jumpy; i++)
        NO(sl_may_jump(expr(jumpy[i]), x) ? NULL : none, jumpy[i]);
}

static void infinite_ends(void)
{
    sl_domain none = on(""), d = on("x in [0, inf)");
    sl_expr zero = expr("0"), top = sl_infinity(the_pool(), SL_HIGH),
            bottom = sl_infinity(the_pool(), SL_LOW);
    sl_theorem one = fact(none, "1", SL_POSITIVE);
    YES(sl_domain_extend(none, &(sl_range){{zero, top}, {false, true}}, one), "an open end");
    NO(sl_domain_extend(none, &(sl_range){{zero, top}, {true, false}}, one), "a closed one");
    NO(sl_domain_extend(none, &(sl_range){{zero, bottom}, {false, true}}, one),
       "minus infinity above");
    NO(sl_domain_extend(none, &(sl_range){{top, zero}, {true, false}}, one), "infinity below");
    NO(sl_domain_extend(none, &(sl_range){{expr("1/0"), top}, {false, true}}, one),
       "another end that is undefined");
    NO(sl_domain_extend(none, &(sl_range){{bottom, expr("1/0")}, {true, false}}, one),
       "on either side");
    NO(sl_domain_face(d, 0, SL_HIGH), "a face at infinity");
    NO(sl_domain_narrow(d, 0, SL_HIGH, expr("1/0"), false, one, one),
       "to move it to what is undefined");
    NO(sl_domain_assume(d, (sl_condition){top, SL_POSITIVE}), "infinity as a value");
    NO(sl_rule_defined(d, sl_apply(SL_ATAN, top), NULL, 0), "or as an operand");
    const sl_box_plan plan = {&(sl_box_step){SL_STEP_TAYLOR, 0}, 1, .prec = 64};
    NO(sl_rule_boxes(d, defined(d, "1e30 - x"), true, &plan), "a box that reaches it");
    NO(sl_rule_boxes(sl_domain_assume(d, (sl_condition){zero, SL_ZERO}), one, true, &plan),
       "boxes under a condition");
}

static sl_theorem root_of(const char *text, const char *slope_on, sl_signs change, sl_signs slope)
{
    sl_domain none = on("");
    sl_expr e = expr(text), at_low = sl_substitute(e->a, 0, e->b);
    return sl_rule_root(none, e,
                        fact_about(none, sl_make(SL_MINIMUM, 0, e->a, e->b, e->c), SL_ANY_SIGN),
                        fact_about(none, sl_mul(at_low, sl_substitute(e->a, 0, e->c)), change),
                        fact_about(on(slope_on), sl_derivative(e->a, 0), slope));
}

static void roots(void)
{
    YES(root_of("root(t^2, t, 0, 1)", "x in (0, 1)", SL_ZERO, SL_POSITIVE), "one of what rises");
    YES(root_of("root(1 - t, t, 0, 2)", "x in [0, 2]", SL_NEGATIVE, SL_NEGATIVE), "or falls");
    NO(root_of("root(t + 1, t, 0, 1)", "x in [0, 1]", SL_POSITIVE, SL_POSITIVE),
       "no change of sign");
    NO(root_of("root(0*t, t, 0, 1)", "x in [0, 1]", SL_ZERO, SL_ZERO), "a flat function");
    NO(root_of("root(t^3 - t, t, -2, 2)", "x in (1, 2)", SL_NEGATIVE, SL_POSITIVE),
       "a slope on part of the range");
    sl_domain none = on("");
    sl_expr e = expr("root(t^2 - 1, t, -1, 2)");
    sl_domain zeros = sl_domain_assume(on("x in (-1, 2)"), (sl_condition){e->a, SL_ZERO});
    sl_theorem minimum = defined(none, "minimum(t^2 - 1, t, -1, 2)"),
               zero = fact(none, "0", SL_ZERO);
    NO(sl_rule_root(none, e, minimum, zero, fact(zeros, "2*x", SL_POSITIVE)),
       "a slope at the inner zeros only");
    zeros = sl_domain_assume(on("x in [-1, 2]"), (sl_condition){e->a, SL_ZERO});
    NO(sl_rule_root(none, e, minimum, zero, fact(zeros, "2*x", SL_NONZERO)),
       "slopes of both signs");
    sl_theorem minus_one = fact(none, "-1", SL_NEGATIVE), one = fact(none, "1", SL_POSITIVE);
    NO(sl_rule_root(none, expr("root(t, t, 1, -1)"), one, minus_one, one),
       "a range that is not shown in order");
    sl_domain full = none;
    for (int i = 0; i < SL_MAX_CONDITIONS; i++)
        full = sl_domain_assume(full, (sl_condition){expr("1"), SL_POSITIVE});
    NO(sl_rule_root(full, expr("root(t, t, -1, 1)"), defined(none, "minimum(t, t, -1, 1)"),
                    minus_one, one),
       "a domain with no room for a condition");
    NO(sl_rule_root(none, expr("integral(t, t, -1, 1)"), defined(none, "minimum(t, t, -1, 1)"),
                    minus_one, one),
       "another binder");
}

static void root_facts(void)
{
    sl_domain none = on("");
    sl_theorem root = defined(none, "root(t^2 - 1, t, 0, 2)"),
               other = defined(none, "minimum(t, t, 1, 2)");
    sl_theorem zero = fact(none, "0", SL_ZERO), three = fact(none, "3", SL_POSITIVE);
    const sl_theorem inside[2] = {fact(none, "1", SL_POSITIVE), fact(none, "1", SL_POSITIVE)};
    YES(sl_rule_root_solves(none, root), "it is a zero");
    YES(with(SL_NONNEGATIVE, sl_rule_root_in_range(none, root, SL_HIGH)), "in its range");
    YES(sl_rule_root_is(none, root, expr("1"), inside, zero), "and equals any such");
    NO(sl_rule_root_solves(none, other), "a minimum as a zero");
    NO(sl_rule_root_in_range(none, other, SL_LOW), "or as a place");
    NO(sl_rule_root_in_range(none, root, (sl_side)2), "a third side");
    NO(sl_rule_root_is(none, other, expr("1"), inside, zero), "or a minimum's value");
    NO(sl_rule_root_is(none, root, expr("-1"), (sl_theorem[]){zero, three}, zero),
       "a zero outside");
    NO(sl_rule_root_is(none, root, expr("2"), (sl_theorem[]){fact(none, "2", SL_POSITIVE), zero},
                       three),
       "a point that is no zero");
}

static void infima(void)
{
    sl_domain none = on(""), d = on("x in (0, 1)");
    sl_expr e = expr("infimum(t, t, 0, 1)"), zero = expr("0");
    sl_theorem one = fact(none, "1", SL_POSITIVE), x = fact(d, "x", SL_POSITIVE);
    sl_theorem bound = sl_rule_below_infimum(none, e, zero, one, x);
    YES(with(SL_NONNEGATIVE, bound), "a strict bound becomes a weak one");
    NO(sl_rule_below_infimum(none, expr("infimum(-t, t, 0, 1)"), zero, one, sl_negated(x)),
       "an upper bound");
    NO(sl_rule_below_infimum(none, expr("infimum(t, t, -1, 1)"), zero, fact(none, "2", SL_POSITIVE),
                             x),
       "a bound on a part");
    NO(sl_rule_below_infimum(none, expr("infimum(1, t, 1, 1)"), zero, fact(none, "0", SL_ZERO),
                             one),
       "an empty range");
    NO(sl_rule_below_infimum(none, expr("root(1, t, 0, 1)"), zero, one, one), "another binder");
    NO(sl_rule_above_minimum(none, sl_rule_defined(none, e, &bound, 1), zero,
                             (sl_theorem[]){fact(none, "0", SL_ZERO), one}),
       "a value at an open end");
}

static sl_expr improper(const char *integral)
{
    sl_expr e = expr(integral);
    return sl_make(SL_IMPROPER, e->index, e->a, e->b, e->c);
}

static void splitting(void)
{
    sl_domain none = on("");
    sl_expr cut = expr("1"), e = expr("integral(t, t, 0, 2)");
    sl_theorem first = defined(none, "integral(t, t, 0, 1)"),
               second = defined(none, "integral(t, t, 1, 2)"), at_cut = defined(none, "1");
    YES(sl_rule_split(none, e, cut, (sl_theorem[]){first, second}, at_cut), "two parts");
    NO(sl_rule_split(none, e, cut, (sl_theorem[]){first, first}, at_cut), "another upper part");
    NO(sl_rule_split(none, e, cut, (sl_theorem[]){second, second}, at_cut), "another lower part");
    NO(sl_rule_split(none, expr("minimum(t, t, 0, 2)"), cut, (sl_theorem[]){first, second}, at_cut),
       "another binder");
    const sl_theorem parts[2] = {fact_about(none, improper("integral(t/t, t, -1, 0)"), SL_ANY_SIGN),
                                 fact_about(none, improper("integral(t/t, t, 0, 1)"), SL_ANY_SIGN)};
    NO(sl_rule_split(none, improper("integral(t/t, t, -1, 1)"), expr("0"), parts, at_cut),
       "a cut where the body is undefined");
    NO(sl_rule_split(none, expr("integral(t/t, t, 0, 1)"), cut,
                     (sl_theorem[]){parts[1], defined(none, "integral(t/t, t, 1, 1)")},
                     defined(none, "1/1")),
       "an improper part of a proper integral");
}

static sl_tail tail_of(const char *ranges, sl_side side, const char *bound, const char *power)
{
    return (sl_tail){sl_ranges_of(on(ranges))->range[0], side, expr(bound), expr(power)};
}

static sl_theorem slack_of(const char *ranges, const sl_tail *tail, sl_expr g, sl_signs signs)
{
    sl_expr scaled = sl_mul(g, sl_tail_weight(tail, expr("x")));
    return fact_about(on(ranges), sl_sub(tail->bound, sl_power(scaled, 2)), signs);
}

/* limit >= 0, from limit + g >= 0 */
static sl_theorem in_limit(const char *ranges, sl_side side, const char *bound, const char *power,
                           const char *limit, const char *g, sl_signs slack, sl_signs sum)
{
    const sl_tail tail = tail_of(ranges, side, bound, power);
    return sl_rule_limit(on(""), expr(limit), &tail, expr(g),
                         slack_of(ranges, &tail, expr(g), slack),
                         fact_about(on(ranges), sl_add(expr(limit), expr(g)), sum));
}

static void limits(void)
{
    const char *unit = "x in (0, 1]";
    YES(with(SL_NONNEGATIVE, in_limit(unit, SL_LOW, "1", "1", "0", "x", SL_ZERO, SL_POSITIVE)),
        "at a finite end");
    YES(in_limit("x in (-inf, -1]", SL_LOW, "1", "1", "0", "-1/x", SL_ZERO, SL_POSITIVE),
        "at an infinite one");
    NO(in_limit(unit, SL_LOW, "1", "0", "-1", "1", SL_ZERO, SL_ZERO), "a power of zero");
    NO(in_limit(unit, SL_LOW, "1", "-1", "-1", "1/x", SL_ZERO, SL_NONNEGATIVE), "a negative power");
    NO(in_limit(unit, SL_LOW, "1", "1 - pi", "-1", "1", SL_NONNEGATIVE, SL_ZERO),
       "a power that is not rational");
    NO(in_limit(unit, SL_LOW, "1/x^2", "1", "-1", "1", SL_ZERO, SL_ZERO), "a bound that moves");
    NO(in_limit(unit, SL_LOW, "1", "1", "-1", "1", SL_ANY_SIGN, SL_ZERO), "what does not vanish");
    NO(in_limit(unit, SL_LOW, "1", "1", "-1", "x", SL_ZERO, SL_NONPOSITIVE),
       "a sum that is not shown >= 0");
    NO(in_limit("x in (0, 1)", SL_LOW, "1", "1", "0", "x", SL_ZERO, SL_POSITIVE),
       "a tail with two open ends");
    sl_tail tail = tail_of(unit, SL_LOW, "1", "1");
    sl_theorem vanishing = slack_of(unit, &tail, expr("x"), SL_ZERO);
    tail.side = (sl_side)(1 << 28);
    NO(sl_rule_limit(on(""), expr("0"), &tail, expr("x"), vanishing,
                     fact(on(unit), "x", SL_POSITIVE)),
       "a third side");
    NO(sl_rule_converges(on(""), improper("integral(1, t, 0, 1)"), &tail, vanishing),
       "for an integral too");
}

static void tails(void)
{
    const char *far = "x in [1, inf)";
    sl_domain none = on("");
    const sl_tail tail = tail_of(far, SL_HIGH, "1", "1");
    sl_expr e = expr("integral(1/t^2, t, 1, inf)"), x = expr("x"), primitive = expr("-1/x");
    sl_theorem small = slack_of(far, &tail, sl_mul(e->a, x), SL_ZERO);
    sl_theorem bounded = sl_rule_converges(none, e, &tail, small);
    YES(with(SL_NONNEGATIVE, bounded), "a bound");
    NO(sl_rule_converges(none, expr("integral(1/t, t, 1, inf)"), &tail,
                         slack_of(far, &tail, expr("1/x"), SL_ZERO)),
       "a body that merely vanishes");
    NO(sl_rule_converges(none, expr("integral(1/t^2, t, 0, inf)"), &tail, small),
       "another low end");
    NO(sl_rule_converges(none, improper("integral(1/t^2, t, 1, -1)"), &tail, small),
       "another high end");
    NO(sl_rule_converges(none, expr("infimum(1/t^2, t, 1, inf)"), &tail, small), "another binder");

    sl_theorem known = sl_rule_defined(none, e, &bounded, 1),
               vanishing = slack_of(far, &tail, primitive, SL_ZERO);
    sl_theorem gap = fact_about(on(far), sl_sub(e->a, sl_derivative(primitive, 0)), SL_ZERO);
    sl_theorem value = sl_rule_tail_value(none, known, &tail, primitive, vanishing, gap);
    YES(value != NULL && sl_subject(value) == sl_plus(e, -1) ? value : NULL, "a value");
    NO(sl_rule_tail_value(none, known, &tail, sl_plus(primitive, 1), vanishing, gap),
       "a primitive that does not vanish");
    NO(sl_rule_tail_value(none, defined(none, "integral(1/t^2, t, 1, 2)"), &tail, primitive,
                          vanishing, gap),
       "another integral");
    NO(sl_rule_tail_value(none, known, &(sl_tail){tail.range, .side = SL_HIGH}, primitive, NULL,
                          gap),
       "a tail that no search completed");
    sl_expr other = expr("1/x");
    NO(sl_rule_tail_value(none, known, &tail, other, slack_of(far, &tail, other, SL_ZERO),
                          fact_about(on(far), sl_sub(e->a, sl_derivative(other, 0)), SL_POSITIVE)),
       "what is no primitive");
    other = expr("if(x <= 1, 0, -1/x)");
    const sl_tail roomy = tail_of(far, SL_HIGH, "4", "1");
    NO(sl_rule_tail_value(
           none, known, &roomy, other, slack_of(far, &roomy, other, SL_NONNEGATIVE),
           fact_about(on("x in (1, inf)"), sl_sub(e->a, sl_derivative(other, 0)), SL_ZERO)),
       "one that jumps");
}

static void nonsense(void)
{
    sl_domain d = on("x in [0, 5], y in [1, 2]");
    sl_expr x = expr("x"), one = expr("1");
    const sl_expr meaningless[] = {sl_make(SL_SIN, 0, x, one, NULL),
                                   sl_make(SL_SIN, 1, x, NULL, NULL),
                                   sl_make(SL_MAX, 0, x, NULL, NULL),
                                   sl_make(SL_NUMBER, 0, x, NULL, NULL),
                                   sl_make(SL_INTEGRAL, 64, x, one, one),
                                   sl_make(SL_INTEGRAL, -1, x, one, one),
                                   sl_variable(the_pool(), SL_VARIABLES),
                                   sl_variable(the_pool(), -1),
                                   sl_make(SL_ROOT, 1, x, NULL, NULL),
                                   sl_make((sl_op)(SL_PRODUCT + 1), 0, x, one, one),
                                   sl_apply((sl_op)(1 << 30), x),
                                   sl_apply(SL_INVALID, x),
                                   sl_ratio(the_pool(), 1, 0),
                                   sl_rational(the_pool(), &(fmpq){1, -1}),
                                   sl_make(SL_INFIMUM, 0, x, one, sl_infinity(the_pool(), SL_LOW)),
                                   sl_make(SL_INFIMUM, 0, x, sl_infinity(the_pool(), SL_HIGH), one),
                                   sl_make(SL_MINIMUM, 0, x, one, sl_infinity(the_pool(), SL_HIGH)),
                                   sl_make(SL_MINIMUM, 0, x, sl_infinity(the_pool(), SL_LOW), one),
                                   sl_infinity(the_pool(), (sl_side)2)};
    for (size_t i = 0; i < sizeof meaningless / sizeof(void *); i++)
        NO(meaningless[i]->op == SL_INVALID ? NULL : d, "a node that has no meaning");
    NO(sl_domain_assume(d, (sl_condition){expr("x^y"), SL_POSITIVE}),
       "a power that is not settled");
    NO(sl_domain_assume(d, (sl_condition){expr("sum(t, t, 1, y)"), SL_POSITIVE}), "or such a sum");
    NO(sl_rule_in_range(d, 0, (sl_side)3), "a third side");
    NO(sl_domain_face(d, 0, (sl_side)-1), "for a face too");

    workbench other;
    workbench_init(&other);
    sl_expr foreign = read_expr(&other, "sin(x)");
    NO(sl_rule_defined(d, foreign, NULL, 0), "an expression of another pool");
    NO(sl_rule_defined(d, sl_max(x, foreign), NULL, 0), "or such an operand");
    workbench_clear(&other);
    sl_kernel *kernel = sl_kernel_new(the_pool());
    sl_theorem theirs = sl_rule_defined(sl_no_variables(kernel), one, NULL, 0);
    NO(sl_restricted(theirs, d), "a theorem of another kernel");
    NO(sl_rule_substitute(d, theirs, &(sl_located){0}), "also to substitute in");
    sl_kernel_free(kernel);
}

static void out_of_bounds(void)
{
    sl_domain d = on("x in [0, 1]"), full = d, longest = d;
    sl_expr one = expr("1"), e = expr("integral(1/t^2, t, 1, inf)");
    sl_theorem x = fact(d, "x", SL_NONNEGATIVE), unit = fact(on(""), "1", SL_POSITIVE);
    const sl_tail tail = tail_of("x in [1, inf)", SL_HIGH, "1", "1");
    NO(sl_domain_prefix(NULL, 0), "no domain for a prefix");
    NO(sl_domain_simplify(NULL, &one), "to simplify");
    NO(sl_rule_given(NULL, 0), "for a condition");
    NO(sl_rule_substitute(NULL, unit, &(sl_located){0}), "to substitute on");
    NO(sl_rule_limit(NULL, one, &tail, one, unit, unit), "for a limit");
    NO(sl_rule_converges(NULL, e, &tail, unit), "or a tail");
    NO(sl_is_within(d, NULL) ? d : NULL, "to lie within");
    NO(sl_domain_prefix(d, -1), "a negative count");
    NO(sl_rule_given(sl_domain_assume(d, (sl_condition){one, SL_POSITIVE}), -1), "or condition");
    NO(sl_rule_join(d, 1, one, x, x), "a cut in a variable that it lacks");
    NO(sl_rule_monotone(d, x, -1, SL_LOW, x, unit), "or a slope");
    NO(sl_rule_cases(d, one, x, SL_ZERO, NULL, unit), "a case that is missing");
    const sl_box_step steps[] = {{SL_STEP_TAYLOR, -1}, {SL_STEP_PART, -1}, {SL_STEP_TAYLOR, 0}};
    NO(sl_rule_boxes(d, defined(d, "-1"), false, &(sl_box_plan){steps, 1, .prec = 64}),
       "a negative order");
    NO(sl_rule_boxes(d, unit, false, &(sl_box_plan){steps + 1, 1, .prec = 64}), "a negative part");
    NO(sl_rule_boxes(d, unit, false, &(sl_box_plan){steps + 2, 1, .prec = 1 << 20}),
       "too many bits");
    for (int i = 0; i < SL_MAX_CONDITIONS; i++)
        full = sl_domain_assume(full, (sl_condition){one, SL_POSITIVE});
    for (int i = 1; i < SL_MAX_RANGES; i++)
        longest = sl_domain_extend(longest, &(sl_range){.end = {expr("0"), one}}, unit);
    NO(sl_domain_assume(full, (sl_condition){one, SL_POSITIVE}), "a condition past the limit");
    NO(sl_rule_below_infimum(longest, expr("infimum(1, t, 0, 1)"), expr("0"), unit, unit),
       "an infimum with no room for its variable");
    NO(sl_rule_limit(on(""), one, &(sl_tail){tail.range, (sl_side)(1 << 28), one, one}, one, unit,
                     unit),
       "a tail with a third side");
    NO(sl_rule_root(longest, expr("root(t, t, -1, 1)"), defined(on(""), "minimum(t, t, -1, 1)"),
                    fact(on(""), "-1", SL_NEGATIVE), unit),
       "a root with no room for its variable");
}

/* The ball that the node keeps stands for a fault in the algebra. */
static void faulty_identity(void)
{
    sl_expr e = expr("sqrt(5)^2 - 5");
    sl_theorem known = defined(on(""), "sqrt(5)^2 - 5");
    arb_t ball;
    arb_init(ball);
    sl_evaluate(ball, e, 128);
    arb_one((arb_ptr)e->value);
    NO(sl_rule_identity(on(""), known, NULL, 0), "a constant whose ball is not zero");
    arb_clear(ball);
}

int main(void)
{
    void (*const groups[])(void) = {branches,   jumps,    infinite_ends, roots,
                                    root_facts, infima,   splitting,     limits,
                                    tails,      nonsense, out_of_bounds, faulty_identity};
    return run_groups(groups, sizeof groups / sizeof *groups);
}
