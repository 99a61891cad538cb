#include "certify/reader/path.h"

#include "certify/core/limits.h"

static const char *const quantity_names[SL_QUANTITY_COUNT] = {"length", "worst", "average",
                                                              "paper_bound", "theta"};

void sl_path_init(sl_path *path)
{
    *path = (sl_path){0};
    sl_angle_init(&path->arc);
    sl_angle_init(&path->theta);
}

void sl_path_clear(sl_path *path)
{
    sl_angle_clear(&path->arc);
    sl_angle_clear(&path->theta);
    sl_numbers_clear(&path->numbers);
    sl_bound_claims_clear(&path->claims);
}

const char *sl_quantity_name(sl_quantity quantity)
{
    return quantity_names[quantity];
}

size_t sl_path_quantity_count(const sl_path *path)
{
    return path->kind == SL_KIND_EPS ? SL_QUANTITY_COUNT : SL_PAPER_BOUND;
}

/* Reads the statements up to and including the count of rows. */
static bool read_preamble(sl_path *path, sl_lines *lines, sl_error *error)
{
    const bool is_eps = path->kind == SL_KIND_EPS;
    const char *count_keyword = is_eps ? "t" : "points";
    bool has_arc = false, has_theta = false, ok = true;
    sl_statement next;
    while (ok && sl_read_statement(&next, lines, is_eps ? "'t'" : "'points'", error)) {
        if (sl_statement_is(&next, "arc"))
            ok = sl_statement_once(&has_arc, &next, error) &&
                 sl_statement_arc(&path->arc, &next, error);
        else if (is_eps && sl_statement_is(&next, "theta"))
            ok = sl_statement_once(&has_theta, &next, error) &&
                 sl_statement_angle(&path->theta, &next, error);
        else if (sl_statement_is(&next, "claim"))
            ok = sl_statement_claim(&path->claims, &next, quantity_names,
                                    sl_path_quantity_count(path), error);
        else if (!sl_statement_is(&next, count_keyword))
            ok = sl_fail(error, next.line, "expected arc, %sclaim or %s, found '%.40s'",
                         is_eps ? "theta, " : "", count_keyword, next.keyword);
        else if (!has_arc || (is_eps && !has_theta))
            ok = sl_fail(error, next.line, "'%s' must be given before '%s'",
                         has_arc ? "theta" : "arc", count_keyword);
        else
            return sl_statement_count(&path->count, &next, SL_MAX_SEGMENTS, error);
    }
    return false;
}

bool sl_path_read(sl_path *path, sl_kind kind, sl_lines *lines, sl_error *error)
{
    path->kind = kind;
    return read_preamble(path, lines, error) &&
           sl_read_rows(&path->numbers, lines, path->count, kind == SL_KIND_EPS ? 1 : 2, error) &&
           sl_read_end(lines, error);
}
