/* A claim file, as read. shoreline-claims(5) describes the language. */
#ifndef SL_CLAIMS_FILE_H
#define SL_CLAIMS_FILE_H

#include "certify/claims/expressions/ranges.h"
#include "certify/claims/language/sources.h"
#include "certify/claims/limits.h"

typedef enum {
    SL_ITEM_LET,
    SL_ITEM_CLAIM,
    SL_ITEM_ERRATUM,
    /* These three are for readers, and prove nothing. */
    SL_ITEM_UNCHECKED,
    SL_ITEM_SECTION,
    SL_ITEM_NOTE
} sl_item_kind;

typedef struct {
    sl_expr left, right; /* without `right`, it says only that `left` is defined */
    sl_relation relation;
    sl_expr last_place; /* for `~`, in place of a relation: one unit of the last digit printed */
    bool has_minus;     /* for `~`: -0.00 says more than its value */
} sl_comparison;

/* A value for each variable that runs over whole numbers. */
typedef struct {
    slong at[SL_MAX_QUANTIFIERS];
} sl_instance_values;

/* One statement. Its strings are never NULL. */
typedef struct {
    sl_item_kind kind;
    long line;
    char *name, *place;
    char *text; /* as written, on one line and without comments */

    /* A let is a function of the first variables. */
    sl_expr body;
    int parameter_count;

    /* A claim or an erratum says that all comparisons hold at every point of the ranges. */
    sl_ranges ranges;
    char *variables[SL_MAX_QUANTIFIERS];
    bool is_whole[SL_MAX_QUANTIFIERS];
    sl_instance_values *instances; /* at least one; see sl_instantiate */
    size_t instance_count;
    sl_comparison *comparisons;
    int comparison_count;
    bool is_logical;            /* its one comparison is truth > 0, where truth is 1 or -1 */
    size_t steps[SL_MAX_STEPS]; /* earlier claims, by their index among the items */
    int step_count;
} sl_item;

typedef struct {
    sl_item *items;
    size_t count;
    sl_pool *pool;
    sl_sources sources;
    char *faulty_line;  /* after an error with a column, the text of its line; otherwise NULL */
    char *unknown_name; /* if that is the error; otherwise NULL */
    size_t node_count;  /* of the pool, once the file is read */
    /* private */
    size_t capacity;
} sl_claim_file;

/* Certificates are named relative to `folder`, which is "" or ends in a slash. The file must stay
 * at this address. */
void sl_claim_file_init(sl_claim_file *file, const char *folder);
void sl_claim_file_clear(sl_claim_file *file);

/* Both read into a freshly initialised file. They open nothing and evaluate nothing. */

/* Fails unless the stream holds a claim or an erratum. */
bool sl_claim_file_read(sl_claim_file *file, FILE *stream, sl_error *error);

/* Gives one claim: that the expression, its only `left`, is defined. */
bool sl_claim_file_read_expression(sl_claim_file *file, FILE *stream, sl_error *error);

/* The claim's ranges and comparisons for one choice of its whole numbers, whose ranges are then
 * fixed. What is left of a sum or product is invalid. */
void sl_instantiate(sl_ranges *ranges, sl_comparison *comparisons, const sl_item *item,
                    size_t which);

static inline bool sl_item_is_decided(const sl_item *item)
{
    return item->kind == SL_ITEM_CLAIM || item->kind == SL_ITEM_ERRATUM;
}

#endif
