/* The domain is the image of a unit cube. g is f as a function on that cube, and boxes in the cube
 * are halved, breadth first, until a Taylor form of order 0, 1 or 2 shows g's sign on each. */
#include "certify/claims/scan.h"

#include "certify/claims/evaluate.h"
#include "certify/claims/rewrite.h"
#include "certify/core/memory.h"

/* Corners of boxes are multiples of 2^-SCALE. */
enum { SCALE = 29, MOST_HALVINGS = 28 };

typedef struct {
    int32_t low[SL_MAX_RANGES], high[SL_MAX_RANGES];
    bool unbounded;
} box;

typedef struct {
    box *items;
    size_t count, capacity;
} boxes;

typedef struct {
    sl_prover *prover;
    const sl_goal *goal;
    slong prec;
    int axes[SL_MAX_RANGES], axis_count; /* the variables that are not fixed */
    sl_expr g;
    /* Built when first needed. The second index SL_MAX_RANGES is for the first derivative. */
    sl_expr derivatives[SL_MAX_RANGES][SL_MAX_RANGES + 1];
    arb_ptr offsets; /* from the box's centre, along each axis */
    arb_ptr slopes;  /* over the box */
} scanner;

static void append(boxes *list, const box *b)
{
    list->items = sl_reserve(list->items, &list->capacity, list->count + 1, sizeof(box));
    list->items[list->count++] = *b;
}

static sl_expr slope(scanner *s, int i)
{
    sl_expr *known = &s->derivatives[i][SL_MAX_RANGES];
    return *known != NULL ? *known : (*known = sl_derivative(s->g, s->axes[i]));
}

static sl_expr curvature(scanner *s, int i, int j)
{
    sl_expr *known = &s->derivatives[i][j];
    return *known != NULL ? *known : (*known = sl_derivative(slope(s, i), s->axes[j]));
}

typedef enum { CENTRE, WHOLE } extent;

static void assign(scanner *s, const box *b, extent what)
{
    arb_t x;
    arb_init(x);
    for (int i = 0; i < s->axis_count; i++) {
        arb_set_si(x, (b->low[i] + b->high[i]) / 2);
        arb_mul_2exp_si(x, x, -SCALE);
        mag_set_ui_2exp_si(arb_radref(s->offsets + i), (ulong)(b->high[i] - b->low[i]), -SCALE - 1);
        if (what == WHOLE)
            arb_add_error_mag(x, arb_radref(s->offsets + i));
        sl_assign(s->g->pool, s->axes[i], x);
    }
    arb_clear(x);
}

static bool has_sign(const scanner *s, const arb_t value)
{
    return arb_is_finite(value) &&
           (s->goal->strict ? arb_is_positive(value) : arb_is_nonnegative(value));
}

/* Adds the slopes at the centre, and Lagrange's remainder, to the value at the centre. */
static void add_second_order(arb_t sum, scanner *s, const box *b)
{
    arb_t term, square;
    arb_init(term);
    arb_init(square);
    assign(s, b, CENTRE);
    for (int i = 0; i < s->axis_count; i++) {
        sl_evaluate(term, slope(s, i), s->prec);
        arb_addmul(sum, term, s->offsets + i, s->prec);
    }
    assign(s, b, WHOLE);
    for (int i = 0; i < s->axis_count; i++) {
        for (int j = i; j < s->axis_count; j++) {
            sl_evaluate(term, curvature(s, i, j), s->prec);
            arb_mul(square, s->offsets + i, s->offsets + j, s->prec);
            arb_mul_2exp_si(square, square, i == j ? -1 : 0);
            if (!arb_is_finite(term))
                arb_indeterminate(sum);
            else if (i != j || !arb_is_nonnegative(term)) /* else the term can only help */
                arb_addmul(sum, term, square, s->prec);
        }
    }
    arb_clear(term);
    arb_clear(square);
}

