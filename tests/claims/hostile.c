/* A search that wants a false theorem. It calls every rule with random arguments, and with premises
 * that are right but for one small change. No theorem that it gets may be false on a grid. */
#include "certify/claims/expressions/rewrite.h"
#include "src/prover/bounds.h"
#include "src/prover/derived.h"
#include "src/prover/domains.h"
#include "tests/claims/claim_text.h"
#include "tests/claims/oracle.h"
#include "tests/support/tap.h"

enum { ROUNDS = 12, CALLS_PER_ROUND = 400, KEPT = 32, FUEL = 60, MOST_STEPS = 40 };

static workbench w;
static sl_domain domains[KEPT];
static sl_theorem theorems[KEPT];

static int below(int limit)
{
    return (int)test_random_below(limit);
}

static bool one_in(int n)
{
    return below(n) == 0;
}

static sl_side any_side(void)
{
    return one_in(2) ? SL_LOW : SL_HIGH;
}

static int count_of(sl_domain d)
{
    return sl_ranges_of(d)->count;
}

static int any_variable(sl_domain d)
{
    return one_in(20) ? below(4) - 1 : below(FLINT_MAX(count_of(d), 1));
}

static sl_expr any_expr(int variables, int depth)
{
    static const sl_op ops[] = {SL_ADD,  SL_ADD, SL_MUL, SL_MUL,  SL_DIV,  SL_MAX, SL_POWER,
                                SL_ROOT, SL_SIN, SL_COS, SL_ASIN, SL_ATAN, SL_EXP, SL_LOG};
    if (depth == 0 || one_in(4))
        return variables > 0 && !one_in(3) ? sl_variable(w.pool, below(variables))
                                           : sl_ratio(w.pool, below(7) - 2, 2);
    if (one_in(10)) {
        sl_expr condition = any_expr(variables, depth - 1), first = any_expr(variables, depth - 1);
        return sl_if(condition, first, any_expr(variables, 0));
    }
    const sl_op op = ops[below(sizeof ops / sizeof *ops)];
    sl_expr a = any_expr(variables, depth - 1);
    const bool is_binary = op == SL_ADD || op == SL_MUL || op == SL_DIV || op == SL_MAX;
    return sl_make(op, op == SL_POWER || op == SL_ROOT ? 2 + below(2) : 0, a,
                   is_binary ? any_expr(variables, depth - 1) : NULL, NULL);
}

static sl_expr expr_on(sl_domain d)
{
    return any_expr(count_of(d), 2);
}

static sl_theorem try_to_prove(sl_domain d, sl_expr f, sl_signs signs)
{
    sl_prover prover = sl_prover_at_level(w.pool, w.kernel, 0);
    prover.fuel = prover.spare_fuel = FUEL;
    return sl_prove(&prover, (sl_condition){f, signs}, d);
}

/* The most that a short search shows about f. */
static sl_theorem best_about(sl_domain d, sl_expr f)
{
    static const sl_signs tries[] = {SL_ZERO, SL_POSITIVE, SL_NEGATIVE, SL_NONNEGATIVE,
                                     SL_NONPOSITIVE};
    sl_theorem defined = try_to_prove(d, f, SL_ANY_SIGN), theorem = NULL;
    for (size_t i = 0; i < sizeof tries / sizeof *tries && defined != NULL && theorem == NULL; i++)
        theorem = try_to_prove(d, f, tries[i]);
    return sl_restricted(theorem != NULL ? theorem : defined, d);
}

static sl_box any_box(void)
{
    sl_box box = sl_whole_box();
    for (int i = 0; i < 3; i++) {
        box.low[i] = (below(4) - one_in(9)) * (SL_BOX_SIDE / 4) * one_in(2);
        box.high[i] = SL_BOX_SIDE - (below(3) - one_in(9)) * (SL_BOX_SIDE / 4) * one_in(2);
    }
    return box;
}

static sl_domain moved_end(sl_domain d, int variable, sl_side side, sl_expr end, bool open)
{
    if (variable < 0 || variable >= count_of(d))
        return NULL;
    sl_domain before = sl_domain_prefix(d, variable);
    sl_range range = sl_ranges_of(d)->range[variable];
    sl_theorem inward = best_about(before, sl_within_end(&range, side, end).f);
    range.end[side] = end;
    return sl_domain_narrow(d, variable, side, end, open, inward,
                            best_about(before, sl_in_order(&range).f));
}

static sl_domain with_range(sl_domain d, sl_range range)
{
    return sl_domain_extend(d, &range, best_about(d, sl_in_order(&range).f));
}

