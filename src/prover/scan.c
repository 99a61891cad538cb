/* Boxes in the unit cube are halved, breadth first, until a Taylor form shows the sign on each. */
#include "src/prover/scan.h"

#include "certify/claims/enclosures/evaluate.h"
#include "certify/core/memory.h"
#include "src/prover/defined.h"
#include "src/prover/probe.h"
#include "src/prover/sample.h"
#include "src/prover/strategies.h"

enum { MOST_HALVINGS = 28, USUAL_ORDER = 2, BOXES_AT_USUAL_ORDER = 32, FAR_TOO_LARGE_BITS = 5 };

/* After a Taylor term with so many new parts, no higher one is built. */
enum { MOST_PARTS_PER_TERM = 9000 };

enum { BOXES_BEFORE_SPLIT = 32, MOST_BOXES_UNASKED = 20000, MOST_AXES_FOR_CORNERS = 5 };

struct sl_scan_node {
    sl_box box;
    sl_box_step step;
    size_t lower_half;       /* if it is halved; the upper half is the next node */
    uint8_t to_low, to_high; /* bits of the variables along which the step is taken on a face */
    bool unbounded;
};
typedef struct sl_scan_node node;

typedef enum { OPEN, SHOWN, FAILS } finding;

typedef struct {
    sl_prover *prover;
    const sl_goal *goal;
    sl_cube cube;
    slong prec;
    sl_expr forms[SL_MAX_ORDER + 1];
    arb_t value;                 /* of what was last evaluated */
    bool is_axis[SL_MAX_RANGES]; /* the variables that are not fixed */
    arb_struct slopes[SL_MAX_RANGES];
    bool has_slopes; /* finite ones, over the box that was last examined */
    int highest_order, affordable_order;
} scanner;

static void append(sl_scan *scan, const sl_box *box)
{
    scan->nodes = sl_reserve(scan->nodes, &scan->capacity, scan->node_count + 1, sizeof(node));
    scan->nodes[scan->node_count++] = (node){*box, .step.kind = SL_STEP_PART};
}

static arb_srcptr value_of(scanner *s, sl_expr e)
{
    sl_evaluate(s->value, e, s->prec);
    return s->value;
}

static bool is_as_asked(const scanner *s, const arb_t ball)
{
    return arb_is_finite(ball) && (s->goal->strict ? arb_is_positive : arb_is_nonnegative)(ball);
}

static bool has_sign(scanner *s, int order)
{
    if (s->forms[order] == NULL)
        s->forms[order] = sl_taylor_form(&s->cube, order);
    return is_as_asked(s, value_of(s, s->forms[order]));
}

static void find_slopes(scanner *s)
{
    s->has_slopes = true;
    for (int i = 0; i < s->cube.count && s->has_slopes; i++) {
        sl_evaluate(&s->slopes[i], sl_cube_slope(&s->cube, i), s->prec);
        s->has_slopes = arb_is_finite(&s->slopes[i]);
    }
}

/* Whether the remainders shrink fast, and only that of this order is in the way. At the usual order
 * it must be far too large, as a few halvings cost less than more derivatives. */
static bool wants_higher_order(scanner *s, int order)
{
    arb_t sum;
    mag_t last, before, margin;
    arb_init(sum);
    mag_init(last);
    mag_init(before);
    mag_init(margin);
    arb_get_mag(last, value_of(s, sl_cube_term(&s->cube, order)));
    arb_get_mag(before, value_of(s, sl_cube_term(&s->cube, order - 1)));
    mag_mul_2exp_si(before, before, -3);
    const bool shrinks = mag_cmp(last, before) < 0;
    for (int k = 0; k <= order && shrinks; k++)
        arb_add(sum, sum, value_of(s, sl_cube_centre_term(&s->cube, k)), s->prec);
    arb_get_mag_lower(margin, sum);
    mag_mul_2exp_si(margin, margin, order == USUAL_ORDER ? FAR_TOO_LARGE_BITS : 0);
    const bool wanted = shrinks && arb_is_positive(sum) && mag_cmp(margin, last) < 0;
    arb_clear(sum);
    mag_clear(last);
    mag_clear(before);
    mag_clear(margin);
    return wanted;
}

