/* Small files, each of which turns on one check of the parser or of sl_decide. */
#include "src/prover/decide.h"

#include <string.h>

#include "tests/claims/claim_text.h"
#include "tests/support/tap.h"

/* The verdict is that of the last claim. */
static const struct {
    sl_verdict verdict;
    const char *what, *text;
} files[] = {
    {SL_REFUTED, "an undefined right side", "claim a: 0 = 0*log(0)"},
    {SL_REFUTED, "an undefined left side", "claim a: 0*log(0) = 0"},
    {SL_REFUTED, "digits cut away from zero", "claim a: sqrt(2) ~ 1.42"},
    {SL_REFUTED, "a positive value printed with a minus", "claim a: 0.001 ~ -0.00"},
    {SL_PROVED, "digits cut toward zero", "claim a: sqrt(3) ~ 1.7320"},
    {SL_UNDECIDED, "a range whose end may be undefined",
     "claim a: forall x in [0, abs(integral(log(t), t, -2, -1))]: 1 < 2"},
    {SL_UNDECIDED, "a step with more variables",
     "claim t: forall x in [0, 1], y in [0, 1]: exp(x) > x*y\n"
     "claim b: forall x in [0, 1]: 2 + sin(x) > 0 by t"},
    {SL_UNDECIDED, "a step with fewer variables",
     "claim s: 1 < 2\nclaim a: forall x in [0, 1]: 2 + sin(9*x) > 0 by s"},
};

static const struct {
    const char *message, *text;
} bad_files[] = {
    {"word of the language", "claim a: integral(pi, pi, 0, 1) < 1"},
    {"named twice", "let f(x, x) = x\nclaim a: f(1, 2) = 1"},
    {"takes a variable", "claim a: integral(1) = 0"},
    {"expected a number", "claim a: forall x in [0, 1]: integral(, x, 1) = 0"},
    {"takes 1 argument", "claim a: max(0, sin(1, 2) > 0"},
    {"limit of 20000", "claim a: 1 ~ 1e99999999999"},
    {"expected a number", "claim a: 1 < 2 or *"},
    {"takes 1 argument", "let f(x) = x\nclaim a: f(1, 2) = 1"},
    {"no variable here", "claim a: diff(1, x) = 0"},
    {"takes at least 2", "claim a: max(1) = 1"},
};

static bool gives(const char *text, sl_verdict verdict)
{
    sl_claim_file file;
    sl_error error;
    sl_outcome outcome = {0};
    bool ok = read_claims(&file, text, &error);
    sl_judge *judge = sl_judge_new(&file.theory);
    for (size_t i = 0; ok && i < file.count; i++)
        ok = sl_decide(&outcome, judge, &file, i, 0, &error) &&
             outcome.ruling->verdict == (i + 1 < file.count ? SL_PROVED : verdict);
    sl_judge_free(judge);
    sl_claim_file_clear(&file);
    return ok;
}

static bool is_refused(const char *text, const char *message)
{
    sl_claim_file file;
    sl_error error;
    const bool refused =
        !read_claims(&file, text, &error) && strstr(error.message, message) != NULL;
    sl_claim_file_clear(&file);
    return refused;
}

int main(void)
{
    for (size_t i = 0; i < sizeof files / sizeof *files; i++)
        tap_check(gives(files[i].text, files[i].verdict), "%s: %s", files[i].what,
                  sl_verdict_name(files[i].verdict));
    for (size_t i = 0; i < sizeof bad_files / sizeof *bad_files; i++)
        tap_check(is_refused(bad_files[i].text, bad_files[i].message), "refused: %s",
                  bad_files[i].message);
    flint_cleanup();
    return tap_done();
}
