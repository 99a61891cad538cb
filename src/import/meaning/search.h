/* Looking for a statement in a remark. */
#ifndef IMPORT_MEANING_SEARCH_H
#define IMPORT_MEANING_SEARCH_H

#include "src/import/cells/pattern.h"
#include "src/import/sheet.h"

/* All zeros is empty. Release `text.data` with sl_free. */
typedef struct {
    text_buffer text;            /* the remark's words, after any name that stands elsewhere */
    cell groups[PATTERN_GROUPS]; /* cells of `text` */
} search;

bool says(search *found, const sheet *s, const remark *line, pattern *form);

#endif
