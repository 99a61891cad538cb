/* Goals with parts that have simpler forms: guessed in simpler.c, and proved here. */
#include "src/prover/strategies.h"

#include "certify/claims/expressions/map.h"
#include "certify/core/memory.h"
#include "src/prover/defined.h"
#include "src/prover/derived.h"
#include "src/prover/inverse.h"
#include "src/prover/parts.h"
#include "src/prover/simpler.h"

enum { MOST_REWRITES = 24, MOST_TERMS = 5000, FUEL_PER_PART = 2 };

typedef struct {
    sl_prover *prover;
    sl_setting setting;
    sl_map tried; /* the parts that stay as they are */
} rewriter;

static sl_theorem prove_identity(sl_prover *prover, sl_expr e, sl_domain domain)
{
    return sl_rule_identity(domain, sl_prove_defined(prover, e, domain, NULL).theorem, NULL, 0);
}

/* part - form = 0 */
static sl_theorem prove_equal(sl_prover *prover, sl_expr part, sl_expr form, sl_domain domain)
{
    if ((SL_BIT(part->op) & SL_INCREASING_OPS) == 0)
        return prove_identity(prover, sl_sub(part, form), domain);
    sl_theorem gap = prove_identity(prover, sl_sub(part->a, sl_inverse(part, form)), domain);
    return sl_from_inverse(prover, part, form, gap, domain);
}

/* The innermost part of f that is proved to have a simpler form; or NULL. */
static sl_expr find_rewrite(sl_equation *equation, rewriter *r, sl_expr f, sl_domain domain)
{
    sl_exprs parts = {0};
    sl_collect(&parts, f, SL_INCREASING_OPS | SL_BIT(SL_SIN) | SL_BIT(SL_COS) | SL_BIT(SL_DIV));
    r->setting.whole = f;
    sl_expr found = NULL;
    for (size_t i = 0; i < parts.count && found == NULL && r->prover->fuel > 0; i++) {
        sl_expr part = parts.items[i];
        if (sl_map_get(&r->tried, part) != NULL)
            continue;
        r->prover->fuel -= FUEL_PER_PART;
        sl_expr form = sl_guess_simpler(&r->setting, part);
        *equation =
            (sl_equation){form, form != part ? prove_equal(r->prover, part, form, domain) : NULL};
        if (equation->equal != NULL)
            found = part;
        else
            sl_map_put(&r->tried, part, part);
    }
    sl_free(parts.items);
    return found;
}

static sl_attempt rewrite(rewriter *r, const sl_goal *goal, int done)
{
    sl_equation equation;
    sl_expr part = done < MOST_REWRITES && goal->f->terms <= MOST_TERMS
                       ? find_rewrite(&equation, r, goal->f, goal->domain)
                       : NULL;
    if (part == NULL)
        return done > 0 ? sl_prove_sign(r->prover, goal->f, goal->strict, goal->domain)
                        : (sl_attempt){0};
    const sl_goal next = {sl_replace(goal->f, part, equation.form), goal->strict, goal->domain};
    sl_frame frame;
    sl_enter(r->prover, &frame,
             sl_sum(goal->domain, equation.equal, sl_defined(r->prover, goal->f, goal->domain)));
    sl_attempt result = rewrite(r, &next, done + 1);
    sl_leave(r->prover);
    result.theorem =
        sl_rule_rewrite(goal->domain, goal->f, part, equation.form, equation.equal, result.theorem);
    return result;
}

static sl_attempt by_forms(sl_prover *prover, const sl_goal *goal, bool expands)
{
    rewriter r = {prover, .setting = {prover, sl_ranges_of(goal->domain), .expands = expands}};
    const sl_attempt result = rewrite(&r, goal, 0);
    sl_map_clear(&r.tried, NULL);
    return result;
}

sl_attempt sl_by_simpler_forms(sl_prover *prover, const sl_goal *goal)
{
    return by_forms(prover, goal, false);
}

sl_attempt sl_by_expanding(sl_prover *prover, const sl_goal *goal)
{
    return by_forms(prover, goal, true);
}
