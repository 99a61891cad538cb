/* What a claim file means: its lets, and the assertions of its claims and errata. Their names,
 * their steps and the prose have no part in that. shoreline-claims(5) describes the language. */
#ifndef SL_CLAIMS_THEORY_H
#define SL_CLAIMS_THEORY_H

#include "certify/claims/expressions/ranges.h"
#include "certify/claims/language/sources.h"
#include "certify/claims/limits.h"

typedef struct {
    sl_expr left, right; /* without `right`, it says only that `left` is defined */
    sl_relation relation;
    sl_expr last_place; /* for `~`, in place of a relation: one unit of the last digit printed */
    bool has_minus;     /* for `~`: -0.00 says more than its value */
} sl_comparison;

/* That all comparisons hold at every point of the ranges. */
typedef struct {
    sl_ranges ranges;
    sl_comparison comparisons[SL_MAX_COMPARISONS];
    int count;
} sl_assertion;

/* A value for each variable that runs over whole numbers. */
typedef struct {
    slong at[SL_MAX_QUANTIFIERS];
} sl_choice;

typedef struct {
    sl_assertion assertion;
    bool is_logical;         /* its one comparison is truth > 0, where truth is 1 or -1 */
    const char *start, *end; /* of its text */
    sl_token variables[SL_MAX_QUANTIFIERS];
    bool is_whole[SL_MAX_QUANTIFIERS];
    sl_choice *instances; /* at least one */
    size_t instance_count, capacity;
} sl_claim;

enum { SL_LET_BUCKETS = 4093 };

typedef struct {
    sl_pool *pool;
    const char *unread; /* the rest of the text */
    sl_claim *claims;
    size_t claim_count, capacity;
    sl_sources sources;
    struct sl_let *lets[SL_LET_BUCKETS];
} sl_theory;

typedef enum { SL_NO_FAULT, SL_MISUSE, SL_UNEXPECTED_TOKEN, SL_UNKNOWN_NAME } sl_fault_kind;

/* Why a statement cannot be read. It must start as all zeros. */
typedef struct {
    sl_fault_kind kind;
    sl_token token;
    char message[200]; /* for an unexpected token, what was expected */
} sl_syntax_fault;

/* The pool and the text must outlive the theory, and it must stay at this address. */
void sl_theory_init(sl_theory *theory, sl_pool *pool, const char *text);
void sl_theory_clear(sl_theory *theory);

/* Reads one more statement. It opens nothing and evaluates nothing. */
bool sl_theory_read_statement(sl_theory *theory, sl_syntax_fault *fault);

/* Reads all the text as one claim: that the expression, its only `left`, is defined. */
bool sl_theory_read_expression(sl_theory *theory, sl_syntax_fault *fault);

/* A part of the claim, with its whole numbers chosen. What is left of a sum or product is invalid.
 */
sl_expr sl_instantiate(sl_expr e, const sl_claim *claim, const sl_choice *choice);

/* The two readings of a `~`. */
enum { SL_AS_ROUNDING = 1, SL_AS_TRUNCATION = 2, SL_EITHER_READING = 3 };

/* Returns how many conditions together say the same as the comparison. A `~` takes any of the
 * `readings`; the claim itself takes either. */
int sl_goals_of(sl_condition goals[2], const sl_comparison *c, unsigned readings);

#endif
