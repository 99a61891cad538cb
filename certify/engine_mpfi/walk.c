#include "certify/engine_mpfi/walk.h"

void sl_walk_init(sl_walk *walk, mpfr_prec_t prec)
{
    sl_plane_init(&walk->plane, prec);
    sl_vector_init(&walk->start, prec);
    sl_vector_init(&walk->end, prec);
    sl_vector_init(&walk->step, prec);
    sl_vector_init(&walk->heading, prec);
    sl_iv_inits(prec, walk->length, walk->departure, walk->arrival, walk->integral, walk->along,
                walk->aside, walk->first.plus, walk->first.minus, walk->last.plus, walk->last.minus,
                walk->times, walk->piece, walk->term, walk->weight, walk->sine, walk->cosine, NULL);
    walk->has_frame = false;
}

void sl_walk_clear(sl_walk *walk)
{
    sl_plane_clear(&walk->plane);
    sl_vector_clear(&walk->start);
    sl_vector_clear(&walk->end);
    sl_vector_clear(&walk->step);
    sl_vector_clear(&walk->heading);
    sl_iv_clears(walk->length, walk->departure, walk->arrival, walk->integral, walk->along,
                 walk->aside, walk->first.plus, walk->first.minus, walk->last.plus,
                 walk->last.minus, walk->times, walk->piece, walk->term, walk->weight, walk->sine,
                 walk->cosine, NULL);
}

void sl_walk_to(sl_walk *walk, const sl_vector *vertex, mpfi_srcptr length)
{
    sl_vector_swap(&walk->start, &walk->end);
    sl_vector_set(&walk->end, vertex);
    mpfi_sub(walk->step.x, walk->end.x, walk->start.x);
    mpfi_sub(walk->step.y, walk->end.y, walk->start.y);
    if (length != NULL)
        mpfi_set(walk->length, length);
    else
        sl_plane_norm(walk->length, &walk->step, &walk->plane);
    mpfi_swap(walk->departure, walk->arrival);
    mpfi_add(walk->arrival, walk->departure, walk->length);
    walk->has_frame = false;
}

/* The unit heading v, and the start A in its frame: along = v.A and aside = v x A. All NaN for a
 * segment too short for this precision. */
static void find_frame(sl_walk *walk)
{
    if (walk->has_frame)
        return;
    sl_iv_divide(walk->heading.x, walk->step.x, walk->length);
    sl_iv_divide(walk->heading.y, walk->step.y, walk->length);
    sl_plane_dot(walk->along, &walk->heading, &walk->start, &walk->plane);
    sl_plane_cross(walk->aside, &walk->heading, &walk->start, &walk->plane);
    sl_iv_hull(walk->times, walk->departure, walk->arrival);
    walk->has_frame = true;
}

/* 1 + sin x and 1 - sin x, where sin x = v x point. Their product is cos^2 x = (v.point)^2, so the
 * smaller is found as that over the larger, in which nothing cancels. */
static void find_bearing(sl_bearing *bearing, sl_walk *walk, const sl_vector *point)
{
    sl_plane *plane = &walk->plane;
    sl_plane_cross(walk->sine, &walk->heading, point, plane);
    sl_plane_dot(walk->term, &walk->heading, point, plane);
    mpfi_sqr(walk->cosine, walk->term);
    if (sl_iv_is_positive(walk->sine)) {
        mpfi_add(bearing->plus, plane->one, walk->sine);
        sl_iv_divide(bearing->minus, walk->cosine, bearing->plus);
    } else {
        mpfi_sub(bearing->minus, plane->one, walk->sine);
        sl_iv_divide(bearing->plus, walk->cosine, bearing->minus);
    }
}

/* Bounds the term w/2 * log(top/bottom) of integrate_piece where top or bottom may be 0. That
 * happens if the segment lies on a tangent of the circle, and then the weight w is 0 as well:
 *     |term| <= |w| * log(1 + M/|w|),    M = 2*(|along| + length + 1) + |w|.
 * The bound rises with |w|, so an upper bound on |w| will do. For the logarithm we use
 * log(2*y) <= log2(2*y) < exponent(y) + 1. The proof is under "Tangents" in docs/method-mpfi.md. */
