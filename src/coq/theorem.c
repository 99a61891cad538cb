#include "src/coq/theorem.h"

#include <string.h>

#include "certify/core/memory.h"
#include "src/cli/text.h"

enum {
    /* Coq's formulas round differently from the engines', and may lose a little more. */
    SPARE_BITS = 32,
    /* Coq's parser recurses on a list, and a long one overflows its stack. */
    NUMBERS_IN_A_LIST = 200,
    NUMBERS_IN_A_LINE = 5
};

bool coq_states_claim(const sl_bound_claim *claim)
{
    return (claim->quantity == SL_WORST || claim->quantity == SL_AVERAGE) &&
           (claim->relation == SL_LESS || claim->relation == SL_LESS_EQUAL);
}

char *coq_claim_text(const sl_bound_claim *claim)
{
    char *bound = sl_rational_text(claim->bound);
    char *text = text_format("%s %s %s", sl_quantity_name((sl_quantity)claim->quantity),
                             sl_relation_symbol(claim->relation), bound);
    sl_free(bound);
    return text;
}

/* Appends a literal of Coq's type Q, which writes a fraction as 2#3. */
static void append_rational(text_buffer *out, const char *before, const mpq_t value)
{
    char *text = sl_rational_text(value);
    char *slash = strchr(text, '/');
    if (slash != NULL)
        *slash = '#';
    text_appendf(out, "%s%s", before, text);
    sl_free(text);
}

static void append_angle(text_buffer *out, const char *field, const sl_angle *angle)
{
    text_appendf(out, "  %s := ", field);
    append_rational(out, "{| offset := ", angle->offset);
    append_rational(out, "; pis := ", angle->pis);
    text_appendf(out, " |};\n");
}

static const char *separator_before(size_t index)
{
    if (index == 0)
        return "\n    ";
    if (index % NUMBERS_IN_A_LIST == 0)
        return "]; [\n    ";
    return index % NUMBERS_IN_A_LINE == 0 ? ";\n    " : "; ";
}

static void append_path(text_buffer *out, const sl_path *path)
{
    text_appendf(out, "Definition path : certificate := {|\n");
    append_angle(out, "arc", &path->arc);
    append_angle(out, "theta", &path->theta);
    text_appendf(out, "  t_values := concat [[");
    mpq_t t;
    mpq_init(t);
    for (size_t i = 0; i < path->count; i++) {
        sl_numbers_get(t, &path->numbers, i);
        append_rational(out, separator_before(i), t);
    }
    mpq_clear(t);
    text_appendf(out, "]] |}.\n\n");
}

/* A true bound on the quantity that implies every claim stated about it. */
static void bound_to_check(mpq_t bound, const sl_path *path, const sl_path_result *result,
                           sl_quantity quantity)
{
    mpq_srcptr above = result->findings.quantity[quantity].hi;
    mpq_t candidate;
    mpq_init(candidate);
    bool claimed = false;
    for (size_t i = 0; i < path->claims.count; i++) {
        const sl_bound_claim *claim = &path->claims.items[i];
        if (claim->quantity != quantity || !coq_states_claim(claim))
            continue;
        mpq_set(candidate, claim->bound);
        if (claim->relation == SL_LESS) {
            mpq_add(candidate, candidate, above);
            mpq_div_2exp(candidate, candidate, 1);
        }
        if (!claimed || mpq_cmp(candidate, bound) < 0)
            mpq_set(bound, candidate);
        claimed = true;
    }
    if (!claimed) {
        mpq_set_ui(bound, 0, 1);
        mpz_cdiv_q(mpq_numref(bound), mpq_numref(above), mpq_denref(above));
        mpz_mul_ui(mpq_numref(bound), mpq_numref(bound), 2);
    }
    mpq_clear(candidate);
}

static void append_computation(text_buffer *out, const sl_path *path, const sl_path_result *result)
{
    text_appendf(out,
                 "(* The arguments: bits of precision, the path, and bounds on its worst and "
                 "average cost. *)\n"
                 "Lemma checked : check %ld path",
                 result->precision + SPARE_BITS);
    mpq_t bound;
    mpq_init(bound);
    bound_to_check(bound, path, result, SL_WORST);
    append_rational(out, " (", bound);
    bound_to_check(bound, path, result, SL_AVERAGE);
    append_rational(out, ") (", bound);
    mpq_clear(bound);
    text_appendf(out, ") = true.\nProof. vm_cast_no_check (eq_refl true). Qed.\n\n");
}

/* Appends the arc as a real number, with no term that is 0 and no factor that is 1. */
static void append_arc(text_buffer *out, const sl_angle *arc)
{
    char *offset = sl_rational_text(arc->offset), *pis = sl_rational_text(arc->pis);
    if (mpq_sgn(arc->pis) == 0)
        text_appendf(out, "(%s)", offset);
    else if (mpq_sgn(arc->offset) != 0)
        text_appendf(out, "(%s + %s * PI)", offset, pis);
    else if (mpq_cmp_ui(arc->pis, 1, 1) != 0)
        text_appendf(out, "(%s * PI)", pis);
    else
        text_appendf(out, "PI");
    sl_free(pis);
    sl_free(offset);
}

static void append_theorem(text_buffer *out, const sl_path *path)
{
    text_appendf(out, "Open Scope R_scope.\n\n"
                      "Theorem costs : exists worst average : R,\n  possible_costs ");
    append_arc(out, &path->arc);
    text_appendf(out, " worst average");
    for (size_t i = 0; i < path->claims.count; i++) {
        if (coq_states_claim(&path->claims.items[i])) {
            char *text = coq_claim_text(&path->claims.items[i]);
            text_appendf(out, " /\\\n  %s", text);
            sl_free(text);
        }
    }
    text_appendf(out, ".\nProof. costs_from checked. Qed.\n");
}

static void append_other_claims(text_buffer *out, const sl_path *path)
{
    for (size_t i = 0; i < path->claims.count; i++) {
        if (!coq_states_claim(&path->claims.items[i])) {
            char *text = coq_claim_text(&path->claims.items[i]);
            text_appendf(out, "(* Not part of the theorem: claim %s *)\n", text);
            sl_free(text);
        }
    }
}

char *coq_theorem_text(const sl_path *path, const sl_path_result *result)
{
    text_buffer out = {0};
    text_appendf(&out, "(* Written by shoreline certify --coq. To check it: shoreline-check-coq "
                       "FILE.v\n"
                       "   The theorem is at the end, and Statement.v says what it means. *)\n"
                       "From Coq Require Import Reals List QArith.\n"
                       "From Shoreline Require Import Statement Upper.Check.\n"
                       "Import ListNotations.\n"
                       "Open Scope Q_scope.\n\n");
    append_path(&out, path);
    append_computation(&out, path, result);
    append_theorem(&out, path);
    append_other_claims(&out, path);
    return out.data;
}
