/* From the chosen cells to exact numbers. */
#include <string.h>

#include "certify/core/memory.h"
#include "src/import/stages.h"

typedef struct {
    const sheet *s;
    text_buffer spelling;
    cell example[MARK_COMMA_OR_THOUSANDS + 1]; /* the first cell seen with each decimal mark */
    mpq_t scale, value;
} converter;

static const char *advice_on(const sheet *s, cell field)
{
    const char *p = s->text + field.start;
    if (field.length > 1 && ((p[0] == '(' && is_digit(p[1]) && p[field.length - 1] == ')') ||
                             (is_digit(p[0]) && p[field.length - 1] == '-')))
        return "; write a negative number with a minus sign in front";
    for (size_t i = 0; i < field.length; i++)
        if ((unsigned char)p[i] > 0x7F)
            return "; if the file has a legacy code page, name it with --encoding";
    if (cell_number(NULL, NULL, s->text, field, DECIMAL_POINT) ||
        cell_number(NULL, NULL, s->text, field, DECIMAL_COMMA))
        return "; --decimal says which mark is the decimal one";
    return "";
}

static bool spell(converter *in, cell field)
{
    const sheet *s = in->s;
    decimal_mark mark;
    if (!cell_number(&in->spelling, &mark, s->text, field, s->options->decimal))
        return sheet_refuse(s, field, "'%.*s' is not a number%s", CELL_WORDS(s, field),
                            advice_on(s, field));
    if (in->example[mark].length == 0)
        in->example[mark] = field;
    return true;
}

static bool blame(const sheet *s, cell field)
{
    s->error->line = sheet_line(s, field);
    return false;
}

static bool append_scaled(sl_numbers *numbers, converter *in)
{
    if (!sl_rational_parse(in->value, in->spelling.data, in->s->error))
        return false;
    mpq_mul(in->value, in->value, in->scale);
    char *text = sl_rational_text(in->value);
    const bool ok = sl_numbers_append(numbers, text, in->s->error);
    sl_free(text);
    return ok;
}

static bool take_number(sl_numbers *numbers, converter *in, size_t row, size_t column)
{
    const sheet *s = in->s;
    const cell field = sheet_cell(s, row, column);
    if (field.length == 0)
        return sheet_fail(s, field, "column %zu has no value: the cell is empty", column + 1);
    return spell(in, field) &&
           ((s->scale.length > 0 ? append_scaled(numbers, in)
                                 : sl_numbers_append(numbers, in->spelling.data, s->error)) ||
            blame(s, field));
}

/* Semicolons between fields are the sign of a locale with decimal commas. */
static bool check_marks(const converter *in)
{
    const sheet *s = in->s;
    const cell point = in->example[MARK_POINT], comma = in->example[MARK_COMMA];
    const cell either = in->example[MARK_COMMA_OR_THOUSANDS];
    if (point.length > 0 && comma.length > 0)
        return sheet_refuse(s, comma, "'%.*s' has a decimal comma, but '%.*s' has a point",
                            CELL_WORDS(s, comma), CELL_WORDS(s, point));
    if (s->options->decimal == DECIMAL_DETECT && either.length > 0 && comma.length == 0 &&
        (point.length > 0 || s->separator != SEPARATOR_SEMICOLON))
        return sheet_fail(s, either,
                          "the comma in '%.*s' may mark decimals or thousands; say which with "
                          "--decimal comma or --decimal point",
                          CELL_WORDS(s, either));
    return true;
}

bool starts_at_origin(const sl_numbers *points)
{
    mpq_t x, y;
    mpq_inits(x, y, NULL);
    sl_numbers_get(x, points, 0);
    sl_numbers_get(y, points, 1);
    const bool is_origin = mpq_sgn(x) == 0 && mpq_sgn(y) == 0;
    mpq_clears(x, y, NULL);
    return is_origin;
}

bool take_numbers(sl_numbers *numbers, sheet *s)
{
    converter in = {.s = s};
    mpq_inits(in.scale, in.value, NULL);
    bool ok = s->scale.length == 0 ||
              (spell(&in, s->scale) &&
               (sl_rational_parse(in.scale, in.spelling.data, s->error) || blame(s, s->scale)));
    for (size_t row = 0; ok && row < s->rows.row_count; row++)
        for (size_t i = 0; ok && i < s->wanted; i++)
            ok = take_number(numbers, &in, row, s->columns[i]);
    ok = ok && check_marks(&in);
    s->has_origin = ok && s->wanted == 2 && starts_at_origin(numbers);
    mpq_clears(in.scale, in.value, NULL);
    sl_free(in.spelling.data);
    return ok;
}
