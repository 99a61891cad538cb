/* Each rule of the kernel by itself: once with all that it needs, and then with each side condition
 * failing alone. Most of the conclusions that are refused would be false. */
#include "certify/claims/expressions/rewrite.h"
#include "tests/claims/premises.h"

static void applying(void)
{
    sl_domain closed = on("x in [0, 1]"), open = on("x in (0, 1]");
    sl_theorem wide = fact(closed, "x", SL_NONNEGATIVE), narrow = fact(open, "x", SL_POSITIVE);
    sl_domain given = sl_domain_assume(closed, (sl_condition){expr("x"), SL_POSITIVE});
    sl_domain weaker = sl_domain_assume(closed, (sl_condition){expr("x"), SL_NONNEGATIVE});
    sl_domain other = sl_domain_assume(closed, (sl_condition){expr("x + 1"), SL_POSITIVE});
    YES(sl_restricted(wide, open), "an end may be left out");
    YES(sl_restricted(wide, on("x in [0, 1], y in [0, 1]")), "a variable may be added");
    YES(sl_restricted(wide, given), "so may a condition");
    YES(sl_restricted(wide, sl_domain_face(closed, 0, SL_HIGH)), "a closed face is a part");
    NO(sl_restricted(narrow, closed), "an end that was left out");
    NO(sl_restricted(narrow, sl_domain_face(open, 0, SL_LOW)), "an open face");
    NO(sl_restricted(wide, on("x in [-1, 1]")), "another low end");
    NO(sl_restricted(wide, on("x in [0, 2]")), "another high end");
    NO(sl_restricted(wide, on("")), "fewer variables");
    NO(sl_restricted(sl_rule_given(given, 0), closed), "to drop a condition");
    NO(sl_restricted(sl_rule_given(given, 0), weaker), "to weaken one");
    NO(sl_restricted(sl_rule_given(given, 0), other), "to swap one");
    NO(sl_restricted(sl_rule_given(given, 0), sl_domain_prefix(given, 1)),
       "one that a prefix lost");
    sl_domain square = on("x in [0, 1], y in [0, 1]");
    sl_domain regrown =
        sl_domain_extend(sl_domain_prefix(square, 1), &(sl_range){.end = {expr("-1"), expr("0")}},
                         fact(on(""), "1", SL_POSITIVE));
    YES(regrown, "a prefix may grow again");
    NO(sl_restricted(fact(square, "y", SL_NONNEGATIVE), regrown), "a variable that was replaced");
}

static void extending(void)
{
    sl_domain d = on("x in [0, 1]");
    const sl_range closed = {.end = {expr("0"), expr("x")}},
                   open = {{expr("0"), expr("x")}, {true}};
    sl_theorem weak = fact(d, "x", SL_NONNEGATIVE);
    sl_domain given = sl_domain_assume(d, (sl_condition){expr("x"), SL_POSITIVE});
    YES(sl_domain_extend(d, &closed, weak), "a range in order");
    NO(sl_domain_extend(d, &open, weak), "an open range that may be empty");
    NO(sl_domain_extend(on("x in [-1, 1]"), &closed, weak), "a range that turns over");
    NO(sl_domain_extend(given, &open, sl_rule_given(given, 0)), "order under a condition only");
    NO(sl_domain_extend(d, &(sl_range){.end = {expr("y"), expr("y")}}, fact(d, "0", SL_ZERO)),
       "a range that uses its own variable");
    for (int i = 1; i < SL_MAX_RANGES; i++)
        d = sl_domain_extend(d, &closed, weak);
    YES(d, "up to the limit");
    NO(sl_domain_extend(d, &closed, weak), "more");
    NO(sl_domain_prefix(on("x in [0, 1]"), 2), "a prefix that is longer");
    for (int i = 0; i < SL_MAX_CONDITIONS; i++)
        d = sl_domain_assume(d, (sl_condition){expr("x"), SL_ZERO});
    NO(sl_domain_assume(d, (sl_condition){expr("x"), SL_ZERO}), "too many conditions");
    NO(sl_domain_assume(on(""), (sl_condition){expr("x"), SL_ZERO}), "a stray variable");
}

