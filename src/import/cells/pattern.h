/* POSIX extended regular expressions, in any case, for the lines that are not data. */
#ifndef IMPORT_CELLS_PATTERN_H
#define IMPORT_CELLS_PATTERN_H

#include <regex.h>

#include "src/import/cells/cell.h"

enum { PATTERN_GROUPS = 10 };

/* Static, with `source` set. It is compiled when first used, and never released. */
typedef struct {
    const char *source;
    bool is_compiled;
    regex_t compiled;
} pattern;

/* Searches the cell. `groups` may be NULL; a group that took no part is empty. */
bool pattern_find(cell groups[PATTERN_GROUPS], pattern *wanted, const char *text, cell field);

#endif