/* Returns the order of a Taylor form that shows the sign, or 0. */
static int order_that_shows(scanner *s)
{
    for (int order = 1; order <= FLINT_MIN(s->highest_order, s->affordable_order); order++) {
        if (order > USUAL_ORDER && !wants_higher_order(s, order - 1))
            break;
        const size_t nodes = s->prover->pool->count;
        const bool shown = has_sign(s, order);
        if (s->prover->pool->count - nodes > MOST_PARTS_PER_TERM)
            s->affordable_order = FLINT_MAX(order, USUAL_ORDER);
        if (order > USUAL_ORDER)
            s->prover->fuel--;
        if (shown)
            return order;
    }
    return 0;
}

static finding examine(scanner *s, node *n)
{
    s->prover->fuel--;
    s->has_slopes = false;
    sl_assign_box(&s->cube, &n->box);
    n->step.which = 0;
    const bool shown = has_sign(s, 0);
    n->unbounded = !arb_is_finite(s->value);
    if (shown)
        return SHOWN;
    if (!n->unbounded)
        find_slopes(s);
    arb_srcptr centre = value_of(s, sl_cube_centre_term(&s->cube, 0));
    if (arb_is_finite(centre) && (s->goal->strict ? arb_is_nonpositive : arb_is_negative)(centre))
        return FAILS;
    if (!s->has_slopes || !is_as_asked(s, centre))
        return OPEN;
    n->step.which = order_that_shows(s);
    return n->step.which > 0 ? SHOWN : OPEN;
}

/* Moves to the face where g is least, along each axis on which it is monotone. */
static bool descend(node *face, const scanner *s)
{
    for (int i = 0; i < s->cube.count && s->has_slopes; i++) {
        if (arb_is_positive(&s->slopes[i])) {
            face->box.high[i] = face->box.low[i];
            face->to_low |= (uint8_t)(1 << i);
        } else if (arb_is_negative(&s->slopes[i])) {
            face->box.low[i] = face->box.high[i];
            face->to_high |= (uint8_t)(1 << i);
        }
    }
    return (face->to_low | face->to_high) != 0;
}

/* The axis along which g may change most, or else the longest; -1 if the box is small enough. */
static int axis_to_halve(const scanner *s, const sl_box *box, int32_t shortest)
{
    mag_t change, most;
    mag_init(change);
    mag_init(most);
    bool by_slope = s->has_slopes;
    for (int i = 0; i < s->cube.count && by_slope; i++) {
        arb_get_mag(change, &s->slopes[i]);
        by_slope = !s->is_axis[i] || !mag_is_zero(change);
    }
    int best = -1;
    for (int i = 0; i < s->cube.count; i++) {
        if (by_slope)
            arb_get_mag(change, &s->slopes[i]);
        else
            mag_set_ui(change, s->is_axis[i]);
        mag_mul_ui(change, change, (ulong)(box->high[i] - box->low[i]));
        if (mag_cmp(change, most) > 0) {
            mag_swap(most, change);
            best = i;
        }
    }
    mag_clear(change);
    mag_clear(most);
    return best >= 0 && box->high[best] - box->low[best] > shortest ? best : -1;
}

static bool touch(const sl_box *a, const sl_box *b)
{
    for (int i = 0; i < SL_MAX_RANGES; i++)
        if (a->high[i] < b->low[i] || b->high[i] < a->low[i])
            return false;
    return true;
}

/* Makes the box a part, together with all the parts that it touches. */
static void leave_open(sl_scan *scan, sl_box box, bool unbounded)
{
    for (size_t i = scan->part_count; i-- > 0;) {
        const sl_box *other = &scan->parts[i].box;
        if (!touch(&box, other))
            continue;
        for (int j = 0; j < SL_MAX_RANGES; j++) {
            box.low[j] = FLINT_MIN(box.low[j], other->low[j]);
            box.high[j] = FLINT_MAX(box.high[j], other->high[j]);
        }
        unbounded |= scan->unbounded[i];
        scan->parts[i] = scan->parts[--scan->part_count];
        scan->unbounded[i] = scan->unbounded[scan->part_count];
        i = scan->part_count;
    }
    scan->parts[scan->part_count] = (sl_box_part){.box = box};
    scan->unbounded[scan->part_count++] = unbounded;
}

