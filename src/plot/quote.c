#include "src/plot/quote.h"

#include <string.h>

#include "certify/core/memory.h"

static const struct {
    const char *text, *tex;
} tex_forms[] = {{"\\", "\\textbackslash{}"},
                 {"{", "\\{"},
                 {"}", "\\}"},
                 {"$", "\\$"},
                 {"&", "\\&"},
                 {"#", "\\#"},
                 {"%", "\\%"},
                 {"_", "\\_"},
                 {"^", "\\textasciicircum{}"},
                 {"~", "\\textasciitilde{}"},
                 {"<", "\\textless{}"},
                 {">", "\\textgreater{}"},
                 {"|", "\\textbar{}"},
                 {"θ", "$\\theta$"},
                 {"λ", "$\\lambda$"},
                 {"φ", "$\\varphi$"},
                 {"π", "$\\pi$"}};

/* gnuplot hands labels to TeX as they are. Releases `text`. */
static char *escape_for_tex(char *text)
{
    const size_t count = sizeof tex_forms / sizeof *tex_forms;
    text_buffer escaped = {0};
    text_append(&escaped, "", 0);
    for (const char *p = text; *p != '\0';) {
        size_t i = 0;
        while (i < count && strncmp(p, tex_forms[i].text, strlen(tex_forms[i].text)) != 0)
            i++;
        text_append(&escaped, i < count ? tex_forms[i].tex : p,
                    i < count ? strlen(tex_forms[i].tex) : 1);
        p += i < count ? strlen(tex_forms[i].text) : 1;
    }
    sl_free(text);
    return escaped.data;
}

/* gnuplot runs backticks and expands macros before it reads escapes, so an escaped one is inert.
 * After a leading 0 it reads four octal digits, so three would swallow a digit of the text. */
void append_quoted(text_buffer *script, const char *text, chart_format format)
{
    char *shown = text_printable(text);
    if (format == CHART_TIKZ)
        shown = escape_for_tex(shown);
    text_append(script, "\"", 1);
    for (const char *p = shown; *p != '\0'; p++) {
        if (strchr("\"'`@\\#;$", *p) != NULL)
            text_appendf(script, "\\%04o", (unsigned)*p);
        else
            text_append(script, p, 1);
    }
    text_append(script, "\"", 1);
    sl_free(shown);
}
