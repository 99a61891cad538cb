/* Paths written in one line, checked by each engine alone. */
#ifndef TESTS_PATH_CASES_H
#define TESTS_PATH_CASES_H

#include <string.h>

#include "certify/core/memory.h"
#include "certify/engine_arb/engine.h"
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

/* At low precision comparisons are in doubt and roundings show. An engine may then say little,
 * but what it says must agree with the checked certificate. */
static inline bool is_sound_at(const sl_certificate *certificate, sl_engine *engine, long prec)
{
    const sl_findings *truth = &certificate->path_result.findings;
    sl_findings coarse;
    sl_findings_init(&coarse);
    engine(&coarse, &certificate->path, prec, NULL);
    bool sound = coarse.feasible == SL_UNDECIDED ||
                 (coarse.feasible == truth->feasible && coarse.first_short == truth->first_short);
    for (size_t i = 0; coarse.feasible == SL_PROVED && i < SL_QUANTITY_COUNT; i++)
        if (coarse.quantity[i].known)
            sound = sound && sl_enclosure_overlaps(&coarse.quantity[i], &truth->quantity[i]);
    if (!sound)
        tap_note("%s is wrong at %ld bits", engine == sl_arb_engine ? "Arb" : "MPFI", prec);
    sl_findings_clear(&coarse);
    return sound;
}

#endif
