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

/* One word right above a single column, with no index to show that t_1 is there. */
static bool may_be_first_value(const sheet *s, const remark *line)
{
    const char *end = s->text + line->text.start + line->text.length;
    return line->role == ROLE_TITLE && s->width == 1 && s->heads == NULL && !s->is_sideways &&
           !cell_has(s->text, line->text, " ") && !cell_holds_value(s->text, line->text) &&
           end + strspn(end, " \t\n\"") == s->text + sheet_cell(s, 0, 0).start;
}

static void quote(sheet *s, const remark *line)
{
    const long number = sheet_line(s, line->text);
    if (line->role == ROLE_SETTING || line->role == ROLE_OTHER)
        sheet_note(s, "Line %ld has another variable, which was left out: '%.*s%s%.*s'.", number,
                   REMARK_WORDS(s, line));
    else if (line->text.length == 0)
        sheet_note(s, "Line %ld, among the rows, is empty.", number);
    else
        sheet_note(s, "Line %ld was taken for %s: '%.*s'.%s", number, taken_for[line->role],
                   CELL_WORDS(s, line->text),
                   may_be_first_value(s, line)
                       ? " If it stands for a value, the path lacks its first one."
                       : "");
}

/* A blank line or a rule may be a missing value only among the rows; a row of separators also
 * beside them, but for the ";" that ends AMPL's display. */
static bool is_worth_quoting(const sheet *s, const remark *line, cell rows)
{
    if (line->role != ROLE_EMPTY)
        return line->role != ROLE_COLUMNS;
    if (line->text.length > 0 && cell_consists_of(s->text, line->text, SEPARATOR_MARKS))
        return s->separator != SEPARATOR_SPACE || !cell_is_among(s->text, line->text, "; ");
    return lies_within(line->text, rows) && !s->is_sideways;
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
    for (size_t i = 0, quoted = 0; !sheet_is_list(s) && i < s->rows.cell_count; i++)
        if (memchr(s->text + s->rows.cells[i].start, '\n', s->rows.cells[i].length) &&
            quoted++ < MOST_QUOTED)
            sheet_note(s, "Line %ld was taken for the start of a quote of several lines: '%.*s'.",
                       sheet_line(s, s->rows.cells[i]), CELL_WORDS(s, s->rows.cells[i]));
}
