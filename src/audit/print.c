#include "src/audit/print.h"

#include <string.h>

#include "certify/claims/enclosures/evaluate.h"
#include "certify/core/memory.h"
#include "src/cli/text.h"
#include "src/prover/parts.h"

static void append_number(text_buffer *out, sl_expr e, bool bare)
{
    sl_angle angle;
    sl_angle_init(&angle);
    fmpq_get_mpq(angle.offset, e->offset);
    fmpq_get_mpq(angle.pis, e->pis);
    char *text = sl_angle_text(&angle);
    if (strncmp(text, "-1*", 3) == 0)
        memmove(text + 1, text + 3, strlen(text + 3) + 1);
    text_appendf(out, bare || strpbrk(text, "+-*/") == NULL ? "%s" : "(%s)", text);
    sl_free(text);
    sl_angle_clear(&angle);
}

/* One pattern for each operation: a, b and c are its operands, and capitals need brackets. */
static const char *const patterns[] = {[SL_INVALID] = "?",
                                       [SL_VARIABLE] = "x%#",
                                       [SL_ADD] = "%a + %b",
                                       [SL_MUL] = "%A*%B",
                                       [SL_DIV] = "%A/%B",
                                       [SL_POWER] = "%A^%#",
                                       [SL_ROOT] = "%A^(1/%#)",
                                       [SL_POW] = "%A^%B",
                                       [SL_SIN] = "sin(%a)",
                                       [SL_COS] = "cos(%a)",
                                       [SL_ASIN] = "asin(%a)",
                                       [SL_ATAN] = "atan(%a)",
                                       [SL_EXP] = "exp(%a)",
                                       [SL_LOG] = "log(%a)",
                                       [SL_MAX] = "max(%a, %b)",
                                       [SL_GUARD] = "%A",
                                       [SL_INTEGRAL] = "integral(%a, x%#, %b, %c)",
                                       [SL_MINIMUM] = "minimum(%a, x%#, %b, %c)",
                                       [SL_ARGMIN] = "argmin(%a, x%#, %b, %c)",
                                       [SL_IF] = "if(%c >= 0, %a, %b)",
                                       [SL_INFINITY] = "inf",
                                       [SL_ZERO_OF] = "root(%a, x%#, %b, %c)",
                                       [SL_INFIMUM] = "infimum(%a, x%#, %b, %c)",
                                       [SL_IMPROPER] = "integral(%a, x%#, %b, %c)",
                                       [SL_SUM] = "sum(%a, x%#, %b, %c)",
                                       [SL_PRODUCT] = "product(%a, x%#, %b, %c)"};

static void append(text_buffer *out, sl_expr e, const sl_claim_file *file, bool bare)
{
    if (e->op == SL_NUMBER) {
        append_number(out, e, bare);
        return;
    }
    if (e->op == SL_QUANTITY) {
        const sl_token name = file->theory.sources.items[e->index / SL_QUANTITY_FUNCTIONS].name;
        text_appendf(out, "%s(%.*s)", sl_quantity_names[e->index % SL_QUANTITY_FUNCTIONS],
                     (int)name.length, name.start);
        return;
    }
    const char *pattern = e->op == SL_ROOT && e->index == 2 ? "sqrt(%a)" : patterns[e->op];
    if (e->op == SL_MUL && sl_is_integer(e->a, -1))
        pattern = "-%B";
    if (sl_is_infinite(e) && e->index == SL_LOW)
        pattern = "-inf";
    const bool bracketed = !bare && (pattern[0] == '%' || pattern[0] == '-');
    text_appendf(out, "%s", bracketed ? "(" : "");
    for (const char *p = pattern; *p != '\0'; p++) {
        if (*p != '%')
            text_append(out, p, 1);
        else if (*++p == '#')
            text_appendf(out, "%d", e->index);
        else
            append(out, strchr("aA", *p) ? e->a : strchr("bB", *p) ? e->b : e->c, file, *p >= 'a');
    }
    text_appendf(out, "%s", bracketed ? ")" : "");
}

/* The operand that a max is shown to equal, or e. */
static sl_expr larger_operand(sl_expr e, void *unused)
{
    (void)unused;
    if (e->op != SL_MAX || e->variables != 0 || (e->ops & SL_BINDERS) != 0)
        return e;
    arb_t gap;
    arb_init(gap);
    sl_evaluate(gap, sl_sub(e->a, e->b), 128);
    sl_expr larger = arb_is_nonnegative(gap) ? e->a : arb_is_nonpositive(gap) ? e->b : e;
    arb_clear(gap);
    return larger;
}

char *constant_text(sl_expr e, const sl_claim_file *file)
{
    text_buffer out = {0};
    if (e->terms > 10000)
        return text_format("(an expression too long to print)");
    append(&out, sl_transform(e, larger_operand, NULL), file, true);
    return out.data;
}

char *nearest_text(const sl_enclosure *x, long decimals)
{
    while (decimals > 0 && !sl_enclosure_within(x, decimals))
        decimals--;
    if (!sl_enclosure_within(x, decimals))
        return text_format("?");
    mpq_t raised; /* the middle, and half a unit */
    mpq_init(raised);
    mpz_set_ui(mpq_numref(raised), 1);
    mpz_ui_pow_ui(mpq_denref(raised), 10, (unsigned long)decimals);
    mpq_add(raised, raised, x->lo);
    mpq_add(raised, raised, x->hi);
    mpq_div_2exp(raised, raised, 1);
    char *text = sl_rounded_text(raised, decimals, SL_ROUND_DOWN);
    mpq_clear(raised);
    return text;
}
