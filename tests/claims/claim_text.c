#include "tests/claims/claim_text.h"

#include <stdlib.h>
#include <string.h>

#include "certify/core/memory.h"
#include "src/cli/text.h"
#include "src/prover/domains.h"
#include "tests/support/tap.h"

bool read_claims(sl_claim_file *file, const char *text, sl_error *error)
{
    sl_claim_file_init(file, "");
    FILE *stream = fmemopen((void *)text, strlen(text), "r");
    const bool ok = sl_claim_file_read(file, stream, error);
    fclose(stream);
    return ok;
}

static sl_prover *fresh_prover(workbench *w)
{
    w->prover = sl_prover_at_level(w->pool, w->kernel, 0);
    return &w->prover;
}

void workbench_init(workbench *w)
{
    *w = (workbench){.pool = sl_pool_new(&sl_usual_adviser)};
    w->pool->most_work = SIZE_MAX;
    sl_theory_init(&w->theory, w->pool, "");
    w->kernel = sl_kernel_new(w->pool);
    fresh_prover(w);
}

void workbench_clear(workbench *w)
{
    sl_kernel_free(w->kernel);
    sl_theory_clear(&w->theory);
    sl_pool_free(w->pool);
    sl_map_clear(&w->texts, sl_free);
}

static _Noreturn void give_up(const char *text, const char *problem)
{
    tap_note("%s: %s", text, problem);
    fflush(stdout);
    abort();
}

/* Takes over the text, which is one claim. */
static const sl_assertion *add_claim(workbench *w, char *text)
{
    w->theory.unread = sl_map_put(&w->texts, text, text);
    sl_syntax_fault fault = {0};
    if (!sl_theory_read_statement(&w->theory, &fault))
        give_up(text, fault.message);
    return &w->theory.claims[w->theory.claim_count - 1].assertion;
}

sl_expr read_expr(workbench *w, const char *text)
{
    const char *scope = "x in [0, 0], y in [0, 0], z in [0, 0], t in [0, 0]";
    return add_claim(w, text_format("claim c: forall %s: %s = 0", scope, text))->comparisons->left;
}

sl_goal read_goal(workbench *w, const char *claim)
{
    const sl_assertion *assertion = add_claim(w, text_format("claim c: %s", claim));
    sl_domain domain = sl_no_variables(w->kernel);
    for (int i = 0; i < assertion->ranges.count; i++)
        domain = sl_with_range(fresh_prover(w), domain, assertion->ranges.range[i]);
    fresh_prover(w);
    const sl_comparison *c = assertion->comparisons;
    sl_expr excess = sl_sub(c->left, c->right);
    const bool is_below = c->relation == SL_LESS || c->relation == SL_LESS_EQUAL;
    return (sl_goal){is_below ? sl_neg(excess) : excess,
                     c->relation == SL_LESS || c->relation == SL_GREATER, domain};
}

sl_domain read_domain(workbench *w, const char *ranges)
{
    if (ranges[0] == '\0')
        return sl_no_variables(w->kernel);
    char *claim = text_format("forall %s: 0 < 1", ranges);
    sl_domain domain = read_goal(w, claim).domain;
    sl_free(claim);
    if (domain == NULL)
        give_up(ranges, "not shown to be proper");
    return domain;
}

sl_theorem prove_expr(workbench *w, sl_domain domain, sl_expr f, sl_signs signs)
{
    sl_theorem theorem = sl_prove(fresh_prover(w), (sl_condition){f, signs}, domain);
    if (theorem == NULL)
        give_up("a premise", "not proved");
    return sl_rule_both(domain, theorem, theorem);
}

sl_theorem prove_text(workbench *w, sl_domain domain, const char *f, sl_signs signs)
{
    sl_theorem theorem = sl_prove(fresh_prover(w), (sl_condition){read_expr(w, f), signs}, domain);
    if (theorem == NULL)
        give_up(f, "not proved");
    return sl_rule_both(domain, theorem, theorem);
}
