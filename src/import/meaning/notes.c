/* The report's account of the lines that were not read as data. */
#include <stdlib.h>
#include <string.h>

#include "src/import/stages.h"

/* Notes are for people, and a file could call for millions. */
enum { MOST_QUOTED = 20 };

static const char *const taken_for[] = {[ROLE_EMPTY] = "an empty row",
                                        [ROLE_COMMENT] = "a comment",
                                        [ROLE_PROMPT] = "a command",
                                        [ROLE_NAME] = "a name",
                                        [ROLE_CAPTION] = "a title",
                                        [ROLE_SHAPE] = "a description",
                                        [ROLE_SCALE] = "a factor of every number",
                                        [ROLE_TITLE] = "a title",
                                        [ROLE_UNITS] = "units",
                                        [ROLE_HEADER] = "the header"};

static int compare_places(const void *first, const void *second)
{
    const uint32_t a = ((const remark *)first)->text.start,
                   b = ((const remark *)second)->text.start;
    return (a > b) - (a < b);
}

static void quote(sheet *s, const remark *line)
{
    const long number = sheet_line(s, line->text);
    if (line->role == ROLE_SETTING || line->role == ROLE_OTHER)
        sheet_note(s, "Line %ld has another variable, which was left out: '%.*s%s%.*s'.", number,
                   CELL_WORDS(s, line->name), line->name.length > 0 ? " = " : "",
                   CELL_WORDS(s, line->text));
    else if (line->text.length == 0)
        sheet_note(s, "Line %ld, among the rows, is empty.", number);
    else
        sheet_note(s, "Line %ld was taken for %s: '%.*s'.", number, taken_for[line->role],
                   CELL_WORDS(s, line->text));
}

/* A blank line may be a missing value only among the rows; a row of separators also beside them. */
static bool is_worth_quoting(const sheet *s, const remark *line, cell rows)
{
    if (line->role != ROLE_EMPTY)
        return line->role != ROLE_COLUMNS;
    if (line->text.length > 0)
        return line->text.length > 1 || s->text[line->text.start] != ';' ||
               s->separator != SEPARATOR_SPACE;
    return line->text.start > rows.start && line->text.start < rows.start + rows.length &&
           !s->is_sideways;
}

void note_remarks(sheet *s)
{
    const cell rows = sheet_extent(s);
    size_t count = 0;
    if (s->remark_count > 0)
        qsort(s->remarks, s->remark_count, sizeof *s->remarks, compare_places);
    for (size_t i = 0; i < s->remark_count; i++)
        if (is_worth_quoting(s, &s->remarks[i], rows) && count++ < MOST_QUOTED)
            quote(s, &s->remarks[i]);
    if (count > MOST_QUOTED)
        sheet_note(s, "Further lines and variables that were not read as data: %zu.",
                   count - MOST_QUOTED);
    const cell name = s->variable;
    if (sheet_is_list(s) && name.length > 0 && cell_names(s->text, name, s->names[0]) != FIT_EXACT)
        sheet_note(s, "The list named '%.*s' was read.", CELL_WORDS(s, name));
    for (size_t i = 0, quoted = 0; !sheet_is_list(s) && i < s->rows.cell_count; i++)
        if (memchr(s->text + s->rows.cells[i].start, '\n', s->rows.cells[i].length) &&
            quoted++ < MOST_QUOTED)
            sheet_note(s, "Line %ld was taken for the start of a quote of several lines: '%.*s'.",
                       sheet_line(s, s->rows.cells[i]), CELL_WORDS(s, s->rows.cells[i]));
}
