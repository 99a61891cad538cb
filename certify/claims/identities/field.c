#include "certify/claims/identities/field.h"

#include <flint/fmpq_vec.h>

#include <flint/fmpz_poly.h>

#include "certify/core/memory.h"

enum { MOST_PRODUCT_TERMS = 400000, MOST_BITS = 1 << 20, MOST_DEGREE = 4096, MOST_PASSES = 40 };

/* In this file NULL stands for a quotient that could not be built, and spreads. */
static sl_quotient convert(sl_field *field, sl_expr e);

static fmpz_mpoly_q_struct *fresh(sl_field *field)
{
    fmpz_mpoly_q_struct *x = sl_allocate(1, sizeof *x);
    fmpz_mpoly_q_init(x, field->ring);
    return sl_map_put(&field->owned, x, x);
}

static void forget(sl_field *field)
{
    for (size_t i = 0; i < field->owned.capacity; i++)
        if (field->owned.slots[i].key != NULL)
            fmpz_mpoly_q_clear(field->owned.slots[i].value, field->ring);
    sl_map_clear(&field->owned, sl_free);
    sl_map_clear(&field->converted, NULL);
    field->count = 0;
}

void sl_field_init(sl_field *field, sl_pool *pool)
{
    *field = (sl_field){.units = _fmpq_vec_init(SL_ATOMS), .pool = pool};
    fmpz_mpoly_ctx_init(field->ring, SL_ATOMS, ORD_LEX);
    fmpq_set_si(field->units + SL_ATOM_ROOT_OF_UNITY, 1, 2);
}

void sl_field_clear(sl_field *field)
{
    forget(field);
    _fmpq_vec_clear(field->units, SL_ATOMS);
    fmpz_mpoly_ctx_clear(field->ring);
}

static bool is_small(const fmpz_mpoly_t p, const sl_field *field)
{
    return FLINT_ABS(fmpz_mpoly_max_bits(p)) * p->length <= MOST_BITS && p->bits <= 32 &&
           fmpz_mpoly_total_degree_si(p, field->ring) <= MOST_DEGREE;
}

static sl_quotient combine(sl_field *field, sl_quotient x, char operation, sl_quotient y)
{
    if (x == NULL || y == NULL || sl_out_of_time(field->pool) ||
        (x->num.length + x->den.length) * (y->num.length + y->den.length) > MOST_PRODUCT_TERMS ||
        (operation == '/' && y->num.length == 0))
        return NULL;
    fmpz_mpoly_q_struct *z = fresh(field);
    switch (operation) {
    case '+':
        fmpz_mpoly_q_add(z, x, y, field->ring);
        break;
    case '-':
        fmpz_mpoly_q_sub(z, x, y, field->ring);
        break;
    case '*':
        fmpz_mpoly_q_mul(z, x, y, field->ring);
        break;
    default:
        fmpz_mpoly_q_div(z, x, y, field->ring);
    }
    return is_small(&z->num, field) && is_small(&z->den, field) ? z : NULL;
}

static sl_quotient rational(sl_field *field, const fmpq_t value)
{
    fmpz_mpoly_q_struct *x = fresh(field);
    fmpz_mpoly_q_set_fmpq(x, value, field->ring);
    return x;
}

static sl_quotient integer(sl_field *field, slong n)
{
    return rational(field, &(fmpq){n, 1});
}

static sl_quotient polynomial(sl_field *field, const fmpz_mpoly_t p)
{
    fmpz_mpoly_q_struct *x = fresh(field);
    fmpz_mpoly_set(&x->num, p, field->ring);
    return x;
}

static sl_quotient generator(sl_field *field, int atom)
{
    fmpz_mpoly_q_struct *x = fresh(field);
    fmpz_mpoly_q_gen(x, atom, field->ring);
    return x;
}

static sl_quotient power(sl_field *field, sl_quotient x, slong n)
{
    if (x == NULL || n == 1)
        return x;
    if (n <= 0)
        return n == 0 ? integer(field, 1)
                      : combine(field, integer(field, 1), '/', power(field, x, -n));
    sl_quotient half = power(field, x, n / 2), square = combine(field, half, '*', half);
    return n % 2 == 0 ? square : combine(field, square, '*', x);
}

