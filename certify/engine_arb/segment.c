#include "certify/engine_arb/segment.h"

static void for_each_ball(sl_segment *s, void (*action)(arb_ptr))
{
    sl_balls_apply(action, (arb_ptr[]){s->start_time, s->end_time, s->direction.x, s->direction.y,
                                       s->height, s->foot_time, s->sine[0], s->sine[1],
                                       s->cosine[0], s->cosine[1], s->term, s->factor, NULL});
}

void sl_segment_init(sl_segment *segment)
{
    for_each_ball(segment, arb_init);
    segment->tangency = SL_NOT_TANGENT;
}

void sl_segment_clear(sl_segment *segment)
{
    for_each_ball(segment, arb_clear);
}

static void dot(arb_t out, const sl_ball_vector *u, const sl_ball_vector *v, slong prec)
{
    arb_mul(out, u->x, v->x, prec);
    arb_addmul(out, u->y, v->y, prec);
}

static void cross(arb_t out, const sl_ball_vector *u, const sl_ball_vector *v, slong prec)
{
    arb_mul(out, u->x, v->y, prec);
    arb_submul(out, u->y, v->x, prec);
}

void sl_segment_advance(sl_segment *segment, const sl_ball_vector *start,
                        const sl_ball_vector *step, sl_tangency tangency, slong prec)
{
    arb_ptr length = segment->term;
    dot(length, step, step, prec);
    if (arb_is_positive(length))
        arb_sqrt(length, length, prec);
    else
        arb_sqrtpos(length, length, prec);
    arb_swap(segment->start_time, segment->end_time);
    arb_add(segment->end_time, segment->start_time, length, prec);

    arb_div(segment->direction.x, step->x, length, prec);
    arb_div(segment->direction.y, step->y, length, prec);
    cross(segment->height, &segment->direction, start, prec);
    dot(segment->foot_time, &segment->direction, start, prec);
    arb_sub(segment->foot_time, segment->start_time, segment->foot_time, prec);
    segment->tangency = tangency;
}

/* The sine and cosine of x, the angle from the direction of travel to the unit vector `end`. */
static void measure(sl_segment *segment, int slot, const sl_ball_vector *end, slong prec)
{
    cross(segment->sine[slot], &segment->direction, end, prec);
    dot(segment->cosine[slot], &segment->direction, end, prec);
}

/* x := 1 + sign * x */
static void one_plus_signed(arb_t x, int sign, slong prec)
{
    if (sign < 0)
        arb_neg(x, x);
    arb_add_ui(x, x, 1, prec);
}

/* With g = +1 or -1, the integral is
 *     (s - a) * width + [ g * log(1 + g sin x) + (h - g) * log cos x ].
 * On a tangent line g = h removes the second log, which would be of 0. Elsewhere g follows sin x,
 * so that 1 + g sin x does not cancel. */
static void closed_form(arb_t integral, sl_segment *segment, const arb_t width, slong prec)
{
    int g = segment->tangency;
    if (segment->tangency == SL_NOT_TANGENT)
        g = arf_sgn(arb_midref(segment->sine[1])) < 0 ? -1 : 1;

    one_plus_signed(segment->sine[0], g, prec);
    one_plus_signed(segment->sine[1], g, prec);
    arb_div(integral, segment->sine[1], segment->sine[0], prec);
    arb_log(integral, integral, prec);
    if (g < 0)
        arb_neg(integral, integral);

    if (segment->tangency == SL_NOT_TANGENT) {
        arb_ptr log_ratio = segment->cosine[1];
        arb_div(log_ratio, segment->cosine[1], segment->cosine[0], prec);
        arb_log(log_ratio, log_ratio, prec);
        arb_sub_si(segment->factor, segment->height, g, prec);
        arb_addmul(integral, segment->factor, log_ratio, prec);
    }
    arb_addmul(integral, segment->foot_time, width, prec);
}

void sl_segment_add_integral(arb_t sum, sl_segment *segment, const sl_ball_vector *from,
                             const sl_ball_vector *to, const arb_t width, slong prec)
{
    arb_ptr integral = segment->term;
    if (arb_is_positive(width)) {
        measure(segment, 0, from, prec);
        measure(segment, 1, to, prec);
        closed_form(integral, segment, width, prec);
    } else { /* a sliver, perhaps empty: it is seen at some time during this move */
        arb_union(integral, segment->start_time, segment->end_time, prec);
        arb_nonnegative_part(segment->factor, width);
        arb_mul(integral, integral, segment->factor, prec);
    }
    arb_add(sum, sum, integral, prec);
}

void sl_segment_time_at(arb_t time, sl_segment *segment, const sl_ball_vector *end, slong prec)
{
    arb_ptr sine = segment->sine[0], cosine = segment->cosine[0];
    measure(segment, 0, end, prec);
    if (segment->tangency == SL_NOT_TANGENT) { /* (1 - h sin x) / cos x */
        arb_mul(sine, sine, segment->height, prec);
        one_plus_signed(sine, -1, prec);
        arb_div(time, sine, cosine, prec);
    } else { /* the same where h^2 = 1, without 0/0 */
        one_plus_signed(sine, segment->tangency, prec);
        arb_div(time, cosine, sine, prec);
    }
    arb_add(time, time, segment->foot_time, prec);
}
