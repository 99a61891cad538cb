/* Each rule by itself, on goals that are false. In a whole proof, branch and bound would refute
 * these first, and hide a rule that accepts too much. */
#include "certify/claims/rules.h"
#include "certify/claims/exact.h"
#include "certify/claims/file.h"

#include <string.h>

#include "certify/core/memory.h"
#include "src/cli/text.h"
#include "tests/support/tap.h"

typedef struct {
    const char *name;
    sl_rule *rule;
    bool holds;
    const char *claim;
} example;

static sl_verdict identity(sl_prover *prover, const sl_goal *goal)
{
    (void)prover;
    return sl_is_identically_zero(goal->f) ? SL_PROVED : SL_UNDECIDED;
}

static sl_verdict plain(sl_prover *prover, const sl_goal *goal)
{
    (void)prover;
    return sl_is_plainly_nonnegative(goal->f) ? SL_PROVED : SL_UNDECIDED;
}

static sl_verdict closed_form(sl_prover *prover, const sl_goal *goal)
{
    sl_expr e = sl_closed_form(prover, goal->f, &goal->domain, SL_ALL_BINDERS);
    return identity(prover, &(sl_goal){.f = e});
}

#define YES(rule, claim)                                                                           \
    {                                                                                              \
#rule, rule, true, claim                                                                   \
    }
#define NO(rule, claim)                                                                            \
    {                                                                                              \
#rule, rule, false, claim                                                                  \
    }

