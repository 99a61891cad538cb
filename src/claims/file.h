/* A claim file, as its readers see it. The kernel reads what each statement means. This adds what
 * has no part in a verdict: names, places, steps, prose, and the wording of errors. */
#ifndef CLAIMS_FILE_H
#define CLAIMS_FILE_H

#include "certify/claims/language/theory.h"

/* shoreline-claims(5) states these limits, and the kernel's, for users. */
enum {
    SL_MAX_FILE_BYTES = 4000000,
    SL_MAX_STATEMENTS = 10000,
    SL_MAX_NAME_BYTES = 100,
    SL_MAX_STEPS = 6 /* named after `by` */
};

typedef enum {
    SL_ITEM_LET,
    SL_ITEM_CLAIM,
    SL_ITEM_ERRATUM,
    /* These three are for readers, and prove nothing. */
    SL_ITEM_UNCHECKED,
    SL_ITEM_SECTION,
    SL_ITEM_NOTE
} sl_item_kind;

/* One statement. Its name, place and text are never NULL. */
typedef struct {
    sl_item_kind kind;
    long line;
    char *name, *place;
    char *text; /* as written, on one line and without comments */

    /* For a claim or an erratum: */
    size_t claim; /* its index in the theory */
    char *variables[SL_MAX_QUANTIFIERS];
    size_t steps[SL_MAX_STEPS]; /* earlier claims, by their index among the items */
    int step_count;
} sl_item;

typedef struct {
    sl_item *items;
    size_t count;
    sl_pool *pool;
    sl_theory theory;
    char *folder;
    char *faulty_line; /* after an error with a column, the text of its line; otherwise NULL */
    size_t node_count; /* of the pool, once the file is read */
    /* private */
    char *text;
    size_t capacity;
} sl_claim_file;

/* Certificates are named relative to `folder`, which is "" or ends in a slash. The file must stay
 * at this address. */
void sl_claim_file_init(sl_claim_file *file, const char *folder);
void sl_claim_file_clear(sl_claim_file *file);

/* Both read into a freshly initialised file. They open nothing and evaluate nothing. */

/* Fails unless the stream holds a claim or an erratum. */
bool sl_claim_file_read(sl_claim_file *file, FILE *stream, sl_error *error);

/* Gives one claim: that the expression is defined. */
bool sl_claim_file_read_expression(sl_claim_file *file, FILE *stream, sl_error *error);

static inline bool sl_item_is_decided(const sl_item *item)
{
    return item->kind == SL_ITEM_CLAIM || item->kind == SL_ITEM_ERRATUM;
}

#endif