void sl_walk_bound_tangent_term(sl_walk *walk)
{
    mpfr_ptr weight = &walk->cosine->right, bound = &walk->term->right;
    mpfi_mag(weight, walk->weight);
    if (mpfr_zero_p(weight)) {
        mpfi_set_ui(walk->term, 0);
        return;
    }
    mpfi_mag(bound, walk->along);
    mpfr_add(bound, bound, &walk->length->right, MPFR_RNDU);
    mpfr_add_ui(bound, bound, 1, MPFR_RNDU);
    mpfr_div(bound, bound, weight, MPFR_RNDU);
    mpfr_add_ui(bound, bound, 1, MPFR_RNDU); /* y = (1 + M/|w|)/2 */
    mpfr_mul_si(bound, weight, mpfr_get_exp(bound) + 1, MPFR_RNDU);
    mpfr_neg(&walk->term->left, bound, MPFR_RNDD);
}

/* Adds weight/2 * log(top/bottom) to the piece. */
static void add_log_term(sl_walk *walk, mpfi_srcptr top, mpfi_srcptr bottom)
{
    if (sl_iv_is_positive(top) && sl_iv_is_positive(bottom)) {
        sl_plane_log_ratio(walk->sine, top, bottom, &walk->plane);
        mpfi_mul(walk->term, walk->sine, walk->weight);
        mpfi_div_2ui(walk->term, walk->term, 1);
    } else {
        sl_walk_bound_tangent_term(walk);
    }
    mpfi_add(walk->piece, walk->piece, walk->term);
}

/* The point at an angle x from the heading is first seen at the time
 *     T(x) = departure - along + (1 - aside*sin x)/cos x,
 * whose integral over the arc is the change, from its first end to its last, in
 *     (departure - along)*x + (1 + aside)/2 * log(1 + sin x) - (1 - aside)/2 * log(1 - sin x).
 * Puts that in `piece`. False if it is not finite. */
static bool integrate_piece(sl_walk *walk, const sl_vector *from, const sl_vector *to,
                            mpfi_srcptr span)
{
    if (!sl_iv_is_finite(walk->along) || !sl_iv_is_finite(walk->aside))
        return false;
    find_bearing(&walk->first, walk, from);
    find_bearing(&walk->last, walk, to);
    mpfi_sub(walk->term, walk->departure, walk->along);
    mpfi_mul(walk->piece, walk->term, span);
    mpfi_add(walk->weight, walk->plane.one, walk->aside);
    add_log_term(walk, walk->last.plus, walk->first.plus);
    mpfi_sub(walk->weight, walk->plane.one, walk->aside);
    add_log_term(walk, walk->first.minus, walk->last.minus);
    return sl_iv_is_finite(walk->piece);
}

/* As departure <= T <= arrival, the integral also lies in [departure, arrival] * span. That still
 * serves for an arc or a segment so short that the closed form is wide or not finite. */
void sl_walk_add_arc(sl_walk *walk, const sl_vector *from, const sl_vector *to, mpfi_srcptr span)
{
    find_frame(walk);
    const bool integrated = integrate_piece(walk, from, to, span);
    mpfi_mul(walk->term, walk->times, span);
    if (integrated)
        sl_iv_intersect(walk->term, walk->term, walk->piece);
    mpfi_add(walk->integral, walk->integral, walk->term);
}

/* A + f*(B - A) first sees the point e when its product with e is 1: f = (1 - A.e)/((B - A).e).
 * The time is departure + f*length, and f is known to lie in [0, 1]. */
void sl_walk_time_at(mpfi_ptr time, sl_walk *walk, const sl_vector *point)
{
    sl_plane *plane = &walk->plane;
    sl_plane_dot(walk->term, &walk->start, point, plane);
    mpfi_sub(walk->term, plane->one, walk->term);
    sl_plane_dot(walk->cosine, &walk->step, point, plane);
    sl_iv_divide(walk->term, walk->term, walk->cosine);
    if (sl_iv_is_finite(walk->term)) {
        sl_iv_max(walk->term, walk->term, plane->zero);
        sl_iv_min(walk->term, walk->term, plane->one);
    } else {
        sl_iv_hull(walk->term, plane->zero, plane->one);
    }
    mpfi_mul(time, walk->term, walk->length);
    mpfi_add(time, time, walk->departure);
}

void sl_walk_export(sl_findings *findings, sl_walk *walk, mpfi_srcptr worst, mpfi_srcptr arc)
{
    sl_iv_export(&findings->quantity[SL_LENGTH], walk->arrival);
    sl_iv_export(&findings->quantity[SL_WORST], worst);
    sl_iv_divide(walk->term, walk->integral, arc);
    sl_iv_export(&findings->quantity[SL_AVERAGE], walk->term);
}
