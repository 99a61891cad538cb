/* Lines of fields, with a separator that is found by trying each. */
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "src/import/stages.h"

enum { SAMPLE_CELLS = 4000, HEADER_SCORE = 1000000, LONGEST_BARE_HEADER = 16 };

static const char separator_marks[] = {[SEPARATOR_TAB] = '\t',
                                       [SEPARATOR_SEMICOLON] = ';',
                                       [SEPARATOR_BAR] = '|',
                                       [SEPARATOR_COMMA] = ',',
                                       [SEPARATOR_SPACE] = ' '};

/* Among spaces, the sign in "t[1] = 0.5" or "1 => 0.5" only separates, as does a last ";". */
static size_t padding_length(const char *p, char mark)
{
    if (*p == ' ' || (*p == '\t' && mark != '\t'))
        return 1;
    if (mark != ' ')
        return 0;
    if (strncmp(p, "=>", 2) == 0 || strncmp(p, "->", 2) == 0 || strncmp(p, ":=", 2) == 0)
        return 2;
    return *p == '=' || (*p == ';' && (p[1] == '\n' || p[1] == '\0'));
}

static const char *skip_padding(const char *p, char mark)
{
    for (size_t length; (length = padding_length(p, mark)) > 0 ||
                        (length = mark == ' ' && p[0] == ':' && p[1] == ' ') > 0;)
        p += length;
    return p;
}

/* A comment after the fields has a space before it. */
static bool ends_row(const char *p)
{
    const size_t hashes = *p == '#' ? strspn(p, "#") : 0;
    if (hashes > 3 && (p[hashes] == '\n' || p[hashes] == '\0')) /* a number too wide to show */
        return false;
    return *p == '\0' || *p == '\n' || (*p == '#' && p[-1] == ' ' && !starts_sheet_error(p));
}

static bool ends_field(const char *p, char mark)
{
    return *p == mark || (mark == ' ' && !is_digit(*p) && padding_length(p, mark) > 0) ||
           ends_row(p);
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

/* Among spaces, the unit in "x (m)" belongs to the name before it, as does the 0 in pandas'
 * "Unnamed: 0". */
static bool name_goes_on(const char *begin, const char *p)
{
    return p > begin && p[0] == ' ' &&
           ((is_one_of(p[1], "([") && is_letter(p[2]) && is_letter(p[-1])) ||
            (p - begin == 8 && strncmp(begin, "Unnamed:", 8) == 0));
}

static cell read_field(const sheet *s, const char **cursor, char mark)
{
    const char *begin = *cursor, *end = *begin == '"' ? closing_quote(begin, mark) : NULL;
    if (end != NULL) {
        *cursor = end + 1;
        return cell_trimmed(s->text, begin + 1, end);
    }
    end = begin + (*begin == '#');
    while (!ends_field(end, mark) || (mark == ' ' && name_goes_on(begin, end)))
        end++;
    *cursor = end;
    return cell_trimmed(s->text, begin, end);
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
    *cursor = p;
    return true;
}

/* NumPy writes its header as a comment, often with spaces or commas whatever the separator. */
bool split_remark(sheet *s, cell words, bool (*test)(const sheet *s, size_t row))
{
    const size_t row = s->rows.row_count, most = s->rows.cell_count + SAMPLE_CELLS;
    const char marks[] = {separator_marks[s->separator], ',', ' ', '\0'};
    for (const char *mark = marks; *mark != '\0' && words.length > 0; mark++) {
        const char *p = s->text + words.start;
        if (read_row(s, &p, *mark, most) && s->rows.row_count > row && test(s, row))
            return true;
        rows_truncate(&s->rows, row);
    }
    return false;
}

static bool read_rows(sheet *s, const char *p, size_t most_cells)
{
    const char mark = separator_marks[s->separator];
    bool ok = true;
    for (; ok && *p != '\0' && s->rows.cell_count < most_cells; p = next_line(p)) {
        const text_line line = read_line(s, p);
        if (line.role != ROLE_DATA) {
            ok = sheet_add_remark(s, line.role, line.text);
            continue;
        }
        ok = read_row(s, &p, mark, most_cells);
        if (ok && *p == '#')
            ok = sheet_add_remark(s, ROLE_COMMENT, rest_of_line(s->text, p));
    }
    return ok;
}

static void read_sample(sheet *s, const char *start, import_separator separator)
{
    const size_t remarks = s->remark_count;
    rows_truncate(&s->rows, 0);
    s->separator = separator;
    read_rows(s, start, SAMPLE_CELLS);
    s->remark_count = remarks;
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
        has_header =
            has_header || (is_split && s->separator != SEPARATOR_SPACE && names_columns(s, row));
        score += 2 * (long)numbers - (long)sheet_count(s, row, CELL_BROKEN);
    }
    if (!splits && !has_header)
        return -HEADER_SCORE;
    return (double)score / (double)(s->rows.row_count + 1) + (has_header ? HEADER_SCORE : 0);
}

