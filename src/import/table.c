#include "src/import/table.h"

#include <string.h>
#include <strings.h>

#include "certify/core/memory.h"
#include "src/import/decode.h"
#include "src/import/sheet.h"

/* The first cell seen with each decimal mark. */
typedef struct {
    cell example[MARK_COMMA_OR_THOUSANDS + 1];
} mark_record;

static const char *advice_on(const sheet *s, size_t row, cell field)
{
    const char *p = s->text + field.start;
    if (memmem(p, field.length, "...", 3) || memmem(p, field.length, "\u22EE", 3) ||
        memmem(p, field.length, "\u2026", 3))
        return "; the output was shortened, so print or save all of it";
    if (field.length > 1 &&
        ((p[0] == '(' && is_digit(p[1])) || (is_digit(p[0]) && p[field.length - 1] == '-')))
        return "; write a negative number with a minus sign in front";
    for (size_t i = 0; i < field.length; i++)
        if ((unsigned char)p[i] > 0x7F)
            return "; if the file has a legacy code page, name it with --encoding";
    if (cell_number(NULL, NULL, s->text, field, DECIMAL_POINT) ||
        cell_number(NULL, NULL, s->text, field, DECIMAL_COMMA))
        return "; --decimal says which mark is the decimal one";
    if (row > s->first_row || sheet_is_list(s))
        return "";
    return "; if this row is a title or units, pass over it with --skip";
}

static bool take_number(sl_numbers *numbers, text_buffer *spelling, mark_record *marks,
                        const sheet *s, size_t row, size_t column)
{
    const cell field = rows_cell(&s->rows, row, column);
    decimal_mark mark;
    if (field.length == 0)
        return sl_fail(s->error, sheet_row_line(s, row), "column %zu has no value", column + 1);
    if (!cell_number(spelling, &mark, s->text, field, s->decimal))
        return sl_fail(s->error, sheet_line(s, field.start), "'%.*s' is not a number%s",
                       CELL_WORDS(s, field), advice_on(s, row, field));
    if (marks->example[mark].length == 0)
        marks->example[mark] = field;
    if (sl_numbers_append(numbers, spelling->data, s->error))
        return true;
    s->error->line = sheet_line(s, field.start);
    return false;
}

/* Semicolons between fields are the sign of a locale with decimal commas. */
static bool check_marks(const mark_record *marks, const sheet *s)
{
    const cell point = marks->example[MARK_POINT], comma = marks->example[MARK_COMMA];
    const cell either = marks->example[MARK_COMMA_OR_THOUSANDS];
    if (point.length > 0 && comma.length > 0)
        return sl_fail(s->error, sheet_line(s, comma.start),
                       "'%.*s' has a decimal comma, but '%.*s' has a point; use one of the two, "
                       "or see --decimal",
                       CELL_WORDS(s, comma), CELL_WORDS(s, point));
    if (s->decimal == DECIMAL_DETECT && either.length > 0 && comma.length == 0 &&
        (point.length > 0 || s->separator != SEPARATOR_SEMICOLON))
        return sl_fail(s->error, sheet_line(s, either.start),
                       "the comma in '%.*s' may mark decimals or thousands; say which with "
                       "--decimal comma or --decimal point",
                       CELL_WORDS(s, either));
    return true;
}

static bool take_numbers(sl_numbers *numbers, const sheet *s, size_t first_row, size_t end_row)
{
    text_buffer spelling = {0};
    mark_record marks = {0};
    bool ok = true;
    for (size_t row = first_row; ok && row < end_row; row++)
        for (size_t i = 0; ok && i < s->wanted; i++)
            ok = take_number(numbers, &spelling, &marks, s, row, s->columns[i]);
    sl_free(spelling.data);
    return ok && check_marks(&marks, s);
}

static bool starts_at_origin(const sheet *s)
{
    sl_numbers first = {0};
    mpq_t value;
    mpq_init(value);
    bool is_origin = s->wanted == 2 && take_numbers(&first, s, s->first_row, s->first_row + 1);
    for (size_t i = 0; is_origin && i < 2; i++) {
        sl_numbers_get(value, &first, i);
        is_origin = mpq_sgn(value) == 0;
    }
    mpq_clear(value);
    sl_numbers_clear(&first);
    return is_origin;
}

static void note_titles_of_list(sheet *s, const char *p, const char *list)
{
    for (; p < list; p += strcspn(p, "\n") + 1)
        if (p[strspn(p, " \t")] != '\n' && comment_text(p) == NULL)
            sheet_note_skipped(s, (size_t)(p - s->text), "a title");
}

static bool read_sheet(sheet *s)
{
    const char *start = s->text;
    for (size_t line = 0; line < s->options->skip && *start != '\0'; line++) {
        start += strcspn(start, "\n");
        start += *start == '\n';
    }
    if (strncasecmp(start, "shoreline-certificate", 21) == 0)
        return sl_fail(s->error, 1, "this is a certificate already; use 'shoreline certify'");
    const char *list = s->options->separator == SEPARATOR_DETECT ? find_list(start) : NULL;
    bool is_chosen = false;
    if (list != NULL)
        note_titles_of_list(s, start, list);
    if (!(list != NULL ? sheet_read_list(s, &is_chosen, list) : sheet_read_delimited(s, start)))
        return false;
    if (s->rows.row_count == 0)
        return sl_fail(s->error, 0, "there are no rows of numbers");
    if (is_chosen) {
        s->columns[0] = 0;
        s->columns[1] = 1;
        return true;
    }
    return (!s->options->transpose || sheet_transpose(s, 0)) && sheet_find_columns(s);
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

bool import_table_parse(import_table *table, const char *data, size_t size,
                        const import_options *options, sl_error *error)
{
    text_buffer text = {0};
    char *words = options->columns != NULL ? text_format("%s", options->columns) : NULL;
    sheet s = {.options = options, .error = error, .notes = &table->notes};
    s.wanted = options->content == IMPORT_POINTS ? 2 : 1;
    s.decimal = options->decimal;
    sheet_want_usual_columns(&s);
    bool ok = (words == NULL || want_columns(&s, words)) &&
              import_decode(&text, data, size, options->encoding, error);
    s.text = text.data;
    ok = ok && read_sheet(&s);
    const bool has_origin = ok && starts_at_origin(&s);
    ok = ok && take_numbers(&table->numbers, &s, s.first_row + has_origin, s.rows.row_count);
    if (ok)
        sheet_note(&s, "Rows read: %zu%s.", s.rows.row_count - s.first_row,
                   has_origin ? ", of which the first is the origin" : "");
    rows_clear(&s.rows);
    sl_free(text.data);
    sl_free(words);
    return ok;
}

void import_table_clear(import_table *table)
{
    sl_numbers_clear(&table->numbers);
    sl_free(table->notes.data);
}
