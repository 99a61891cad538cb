#include "certify/optimum/reader.h"

#include <string.h>

#include "certify/core/limits.h"
#include "certify/core/memory.h"

static const char *const key_names[SL_OPTIMUM_QUANTITY_COUNT] = {"value", "theta", "clearance"};

/* The ordered problem has the settings before K. */
typedef enum { ARC, LAMBDA, DIGITS, K, EPSILON, SETTING_COUNT } setting;
static const char *const setting_names[SETTING_COUNT] = {"arc", "lambda", "digits", "k", "epsilon"};

void sl_optimum_init(sl_optimum *optimum)
{
    *optimum = (sl_optimum){0};
    sl_problem_init(&optimum->problem);
}

void sl_optimum_clear(sl_optimum *optimum)
{
    sl_problem_clear(&optimum->problem);
    for (size_t i = 0; i < optimum->piece_count; i++)
        mpq_clear(optimum->pieces[i].width);
    sl_free(optimum->pieces);
    sl_numbers_clear(&optimum->numbers);
    sl_bound_claims_clear(&optimum->claims);
}

const char *sl_optimum_key_name(sl_optimum_key key)
{
    return key_names[key];
}

static bool blame_line(long line, sl_error *error)
{
    error->line = line;
    return false;
}

static bool read_keyword(sl_statement *statement, sl_lines *lines, const char *keyword,
                         sl_error *error)
{
    char quoted[32];
    snprintf(quoted, sizeof quoted, "'%s'", keyword);
    return sl_read_statement(statement, lines, quoted, error) &&
           (sl_statement_is(statement, keyword) ||
            sl_fail(error, statement->line, "expected %s, found '%.40s'", quoted,
                    statement->keyword));
}

static bool read_problem_kind(sl_problem_kind *kind, sl_lines *lines, sl_error *error)
{
    sl_statement first;
    if (!read_keyword(&first, lines, "problem", error))
        return false;
    for (*kind = SL_PROBLEM_ORDERED; *kind <= SL_PROBLEM_NLP; ++*kind)
        if (strcmp(first.rest, sl_problem_name(*kind)) == 0)
            return true;
    return sl_fail(error, first.line, "unknown problem '%.40s'; expected ordered or nlp",
                   first.rest);
}

static bool read_setting(sl_problem *problem, setting which, const sl_statement *statement,
                         sl_error *error)
{
    const long line = statement->line;
    size_t digits;
    switch (which) {
    case ARC:
        return sl_statement_arc(&problem->arc, statement, error);
    case LAMBDA:
        return sl_statement_rational(problem->lambda, statement, error) &&
               ((mpq_sgn(problem->lambda) >= 0 && mpq_cmp_ui(problem->lambda, 1, 1) <= 0) ||
                sl_fail(error, line, "lambda must be from 0 to 1"));
    case DIGITS:
        if (!sl_statement_count(&digits, statement,
                                problem->kind == SL_PROBLEM_NLP ? SL_MAX_NLP_DIGITS : SL_MAX_DIGITS,
                                error))
            return false;
        problem->digits = (long)digits;
        return true;
    case K:
        return sl_statement_count(&problem->k, statement, SL_MAX_NLP_SEGMENTS, error) &&
               (problem->k >= SL_LEAST_NLP_SEGMENTS ||
                sl_fail(error, line, "k must be at least %d", SL_LEAST_NLP_SEGMENTS));
    default:
        return sl_statement_rational(problem->epsilon, statement, error) &&
               (sl_epsilon_check(problem->epsilon, error) || blame_line(line, error));
    }
}

/* Reads the settings and claims, and stops at the statement `last`, which gives a count. */
static bool read_preamble(sl_optimum *optimum, sl_statement *next, const char *last,
                          sl_lines *lines, sl_error *error)
{
    const bool is_nlp = optimum->problem.kind == SL_PROBLEM_NLP;
    const setting count = is_nlp ? SETTING_COUNT : K;
    bool seen[SETTING_COUNT] = {false}, ok;
    while ((ok = sl_read_statement(next, lines, is_nlp ? "'nodes'" : "'pieces'", error)) &&
           !sl_statement_is(next, last)) {
        setting which = ARC;
        while (which < count && !sl_statement_is(next, setting_names[which]))
            which++;
        if (which < count)
            ok = sl_statement_once(&seen[which], next, error) &&
                 read_setting(&optimum->problem, which, next, error);
        else if (sl_statement_is(next, "claim"))
            ok = sl_statement_claim(&optimum->claims, next, key_names,
                                    is_nlp ? SL_OPTIMUM_CLEARANCE : SL_OPTIMUM_QUANTITY_COUNT,
                                    error);
        else
            ok = sl_fail(error, next->line,
                         "expected arc, lambda, digits, %sclaim or %s, found '%.40s'",
                         is_nlp ? "k, epsilon, " : "", last, next->keyword);
        if (!ok)
            return false;
    }
    for (setting which = ARC; ok && which < count; which++)
        ok = seen[which] || sl_fail(error, next->line, "'%s' must be given before '%s'",
                                    setting_names[which], last);
    return ok;
}