static void find_parts(sl_scan *scan)
{
    size_t open = 0;
    for (size_t i = 0; i < scan->node_count; i++)
        open += scan->nodes[i].step.kind == SL_STEP_PART;
    scan->parts = sl_allocate(open, sizeof(sl_box_part));
    scan->unbounded = sl_allocate(open, sizeof(bool));
    for (size_t i = 0; i < scan->node_count; i++)
        if (scan->nodes[i].step.kind == SL_STEP_PART)
            leave_open(scan, scan->nodes[i].box, scan->nodes[i].unbounded);
}

static void halve(sl_scan *scan, size_t index, int axis)
{
    node *n = &scan->nodes[index];
    n->step = (sl_box_step){SL_STEP_HALVE, axis};
    n->lower_half = scan->node_count;
    sl_box lower = n->box, upper = n->box;
    upper.low[axis] = lower.high[axis] = (lower.low[axis] + lower.high[axis]) / 2;
    append(scan, &lower);
    append(scan, &upper);
}

/* Shows the goal on the node, or halves it, or leaves it open. False if its centre fails. */
static bool work_on(sl_scan *scan, size_t index, scanner *s, size_t most_boxes, int32_t shortest)
{
    node *n = &scan->nodes[index];
    const finding found = examine(s, n);
    if (found != OPEN) {
        n->step.kind = SL_STEP_TAYLOR;
        return found == SHOWN;
    }
    const int axis = scan->node_count < most_boxes ? axis_to_halve(s, &n->box, shortest) : -1;
    node face = *n;
    if (descend(&face, s) && examine(s, &face) == SHOWN) {
        *n = face;
        n->step.kind = SL_STEP_TAYLOR;
    } else if (axis >= 0) {
        halve(scan, index, axis);
    }
    return true;
}

static void suspect_centre(sl_prover *prover, const sl_ranges *ranges, const sl_box *box)
{
    sl_expr shares[SL_MAX_RANGES];
    for (int i = 0; i < ranges->count; i++)
        shares[i] = sl_ratio(prover->pool, (box->low[i] + box->high[i]) / 2, SL_BOX_SIDE);
    prover->suspect = sl_point_at(ranges, shares);
}

/* Boxes seldom need all the bits, and an integral's cost grows fast with them. */
static slong precision_for(const sl_prover *prover, const sl_goal *goal)
{
    const slong most = (goal->f->ops & SL_BIT(SL_INTEGRAL)) != 0 ? prover->prec / 2 : prover->prec;
    const sl_tuple sample = sl_sample(sl_ranges_of(goal->domain), 0);
    arb_t value;
    arb_init(value);
    sl_assign_point(&sample, most / 2);
    sl_evaluate(value, goal->f, most / 2);
    const bool has_room = arb_rel_accuracy_bits(value) >= most / 4;
    arb_clear(value);
    return has_room ? most / 2 : most;
}

/* Higher orders are for goals with a small margin, once the usual one has had its turn. */
static int highest_order(const sl_prover *prover, const sl_goal *goal, size_t boxes_so_far)
{
    const bool is_minor = prover->level == 0 && prover->depth > 1;
    return is_minor || boxes_so_far < BOXES_AT_USUAL_ORDER || (goal->f->ops & SL_BINDERS) != 0
               ? USUAL_ORDER
               : SL_MAX_ORDER;
}

static bool is_positive_at_corners(const sl_prover *prover, const sl_goal *goal)
{
    const sl_ranges *ranges = sl_ranges_of(goal->domain);
    bool positive = ranges->count <= MOST_AXES_FOR_CORNERS;
    for (uint64_t corner = 0; positive && corner < SL_BIT(ranges->count); corner++) {
        const sl_tuple point = sl_corner(prover->pool, ranges, corner);
        positive = sl_sign_at(prover, goal->f, &point) == 1;
    }
    return positive;
}