static void narrowing(void)
{
    sl_domain none = on(""), d = on("x in (0, 2]"), point = on("x in [1, 1]");
    sl_theorem one = fact(none, "1", SL_POSITIVE), two = fact(none, "2", SL_POSITIVE);
    sl_theorem zero = fact(none, "0", SL_ZERO), three = fact(none, "3", SL_POSITIVE);
    YES(sl_domain_narrow(d, 0, SL_LOW, expr("1"), false, one, one), "an end moves inward");
    YES(sl_domain_narrow(d, 0, SL_HIGH, expr("2"), true, NULL, two), "an end is opened");
    NO(sl_domain_narrow(d, 0, SL_HIGH, expr("3"), true, one, three), "an end that moves outward");
    NO(sl_domain_narrow(d, 0, SL_LOW, expr("0"), false, zero, two), "to close an end");
    NO(sl_domain_narrow(d, 0, SL_LOW, expr("3"), false, three, one), "to pass the other end");
    NO(sl_domain_narrow(point, 0, SL_LOW, expr("1"), true, NULL, zero), "to leave no point");
    NO(sl_domain_narrow(d, 1, SL_LOW, expr("1"), false, one, one), "a variable that it lacks");
    YES(sl_domain_region(d, &(sl_box){{0}, {1}}), "a region");
    NO(sl_domain_region(d, &(sl_box){{0}, {0}}), "a region without an interior");
    NO(sl_domain_region(NULL, &(sl_box){{0}, {1}}), "no domain");
    NO(sl_domain_region(d, &(sl_box){{-1}, {1}}), "a region below the cube");
    NO(sl_domain_region(d, &(sl_box){{0}, {SL_BOX_SIDE + 1}}), "a region above it");
    NO(sl_restricted(fact(sl_domain_region(d, &(sl_box){{0}, {SL_BOX_SIDE}}), "x", SL_POSITIVE),
                     on("x in [0, 2]")),
       "a region that closes an end");
    NO(sl_domain_face(on("x in (0, 1], y in [0, 1/x]"), 0, SL_LOW), "an open face under a range");
    NO(sl_domain_face(on("x in (0, 1], y in [-1/x, 0]"), 0, SL_LOW), "or over one");
}

static void hypotheses(void)
{
    sl_domain d = on("x in (0, 1], y in [0, x]");
    YES(with(SL_POSITIVE, sl_rule_in_range(d, 0, SL_LOW)), "an open end is strict");
    YES(with(SL_NONNEGATIVE, sl_rule_in_range(d, 0, SL_HIGH)), "a closed end is not");
    YES(with(SL_NONNEGATIVE, sl_rule_in_order(d, 1)), "nor is a closed range's width");
    NO(sl_rule_in_range(d, 2, SL_LOW), "a variable that it lacks");
    NO(sl_rule_in_order(d, -1), "a negative one");
    NO(sl_rule_given(d, 0), "a condition that it lacks");
    YES(with(SL_ZERO, sl_rule_both(on(""), fact(on(""), "sin(pi)^2", SL_NONNEGATIVE),
                                   fact(on(""), "sin(pi)^2", SL_NONPOSITIVE))),
        "two theorems narrow the signs");
    NO(sl_rule_both(d, fact(d, "x", SL_POSITIVE), fact(d, "-y", SL_NONPOSITIVE)), "two subjects");
    for (int i = 0; i < SL_MAX_CONDITIONS; i++)
        d = sl_domain_assume(d, (sl_condition){expr("y"), SL_POSITIVE});
    YES(d, "conditions up to the limit");
    NO(sl_domain_assume(d, (sl_condition){expr("y"), SL_POSITIVE}), "one more");
}

