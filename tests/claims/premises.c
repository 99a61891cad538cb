#include "tests/claims/premises.h"

#include "tests/claims/claim_text.h"
#include "tests/support/tap.h"

typedef enum { AS_WRITTEN, WITHOUT_ONE, ONE_UNCONFIRMED } run_kind;

static workbench w;
static struct {
    run_kind kind;
    int chosen, facts, calls;
    uint64_t needed; /* a bit for each call that failed without the chosen fact */
    bool is_wrong;
    const char *group;
} run;

void expect_made(sl_theorem theorem, const char *group, const char *why)
{
    const uint64_t call = SL_BIT(run.calls++);
    run.group = group;
    if (run.kind == AS_WRITTEN)
        tap_check(theorem != NULL, "%s: %s", group, why);
    else if (run.kind == WITHOUT_ONE)
        run.needed |= theorem == NULL ? call : 0;
    else
        run.is_wrong |= theorem == NULL || ((run.needed & call) != 0 && sl_is_confirmed(theorem));
}

void expect_refused(bool is_refused, const char *group, const char *why)
{
    run.group = group;
    if (run.kind == AS_WRITTEN)
        tap_check(is_refused, "%s refuses %s", group, why);
    else
        run.is_wrong |= !is_refused;
}

sl_theorem about_domain(sl_domain domain)
{
    return sl_rule_defined(domain, sl_ratio(w.pool, 0, 1), NULL, 0);
}

sl_theorem itself(sl_theorem theorem)
{
    return theorem;
}

sl_pool *the_pool(void)
{
    return w.pool;
}

sl_expr expr(const char *text)
{
    return read_expr(&w, text);
}

sl_domain on(const char *ranges)
{
    return read_domain(&w, ranges);
}

/* By a rewrite that changes nothing, with an equation that rests on an integral. */
static sl_theorem unconfirmed(sl_theorem theorem)
{
    sl_expr e = expr("1/integral(exp(t^2), t, 0, 7/9)");
    sl_theorem equal = prove_expr(&w, on(""), sl_sub(e, e), SL_ZERO);
    return sl_rule_rewrite(sl_domain_of(theorem), sl_subject(theorem), e, e, equal, theorem);
}

sl_theorem fact_about(sl_domain d, sl_expr f, sl_signs signs)
{
    const bool is_chosen = run.facts++ == run.chosen && run.kind != AS_WRITTEN;
    if (d == NULL || (is_chosen && run.kind == WITHOUT_ONE))
        return NULL;
    sl_theorem theorem = prove_expr(&w, d, f, signs);
    return is_chosen ? unconfirmed(theorem) : theorem;
}

sl_theorem fact(sl_domain d, const char *f, sl_signs signs)
{
    return fact_about(d, expr(f), signs);
}

sl_theorem defined(sl_domain d, const char *f)
{
    return fact(d, f, SL_ANY_SIGN);
}

sl_theorem with(sl_signs signs, sl_theorem theorem)
{
    return theorem != NULL && sl_statement_of(theorem).signs == signs ? theorem : NULL;
}

static void run_once(void (*group)(void), run_kind kind)
{
    run.kind = kind;
    run.facts = run.calls = 0;
    group();
}

int run_groups(void (*const *groups)(void), size_t count)
{
    for (size_t i = 0; i < count; i++) {
        workbench_init(&w);
        run_once(groups[i], AS_WRITTEN);
        run.is_wrong = false;
        for (int k = run.facts - 1; k >= 0; k--) {
            run.chosen = k;
            run.needed = 0;
            run_once(groups[i], WITHOUT_ONE);
            run_once(groups[i], ONE_UNCONFIRMED);
        }
        tap_check(!run.is_wrong, "%s: what needs an unconfirmed premise is unconfirmed", run.group);
        workbench_clear(&w);
    }
    flint_cleanup();
    return tap_done();
}
