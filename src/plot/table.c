#include "src/plot/table.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "certify/core/memory.h"
#include "certify/reader/lines.h"
#include "src/plot/outline.h"

enum { VERDICT = COLUMNS, KNOWN_FIELDS };

static const char *const field_names[KNOWN_FIELDS] = {
    "arc", "lambda", "theta", "worst_hi", "average_hi", "optimum_lo", "verdict"};

typedef struct {
    size_t place[KNOWN_FIELDS]; /* SIZE_MAX if absent */
    size_t width;
} table_header;

static sl_line_status next_record(sl_lines *lines, sl_error *error)
{
    sl_line_status status;
    do
        status = sl_lines_next(lines, error);
    while (status == SL_LINE_READ && strchr("#", lines->text[strspn(lines->text, " \t")]) != NULL);
    return status;
}

bool looks_like_table(FILE *stream)
{
    sl_lines lines;
    sl_error unused;
    sl_lines_init(&lines, stream);
    const bool table = next_record(&lines, &unused) == SL_LINE_READ &&
                       lines.text[strcspn(lines.text, ",#")] == ',';
    sl_lines_clear(&lines);
    return table;
}

/* Cuts off the next field, without its quotes and outer spaces. NULL after the last. */
static char *next_field(char **cursor)
{
    if (*cursor == NULL)
        return NULL;
    char *field = *cursor + strspn(*cursor, " \t"), *end = field, *p = field;
    for (bool quoted = false; *p != '\0' && (quoted || *p != ','); p++) {
        if (*p == '"')
            quoted = !quoted;
        else
            *end++ = *p;
    }
    *cursor = *p == ',' ? p + 1 : NULL;
    while (end > field && (end[-1] == ' ' || end[-1] == '\t'))
        end--;
    *end = '\0';
    return field;
}

static bool read_header(table_header *header, const sl_lines *lines, sl_error *error)
{
    for (size_t i = 0; i < KNOWN_FIELDS; i++)
        header->place[i] = SIZE_MAX;
    char *cursor = lines->text;
    header->width = 0;
    for (const char *name; (name = next_field(&cursor)) != NULL; header->width++)
        for (size_t i = 0; i < KNOWN_FIELDS; i++)
            if (strcasecmp(name, field_names[i]) == 0)
                header->place[i] = header->width;
    for (size_t i = 0; i < COLUMNS; i++)
        if (header->place[i] == SIZE_MAX)
            return sl_fail(error, lines->number,
                           "this is no certificate, and as a sweep table it lacks the column %s",
                           field_names[i]);
    return true;
}

static bool parse_row(table_row *row, const char *const *fields, long line, sl_error *error)
{
    sl_angle number;
    sl_angle_init(&number);
    bool ok = true;
    for (size_t i = 0; i < COLUMNS && ok; i++) {
        ok = sl_angle_parse(&number, fields[i], error);
        row->value[i] = ok ? angle_value(&number) : NAN;
        const double most = i == COLUMN_LAMBDA ? 1 : DRAWABLE;
        ok = (row->value[i] >= 0 && row->value[i] <= most) ||
             sl_fail(error, line, "%s must be a number from 0 to %g, not '%.40s'", field_names[i],
                     most, fields[i]);
    }
    sl_angle_clear(&number);
    return ok;
}

static bool read_row(sweep_table *table, const table_header *header, const sl_lines *lines,
                     sl_error *error)
{
    const char *fields[KNOWN_FIELDS] = {"", "", "", "", "", "", "proved"};
    char *cursor = lines->text;
    size_t width = 0;
    for (const char *field; (field = next_field(&cursor)) != NULL; width++)
        for (size_t i = 0; i < KNOWN_FIELDS; i++)
            if (header->place[i] == width)
                fields[i] = field;
    if (width != header->width)
        return sl_fail(error, lines->number, "this row has %zu fields, but the header has %zu",
                       width, header->width);
    if (strcasecmp(fields[VERDICT], "proved") != 0) {
        table->failed++;
        return true;
    }
    table->rows = sl_reserve(table->rows, &table->capacity, table->count + 1, sizeof *table->rows);
    return parse_row(&table->rows[table->count++], fields, lines->number, error);
}

static bool varies(const sweep_table *table, table_column column)
{
    for (size_t i = 1; i < table->count; i++)
        if (table->rows[i].value[column] != table->rows[0].value[column])
            return true;
    return false;
}

/* One of the arc and lambda is constant, so their sum orders the rows. */
static int compare_rows(const void *a, const void *b)
{
    const double *p = ((const table_row *)a)->value, *q = ((const table_row *)b)->value;
    const double lead = (p[COLUMN_ARC] - q[COLUMN_ARC]) + (p[COLUMN_LAMBDA] - q[COLUMN_LAMBDA]);
    return (lead > 0) - (lead < 0);
}

static bool arrange(sweep_table *table, sl_error *error)
{
    if (table->count == 0)
        return sl_fail(error, 0, "the table has no proved row");
    table->axis = varies(table, COLUMN_LAMBDA) ? COLUMN_LAMBDA : COLUMN_ARC;
    if (table->axis == COLUMN_LAMBDA && varies(table, COLUMN_ARC))
        return sl_fail(error, 0, "both arc and lambda vary; give each sweep in a file of its own");
    qsort(table->rows, table->count, sizeof *table->rows, compare_rows);
    return true;
}

bool table_read(sweep_table *table, FILE *stream, sl_error *error)
{
    sl_lines lines;
    sl_lines_init(&lines, stream);
    table_header header;
    sl_line_status status = next_record(&lines, error);
    bool ok = status == SL_LINE_READ && read_header(&header, &lines, error);
    while (ok && (status = next_record(&lines, error)) == SL_LINE_READ)
        ok = read_row(table, &header, &lines, error);
    sl_lines_clear(&lines);
    return status == SL_LINE_END_OF_FILE && arrange(table, error);
}

void table_clear(sweep_table *table)
{
    sl_free(table->rows);
}
