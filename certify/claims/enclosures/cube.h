/* Taylor forms over boxes. The ranges are the image of a unit cube, under x = low + (high - low)*u
 * for each variable in turn, and g is f as a function of u. */
#ifndef SL_CLAIMS_CUBE_H
#define SL_CLAIMS_CUBE_H

#include "certify/claims/enclosures/evaluate.h"
#include "certify/claims/expressions/ranges.h"

enum { SL_BOX_BITS = 29, SL_BOX_SIDE = 1 << SL_BOX_BITS, SL_MAX_ORDER = 8 };

/* Along each variable, u runs from low/SL_BOX_SIDE to high/SL_BOX_SIDE. */
typedef struct {
    int32_t low[SL_MAX_RANGES], high[SL_MAX_RANGES];
} sl_box;

/* Expressions in u, the centre m of a box, and the offset h from it. Each is built when needed. */
typedef struct {
    int count;
    sl_expr terms[SL_MAX_ORDER + 1];     /* (h.grad)^k g/k! at u */
    sl_expr at_centre[SL_MAX_ORDER + 1]; /* the same at m */
    sl_expr slopes[SL_MAX_RANGES];       /* the derivatives of g */
} sl_cube;

sl_cube sl_cube_of(const sl_ranges *ranges, sl_expr f);
sl_box sl_whole_box(void);

/* Gives u, m and h their balls. */
void sl_assign_box(const sl_cube *cube, const sl_box *box);

sl_expr sl_cube_term(sl_cube *cube, int k);
sl_expr sl_cube_centre_term(sl_cube *cube, int k);
sl_expr sl_cube_slope(sl_cube *cube, int variable);

/* Encloses g on the box, by Taylor's formula with Lagrange's remainder of this order. Order 0 is g
 * itself. A finite ball shows that g has that many derivatives. */
sl_expr sl_taylor_form(sl_cube *cube, int order);

#endif
