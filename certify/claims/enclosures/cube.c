#include "certify/claims/enclosures/cube.h"

#include "certify/claims/expressions/rewrite.h"

/* The numbers of the variables m and h along the first axis. */
enum {
    FIRST_CENTRE = SL_VARIABLES - 2 * SL_MAX_RANGES,
    FIRST_OFFSET = FIRST_CENTRE + SL_MAX_RANGES
};

static sl_tuple variables_from(sl_pool *pool, int first, int count)
{
    sl_tuple variables = {.count = count};
    for (int i = 0; i < count; i++)
        variables.at[i] = sl_variable(pool, first + i);
    return variables;
}

sl_cube sl_cube_of(const sl_ranges *ranges, sl_expr f)
{
    const sl_tuple u = variables_from(f->pool, 0, ranges->count), x = sl_point_at(ranges, u.at);
    return (sl_cube){ranges->count, .terms = {sl_substitute_all(f, x.at, x.count)}};
}

sl_box sl_whole_box(void)
{
    sl_box box = {0};
    for (int i = 0; i < SL_MAX_RANGES; i++)
        box.high[i] = SL_BOX_SIDE;
    return box;
}

void sl_assign_box(const sl_cube *cube, const sl_box *box)
{
    sl_pool *pool = cube->terms[0]->pool;
    arb_ptr u = _arb_vec_init(2), h = u + 1;
    for (int i = 0; i < cube->count; i++) {
        arb_set_si(u, box->low[i] + box->high[i]);
        arb_mul_2exp_si(u, u, -SL_BOX_BITS - 1);
        sl_assign(pool, FIRST_CENTRE + i, u);
        mag_set_ui_2exp_si(arb_radref(h), (ulong)(box->high[i] - box->low[i]), -SL_BOX_BITS - 1);
        sl_assign(pool, FIRST_OFFSET + i, h);
        mag_set(arb_radref(u), arb_radref(h));
        sl_assign(pool, i, u);
    }
    _arb_vec_clear(u, 2);
}

sl_expr sl_cube_term(sl_cube *cube, int k)
{
    if (cube->terms[k] == NULL) {
        sl_expr last = sl_cube_term(cube, k - 1), sum = sl_ratio(last->pool, 0, 1);
        for (int i = 0; i < cube->count; i++) {
            sl_expr h = sl_variable(last->pool, FIRST_OFFSET + i);
            sum = sl_add(sum, sl_mul(h, sl_derivative(last, i)));
        }
        cube->terms[k] = sl_scale(sum, 1, (ulong)k);
    }
    return cube->terms[k];
}

sl_expr sl_cube_centre_term(sl_cube *cube, int k)
{
    if (cube->at_centre[k] == NULL) {
        const sl_tuple m = variables_from(cube->terms[0]->pool, FIRST_CENTRE, cube->count);
        cube->at_centre[k] = sl_substitute_all(sl_cube_term(cube, k), m.at, m.count);
    }
    return cube->at_centre[k];
}

sl_expr sl_cube_slope(sl_cube *cube, int variable)
{
    if (cube->slopes[variable] == NULL)
        cube->slopes[variable] = sl_derivative(cube->terms[0], variable);
    return cube->slopes[variable];
}

sl_expr sl_taylor_form(sl_cube *cube, int order)
{
    sl_expr form = sl_cube_term(cube, order);
    for (int k = order - 1; k >= 0; k--) {
        sl_expr zero_if_finite = sl_scale(sl_cube_term(cube, k), 0, 1);
        form = sl_add(sl_add(form, zero_if_finite), sl_cube_centre_term(cube, k));
    }
    return form;
}
