#include "certify/engine_mpfi/vertex.h"

void sl_integers_init(sl_integers *s)
{
    mpz_inits(s->a, s->b, s->c, s->p, s->q, s->left, s->right, NULL);
}

void sl_integers_clear(sl_integers *s)
{
    mpz_clears(s->a, s->b, s->c, s->p, s->q, s->left, s->right, NULL);
}

static void complete(sl_vertex *vertex)
{
    mpz_mul(vertex->norm, vertex->x, vertex->x);
    mpz_addmul(vertex->norm, vertex->y, vertex->y);
    mpz_set(vertex->excess, vertex->norm);
    mpz_submul(vertex->excess, vertex->z, vertex->z);
}

void sl_vertex_init(sl_vertex *vertex)
{
    mpz_inits(vertex->x, vertex->y, vertex->z, vertex->norm, vertex->excess, NULL);
    mpz_set_ui(vertex->z, 1);
    complete(vertex);
}

void sl_vertex_clear(sl_vertex *vertex)
{
    mpz_clears(vertex->x, vertex->y, vertex->z, vertex->norm, vertex->excess, NULL);
}

void sl_vertex_read(sl_vertex *vertex, const sl_numbers *numbers, size_t index)
{
    mpz_ptr y_denominator = vertex->norm;
    sl_numbers_get_fraction(vertex->x, vertex->z, numbers, 2 * index);
    sl_numbers_get_fraction(vertex->y, y_denominator, numbers, 2 * index + 1);
    if (mpz_cmp(vertex->z, y_denominator) != 0) {
        mpz_mul(vertex->x, vertex->x, y_denominator);
        mpz_mul(vertex->y, vertex->y, vertex->z);
        mpz_mul(vertex->z, vertex->z, y_denominator);
    }
    complete(vertex);
}

/* (1, 0) sees only angle 0; the arc of (0, 2) starts at pi/6, and that of (2, 0) ends at pi/3. */
sl_side sl_vertex_set_landmark(sl_vertex *vertex, int m)
{
    static const long first_quadrant[3][2] = {{1, 0}, {0, 2}, {2, 0}};
    mpz_set_si(vertex->x, first_quadrant[m % 3][0]);
    mpz_set_si(vertex->y, first_quadrant[m % 3][1]);
    mpz_set_ui(vertex->z, 1);
    for (int turns = m / 3; turns > 0; turns--) {
        mpz_swap(vertex->x, vertex->y);
        mpz_neg(vertex->x, vertex->x);
    }
    complete(vertex);
    return m % 3 == 1 ? SL_SIDE_FROM : SL_SIDE_TO;
}

/* The line is at distance |a x b|/|b - a| from the origin. */
int sl_vertex_tangent_sense(const sl_vertex *a, const sl_vertex *b, sl_integers *s)
{
    mpz_mul(s->a, b->x, a->z);
    mpz_submul(s->a, a->x, b->z);
    mpz_mul(s->b, b->y, a->z);
    mpz_submul(s->b, a->y, b->z);
    mpz_mul(s->c, a->x, b->y);
    mpz_submul(s->c, a->y, b->x);
    mpz_mul(s->left, s->c, s->c);
    mpz_mul(s->right, s->a, s->a);
    mpz_addmul(s->right, s->b, s->b);
    return mpz_cmp(s->left, s->right) == 0 ? mpz_sgn(s->c) : 0;
}

void sl_vertex_end(sl_vector *out, const sl_vertex *vertex, sl_side side, sl_plane *plane)
{
    sl_vector point, turn;
    sl_vector_init(&point, plane->prec);
    sl_vector_init(&turn, plane->prec);
    mpfi_set_z(point.x, vertex->x);
    mpfi_set_z(point.y, vertex->y);
    mpfi_set_z(turn.x, vertex->z);
    mpfi_set_z(turn.y, vertex->excess);
    mpfi_sqrt(turn.y, turn.y);
    if (side == SL_SIDE_FROM)
        mpfi_neg(turn.y, turn.y);
    sl_plane_rotate(out, &point, &turn, plane);
    mpfi_set_z(turn.x, vertex->norm);
    sl_iv_divide(out->x, out->x, turn.x);
    sl_iv_divide(out->y, out->y, turn.x);
    sl_vector_clear(&point);
    sl_vector_clear(&turn);
}

static int sign_of(int value)
{
    return (value > 0) - (value < 0);
}

/* The sign of a + b*sqrt(d), for d >= 0. Uses `left` and `right` only. */
static int surd_sign(const mpz_t a, const mpz_t b, const mpz_t d, sl_integers *s)
{
    const int first = mpz_sgn(a), second = mpz_sgn(b) * mpz_sgn(d);
    if (first * second >= 0)
        return sign_of(first + second);
    mpz_mul(s->right, b, b);
    mpz_mul(s->right, s->right, d);
    mpz_mul(s->left, a, a);
    return first * sign_of(mpz_cmp(s->left, s->right));
}

/* The sign of a + b*sqrt(d) + c*sqrt(e), with a, b and c in the scratch space. */
static int double_surd_sign(const mpz_t d, const mpz_t e, sl_integers *s)
{
    const int first = surd_sign(s->a, s->b, d, s), second = mpz_sgn(s->c) * mpz_sgn(e);
    if (first * second >= 0)
        return sign_of(first + second);
    mpz_mul(s->p, s->a, s->a);
    mpz_mul(s->q, s->b, s->b);
    mpz_addmul(s->p, s->q, d);
    mpz_mul(s->q, s->c, s->c);
    mpz_submul(s->p, s->q, e);
    mpz_mul(s->q, s->a, s->b);
    mpz_mul_2exp(s->q, s->q, 1);
    return first * surd_sign(s->p, s->q, d, s);
}

static long side_sign(sl_side side)
{
    return side == SL_SIDE_TO ? 1 : -1;
}

int sl_vertex_end_half(const sl_vertex *vertex, sl_side side, sl_integers *s)
{
    mpz_mul(s->a, vertex->z, vertex->y);
    mpz_mul_si(s->b, vertex->x, side_sign(side));
    const int sine = surd_sign(s->a, s->b, vertex->excess, s);
    if (sine != 0)
        return sine < 0;
    return mpz_sgn(vertex->x) < 0; /* the vertex is on the tangent x = 1 or x = -1 */
}

int sl_vertex_compare_cosines(const sl_vertex *u, sl_side u_side, const sl_vertex *v,
                              sl_side v_side, sl_integers *s)
{
    mpz_mul(s->p, u->z, u->x);
    mpz_mul(s->a, s->p, v->norm);
    mpz_mul(s->p, v->z, v->x);
    mpz_submul(s->a, s->p, u->norm);
    mpz_mul(s->b, u->y, v->norm);
    mpz_mul_si(s->b, s->b, -side_sign(u_side));
    mpz_mul(s->c, v->y, u->norm);
    mpz_mul_si(s->c, s->c, side_sign(v_side));
    return double_surd_sign(u->excess, v->excess, s);
}