/* `value` comes as g at the centre. Finite slopes show that g is differentiable on the box. */
static bool taylor_form_has_sign(arb_t value, scanner *s, const box *b)
{
    arb_t linear;
    arb_init(linear);
    arb_set(linear, value);
    assign(s, b, WHOLE);
    bool smooth = true;
    for (int i = 0; i < s->axis_count; i++) {
        sl_evaluate(s->slopes + i, slope(s, i), s->prec);
        smooth = smooth && arb_is_finite(s->slopes + i);
        arb_addmul(linear, s->slopes + i, s->offsets + i, s->prec);
    }
    bool shown = smooth && has_sign(s, linear);
    if (smooth && !shown && has_sign(s, value)) {
        add_second_order(value, s, b);
        shown = has_sign(s, value);
    }
    arb_clear(linear);
    return shown;
}

/* Moves to the face where g is least, along each axis on which it is monotone. */
static bool descend(box *face, const scanner *s)
{
    bool moved = false;
    for (int i = 0; i < s->axis_count; i++) {
        if (!arb_is_finite(s->slopes + i))
            return false;
        moved |= face->low[i] < face->high[i] && arb_is_nonzero(s->slopes + i);
        if (arb_is_positive(s->slopes + i))
            face->high[i] = face->low[i];
        else if (arb_is_negative(s->slopes + i))
            face->low[i] = face->high[i];
    }
    return moved;
}

static sl_verdict examine(scanner *s, box *b)
{
    s->prover->fuel--;
    arb_t value;
    arb_init(value);
    assign(s, b, WHOLE);
    sl_evaluate(value, s->g, s->prec);
    b->unbounded = !arb_is_finite(value);
    arb_indeterminate(s->slopes);
    sl_verdict verdict = has_sign(s, value) ? SL_PROVED : SL_UNDECIDED;
    if (verdict != SL_PROVED) {
        assign(s, b, CENTRE);
        sl_evaluate(value, s->g, s->prec);
        if (arb_is_finite(value) &&
            (s->goal->strict ? arb_is_nonpositive(value) : arb_is_negative(value)))
            verdict = SL_REFUTED;
        else if (!b->unbounded && taylor_form_has_sign(value, s, b))
            verdict = SL_PROVED;
    }
    arb_clear(value);
    return verdict;
}

/* The axis along which g may change most, or else the longest; -1 if the box is small enough. */
static int axis_to_halve(scanner *s, const box *b, slong shortest)
{
    bool smooth = true;
    for (int i = 0; i < s->axis_count; i++)
        smooth = smooth && arb_is_finite(s->slopes + i) && !arb_is_zero(s->slopes + i);
    mag_t change, most;
    mag_init(change);
    mag_init(most);
    int best = 0;
    for (int i = 0; i < s->axis_count; i++) {
        if (smooth)
            arb_get_mag(change, s->slopes + i);
        else
            mag_one(change);
        mag_mul(change, change, arb_radref(s->offsets + i));
        if (mag_cmp(change, most) > 0) {
            mag_swap(most, change);
            best = i;
        }
    }
    mag_clear(change);
    mag_clear(most);
    return b->high[best] - b->low[best] > shortest ? best : -1;
}

/* Grows `a` to contain `b` if they touch. */
static bool absorb(box *a, const box *b, int axis_count)
{
    for (int i = 0; i < axis_count; i++)
        if (a->high[i] < b->low[i] || b->high[i] < a->low[i])
            return false;
    for (int i = 0; i < axis_count; i++) {
        a->low[i] = FLINT_MIN(a->low[i], b->low[i]);
        a->high[i] = FLINT_MAX(a->high[i], b->high[i]);
    }
    a->unbounded |= b->unbounded;
    return true;
}

static void add_to_clusters(boxes *clusters, box b, int axis_count)
{
    for (size_t i = clusters->count; i-- > 0;) {
        if (absorb(&b, &clusters->items[i], axis_count)) {
            clusters->items[i] = clusters->items[--clusters->count];
            i = clusters->count;
        }
    }
    append(clusters, &b);
}

static sl_expr share(const scanner *s, slong corner)
{
    return sl_ratio(s->g->pool, corner, (ulong)1 << SCALE);
}

