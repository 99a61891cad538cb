#include "certify/engine_mpfi/unseen.h"

#include <search.h>

#include "certify/core/memory.h"

/* Arcs that overlap count as equal, so a search for any arc finds one that it meets. */
static int compare_arcs(const void *first, const void *second)
{
    const sl_open_arc *a = first, *b = second;
    if (a == b)
        return 0;
    if (sl_marks_compare(a->marks, &a->to, &b->from) <= 0)
        return -1;
    return sl_marks_compare(a->marks, &a->from, &b->to) >= 0;
}

static void insert_after(sl_unseen *unseen, sl_open_arc *previous, sl_mark from, sl_mark to)
{
    sl_open_arc **link = previous != NULL ? &previous->next : &unseen->first;
    sl_open_arc *arc = sl_allocate(1, sizeof *arc);
    *arc = (sl_open_arc){from, to, previous, *link, unseen->marks};
    if (arc->next != NULL)
        arc->next->previous = arc;
    *link = arc;
    if (tsearch(arc, &unseen->tree, compare_arcs) == NULL)
        unseen->out_of_memory = true;
}

static void remove_arc(sl_unseen *unseen, sl_open_arc *arc)
{
    tdelete(arc, &unseen->tree, compare_arcs);
    *(arc->previous != NULL ? &arc->previous->next : &unseen->first) = arc->next;
    if (arc->next != NULL)
        arc->next->previous = arc->previous;
    sl_free(arc);
}

void sl_unseen_init(sl_unseen *unseen, sl_marks *marks)
{
    *unseen = (sl_unseen){.marks = marks};
    insert_after(unseen, NULL, marks->first, marks->last);
}

void sl_unseen_clear(sl_unseen *unseen)
{
    while (unseen->first != NULL)
        remove_arc(unseen, unseen->first);
}

/* Shrinking an arc where it stands keeps the tree in order. */
bool sl_unseen_take(sl_mark taken[2], sl_unseen *unseen, const sl_mark seen[2])
{
    const sl_open_arc probe = {.from = seen[0], .to = seen[1], .marks = unseen->marks};
    sl_open_arc *const *node = tfind(&probe, &unseen->tree, compare_arcs);
    if (node == NULL)
        return false;
    sl_open_arc *arc = *node;
    const sl_mark end = arc->to;
    const bool keeps_start = sl_marks_compare(unseen->marks, &arc->from, &seen[0]) < 0;
    const bool keeps_end = sl_marks_compare(unseen->marks, &seen[1], &end) < 0;
    taken[0] = keeps_start ? seen[0] : arc->from;
    taken[1] = keeps_end ? seen[1] : end;
    if (keeps_start)
        arc->to = seen[0];
    if (keeps_start && keeps_end)
        insert_after(unseen, arc, seen[1], end);
    else if (keeps_end)
        arc->from = seen[1];
    else if (!keeps_start)
        remove_arc(unseen, arc);
    return true;
}
