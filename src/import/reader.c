/* The pipeline: decode, cells, table, meaning. */
#include "src/import/reader.h"

#include <string.h>
#include <strings.h>

#include "certify/core/memory.h"
#include "src/import/decode.h"
#include "src/import/stages.h"

/* The numbers of one run of the pipeline. */
typedef struct {
    sl_numbers numbers;
    long first_index;
} reading;

/* What is skipped is not looked at, but for a factor that belongs to the numbers below. */
static bool skip_lines(const char **start, sheet *s)
{
    cell scale = {0, 0};
    for (size_t count = 0; count < s->options->skip && **start != '\0'; count++) {
        const text_line line = read_line(s, *start);
        if (line.role == ROLE_SCALE || line.role == ROLE_NAME || line.role == ROLE_PROMPT)
            scale = line.role == ROLE_SCALE ? line.text : (cell){0, 0};
        *start = next_line(*start);
    }
    if (s->options->skip > 0)
        sheet_note(s, "Lines left out by --skip: %zu.", s->options->skip);
    const char *below = *start + strspn(*start, " \t\n");
    const remark_role role = read_line(s, below).role;
    return scale.length == 0 || role == ROLE_NAME || role == ROLE_PROMPT ||
           sheet_fail(s, scale, "--skip would lose the factor '%.*s'; leave it out",
                      CELL_WORDS(s, scale));
}

static bool read_cells(sheet *s)
{
    const char *start = s->text;
    cell stretch;
    if (!skip_lines(&start, s))
        return false;
    if (strncasecmp(start, "shoreline-certificate", 21) == 0)
        return sl_fail(s->error, 1, "this is a certificate already; use 'shoreline certify'");
    if (!find_variable(&stretch, s, start))
        return false;
    /* The readers stop at a terminator. */
    char *end = s->text + stretch.start + stretch.length;
    const char following = *end;
    *end = '\0';
    start = s->text + stretch.start;
    const bool ok = holds_list(s, start) ? read_list(s, start) : read_delimited(s, start);
    *end = following;
    return ok;
}

static bool run_stages(reading *out, sheet *s)
{
    const bool ok = read_cells(s) && check_for_warnings(s) && unfold_rows(s) && find_table(s) &&
                    select_rows(s) && choose_columns(s) && order_rows(s) &&
                    account_for_columns(s) && apply_remarks(s) && take_numbers(&out->numbers, s) &&
                    check_sizes(s) && check_theta(s);
    if (ok)
        note_remarks(s);
    out->first_index = s->first_index;
    return ok;
}

static bool read_alone(reading *out, const sheet *both, size_t which)
{
    sheet s;
    sheet_init(&s, both->text, both->options, both->notes, both->error);
    s.wanted = 1;
    s.names[0] = both->names[which];
    s.names[1] = NULL;
    s.partner = both->names[1 - which];
    const bool ok = run_stages(out, &s);
    sheet_clear(&s);
    return ok;
}

/* x and y as two variables. */
static bool read_apart(reading *out, const sheet *s)
{
    reading x = {0}, y = {0};
    bool ok = read_alone(&x, s, 0) && read_alone(&y, s, 1);
    if (ok && x.numbers.count != y.numbers.count)
        ok = sl_fail(s->error, 0, "%.40s has %zu values, but %.40s has %zu", s->names[0],
                     x.numbers.count, s->names[1], y.numbers.count);
    if (ok && x.first_index + y.first_index == 1)
        ok = sl_fail(s->error, 0, "the indices of %.40s start at %ld, but those of %.40s at %ld",
                     s->names[0], x.first_index, s->names[1], y.first_index);
    for (size_t i = 0; ok && i < x.numbers.count; i++)
        ok = sl_numbers_append(&out->numbers, sl_numbers_text(&x.numbers, i), s->error) &&
             sl_numbers_append(&out->numbers, sl_numbers_text(&y.numbers, i), s->error);
    sl_numbers_clear(&x.numbers);
    sl_numbers_clear(&y.numbers);
    return ok;
}

/* Splits `words`, a copy of --columns, at its comma. */
static bool want_columns(sheet *s, char *words)
{
    char *comma = strchr(words, ',');
    if (comma != NULL)
        *comma++ = '\0';
    s->names[0] = words;
    s->names[1] = comma != NULL ? comma + strspn(comma, " ") : NULL;
    s->user_chose = true;
    if (*words == '\0' || (comma != NULL && (s->wanted == 1 || *s->names[1] == '\0' ||
                                             strchr(comma, ',') || !strcmp(words, s->names[1]))))
        return sl_fail(s->error, 0, "--columns takes %s",
                       s->wanted == 2 ? "two different columns, such as x,y or 2,3"
                                      : "one column for t values, such as t or 2");
    return true;
}

/* Every path starts at the origin, so a certificate does not list it. */
static void deliver(import_table *table, reading *found, sheet *s)
{
    const bool drops_origin = s->wanted == 2 && starts_at_origin(&found->numbers);
    sheet_note(s, "Rows read: %zu%s.", found->numbers.count / s->wanted,
               drops_origin ? ", of which the first is the origin" : "");
    if (!drops_origin) {
        table->numbers = found->numbers;
        found->numbers = (sl_numbers){0};
    }
    for (size_t i = 2; i < found->numbers.count; i++)
        sl_numbers_append(&table->numbers, sl_numbers_text(&found->numbers, i), s->error);
}

bool import_table_parse(import_table *table, const char *data, size_t size,
                        const import_options *options, sl_error *error)
{
    text_buffer text = {0};
    char *words = options->columns != NULL ? text_format("%s", options->columns) : NULL;
    reading found = {0};
    sheet s;
    sheet_init(&s, NULL, options, &table->notes, error);
    bool ok = (words == NULL || want_columns(&s, words)) &&
              import_decode(&text, data, size, options->encoding, error);
    s.text = text.data;
    ok = ok && (run_stages(&found, &s) || (s.are_apart && read_apart(&found, &s)));
    if (ok)
        deliver(table, &found, &s);
    sl_numbers_clear(&found.numbers);
    sheet_clear(&s);
    sl_free(text.data);
    sl_free(words);
    return ok;
}

void import_table_clear(import_table *table)
{
    sl_numbers_clear(&table->numbers);
    sl_free(table->notes.data);
}