static sl_quotient new_atom(sl_field *field, sl_atom atom)
{
    if (field->count == SL_ATOMS)
        return NULL;
    field->atoms[field->count] = atom;
    return generator(field, field->count++);
}

/* Puts `value` for each n-th power of the atom, and keeps the numerator. */
static sl_quotient reduce_power(sl_field *field, sl_quotient x, int atom, slong n,
                                sl_quotient value)
{
    if (fmpz_mpoly_degree_si(&x->num, atom, field->ring) < n)
        return x;
    fmpz_mpoly_univar_t terms;
    fmpz_mpoly_univar_init(terms, field->ring);
    fmpz_mpoly_to_univar(terms, &x->num, atom, field->ring);
    sl_quotient sum = integer(field, 0);
    for (slong i = 0; i < terms->length; i++) {
        const slong degree = fmpz_get_si(terms->exps + i);
        sl_quotient whole = power(field, value, degree / n);
        sl_quotient rest = power(field, generator(field, atom), degree % n);
        sl_quotient term = combine(field, polynomial(field, terms->coeffs + i), '*', rest);
        sum = combine(field, sum, '+', combine(field, term, '*', whole));
    }
    fmpz_mpoly_univar_clear(terms, field->ring);
    return sum;
}

/* The root of unity is exp(i*pi/N), of order 2N. */
static const fmpz_mpoly_struct *reduce_root_of_unity(sl_field *field, const fmpz_mpoly_t p)
{
    fmpz_poly_t cyclotomic;
    fmpz_poly_init(cyclotomic);
    fmpz_poly_cyclotomic(cyclotomic,
                         2 * fmpz_get_ui(fmpq_denref(field->units + SL_ATOM_ROOT_OF_UNITY)));
    fmpz_mpoly_struct *modulus = &fresh(field)->num, *remainder = &fresh(field)->num;
    fmpz_mpoly_set_fmpz_poly(modulus, cyclotomic, SL_ATOM_ROOT_OF_UNITY, field->ring);
    fmpz_mpoly_divrem(&fresh(field)->num, remainder, p, modulus, field->ring);
    fmpz_poly_clear(cyclotomic);
    return remainder;
}

static const fmpz_mpoly_struct *reduce(sl_field *field, sl_quotient x)
{
    for (int i = field->count - 1; i >= 0 && x != NULL; i--) {
        const sl_atom *atom = &field->atoms[i];
        const fmpq *unit = field->units + i;
        if (atom->kind == SL_ATOM_FUNCTION && atom->source->op == SL_ROOT)
            x = reduce_power(field, x, i, atom->source->index, atom->argument);
        else if (atom->at_unit_one != NULL && fmpq_height_bits(unit) <= 9)
            x = reduce_power(field, x, i, fmpz_get_si(fmpq_denref(unit)),
                             power(field, atom->at_unit_one, fmpz_get_si(fmpq_numref(unit))));
    }
    return x != NULL ? reduce_root_of_unity(field, &x->num) : NULL;
}

static bool are_equal(sl_field *field, sl_quotient x, sl_quotient y)
{
    const fmpz_mpoly_struct *gap = reduce(field, combine(field, x, '-', y));
    return gap != NULL && gap->length == 0;
}

/* e as a multiple of an atom of the same function, or NULL. If a^m = b^n for positive a and b,
 * then log(a) = (n/m)*log(b). */
static sl_quotient known_function(sl_field *field, sl_expr e, sl_quotient argument, int atom)
{
    static const fmpq ratios[] = {{1, 1}, {-1, 1}, {2, 1}, {-2, 1}, {1, 2}, {-1, 2}};
    const sl_atom *known = &field->atoms[atom];
    if (known->kind != SL_ATOM_FUNCTION || known->source->op != e->op ||
        known->source->index != e->index)
        return NULL;
    for (size_t i = 0; i < (e->op == SL_LOG ? sizeof ratios / sizeof *ratios : 1); i++)
        if (are_equal(field, power(field, argument, ratios[i].den),
                      power(field, known->argument, ratios[i].num)))
            return combine(field, rational(field, ratios + i), '*', generator(field, atom));
    return NULL;
}

