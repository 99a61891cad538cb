/* The verdict on one claim. */
#ifndef SL_CLAIMS_DECIDE_H
#define SL_CLAIMS_DECIDE_H

#include "certify/claims/file.h"

typedef enum {
    SL_BECAUSE_NOTHING,
    /* Refuted */
    SL_BECAUSE_FALSE,     /* the comparison fails at the witness */
    SL_BECAUSE_UNDEFINED, /* `operation` has no value at the witness, or between the two */
    /* Undecided */
    SL_BECAUSE_RANGE,       /* a range's ends were not shown to be defined and in order */
    SL_BECAUSE_DEFINEDNESS, /* `operation` was not shown to have a value */
    SL_BECAUSE_RESISTED,    /* the comparison was neither proved nor refuted */
    SL_BECAUSE_STEP,        /* a step is not proved */
    SL_BECAUSE_GAP,         /* the steps were not shown to imply the comparison */
    SL_BECAUSE_CERTIFICATE  /* a certificate is not proved */
} sl_reason;

/* Which reading of a `~` was proved. With neither, it is one or the other. */
typedef enum { SL_AS_ROUNDING = 1, SL_AS_TRUNCATION = 2 } sl_reading;

/* Its expressions last until the next decision in the same file. */
typedef struct {
    sl_verdict verdict;
    sl_reason reason;
    bool out_of_time;
    sl_op operation;
    int culprit; /* the index of the comparison, range or step that the reason is about */
    sl_comparison comparisons[SL_MAX_COMPARISONS]; /* as they were decided */
    unsigned readings[SL_MAX_COMPARISONS];         /* sl_reading bits */
    sl_point witnesses[2];
    int witness_count;
    sl_domain region; /* if undecided, what resisted; it may have no ranges */
    bool uses_source[SL_MAX_CERTIFICATES];
} sl_outcome;

/* Decides a claim or an erratum of a file that was read. Stops soon after `deadline`, which is by
 * sl_milliseconds or 0 for none, unless a call to a library is then under way. Fails if a
 * certificate cannot be used, or a range is empty, reversed or undefined. */
bool sl_decide(sl_outcome *outcome, sl_claim_file *file, size_t index, int64_t deadline,
               sl_error *error);

/* Encloses a constant that is defined, within 10^-digits if `attempts` precisions are enough.
 * Fails if it is too large to write down. */
bool sl_enclose(sl_enclosure *enclosure, sl_expr e, long digits, int attempts);

#endif
