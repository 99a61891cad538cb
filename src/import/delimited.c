/* Lines of fields, with a separator that is found by trying each. */
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "src/import/sheet.h"

enum { SAMPLE_CELLS = 4000, HEADER_SCORE = 1000000 };

static const char separator_marks[] = {[SEPARATOR_TAB] = '\t',
                                       [SEPARATOR_SEMICOLON] = ';',
                                       [SEPARATOR_BAR] = '|',
                                       [SEPARATOR_COMMA] = ',',
                                       [SEPARATOR_SPACE] = ' '};

static const char *end_of_line(const char *p)
{
    return p + strcspn(p, "\n");
}

const char *comment_text(const char *p)
{
    p += strspn(p, " \t");
    const size_t drawn = strspn(p, "-=+|: \t");
    const bool is_ruler = (p[drawn] == '\n' || p[drawn] == '\0') &&
                          (memmem(p, drawn, "---", 3) || memmem(p, drawn, "===", 3));
    if (is_ruler || strncmp(p, "```", 3) == 0)
        return end_of_line(p);
    if (strncmp(p, "//", 2) == 0 || strncmp(p, "(*", 2) == 0)
        return p + 2;
    return is_one_of(*p, "#%!") && !starts_sheet_error(p) ? p + 1 : NULL;
}

static bool is_padding(char c, char mark)
{
    return c == ' ' || (c == '\t' && mark != '\t');
}

static const char *skip_padding(const char *p, char mark)
{
    while (is_padding(*p, mark))
        p++;
    return p;
}

/* A comment after the fields has a space before it. */
static bool ends_row(const char *p)
{
    return *p == '\0' || *p == '\n' || (*p == '#' && p[-1] == ' ' && !starts_sheet_error(p));
}

static bool ends_field(const char *p, char mark)
{
    return *p == mark || (mark == ' ' && *p == '\t') || ends_row(p);
}

/* NULL if the quote at `p` does not enclose a whole field. */
static const char *closing_quote(const char *p, char mark)
{
    const char *quote = strchr(p + 1, '"');
    while (quote != NULL && quote[1] == '"')
        quote = strchr(quote + 2, '"');
    if (quote == NULL)
        return NULL;
    return ends_field(mark == ' ' ? quote + 1 : skip_padding(quote + 1, mark), mark) ? quote : NULL;
}

static cell trimmed(const sheet *s, const char *begin, const char *end)
{
    while (begin < end && is_one_of(*begin, " \t"))
        begin++;
    while (begin < end && is_one_of(end[-1], " \t"))
        end--;
    return (cell){(uint32_t)(begin - s->text), (uint32_t)(end - begin)};
}

/* Among spaces, the unit in "x (m)" belongs to the name before it. */
static bool unit_follows(const char *p)
{
    return p[0] == ' ' && is_one_of(p[1], "([") && is_letter(p[2]) && is_letter(p[-1]);
}

static cell read_field(const sheet *s, const char **cursor, char mark)
{
    const char *begin = *cursor, *end = *begin == '"' ? closing_quote(begin, mark) : NULL;
    if (end != NULL) {
        *cursor = end + 1;
        return trimmed(s, begin + 1, end);
    }
    end = begin + (*begin == '#');
    while (!ends_field(end, mark) || (mark == ' ' && end > begin && unit_follows(end)))
        end++;
    *cursor = end;
    return trimmed(s, begin, end);
}

/* Adds the fields up to the end of the row, or until there are `most_cells`. */
static bool read_row(sheet *s, const char **cursor, char mark, size_t most_cells)
{
    const char *p = skip_padding(*cursor, mark);
    for (bool more = true; more && s->rows.cell_count < most_cells;) {
        if (!sheet_add_cell(s, read_field(s, &p, mark)))
            return false;
        p = skip_padding(p, mark);
        more = *p == mark || (mark == ' ' && !ends_row(p));
        p = skip_padding(p + (*p == mark), mark);
    }
    rows_end_row(&s->rows);
    *cursor = end_of_line(p);
    return true;
}

/* NumPy writes its header as a comment, often with spaces whatever the separator. */
static void read_comment(sheet *s, const char *text, char mark)
{
    const size_t row = s->rows.row_count, most = s->rows.cell_count + SAMPLE_CELLS;
    for (const char *marks = (const char[]){mark, ' ', '\0'}; *marks != '\0'; marks++) {
        const char *p = text;
        if (read_row(s, &p, *marks, most) && sheet_names_columns(s, row))
            return;
        rows_truncate(&s->rows, row);
    }
}