static void cases(void)
{
    sl_domain d = on("x in [-1, 1]");
    sl_expr x = expr("x"), square = expr("x^2");
    sl_domain up = sl_domain_assume(d, (sl_condition){x, SL_POSITIVE});
    sl_domain down = sl_domain_assume(d, (sl_condition){x, SL_NEGATIVE});
    sl_domain rest = sl_domain_assume(d, (sl_condition){x, SL_NONPOSITIVE});
    sl_theorem above = sl_raised(up, sl_rule_given(up, 0), 2);
    sl_theorem below = sl_raised(down, sl_rule_given(down, 0), 2);
    sl_theorem others = sl_raised(rest, sl_rule_given(rest, 0), 2), split = defined(d, "x");
    YES(with(SL_NONNEGATIVE, sl_rule_cases(d, square, split, SL_POSITIVE, above, others)), "two");
    NO(sl_rule_cases(d, square, split, SL_POSITIVE, above, below), "to miss zero");
    NO(sl_rule_cases(d, square, split, SL_NONNEGATIVE, above, below), "the same in the first");
    NO(sl_rule_cases(d, x, split, SL_POSITIVE, above, others), "another subject");
    NO(sl_rule_cases(d, square, fact(on("x in (0, 1]"), "x", SL_POSITIVE), SL_POSITIVE, above,
                     others),
       "a split from elsewhere");
    sl_domain never = sl_domain_assume(d, (sl_condition){square, SL_NEGATIVE});
    sl_theorem absurd =
        sl_rule_both(never, sl_rule_given(never, 0), fact(d, "x^2", SL_NONNEGATIVE));
    YES(with(SL_NO_SIGN, absurd), "an empty case allows no sign");
    NO(sl_rule_cases(d, square, split, SL_POSITIVE, above, absurd), "another case that is empty");
}

static void joining(void)
{
    sl_domain d = on("x in [-1, 1]");
    sl_theorem left = fact(on("x in [-1, 0)"), "x^2", SL_POSITIVE);
    sl_theorem right = fact(on("x in (0, 1]"), "x^2", SL_POSITIVE);
    sl_theorem to_zero = fact(on("x in [-1, 0]"), "x^2", SL_NONNEGATIVE);
    sl_theorem from_zero = fact(on("x in [0, 1]"), "x^2", SL_NONNEGATIVE);
    sl_expr zero = expr("0");
    YES(with(SL_NONNEGATIVE, sl_rule_join(d, 0, zero, left, from_zero)), "the cut may be above");
    YES(with(SL_NONNEGATIVE, sl_rule_join(d, 0, zero, to_zero, right)), "or below");
    NO(sl_rule_join(d, 0, zero, left, right), "to miss the cut");
    NO(sl_rule_join(d, 0, zero, from_zero, from_zero), "to miss the lower part");
    NO(sl_rule_join(d, 0, zero, to_zero, to_zero), "or the upper");
    NO(sl_rule_join(d, 0, zero, to_zero, fact(on("x in [0, 1]"), "x", SL_NONNEGATIVE)),
       "two subjects");
    NO(sl_rule_join(d, 1, zero, to_zero, from_zero), "a variable that it lacks");
}

static void rewriting(void)
{
    sl_domain d = on("x in [0, 1]");
    sl_expr size = expr("abs(x)"), x = expr("x"), f = expr("1 - abs(x)");
    sl_theorem equal = fact(d, "abs(x) - x", SL_ZERO), replaced = fact(d, "1 - x", SL_NONNEGATIVE);
    YES(sl_rule_rewrite(d, f, size, x, equal, replaced), "equals for equals");
    sl_domain wide = on("x in [-2, 1]");
    NO(sl_rule_rewrite(wide, f, size, x, fact(wide, "abs(x) - x", SL_NONNEGATIVE),
                       fact(wide, "1 - x", SL_NONNEGATIVE)),
       "an inequality");
    NO(sl_rule_rewrite(d, sl_neg(f), size, x, equal, replaced), "another result");
    sl_domain one = on("x in [1, 1]");
    NO(sl_rule_rewrite(one, sl_plus(sl_make(SL_INTEGRAL, 0, x, expr("0"), expr("1")), -1), x,
                       expr("1"), fact(one, "x - 1", SL_ZERO),
                       fact(one, "integral(1, t, 0, 1) - 1", SL_ZERO)),
       "to enter a body, where the variable is another");
}

