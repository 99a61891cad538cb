/* An expression is zero if its numerator's coefficients are, as a polynomial in the atoms that
 * vary. Those coefficients are constants, which Calcium decides. */
#include "certify/claims/identities/exact.h"

#include "certify/claims/identities/field.h"

#include <ca.h>
#include <ca_vec.h>

typedef struct {
    const sl_field *field;
    ca_ctx_t calcium;
    ca_ptr values;
    bool known[SL_ATOMS]; /* whether an atom is a constant, and is among the values */
} constants;

static bool uses(const constants *c, const fmpz_mpoly_t p, int atom)
{
    return fmpz_mpoly_degree_si(p, atom, c->field->ring) > 0;
}

/* The last atom in p that has no value, or -1. */
static int unknown_atom(const constants *c, const fmpz_mpoly_t p)
{
    int atom = c->field->count - 1;
    while (atom >= 0 && (c->known[atom] || !uses(c, p, atom)))
        atom--;
    return atom;
}

static void apply_atom(ca_t x, constants *c, int index)
{
    const sl_atom *atom = &c->field->atoms[index];
    if (atom->kind != SL_ATOM_FUNCTION) {
        ca_mul_fmpq(x, x, c->field->units + index, c->calcium);
        ca_exp(x, x, c->calcium);
    } else if (atom->source->op == SL_ROOT) {
        ca_pow_fmpq(x, x, &(fmpq){1, atom->source->index}, c->calcium);
    } else if (atom->source->op == SL_LOG) {
        ca_log(x, x, c->calcium);
    } else if (atom->source->op == SL_ASIN) {
        ca_asin(x, x, c->calcium);
    } else {
        ca_atan(x, x, c->calcium);
    }
}

static void find_value(constants *c, int index)
{
    const sl_atom *atom = &c->field->atoms[index];
    sl_quotient argument = atom->argument;
    if (atom->kind == SL_ATOM_OPAQUE || unknown_atom(c, &argument->num) >= 0 ||
        unknown_atom(c, &argument->den) >= 0)
        return;
    ca_t x, y;
    ca_init(x, c->calcium);
    ca_init(y, c->calcium);
    ca_fmpz_mpoly_evaluate(x, &argument->num, c->values, c->field->ring, c->calcium);
    ca_fmpz_mpoly_evaluate(y, &argument->den, c->values, c->field->ring, c->calcium);
    ca_div(x, x, y, c->calcium);
    if (atom->kind == SL_ATOM_WAVE) {
        ca_i(y, c->calcium);
        ca_mul(x, x, y, c->calcium);
    }
    apply_atom(x, c, index);
    c->known[index] = ca_check_is_number(x, c->calcium) == T_TRUE;
    if (c->known[index])
        ca_swap(c->values + index, x, c->calcium);
    ca_clear(x, c->calcium);
    ca_clear(y, c->calcium);
}

static bool is_zero(constants *c, const fmpz_mpoly_t p);

static bool coefficients_are_zero(constants *c, const fmpz_mpoly_t p, int atom)
{
    fmpz_mpoly_univar_t terms;
    fmpz_mpoly_univar_init(terms, c->field->ring);
    fmpz_mpoly_to_univar(terms, p, atom, c->field->ring);
    bool zero = true;
    for (slong i = 0; zero && i < terms->length; i++)
        zero = is_zero(c, terms->coeffs + i);
    fmpz_mpoly_univar_clear(terms, c->field->ring);
    return zero;
}

static bool is_zero(constants *c, const fmpz_mpoly_t p)
{
    const int atom = unknown_atom(c, p);
    if (atom >= 0)
        return coefficients_are_zero(c, p, atom);
    /* Without pi the coefficients are often algebraic, and Calcium then always has an answer. */
    if (uses(c, p, SL_ATOM_PI) && coefficients_are_zero(c, p, SL_ATOM_PI))
        return true;
    if (sl_out_of_time(c->field->pool))
        return false;
    ca_t x;
    ca_init(x, c->calcium);
    ca_fmpz_mpoly_evaluate(x, p, c->values, c->field->ring, c->calcium);
    const bool zero = ca_check_is_zero(x, c->calcium) == T_TRUE;
    ca_clear(x, c->calcium);
    return zero;
}

static bool calcium_finds_zero(const sl_field *field, const fmpz_mpoly_t p)
{
    constants c = {.field = field, .known[SL_ATOM_PI] = true};
    ca_ctx_init(c.calcium);
    c.values = _ca_vec_init(SL_ATOMS, c.calcium);
    ca_pi(c.values + SL_ATOM_PI, c.calcium);
    for (int i = 0; i < field->count && !sl_out_of_time(field->pool); i++)
        find_value(&c, i);
    const bool zero = is_zero(&c, p);
    _ca_vec_clear(c.values, SL_ATOMS, c.calcium);
    ca_ctx_clear(c.calcium);
    return zero;
}

bool sl_is_identically_zero(sl_expr e, const sl_expr *opaque, size_t count)
{
    sl_field field;
    sl_field_init(&field, e->pool);
    const fmpz_mpoly_struct *p = sl_field_numerator(&field, e, opaque, count);
    const bool zero = p != NULL && (p->length == 0 || calcium_finds_zero(&field, p));
    sl_field_clear(&field);
    return zero;
}
