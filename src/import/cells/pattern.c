#include "src/import/cells/pattern.h"

#include <stdlib.h>

#include "certify/core/memory.h"

bool pattern_find(cell groups[PATTERN_GROUPS], pattern *wanted, const char *text, cell field)
{
    /* The sources are constants, so only a lack of memory can fail here. */
    if (!wanted->is_compiled &&
        regcomp(&wanted->compiled, wanted->source, REG_EXTENDED | REG_ICASE) != 0)
        abort();
    wanted->is_compiled = true;
    char *subject = sl_copy_text(text + field.start, field.length);
    regmatch_t matches[PATTERN_GROUPS];
    /* Without groups the search is much faster, and most searches fail. */
    const bool found =
        regexec(&wanted->compiled, subject, 0, NULL, 0) == 0 &&
        (groups == NULL || regexec(&wanted->compiled, subject, PATTERN_GROUPS, matches, 0) == 0);
    for (size_t i = 0; found && groups != NULL && i < PATTERN_GROUPS; i++)
        groups[i] = matches[i].rm_so < 0 ? (cell){field.start, 0}
                                         : (cell){field.start + (uint32_t)matches[i].rm_so,
                                                  (uint32_t)(matches[i].rm_eo - matches[i].rm_so)};
    sl_free(subject);
    return found;
}