static sl_quotient function(sl_field *field, sl_expr e)
{
    sl_quotient argument = convert(field, e->a), x = NULL;
    if (argument == NULL)
        return NULL;
    if (e->op == SL_LOG && are_equal(field, argument, integer(field, 1)))
        return integer(field, 0);
    for (int i = 0; i < field->count && x == NULL; i++)
        x = known_function(field, e, argument, i);
    return x != NULL ? x : new_atom(field, (sl_atom){SL_ATOM_FUNCTION, e, .argument = argument});
}

/* Whether x/unit is a small whole number. */
static bool is_multiple(slong *times, const fmpq_t x, const fmpq_t unit)
{
    fmpq_t ratio;
    fmpq_init(ratio);
    fmpq_div(ratio, x, unit);
    const bool whole = fmpz_is_one(fmpq_denref(ratio)) && fmpz_bits(fmpq_numref(ratio)) <= 9;
    *times = whole ? fmpz_get_si(fmpq_numref(ratio)) : 0;
    fmpq_clear(ratio);
    return whole;
}

/* Asks for another pass, in which the atom's unit divides `factor` too. */
static void refine(sl_field *field, int atom, const fmpq_t factor)
{
    fmpq_t finer;
    fmpq_init(finer);
    fmpq_gcd(finer, field->units + atom, factor);
    slong times;
    if (is_multiple(&times, factor, finer) && is_multiple(&times, field->units + atom, finer) &&
        (atom != SL_ATOM_ROOT_OF_UNITY || fmpq_height_bits(finer) <= 9)) {
        fmpq_swap(field->units + atom, finer);
        field->refined = true;
    }
    fmpq_clear(finer);
}

/* exp(factor*base), or exp(i*factor*base), as a power of an atom. */
static sl_quotient exponential_atom(sl_field *field, sl_atom_kind kind, const fmpq_t factor,
                                    sl_quotient base, sl_quotient at_unit_one)
{
    for (int i = 0; i < SL_ATOMS && !field->refined; i++) {
        if (i == field->count) {
            new_atom(field, (sl_atom){kind, NULL, base, at_unit_one});
            if (fmpq_is_zero(field->units + i))
                fmpq_abs(field->units + i, factor);
        }
        if (field->atoms[i].kind != kind ||
            !fmpz_mpoly_q_equal(field->atoms[i].argument, base, field->ring))
            continue;
        slong times;
        if (is_multiple(&times, factor, field->units + i))
            return power(field, generator(field, i), times);
        refine(field, i, factor);
    }
    return NULL;
}

static sl_quotient imaginary_unit(sl_field *field)
{
    return exponential_atom(field, SL_ATOM_WAVE, &(fmpq){1, 2}, generator(field, SL_ATOM_PI), NULL);
}

/* exp(i*angle), for an angle that is asin(u) or atan(u). */
static sl_quotient unit_vector(sl_field *field, sl_expr angle)
{
    sl_expr u = angle->a, square = sl_power(u, 2);
    sl_quotient root =
        convert(field, sl_sqrt(sl_plus(angle->op == SL_ASIN ? sl_neg(square) : square, 1)));
    sl_quotient height = combine(field, imaginary_unit(field), '*', convert(field, u));
    if (angle->op == SL_ASIN)
        return combine(field, root, '+', height);
    return combine(field, combine(field, integer(field, 1), '+', height), '/', root);
}

static sl_quotient exponential_of_term(sl_field *field, sl_atom_kind kind, const fmpq_t factor,
                                       sl_quotient base)
{
    sl_quotient whole = NULL;
    for (int i = 0; i < field->count; i++) {
        sl_expr inner = field->atoms[i].source;
        if (field->atoms[i].kind != SL_ATOM_FUNCTION ||
            !fmpz_mpoly_q_equal(base, generator(field, i), field->ring))
            continue;
        if (kind == SL_ATOM_GROWTH && inner->op == SL_LOG)
            whole = field->atoms[i].argument;
        if (kind == SL_ATOM_WAVE && (inner->op == SL_ASIN || inner->op == SL_ATAN))
            whole = unit_vector(field, inner);
    }
    slong times;
    return whole != NULL && is_multiple(&times, factor, &(fmpq){1, 1})
               ? power(field, whole, times)
               : exponential_atom(field, kind, factor, base, whole);
}

