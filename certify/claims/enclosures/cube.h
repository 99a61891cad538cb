/* Taylor forms over boxes. The ranges are the image of a unit cube, under x = low + (high - low)*u
 * for each variable in turn, and g is f as a function of u. */
#ifndef SL_CLAIMS_CUBE_H
#define SL_CLAIMS_CUBE_H

#include "certify/claims/enclosures/second.h"
#include "certify/claims/expressions/ranges.h"

enum { SL_BOX_BITS = 29, SL_BOX_SIDE = 1 << SL_BOX_BITS, SL_MAX_ORDER = 8 };

/* Along each variable, u runs from low/SL_BOX_SIDE to high/SL_BOX_SIDE. */
typedef struct {
    int32_t low[SL_MAX_RANGES], high[SL_MAX_RANGES];
} sl_box;

typedef enum { SL_AT_CENTRE, SL_OVER_BOX } sl_extent;

typedef struct {
    int count;
    slong prec;
    sl_second_engine second;
    /* private */
    sl_expr terms[SL_MAX_ORDER + 1], slopes[SL_MAX_RANGES];
    sl_box box;
    sl_bounds bounds[2][SL_MAX_ORDER + 1];
    bool is_known[2][SL_MAX_ORDER + 1];
} sl_cube;

void sl_cube_init(sl_cube *cube, const sl_ranges *ranges, sl_expr f, slong prec);
void sl_cube_clear(sl_cube *cube);

sl_box sl_whole_box(void);

/* Chooses the box that the functions below are about. */
void sl_cube_select(sl_cube *cube, const sl_box *box);

/* Encloses (h.grad)^k g / k!, for every offset h from the centre of the box. */
const sl_bounds *sl_cube_term(sl_cube *cube, int k, sl_extent where);

/* Encloses the derivative of g along one variable, over the box. */
void sl_cube_slope(sl_bounds *bounds, sl_cube *cube, int variable);

/* Whether Taylor's formula, with Lagrange's remainder of this order, shows g >= 0 on the box, or
 * g > 0. Order 0 is the plain enclosure. */
bool sl_cube_has_sign(sl_cube *cube, int order, bool strict, sl_evaluator by);

#endif
