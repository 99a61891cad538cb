/* Branch and bound by itself, on false goals that hold at the centres of the first boxes. */
#include "certify/claims/scan.h"

#include "certify/core/memory.h"
#include "tests/claims_mutants/claim_text.h"
#include "tests/support/tap.h"

static const struct {
    const char *trap, *claim;
} false_goals[] = {
    {"a zero on a face", "forall x in [0, 1]: x > 0"},
    {"a sign change near a face", "forall x in [0, 1]: x >= 0.01"},
    {"a sign change near the other face", "forall x in [0, 1]: 0.99 > x"},
    {"a slope of both signs", "forall x in [0, 1], y in [0, 1]: x + (y - 0.7)^2 >= 0.01"},
    {"a curvature that may be zero", "forall x in [0, 1]: 0.01 >= (x - 1/2)^4"},
    {"a kink", "forall x in [0, 1]: 0.1 >= abs(x - 0.45)"},
    {"the slope of the box before a pole", "forall x in [0, 1): 2*x - x + 0.1 >= 0.001/(1 - x)"},
    {"the same along a second axis",
     "forall x in [0, 1], y in [0, 1): x/100 + 2*y - y + 0.1 >= 0.001/(1 - y)"},
};

/* The scan may build `spare_nodes` expressions. */
static sl_verdict scan(const char *claim, size_t spare_nodes)
{
    sl_claim_file file;
    const sl_goal goal = read_goal(&file, claim);
    file.pool->most_nodes = file.pool->count + spare_nodes;
    sl_prover prover = sl_prover_at_level(file.pool, 0);
    sl_regions open = {0};
    const sl_verdict verdict = sl_scan(&open, &prover, &goal, 200);
    sl_free(open.items);
    sl_claim_file_clear(&file);
    return verdict;
}

int main(void)
{
    enum { PLENTY = 100 };
    for (size_t i = 0; i < sizeof false_goals / sizeof *false_goals; i++)
        tap_check(scan(false_goals[i].claim, 100000) != SL_PROVED, "%s hides no failure",
                  false_goals[i].trap);

    const char *dome = "forall x in [0, 1]: cos(x - 1/2) >= 0.9";
    bool proved = false;
    for (size_t spare = 0; spare < PLENTY; spare++)
        proved = proved || scan(dome, spare) == SL_PROVED;
    tap_check(!proved && scan(dome, PLENTY) == SL_REFUTED,
              "nor does a derivative that there was no room to build");
    tap_check(scan("forall x in [0, 1]: x^2 - x + 0.26 >= 0", PLENTY) == SL_PROVED,
              "a true goal is proved");
    flint_cleanup();
    return tap_done();
}