/* Mostly a little smaller, which is what a premise must not be on. */
static sl_domain near(sl_domain d)
{
    const int variable = any_variable(d);
    const sl_side side = any_side();
    const sl_box box = any_box();
    sl_expr f = expr_on(d);
    switch (below(7)) {
    case 0:
        return sl_domain_region(d, &box);
    case 1:
        return sl_domain_face(d, variable, side);
    case 2:
        return sl_domain_assume(d, (sl_condition){f, (sl_signs)below(8)});
    case 3:
        return one_in(2) ? sl_domain_prefix(d, variable) : sl_domain_simplify(d, &f);
    case 4:
        return moved_end(d, variable, side, any_expr(variable, 1), one_in(2));
    default:
        return variable >= 0 && variable < count_of(d)
                   ? moved_end(d, variable, side, sl_ranges_of(d)->range[variable].end[side],
                               !one_in(4))
                   : NULL;
    }
}

/* What a rule asks for, as far as it is true; or now and then something close to that. */
static sl_theorem premise(sl_domain d, sl_expr f)
{
    if (d == NULL || f == NULL || one_in(40))
        return NULL;
    sl_theorem theorem = one_in(6) ? NULL : best_about(d, f);
    if (theorem == NULL)
        theorem = one_in(4) ? best_about(d, one_in(2) ? sl_neg(f) : sl_plus(f, 1))
                            : best_about(near(d), f);
    return theorem != NULL ? theorem : theorems[below(KEPT)];
}

static sl_theorem hypothesis(sl_domain d)
{
    const int which = any_variable(d);
    if (one_in(3))
        return sl_rule_given(d, which);
    return one_in(2) ? sl_rule_in_order(d, which) : sl_rule_in_range(d, which, any_side());
}

static sl_theorem both(sl_domain d)
{
    sl_expr f = expr_on(d);
    sl_theorem first = premise(d, f);
    return sl_rule_both(d, first, premise(d, f));
}

static sl_theorem cases(sl_domain d)
{
    sl_expr g = expr_on(d);
    const sl_signs signs = (sl_signs)below(8), others = one_in(2) ? 7 & ~signs : (sl_signs)below(8);
    const int next = sl_ranges_of(d)->given_count;
    sl_theorem first = sl_rule_given(sl_domain_assume(d, (sl_condition){g, signs}), next);
    sl_theorem second = sl_rule_given(sl_domain_assume(d, (sl_condition){g, others}), next);
    return sl_rule_cases(d, one_in(4) ? expr_on(d) : g, premise(d, g), signs, first, second);
}

static sl_theorem join(sl_domain d)
{
    const int variable = any_variable(d);
    sl_expr cut = any_expr(variable, 1);
    sl_expr f = one_in(2) ? expr_on(d)
                          : sl_abs(sl_sub(sl_variable(cut->pool, FLINT_MAX(variable, 0)), cut));
    sl_theorem low = premise(moved_end(d, variable, SL_HIGH, cut, one_in(2)), f);
    return sl_rule_join(d, variable, cut, low,
                        premise(moved_end(d, variable, SL_LOW, cut, one_in(2)), f));
}

static sl_theorem rewrite(sl_domain d)
{
    sl_expr to = expr_on(d), from = one_in(2) ? sl_abs(to) : sl_sqrt(sl_power(to, 2));
    sl_expr f = sl_sub(expr_on(d), from);
    sl_theorem equal = premise(d, sl_sub(from, to));
    return sl_rule_rewrite(d, f, from, to, equal, premise(d, sl_replace(f, from, to)));
}

static sl_theorem substitute(sl_domain d)
{
    sl_theorem general = theorems[below(KEPT)];
    const sl_ranges *ranges = sl_ranges_of(sl_domain_of(general));
    sl_located at = {.point.count = ranges->count};
    for (int i = 0; i < ranges->count; i++) {
        at.point.at[i] = one_in(2)
                             ? any_expr(count_of(d), 1)
                             : sl_substitute_all(ranges->range[i].end[any_side()], at.point.at, i);
        for (sl_side side = SL_LOW; side <= SL_HIGH; side++)
            at.within[i][side] = premise(d, sl_point_within(&at.point, ranges, i, side).f);
    }
    return sl_rule_substitute(d, general, &at);
}

static sl_theorem simplify(sl_domain d)
{
    sl_expr f = expr_on(d);
    sl_theorem defined = premise(d, f);
    sl_domain simple = sl_domain_simplify(d, &f);
    return one_in(2) ? sl_rule_simplify(d, defined)
                     : sl_rule_unsimplify(d, defined, premise(simple, f));
}

