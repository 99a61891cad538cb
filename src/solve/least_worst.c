#include "src/solve/least_worst.h"

#include "certify/core/ball.h"

static void straight_cost(arb_t cost, const sl_angle *arc, long prec)
{
    sl_ball_set_angle(cost, arc, prec);
    arb_mul_2exp_si(cost, cost, -1);
    arb_sec(cost, cost, prec);
}

static void reflected_cost(arb_t cost, const sl_angle *arc, long prec)
{
    sl_ball_set_angle(cost, arc, prec);
    arb_cos(cost, cost, prec);
    arb_mul_si(cost, cost, -2, prec);
    arb_add_ui(cost, cost, 1, prec);
}

static void isbell_cost(arb_t cost, const sl_angle *arc, long prec)
{
    arb_t term;
    arb_init(term);
    sl_ball_set_angle(cost, arc, prec);
    arb_const_pi(term, prec);
    arb_div_ui(term, term, 6, prec);
    arb_submul_ui(cost, term, 5, prec);
    arb_sqrt_ui(term, 3, prec);
    arb_add(cost, cost, term, prec);
    arb_add_ui(cost, cost, 1, prec);
    arb_clear(term);
}

const char *least_worst_cost(sl_enclosure *cost, const sl_angle *arc, long prec)
{
    static const struct {
        void (*enclose)(arb_t cost, const sl_angle *arc, long prec);
        const char *formula;
    } cases[] = {{straight_cost, "sec(c/2)"},
                 {reflected_cost, "1 - 2*cos(c)"},
                 {isbell_cost, "1 + sqrt(3) + c - 5*pi/6"}};
    const int i = (sl_angle_compare_pi(arc, 2, 3) > 0) + (sl_angle_compare_pi(arc, 5, 6) > 0);
    arb_t ball;
    arb_init(ball);
    cases[i].enclose(ball, arc, prec);
    sl_enclosure_set_ball(cost, ball);
    arb_clear(ball);
    return cases[i].formula;
}