/* As "t[1] = 0,5" does, but not "t1, 5". */
static bool ends_with_spaced_number(const sheet *s)
{
    if (s->rows.row_count == 0)
        return false;
    const size_t row = s->rows.row_count - 1, width = rows_width(&s->rows, row);
    return width > 1 && sheet_kind(s, row, width - 1) == CELL_NUMBER &&
           !cell_has(s->text, sheet_cell(s, row, width - 2), ",");
}

/* Lines such as 0,5 are t values with a decimal comma, unless they could be an index and a value.
 */
static bool weigh_single_column(sheet *s, import_separator *best, const char *start,
                                bool has_header)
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
        const unsigned long whole = strtoul(s->text + sheet_cell(s, row, 0).start, NULL, 10);
        first = values == 0 ? whole : first;
        counts_up = counts_up && first <= 1 && whole == first + values;
        values++;
        last = row;
    }
    if (values == 0 && !ends_with_spaced_number(s))
        return true;
    *best = SEPARATOR_SPACE;
    if (values == 0 || has_header || (values > 1 && !counts_up) ||
        s->options->decimal == DECIMAL_COMMA || (last >= values && names_columns(s, last - values)))
        return true;
    const cell example = sheet_cell(s, last, 0);
    return sheet_fail(s, example,
                      "'%.*s' may be one number or two; say which with --decimal comma or "
                      "--separator comma",
                      CELL_WORDS(s, example));
}

/* The last comment above the data that is just a header, as "# t" or "# i,t"; else an empty cell.
 */
static cell commented_header(const sheet *s, const char *p)
{
    cell header = {0, 0};
    for (text_line line; *p != '\0' && (line = read_line(s, p)).role != ROLE_DATA; p = next_line(p))
        if (line.role == ROLE_COMMENT &&
            cell_has(s->text, line.part, " ") == cell_has(s->text, line.part, ", ") &&
            line.part.length <= LONGEST_BARE_HEADER &&
            cell_names(s->text, line.part, s->names[0]) != FIT_NONE)
            header = line.part;
    return header;
}

static bool detect_separator(sheet *s, const char *top)
{
    const char *start = top;
    while (*start != '\0' && read_line(s, start).role != ROLE_DATA)
        start = next_line(start);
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
    const cell header = commented_header(s, top);
    const bool ok = best != SEPARATOR_COMMA || s->wanted > 1 || best_score > HEADER_SCORE / 2.0 ||
                    cell_has(s->text, header, ",") ||
                    weigh_single_column(s, &best, start, header.length > 0);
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
            return next_line(start);
        }
    }
    return start;
}

bool read_delimited(sheet *s, const char *start)
{
    s->separator = s->options->separator;
    start = read_declaration(s, start);
    if (s->separator == SEPARATOR_DETECT && !detect_separator(s, start))
        return false;
    rows_truncate(&s->rows, 0);
    return read_rows(s, start, SIZE_MAX);
}
