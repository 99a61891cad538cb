/* The verdict on a certificate of kind optimum. */
#ifndef SL_OPTIMUM_CHECK_H
#define SL_OPTIMUM_CHECK_H

#include "certify/optimum/reader.h"
#include "certify/path/check.h"

typedef struct {
    /* Proved only if each claim is, and the value and theta are within 10^-digits. */
    sl_verdict verdict;
    long digits;        /* those required by the caller, or else those the certificate states */
    bool is_accurate;   /* whether they were reached */
    sl_error obstacle;  /* why the certificate encloses nothing; otherwise its message is "" */
    sl_engines engines; /* those that ran; each enclosure contains all of theirs */
    sl_verdict *claim_verdicts;
    /* Those that are known are true whatever the verdict. */
    sl_enclosure quantity[SL_OPTIMUM_QUANTITY_COUNT];
} sl_optimum_result;

void sl_optimum_result_init(sl_optimum_result *result);
void sl_optimum_result_clear(sl_optimum_result *result);

/* Sets what it can of one unknown enclosure for each sl_optimum_key. Fails, saying why and setting
 * none, if the certificate's rows prove nothing. */
typedef bool sl_optimum_engine(sl_enclosure *quantities, const sl_optimum *optimum,
                               const sl_check_options *options, sl_error *obstacle);

/* Fills a freshly initialised result, without any search. Fails if the engines contradict each
 * other, or if the options rule out Arb for the NLP, which has no other engine. */
bool sl_optimum_check(sl_optimum_result *result, const sl_optimum *optimum,
                      const sl_check_options *options, sl_error *error);

/* The same with the caller's engines. `second` may be NULL. */
bool sl_optimum_check_with(sl_optimum_result *result, const sl_optimum *optimum,
                           sl_optimum_engine *first, sl_optimum_engine *second,
                           const sl_check_options *options, sl_error *error);

/* The proved enclosure of "value", "theta" or "clearance", or NULL. */
const sl_enclosure *sl_optimum_quantity(const sl_optimum_result *result, const char *name);

#endif
