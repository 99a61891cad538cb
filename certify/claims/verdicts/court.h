/* What the files of the judge share. Nothing outside this folder may include this. */
#ifndef SL_CLAIMS_COURT_H
#define SL_CLAIMS_COURT_H

#include "certify/claims/rules/kernel.h"
#include "certify/claims/verdicts/judge.h"

/* What is kept of a claim's proofs, whose theorems go when the next case is opened. */
typedef struct {
    size_t proved;                    /* instances */
    bool rests_on_arb;                /* for any of them */
    bool reads_improper;              /* of the last */
    bool open[SL_MAX_QUANTIFIERS][2]; /* the ends of its proper domain */
} sl_record;

struct sl_judge {
    sl_theory *theory;
    size_t claim_count, node_count; /* of the theory */
    sl_record *records;             /* one for each claim */
    sl_case now;
    bool sources_rest_on_arb; /* one engine alone checked some certificate of the case */
};

/* Whether all ranges are accepted, and the engines have not disagreed. */
bool sl_case_is_ready(const sl_case *now);

/* The one place where a verdict is set. Returns true. */
bool sl_pronounce(sl_judge *judge, sl_verdict verdict, const sl_inference *step);

#endif