static void substituting(void)
{
    sl_domain d = on("x in [0, 1]");
    sl_theorem general = fact(on("x in (0, 2]"), "x", SL_POSITIVE);
    sl_located at = {{1, {expr("x + 1")}},
                     {{fact(d, "x + 1", SL_POSITIVE), fact(d, "2 - (x + 1)", SL_NONNEGATIVE)}}};
    YES(sl_rule_substitute(d, general, &at), "a point inside");
    sl_domain given =
        sl_domain_assume(on("x in (0, 2]"), (sl_condition){expr("x - 1"), SL_NEGATIVE});
    NO(sl_rule_substitute(d, sl_rule_given(given, 0), &at), "a theorem with a condition");
    NO(sl_rule_substitute(d, fact(on("x in (0, 1]"), "1 - x", SL_NONNEGATIVE), &at),
       "a point beyond");
    NO(sl_rule_substitute(d, fact(on("x in (0, 2], y in [1, 2]"), "x", SL_POSITIVE), &at),
       "a short point");
    at = (sl_located){{1, {expr("x")}},
                      {{fact(d, "x", SL_NONNEGATIVE), fact(d, "2 - x", SL_POSITIVE)}}};
    NO(sl_rule_substitute(d, general, &at), "a point on an open end");
}

static void simplifying(void)
{
    sl_domain d = on("x in [0, 1], y in [x, x]");
    sl_theorem simple = fact(on("x in [0, 1], y in [0, 0]"), "x", SL_NONNEGATIVE);
    YES(sl_rule_unsimplify(d, defined(d, "y"), simple), "a fixed variable is its value");
    YES(sl_rule_simplify(d, defined(d, "y")), "both ways");
    NO(sl_rule_unsimplify(d, defined(d, "y - 1"), simple), "another subject");
    sl_domain wide = on("x in [-1, 1], y in [x, x]");
    NO(sl_rule_unsimplify(wide, defined(wide, "y"), simple), "another range");
    NO(sl_rule_unsimplify(d, defined(on("x in (0, 1], y in [x, x]"), "y"), simple),
       "what may be undefined");
    NO(sl_rule_simplify(wide, defined(d, "y")), "a theorem from elsewhere");
    sl_domain under = on("x in [-1, 1], y in [x, 1]");
    NO(sl_rule_unsimplify(under, defined(under, "y"),
                          fact(on("x in [0, 0], y in [x, 1]"), "y", SL_NONNEGATIVE)),
       "to drop a variable that a range uses");
}

static void definedness(void)
{
    sl_domain d = on("x in (0, 1]");
    sl_theorem known = defined(d, "log(x) + integral(1/t, t, 1, 2)");
    YES(sl_rule_defined(d, expr("sin(log(x))*x"), &known, 1), "known parts");
    NO(sl_rule_defined(d, expr("log(log(x))"), &known, 1), "a new partial operation");
    NO(sl_rule_defined(d, expr("x + sqrt(-x)"), &known, 1), "one in a second operand");
    NO(sl_rule_defined(on("x in [0, 1]"), expr("log(x)"), &known, 1), "parts known elsewhere");
    known = defined(on(""), "integral(1/t, t, 1, 2)");
    NO(sl_rule_defined(on("x in [0, 1]"), expr("1/x"), &known, 1), "a part of a body");
    NO(sl_rule_defined(d, expr("y"), NULL, 0), "a stray variable");
    NO(sl_rule_defined(d, the_pool()->invalid, NULL, 0), "what could not be built");
    NO(sl_rule_defined(d, expr("x^pi"), NULL, 0), "a power that is not settled");
    YES(with(SL_ANY_SIGN, sl_rule_defined(d, expr("3 - pi"), NULL, 0)), "3 - pi has no plain sign");
    YES(with(SL_NONZERO, sl_rule_requirement(d, defined(d, "1/x"))), "a divisor is not zero");
    NO(sl_rule_requirement(d, defined(d, "sin(x)")), "an operation that requires nothing");
    NO(sl_rule_requirement(on("x in [0, 1]"), defined(d, "1/x")), "one defined elsewhere");
}

