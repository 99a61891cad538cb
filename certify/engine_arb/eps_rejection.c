#include "certify/engine_arb/eps_rejection.h"

#include <stdlib.h>

#include "certify/core/memory.h"
#include "certify/engine_arb/gap.h"

typedef struct {
    arb_t from, to;
    arf_t earliest; /* a lower bound of `from`, to sort by */
} seen_arc;

typedef struct {
    seen_arc *items;
    size_t count, capacity;
} seen_arcs;

static void find_short_values(sl_findings *findings, sl_eps_shape *shape)
{
    arb_t shortfall, worst;
    arb_init(shortfall);
    arb_init(worst);
    for (size_t j = 1; j <= shape->path->count; j++) {
        sl_eps_shape_t(shortfall, shape, j);
        arb_sub(shortfall, shape->threshold, shortfall, shape->prec);
        if (arb_is_nonpositive(shortfall))
            continue;
        if (arb_is_positive(shortfall) && findings->short_count++ == 0) {
            findings->first_short = j;
            sl_enclosure_set_ball(&findings->shortfall, shortfall);
        }
        if (findings->short_count == 0)
            break; /* this may be the first short value, or not */
        arb_max(worst, worst, shortfall, shape->prec);
    }
    if (findings->short_count > 0)
        sl_enclosure_set_ball(&findings->worst_shortfall, worst);
    arb_clear(shortfall);
    arb_clear(worst);
}

/* Merges the arc into the last one if they certainly meet, which keeps the list short. */
static void add_arc(seen_arcs *arcs, const arb_t from, const arb_t to, slong prec)
{
    seen_arc *last = arcs->count > 0 ? &arcs->items[arcs->count - 1] : NULL;
    if (last != NULL && arb_le(from, last->to) && arb_le(last->from, to)) {
        arb_min(last->from, last->from, from, prec);
        arb_max(last->to, last->to, to, prec);
        return;
    }
    arcs->items = sl_reserve(arcs->items, &arcs->capacity, arcs->count + 1, sizeof *arcs->items);
    last = &arcs->items[arcs->count++];
    arb_init(last->from);
    arb_init(last->to);
    arf_init(last->earliest);
    arb_set(last->from, from);
    arb_set(last->to, to);
}

static void list_vertex_arcs(seen_arcs *arcs, sl_eps_shape *shape, const sl_monitor *monitor)
{
    const slong prec = shape->prec;
    arb_ptr balls = _arb_vec_init(4);
    arb_ptr t = balls, phi = balls + 1, from = balls + 2, to = balls + 3;
    for (size_t j = 0; j <= shape->path->count; j++) {
        sl_monitor_step(monitor, "looking for unseen arcs", j, shape->path->count);
        sl_eps_shape_t(t, shape, j);
        sl_eps_shape_phi(phi, shape, j);
        sl_eps_far_end(from, phi, t, prec);
        arb_max(to, from, phi, prec);
        arb_min(from, from, phi, prec);
        add_arc(arcs, from, to, prec);
    }
    _arb_vec_clear(balls, 4);
}

/* Arcs lie within (-pi, 3*pi). What lies outside [0, 2*pi] counts a full turn away. */
static void add_turned_copies(seen_arcs *arcs, const sl_eps_shape *shape)
{
    const slong prec = shape->prec;
    arb_t from, to;
    arb_init(from);
    arb_init(to);
    for (size_t i = 0, count = arcs->count; i < count; i++) {
        if (!arb_is_nonnegative(arcs->items[i].from)) {
            arb_add(from, arcs->items[i].from, shape->full_turn, prec);
            arb_add(to, arcs->items[i].to, shape->full_turn, prec);
            add_arc(arcs, from, to, prec);
        }
        if (!arb_le(arcs->items[i].to, shape->full_turn)) {
            arb_sub(from, arcs->items[i].from, shape->full_turn, prec);
            arb_sub(to, arcs->items[i].to, shape->full_turn, prec);
            add_arc(arcs, from, to, prec);
        }
    }
    arb_clear(from);
    arb_clear(to);
}

static int by_earliest(const void *a, const void *b)
{
    return arf_cmp(((const seen_arc *)a)->earliest, ((const seen_arc *)b)->earliest);
}

/* Lists the gaps that are certain at this precision. */
static void sweep_for_gaps(sl_findings *findings, seen_arcs *arcs, const sl_eps_shape *shape)
{
    const slong prec = shape->prec;
    for (size_t i = 0; i < arcs->count; i++)
        arb_get_lbound_arf(arcs->items[i].earliest, arcs->items[i].from, ARF_PREC_EXACT);
    if (arcs->count > 1)
        qsort(arcs->items, arcs->count, sizeof *arcs->items, by_earliest);

    arb_ptr balls = _arb_vec_init(3);
    arb_ptr seen_up_to = balls, next = balls + 1, total = balls + 2;
    for (size_t i = 0; i <= arcs->count; i++) {
        arb_min(next, shape->arc, i < arcs->count ? arcs->items[i].from : shape->arc, prec);
        if (arb_lt(seen_up_to, next))
            sl_arb_record_gap(findings, total, seen_up_to, next, prec);
        if (i < arcs->count)
            arb_max(seen_up_to, seen_up_to, arcs->items[i].to, prec);
    }
    sl_enclosure_set_ball(&findings->unseen, total);
    _arb_vec_clear(balls, 3);
}

static void find_gaps(sl_findings *findings, sl_eps_shape *shape, const sl_monitor *monitor)
{
    seen_arcs arcs = {0};
    list_vertex_arcs(&arcs, shape, monitor);
    add_turned_copies(&arcs, shape);
    sweep_for_gaps(findings, &arcs, shape);
    for (size_t i = 0; i < arcs.count; i++) {
        arb_clear(arcs.items[i].from);
        arb_clear(arcs.items[i].to);
        arf_clear(arcs.items[i].earliest);
    }
    sl_free(arcs.items);
}

void sl_eps_try_to_reject(sl_findings *findings, sl_eps_shape *shape, const sl_monitor *monitor)
{
    find_short_values(findings, shape);
    if (findings->short_count > 0 || shape->path->count == 0)
        find_gaps(findings, shape, monitor);
    if (findings->short_count > 0 || findings->gap_count > 0) {
        findings->feasible = SL_REFUTED;
        findings->fault = findings->short_count > 0 ? SL_FAULT_THRESHOLD : SL_FAULT_UNSEEN;
    }
}
