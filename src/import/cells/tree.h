/* The brackets of a pasted list or of JSON. A JSON library would round the numbers to doubles. */
#ifndef IMPORT_CELLS_TREE_H
#define IMPORT_CELLS_TREE_H

#include "src/import/sheet.h"

typedef enum {
    NODE_ATOM,
    NODE_GROUP,
    NODE_KEY,       /* names the next node: "x": or x = or x -> */
    NODE_SEMICOLON, /* between two atoms */
    NODE_NEWLINE    /* between two atoms, with no comma */
} node_kind;

/* Nodes are in the order of the text: a group's children follow it. */
typedef struct {
    cell text;
    unsigned next : 28; /* the index past this node and all within it */
    unsigned kind : 4;
} node;

/* All zeros is empty. Node 0 is a group around everything. Release `nodes` with sl_free. */
typedef struct {
    node *nodes;
    size_t count, capacity;
} tree;

/* The lines above the list become remarks. */
bool tree_parse(tree *list, sheet *s, const char *start);

#endif
