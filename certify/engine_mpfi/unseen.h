/* The part of [0, c] that a polyline has not yet seen: disjoint open arcs, in a list and in a splay
 * tree (Sleator and Tarjan, 1985). The C library's tsearch is not balanced on every system. */
#ifndef SL_ENGINE_MPFI_UNSEEN_H
#define SL_ENGINE_MPFI_UNSEEN_H

#include "certify/engine_mpfi/marks.h"

typedef struct sl_open_arc {
    sl_mark from, to;
    struct sl_open_arc *previous, *next; /* in order of angle */
    struct sl_open_arc *subtree[2];      /* arcs before it, and arcs after it */
} sl_open_arc;

typedef struct {
    sl_open_arc *first; /* NULL when all is seen */
    /* private */
    sl_marks *marks;
    sl_open_arc *root;
} sl_unseen;

/* Starts with (0, c). */
void sl_unseen_init(sl_unseen *unseen, sl_marks *marks);
void sl_unseen_clear(sl_unseen *unseen);

/* If the closed arc [seen[0], seen[1]] meets an unseen arc, removes their common part from that
 * one, puts its ends in `taken`, and returns true. Any n calls take O(n log n) comparisons. */
bool sl_unseen_take(sl_mark taken[2], sl_unseen *unseen, const sl_mark seen[2]);

#endif
