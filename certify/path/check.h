/* The verdict on a path: runs the engines at rising precision, and holds them against each other.
 */
#ifndef SL_PATH_CHECK_H
#define SL_PATH_CHECK_H

#include "certify/path/findings.h"

typedef enum { SL_ENGINES_BOTH, SL_ENGINES_ARB, SL_ENGINES_MPFI } sl_engines;

typedef struct {
    long digits;
    sl_engines engines;
    const sl_monitor *monitor; /* may be NULL */
    /* A certificate of kind optimum fixes its own accuracy. It is held to `digits` only if this is
     * set, and otherwise to the digits that it states. Paths are always held to `digits`. */
    bool digits_required;
} sl_check_options;

typedef struct {
    /* Proved only if every engine run proves feasibility and each claim, and reaches the digits. */
    sl_verdict verdict;
    sl_findings findings;       /* each enclosure contains those of all engines run */
    sl_verdict *claim_verdicts; /* one for each claim of the path */
    long precision;             /* the most bits that an engine used */
} sl_path_result;

void sl_path_result_init(sl_path_result *result);
void sl_path_result_clear(sl_path_result *result);

/* Fills a freshly initialised result. Fails, with the verdict undecided, only if the engines
 * contradict each other, which is a bug in one of them. */
bool sl_path_check(sl_path_result *result, const sl_path *path, const sl_check_options *options,
                   sl_error *error);

/* The same with the caller's engines. `second` may be NULL. */
bool sl_path_check_with(sl_path_result *result, const sl_path *path, sl_engine *first,
                        sl_engine *second, const sl_check_options *options, sl_error *error);

#endif
