#include "src/import/meaning/search.h"

bool says(search *found, const sheet *s, const remark *line, pattern *form)
{
    found->text.size = 0;
    if (line->name.length > 0) {
        text_append(&found->text, s->text + line->name.start, line->name.length);
        text_append(&found->text, " = ", 3);
    }
    text_append(&found->text, s->text + line->text.start, line->text.length);
    return line->role != ROLE_EMPTY && pattern_find(found->groups, form, found->text.data,
                                                    (cell){0, (uint32_t)found->text.size});
}
