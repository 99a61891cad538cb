#include "tests/claims/claim_text.h"

#include <stdlib.h>
#include <string.h>

#include "certify/core/memory.h"
#include "src/cli/text.h"
#include "src/prover/domains.h"
#include "tests/support/tap.h"

static bool read_more(sl_claim_file *file, const char *text, sl_error *error)
{
    FILE *stream = fmemopen((void *)text, strlen(text), "r");
    const bool ok = sl_claim_file_read(file, stream, error);
    fclose(stream);
    return ok;
}

bool read_claims(sl_claim_file *file, const char *text, sl_error *error)
{
    sl_claim_file_init(file, "");
    return read_more(file, text, error);
}

static sl_prover *fresh_prover(workbench *w)
{
    w->prover = sl_prover_at_level(w->file.pool, w->kernel, 0);
    return &w->prover;
}

void workbench_init(workbench *w)
{
    sl_claim_file_init(&w->file, "");
    w->file.pool->most_work = SIZE_MAX;
    w->kernel = sl_kernel_new(w->file.pool);
    fresh_prover(w);
}

void workbench_clear(workbench *w)
{
    sl_kernel_free(w->kernel);
    sl_claim_file_clear(&w->file);
}

static _Noreturn void give_up(const char *text, const char *problem)
{
    tap_note("%s: %s", text, problem);
    fflush(stdout);
    abort();
}

/* Returns the first of the new items. Releases the text. */
static const sl_item *add_items(workbench *w, char *text)
{
    const size_t first = w->file.count;
    sl_error error;
    if (!read_more(&w->file, text, &error))
        give_up(text, error.message);
    sl_free(text);
    return &w->file.items[first];
}

sl_expr read_expr(workbench *w, const char *text)
{
    return add_items(w, text_format("let f(x, y, z, t) = %s\nclaim c: 0 < 1", text))->body;
}

sl_goal read_goal(workbench *w, const char *claim)
{
    const sl_item *item = add_items(w, text_format("claim c: %s", claim));
    sl_domain domain = sl_no_variables(w->kernel);
    for (int i = 0; i < item->ranges.count; i++)
        domain = sl_with_range(fresh_prover(w), domain, item->ranges.range[i]);
    fresh_prover(w);
    const sl_comparison *c = item->comparisons;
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