static sl_region region_of(const scanner *s, const box *b)
{
    sl_region region = {s->goal->domain, b->unbounded};
    for (int i = 0; i < s->axis_count; i++) {
        const sl_range whole = region.domain.range[s->axes[i]];
        sl_range *part = &region.domain.range[s->axes[i]];
        part->end[SL_LOW] = sl_between(whole.end[SL_LOW], whole.end[SL_HIGH], share(s, b->low[i]));
        part->end[SL_HIGH] =
            sl_between(whole.end[SL_LOW], whole.end[SL_HIGH], share(s, b->high[i]));
        part->open[SL_LOW] &= b->low[i] == 0;
        part->open[SL_HIGH] &= b->high[i] == 1 << SCALE;
    }
    return region;
}

/* Leaves in `clusters` what is not proved, or else the box whose centre fails. */
static sl_verdict search(boxes *clusters, scanner *s, size_t most_boxes, slong shortest)
{
    boxes queue = {0};
    box b = {0};
    for (int i = 0; i < s->axis_count; i++)
        b.high[i] = 1 << SCALE;
    append(&queue, &b);
    sl_verdict verdict = SL_PROVED;
    for (size_t next = 0; next < queue.count && verdict != SL_REFUTED; next++) {
        b = queue.items[next];
        const bool late = sl_out_of_time(s->g->pool);
        verdict = late ? SL_UNDECIDED : examine(s, &b);
        if (verdict != SL_UNDECIDED)
            continue;
        const int axis = late || queue.count >= most_boxes ? -1 : axis_to_halve(s, &b, shortest);
        box face = b;
        if (!late && descend(&face, s) && examine(s, &face) == SL_PROVED)
            continue;
        if (axis < 0) {
            add_to_clusters(clusters, b, s->axis_count);
            continue;
        }
        box upper = b;
        upper.low[axis] = b.high[axis] = (b.low[axis] + b.high[axis]) / 2;
        append(&queue, &b);
        append(&queue, &upper);
    }
    sl_free(queue.items);
    if (verdict != SL_REFUTED)
        return clusters->count == 0 ? SL_PROVED : SL_UNDECIDED;
    clusters->count = 0;
    append(clusters, &b);
    return SL_REFUTED;
}

sl_verdict sl_scan(sl_regions *open, sl_prover *prover, const sl_goal *goal, size_t most_boxes)
{
    scanner s = {.prover = prover, .goal = goal, .prec = prover->prec};
    sl_expr shares[SL_MAX_RANGES];
    for (int i = 0; i < goal->domain.count; i++) {
        shares[i] = sl_variable(prover->pool, i);
        if (!sl_is_fixed(&goal->domain.range[i]))
            s.axes[s.axis_count++] = i;
    }
    const sl_point image = sl_domain_point(&goal->domain, shares);
    s.g = sl_substitute_all(goal->f, image.at, image.count);
    s.offsets = _arb_vec_init(SL_MAX_RANGES);
    s.slopes = _arb_vec_init(SL_MAX_RANGES);

    boxes clusters = {0};
    /* Regions shrink with each rule, and one that is tiny costs precision. */
    const int halvings = FLINT_MIN((prover->depth > 1 ? 6 : 12) + 8 * prover->level, MOST_HALVINGS);
    const sl_verdict verdict = search(&clusters, &s, most_boxes, (slong)1 << (SCALE - halvings));
    if (verdict == SL_REFUTED) {
        for (int i = 0; i < s.axis_count; i++)
            shares[s.axes[i]] = share(&s, (clusters.items->low[i] + clusters.items->high[i]) / 2);
        prover->suspect = sl_domain_point(&goal->domain, shares);
    } else if (verdict == SL_UNDECIDED) {
        *open = (sl_regions){sl_allocate(clusters.count, sizeof(sl_region)), clusters.count};
        for (size_t i = 0; i < clusters.count; i++)
            open->items[i] = region_of(&s, &clusters.items[i]);
    }
    sl_free(clusters.items);
    _arb_vec_clear(s.offsets, SL_MAX_RANGES);
    _arb_vec_clear(s.slopes, SL_MAX_RANGES);
    return verdict;
}
