#include "certify/optimum/problem.h"

void sl_problem_init(sl_problem *problem)
{
    *problem = (sl_problem){.kind = SL_PROBLEM_ORDERED};
    sl_angle_init(&problem->arc);
    mpq_inits(problem->lambda, problem->epsilon, NULL);
}

void sl_problem_clear(sl_problem *problem)
{
    sl_angle_clear(&problem->arc);
    mpq_clears(problem->lambda, problem->epsilon, NULL);
}

const char *sl_problem_name(sl_problem_kind kind)
{
    return kind == SL_PROBLEM_NLP ? "nlp" : "ordered";
}

bool sl_problem_has_closed_form(const sl_problem *problem)
{
    return problem->kind == SL_PROBLEM_ORDERED && (mpq_cmp_ui(problem->lambda, 1, 1) == 0 ||
                                                   sl_angle_compare_pi(&problem->arc, 2, 3) <= 0);
}

bool sl_epsilon_check(const mpq_t epsilon, sl_error *error)
{
    mpq_t least;
    mpq_init(least);
    mpz_set_ui(mpq_numref(least), 1);
    mpz_ui_pow_ui(mpq_denref(least), 10, -SL_LEAST_EPSILON_EXPONENT);
    const bool ok = mpq_cmp(epsilon, least) >= 0 && mpq_cmp_ui(epsilon, 1, 1) < 0;
    mpq_clear(least);
    return ok || sl_fail(error, 0, "epsilon must be at least 1e%d and below 1",
                         SL_LEAST_EPSILON_EXPONENT);
}

bool sl_ordered_work_check(size_t coefficients, size_t longest_piece, size_t digits,
                           sl_error *error)
{
    return coefficients <= SL_MAX_ORDERED_WORK / (longest_piece + digits + 100) ||
           sl_fail(error, 0,
                   "coefficients * (longest piece + digits + 100) is past the limit of %d",
                   SL_MAX_ORDERED_WORK);
}

bool sl_nlp_work_check(const sl_problem *problem, size_t nodes, sl_error *error)
{
    return nodes + 2 <= SL_MAX_NLP_WORK / (problem->k * ((size_t)problem->digits + 30)) ||
           sl_fail(error, 0, "(nodes + 2) * k * (digits + 30) is past the limit of %d",
                   SL_MAX_NLP_WORK);
}

void sl_weight_init(sl_weight *weight, const sl_problem *problem, slong prec)
{
    arb_init(weight->arc);
    arb_init(weight->lambda);
    arb_init(weight->slope);
    weight->prec = prec;
    /* p + q*pi may cancel. The loop ends because the arc is not zero. */
    slong bits = prec;
    do {
        bits *= 2;
        sl_ball_set_angle(weight->arc, &problem->arc, bits);
    } while (arb_rel_accuracy_bits(weight->arc) < prec);
    arb_set_round(weight->arc, weight->arc, prec);

    mpq_t rest;
    mpq_init(rest);
    mpq_set_ui(rest, 1, 1);
    mpq_sub(rest, rest, problem->lambda);
    sl_ball_set_rational(weight->lambda, problem->lambda, prec);
    sl_ball_set_rational(weight->slope, rest, prec);
    arb_div(weight->slope, weight->slope, weight->arc, prec);
    mpq_clear(rest);
}

void sl_weight_clear(sl_weight *weight)
{
    arb_clear(weight->arc);
    arb_clear(weight->lambda);
    arb_clear(weight->slope);
}

void sl_weight_at(arb_t w, const sl_weight *weight, const arb_t u, slong prec)
{
    arb_mul(w, weight->slope, u, prec);
    arb_add(w, w, weight->lambda, prec);
}

void sl_first_segment_cost(arb_t cost, const sl_weight *weight, const arb_t theta, const arb_t u)
{
    const slong prec = weight->prec;
    arb_t x;
    arb_init(x);
    sl_weight_at(cost, weight, u, prec);
    arb_cos(x, theta, prec);
    arb_div(cost, cost, x, prec);
    /* atanh(sin theta), in the form that does not cancel near pi/2 */
    arb_tan(x, theta, prec);
    arb_asinh(x, x, prec);
    arb_mul_2exp_si(x, x, 1);
    arb_addmul(cost, x, weight->slope, prec);
    arb_clear(x);
}
