#include "certify/claims/enclosures/cube.h"

#include <string.h>

#include "certify/claims/enclosures/evaluate.h"
#include "certify/claims/expressions/rewrite.h"

/* The offset h along variable i is the variable FIRST_OFFSET + i. */
enum { FIRST_OFFSET = SL_VARIABLES - SL_MAX_RANGES };

static void for_all_bounds(sl_cube *cube, void (*action)(sl_bounds *))
{
    for (int k = 0; k <= SL_MAX_ORDER; k++) {
        action(&cube->bounds[SL_AT_CENTRE][k]);
        action(&cube->bounds[SL_OVER_BOX][k]);
    }
}

void sl_cube_init(sl_cube *cube, const sl_ranges *ranges, sl_expr f, slong prec)
{
    *cube = (sl_cube){.count = ranges->count, .prec = prec, .box = sl_whole_box()};
    sl_expr shares[SL_MAX_RANGES];
    for (int i = 0; i < ranges->count; i++)
        shares[i] = sl_variable(f->pool, i);
    const sl_tuple image = sl_point_at(ranges, shares);
    cube->terms[0] = sl_substitute_all(f, image.at, image.count);
    for_all_bounds(cube, sl_bounds_init);
}

void sl_cube_clear(sl_cube *cube)
{
    for_all_bounds(cube, sl_bounds_clear);
    sl_second_engine_clear(&cube->second);
}

sl_box sl_whole_box(void)
{
    sl_box box = {0};
    for (int i = 0; i < SL_MAX_RANGES; i++)
        box.high[i] = SL_BOX_SIDE;
    return box;
}

void sl_cube_select(sl_cube *cube, const sl_box *box)
{
    cube->box = *box;
    memset(cube->is_known, 0, sizeof cube->is_known);
}

static void assign(const sl_cube *cube, sl_extent where)
{
    const sl_box *box = &cube->box;
    arb_t u, h;
    arb_init(u);
    arb_init(h);
    for (int i = 0; i < cube->count; i++) {
        mag_set_ui_2exp_si(arb_radref(h), (ulong)(box->high[i] - box->low[i]), -SL_BOX_BITS - 1);
        arb_set_si(u, box->low[i] + box->high[i]);
        arb_mul_2exp_si(u, u, -SL_BOX_BITS - 1);
        if (where == SL_OVER_BOX)
            mag_set(arb_radref(u), arb_radref(h));
        sl_assign(cube->terms[0]->pool, i, u);
        sl_assign(cube->terms[0]->pool, FIRST_OFFSET + i, h);
    }
    arb_clear(u);
    arb_clear(h);
}

static sl_expr term(sl_cube *cube, int k)
{
    if (cube->terms[k] == NULL) {
        sl_expr last = term(cube, k - 1), sum = sl_ratio(last->pool, 0, 1);
        for (int i = 0; i < cube->count; i++) {
            sl_expr h = sl_variable(last->pool, FIRST_OFFSET + i);
            sum = sl_add(sum, sl_mul(h, sl_derivative(last, i)));
        }
        cube->terms[k] = sl_scale(sum, 1, (ulong)k);
    }
    return cube->terms[k];
}

const sl_bounds *sl_cube_term(sl_cube *cube, int k, sl_extent where)
{
    if (!cube->is_known[where][k]) {
        assign(cube, where);
        sl_enclose_twice(&cube->bounds[where][k], &cube->second, term(cube, k), cube->prec);
        cube->is_known[where][k] = true;
    }
    return &cube->bounds[where][k];
}

void sl_cube_slope(sl_bounds *bounds, sl_cube *cube, int variable)
{
    if (cube->slopes[variable] == NULL)
        cube->slopes[variable] = sl_derivative(cube->terms[0], variable);
    assign(cube, SL_OVER_BOX);
    sl_enclose_twice(bounds, &cube->second, cube->slopes[variable], cube->prec);
}

bool sl_cube_has_sign(sl_cube *cube, int order, bool strict, sl_evaluator by)
{
    /* Finite terms show that g has that many derivatives on the whole box. */
    for (int k = 0; k <= order; k++)
        if (!arf_is_finite(sl_cube_term(cube, k, SL_OVER_BOX)->low[by]))
            return false;
    arf_t least;
    arf_init(least);
    for (int k = 0; k <= order; k++) {
        const sl_bounds *next = sl_cube_term(cube, k, k < order ? SL_AT_CENTRE : SL_OVER_BOX);
        arf_add(least, least, next->low[by], cube->prec, ARF_RND_FLOOR);
    }
    const bool shown = arf_is_finite(least) && arf_sgn(least) >= (strict ? 1 : 0);
    arf_clear(least);
    return shown;
}
