#include "src/plot/table.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "certify/core/memory.h"
#include "src/import/decode.h"
#include "src/import/stages.h"
#include "src/plot/outline.h"
#include "src/report/path.h"

enum { VERDICT = COLUMNS, EXACT_ARC, KNOWN_FIELDS, SNIFFED_BYTES = 1 << 16 };

static const char *const field_names[KNOWN_FIELDS] = {
    "arc", "lambda", "theta", "worst_hi", "average_hi", "optimum_lo", "verdict", "arc_exact"};

typedef struct {
    sheet *s;
    size_t row, width;
    size_t place[KNOWN_FIELDS]; /* NOWHERE if absent */
} table_header;

/* Drops the zeros, so that the ASCII in UTF-16 can be seen. */
static char *read_start(FILE *stream)
{
    char *start = sl_allocate(SNIFFED_BYTES + 1, 1), *end = start;
    for (int c, count = 0; count < SNIFFED_BYTES && (c = getc(stream)) != EOF; count++)
        if (c != '\0' && c < 0x80)
            *end++ = (char)c;
    return start;
}

bool looks_like_table(FILE *stream)
{
    char *start = read_start(stream);
    const char *line = start + strspn(start, " \t\r\n");
    while (*line == '#') {
        line += strcspn(line, "\r\n");
        line += strspn(line, " \t\r\n");
    }
    const bool is_table =
        strncmp(line, "shoreline-", strlen("shoreline-")) != 0 &&
        (is_one_of(line[strcspn(line, ",;\t#\r\n")], ",;\t") || strstr(line, "average_hi") != NULL);
    sl_free(start);
    return is_table;
}

static size_t place_fields(table_header *header, size_t row)
{
    const sheet *s = header->s;
    size_t found = 0;
    header->row = row;
    header->width = rows_width(&s->rows, row);
    for (size_t i = 0; i < KNOWN_FIELDS; i++) {
        header->place[i] = NOWHERE;
        for (size_t column = 0; column < header->width; column++)
            if (cell_names(s->text, sheet_cell(s, row, column), field_names[i]) == FIT_EXACT) {
                header->place[i] = column;
                found++;
            }
    }
    return found;
}

/* Only titles may stand above it, and those have at most one number. */
static bool find_header(table_header *header)
{
    const sheet *s = header->s;
    size_t row = 0;
    while (row < s->rows.row_count && place_fields(header, row) < 2 &&
           sheet_count(s, row, CELL_NUMBER) < 2)
        row++;
    if (s->rows.row_count == 0)
        return sl_fail(s->error, 0, "the table has no proved row");
    size_t known = 0;
    for (size_t i = 0; i < KNOWN_FIELDS; i++) {
        known += header->place[i] != NOWHERE;
        if (i < COLUMNS && header->place[i] == NOWHERE)
            return sheet_fail(s, sheet_cell(s, header->row, 0),
                              "this is no certificate, and as a sweep table it lacks the column %s",
                              field_names[i]);
    }
    return place_fields(header, row) == known ||
           sheet_fail(s, sheet_cell(s, row, 0), "the header names a column twice");
}

static bool parse_row(table_row *out, const table_header *header, size_t row)
{
    const sheet *s = header->s;
    sl_angle number;
    sl_angle_init(&number);
    bool ok = true;
    for (size_t i = 0; i < COLUMNS && ok; i++) {
        const cell field = sheet_cell(s, row, header->place[i]);
        out->value[i] = cell_angle(&number, s->text, field) ? angle_value(&number) : NAN;
        const double most = i == COLUMN_LAMBDA ? 1 : DRAWABLE;
        ok = (out->value[i] >= 0 && out->value[i] <= most) ||
             sheet_fail(s, field, "%s must be a number from 0 to %g, not '%.*s'", field_names[i],
                        most, CELL_WORDS(s, field));
    }
    const bool is_exact =
        cell_angle(&number, s->text, sheet_cell(s, row, header->place[EXACT_ARC]));
    out->agents = is_exact ? agents_of_arc(&number) : 0;
    sl_angle_clear(&number);
    return ok;
}

/* Two stray quotes make one cell of all that lies between them. */
static bool may_hide_rows(const char *text, cell field, size_t width)
{
    return cell_count_of(text, field, ",;\t|") + 1 >= width && cell_has(text, field, "\n");
}

static bool read_row(sweep_table *table, const table_header *header, size_t row)
{
    const sheet *s = header->s;
    const size_t width = rows_width(&s->rows, row);
    if (width < header->width || rows_filled_width(&s->rows, row) > header->width)
        return sheet_fail(s, sheet_cell(s, row, 0),
                          "this row has %zu fields, but the header has %zu", width, header->width);
    for (size_t column = 0; column < width; column++)
        if (may_hide_rows(s->text, sheet_cell(s, row, column), header->width))
            return sheet_fail(s, sheet_cell(s, row, column), "a quote is not closed in this row");
    if (header->place[VERDICT] != NOWHERE &&
        !cell_is_among(s->text, sheet_cell(s, row, header->place[VERDICT]), "proved ")) {
        table->failed++;
        return true;
    }
    table->rows = sl_reserve(table->rows, &table->capacity, table->count + 1, sizeof *table->rows);
    return parse_row(&table->rows[table->count++], header, row);
}

/* A comment, or a row that its owner has put a # before. "#ERR,0.5,0.6,0.7" is neither. */
static bool is_meant_as_comment(const sheet *s, cell line)
{
    const char *p = s->text + line.start;
    size_t numbers = 0;
    for (size_t i = 0; i < line.length; i++)
        numbers += is_one_of(p[i], ",;\t") && starts_number(p + i + 1);
    return *p == '#' && (starts_number(p + strspn(p, "# ")) || numbers < COLUMNS / 2);
}

/* Below the header, a line that is no row may be one that was damaged. */
static bool check_remarks(sweep_table *table, const table_header *header)
{
    const sheet *s = header->s;
    const uint32_t first = sheet_cell(s, header->row, 0).start;
    const uint32_t last = sheet_cell(s, s->rows.row_count - 1, 0).start;
    for (size_t i = 0; i < s->remark_count; i++) {
        const cell line = s->remarks[i].text;
        if (line.start < first || line.length == 0 || is_meant_as_comment(s, line))
            continue;
        if (s->remarks[i].role != ROLE_EMPTY)
            return sheet_fail(s, line, "'%.*s' is not a row of the table", CELL_WORDS(s, line));
        table->failed += line.start < last;
    }
    return true;
}

static bool read_rows(sweep_table *table, sheet *s)
{
    table_header header = {.s = s};
    s->names[0] = field_names[COLUMN_WORST];
    s->names[1] = field_names[COLUMN_AVERAGE];
    bool ok = read_delimited(s, s->text) && find_header(&header) && check_remarks(table, &header);
    for (size_t row = header.row + 1; ok && row < s->rows.row_count; row++)
        ok = read_row(table, &header, row);
    return ok;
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
    text_buffer bytes = {0}, text = {0};
    const import_options detect = {0};
    bool ok = import_read_stream(&bytes, stream, NULL, error) &&
              import_decode(&text, bytes.data, bytes.size, NULL, error);
    sheet s;
    sheet_init(&s, text.data, &detect, NULL, error);
    ok = ok && read_rows(table, &s) && arrange(table, error);
    sheet_clear(&s);
    sl_free(text.data);
    sl_free(bytes.data);
    return ok;
}

void table_clear(sweep_table *table)
{
    sl_free(table->rows);
}
