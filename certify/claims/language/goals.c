/* What a comparison says, as conditions. */
#include "certify/claims/language/theory.h"

/* That `left` is not too far above (direction 1) or below (-1) the digits in `right`. Truncation is
 * toward zero, and a value half way may round either way. No positive value prints with a minus. */
static sl_condition printed_goal(const sl_comparison *c, unsigned readings, int direction)
{
    const int sign = c->has_minus ? -1 : fmpq_sgn(c->right->offset);
    const bool toward_zero = sign == -direction;
    sl_expr excess = sl_scale(sl_sub(c->left, c->right), direction, 1);
    if ((readings & SL_AS_TRUNCATION) != 0 && !toward_zero)
        return (sl_condition){sl_sub(c->last_place, excess), SL_POSITIVE};
    if ((readings & SL_AS_ROUNDING) != 0 && !(toward_zero && sl_is_integer(c->right, 0)))
        return (sl_condition){sl_sub(sl_scale(c->last_place, 1, 2), excess), SL_NONNEGATIVE};
    return (sl_condition){sl_neg(excess), SL_NONNEGATIVE};
}

int sl_goals_of(sl_condition goals[2], const sl_comparison *c, unsigned readings)
{
    if (c->right == NULL) {
        goals[0] = (sl_condition){c->left, SL_ANY_SIGN};
        return 1;
    }
    if (c->last_place != NULL) {
        goals[0] = printed_goal(c, readings, 1);
        goals[1] = printed_goal(c, readings, -1);
        return 2;
    }
    sl_expr excess = sl_sub(c->left, c->right);
    switch (c->relation) {
    case SL_LESS:
    case SL_LESS_EQUAL:
        goals[0] = (sl_condition){sl_neg(excess), sl_above_zero(c->relation == SL_LESS)};
        return 1;
    case SL_GREATER:
    case SL_GREATER_EQUAL:
        goals[0] = (sl_condition){excess, sl_above_zero(c->relation == SL_GREATER)};
        return 1;
    default:
        goals[0] = (sl_condition){excess, SL_NONNEGATIVE};
        goals[1] = (sl_condition){sl_neg(excess), SL_NONNEGATIVE};
        return 2;
    }
}