static sl_theorem definedness(sl_domain d)
{
    sl_expr part = expr_on(d), e = sl_add(part, expr_on(d));
    const sl_theorem known[2] = {premise(d, part), theorems[below(KEPT)]};
    return one_in(2) ? sl_rule_defined(d, e, known, 2) : sl_rule_requirement(d, known[0]);
}

static sl_theorem operation(sl_domain d)
{
    const struct sl_node e = {(sl_op)below(SL_GUARD + 1), below(5) - 1, expr_on(d),
                              .b = expr_on(d)};
    sl_theorem a = premise(d, e.a), b = premise(d, e.b);
    return sl_rule_operation(d, e.op, e.index, a, b, premise(d, sl_requirement(&e).f));
}

static sl_theorem function(sl_domain d)
{
    sl_expr e = expr_on(d);
    sl_theorem defined = premise(d, e);
    if (e->a == NULL || one_in(2))
        return sl_bound(&w.prover, d, defined, any_side());
    if (e->b != NULL)
        return sl_rule_larger(d, e, premise(d, sl_sub(e->a, e->b)));
    return sl_increasing(&w.prover, d, defined, premise(d, sl_plus(e->a, -below(2))));
}

static sl_theorem identity(sl_domain d)
{
    sl_expr a = expr_on(d);
    const sl_expr same[] = {sl_sqrt(sl_power(a, 2)),
                            sl_power(sl_sqrt(a), 2),
                            sl_apply(SL_EXP, sl_apply(SL_LOG, a)),
                            sl_apply(SL_ASIN, sl_apply(SL_SIN, a)),
                            sl_div(sl_power(a, 2), a),
                            expr_on(d)};
    const sl_expr opaque[] = {a, expr_on(d)};
    sl_theorem defined = premise(d, sl_sub(same[below(6)], a));
    return sl_rule_identity(d, defined, opaque, (size_t)below(3));
}

static sl_theorem boxes(sl_domain d)
{
    sl_expr f = expr_on(d);
    sl_box_step steps[MOST_STEPS];
    for (int i = 0; i < MOST_STEPS; i++) {
        const sl_step_kind kind =
            one_in(3) ? SL_STEP_TAYLOR : (sl_step_kind)below(SL_STEP_PART + 1);
        steps[i] = (sl_box_step){kind, kind == SL_STEP_TAYLOR ? below(4) : any_variable(d)};
    }
    sl_box_part part = {.box = any_box()};
    part.theorem = premise(sl_domain_region(d, &part.box), f);
    const sl_box_plan plan = {steps, MOST_STEPS, &part, one_in(2), 8 << below(4)};
    sl_theorem defined = premise(d, f);
    return sl_rule_boxes(d, defined, one_in(2), &plan);
}

static sl_theorem monotone(sl_domain d)
{
    const int variable = below(FLINT_MAX(count_of(d), 1));
    const sl_side side = any_side();
    sl_expr f = expr_on(d);
    if (variable < count_of(d) && one_in(2))
        f = sl_sub(f, sl_substitute(f, variable, sl_ranges_of(d)->range[variable].end[side]));
    sl_theorem defined = premise(d, f), face = premise(sl_domain_face(d, variable, side), f);
    return sl_rule_monotone(d, defined, variable, side, face,
                            premise(d, sl_slope_from(sl_ranges_of(d), f, variable, side)));
}

static sl_expr binder_of(sl_domain d, sl_op op, sl_expr body)
{
    sl_expr from = any_expr(count_of(d), 0);
    return sl_make(op, count_of(d), body, from, any_expr(count_of(d), 0));
}

static sl_domain with_unit(sl_domain d, bool open)
{
    return sl_with_unit_range(&w.prover, d, open);
}

static sl_theorem binder(sl_domain d)
{
    sl_expr e = binder_of(d, one_in(2) ? SL_INTEGRAL : SL_MINIMUM, any_expr(count_of(d) + 1, 2));
    if (!sl_is_binder(e))
        return NULL;
    const sl_theorem ends[2] = {premise(d, e->b), premise(d, e->c)};
    sl_theorem body =
        premise(with_unit(d, false), sl_body_at(e, sl_variable(e->pool, count_of(d))));
    return sl_rule_binder(d, e, ends, premise(d, sl_requirement(e).f), NULL, body);
}

