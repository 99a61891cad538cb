#include "src/claims/hint.h"

#include <ctype.h>
#include <string.h>

#include "certify/claims/language/builtins.h"
#include "src/cli/text.h"

/* What other systems call things, and what this language lacks. */
static const struct {
    const char *name, *advice;
} foreign[] = {
    {"inf", "only a range may end at inf, and start at -inf"},
    {"infinity", "write inf"},
    {"oo", "write inf"},
    {"sup", "write supremum(f, x, a, b)"},
    {"solve", "write root(f, x, a, b)"},
    {"log2", "write log(x)/log(2)"},
    {"log10", "write log(x)/log(10)"},
    {"pow", "write a^b"},
    {"cbrt", "write x^(1/3)"},
    {"int", "write integral(f, x, a, b)"},
    {"integrate", "write integral(f, x, a, b)"},
    {"derivative", "write diff(f, x)"},
    {"floor", "the language has no floor"},
    {"ceil", "the language has no ceil"},
    {"erf", "write 2/sqrt(pi)*integral(exp(-t^2), t, 0, x)"},
};

/* How many letters must be added, dropped, changed or swapped, whatever their case. */
static size_t distance(const char *a, const char *b)
{
    size_t table[SL_MAX_NAME_BYTES + 1][SL_MAX_NAME_BYTES + 1];
    const size_t m = strlen(a), n = strlen(b);
    for (size_t i = 0; i <= m; i++) {
        for (size_t j = 0; j <= n; j++) {
            size_t best = i + j;
            if (i > 0 && j > 0) {
                const bool same =
                    tolower((unsigned char)a[i - 1]) == tolower((unsigned char)b[j - 1]);
                best = FLINT_MIN(table[i - 1][j], table[i][j - 1]) + 1;
                best = FLINT_MIN(best, table[i - 1][j - 1] + !same);
            }
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                best = FLINT_MIN(best, table[i - 2][j - 2] + 1);
            table[i][j] = best;
        }
    }
    return table[m][n];
}

typedef struct {
    const char *name;
    size_t distance;
} guess;

static void consider(guess *best, const char *unknown, const char *name)
{
    const size_t apart = distance(unknown, name);
    if (apart < best->distance)
        *best = (guess){name, apart};
}

/* A function or an earlier let that differs in at most a third of its letters, or NULL. */
static const char *nearest_name(const char *unknown, const sl_claim_file *file)
{
    if (strlen(unknown) > SL_MAX_NAME_BYTES)
        return NULL;
    guess best = {NULL, strlen(unknown) / 3 + 1};
    for (const sl_builtin *builtin = sl_builtins; builtin->name != NULL; builtin++)
        if (!builtin->is_private)
            consider(&best, unknown, builtin->name);
    for (size_t i = 0; i + 1 < file->count; i++)
        if (file->items[i].kind == SL_ITEM_LET)
            consider(&best, unknown, file->items[i].name);
    return best.name;
}

char *hint_for(const char *unknown, const sl_claim_file *file)
{
    for (size_t i = 0; i < sizeof foreign / sizeof *foreign; i++)
        if (strcmp(foreign[i].name, unknown) == 0)
            return text_format("%s", foreign[i].advice);
    const char *nearest = nearest_name(unknown, file);
    return nearest != NULL ? text_format("did you mean '%s'?", nearest)
                           : text_format("define it with let or forall, or see the functions in "
                                         "shoreline-claims(5)");
}
