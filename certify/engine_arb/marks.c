#include "certify/engine_arb/marks.h"

/* rational + sign(signed_square) * sqrt(|signed_square|). With the root irrational or 0, equal
 * numbers have equal parts. */
typedef struct {
    fmpq_t rational, signed_square;
} surd;

void sl_exact_point_init(sl_exact_point *point)
{
    fmpq_init(point->x);
    fmpq_init(point->y);
}

void sl_exact_point_clear(sl_exact_point *point)
{
    fmpq_clear(point->x);
    fmpq_clear(point->y);
}

void sl_exact_point_read(sl_exact_point *point, const sl_path *path, size_t vertex)
{
    mpq_t value;
    mpq_init(value);
    sl_numbers_get(value, &path->numbers, 2 * vertex);
    fmpq_set_mpq(point->x, value);
    sl_numbers_get(value, &path->numbers, 2 * vertex + 1);
    fmpq_set_mpq(point->y, value);
    mpq_clear(value);
}

void sl_exact_point_norm_squared(fmpq_t out, const sl_exact_point *point)
{
    fmpq_mul(out, point->x, point->x);
    fmpq_addmul(out, point->y, point->y);
}

/* A vertex Q, with r^2 = |Q|^2 and the squared length r^2 - 1 of its tangents to the circle. */
typedef struct {
    sl_exact_point point;
    fmpq_t norm, reach;
} viewpoint;

static void viewpoint_init(viewpoint *q, const sl_path *path, size_t vertex)
{
    sl_exact_point_init(&q->point);
    fmpq_init(q->norm);
    fmpq_init(q->reach);
    sl_exact_point_read(&q->point, path, vertex);
    sl_exact_point_norm_squared(q->norm, &q->point);
    fmpq_sub_si(q->reach, q->norm, 1);
}

static void viewpoint_clear(viewpoint *q)
{
    sl_exact_point_clear(&q->point);
    fmpq_clear(q->norm);
    fmpq_clear(q->reach);
}

/* The arc is centred on the direction of Q, and its half width is atan(sqrt(r^2 - 1)) < pi/2. */
static sl_view arc_angles(arb_t start, arb_t end, const viewpoint *q, slong prec)
{
    arb_t centre, half_width;
    arb_init(centre);
    arb_init(half_width);
    arb_set_fmpq(start, q->point.x, prec);
    arb_set_fmpq(end, q->point.y, prec);
    arb_atan2(centre, end, start, prec);
    arb_set_fmpq(half_width, q->reach, prec);
    arb_sqrt(half_width, half_width, prec);
    arb_atan(half_width, half_width, prec);
    arb_sub(start, centre, half_width, prec);
    arb_add(end, centre, half_width, prec);

    const bool sees_zero = fmpz_cmp(fmpq_numref(q->point.x), fmpq_denref(q->point.x)) >= 0;
    const bool below_axis = fmpq_sgn(q->point.y) < 0;
    arb_ptr pi = centre;
    arb_const_pi(pi, prec);
    if (sees_zero || below_axis)
        arb_addmul_ui(start, pi, 2, prec);
    if (!sees_zero && below_axis)
        arb_addmul_ui(end, pi, 2, prec);
    arb_clear(centre);
    arb_clear(half_width);
    return sees_zero ? SL_SEES_ANGLE_0 : SL_SEES_ONE_ARC;
}

sl_view sl_mark_angles(arb_t start, arb_t end, const sl_path *path, size_t vertex, slong prec)
{
    viewpoint q;
    viewpoint_init(&q, path, vertex);
    const sl_view view = fmpq_sgn(q.reach) > 0 ? arc_angles(start, end, &q, prec) : SL_SEES_NO_ARC;
    viewpoint_clear(&q);
    return view;
}

/* The ends of the arc are (Q -+ sqrt(r^2 - 1) * (-y, x)) / r^2. */
void sl_mark_direction(sl_ball_vector *direction, const sl_path *path, size_t mark, slong prec)
{
    if (mark == sl_mark_fixed(path, SL_MARK_ARC)) {
        sl_ball_sin_cos(direction->y, direction->x, &path->arc, prec);
        return;
    }
    if (mark >= sl_mark_fixed(path, SL_MARK_ZERO)) {
        arb_one(direction->x);
        arb_zero(direction->y);
        return;
    }
    viewpoint q;
    viewpoint_init(&q, path, mark / 2);
    arb_ptr balls = _arb_vec_init(4);
    arb_ptr x = balls, y = balls + 1, root = balls + 2, norm = balls + 3;
    arb_set_fmpq(x, q.point.x, prec);
    arb_set_fmpq(y, q.point.y, prec);
    arb_set_fmpq(norm, q.norm, prec);
    arb_set_fmpq(root, q.reach, prec);
    arb_sqrt(root, root, prec);
    if (mark % 2 == 0)
        arb_neg(root, root);
    arb_set(direction->x, x);
    arb_submul(direction->x, root, y, prec);
    arb_div(direction->x, direction->x, norm, prec);
    arb_addmul(y, root, x, prec);
    arb_div(direction->y, y, norm, prec);
    _arb_vec_clear(balls, 4);
    viewpoint_clear(&q);
}

