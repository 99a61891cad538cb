#include "src/import/repair.h"

#include <math.h>
#include <stdlib.h>

#include "certify/core/ball.h"
#include "certify/core/memory.h"

enum { PRECISION = 256, THRESHOLD_DIGITS = 20, SIZE_DIGITS = 3 };

typedef struct {
    double x, y;
} point;

void repair_init(repair *plan)
{
    *plan = (repair){0};
    sl_angle_init(&plan->theta);
    mpq_init(plan->size);
}

void repair_clear(repair *plan)
{
    sl_numbers_clear(&plan->numbers);
    sl_angle_clear(&plan->theta);
    mpq_clear(plan->size);
}

/* Rounds up to so many significant digits. */
static void round_up(mpq_t value, int digits)
{
    MPFR_DECL_INIT(binary, PRECISION);
    char text[64];
    mpfr_set_q(binary, value, MPFR_RNDD); /* so that 0.001 stays as it is */
    mpfr_snprintf(text, sizeof text, "%.*RUe", digits - 1, binary);
    sl_error unused; /* a value too extreme to be read back stays exact */
    mpq_t rounded;
    mpq_init(rounded);
    if (sl_rational_parse(rounded, text, &unused) && mpq_cmp(rounded, value) >= 0)
        mpq_set(value, rounded);
    mpq_clear(rounded);
}

static bool append_value(sl_numbers *numbers, const mpq_t value)
{
    sl_error unused;
    char *text = sl_rational_text(value);
    const bool ok = sl_numbers_append(numbers, text, &unused);
    sl_free(text);
    return ok;
}

static bool get_upper_bound(mpq_t bound, const arb_t ball)
{
    sl_enclosure value;
    sl_enclosure_init(&value);
    sl_enclosure_set_ball(&value, ball);
    const bool known = value.known;
    mpq_set(bound, value.hi);
    sl_enclosure_clear(&value);
    return known;
}

/* (a/2 - b)/divisor. */
static void half_less(sl_angle *out, const sl_angle *a, const sl_angle *b, size_t divisor)
{
    mpq_ptr parts[2] = {out->offset, out->pis};
    for (int i = 0; i < 2; i++) {
        mpq_div_2exp(parts[i], i == 0 ? a->offset : a->pis, 1);
        mpq_sub(parts[i], parts[i], i == 0 ? b->offset : b->pis);
        mpz_mul_ui(mpq_denref(parts[i]), mpq_denref(parts[i]), divisor);
        mpq_canonicalize(parts[i]);
    }
}

static bool clamp_theta(repair *plan, const sl_path *path)
{
    sl_angle zero, room;
    sl_angle_init(&zero);
    sl_angle_init(&room);
    half_less(&room, &path->arc, &path->theta, 1);
    const bool negative = sl_angle_compare_pi(&path->theta, 0, 1) < 0;
    plan->moves_theta = negative || sl_angle_compare_pi(&room, 0, 1) < 0;
    if (!plan->moves_theta)
        sl_angle_set(&plan->theta, &path->theta);
    else if (!negative)
        half_less(&plan->theta, &path->arc, &zero, 1);
    arb_t move;
    arb_init(move);
    if (plan->moves_theta)
        sl_ball_set_angle(move, negative ? &path->theta : &room, PRECISION);
    arb_neg(move, move);
    const bool ok = get_upper_bound(plan->size, move);
    if (negative && mpq_sgn(path->theta.pis) == 0)
        mpq_neg(plan->size, path->theta.offset);
    arb_clear(move);
    sl_angle_clear(&zero);
    sl_angle_clear(&room);
    return ok && sl_angle_compare_pi(&plan->theta, 1, 2) < 0;
}

/* A short decimal that is not below tan(d/2). */
static bool find_threshold(mpq_t threshold, const sl_path *path, const sl_angle *theta)
{
    sl_angle half_step;
    sl_angle_init(&half_step);
    half_less(&half_step, &path->arc, theta, path->count);
    arb_t sine, cosine;
    arb_init(sine);
    arb_init(cosine);
    sl_ball_sin_cos(sine, cosine, &half_step, PRECISION);
    arb_div(sine, sine, cosine, PRECISION);
    const bool ok = sl_angle_compare_pi(&half_step, 1, 2) < 0 && get_upper_bound(threshold, sine);
    if (sl_angle_compare_pi(&half_step, 1, 4) == 0)
        mpq_set_ui(threshold, 1, 1);
    round_up(threshold, THRESHOLD_DIGITS);
    arb_clear(sine);
    arb_clear(cosine);
    sl_angle_clear(&half_step);
    return ok;
}

