#include "certify/engine_mpfi/unseen.h"

#include "certify/core/memory.h"

/* Where a closed arc lies from an open one. The first two index `subtree`. */
typedef enum { BEFORE, AFTER, MEETS } position;

static position locate(sl_marks *marks, const sl_mark closed[2], const sl_open_arc *arc)
{
    if (sl_marks_compare(marks, &closed[1], &arc->from) <= 0)
        return BEFORE;
    return sl_marks_compare(marks, &closed[0], &arc->to) >= 0 ? AFTER : MEETS;
}

static position opposite(position side)
{
    return side == BEFORE ? AFTER : BEFORE;
}

/* Lifts the child on that side above its parent, and returns it. The order stays. */
static sl_open_arc *rotate(sl_open_arc *parent, position side)
{
    sl_open_arc *child = parent->subtree[side];
    parent->subtree[side] = child->subtree[opposite(side)];
    child->subtree[opposite(side)] = parent;
    return child;
}

/* Searches a tree that is not empty, and returns its new root: an arc that `closed` meets if there
 * is one, and else a neighbour. The arcs passed on the way gather in two trees, which become the
 * subtrees of that root. */
static sl_open_arc *splay(sl_marks *marks, sl_open_arc *arc, const sl_mark closed[2])
{
    sl_open_arc *passed[2] = {NULL, NULL};
    sl_open_arc **inner_end[2] = {&passed[BEFORE], &passed[AFTER]};
    position side;
    while ((side = locate(marks, closed, arc)) != MEETS && arc->subtree[side] != NULL) {
        if (locate(marks, closed, arc->subtree[side]) == side)
            arc = rotate(arc, side);
        if (arc->subtree[side] == NULL)
            break;
        *inner_end[opposite(side)] = arc;
        inner_end[opposite(side)] = &arc->subtree[side];
        arc = arc->subtree[side];
    }
    *inner_end[BEFORE] = arc->subtree[BEFORE];
    *inner_end[AFTER] = arc->subtree[AFTER];
    arc->subtree[BEFORE] = passed[BEFORE];
    arc->subtree[AFTER] = passed[AFTER];
    return arc;
}

static void insert_after_root(sl_unseen *unseen, sl_mark from, sl_mark to)
{
    sl_open_arc *root = unseen->root, *arc = sl_allocate(1, sizeof *arc);
    *arc = (sl_open_arc){from, to, root, root->next, {NULL, root->subtree[AFTER]}};
    if (arc->next != NULL)
        arc->next->previous = arc;
    root->next = root->subtree[AFTER] = arc;
}

static void remove_root(sl_unseen *unseen)
{
    sl_open_arc *arc = unseen->root;
    unseen->root = arc->subtree[AFTER];
    if (arc->subtree[BEFORE] != NULL) {
        /* This lifts the last of the arcs before, which has nothing after it. */
        unseen->root = splay(unseen->marks, arc->subtree[BEFORE], (sl_mark[]){arc->to, arc->to});
        unseen->root->subtree[AFTER] = arc->subtree[AFTER];
    }
    *(arc->previous != NULL ? &arc->previous->next : &unseen->first) = arc->next;
    if (arc->next != NULL)
        arc->next->previous = arc->previous;
    sl_free(arc);
}

void sl_unseen_init(sl_unseen *unseen, sl_marks *marks)
{
    sl_open_arc *whole = sl_allocate(1, sizeof *whole);
    *whole = (sl_open_arc){.from = marks->first, .to = marks->last};
    *unseen = (sl_unseen){.first = whole, .marks = marks, .root = whole};
}

void sl_unseen_clear(sl_unseen *unseen)
{
    while (unseen->first != NULL) {
        sl_open_arc *arc = unseen->first;
        unseen->first = arc->next;
        sl_free(arc);
    }
}

/* Shrinking an arc where it stands keeps the tree in order. */
bool sl_unseen_take(sl_mark taken[2], sl_unseen *unseen, const sl_mark seen[2])
{
    if (unseen->root == NULL)
        return false;
    sl_open_arc *arc = unseen->root = splay(unseen->marks, unseen->root, seen);
    if (locate(unseen->marks, seen, arc) != MEETS)
        return false;
    const sl_mark end = arc->to;
    const bool keeps_start = sl_marks_compare(unseen->marks, &arc->from, &seen[0]) < 0;
    const bool keeps_end = sl_marks_compare(unseen->marks, &seen[1], &end) < 0;
    taken[0] = keeps_start ? seen[0] : arc->from;
    taken[1] = keeps_end ? seen[1] : end;
    if (keeps_start)
        arc->to = seen[0];
    if (keeps_start && keeps_end)
        insert_after_root(unseen, seen[1], end);
    else if (keeps_end)
        arc->from = seen[1];
    else if (!keeps_start)
        remove_root(unseen);
    return true;
}
