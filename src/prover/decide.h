/* The search for a verdict on one claim. The verdict itself is the judge's. */
#ifndef PROVER_DECIDE_H
#define PROVER_DECIDE_H

#include "certify/claims/verdicts/judge.h"
#include "src/claims/certificates.h"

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

/* It lasts until the judge opens another case. */
typedef struct {
    sl_judge *judge;
    const sl_case *ruling; /* which has the verdict */
    sl_certificate_uses certificates;
    sl_reason reason;
    bool out_of_time;
    sl_op operation;
    int culprit; /* the index of the comparison, range or step that the reason is about */
    unsigned
        readings[SL_MAX_COMPARISONS]; /* sl_reading bits; with neither, it is one or the other */
    /* For each comparison, NULL or a theorem that has its parts: at the witness, if there is one.
     */
    sl_theorem parts[SL_MAX_COMPARISONS];
    sl_tuple witnesses[2];
    int witness_count;
    sl_ranges region; /* if undecided, what resisted; it may have no ranges */
} sl_outcome;

/* Decides a claim or an erratum of the file, whose theory the judge has. Stops soon after
 * `deadline`, which is by sl_milliseconds or 0 for none, unless a call to a library is then under
 * way. Fails if a certificate cannot be used, a range is empty, reversed or undefined, or the
 * engines disagree. */
bool sl_decide(sl_outcome *outcome, sl_judge *judge, sl_claim_file *file, size_t item,
               int64_t deadline, sl_error *error);

/* Fails if the two engines have disagreed in the case. */
bool sl_check_engines(const sl_outcome *outcome, sl_error *error);

/* Encloses a constant of the case, within 10^-digits if `attempts` precisions are enough. */
void sl_enclose(sl_enclosure *enclosure, const sl_outcome *outcome, sl_expr e, long digits,
                int attempts);

/* The same for a lone expression that is proved to be defined. It stays proved only if the digits
 * are reached. Fails if the value is too large to write down, or the engines disagree. */
bool sl_decide_value(sl_enclosure *value, const sl_outcome *outcome, long digits, sl_error *error);

#endif
