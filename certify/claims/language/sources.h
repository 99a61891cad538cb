/* The certificates that a claim file names. Each is opened and checked when first needed. */
#ifndef SL_CLAIMS_SOURCES_H
#define SL_CLAIMS_SOURCES_H

#include "certify/claims/expressions/expr.h"

#include "certify/certificate.h"

typedef struct {
    char *name;                  /* as written */
    sl_certificate *certificate; /* NULL until it has been read and checked */
    long digits;                 /* of that check */
} sl_source;

typedef struct {
    char *folder;
    sl_source *items;
    size_t count, capacity;
} sl_sources;

void sl_sources_clear(sl_sources *sources);

/* The number of the function of certificates that has this name, or -1. */
int sl_quantity_function(const char *name, size_t length);

/* That function of the named certificate. Opens nothing. */
sl_expr sl_sources_mention(sl_sources *sources, sl_pool *pool, int function, const char *name,
                           size_t length);

/* The index of the certificate that a quantity belongs to, and the name of its function. */
size_t sl_source_of(sl_expr quantity);
const char *sl_function_of(sl_expr quantity);

/* Reads and checks the quantity's certificate. Returns the quantity, as a number if the
 * certificate states it exactly. NULL if the file cannot be used, or has no such quantity. */
sl_expr sl_sources_resolve(sl_sources *sources, sl_expr quantity, sl_error *error);

/* Whether both engines checked the certificate, which must have been read. */
bool sl_source_is_confirmed(const sl_source *source);

/* For sl_pool, with the sources as context. Indeterminate unless the certificate is proved. */
void sl_sources_evaluate(arb_t value, void *context, int index, slong prec);

#endif
