#include "src/coq/export.h"

#include <string.h>

#include "certify/core/memory.h"
#include "src/cli/diagnostics.h"
#include "src/cli/files.h"
#include "src/coq/theorem.h"

/* Coq takes about a minute for this many segments, and its time grows steeply with the digits. */
enum { MOST_SEGMENTS = 20000, MOST_DIGITS = 300 };

bool coq_export_prepare(report *out, const cli_arguments *arguments)
{
    const char *target = cli_value(arguments, "coq");
    if (target == NULL)
        return true;
    if (arguments->operand_count != 1) {
        complain("--coq writes the theorem of one certificate, but %zu were given",
                 arguments->operand_count);
        return false;
    }
    if (would_replace_input(target, arguments->operands[0])) {
        complain("--coq would overwrite the certificate %s", target);
        return false;
    }
    if (is_standard_output(target))
        out->stream = stderr;
    return true;
}

static bool is_short(const mpq_t value)
{
    return mpz_sizeinbase(mpq_numref(value), 10) <= MOST_DIGITS &&
           mpz_sizeinbase(mpq_denref(value), 10) <= MOST_DIGITS;
}

static bool has_short_numbers(const sl_path *path)
{
    bool ok = is_short(path->arc.offset) && is_short(path->arc.pis) &&
              is_short(path->theta.offset) && is_short(path->theta.pis);
    for (size_t i = 0; ok && i < path->claims.count; i++)
        ok = !coq_states_claim(&path->claims.items[i]) || is_short(path->claims.items[i].bound);
    mpq_t t;
    mpq_init(t);
    for (size_t i = 0; ok && i < path->count; i++) {
        sl_numbers_get(t, &path->numbers, i);
        ok = is_short(t);
    }
    mpq_clear(t);
    return ok;
}

static bool has_claim_to_state(const sl_path *path)
{
    for (size_t i = 0; i < path->claims.count; i++)
        if (coq_states_claim(&path->claims.items[i]))
            return true;
    return false;
}

static bool can_export(const sl_certificate *certificate, sl_error *error)
{
    const sl_path *path = &certificate->path;
    if (certificate->kind != SL_KIND_EPS)
        return sl_fail(error, 0, "--coq exports certificates of kind eps, and this is of kind %s",
                       sl_kind_name(certificate->kind));
    if (!has_claim_to_state(path))
        return sl_fail(error, 0,
                       "--coq has nothing to state: add a line 'claim average <= NUMBER' or "
                       "'claim worst <= NUMBER'");
    if (path->count > MOST_SEGMENTS)
        return sl_fail(error, 0, "--coq exports at most %d t values, and this path has %zu",
                       MOST_SEGMENTS, path->count);
    if (!has_short_numbers(path))
        return sl_fail(error, 0,
                       "--coq exports numerators and denominators of at most about %d digits",
                       MOST_DIGITS);
    return true;
}

/* Coq is slow, so it gets the precision that the claims need, and not that of --digits. */
static char *cheapest_theorem(const sl_certificate *certificate)
{
    const sl_check_options options = {.digits = 1, .engines = SL_ENGINES_BOTH};
    sl_path_result rough;
    sl_path_result_init(&rough);
    sl_error error;
    const bool enough =
        sl_path_check(&rough, &certificate->path, &options, &error) && rough.verdict == SL_PROVED;
    char *text = coq_theorem_text(&certificate->path, enough ? &rough : &certificate->path_result);
    sl_path_result_clear(&rough);
    return text;
}

static void name_other_claims(const sl_path *path, const char *file)
{
    for (size_t i = 0; i < path->claims.count; i++) {
        const sl_bound_claim *claim = &path->claims.items[i];
        if (coq_states_claim(claim))
            continue;
        char *text = coq_claim_text(claim);
        complain("%s:%ld: the claim %s is left out of the Coq theorem, which only bounds worst and "
                 "average from above",
                 input_name(file), claim->line, text);
        sl_free(text);
    }
}

void coq_export(report *out, const sl_certificate *certificate, const char *file,
                const char *target)
{
    sl_error error;
    if (!can_export(certificate, &error)) {
        report_error(out, file, &error);
        return;
    }
    if (certificate->verdict != SL_PROVED) {
        complain("%s: the certificate is %s, so no Coq theorem was written", input_name(file),
                 sl_verdict_name(certificate->verdict));
        return;
    }
    char *text = cheapest_theorem(certificate);
    if (write_file(target, text, strlen(text), &error))
        name_other_claims(&certificate->path, file);
    else
        report_error(out, target, &error);
    sl_free(text);
}