bool repair_by_lifting(repair *plan, const sl_path *path)
{
    mpq_t threshold, lift;
    mpq_inits(threshold, lift, NULL);
    bool ok =
        path->count > 0 && clamp_theta(plan, path) && find_threshold(threshold, path, &plan->theta);
    for (size_t i = 0; ok && i < path->count; i++) {
        sl_error unused;
        sl_numbers_get(lift, &path->numbers, i);
        mpq_sub(lift, threshold, lift);
        if (mpq_cmp(lift, plan->size) > 0)
            mpq_set(plan->size, lift);
        plan->changed += mpq_sgn(lift) > 0;
        ok = mpq_sgn(lift) > 0
                 ? append_value(&plan->numbers, threshold)
                 : sl_numbers_append(&plan->numbers, sl_numbers_text(&path->numbers, i), &unused);
    }
    round_up(plan->size, SIZE_DIGITS);
    mpq_clears(threshold, lift, NULL);
    return ok;
}

/* The origin, and then the path's points. NULL if one is out of a double's range. */
static point *approximate_points(const sl_path *path)
{
    point *points = sl_allocate(path->count + 1, sizeof *points);
    MPFR_DECL_INIT(binary, 53);
    mpq_t value;
    mpq_init(value);
    bool in_range = true;
    for (size_t i = 0; i < 2 * path->count && in_range; i++) {
        sl_numbers_get(value, &path->numbers, i);
        mpfr_set_q(binary, value, MPFR_RNDN);
        const double coordinate = mpfr_get_d(binary, MPFR_RNDN);
        *(i % 2 == 0 ? &points[i / 2 + 1].x : &points[i / 2 + 1].y) = coordinate;
        in_range = fabs(coordinate) < 1e150;
    }
    mpq_clear(value);
    if (!in_range)
        sl_free(points);
    return in_range ? points : NULL;
}

static int compare_points(const void *first, const void *second)
{
    const point *p = first, *q = second;
    return p->x != q->x ? (p->x > q->x) - (p->x < q->x) : (p->y > q->y) - (p->y < q->y);
}

static bool turns_left(point a, point b, point c)
{
    return (b.x - a.x) * (c.y - b.y) > (b.y - a.y) * (c.x - b.x);
}

/* Andrew's monotone chain: the hull counter-clockwise, with its first point again at the end. */
static size_t convex_hull(point *hull, point *points, size_t count)
{
    qsort(points, count, sizeof *points, compare_points);
    size_t size = 0, kept = 1;
    for (size_t step = 0; step < 2 * count - 1; step++) {
        const point next = points[step < count ? step : 2 * count - 2 - step];
        kept = step == count ? size : kept;
        while (size > kept && !turns_left(hull[size - 2], hull[size - 1], next))
            size--;
        hull[size++] = next;
    }
    return size;
}

/* How far the hull reaches in the direction in [0, c] where it reaches least. That direction is an
 * end of the arc or the normal of an edge. */
static double least_reach(const point *hull, size_t size, double arc)
{
    const point end = {cos(arc), sin(arc)};
    double at_start = 0, at_end = 0, least = INFINITY;
    for (size_t i = 0; i + 1 < size; i++) {
        const point p = hull[i], normal = {hull[i + 1].y - p.y, p.x - hull[i + 1].x};
        const double angle = atan2(normal.y, normal.x), length = hypot(normal.x, normal.y);
        at_start = fmax(at_start, p.x);
        at_end = fmax(at_end, p.x * end.x + p.y * end.y);
        if (length > 0 && (angle < 0 ? angle + 2 * M_PI : angle) <= arc)
            least = fmin(least, (p.x * normal.x + p.y * normal.y) / length);
    }
    return fmin(least, fmin(at_start, at_end));
}

static double estimate_reach(const sl_path *path)
{
    point *points = approximate_points(path);
    if (points == NULL)
        return 0;
    point *hull = sl_allocate(2 * path->count + 2, sizeof *hull);
    const size_t size = convex_hull(hull, points, path->count + 1);
    const double arc = mpq_get_d(path->arc.offset) + M_PI * mpq_get_d(path->arc.pis);
    const double reach = least_reach(hull, size, arc);
    sl_free(hull);
    sl_free(points);
    return reach;
}

bool repair_by_scaling(repair *plan, const sl_path *path, int attempt)
{
    const double reach = estimate_reach(path);
    if (!(reach > 1e-9))
        return false;
    mpq_t factor, value;
    mpq_inits(factor, value, NULL);
    mpq_set_d(plan->size, fmax(1 / reach - 1, 0) + 1e-15 * pow(100, attempt));
    round_up(plan->size, SIZE_DIGITS);
    mpq_set_ui(factor, 1, 1);
    mpq_add(factor, factor, plan->size);
    plan->changed = path->count;
    bool ok = true;
    for (size_t i = 0; ok && i < 2 * path->count; i++) {
        sl_numbers_get(value, &path->numbers, i);
        mpq_mul(value, value, factor);
        ok = append_value(&plan->numbers, value);
    }
    mpq_clears(factor, value, NULL);
    return ok;
}