/* exp(x) or exp(i*x): a product over the terms of x's numerator. */
static sl_quotient exponential(sl_field *field, sl_atom_kind kind, sl_quotient x)
{
    if (x == NULL)
        return NULL;
    sl_quotient product = integer(field, 1);
    fmpq_t factor;
    fmpq_init(factor);
    for (slong i = 0; i < x->num.length && product != NULL; i++) {
        fmpz_mpoly_q_struct *base = fresh(field);
        fmpq_set_fmpz_frac(factor, x->num.coeffs + i, x->den.coeffs);
        fmpz_mpoly_get_term_monomial(&base->num, &x->num, i, field->ring);
        fmpz_mpoly_scalar_mul_fmpz(&base->num, &base->num, x->den.coeffs, field->ring);
        fmpz_mpoly_set(&base->den, &x->den, field->ring);
        fmpz_mpoly_q_canonicalise(base, field->ring);
        product = combine(field, product, '*', exponential_of_term(field, kind, factor, base));
    }
    fmpq_clear(factor);
    return product;
}

static sl_quotient sine_or_cosine(sl_field *field, sl_expr e)
{
    sl_quotient wave = exponential(field, SL_ATOM_WAVE, convert(field, e->a));
    sl_quotient twice = combine(field, wave, e->op == SL_SIN ? '-' : '+', power(field, wave, -1));
    sl_quotient half = combine(field, twice, '/', integer(field, 2));
    return e->op == SL_SIN ? combine(field, half, '/', imaginary_unit(field)) : half;
}

static sl_quotient convert_binary(sl_field *field, sl_expr e, char operation)
{
    sl_quotient first = convert(field, e->a);
    return first != NULL ? combine(field, first, operation, convert(field, e->b)) : NULL;
}

static sl_quotient convert_operation(sl_field *field, sl_expr e)
{
    sl_quotient first;
    switch (e->op) {
    case SL_NUMBER:
        first = combine(field, rational(field, e->pis), '*', generator(field, SL_ATOM_PI));
        return combine(field, first, '+', rational(field, e->offset));
    case SL_ADD:
        return convert_binary(field, e, '+');
    case SL_MUL:
        return convert_binary(field, e, '*');
    case SL_DIV:
        return convert_binary(field, e, '/');
    case SL_POWER:
        return power(field, convert(field, e->a), e->index);
    case SL_SIN:
    case SL_COS:
        return sine_or_cosine(field, e);
    case SL_EXP:
        return exponential(field, SL_ATOM_GROWTH, convert(field, e->a));
    case SL_LOG:
        return e->a->op == SL_EXP ? convert(field, e->a->a) : function(field, e);
    case SL_ROOT:
    case SL_ASIN:
    case SL_ATAN:
        return function(field, e);
    case SL_INVALID:
        return NULL;
    default:
        return new_atom(field, (sl_atom){SL_ATOM_OPAQUE, .source = e});
    }
}

static sl_quotient convert(sl_field *field, sl_expr e)
{
    sl_quotient x = sl_map_get(&field->converted, e);
    if (x == NULL && (x = convert_operation(field, e)) != NULL)
        sl_map_put(&field->converted, e, (void *)x);
    return x;
}

/* Only the units carry over from one pass to the next, and any positive units will do. */
const fmpz_mpoly_struct *sl_field_numerator(sl_field *field, sl_expr e, const sl_expr *opaque,
                                            size_t count)
{
    for (int pass = 0; pass < MOST_PASSES; pass++) {
        forget(field);
        field->refined = false;
        sl_quotient pi = new_atom(field, (sl_atom){SL_ATOM_OPAQUE, .source = sl_pi(field->pool)});
        new_atom(field, (sl_atom){SL_ATOM_WAVE, .argument = pi});
        for (size_t i = 0; i < count && field->count < SL_ATOMS; i++) {
            sl_quotient atom = new_atom(field, (sl_atom){SL_ATOM_OPAQUE, .source = opaque[i]});
            sl_map_put(&field->converted, opaque[i], (void *)atom);
        }
        sl_quotient x = convert(field, e);
        if (!field->refined)
            return reduce(field, x);
    }
    return NULL;
}