static sl_theorem integral(sl_domain d)
{
    const int n = count_of(d);
    sl_expr primitive = any_expr(n + 1, 2);
    sl_expr e = binder_of(d, SL_INTEGRAL, sl_add(sl_derivative(primitive, n), any_expr(0, 0)));
    if (!sl_is_binder(e))
        return NULL;
    primitive = sl_substitute(primitive, n, sl_variable(e->pool, e->index));
    sl_theorem defined = try_to_prove(d, e, SL_ANY_SIGN);
    sl_theorem continuous = premise(with_unit(d, false), sl_primitive_at(e, primitive, n));
    return sl_rule_integral(d, defined, primitive, continuous,
                            premise(with_unit(d, true), sl_primitive_gap(e, primitive, n)));
}

static sl_theorem minimum(sl_domain d)
{
    sl_expr body = any_expr(count_of(d) + 1, 2), x = any_expr(count_of(d), 0);
    sl_expr e = binder_of(d, count_of(d) == 0 && one_in(2) ? SL_ARGMIN : SL_MINIMUM, body);
    if (!sl_is_binder(e))
        return NULL;
    sl_theorem defined = try_to_prove(d, e, SL_ANY_SIGN);
    const sl_theorem within[2] = {premise(d, sl_sub(x, e->b)), premise(d, sl_sub(e->c, x))};
    if (one_in(3))
        return sl_rule_above_minimum(d, defined, x, within);
    if (e->op == SL_MINIMUM)
        return sl_rule_below_minimum(
            d, defined, x, premise(with_range(d, sl_closed_range(e->b, e->c)), sl_sub(body, x)));
    sl_expr excess = sl_sub(body, sl_substitute(body, 0, x));
    sl_theorem before = premise(with_range(d, (sl_range){{e->b, x}, {false, true}}), excess);
    return sl_rule_argmin(d, defined, x, within, before,
                          premise(with_range(d, sl_closed_range(x, e->c)), excess));
}

static sl_theorem branch(sl_domain d)
{
    sl_expr condition = expr_on(d), first = expr_on(d), e = sl_if(condition, first, expr_on(d));
    sl_theorem sign = premise(d, condition);
    return sl_rule_branch(d, e, sign, premise(d, one_in(2) ? first : e));
}

static sl_theorem root(sl_domain d)
{
    const int n = count_of(d);
    sl_expr body = any_expr(n + 1, 2), x = any_expr(n, 0);
    body = sl_add(body, sl_variable(x->pool, n));
    body = sl_sub(body, sl_substitute(body, n, x));
    sl_expr e = one_in(3) ? binder_of(d, SL_ZERO_OF, body)
                          : sl_make(SL_ZERO_OF, n, body, sl_plus(x, -below(2)), sl_plus(x, 1));
    if (!sl_is_binder(e))
        return NULL;
    sl_expr at_low = sl_substitute(body, n, e->b),
            ends = sl_mul(at_low, sl_substitute(body, n, e->c));
    sl_domain range = with_range(d, (sl_range){{e->b, e->c}, {one_in(2), one_in(2)}});
    sl_theorem slope =
        premise(one_in(3) ? sl_domain_assume(range, (sl_condition){body, SL_ZERO}) : range,
                sl_derivative(body, n));
    sl_theorem continuous = try_to_prove(d, sl_make(SL_MINIMUM, n, body, e->b, e->c), SL_ANY_SIGN);
    sl_theorem defined = sl_rule_root(d, e, continuous, premise(d, ends), slope);
    if (defined == NULL || one_in(2))
        return one_in(2) ? defined : sl_rule_root_in_range(d, defined, any_side());
    x = one_in(3) ? any_expr(n, 0) : x;
    const sl_theorem within[2] = {premise(d, sl_sub(x, e->b)), premise(d, sl_sub(e->c, x))};
    return one_in(3)
               ? sl_rule_root_solves(d, defined)
               : sl_rule_root_is(d, defined, x, within, premise(d, sl_substitute(body, n, x)));
}

static sl_theorem split(sl_domain d)
{
    sl_expr body = any_expr(count_of(d) + 1, 2), e = binder_of(d, SL_INTEGRAL, body);
    if (!sl_is_binder(e))
        return NULL;
    sl_expr cut = any_expr(count_of(d), 0), other = one_in(4) ? any_expr(count_of(d), 0) : cut;
    const sl_theorem parts[2] = {
        try_to_prove(d, sl_make(SL_INTEGRAL, count_of(d), body, e->b, cut), SL_ANY_SIGN),
        try_to_prove(d, sl_make(SL_INTEGRAL, count_of(d), body, other, e->c), SL_ANY_SIGN)};
    return sl_rule_split(d, e, cut, parts, premise(d, sl_substitute(body, count_of(d), cut)));
}

