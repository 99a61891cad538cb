/* Paths written in one line, checked by each engine alone. */
#ifndef TESTS_PATH_CASES_H
#define TESTS_PATH_CASES_H

#include <string.h>

#include "certify/core/memory.h"
#include "src/cli/text.h"
#include "tests/support/tap.h"

/* `rows` and `claims` are separated by ';'. A NULL theta makes a polyline. */
static inline char *path_text(const char *arc, const char *theta, const char *rows,
                              const char *claims)
{
    size_t count = *rows != '\0';
    for (const char *p = rows; *p != '\0'; p++)
        count += *p == ';';
    char *text = text_format("shoreline-certificate 1;kind %s;arc %s;%s%s;%s;%s %zu;%s;end;",
                             theta != NULL ? "eps" : "polyline", arc, theta != NULL ? "theta " : "",
                             theta != NULL ? theta : "", claims, theta != NULL ? "t" : "points",
                             count, rows);
    for (char *p = text; (p = strchr(p, ';')) != NULL;)
        *p = '\n';
    return text;
}

static inline const char *engines_name(sl_engines engines)
{
    return (const char *[]){"both", "arb", "mpfi"}[engines];
}

/* Initialises and checks the certificate. Clear it anyway. */
static inline bool certify_case(sl_certificate *certificate, const char *arc, const char *theta,
                                const char *rows, const char *claims, sl_engines engines)
{
    char *text = path_text(arc, theta, rows, claims);
    const bool ok = certify_text(certificate, text, 25, engines);
    sl_free(text);
    return ok;
}

#endif
