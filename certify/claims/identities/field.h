/* Expressions as quotients of integer polynomials in a few atoms, for exact.c.
 *
 * Each atom stands for a complex-valued function. Wherever an expression is defined, so are its
 * atoms, its quotient's denominator is not zero, and the quotient equals it. The atoms need not
 * be independent: a relation that is missed loses a proof, and no more. */
#ifndef SL_CLAIMS_FIELD_H
#define SL_CLAIMS_FIELD_H

#include "certify/claims/enclosures/advice.h"
#include "certify/claims/expressions/map.h"

#include <flint/fmpz_mpoly.h>

#include <fmpz_mpoly_q.h>

enum { SL_ATOMS = 48, SL_ATOM_PI = 0, SL_ATOM_ROOT_OF_UNITY = 1 };

typedef enum {
    SL_ATOM_OPAQUE,   /* `source`: pi, a variable, or what has no algebra here */
    SL_ATOM_FUNCTION, /* a root, log, asin or atan of `argument`, as in `source` */
    SL_ATOM_GROWTH,   /* exp(unit*argument) */
    SL_ATOM_WAVE      /* exp(i*unit*argument) */
} sl_atom_kind;

typedef const fmpz_mpoly_q_struct *sl_quotient;

typedef struct {
    sl_atom_kind kind;
    sl_expr source;
    sl_quotient argument; /* in earlier atoms */
    /* NULL, or what an exponential would be if its unit were 1, in earlier atoms too. */
    sl_quotient at_unit_one;
} sl_atom;

typedef struct {
    fmpz_mpoly_ctx_t ring;
    sl_atom atoms[SL_ATOMS];
    fmpq *units; /* one for each atom */
    int count;
    /* private */
    sl_pool *pool;
    sl_map converted, owned;
    bool refined;
} sl_field;

void sl_field_init(sl_field *field, sl_pool *pool);
void sl_field_clear(sl_field *field);

/* Chooses the atoms, those in `opaque` first, and returns a polynomial that is zero exactly where e
 * is, reduced by the equations of its roots. NULL if that is too large. The field owns it. */
const fmpz_mpoly_struct *sl_field_numerator(sl_field *field, sl_expr e, const sl_expr *opaque,
                                            size_t count);

#endif
