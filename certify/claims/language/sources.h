/* The certificates that a claim file names, and their quantities. */
#ifndef SL_CLAIMS_SOURCES_H
#define SL_CLAIMS_SOURCES_H

#include "certify/claims/expressions/expr.h"

#include "certify/certificate.h"
#include "certify/claims/language/lexer.h"

typedef struct {
    sl_token name; /* with its quotes */
    sl_certificate *certificate;
    long digits; /* of its last check; 0 until it has been read and checked */
} sl_source;

typedef struct {
    sl_source *items;
    size_t count, capacity;
} sl_sources;

/* A quantity's index is that of its source times this count, plus that of its function. */
enum { SL_QUANTITY_FUNCTIONS = 11 };
extern const char *const sl_quantity_names[SL_QUANTITY_FUNCTIONS];

void sl_sources_clear(sl_sources *sources);

/* The function that has this name, or -1; and that function of the named certificate. */
int sl_quantity_function(sl_token name);
sl_expr sl_sources_mention(sl_sources *sources, sl_pool *pool, int function, sl_token name);

/* Reads and checks the certificate, unless that has been done. */
bool sl_source_read(sl_source *source, FILE *stream, sl_error *error);

/* The quantity; or its value, if the certificate states that exactly. Invalid unless the
 * certificate is proved, and has it. */
sl_expr sl_resolve_quantity(const sl_sources *sources, sl_expr quantity);

/* For sl_pool, with the sources as context. Indeterminate unless the certificate is proved. */
void sl_sources_evaluate(arb_t value, void *context, int index, slong prec);

#endif