static bool check_size(const sl_optimum *optimum, sl_error *error)
{
    const size_t written = optimum->numbers.most_digits;
    if (written > SL_MAX_COEFFICIENT_DIGITS)
        return sl_fail(error, 0,
                       "a coefficient of this piece is past the limit of %d for its digits plus "
                       "the size of its exponent",
                       SL_MAX_COEFFICIENT_DIGITS);
    return sl_ordered_work_check(optimum->numbers.count, optimum->longest_piece,
                                 FLINT_MAX(written, (size_t)optimum->problem.digits), error);
}

static bool read_piece(sl_optimum *optimum, sl_piece *piece, sl_lines *lines, sl_error *error)
{
    sl_statement next;
    if (!read_keyword(&next, lines, "width", error) ||
        !sl_statement_rational(piece->width, &next, error))
        return false;
    if (mpq_sgn(piece->width) <= 0)
        return sl_fail(error, next.line, "a width must be above 0");
    piece->line = next.line;
    piece->first = optimum->numbers.count;
    if (!read_keyword(&next, lines, "coefficients", error) ||
        !sl_statement_count(&piece->count, &next, SL_MAX_COEFFICIENTS, error))
        return false;
    if (piece->count == 0)
        return sl_fail(error, next.line, "a piece needs a coefficient");
    optimum->longest_piece = FLINT_MAX(optimum->longest_piece, piece->count);
    return sl_read_rows(&optimum->numbers, lines, piece->count, 1, error) &&
           (check_size(optimum, error) || blame_line(piece->line, error));
}

static bool read_pieces(sl_optimum *optimum, sl_lines *lines, sl_error *error)
{
    sl_statement next;
    size_t count;
    if (!read_preamble(optimum, &next, "pieces", lines, error) ||
        !sl_statement_count(&count, &next, SL_MAX_PIECES, error))
        return false;
    if (count > 0 && sl_problem_has_closed_form(&optimum->problem))
        return sl_fail(error, next.line,
                       "expected 'pieces 0': lambda = 1 and arcs up to 2*pi/3 have a closed form");
    optimum->pieces = sl_allocate(count, sizeof *optimum->pieces);
    while (optimum->piece_count < count) {
        sl_piece *piece = &optimum->pieces[optimum->piece_count++];
        mpq_init(piece->width);
        if (!read_piece(optimum, piece, lines, error))
            return false;
    }
    return true;
}

static bool read_nodes(sl_optimum *optimum, sl_lines *lines, sl_error *error)
{
    sl_statement next;
    size_t count;
    bool ok = read_preamble(optimum, &next, "nodes", lines, error) &&
              sl_statement_count(&count, &next, SL_MAX_NODES, error) &&
              (sl_nlp_work_check(&optimum->problem, count, error) || blame_line(next.line, error));
    mpq_t before, node;
    mpq_inits(before, node, NULL);
    for (size_t i = 0; ok && i < count; i++) {
        ok = sl_read_statement(&next, lines, "the last of the nodes announced", error);
        if (ok && sl_statement_is(&next, "end"))
            ok = sl_fail(error, next.line, "'end' after %zu of the %zu nodes announced", i, count);
        ok = ok &&
             (*next.rest == '\0' || sl_fail(error, next.line, "expected one number a line")) &&
             (sl_numbers_append(&optimum->numbers, next.keyword, error) ||
              blame_line(next.line, error));
        if (!ok)
            break;
        sl_numbers_get(node, &optimum->numbers, i);
        ok = (mpq_cmp(before, node) < 0 && mpq_cmp_ui(node, 1, 1) < 0) ||
             sl_fail(error, next.line, "the nodes must rise strictly between 0 and 1");
        mpq_swap(before, node);
    }
    mpq_clears(before, node, NULL);
    return ok;
}

bool sl_optimum_read(sl_optimum *optimum, sl_lines *lines, sl_error *error)
{
    return read_problem_kind(&optimum->problem.kind, lines, error) &&
           (optimum->problem.kind == SL_PROBLEM_NLP ? read_nodes(optimum, lines, error)
                                                    : read_pieces(optimum, lines, error)) &&
           sl_read_end(lines, error);
}
