/* What the files of the judge share. Nothing outside this folder may include this. */
#ifndef SL_CLAIMS_COURT_H
#define SL_CLAIMS_COURT_H

#include "certify/claims/rules/kernel.h"
#include "certify/claims/verdicts/judge.h"

/* What is kept of a proved claim, whose theorems go when the next case is opened. */
typedef struct {
    bool proved, confirmed, reads_improper;
    bool open[SL_MAX_QUANTIFIERS][2]; /* the ends of its proper domain */
} sl_record;

struct sl_judge {
    sl_claim_file *file;
    sl_record *records; /* one for each item */
    sl_case now;
    bool confirmed_so_far; /* of the instances that are proved */
};

/* Whether the certificates and steps are proved, and all ranges are accepted. */
bool sl_case_is_ready(const sl_case *now);

/* The one place where a verdict is set. Returns true. */
bool sl_pronounce(sl_judge *judge, sl_verdict verdict, bool confirmed);

#endif