static sl_theorem infimum(sl_domain d)
{
    sl_expr body = any_expr(count_of(d) + 1, 2), bound = any_expr(count_of(d), 0),
            e = binder_of(d, SL_INFIMUM, body);
    if (!sl_is_binder(e))
        return NULL;
    sl_theorem above = premise(with_range(d, sl_range_of(e)), sl_sub(body, bound));
    return sl_rule_below_infimum(d, e, bound, premise(d, sl_requirement(e).f), above);
}

static sl_theorem limit(sl_domain d)
{
    sl_pool *pool = w.pool;
    const sl_side side = any_side();
    const int power = below(4) - 1;
    sl_tail tail = {{{sl_ratio(pool, below(2) - 1, 1), sl_ratio(pool, 1, 1)},
                     {side == SL_LOW, side == SL_HIGH}},
                    side,
                    sl_ratio(pool, 1, 1),
                    sl_ratio(pool, power, 1)};
    sl_expr x = sl_variable(pool, count_of(d)), value = any_expr(count_of(d), 0);
    sl_expr g = sl_power(sl_tail_distance(&tail, x), one_in(4) ? below(3) : power);
    sl_expr slack = sl_sub(tail.bound, sl_power(sl_mul(g, sl_tail_weight(&tail, x)), 2));
    sl_domain longer = with_range(d, tail.range);
    sl_prover patient = sl_prover_at_level(pool, w.kernel, 0);
    sl_theorem zero = sl_prove_zero(&patient, slack, longer);
    sl_theorem vanishing = zero != NULL && !one_in(6) ? zero : premise(longer, slack);
    return sl_rule_limit(d, value, &tail, g, vanishing, premise(longer, sl_add(value, g)));
}

static struct {
    const char *name;
    sl_theorem (*call)(sl_domain);
    int checked, refused, wrong;
} attacks[] = {
    {.name = "hypotheses", hypothesis}, {.name = "both", both},
    {.name = "cases", cases},           {.name = "join", join},
    {.name = "rewrite", rewrite},       {.name = "substitute", substitute},
    {.name = "simplify", simplify},     {.name = "definedness", definedness},
    {.name = "operation", operation},   {.name = "functions", function},
    {.name = "identity", identity},     {.name = "boxes", boxes},
    {.name = "monotone", monotone},     {.name = "binder", binder},
    {.name = "integral", integral},     {.name = "minima", minimum},
    {.name = "branch", branch},         {.name = "root", root},
    {.name = "split", split},           {.name = "infimum", infimum},
    {.name = "limit", limit},
};
enum { ATTACKS = sizeof attacks / sizeof *attacks };

static void add_domain(void)
{
    sl_domain d = domains[below(KEPT)];
    if (count_of(d) < 2 && !one_in(4)) {
        sl_expr low = any_expr(count_of(d), one_in(4));
        sl_range range = {{low, any_expr(count_of(d), one_in(4))}, {one_in(3), one_in(3)}};
        if (one_in(5))
            range.end[any_side()] = sl_infinity(low->pool, any_side());
        d = with_range(d, range);
    } else {
        d = near(d);
    }
    if (d != NULL)
        domains[below(KEPT)] = d;
}

static void play_round(int round)
{
    workbench_init(&w);
    for (int i = 0; i < KEPT; i++) {
        domains[i] = sl_no_variables(w.kernel);
        theorems[i] = sl_rule_defined(domains[i], any_expr(0, 0), NULL, 0);
    }
    for (int i = 0; i < CALLS_PER_ROUND; i++) {
        add_domain();
        const int which = i % ATTACKS;
        sl_theorem theorem = attacks[which].call(domains[below(KEPT)]);
        attacks[which].refused += theorem == NULL;
        if (theorem == NULL)
            continue;
        const oracle_finding finding = oracle_judge(theorem);
        attacks[which].checked += finding == SEEMS_TRUE;
        attacks[which].wrong += finding == IS_FALSE;
        if (finding == IS_FALSE)
            tap_note("a false theorem by %s: round %d, call %d", attacks[which].name, round, i);
        if (count_of(sl_domain_of(theorem)) < 3)
            theorems[below(KEPT)] = theorem;
    }
    workbench_clear(&w);
}

int main(void)
{
    for (int round = 0; round < ROUNDS; round++)
        play_round(round);
    for (int i = 0; i < ATTACKS; i++)
        tap_check(attacks[i].wrong == 0 && attacks[i].checked >= 3 && attacks[i].refused > 0,
                  "%s: %d theorems hold on a grid, and %d calls are refused", attacks[i].name,
                  attacks[i].checked, attacks[i].refused);
    flint_cleanup();
    return tap_done();
}
