/* The parts of a statement that the kernel passes over: its name, place, prose and steps. */
#ifndef CLAIMS_LABELS_H
#define CLAIMS_LABELS_H

#include "src/claims/file.h"

enum { NAME_SLOTS = 3 * SL_MAX_STATEMENTS + 11 };

/* A hash table of items by name: 0, or an item's index plus 1. */
typedef struct {
    uint16_t slots[NAME_SLOTS];
} name_table;

/* The tables start as all zeros. */
typedef struct {
    sl_claim_file *file;
    name_table lets, claims;
    sl_token token; /* the next to be taken */
    sl_syntax_fault fault;
} label_reader;

/* Both fill in the file's last item. The first starts at the statement's first word, and the second
 * at the end of its assertion. */
bool read_labels(label_reader *reader);
bool read_steps(label_reader *reader);

/* The tokens from `start` up to `end`, on one line. Release it with sl_free. */
char *text_between(const char *start, const char *end);

#endif
