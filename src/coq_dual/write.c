#include "src/coq_dual/write.h"

#include "certify/core/memory.h"
#include "src/cli/diagnostics.h"
#include "src/cli/files.h"
#include "src/cli/text.h"
#include "src/coq_dual/fit.h"
#include "src/optimum/decimal.h"

enum { DECIMALS = 15 };

static const char preamble[] =
    "(* Written by `shoreline optimum --coq`: a function q for Theorem A at the weight w(u) = u.\n"
    "   Its primitive is u^3 * g(u/middle - 1) / denominator, where g has these coefficients, "
    "from\n"
    "   the constant up. This file proves nothing; Shoreline.Lower checks it. *)\n"
    "From Coq Require Import Reals List.\n"
    "Import ListNotations.\n\n";

static void append_coefficients(text_buffer *text, const arb_poly_t g)
{
    fmpz_t denominator;
    mpz_t whole;
    fmpz_init(denominator);
    mpz_init(whole);
    fmpz_ui_pow_ui(denominator, 10, DECIMALS);
    text_appendf(text, "Definition denominator : R := 1e%d.\n", DECIMALS);
    text_appendf(text, "Definition coefficients : list Z := [");
    for (slong k = 0; k < arb_poly_length(g); k++) {
        scale_to_integer(whole, g->coeffs + k, denominator);
        char *digits = sl_scaled_text(whole, 0);
        text_appendf(text, "%s\n  %s", k == 0 ? "" : ";", digits);
        sl_free(digits);
    }
    text_appendf(text, "\n]%%Z.\n");
    fmpz_clear(denominator);
    mpz_clear(whole);
}

static bool write_data(const char *file, sl_error *error)
{
    text_buffer text = {0};
    arb_poly_t g;
    arb_poly_init(g);
    fit_dual(g);
    text_appendf(&text, "%sDefinition middle : R := %d / 100.\n", preamble, DUAL_MIDDLE_HUNDREDTHS);
    append_coefficients(&text, g);
    const bool ok = write_file(file, text.data, text.size, error);
    arb_poly_clear(g);
    sl_free(text.data);
    return ok;
}

bool save_coq_dual(const sl_problem *problem, const char *file)
{
    sl_error error;
    if (file == NULL)
        return true;
    if (problem->kind != SL_PROBLEM_ORDERED || mpq_sgn(problem->lambda) != 0)
        complain("--coq has data for lambda = 0 only, and none for -k");
    else if (is_standard_output(file))
        complain("--coq needs a file, as the report goes to standard output");
    else if (!write_data(file, &error))
        complain("%s: %s", file, error.message);
    else
        return true;
    return false;
}