static void operations(void)
{
    sl_domain d = on("x in [0, 1]");
    sl_theorem x = fact(d, "x", SL_NONNEGATIVE), one = fact(d, "1", SL_POSITIVE);
    sl_theorem any = defined(d, "x - 1/2"), large = defined(d, "x + 1");
    sl_theorem elsewhere = fact(on("x in (0, 1]"), "x", SL_POSITIVE);
    YES(with(SL_POSITIVE, sl_sum(d, x, one)), "a sum");
    YES(with(SL_ANY_SIGN, sl_sum(d, x, sl_negated(one))), "a difference has any sign");
    YES(with(SL_NONPOSITIVE, sl_quotient_of(d, x, sl_negated(one))), "a quotient");
    YES(with(SL_NONNEGATIVE, sl_raised(d, any, 2)), "a square may be zero");
    YES(with(SL_ANY_SIGN, sl_raised(d, any, 3)), "a cube has any sign");
    YES(with(SL_NONNEGATIVE, sl_rule_operation(d, SL_MAX, 0, any, sl_negated(any), NULL)), "abs");
    YES(with(SL_ANY_SIGN, sl_rule_operation(d, SL_MAX, 0, any, large, NULL)), "another max");
    NO(sl_sum(d, elsewhere, x), "a first operand from elsewhere");
    NO(sl_sum(d, x, elsewhere), "a second one");
    NO(sl_quotient_of(d, one, x), "a divisor that may be zero");
    NO(sl_rule_operation(d, SL_DIV, 0, one, x, one), "a requirement about something else");
    NO(sl_rule_operation(d, SL_LOG, 0, x, NULL, x), "the log of what may be zero");
    NO(sl_rule_operation(d, SL_ROOT, 2, any, NULL, any), "the root of what may be negative");
    NO(sl_rule_operation(d, SL_ROOT, 0, x, NULL, x), "a zeroth root");
    NO(sl_rule_operation(d, SL_ASIN, 0, large, NULL, fact(d, "x + 1 + 1", SL_POSITIVE)),
       "half of asin's requirement");
    NO(sl_raised(d, x, -1), "a negative power");
    NO(sl_rule_operation(d, SL_POW, 0, x, x, x), "a real power");
    NO(sl_rule_operation(d, SL_INTEGRAL, 0, x, x, x), "a binder");
}

static void functions(void)
{
    sl_domain d = on("x in (0, 2]"), wide = on("x in [-1, 2]");
    sl_theorem x = fact(d, "x", SL_POSITIVE);
    YES(with(SL_POSITIVE, sl_rule_operation(d, SL_ATAN, 0, x, NULL, NULL)), "atan keeps a sign");
    YES(with(SL_ANY_SIGN, sl_rule_operation(d, SL_LOG, 0, x, NULL, x)), "log does not");
    YES(with(SL_ANY_SIGN, sl_rule_operation(d, SL_COS, 0, x, NULL, NULL)), "nor does cos");
    YES(sl_rule_larger(d, expr("max(0, x)"), sl_negated(x)), "the second operand");
    YES(sl_rule_larger(d, expr("max(x, 0)"), x), "the larger operand");
    NO(sl_rule_larger(wide, expr("max(x, 0)"), defined(wide, "x")), "operands in no order");
    NO(sl_rule_larger(d, sl_div(expr("x"), expr("0")), x), "another operation");
    YES(sl_rule_identity(d, defined(d, "x/x - 1"), NULL, 0), "an identity");
    NO(sl_rule_identity(wide, defined(d, "x/x - 1"), NULL, 0), "one that may be undefined");
    NO(sl_rule_identity(wide, defined(wide, "sqrt(x^2) - x"), NULL, 0), "what is none");
    const sl_expr waves[] = {expr("sin(x)"), expr("cos(x)")};
    NO(sl_rule_identity(d, defined(d, "sin(x) - cos(x)"), waves, 2), "to mix up opaque parts");
}

static sl_theorem rising(const char *ranges, const char *f, sl_signs face, sl_signs slope)
{
    sl_domain d = on(ranges);
    sl_expr derivative = sl_slope_from(sl_ranges_of(d), expr(f), 0, SL_LOW);
    return sl_rule_monotone(d, defined(d, f), 0, SL_LOW,
                            fact(sl_domain_face(d, 0, SL_LOW), f, face),
                            fact_about(d, derivative, slope));
}