/* Keeps the rows that are not empty, and the comments above the data that could be a header. */
static bool read_rows(sheet *s, size_t *comments, const char *p, size_t most_cells)
{
    const char mark = separator_marks[s->separator];
    bool in_data = false;
    for (; *p != '\0' && s->rows.cell_count < most_cells; p += *p == '\n') {
        const size_t row = s->rows.row_count;
        const char *comment = comment_text(p);
        if (comment != NULL) {
            if (!in_data && *comments < SAMPLE_CELLS)
                read_comment(s, comment, mark);
            *comments += s->rows.row_count == row;
            p = end_of_line(p);
        } else if (*p == '\n') {
            continue;
        } else if (!read_row(s, &p, mark, most_cells)) {
            return false;
        } else if (rows_filled_width(&s->rows, row) == 0) {
            rows_truncate(&s->rows, row);
        } else {
            in_data = in_data || sheet_count(s, row, CELL_NUMBER) >= s->wanted;
        }
    }
    return true;
}

static void read_sample(sheet *s, const char *start, import_separator separator)
{
    size_t comments = 0;
    rows_truncate(&s->rows, 0);
    s->separator = separator;
    read_rows(s, &comments, start, SAMPLE_CELLS);
}

/* Numbers and a header speak for a separator, and garbled numbers against it. Of a sample that was
 * cut short, the mean counts. */
static double score_sample(const sheet *s)
{
    long score = 0;
    bool splits = s->separator == SEPARATOR_SPACE, has_header = false;
    for (size_t row = 0; row < s->rows.row_count; row++) {
        const size_t numbers = sheet_count(s, row, CELL_NUMBER);
        const bool is_split = rows_width(&s->rows, row) > 1;
        splits = splits || (is_split && numbers > 0);
        has_header = has_header ||
                     (is_split && s->separator != SEPARATOR_SPACE && sheet_names_columns(s, row));
        score += 2 * (long)numbers - (long)sheet_count(s, row, CELL_BROKEN);
    }
    if (!splits)
        return -HEADER_SCORE;
    return (double)score / (double)(s->rows.row_count + 1) + (has_header ? HEADER_SCORE : 0);
}

/* Lines such as 0,5 are t values with a decimal comma, unless they could be an index and a value.
 */
static bool weigh_single_column(sheet *s, import_separator *best, const char *start)
{
    read_sample(s, start, SEPARATOR_SPACE);
    size_t values = 0, last = 0;
    bool counts_up = true;
    unsigned long first = 0;
    for (size_t row = 0; row < s->rows.row_count; row++) {
        const cell_kind kind = sheet_kind(s, row, 0);
        if (kind == CELL_WORD && values == 0)
            continue;
        if (kind != CELL_NUMBER || rows_width(&s->rows, row) > 1)
            return true;
        const unsigned long whole = strtoul(s->text + rows_cell(&s->rows, row, 0).start, NULL, 10);
        first = values == 0 ? whole : first;
        counts_up = counts_up && first <= 1 && whole == first + values;
        values++;
        last = row;
    }
    *best = SEPARATOR_SPACE;
    if (values == 0 || (values > 1 && !counts_up) || s->decimal == DECIMAL_COMMA ||
        (last >= values && sheet_names_columns(s, last - values)))
        return true;
    const cell example = rows_cell(&s->rows, last, 0);
    return sl_fail(s->error, sheet_row_line(s, last),
                   "'%.*s' may be one number or two; say which with --decimal comma or "
                   "--separator comma",
                   CELL_WORDS(s, example));
}

static bool detect_separator(sheet *s, const char *start)
{
    import_separator best = SEPARATOR_SPACE;
    double best_score = -HEADER_SCORE;
    for (import_separator tried = SEPARATOR_TAB; tried <= SEPARATOR_SPACE; tried++) {
        read_sample(s, start, tried);
        const double score = score_sample(s);
        if (score > best_score) {
            best = tried;
            best_score = score;
        }
    }
    const bool ok = best != SEPARATOR_COMMA || s->wanted > 1 || best_score > HEADER_SCORE / 2.0 ||
                    weigh_single_column(s, &best, start);
    s->separator = best;
    return ok;
}

/* Excel's "sep=;" on the first line. */
static const char *read_declaration(sheet *s, const char *start)
{
    if (strncasecmp(start, "sep=", 4) != 0)
        return start;
    for (import_separator known = SEPARATOR_TAB; known <= SEPARATOR_SPACE; known++) {
        if (start[4] == separator_marks[known]) {
            s->separator = s->separator == SEPARATOR_DETECT ? known : s->separator;
            return end_of_line(start);
        }
    }
    return start;
}

bool sheet_read_delimited(sheet *s, const char *start)
{
    s->separator = s->options->separator;
    start = read_declaration(s, start);
    if (s->separator == SEPARATOR_DETECT && !detect_separator(s, start))
        return false;
    size_t comments = 0;
    rows_truncate(&s->rows, 0);
    if (!read_rows(s, &comments, start, SIZE_MAX))
        return false;
    if (comments > 0)
        sheet_note(s, "Comment lines passed over: %zu.", comments);
    for (size_t i = 0; i < s->rows.cell_count; i++)
        if (memchr(s->text + s->rows.cells[i].start, '\n', s->rows.cells[i].length) != NULL)
            sheet_note_skipped(s, s->rows.cells[i].start, "the start of a quote of several lines");
    return true;
}
