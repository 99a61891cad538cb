#include "src/optimum/prove.h"

#include "certify/core/memory.h"
#include "src/optimum/nodes.h"
#include "src/optimum/pieces.h"

void optimum_proof_init(optimum_proof *proof)
{
    *proof = (optimum_proof){.engines = SL_ENGINES_BOTH};
    sl_certificate_init(&proof->certificate);
}

void optimum_proof_clear(optimum_proof *proof)
{
    sl_free(proof->text.data);
    sl_certificate_clear(&proof->certificate);
}

/* Takes over `value`. */
static void write_line(text_buffer *text, const char *start, char *value)
{
    text_appendf(text, "%s %s\n", start, value);
    sl_free(value);
}

static void write_settings(text_buffer *text, const sl_problem *problem)
{
    text_appendf(text, "shoreline-certificate %d\nkind optimum\nproblem %s\n", SL_FORMAT_VERSION,
                 sl_problem_name(problem->kind));
    write_line(text, "arc", sl_angle_text(&problem->arc));
    write_line(text, "lambda", sl_rational_text(problem->lambda));
    if (problem->kind == SL_PROBLEM_NLP) {
        text_appendf(text, "k %zu\n", problem->k);
        write_line(text, "epsilon", sl_rational_text(problem->epsilon));
    }
    text_appendf(text, "digits %ld\n", problem->digits);
}

static bool replay(optimum_proof *proof, long digits, const sl_monitor *monitor, sl_error *error)
{
    const sl_check_options options = {
        .digits = digits, .engines = proof->engines, .monitor = monitor};
    sl_certificate_clear(&proof->certificate);
    sl_certificate_init(&proof->certificate);
    if (!sl_certificate_parse(&proof->certificate, proof->text.data, proof->text.size, error))
        return false;
    proof->check_failed = !sl_certificate_check(&proof->certificate, &options, error);
    return !proof->check_failed;
}

bool optimum_prove(optimum_proof *proof, const sl_problem *problem, const sl_monitor *monitor,
                   sl_error *error)
{
    write_settings(&proof->text, problem);
    proof->settings_size = proof->text.size;
    if (problem->kind == SL_PROBLEM_NLP)
        write_nodes(&proof->text, problem, monitor);
    else if (sl_problem_has_closed_form(problem))
        text_appendf(&proof->text, "pieces 0\n");
    else if (problem->digits > OPTIMUM_MAX_SEARCH_DIGITS)
        return sl_fail(error, 0,
                       "%ld digits are past the limit of %d where there is no closed form",
                       problem->digits, OPTIMUM_MAX_SEARCH_DIGITS);
    else if (!write_pieces(&proof->text, problem, monitor, error))
        return false;
    text_appendf(&proof->text, "end\n");
    return replay(proof, problem->digits, monitor, error);
}

bool optimum_add_claims(optimum_proof *proof, const sl_monitor *monitor, sl_error *error)
{
    const long digits = proof->certificate.optimum.problem.digits;
    char *lo, *hi;
    sl_enclosure_text(&lo, &hi, sl_certificate_quantity(&proof->certificate, "value"), digits);
    text_buffer text = {0};
    text_append(&text, proof->text.data, proof->settings_size);
    write_line(&text, "claim value >=", lo);
    write_line(&text, "claim value <=", hi);
    text_append(&text, proof->text.data + proof->settings_size,
                proof->text.size - proof->settings_size);
    sl_free(proof->text.data);
    proof->text = text;
    return replay(proof, digits, monitor, error) &&
           (proof->certificate.verdict == SL_PROVED ||
            sl_fail(error, 0, "the certificate failed its own replay; this is a bug"));
}