/* A goal that is tight at no corner seldom needs a strategy, only more boxes. */
static size_t boxes_for(const sl_prover *prover, const sl_goal *goal, size_t usual)
{
    if (sl_lowering_max(goal->f) != NULL)
        return FLINT_MIN(usual, BOXES_BEFORE_SPLIT);
    if (sl_only_part(goal->f) != NULL)
        return prover->level == 0 ? FLINT_MIN(usual, BOXES_BEFORE_SPLIT) : usual;
    const size_t more = (size_t)FLINT_MIN(FLINT_MAX(prover->fuel, 0) / 3, MOST_BOXES_UNASKED);
    return more > usual && is_positive_at_corners(prover, goal) ? more : usual;
}

bool sl_scan_run(sl_scan *scan, sl_prover *prover, const sl_goal *goal, size_t most_boxes)
{
    const sl_ranges *ranges = sl_ranges_of(goal->domain);
    scanner s = {.prover = prover, .goal = goal, .affordable_order = SL_MAX_ORDER};
    most_boxes = boxes_for(prover, goal, most_boxes);
    *scan = (sl_scan){.prec = precision_for(prover, goal)};
    s.prec = scan->prec;
    s.cube = sl_cube_of(ranges, goal->f);
    arb_init(s.value);
    for (int i = 0; i < ranges->count; i++) {
        s.is_axis[i] = !sl_is_fixed(&ranges->range[i]);
        arb_init(&s.slopes[i]);
    }
    /* Regions shrink with each strategy, and one that is tiny costs precision. */
    const int halvings = FLINT_MIN((prover->depth > 1 ? 6 : 12) + 8 * prover->level, MOST_HALVINGS);
    const sl_box whole = sl_whole_box();
    append(scan, &whole);
    bool may_hold = true;
    for (size_t i = 0; i < scan->node_count && may_hold && !sl_out_of_time(prover->pool); i++) {
        s.highest_order = highest_order(prover, goal, i);
        may_hold = work_on(scan, i, &s, most_boxes, SL_BOX_SIDE >> halvings);
        if (!may_hold)
            suspect_centre(prover, ranges, &scan->nodes[i].box);
    }
    if (may_hold)
        find_parts(scan);
    for (int i = 0; i < ranges->count; i++)
        arb_clear(&s.slopes[i]);
    arb_clear(s.value);
    return may_hold;
}

typedef struct {
    sl_box_step *items;
    size_t count, capacity;
} steps;

static void add_step(steps *list, sl_step_kind kind, int which)
{
    list->items = sl_reserve(list->items, &list->capacity, list->count + 1, sizeof(sl_box_step));
    list->items[list->count++] = (sl_box_step){kind, which};
}

static void add_steps(steps *list, const sl_scan *scan, const node *n)
{
    for (int i = 0; i < SL_MAX_RANGES; i++) {
        if (n->to_low >> i & 1)
            add_step(list, SL_STEP_LOW_FACE, i);
        if (n->to_high >> i & 1)
            add_step(list, SL_STEP_HIGH_FACE, i);
    }
    int which = n->step.which;
    if (n->step.kind == SL_STEP_PART)
        for (which = 0; !touch(&scan->parts[which].box, &n->box); which++)
            continue;
    add_step(list, n->step.kind, which);
    if (n->step.kind == SL_STEP_HALVE) {
        add_steps(list, scan, &scan->nodes[n->lower_half]);
        add_steps(list, scan, &scan->nodes[n->lower_half + 1]);
    }
}

sl_theorem sl_scan_finish(const sl_scan *scan, sl_prover *prover, const sl_goal *goal)
{
    if (scan->part_count == 1 && sl_applies(scan->parts->theorem, goal->domain))
        return scan->parts->theorem;
    steps list = {0};
    add_steps(&list, scan, scan->nodes);
    const sl_box_plan plan = {list.items, list.count, scan->parts, scan->part_count, scan->prec};
    sl_theorem theorem =
        sl_rule_boxes(goal->domain, sl_defined(prover, goal->f, goal->domain), goal->strict, &plan);
    sl_free(list.items);
    return theorem;
}

void sl_scan_clear(sl_scan *scan)
{
    sl_free(scan->parts);
    sl_free(scan->unbounded);
    sl_free(scan->nodes);
}