/* Moves a rational root into the rational part. */
static void surd_normalise(surd *value)
{
    const int sign = fmpq_sgn(value->signed_square);
    fmpq_t root;
    fmpq_init(root);
    fmpq_abs(root, value->signed_square);
    if (fmpz_is_square(fmpq_numref(root)) && fmpz_is_square(fmpq_denref(root))) {
        fmpz_sqrt(fmpq_numref(root), fmpq_numref(root));
        fmpz_sqrt(fmpq_denref(root), fmpq_denref(root));
        fmpq_mul_si(root, root, sign);
        fmpq_add(value->rational, value->rational, root);
        fmpq_zero(value->signed_square);
    }
    fmpq_clear(root);
}

/* (along + sign * across * sqrt(r^2 - 1)) / r^2 */
static void surd_set_end(surd *value, const fmpq_t along, int sign, const fmpq_t across,
                         const viewpoint *q)
{
    const int root_sign = sign * fmpq_sgn(across);
    fmpq_div(value->rational, along, q->norm);
    fmpq_div(value->signed_square, across, q->norm);
    fmpq_mul(value->signed_square, value->signed_square, value->signed_square);
    fmpq_mul(value->signed_square, value->signed_square, q->reach);
    fmpq_mul_si(value->signed_square, value->signed_square, root_sign);
}

/* cos(twelfths * pi/12), if it is a root of a rational. */
static bool surd_set_cosine(surd *value, long twelfths)
{
    static const int four_squares[] = {4, -1, 3, 2, 1, -1, 0}; /* -1: not such a root */
    const long upper_half = twelfths > 12 ? 24 - twelfths : twelfths;
    const int size = four_squares[upper_half > 6 ? 12 - upper_half : upper_half];
    fmpq_set_si(value->signed_square, upper_half > 6 ? -size : size, 4);
    return size >= 0;
}

/* The point at angle c has such coordinates only if c is a multiple of pi/4 or pi/6. */
static bool surds_at_arc(surd *x, surd *y, const sl_angle *arc)
{
    mpz_srcptr top = mpq_numref(arc->pis), bottom = mpq_denref(arc->pis);
    if (mpq_sgn(arc->offset) != 0 || mpz_cmp_ui(bottom, 12) > 0 || 12 % mpz_get_si(bottom) != 0)
        return false;
    const long twelfths = mpz_get_si(top) * 12 / mpz_get_si(bottom);
    return surd_set_cosine(x, twelfths) && surd_set_cosine(y, (twelfths + 18) % 24);
}

static bool surds_at_mark(surd *x, surd *y, const sl_path *path, size_t mark)
{
    if (mark == sl_mark_fixed(path, SL_MARK_ARC)) {
        if (!surds_at_arc(x, y, &path->arc))
            return false;
    } else if (mark >= sl_mark_fixed(path, SL_MARK_ZERO)) {
        fmpq_one(x->rational);
    } else {
        viewpoint q;
        viewpoint_init(&q, path, mark / 2);
        const int sign = mark % 2 == 0 ? -1 : 1;
        surd_set_end(x, q.point.x, -sign, q.point.y, &q);
        surd_set_end(y, q.point.y, sign, q.point.x, &q);
        viewpoint_clear(&q);
    }
    surd_normalise(x);
    surd_normalise(y);
    return true;
}

static bool surd_equal(const surd *a, const surd *b)
{
    return fmpq_equal(a->rational, b->rational) && fmpq_equal(a->signed_square, b->signed_square);
}

bool sl_marks_coincide(const sl_path *path, size_t first, size_t second)
{
    surd x[2], y[2];
    bool known = true;
    for (int i = 0; i < 2; i++) {
        fmpq_init(x[i].rational);
        fmpq_init(x[i].signed_square);
        fmpq_init(y[i].rational);
        fmpq_init(y[i].signed_square);
        known = known && surds_at_mark(&x[i], &y[i], path, i == 0 ? first : second);
    }
    const bool same = known && surd_equal(&x[0], &x[1]) && surd_equal(&y[0], &y[1]);
    for (int i = 0; i < 2; i++) {
        fmpq_clear(x[i].rational);
        fmpq_clear(x[i].signed_square);
        fmpq_clear(y[i].rational);
        fmpq_clear(y[i].signed_square);
    }
    return same;
}