static void monotonicity(void)
{
    YES(with(SL_NONNEGATIVE, rising("x in [0, 1]", "x", SL_ZERO, SL_POSITIVE)), "a closed end");
    YES(with(SL_POSITIVE, rising("x in (0, 1]", "x", SL_ZERO, SL_POSITIVE)), "an open end");
    YES(with(SL_NONNEGATIVE, rising("x in (0, 1], y in [0, 1]", "x*y", SL_ZERO, SL_NONNEGATIVE)),
        "a slope that may be 0");
    NO(rising("x in [0, 1]", "x - 1", SL_NEGATIVE, SL_POSITIVE), "a negative face");
    NO(rising("x in [0, 1]", "-x", SL_ZERO, SL_NEGATIVE), "a negative slope");
    NO(rising("x in [0, 1], y in [0, x]", "1/2 + x - 2*y", SL_POSITIVE, SL_POSITIVE),
       "a range that moves");
    sl_domain d = on("x in [0, 1]"), far = sl_domain_face(d, 0, SL_HIGH);
    sl_theorem one = fact(d, "1", SL_POSITIVE);
    NO(sl_rule_monotone(d, one, 1 << 28, SL_LOW, one, one), "a variable that it lacks");
    NO(sl_rule_monotone(d, defined(d, "x - 1"), 0, SL_LOW, fact(far, "x - 1", SL_ZERO), one),
       "the other face");
    NO(sl_rule_monotone(d, defined(d, "x - 1"), 0, SL_HIGH, fact(far, "x - 1", SL_ZERO), one),
       "the other way");
    sl_domain apart = sl_domain_assume(d, (sl_condition){expr("x - 1/2"), SL_NONZERO});
    NO(sl_rule_monotone(apart, defined(d, "x"), 0, SL_LOW, fact(d, "x", SL_NONNEGATIVE), one),
       "a range with a hole");
    sl_domain wide = on("x in [0, 2]");
    NO(sl_rule_monotone(wide, defined(d, "x + sqrt(1 - x)^0"), 0, SL_LOW,
                        fact(sl_domain_face(wide, 0, SL_LOW), "x + sqrt(1 - x)^0", SL_POSITIVE),
                        fact(wide, "1", SL_POSITIVE)),
       "what may be undefined");
}

static void binders(void)
{
    sl_domain none = on(""), unit = on("x in [0, 1]");
    const sl_theorem ends[2] = {defined(none, "0"), defined(none, "1")},
                     back[2] = {ends[1], ends[0]};
    sl_theorem root = defined(unit, "sqrt(x)"), one = fact(none, "1", SL_POSITIVE);
    YES(sl_rule_binder(none, expr("minimum(sqrt(t), t, 0, 1)"), ends, one, NULL, root),
        "a minimum");
    NO(sl_rule_binder(none, expr("minimum(t, t, 1, 0)"), back, one, NULL, defined(unit, "1 - x")),
       "a reversed range");
    NO(sl_rule_binder(none, expr("integral(1/t, t, 0, 1)"), ends, NULL, NULL,
                      defined(on("x in (0, 1]"), "1/x")),
       "a pole at an end");
    NO(sl_rule_binder(none, expr("integral(1, t, 1/0, 1)"), ends, NULL, NULL, one),
       "an undefined low end");
    NO(sl_rule_binder(none, expr("integral(1, t, 0, 1/0)"), ends, NULL, NULL, one), "or high end");
    NO(sl_rule_binder(none, expr("1/0"), back, one, NULL, one), "another operation");
}

static sl_theorem by_primitive(const char *integral, const char *primitive,
                               const char *continuous_on, const char *slope_on)
{
    sl_expr e = expr(integral), f = expr(primitive);
    return sl_rule_integral(on(""), defined(on(""), integral), f,
                            fact_about(on(continuous_on), sl_primitive_at(e, f, 0), SL_ANY_SIGN),
                            fact_about(on(slope_on), sl_primitive_gap(e, f, 0), SL_ZERO));
}

