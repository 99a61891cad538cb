#include "src/sweep/row.h"

#include <string.h>

#include "certify/core/ball.h"
#include "certify/core/memory.h"
#include "src/optimum/scope.h"

enum { DECIMAL_BITS = 128 };

/* The columns after theta are the first of these, each with the suffix of its rounding. */
static const char *const value_names[POINT_VALUES] = {
    [POINT_WORST] = "worst", [POINT_AVERAGE] = "average", [POINT_OPTIMUM] = "optimum",
    [POINT_COST] = "cost",   [POINT_GAP] = "gap",         [POINT_PAPER_BOUND] = "paper_bound",
    [POINT_THETA] = "theta"};

static sl_verdict verdict_of(const sweep_point *point)
{
    if (point->status == STATUS_PROVED)
        return SL_PROVED;
    return point->status == STATUS_REFUTED ? SL_REFUTED : SL_UNDECIDED;
}

void row_header(FILE *stream)
{
    fputs("arc,lambda,theta,", stream);
    for (point_value i = 0; i < POINT_THETA; i++)
        fprintf(stream, "%s_%s,", value_names[i], i == POINT_OPTIMUM ? "lo" : "hi");
    fputs("k,arc_exact,lambda_exact,scope,verdict,reason\n", stream);
}

/* Prints and releases a field that needs no quotes. */
static void put(FILE *stream, char *field)
{
    fprintf(stream, "%s,", field != NULL ? field : "");
    sl_free(field);
}

/* Exact if a decimal can be, and otherwise cut to 15 digits, so that any program can read it. */
static char *decimal_text(const sl_angle *angle)
{
    char *exact = sl_angle_text(angle);
    if (strpbrk(exact, "p/") == NULL)
        return exact;
    const slong prec = DECIMAL_BITS + sl_bits_for_digits((long)strlen(exact));
    sl_free(exact);
    arb_t ball;
    mpfr_t value;
    char text[48];
    arb_init(ball);
    mpfr_init2(value, DECIMAL_BITS);
    sl_ball_set_angle(ball, angle, prec);
    arf_get_mpfr(value, arb_midref(ball), MPFR_RNDD);
    mpfr_snprintf(text, sizeof text, "%.15RDg", value);
    mpfr_clear(value);
    arb_clear(ball);
    return text_format("%s", text);
}

static char *bound_text(const sweep_point *point, point_value which, long digits)
{
    const sl_enclosure *x = &point->value[which];
    if (!x->known)
        return NULL;
    return which == POINT_OPTIMUM ? sl_rounded_text(x->lo, digits, SL_ROUND_DOWN)
                                  : sl_rounded_text(x->hi, digits, SL_ROUND_UP);
}

static void put_quoted(FILE *stream, const char *text)
{
    char *printable = text_printable(text);
    fputc('"', stream);
    for (const char *p = printable; *p != '\0'; p++) {
        if (*p == '"')
            fputc('"', stream);
        fputc(*p, stream);
    }
    fputc('"', stream);
    sl_free(printable);
}

void row_print(FILE *stream, const sweep_point *point, long digits)
{
    const solve_request *request = &point->request;
    const bool has_path = point->value[POINT_THETA].known;
    sl_angle lambda;
    sl_angle_init(&lambda);
    mpq_set(lambda.offset, request->lambda);
    put(stream, decimal_text(&request->arc));
    put(stream, decimal_text(&lambda));
    put(stream, has_path ? decimal_text(&point->theta) : NULL);
    for (point_value i = 0; i < POINT_THETA; i++)
        put(stream, bound_text(point, i, digits));
    put(stream, has_path ? text_format("%zu", point->k) : NULL);
    put(stream, sl_angle_text(&request->arc));
    put(stream, sl_rational_text(request->lambda));
    put(stream, scope_name(least_cost_scope(&request->arc)));
    fprintf(stream, "%s,",
            point->status == STATUS_ERROR ? "error" : sl_verdict_name(verdict_of(point)));
    if (point->status != STATUS_PROVED)
        put_quoted(stream, point->failure.message);
    fputc('\n', stream);
    sl_angle_clear(&lambda);
}

char *row_name(const sweep_point *point)
{
    char *arc = sl_angle_text(&point->request.arc);
    char *lambda = sl_rational_text(point->request.lambda);
    char *name = text_format("arc %s, lambda %s", arc, lambda);
    sl_free(arc);
    sl_free(lambda);
    return name;
}

void row_report(report *out, const sweep_point *point, long digits)
{
    char *arc = sl_angle_text(&point->request.arc), *name = row_name(point);
    char *lambda = sl_rational_text(point->request.lambda);
    report_entry entry;
    entry_init(&entry);
    entry_string(&entry, "arc", arc);
    entry_string(&entry, "lambda", lambda);
    if (point->value[POINT_THETA].known)
        entry_integer(&entry, "k", (long)point->k);
    for (point_value i = 0; i < POINT_VALUES; i++)
        entry_enclosure(&entry, value_names[i],
                        i == POINT_OPTIMUM ? "best possible" : value_names[i], &point->value[i],
                        digits);
    describe_scope(&entry, least_cost_scope(&point->request.arc), NULL);
    if (point->status != STATUS_PROVED) {
        entry_string(&entry, "reason", point->failure.message);
        entry_line(&entry, "%s.", point->failure.message);
    }
    report_emit(out, &entry, name, verdict_of(point), point->status);
    sl_free(arc);
    sl_free(lambda);
    sl_free(name);
}