static const example examples[] = {
    YES(identity, "forall x in [0, 1]: sin(x + pi/4)*sqrt(2) = sin(x) + cos(x)"),
    NO(identity, "forall x in [0, 1]: sin(x + pi/4)*sqrt(2) = sin(x) - cos(x)"),
    NO(identity, "forall x in [0, 1]: sin(x/2) = sin(x/3)"),
    NO(identity, "forall x in [0, 1]: exp(x) = cos(x) + sin(x)"),
    NO(identity, "forall x in [-1, 1]: sqrt(x^2) = x"),
    NO(identity, "forall x in [1, 2]: sqrt(x) = x^(1/3)"),
    NO(identity, "forall x in [1, 2]: sqrt(x) = sqrt(1/x)"),
    YES(identity, "forall x in [1, 2]: log(1/x^2) = -2*log(x)"),
    NO(identity, "forall x in [1, 2]: log(1/x^2) = 2*log(x)"),
    NO(identity, "forall x in [0, 1]: asin(x) = atan(x)"),
    YES(identity, "forall x in [0, 1]: sin(atan(x)) = x/sqrt(1 + x^2)"),
    NO(identity, "forall x in [0, 1]: sin(atan(x)) = x"),
    NO(identity, "sqrt(2) = -sqrt(2)"),
    NO(identity, "pi*sqrt(2) = sqrt(2)"),
    YES(plain, "forall x in [-1, 1]: x^2 + abs(x)*exp(x) >= 0"),
    NO(plain, "forall x in [-1, 1]: x^3 >= 0"),
    NO(plain, "forall x in [-1, 1]: x^2*x >= 0"),
    NO(plain, "forall x in [-1, 1]: max(x, 2*x) >= 0"),
    NO(plain, "3 - pi >= 0"),
    NO(plain, "pi - 4 >= 0"),
    YES(sl_rule_factors, "forall x in [0, 1]: (x - 1)*log(1 - x/2) >= 0"),
    NO(sl_rule_factors, "forall x in [0, 1]: (x - 1)*log(1 + x) >= 0"),
    NO(sl_rule_factors, "forall x in [-1, 1]: x^2 > 0"),
    NO(sl_rule_factors, "forall x in [1, 2]: -x^2 >= 0"),
    NO(sl_rule_factors, "forall x in [1, 2]: -exp(x) >= 0"),
    NO(sl_rule_factors, "forall x in [0.5, 2]: log(x) >= 0"),
    NO(sl_rule_factors, "forall x in [0, 1]: x + sin(x) > 0"),
    NO(sl_rule_factors, "forall x in [0, 1]: x + sin(x - 0.01) >= 0"),
    YES(sl_rule_factorise, "forall x in [0, 2]: x^2 - 2*x*cos(x) + cos(x)^2 >= 0"),
    NO(sl_rule_factorise, "forall x in [0, 2]: 2*x*cos(x) - x^2 - cos(x)^2 >= 0"),
    YES(sl_rule_denominators, "forall x in [-1, 0): 1/x^2 + 1/x >= 0"),
    NO(sl_rule_denominators, "forall x in [-1, 0): 1/x >= 0"),
    NO(sl_rule_denominators, "forall x in [-1, 0): 1/(1/x) >= 0"),
    YES(sl_rule_square_root, "forall x in [0, 1]: sqrt(x) >= x"),
    NO(sl_rule_square_root, "forall x in [0, 1]: -sqrt(x) >= x"),
    NO(sl_rule_square_root, "forall x in [1, 2]: sqrt(x) >= x"),
    NO(sl_rule_square_root, "forall x in [0, 1]: x >= sqrt(x)"),
    YES(sl_rule_branches, "forall x in [-1, 1]: abs(x) >= x"),
    NO(sl_rule_branches, "forall x in [-1, 1]: x >= abs(x)"),
    NO(sl_rule_branches, "forall x in [-1, 1]: x*abs(x) >= x^2"),
    YES(sl_rule_tight_face, "forall x in (0, 1]: x > sin(x)"),
    NO(sl_rule_tight_face, "forall x in [0, 1]: x > sin(x)"),
    NO(sl_rule_tight_face, "forall x in [0, 4]: sin(x) >= 0"),
    NO(sl_rule_tight_face, "forall x in (0, 1], y in [0, 1]: x*y > 0"),
    YES(sl_rule_monotone, "forall x in (0, 1]: 1/x > 0.9"),
    NO(sl_rule_monotone, "forall x in (0, 1]: log(x) >= -1"),
    NO(sl_rule_monotone, "forall x in [0, 1]: x >= 0.1"),
    NO(sl_rule_monotone, "forall x in [0, 1], y in [0, x]: 0.5 + x - 2*y >= 0"),
    YES(sl_rule_convex, "forall x in [-1, 1], y in [-1, 1]: x^2 + x*y + y^2 >= 0"),
    NO(sl_rule_convex, "forall x in [-1, 1], y in [-1, 1]: x^2 + 3*x*y + y^2 >= 0"),
    NO(sl_rule_convex, "forall x in [-1, 1], y in [-1, 1]: -x^2 - y^2 >= 0"),
    NO(sl_rule_convex, "forall x in [-1, 1], y in [-1, 1]: x^2 + y^2 > 0"),
    NO(sl_rule_convex, "forall x in [-1, 1], y in [-1, 1]: x^2 + y^2 + 1e-60*x + cos(y) >= 1"),
    YES(sl_rule_special_point, "forall x in [-1, 2]: exp(x) >= 1 + x"),
    NO(sl_rule_special_point, "forall x in [-1, 2]: x^3 >= 0"),
    NO(sl_rule_special_point, "forall x in [-1, 2]: -x^3 >= 0"),
    YES(sl_rule_bisect, "forall x in [0, 1]: x >= 0"),
    NO(sl_rule_bisect, "forall x in [0, 1]: (x - 1/2)^2 > 0"),
    NO(sl_rule_bisect, "forall x in [0, 1]: x < 0.9"),
    YES(sl_rule_minimum, "forall x in [0, 1]: exp(x) >= minimum(exp(t), t, 0, 1)"),
    NO(sl_rule_minimum, "forall x in [0, 1]: exp(x) > minimum(exp(t), t, 0, 1)"),
    NO(sl_rule_minimum, "forall x in [-1, 1]: exp(x) >= minimum(exp(t), t, 0, 1)"),
    NO(sl_rule_minimum, "forall x in [0, 2]: exp(-x) >= minimum(exp(-t), t, 0, 1)"),
    YES(closed_form, "integral(1/x, x, -2, -1) = -log(2)"),
    NO(closed_form, "integral((x + 1e-60*x^2)/(1 + x^2), x, 0, 1) = (1 + 1e-60)*log(2)/2"),
    YES(closed_form, "minimum(x^2, x, -1, 2) = 0"),
    NO(closed_form, "minimum(cos(x) + 1e-60*x, x, 0, 4) = 1e-60*pi - 1"),
    NO(closed_form, "argmin(-x^2, x, -1, 1) = 1"),
};

static bool behaves(const example *e)
{
    char *text = text_format("claim c: %s", e->claim);
    sl_claim_file file;
    sl_claim_file_init(&file, "");
    sl_error error;
    FILE *stream = fmemopen(text, strlen(text), "r");
    bool ok = sl_claim_file_read(&file, stream, &error);
    if (ok) {
        const sl_comparison *c = file.items->comparisons;
        sl_expr f = c->relation == SL_LESS ? sl_sub(c->right, c->left) : sl_sub(c->left, c->right);
        const sl_goal goal = {f, c->relation == SL_LESS || c->relation == SL_GREATER,
                              file.items->domain};
        sl_prover prover = sl_prover_at_level(file.pool, 0);
        ok = (e->rule(&prover, &goal) == SL_PROVED) == e->holds;
    }
    fclose(stream);
    sl_claim_file_clear(&file);
    sl_free(text);
    return ok;
}

int main(void)
{
    for (size_t i = 0; i < sizeof examples / sizeof *examples; i++)
        tap_check(behaves(&examples[i]), "%s %s %s", examples[i].name,
                  examples[i].holds ? "proves" : "does not prove", examples[i].claim);
    flint_cleanup();
    return tap_done();
}
