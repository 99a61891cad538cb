#include "certify/engine_arb/cells.h"

#include <stdlib.h>

#include "certify/core/memory.h"

/* Fills in the angles, and lists those in use. */
static size_t place_marks(arb_srcptr *used, sl_cells *cells, const sl_path *path, slong prec,
                          const sl_monitor *monitor)
{
    size_t count = 0;
    for (size_t i = 0; i < path->count; i++) {
        sl_monitor_step(monitor, "placing arcs", i, path->count);
        arb_ptr start = cells->angles + 2 * i, end = start + 1;
        cells->views[i] = sl_mark_angles(start, end, path, i, prec);
        if (cells->views[i] != SL_SEES_NO_ARC) {
            used[count++] = start;
            used[count++] = end;
        }
    }
    arb_ptr fixed = cells->angles + sl_mark_fixed(path, SL_MARK_ZERO);
    sl_ball_set_angle(fixed + SL_MARK_ARC, &path->arc, prec);
    arb_const_pi(fixed + SL_MARK_FULL_TURN, prec);
    arb_mul_2exp_si(fixed + SL_MARK_FULL_TURN, fixed + SL_MARK_FULL_TURN, 1);
    for (size_t i = 0; i < SL_FIXED_MARK_COUNT; i++)
        used[count++] = fixed + i;
    return count;
}

static int by_midpoint(const void *a, const void *b)
{
    return arf_cmp(arb_midref(*(const arb_srcptr *)a), arb_midref(*(const arb_srcptr *)b));
}

/* Two angles of one point are equal or a full turn apart. */
static bool certainly_equal(const sl_cells *cells, const sl_path *path, size_t a, size_t b)
{
    arb_t difference;
    arb_init(difference);
    arb_sub(difference, cells->angles + a, cells->angles + b, MAG_BITS);
    arb_abs(difference, difference);
    arb_sub_ui(difference, difference, 1, MAG_BITS);
    const bool close = arb_is_negative(difference);
    arb_clear(difference);
    return close && sl_marks_coincide(path, a, b);
}

/* The sort only proposes an order. Each neighbour must then be certainly larger, or equal. */
static bool rank_marks(sl_cells *cells, const sl_path *path, arb_srcptr *used, size_t count)
{
    qsort(used, count, sizeof(arb_srcptr), by_midpoint);
    size_t rank = 0, previous = 0;
    for (size_t i = 0; i < count; i++) {
        const size_t mark = (size_t)(used[i] - cells->angles);
        if (i > 0 && arb_lt(used[i - 1], used[i]))
            rank++;
        else if (i > 0 && !certainly_equal(cells, path, previous, mark))
            return false;
        cells->ranks[mark] = rank;
        cells->marks[rank] = previous = mark;
    }
    return true;
}

bool sl_cells_init(sl_cells *cells, const sl_path *path, slong prec, const sl_monitor *monitor)
{
    const size_t count = sl_mark_fixed(path, SL_FIXED_MARK_COUNT);
    *cells = (sl_cells){.mark_count = count,
                        .views = sl_allocate(path->count, sizeof(sl_view)),
                        .angles = _arb_vec_init((slong)count),
                        .ranks = sl_allocate(count, sizeof(size_t)),
                        .marks = sl_allocate(count, sizeof(size_t)),
                        .next_unseen = sl_allocate(count, sizeof(size_t))};
    arb_srcptr *used = sl_allocate(count, sizeof(arb_srcptr));
    const bool ordered =
        rank_marks(cells, path, used, place_marks(used, cells, path, prec, monitor));
    sl_free(used);
    cells->count = cells->ranks[sl_mark_fixed(path, SL_MARK_ARC)];
    sl_cells_forget(cells);
    return ordered;
}

void sl_cells_forget(sl_cells *cells)
{
    for (size_t i = 0; i < cells->mark_count; i++)
        cells->next_unseen[i] = i;
}

void sl_cells_clear(sl_cells *cells)
{
    _arb_vec_clear(cells->angles, (slong)cells->mark_count);
    sl_free(cells->views);
    sl_free(cells->ranks);
    sl_free(cells->marks);
    sl_free(cells->next_unseen);
}

/* Halves the chain of links as it follows it, which makes a search O(log n), amortised. */
static size_t find_unseen(sl_cells *cells, size_t cell)
{
    size_t *next = cells->next_unseen;
    for (; next[cell] != cell; cell = next[cell])
        next[cell] = next[next[cell]];
    return cell;
}

bool sl_cells_take_run(size_t *first, size_t *end, sl_cells *cells, size_t from, size_t to)
{
    const size_t stop = to < cells->count ? to : cells->count;
    *first = find_unseen(cells, from);
    for (*end = *first; *end < stop && cells->next_unseen[*end] == *end; ++*end)
        cells->next_unseen[*end] = *end + 1;
    return *end > *first;
}