static void integrals(void)
{
    YES(with(SL_ZERO, by_primitive("integral(2*t, t, 0, 1)", "x^2", "x in [0, 1]", "x in (0, 1)")),
        "a primitive");
    NO(by_primitive("integral(1, t, 0, 1)", "x + 0*log(x)", "x in (0, 1]", "x in (0, 1)"),
       "one without a value at an end");
    NO(by_primitive("integral(abs(t), t, -1, 1)", "x^2/2", "x in [0, 1]", "x in (1/2, 1)"),
       "one for part of the range");
    sl_domain none = on("");
    sl_theorem zero = fact(none, "0", SL_ZERO);
    NO(sl_rule_integral(none, defined(none, "minimum(0, t, 0, 1)"), expr("0"), zero, zero),
       "another binder");
    NO(sl_rule_integral(none, defined(none, "integral(0, t, 0, 1)"), expr("0*y + y - y + z"), zero,
                        zero),
       "a stray variable");
    /* With y taken for the share, the integral of (1 - 2t)*t would be 0. */
    sl_expr e = expr("integral((1 - 2*t)*t, t, 0, 1)"), captured = expr("x*(1 - x)*y");
    sl_domain square = on("x in [0, 1], y in [0, 1]");
    NO(sl_rule_integral(on("x in [0, 1]"), fact_about(none, e, SL_ANY_SIGN), captured,
                        fact_about(square, sl_primitive_at(e, captured, 1), SL_ANY_SIGN),
                        fact_about(square, sl_primitive_gap(e, captured, 1), SL_ZERO)),
       "one that the share would capture");
}

static void minima(void)
{
    sl_domain none = on(""), range = on("x in [-1, 1]");
    sl_theorem least = defined(none, "minimum(t, t, -1, 1)"), two = fact(none, "2", SL_POSITIVE);
    sl_theorem zero = fact(none, "0", SL_ZERO), three = fact(none, "3", SL_POSITIVE);
    const sl_theorem at_low[2] = {zero, two}, at_high[2] = {two, zero};
    YES(sl_rule_above_minimum(none, least, expr("-1"), at_low), "a value is no less");
    NO(sl_rule_above_minimum(none, least, expr("-2"), (sl_theorem[]){zero, three}),
       "a point below the range");
    NO(sl_rule_above_minimum(none, least, expr("2"), (sl_theorem[]){three, zero}), "or above");
    NO(sl_rule_above_minimum(none, defined(none, "integral(t, t, -1, 1)"), expr("-1"), at_low),
       "an integral");
    YES(sl_rule_below_minimum(none, least, expr("-1"), fact(range, "x + 1", SL_NONNEGATIVE)),
        "a lower bound");
    NO(sl_rule_below_minimum(none, least, expr("0"), fact(on("x in [0, 1]"), "x", SL_NONNEGATIVE)),
       "one for part of the range");
    NO(sl_rule_below_minimum(none, least, expr("x"), zero), "one that moves");
    sl_theorem place = defined(none, "argmin(-t^2, t, -1, 1)");
    sl_expr excess = sl_plus(expr("-x^2"), 1);
    sl_theorem weak = fact_about(range, excess, SL_NONNEGATIVE);
    sl_theorem last = fact_about(on("x in [1, 1]"), excess, SL_NONNEGATIVE);
    YES(sl_rule_argmin(none, place, expr("-1"), at_low, NULL, weak), "the first minimiser");
    NO(sl_rule_argmin(none, place, expr("1"), at_high, weak, last), "a later one");
    NO(sl_rule_argmin(none, place, expr("-1"), at_low, NULL, last),
       "one with nothing shown after it");
    NO(sl_rule_argmin(none, place, expr("-1"), at_high, NULL, weak),
       "one not shown to be in range");
    NO(sl_rule_argmin(none, defined(none, "minimum(-t^2, t, -1, 1)"), expr("-1"), at_low, NULL,
                      weak),
       "a minimum");
}

int main(void)
{
    void (*const groups[])(void) = {applying,     extending,   narrowing,  hypotheses,
                                    cases,        joining,     rewriting,  substituting,
                                    simplifying,  definedness, operations, functions,
                                    monotonicity, binders,     integrals,  minima};
    return run_groups(groups, sizeof groups / sizeof *groups);
}
