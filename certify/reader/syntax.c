#include "certify/reader/syntax.h"

#include <string.h>

#include "certify/core/limits.h"
#include "certify/core/memory.h"

static const char blanks[] = " \t";

const char *sl_kind_name(sl_kind kind)
{
    static const char *const names[] = {"eps", "polyline", "optimum"};
    return names[kind];
}

/* Ends the first word of `text`, and returns the start of the next. */
static char *split_word(char *text)
{
    char *end = text + strcspn(text, blanks);
    char *rest = end + strspn(end, blanks);
    *end = '\0';
    return rest;
}

/* Lowers the case by hand, because tolower follows the locale. */
static char *normalise(char *text)
{
    char *end = text;
    for (; *end != '\0' && *end != '#'; end++)
        if (*end >= 'A' && *end <= 'Z')
            *end = (char)(*end - 'A' + 'a');
    while (end > text && (end[-1] == ' ' || end[-1] == '\t'))
        end--;
    *end = '\0';
    return text + strspn(text, blanks);
}

static sl_line_status next_statement(sl_statement *statement, sl_lines *lines, sl_error *error)
{
    sl_line_status status;
    while ((status = sl_lines_next(lines, error)) == SL_LINE_READ) {
        char *text = normalise(lines->text);
        if (*text != '\0') {
            *statement = (sl_statement){text, split_word(text), lines->number};
            break;
        }
    }
    return status;
}

bool sl_read_statement(sl_statement *statement, sl_lines *lines, const char *expected,
                       sl_error *error)
{
    const sl_line_status status = next_statement(statement, lines, error);
    if (status == SL_LINE_END_OF_FILE)
        return sl_fail(error, lines->number, "the file is truncated: it ends before %s", expected);
    return status == SL_LINE_READ;
}

bool sl_statement_is(const sl_statement *statement, const char *keyword)
{
    return strcmp(statement->keyword, keyword) == 0;
}

static bool blame(const sl_statement *statement, sl_error *error)
{
    error->line = statement->line;
    return false;
}

static bool read_version(sl_lines *lines, sl_error *error)
{
    sl_statement first;
    const sl_line_status status = next_statement(&first, lines, error);
    if (status == SL_LINE_END_OF_FILE)
        return sl_fail(error, 1, "the file is empty; expected 'shoreline-certificate 1'");
    if (status != SL_LINE_READ)
        return false;
    if (!sl_statement_is(&first, "shoreline-certificate"))
        return sl_fail(error, first.line,
                       "not a certificate: expected 'shoreline-certificate 1', found '%.40s' "
                       "(`shoreline import` reads tables, and `shoreline audit` claim files)",
                       first.keyword);
    size_t version;
    if (!sl_statement_count(&version, &first, 1000000, error))
        return false;
    if (version > SL_FORMAT_VERSION)
        return sl_fail(error, first.line,
                       "format version %zu is newer than this program, which reads version %d",
                       version, SL_FORMAT_VERSION);
    return version > 0 || sl_fail(error, first.line, "there is no format version 0");
}

bool sl_read_header(sl_kind *kind, sl_lines *lines, sl_error *error)
{
    sl_statement second;
    if (!read_version(lines, error) || !sl_read_statement(&second, lines, "'kind'", error))
        return false;
    if (!sl_statement_is(&second, "kind"))
        return sl_fail(error, second.line, "expected 'kind', found '%.40s'", second.keyword);
    for (*kind = SL_KIND_EPS; *kind <= SL_KIND_OPTIMUM; ++*kind)
        if (strcmp(second.rest, sl_kind_name(*kind)) == 0)
            return true;
    return sl_fail(error, second.line, "unknown kind '%.40s'; expected eps, polyline or optimum",
                   second.rest);
}

bool sl_statement_once(bool *seen, const sl_statement *statement, sl_error *error)
{
    if (*seen)
        return sl_fail(error, statement->line, "'%.40s' is given twice", statement->keyword);
    *seen = true;
    return true;
}

bool sl_statement_angle(sl_angle *angle, const sl_statement *statement, sl_error *error)
{
    return sl_angle_parse(angle, statement->rest, error) || blame(statement, error);
}

