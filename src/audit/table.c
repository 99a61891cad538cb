#include "src/audit/table.h"

#include <string.h>

#include "certify/core/memory.h"
#include "src/cli/text.h"

typedef enum { PROSE, CODE } text_style;

static void put_markdown(FILE *stream, const char *text, text_style style)
{
    /* Nothing can be escaped within backticks, so text that could end them is set as prose. */
    if (style == CODE && *text != '\0' && strpbrk(text, "`|\\") == NULL) {
        fprintf(stream, "`%s`", text);
        return;
    }
    for (const char *p = text; *p != '\0'; p++) {
        if (strchr("\\`*_[]<>|&~$#", *p) != NULL || (p == text && strchr("+-=", *p) != NULL))
            fputc('\\', stream);
        fputc(*p, stream);
    }
}

/* Returns the bytes of the character at p, which is valid UTF-8 and not ASCII. */
static size_t put_latex_unicode(FILE *stream, const char *p)
{
    static const char *const greek[] = {"alpha",   "beta",   "gamma",    "delta", "varepsilon",
                                        "zeta",    "eta",    "theta",    "iota",  "kappa",
                                        "lambda",  "mu",     "nu",       "xi",    "mathit o",
                                        "pi",      "rho",    "varsigma", "sigma", "tau",
                                        "upsilon", "varphi", "chi",      "psi",   "omega"};
    static const struct {
        unsigned code;
        const char *name;
    } signs[] = {{0x2264, "le"}, {0x2265, "ge"}, {0x2248, "approx"}, {0xD7, "times"},
                 {0xB7, "cdot"}, {0x2208, "in"}, {0x2200, "forall"}};
    const unsigned char lead = (unsigned char)*p;
    const size_t length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
    unsigned code = lead & (0x7FU >> length);
    for (size_t i = 1; i < length; i++)
        code = code << 6 | ((unsigned char)p[i] & 0x3FU);
    const char *name = code >= 0x3B1 && code <= 0x3C9 ? greek[code - 0x3B1] : NULL;
    for (size_t i = 0; i < sizeof signs / sizeof *signs; i++)
        name = signs[i].code == code ? signs[i].name : name;
    if (name != NULL)
        fprintf(stream, "$\\%s$", name);
    else
        fwrite(p, 1, length, stream);
    return length;
}

static void put_latex(FILE *stream, const char *text, text_style style)
{
    fputs(style == CODE ? "\\texttt{" : "", stream);
    for (const char *p = text; *p != '\0';) {
        if ((unsigned char)*p >= 0x80) {
            p += put_latex_unicode(stream, p);
            continue;
        }
        if (strchr("#$%&", *p) != NULL)
            fprintf(stream, "\\%c", *p);
        else if (strchr("\\{}_^~<>|\"", *p) != NULL)
            fprintf(stream, "\\texttt{\\char%d}", *p);
        else
            fprintf(stream, strchr("[]*`-", *p) != NULL ? "{%c}" : "%c", *p);
        fputs(style == CODE && strchr("*/(", *p) != NULL ? "\\allowbreak{}" : "", stream);
        p++;
    }
    fputs(style == CODE ? "}" : "", stream);
}

static void put(const table *out, const char *text, text_style style)
{
    char *printable = text_printable(text);
    (out->format == TABLE_MARKDOWN ? put_markdown : put_latex)(out->stream, printable, style);
    sl_free(printable);
}

static void markup(const table *out, const char *markdown, const char *latex)
{
    fputs(out->format == TABLE_MARKDOWN ? markdown : latex, out->stream);
}

static void enter(table *out, unsigned block)
{
    if (out->block == block)
        return;
    if (out->block == IN_ROWS)
        markup(out, "\n", "\\hline\n\\end{longtable}\n\n");
    if (out->block == IN_DEFINITIONS)
        markup(out, "\n", "\\end{itemize}\n\n");
    if (block == IN_ROWS)
        markup(out, "| name | place | statement | certified | verdict |\n|---|---|---|---|---|\n",
               "\\begin{longtable}{p{.13\\linewidth}p{.13\\linewidth}p{.31\\linewidth}"
               "p{.19\\linewidth}p{.09\\linewidth}}\n\\hline\n"
               "name & place & statement & certified & verdict \\\\\n\\hline\n\\endhead\n");
    if (block == IN_DEFINITIONS)
        markup(out, "", "\\begin{itemize}\n");
    out->block = block;
}

void table_paragraph(table *out, const char *text)
{
    enter(out, IN_PROSE);
    if (text != NULL) {
        put(out, text, PROSE);
        markup(out, "\n\n", "\n\n");
    }
}

void table_row(table *out, const sl_item *claim, const char *certified, const char *verdict)
{
    const char *const cells[] = {claim->name, claim->place, claim->text, certified, verdict};
    enter(out, IN_ROWS);
    for (size_t i = 0; i < 5; i++) {
        markup(out, i == 0 ? "| " : " | ", i == 0 ? "" : " & ");
        markup(out, "", "\\raggedright ");
        put(out, cells[i], i == 2 && sl_item_is_decided(claim) ? CODE : PROSE);
    }
    markup(out, " |\n", " \\tabularnewline\n");
}

void table_item(table *out, const sl_item *item)
{
    if (item->kind == SL_ITEM_UNCHECKED) {
        table_row(out, item, "", "not machine-checked");
    } else if (item->kind == SL_ITEM_LET) {
        enter(out, IN_DEFINITIONS);
        markup(out, "- ", "\\item ");
        put(out, item->text, CODE);
        markup(out, "\n", "\n");
    } else if (item->kind == SL_ITEM_SECTION) {
        enter(out, IN_PROSE);
        markup(out, out->has_title ? "## " : "# ",
               out->has_title ? "\\subsection*{" : "\\section*{");
        put(out, item->text, PROSE);
        markup(out, "\n\n", "}\n\n");
        out->has_title = true;
    } else {
        table_paragraph(out, item->text);
    }
}