bool sl_statement_arc(sl_angle *arc, const sl_statement *statement, sl_error *error)
{
    return sl_statement_angle(arc, statement, error) &&
           (sl_arc_check(arc, error) || blame(statement, error));
}

bool sl_statement_rational(mpq_t value, const sl_statement *statement, sl_error *error)
{
    return sl_rational_parse(value, statement->rest, error) || blame(statement, error);
}

bool sl_statement_count(size_t *count, const sl_statement *statement, size_t most, sl_error *error)
{
    return sl_count_parse(count, statement->rest, most, error) || blame(statement, error);
}

static bool spells(const char *text, size_t length, const char *word)
{
    return strlen(word) == length && strncmp(text, word, length) == 0;
}

bool sl_statement_claim(sl_bound_claims *claims, const sl_statement *statement,
                        const char *const *names, size_t name_count, sl_error *error)
{
    if (claims->count == SL_MAX_CLAIMS)
        return sl_fail(error, statement->line, "past the limit of %d claims", SL_MAX_CLAIMS);
    const char *p = statement->rest;
    size_t length = strcspn(p, " \t<=>"), quantity = 0;
    while (quantity < name_count && !spells(p, length, names[quantity]))
        quantity++;
    if (quantity == name_count)
        return sl_fail(error, statement->line, "this kind of certificate has no quantity '%.*s'",
                       length < 40 ? (int)length : 40, p);

    p += length + strspn(p + length, blanks);
    length = strspn(p, "<=>");
    sl_relation relation = SL_LESS;
    while (!spells(p, length, sl_relation_symbol(relation)))
        if (relation++ == SL_GREATER)
            return sl_fail(error, statement->line, "expected < <= = >= or >, found '%.40s'", p);

    claims->items =
        sl_reserve(claims->items, &claims->capacity, claims->count + 1, sizeof *claims->items);
    sl_bound_claim *claim = &claims->items[claims->count++];
    *claim = (sl_bound_claim){.quantity = quantity, .relation = relation, .line = statement->line};
    mpq_init(claim->bound);
    p += length + strspn(p + length, blanks);
    return sl_rational_parse(claim->bound, p, error) || blame(statement, error);
}

void sl_bound_claims_clear(sl_bound_claims *claims)
{
    for (size_t i = 0; i < claims->count; i++)
        mpq_clear(claims->items[i].bound);
    sl_free(claims->items);
}

static bool append_row(sl_numbers *numbers, const sl_statement *row, size_t columns,
                       sl_error *error)
{
    size_t found = 0;
    for (char *word = row->keyword, *rest = row->rest; *word != '\0'; found++) {
        if (!sl_numbers_append(numbers, word, error))
            return blame(row, error);
        word = rest;
        rest = split_word(word);
    }
    return found == columns ||
           sl_fail(error, row->line, "the line has %zu numbers instead of %zu", found, columns);
}

bool sl_read_rows(sl_numbers *numbers, sl_lines *lines, size_t rows, size_t columns,
                  sl_error *error)
{
    for (size_t done = 0; done < rows; done++) {
        sl_statement row;
        if (!sl_read_statement(&row, lines, "the last of the rows announced", error))
            return false;
        if (sl_statement_is(&row, "end"))
            return sl_fail(error, row.line, "'end' after %zu of the %zu rows announced", done,
                           rows);
        if (!append_row(numbers, &row, columns, error))
            return false;
    }
    return true;
}

bool sl_read_end(sl_lines *lines, sl_error *error)
{
    sl_statement last;
    if (!sl_read_statement(&last, lines, "'end'", error))
        return false;
    if (!sl_statement_is(&last, "end") || *last.rest != '\0')
        return sl_fail(error, last.line,
                       "expected 'end' alone after the rows announced, found '%.40s'",
                       last.keyword);
    const sl_line_status status = next_statement(&last, lines, error);
    if (status == SL_LINE_READ)
        return sl_fail(error, last.line, "'%.40s' follows 'end'", last.keyword);
    return status == SL_LINE_END_OF_FILE;
}
